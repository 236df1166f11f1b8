//! A step's goal: the line that states it and answers back.

use super::Room;
use crate::dom::{El, button, el};
use crate::words::t;
use fathom_dynamics::is_met;
use fathom_scene::{Aim, Goal, Scene, Step};
use std::cell::Cell;

/// `number` is a goal's own, or the letter that stands for it.
pub(super) fn wording(aim: Aim, number: &str) -> String {
    match aim {
        Aim::Period => t!("goal-period", number = number),
        Aim::Dust => t!("goal-dust"),
        Aim::Connected => t!("goal-connected"),
        Aim::Slow => t!("goal-slow", number = number),
        Aim::Misiurewicz => t!("goal-misiurewicz"),
        Aim::OrbitEscapes => t!("goal-orbit-escapes"),
        Aim::OrbitPeriod => t!("goal-orbit-period", number = number),
        Aim::Depth => t!("goal-depth", zoom = format!("1e{number}")),
    }
}

pub(super) fn statement(goal: Goal) -> String {
    wording(goal.aim, &goal.number.to_string())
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
        let (hint, state, words) = (el("p.hint").attr("dir", "auto"), el("strong"), el("span"));
        let shown = hint.clone();
        let ask =
            button(t("goal-hint"), move || shown.show(true).scroll_into_view_with_bool(false));
        let status = el("p").attr("role", "status").children([
            state.clone(),
            el("span").text(" "),
            words.clone(),
        ]);
        let element = el("div.goal").children([status, ask.clone()]);
        GoalLine { element, hint, state, words, ask, sought: Cell::new(None) }
    }

    pub fn begin(&self, step: &Step) {
        self.sought.set(step.goal);
        self.element.class("found", false).show(step.goal.is_some() || !step.hint.is_empty());
        self.state.text(if step.goal.is_some() { t("goal") } else { "" });
        self.words.text(&step.goal.map(statement).unwrap_or_default());
        self.hint.text(&step.hint).show(false);
        self.ask.show(!step.hint.is_empty());
    }

    pub fn check(&self, room: Room, scene: &Scene) {
        if self.sought.get().is_some_and(|goal| room.meets(goal, scene)) {
            self.sought.take();
            self.element.class("found", true);
            self.state.text(t("goal-found"));
            self.ask.show(false);
        }
    }
}
