//! The hint of a first visit, and how deep a view is in everyday terms.

use crate::app::{Action, App, Tab};
use crate::dom::{by_id, listen, matches_media};
use crate::pane::Pane;
use crate::words::{depth, say, t};
use fathom_message::{Message, message};
use fathom_scene::keys::classroom::LESSON;
use gloo::timers::callback::Interval;
use gloo::utils::window;
use std::cell::Cell;
use std::rc::Rc;
use web_sys::Event;

const HINT_MS: u32 = 14_000;
const METRES_PER_CSS_PIXEL: f64 = 0.0254 / 96.0;
/// With their widths in metres.
const LANDMARKS: [(&str, f64); 8] = [
    ("house", 12.0),
    ("pitch", 110.0),
    ("city", 2e4),
    ("earth", 1.3e7),
    ("sun", 1.4e9),
    ("neptune", 9e12),
    ("galaxy", 1e21),
    ("universe", 8.8e26),
];

/// `None` for a view so near home that it explains itself.
fn scale(pane: Pane) -> Option<String> {
    let scene = pane.scene();
    let (zoom, side) =
        (&scene.view().zoom, pane.size().shorter_side() / pane.density() * METRES_PER_CSS_PIXEL);
    let width = (zoom.value() / scene.at_home().view().zoom.value()).log10() + side.log10();
    let (landmark, _) = LANDMARKS.iter().rfind(|(_, metres)| metres.log10() < width)?;
    let zoom = depth(zoom);
    let first = match zoom.split_once('e').and_then(|(_, power)| power.parse::<f64>().ok()) {
        Some(power) => message!("scale-digits", zoom = &zoom, count = power + 1.0),
        None => message!("scale-zoom", zoom = zoom),
    };
    Some(say(Message::sentences([first, message!("scale-wider", landmark = *landmark)])))
}

fn welcome(app: App) -> Option<String> {
    let gestures = match (app.tab(), matches_media("(pointer: coarse)")) {
        (Tab::Classroom, _) => return None,
        // A link with only a lesson's name has not become its first step yet.
        _ if app.scene().has(&LESSON) => return None,
        (Tab::Solid, true) => return Some(t("hint-solid-touch").into()),
        (Tab::Solid, false) => {
            return Some(t("hint-solid").into());
        }
        (Tab::Explore, true) => t("hint-touch"),
        (Tab::Explore, false) => t("hint-mouse"),
    };
    Some(scale(app.pane()).map_or(gestures.into(), |scale| format!("{scale}\n{gestures}")))
}

/// A hint takes no input, and goes at the first sign that it is not needed.
pub(super) fn install(app: App) {
    let (hide, timer) = (|| drop(by_id("hint").show(false)), Rc::new(Cell::new(None::<Interval>)));
    let show = move |text: &str| {
        by_id("hint").text(text).show(true);
        let own = timer.clone();
        timer.set(Some(Interval::new(HINT_MS, move || {
            // It outlasts the wait for a first picture.
            if app.pane().stage().status().trying.is_none() {
                hide();
                own.take();
            }
        })));
    };
    if let Some(text) = welcome(app).filter(|_| !app.settings().has_seen_hint) {
        show(&text);
        app.change_settings(|settings| settings.has_seen_hint = true);
    }
    by_id("status-zoom").on_click(move || {
        show(&scale(app.active_pane()).unwrap_or(t("scale-shallow").into()));
    });
    app.on_action(Action::Interrupt, hide);
    listen(&window(), "pointerdown", move |_: &Event| hide());
    listen(&window(), "keydown", move |_: &Event| hide());
    listen(&by_id("panes"), "wheel", move |_: &Event| hide());
}
