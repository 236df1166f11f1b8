//! The lesson format: plain text that also fits in a link.
//!
//! ```text
//! Fathom lesson 2
//! title: Rabbits
//!
//! step: Three ears
//! link: #c=-0.123,0.745
//! text: Three lobes meet at every joint.
//! try: Find a c with four.
//! goal: period 4
//! hint: Try the next bulb to the right.
//! ```
//!
//! A scene can hold a lesson, and a lesson holds scenes. So that neither depends on the other, the
//! reader is told what to make of a step's link.

use crate::{Goal, Problem};

pub(crate) const SIGNATURE: &str = "Fathom lesson ";
pub(crate) const VERSION: &str = "1";
/// It adds goals and hints. A lesson with neither is written as the first, which older copies read.
pub(crate) const VERSION_WITH_GOALS: &str = "2";
pub(crate) const MOST_STEPS: usize = 60;
const MOST_BYTES: usize = 200_000;

/// The names that links use. Each has its views and goals in `www/lessons/NAME.txt`, and its words
/// in the catalogue.
pub static BUILT_IN_LESSONS: [&str; 7] =
    ["orbits", "dust", "bulbs", "doubling", "pi", "newton", "morphing"];

/// A page of a lesson.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StepOf<S> {
    /// One line.
    pub heading: String,
    /// What its link shows.
    pub scene: S,
    /// What it explains.
    pub text: String,
    /// Something for the student to try. It may be empty.
    pub task: String,
    /// What the page checks.
    pub goal: Option<Goal>,
    /// Help that is shown on request. It may be empty.
    pub hint: String,
}

/// Scenes with text, in order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LessonOf<S> {
    /// One line.
    pub title: String,
    /// At least one, if it was read from text.
    pub steps: Vec<StepOf<S>>,
}

type ReadLink<S> = fn(&str) -> Result<S, Problem>;

/// Checks a value of the key `lesson`: the name of a built-in lesson, or a lesson's text.
pub(crate) fn check_key(value: &str, check_link: ReadLink<()>) -> Result<(), Problem> {
    match value {
        _ if BUILT_IN_LESSONS.contains(&value) => Ok(()),
        _ if value.contains('\n') => read(value, check_link).map(drop),
        _ => Err(Problem::not_one_of(value, BUILT_IN_LESSONS.into_iter())),
    }
}

pub(crate) fn read<S: Default>(text: &str, read_link: ReadLink<S>) -> Result<LessonOf<S>, Problem> {
    if text.len() > MOST_BYTES {
        return Err(Problem::LessonTooLong);
    }
    let lines = text.trim_start_matches('\u{feff}').lines().map(str::trim).enumerate();
    let mut lines = lines.filter(|(_, line)| !line.is_empty());
    match lines.next().and_then(|(_, line)| line.strip_prefix(SIGNATURE)) {
        Some(VERSION | VERSION_WITH_GOALS) => {}
        Some(other) => return Err(Problem::LessonVersion(other.into())),
        None => return Err(Problem::NotALesson),
    }
    let mut lesson = LessonOf::default();
    for (index, line) in lines {
        read_line(&mut lesson, line, read_link)
            .map_err(|problem| Problem::AtLine(index + 1, Box::new(problem)))?;
    }
    if lesson.steps.is_empty() { Err(Problem::EmptyLesson) } else { Ok(lesson) }
}

fn read_line<S: Default>(
    lesson: &mut LessonOf<S>,
    line: &str,
    read_link: ReadLink<S>,
) -> Result<(), Problem> {
    let (field, value) = line.split_once(':').unwrap_or((line, ""));
    let value = value.trim();
    let append = |text: &mut String| {
        *text = if text.is_empty() { value.into() } else { format!("{text}\n{value}") }
    };
    let is_full = lesson.steps.len() == MOST_STEPS;
    match (field.trim(), lesson.steps.last_mut()) {
        ("title", _) => lesson.title = value.into(),
        ("step", _) if is_full => return Err(Problem::TooManySteps(MOST_STEPS)),
        ("step", _) => lesson.steps.push(StepOf { heading: value.into(), ..StepOf::default() }),
        ("link", Some(step)) => step.scene = read_link(value)?,
        ("text", Some(step)) => append(&mut step.text),
        ("try", Some(step)) => append(&mut step.task),
        ("goal", Some(step)) => step.goal = Some(value.parse()?),
        ("hint", Some(step)) => append(&mut step.hint),
        _ => return Err(Problem::UnknownField),
    }
    Ok(())
}
