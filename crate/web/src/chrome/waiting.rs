//! Says why a pane has no picture yet. It also dims the last one, which is of some other place.

use super::status::LONG_WORK_MS;
use crate::dom::el;
use crate::pane::Pane;
use crate::throttle::throttled;
use crate::words::{depth, t};
use fathom_scene::Scene;

/// From here on it is the long numbers that take the time.
const MANY_DIGITS: f64 = 100.0;

fn cause(scene: &Scene) -> String {
    match scene.view().zoom.value().log10().round() {
        count if count < MANY_DIGITS => t("wait-many").into(),
        count => t!("wait-digits", count = count),
    }
}

pub(crate) fn explain_waits(pane: Pane) {
    let (title, reason, count) = (el("strong"), el("p"), el("p.muted").attr("aria-hidden", "true"));
    let card =
        el("div").attr("role", "status").children([title.clone(), reason.clone(), count.clone()]);
    let veil = el("div.waiting").child(&card).show(false);
    let _ = pane.surface().after_with_node_1(&veil);
    pane.stage().on_change(throttled(move || {
        let (scene, status) = (pane.scene(), pane.stage().status());
        let is_due = status.ms > LONG_WORK_MS || status.stopped;
        let tried = status.trying.filter(|_| status.error.is_none());
        veil.show(is_due && (tried.is_some() || status.is_outdated));
        card.show(tried.is_some() || status.stopped);
        count.show(!status.stopped);
        if status.stopped {
            let (heading, text) = match status.error {
                Some(_) => (t("wait-failed"), t("wait-failed.text")),
                None => (t("wait-stopped"), t("wait-stopped.text")),
            };
            title.text(heading);
            reason.text(text);
            return;
        }
        let Some(tried) = tried.filter(|_| is_due) else { return };
        title.text(&t!("wait-diving", zoom = depth(&scene.view().zoom)));
        reason.text(&cause(&scene));
        count.text(&match scene.iteration_limit() {
            Some(most) => t!("wait-trying-of", count = tried, most = most),
            None => t!("wait-trying", count = tried),
        });
    }));
}
