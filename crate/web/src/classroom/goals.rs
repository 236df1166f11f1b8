//! A step's goal: the line that states it and answers back.

use super::Room;
use crate::dom::{El, button, el};
use fathom_dynamics::is_met;
use fathom_scene::{Aim, Goal, Scene, Step};
use std::cell::Cell;

/// With N for the number.
pub(super) fn sentence(aim: Aim) -> &'static str {
    match aim {
        Aim::Period => "Find a c of period N.",
        Aim::Dust => "Make the Julia set dust.",
        Aim::Connected => "Make the Julia set one piece.",
        Aim::Slow => "Find a c that escapes after step N.",
        Aim::Misiurewicz => "Find a tip or a branch.",
        Aim::OrbitEscapes => "Start an orbit that escapes.",
        Aim::OrbitPeriod => "Start an orbit that settles with period N.",
        Aim::Depth => "Zoom in to 1eN.",
    }
}

pub(super) fn statement(goal: Goal) -> String {
    sentence(goal.aim).replace('N', &goal.number.to_string())
}

impl Room {
    /// Sweeping c across the answer does not count: it has to be put down there.
    pub(super) fn meets(self, goal: Goal, scene: &Scene) -> bool {
        let [critical, own] =
            [self.critical_verdict(scene), self.own_verdict(scene)].map(|latest| {
                latest.filter(|it| it.is_current && !self.is_moving()).map(|it| it.value)
            });
        is_met(goal, scene, critical.as_deref(), own.as_deref())
    }
}

/// The foot of a lesson's card.
pub(super) struct GoalLine {
    pub element: El,
    /// It goes with the step's text.
    pub hint: El,
    state: El,
    words: El,
    ask: El,
    /// Until it is found.
    sought: Cell<Option<Goal>>,
}

impl GoalLine {
    pub fn new() -> GoalLine {
        let (hint, state, words) = (el("p.hint"), el("strong"), el("span"));
        let shown = hint.clone();
        let ask = button("Hint", move || shown.show(true).scroll_into_view_with_bool(false));
        let status = el("p").attr("role", "status").children([state.clone(), words.clone()]);
        let element = el("div.goal").children([status, ask.clone()]);
        GoalLine { element, hint, state, words, ask, sought: Cell::new(None) }
    }

    pub fn begin(&self, step: &Step) {
        self.sought.set(step.goal);
        self.element.class("found", false).show(step.goal.is_some() || !step.hint.is_empty());
        self.state.text(if step.goal.is_some() { "Goal " } else { "" });
        self.words.text(&step.goal.map(statement).unwrap_or_default());
        self.hint.text(&step.hint).show(false);
        self.ask.show(!step.hint.is_empty());
    }

    pub fn check(&self, room: Room, scene: &Scene) {
        if self.sought.get().is_some_and(|goal| room.meets(goal, scene)) {
            self.sought.take();
            self.element.class("found", true);
            self.state.text("✓ You found it! ");
            self.ask.show(false);
        }
    }
}
