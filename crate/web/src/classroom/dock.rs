//! The strip under the panes: the verdict, the buttons that step an orbit, and the lesson.

use super::derived::{Derived, Latest};
use super::orbits::{own_start, shown_steps};
use super::shows::Show;
use super::{Room, inspect, lessons};
use crate::dom::{El, body, button_with_icon, by_id, el, icon, icon_button};
use crate::panel::set_explained;
use crate::words::{say, t};
use fathom_dynamics::{self as dynamics, Seed, SlicedTask, Verdict, Words};
use fathom_message::Message;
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
pub(super) fn unbroken(message: Message) -> String {
    say(message).replace(" + ", "\u{a0}+\u{a0}").replace(" − ", "\u{a0}−\u{a0}")
}

/// The orbit's fate, what follows for the Julia set, and the numbers.
pub(super) fn sentences(verdict: &Verdict) -> [Option<Message>; 3] {
    let Words { headline, detail, julia } = verdict.words_naming_orbit();
    [Some(headline), julia, detail]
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
        let element = el("p").class(class, true).attr("data-waiting", t("following")).children([
            headline.clone(),
            julia.clone(),
            detail.clone(),
        ]);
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
            // Each ends in the space that its language puts before another sentence.
            let spaced = text.map(|text| Message::sentences([text, Message::verbatim("")]));
            set_explained(part, &spaced.map(unbroken).unwrap_or_default());
        }
    }
}

fn verdicts(room: Room) -> El {
    let (critical, own) = (Statement::new("critical"), Statement::new("own"));
    let invitation = el("p.muted").text(t("pick-orbit"));
    let words = el("div.verdict").attr("id", "verdict").attr("tabindex", "0");
    words.children([critical.element.clone(), own.element.clone(), invitation.clone()]);
    let spoken = el("p.unseen").attr("id", "verdict-spoken").attr("role", "status");
    let (group, timer) =
        (el("div.group").children([words.clone(), spoken.clone()]), RefCell::new(None));

    let fitted = RefCell::new(None);
    room.add_readout(move |scene| {
        let (has_c, start) = (scene.has_c(), own_start(scene));
        words.class("double", has_c && start.is_some());
        invitation.show(!has_c && start.is_none());
        critical.show(has_c, room.critical_verdict(scene));
        if start.is_none() {
            room.0.verdicts.own.forget();
        }
        own.show(start.is_some(), room.own_verdict(scene));

        if fitted.replace(words.text_content()) != *fitted.borrow() {
            words.shrink_to_fit();
        }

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
    let play = icon_button("play", t("orbit-play"), move || room.toggle_show(Show::Orbit))
        .class("play", true);
    play.child(&icon("pause"));
    let counter = el("span.counter.muted.maths");
    let buttons = el("div.transport")
        .attr("role", "group")
        .attr("aria-label", t("section-orbit"))
        .children([
            icon_button(STEP_BACK, t("orbit-back"), move || room.step_orbit(-1)),
            play.clone(),
            icon_button(STEP_ON, t("orbit-on"), move || room.step_orbit(1)),
            counter.clone(),
            icon_button(PIN, t("orbit-pin"), move || room.pin()),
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
    let lessons = button_with_icon(lessons::BOOK, t("lessons"), choose.clone())
        .class("primary", true)
        .class("lessons", true);
    let outcome = el("div.outcome").children([verdicts(room), transport(room).child(&lessons)]);
    let dock = el("section").attr("id", "dock").attr("aria-label", t("dock"));
    dock.children([lessons::card(room, choose), outcome]);
    dock.on_resize(|| by_id("verdict").shrink_to_fit());
    // Before the panel, which is the order of the Tab key.
    let _ = body().insert_before(&dock, Some(&by_id("panel")));
}
