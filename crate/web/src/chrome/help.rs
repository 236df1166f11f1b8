//! Help and About.

use crate::app::{Action, App, Dialog};
use crate::dom::{button, by_id, el, matches_media};
use crate::words::t;

fn add_keys(app: App) {
    let touch = [
        (t("input-drag"), t("does-move-or-turn")),
        (t("input-pinch"), t("does-zoom")),
        (t("input-double-tap"), t("does-zoom-spot")),
        (t("input-hold"), t("does-dive-finger")),
        (t("input-twist"), t("does-rotate-fingers")),
        (t("input-tap"), t("does-tap")),
        (t("input-back"), t("does-undo")),
    ];
    let mouse = [
        (t("input-drag"), t("does-coast")),
        (t("input-scroll"), t("does-zoom-pointer")),
        (t("input-double-click"), t("does-zoom-shift")),
        (t("input-hold"), t("does-dive")),
        (t("input-shift-drag"), t("does-zoom-box")),
    ];
    let keyboard = [
        (t("input-arrows-wasd"), t("does-move")),
        ("+ / −", t("does-zoom-keys")),
        ("Q / E", t("does-rotate")),
        ("R", t("reset-view")),
        ("P", t("autopilot")),
        ("[ / ]", t("does-palettes")),
        ("Esc", t("does-stop")),
        (t("input-back-forward"), t("does-undo-redo")),
        ("?", t("does-help")),
    ];
    if matches_media("(any-pointer: coarse)") {
        app.add_keys(t("help-touch"), &touch);
    }
    app.add_keys(t("help-mouse"), &mouse);
    app.add_keys(t("help-keyboard"), &keyboard);
}

pub(super) fn install(app: App) {
    let (help, about) = (Dialog::new(t("help")), Dialog::new(t("about")));
    about.body.child(&by_id("about").show(true));
    by_id("version").text(&t!("about-version", version = env!("CARGO_PKG_VERSION")));
    let from_name = about.clone();
    by_id("brand").on_click(move || from_name.open());

    add_keys(app);
    help.element.find("h2").map(|title| title.after_with_node_1(&super::language::chooser(app)));
    help.element.class("wide", true);
    let to_about = button(t("about"), move || about.open());
    help.body.children([by_id("help-keys").show(true), el("div.actions").child(&to_about)]);
    app.on_action(Action::Help, move || help.open());
}
