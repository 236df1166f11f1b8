//! The texts of lessons. A built-in one loads when it is first needed, and any other is in its
//! link.

use crate::app::{Action, App};
use crate::later::Part;
use crate::words::{named, t};
use fathom_message::Message;
use fathom_scene::keys::classroom as keys;
use fathom_scene::{BUILT_IN_LESSONS, Lesson};
use std::cell::RefCell;
use std::collections::BTreeMap;

thread_local!(static LOADED: RefCell<BTreeMap<String, Lesson>> = const { RefCell::new(BTreeMap::new()) });

/// Whether a value of the key `lesson` stands for a text that has still to be loaded.
pub(super) fn is_missing(key: &str) -> bool {
    BUILT_IN_LESSONS.contains(&key) && LOADED.with_borrow(|loaded| !loaded.contains_key(key))
}

/// The lesson that a value of the key `lesson` stands for, unless it is missing.
pub(super) fn at_hand(key: &str) -> Option<Lesson> {
    LOADED.with_borrow(|loaded| loaded.get(key).cloned()).or_else(|| key.parse().ok())
}

/// A built-in lesson's file has its views and goals, and the catalogue its words.
fn with_words(name: &str, mut lesson: Lesson) -> Lesson {
    lesson.title = named("lesson", name).into();
    for (number, step) in (1..).zip(&mut lesson.steps) {
        let words = |part| named("lesson", &format!("{name}-{number}{part}")).to_owned();
        (step.heading, step.text, step.task) = (words(""), words(".text"), words(".try"));
        step.hint = step.goal.map(|_| words(".hint")).unwrap_or_default();
    }
    lesson
}

pub(super) async fn load(key: &str) -> Result<Lesson, Message> {
    if is_missing(key) {
        let lesson = with_words(key, Part(&format!("lessons/{key}.txt")).text().await?.parse()?);
        LOADED.with_borrow_mut(|loaded| loaded.insert(key.into(), lesson));
    }
    Ok(at_hand(key).map_or_else(|| key.parse(), Ok)?)
}

pub(super) fn report(app: App, cause: Message) {
    app.error(&t!("lesson-refused", cause = cause));
}

/// Loads the lesson that the scene names. After a failure, only opening a scene tries again, and
/// moving it does not.
pub(super) fn install(app: App) {
    app.set_lesson_finder(at_hand);
    let request = move |key: String| {
        if is_missing(&key) {
            app.complete_scene(async move {
                let loaded = load(&key).await;
                let is_wanted = app.scene().text(&keys::LESSON) == key;
                is_wanted && loaded.map_err(|cause| report(app, cause)).is_ok()
            });
        }
    };
    // Opening a scene interrupts first, even if it is the one that is shown.
    app.on_action(Action::Interrupt, move || request(app.scene().text(&keys::LESSON)));
    let known = RefCell::new(String::new());
    app.subscribe(move |scene| {
        let key = scene.text(&keys::LESSON);
        if known.replace(key.clone()) != key {
            request(key);
        }
    });
}
