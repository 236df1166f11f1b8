//! Lessons: scenes with text, and the scene that shows each step.

use crate::edit::step_scene;
use crate::keys::classroom as keys;
use crate::lesson_file::{self, LessonOf, SIGNATURE, StepOf, VERSION, VERSION_WITH_GOALS};
use crate::linked::enter;
use crate::{Problem, Scene};
use std::fmt;
use std::str::FromStr;

/// A page of a lesson.
pub type Step = StepOf<Scene>;
/// Scenes with text, in order.
pub type Lesson = LessonOf<Scene>;

/// The keys that belong to the visit rather than to a step.
const OF_THE_VISIT: [&str; 4] = ["mode", "lesson", "step", "present"];

impl Step {
    /// What a step keeps of a scene.
    pub fn scene_of(scene: &Scene) -> Scene {
        scene.with_pairs(OF_THE_VISIT.map(|key| (key, ""))).unwrap_or_default()
    }
}

impl Lesson {
    /// The most steps in a lesson.
    pub const MOST_STEPS: usize = lesson_file::MOST_STEPS;

    /// The scene of a step, counted from 0, within the lesson that `key` stands for. An index past
    /// the end means the last step. Presenter mode stays as it is in `current`.
    pub fn scene_at(&self, key: &str, index: usize, current: &Scene) -> Option<Scene> {
        let index = index.min(self.steps.len().checked_sub(1)?);
        let (number, present) = ((index + 1).to_string(), current.text(&keys::PRESENT));
        let scene = self.steps[index].scene.with_pairs(OF_THE_VISIT.into_iter().zip([
            "classroom",
            key,
            &number,
            &present,
        ]));
        scene.ok().map(|scene| if scene.julia().is_some() { enter(&scene) } else { scene })
    }
}

/// For a link that names a lesson's step and no view, the scene of that step. `lesson` finds it by
/// its key.
pub fn with_bare_step_filled(
    scene: &Scene,
    lesson: impl FnOnce(&str) -> Option<Lesson>,
) -> Option<Scene> {
    if !scene.has(&keys::LESSON) || Step::scene_of(scene) != Scene::default() {
        return None;
    }
    let key = scene.text(&keys::LESSON);
    let filled = lesson(&key)?.scene_at(&key, scene.number(&keys::STEP) as usize - 1, scene)?;
    (filled != *scene).then_some(filled)
}

impl FromStr for Lesson {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Lesson, Problem> {
        lesson_file::read(text, |link| Ok(Step::scene_of(&step_scene(link)?)))
    }
}

impl fmt::Display for Lesson {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let one_line = |text: &str| text.replace(['\n', '\r'], " ");
        let is_plain = self.steps.iter().all(|step| step.goal.is_none() && step.hint.is_empty());
        let version = if is_plain { VERSION } else { VERSION_WITH_GOALS };
        writeln!(out, "{SIGNATURE}{version}\ntitle: {}", one_line(&self.title))?;
        for step in &self.steps {
            writeln!(out, "\nstep: {}\nlink: {}", one_line(&step.heading), step.scene.link())?;
            let goal = step.goal.map(|goal| goal.to_string()).unwrap_or_default();
            for (field, text) in
                [("text", &step.text), ("try", &step.task), ("goal", &goal), ("hint", &step.hint)]
            {
                text.lines().try_for_each(|line| writeln!(out, "{field}: {line}"))?;
            }
        }
        Ok(())
    }
}
