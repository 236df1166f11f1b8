//! The strip under the panes: the verdict, the buttons that step an orbit, and the lesson.

use super::derived::{Derived, Latest};
use super::orbits::{own_start, shown_steps};
use super::shows::Show;
use super::{Room, inspect, lessons};
use crate::dom::{El, body, button_with_icon, el, icon, icon_button};
use crate::panel::set_explained;
use fathom_dynamics::{self as dynamics, Seed, SlicedTask, Value, Verdict, complex_text};
use fathom_scene::linked::marked;
use fathom_scene::{Point, Scene};
use gloo::timers::callback::Timeout;
use std::cell::RefCell;

/// While c is on the move, a verdict must not take the pool from the Julia set.
const LIMIT_IN_MOTION: u32 = 1024;
const LONGEST_LIMIT: u32 = 4_000_000;
/// A screen reader hears the verdict once it has stood for this long.
const QUIET_MS: u32 = 400;

const PIN: &str = "M9 4h6l-.7 6 3.2 4h-11l3.2-4zM12 14v6.5";
const STEP_BACK: &str = "M7 6v12M17.5 6.5L10 12l7.5 5.5z";
const STEP_ON: &str = "M17 6v12M6.5 6.5L14 12l-7.5 5.5z";

type Slot = Derived<(Seed, u32), Verdict>;

#[derive(Default)]
pub(super) struct Verdicts {
    critical: Slot,
    own: Slot,
}

impl Room {
    fn verdict(self, slot: &Slot, scene: &Scene, start: Option<Point>) -> Option<Latest<Verdict>> {
        let seed = Seed::new(scene.plane()?, marked(scene), start);
        let limit = inspect::limit(scene, &seed).min(if self.is_moving() {
            LIMIT_IN_MOTION
        } else {
            LONGEST_LIMIT
        });
        let job =
            |(seed, limit)| SlicedTask::new(move |pacer| dynamics::verdict(seed, limit, pacer));
        // In motion every verdict is a moment old, and is shown all the same.
        slot.get(self, (seed, limit), job)
            .map(|latest| Latest { is_current: latest.is_current || self.is_moving(), ..latest })
    }

    pub(super) fn critical_verdict(self, scene: &Scene) -> Option<Latest<Verdict>> {
        scene.has_c().then(|| self.verdict(&self.0.verdicts.critical, scene, None))?
    }

    pub(super) fn own_verdict(self, scene: &Scene) -> Option<Latest<Verdict>> {
        self.verdict(&self.0.verdicts.own, scene, Some(own_start(scene)?))
    }
}

/// Keeps each complex number on one line.
fn unbroken(text: &str) -> String {
    text.replace(" + ", "\u{a0}+\u{a0}").replace(" − ", "\u{a0}−\u{a0}")
}

/// The orbit's fate, what follows for the Julia set, and the numbers. Each ends in a space.
pub(super) fn sentences(verdict: &Verdict) -> [String; 3] {
    let Seed { formula, c, start, .. } = &verdict.seed;
    let subject = match start {
        Some(_) => "Your orbit",
        None if formula.first(c.to_f64(), &formula.constants()) == Value::zero() => {
            "The orbit of 0"
        }
        None => "The critical orbit",
    };
    let from = start
        .as_ref()
        .map_or(String::new(), |start| format!(" from {}", complex_text(start.to_f64(), 3)));
    let words = verdict.words();
    [
        unbroken(&format!("{subject}{from} {}. ", words.headline)),
        if words.julia.is_empty() { String::new() } else { format!("{} ", words.julia) },
        unbroken(&format!("{} ", words.detail)),
    ]
}

/// The verdict on one orbit.
struct Statement {
    element: El,
    headline: El,
    julia: El,
    detail: El,
}

impl Statement {
    fn new(class: &str) -> Statement {
        let (headline, julia, detail) = (el("strong"), el("strong.consequence"), el("span.muted"));
        let element =
            el("p").class(class, true).children([headline.clone(), julia.clone(), detail.clone()]);
        Statement { element, headline, julia, detail }
    }

    fn show(&self, is_wanted: bool, latest: Option<Latest<Verdict>>) {
        self.element
            .show(is_wanted)
            .class("outdated", !latest.as_ref().is_some_and(|latest| latest.is_current));
        let Some(verdict) = latest.map(|latest| latest.value) else {
            return [&self.headline, &self.julia, &self.detail]
                .into_iter()
                .for_each(|part| drop(part.clear()));
        };
        for (part, text) in
            [&self.headline, &self.julia, &self.detail].iter().zip(sentences(&verdict))
        {
            set_explained(part, &text);
        }
    }
}

fn verdicts(room: Room) -> El {
    let (critical, own) = (Statement::new("critical"), Statement::new("own"));
    let invitation = el("p.muted").text("Pick a point of the picture to see where its orbit goes.");
    let words = el("div.verdict").attr("id", "verdict").attr("tabindex", "0");
    words.children([critical.element.clone(), own.element.clone(), invitation.clone()]);
    let spoken = el("p.unseen").attr("id", "verdict-spoken").attr("role", "status");
    let (group, timer) =
        (el("div.group").children([words.clone(), spoken.clone()]), RefCell::new(None));

    room.add_readout(move |scene| {
        let (has_c, start) = (scene.has_c(), own_start(scene));
        words.class("double", has_c && start.is_some());
        invitation.show(!has_c && start.is_none());
        critical.show(has_c, room.critical_verdict(scene));
        if start.is_none() {
            room.0.verdicts.own.forget();
        }
        own.show(start.is_some(), room.own_verdict(scene));

        let current = [&critical, &own].map(|statement| &statement.element).into_iter();
        let text: String = current
            .filter(|element| !element.class_list().contains("outdated"))
            .filter_map(|element| element.text_content())
            .collect();
        let spoken = spoken.clone();
        timer.replace(
            (!text.is_empty())
                .then(|| Timeout::new(QUIET_MS, move || drop(spoken.text(text.trim())))),
        );
    });
    group
}

fn transport(room: Room) -> El {
    let play = icon_button("play", "Play the orbit", move || room.toggle_show(Show::Orbit))
        .class("play", true);
    play.child(&icon("pause"));
    let counter = el("span.counter.muted");
    let buttons = el("div.transport").attr("role", "group").attr("aria-label", "Orbit").children([
        icon_button(STEP_BACK, "One step back", move || room.step_orbit(-1)),
        play.clone(),
        icon_button(STEP_ON, "One step on", move || room.step_orbit(1)),
        counter.clone(),
        icon_button(PIN, "Pin this orbit", move || room.pin()),
    ]);
    room.add_readout(move |scene| {
        let last = room.last_step(scene);
        play.pressed(room.playing() == Some(Show::Orbit));
        counter.text(&format!("{} / {last}", shown_steps(scene).min(last)));
    });
    buttons
}

pub(super) fn install(room: Room) {
    let choose = lessons::picker(room.app());
    let lessons = button_with_icon(lessons::BOOK, "Lessons", choose.clone())
        .class("primary", true)
        .class("lessons", true);
    let outcome = el("div.outcome").children([verdicts(room), transport(room).child(&lessons)]);
    let dock = el("section").attr("id", "dock").attr("aria-label", "Lesson and verdict");
    dock.children([lessons::card(room, choose), outcome]);
    // Before the panel, which is the order of the Tab key.
    let _ = body().insert_before(&dock, Some(&crate::dom::by_id("panel")));
}
