//! Help, About, and the hint of a first visit.

use crate::app::{Action, App, Dialog};
use crate::dom::{button, by_id, el, listen, matches_media};
use fathom_core::scene::Mode;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use web_sys::Event;

const HINT_MS: u32 = 10_000;

const POINTER: &[(&str, &str)] = &[
    ("Drag", "Move. Let go while moving to coast"),
    ("Scroll / Pinch", "Zoom toward the pointer"),
    ("Double-click", "Zoom in. With Shift, out"),
    ("Hold", "Dive and steer. With Alt, back out"),
    ("Shift-drag", "Zoom to a box"),
    ("Twist", "Rotate, with two fingers"),
];
const KEYBOARD: &[(&str, &str)] = &[
    ("Arrows / WASD", "Move. With Shift, by one pixel"),
    ("+ / −", "Zoom in and out"),
    ("Q / E", "Rotate"),
    ("R", "Reset the view"),
    ("P", "Autopilot"),
    ("Esc", "Stop moving"),
    ("Back / Forward", "The browser's buttons undo and redo"),
    ("?", "This help"),
];

pub(super) fn install(app: App) {
    let (help, about) = (Dialog::new("Help"), Dialog::new("About Fathom"));
    about.body.child(&by_id("about").show(true));
    by_id("version").text(env!("CARGO_PKG_VERSION"));
    let from_name = about.clone();
    by_id("brand").on_click(move || from_name.open());

    app.add_keys("Mouse and touch", POINTER);
    app.add_keys("Keyboard", KEYBOARD);
    help.element.class("wide", true);
    let to_about = button("About Fathom", move || about.open());
    help.body.children([by_id("help-keys").show(true), el("div.actions").child(&to_about)]);
    app.on_action(Action::Help, move || help.open());

    if !app.settings().has_seen_hint && app.scene().mode() == Mode::Plane {
        show_hint(app);
    }
}

/// It takes no input, and goes at the first sign that it is not needed.
fn show_hint(app: App) {
    let hint = match matches_media("(pointer: coarse)") {
        true => "Pinch to zoom, drag to move.",
        false => "Scroll to zoom, drag to move. Press ? for more.",
    };
    by_id("hint").text(hint).show(true);
    app.change_settings(|settings| settings.has_seen_hint = true);
    let hide = || drop(by_id("hint").show(false));
    Timeout::new(HINT_MS, hide).forget();
    app.on_action(Action::Interrupt, hide);
    listen(&window(), "pointerdown", move |_: &Event| hide());
    listen(&window(), "keydown", move |_: &Event| hide());
    listen(&by_id("panes"), "wheel", move |_: &Event| hide());
}
