//! What the search has to say under the formula: the starts on offer, and why a picture is blank.

use super::finding::Finder;
use crate::app::{App, Change};
use crate::dom::{El, el, property};
use crate::words::t;
use fathom_finder::{Blank, Found, Kept, Remedy, Singularity};
use fathom_formula::Stop;
use fathom_scene::colour::Interior;
use fathom_scene::{Scene, keys};
use std::cell::RefCell;
use web_sys::Event;

pub(super) struct Advice {
    pub element: El,
    starts: El,
    chips: El,
    notice: El,
    reason: El,
    help: El,
    /// The scene that was searched, and what came of it.
    latest: RefCell<Option<(Scene, Found)>>,
}

fn reason(scene: &Scene, blank: Blank) -> String {
    let stop = match scene.plane().map(|plane| plane.formula.stop) {
        Some(Stop::Converge) => "converge",
        Some(Stop::Escape | Stop::Strip(_)) => "escape",
        _ => "other",
    };
    let start = scene.text(&keys::START);
    match (blank, scene.is_dynamical()) {
        (Blank::NoneStop, true) => t!("none-stop", stop = stop),
        (Blank::AllStop, true) => t!("all-stop", stop = stop),
        (Blank::NoneStop, false) => t!("none-stop-from", stop = stop, start = start),
        (Blank::AllStop, false) => t!("all-stop-from", stop = stop, start = start),
    }
}

fn offer(scene: &Scene, (remedy, other): &(Remedy, Scene)) -> String {
    let start = other.text(&keys::START);
    match remedy {
        Remedy::OwnChoice if start != scene.text(&keys::START) && !other.is_dynamical() => {
            t!("offer-start", start = start)
        }
        Remedy::OwnChoice => t("offer-stop").into(),
        Remedy::JuliaPlane => t("offer-julia").into(),
        Remedy::ParameterPlane => t("offer-plane").into(),
    }
}

impl Advice {
    pub fn new() -> Advice {
        let chips = el("div.chips").attr("role", "group").attr("aria-label", t("starts.help"));
        let starts = el("div.field.starts").children([el("span").text(t("starts")), chips.clone()]);
        let (reason, help) = (el("p"), el("button.button.primary").attr("type", "button"));
        let notice =
            el("div.notice").attr("role", "status").children([reason.clone(), help.clone()]);
        let element = el("div.group.advice").children([notice.show(false), starts.show(false)]);
        Advice { element, starts, chips, notice, reason, help, latest: RefCell::default() }
    }

    pub fn follow(&'static self, finder: &'static Finder) {
        let app = finder.app;
        app.watch(move |_| self.update(app));
        app.pane().stage().on_change(move || self.update(app));
        self.help.on_click(move || {
            let Some((_, found)) = self.latest.borrow().clone() else { return };
            let scene = found.remedy.map_or(found.scene, |(_, scene)| scene);
            // The button is about to go, and would take the keyboard's focus with it.
            let _ = app.pane().surface().focus();
            finder.frame(scene);
        });
        self.chips.on("click", move |event: &Event| {
            let text = property(&event.target().into(), "value").as_string();
            if let Some(Ok(scene)) = text.map(|text| app.scene().with(keys::START.key, &text)) {
                finder.set(
                    scene.clone(),
                    Kept { start: true, ..finder.kept(&scene) },
                    Change::Step,
                );
            }
        });
    }

    pub fn give(&self, scene: &Scene, found: Found) {
        let earlier = self.latest.replace(Some((scene.clone(), found.clone())));
        if earlier.is_some_and(|(_, earlier)| earlier.starts == found.starts) {
            return;
        }
        self.chips.clear().children(found.starts.iter().map(|start| {
            let kind = match start.kind {
                Singularity::CriticalPoint => t!("start-critical", start = &start.text),
                Singularity::AsymptoticValue => t!("start-asymptotic", start = &start.text),
            };
            let chip = el("button.button").attr("type", "button").attr("value", &start.text);
            chip.text(&start.text).attr("title", &kind)
        }));
    }

    pub fn update(&self, app: App) {
        let (scene, latest) = (app.scene(), self.latest.borrow());
        // The starts stay while a slider moves, so that the panel does not jump under it.
        let same_text = |(searched, _): &&(Scene, Found)| {
            scene.plane().is_some() && searched.text(&keys::EXPR) == scene.text(&keys::EXPR)
        };
        let Some((searched, found)) = latest.as_ref().filter(same_text) else {
            return drop(self.element.show(false));
        };
        let start = scene.text(&keys::START);
        let is_plain = start == "0" && found.starts.iter().all(|found| found.text == "0");
        let has_starts = !is_plain && !found.starts.is_empty() && (keys::START.applies)(&scene);
        for (at, found) in found.starts.iter().enumerate() {
            let chip = self.chips.find(&format!(":nth-child({})", at + 1));
            chip.inspect(|chip| drop(chip.pressed(found.text == start)));
        }

        // The search is coarse, so only the picture itself can tell that it is blank.
        let status = app.pane().stage().status();
        let survey = status.survey.filter(|_| scene.colouring().interior == Interior::Flat);
        let words =
            survey.filter(|_| searched.same_plane(&scene)).and_then(|survey| match found.blank {
                Some(blank) if survey.escaped == 0.0 || survey.escaped > 0.999 => Some((
                    reason(&scene, blank),
                    found.remedy.as_ref().map(|remedy| offer(&scene, remedy)),
                )),
                None if survey.is_flat()
                    && searched.view() == scene.view()
                    && found.scene.view() != scene.view() =>
                {
                    Some((t("misses-set").into(), Some(t("offer-whole").into())))
                }
                _ => None,
            });
        if let Some((reason, offer)) = &words {
            self.reason.text(reason);
            self.help.show(offer.is_some()).text(offer.as_deref().unwrap_or_default());
        }
        self.notice.show(words.is_some());
        self.starts.show(has_starts && words.is_none());
        self.element.show(has_starts || words.is_some());
    }
}
