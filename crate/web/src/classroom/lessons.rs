//! Choosing a lesson, and going through it.

use super::goals::GoalLine;
use super::{Room, printing, texts};
use crate::app::{App, Change, Dialog};
use crate::dom::{El, button, comes_from, el, icon_button, listen};
use crate::thumbnail::draw_thumbnail;
use crate::words::t;
use fathom_message::Message;
use fathom_scene::keys::classroom::{self as keys, is_classroom};
use fathom_scene::linked::{self, marked};
use fathom_scene::{BUILT_IN_LESSONS, Lesson, Scene, Size, Step};
use gloo::utils::window;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use web_sys::KeyboardEvent;

pub(super) const BOOK: &str =
    "M12 6.5C10 5 7 4.8 4 5.5v13c3-.7 6-.5 8 1 2-1.5 5-1.7 8-1v-13c-3-.7-6-.5-8 1v13";
const THUMBNAIL: Size = Size::new(360, 240);

/// Opens a step, counted from 0, of a lesson that is at hand, by its value of the key `lesson`.
pub(super) fn open(app: App, key: &str, index: usize) {
    match texts::at_hand(key).map_or_else(|| key.parse(), Ok) {
        Ok(lesson) => {
            lesson.scene_at(key, index, &app.scene()).into_iter().for_each(|scene| app.open(scene))
        }
        Err(cause) => texts::report(app, cause.into()),
    }
}

/// A picture that stands for a lesson: of its last step, and from each pane in turn.
fn cover(lesson: &Lesson, position: usize) -> Option<Scene> {
    let scene = &lesson.steps.get(if position == 1 { 2 } else { lesson.steps.len() - 1 })?.scene;
    if position < 2 { linked::julia_scene(scene, &marked(scene)) } else { Some(scene.picture()) }
}

/// Makes a card for each built-in lesson.
async fn list(app: App, dialog: &Dialog, cards: &El) -> Result<(), Message> {
    let (mut lessons, mut covers) = (Vec::new(), Vec::new());
    for name in BUILT_IN_LESSONS {
        lessons.push((name, texts::load(name).await?));
    }
    for (position, (name, lesson)) in lessons.into_iter().enumerate() {
        let (canvas, closing) = (el("canvas.picture"), dialog.clone());
        let words = [
            el("strong").text(&lesson.title),
            el("span").text(&t!("lesson-steps", count = lesson.steps.len())),
        ];
        cards.child(
            &el("button.card").attr("type", "button").child(&canvas).children(words).on_click(
                move || {
                    closing.close();
                    open(app, name, 0);
                },
            ),
        );
        covers.extend(cover(&lesson, position).map(|scene| (scene, canvas)));
    }
    for (scene, canvas) in covers {
        // A card without its picture still opens its lesson.
        let _ = draw_thumbnail(app, &scene, THUMBNAIL, &canvas).await;
    }
    Ok(())
}

struct Picker {
    dialog: Dialog,
    cards: El,
    failure: El,
    is_listed: Cell<bool>,
}

impl Picker {
    fn new(app: App) -> Rc<Picker> {
        let (dialog, cards) = (Dialog::new(t("lessons")), el("div.cards.lesson-cards"));
        let (closing, failure) =
            (dialog.clone(), el("p.muted").attr("role", "alert").text(t("lessons-not-loaded")));
        let build = button(t("lesson-build"), move || {
            closing.close();
            super::builder::reveal(app);
        });
        dialog.element.class("lesson-picker", true);
        dialog.body.children([failure.clone(), cards.clone(), el("div.actions").child(&build)]);
        Rc::new(Picker { dialog, cards, failure, is_listed: Cell::new(false) })
    }

    fn open(self: Rc<Self>, app: App) {
        self.failure.show(false);
        self.dialog.open();
        if !self.is_listed.replace(true) {
            spawn_local(async move {
                self.is_listed.set(list(app, &self.dialog, &self.cards).await.is_ok());
                self.failure.show(!self.is_listed.get());
            });
        }
    }
}

/// A function that opens the list of lessons.
pub(super) fn picker(app: App) -> impl Fn() + Clone + 'static {
    let picker = Rc::new(OnceCell::new());
    move || picker.get_or_init(|| Picker::new(app)).clone().open(app)
}

/// The open lesson, read once.
#[derive(Default)]
struct Current {
    key: String,
    lesson: Lesson,
    index: Option<usize>,
}

/// `choose` follows the last step.
pub(super) fn card(room: Room, choose: impl Fn() + 'static) -> El {
    let (app, current) = (room.app(), Rc::new(RefCell::new(Current::default())));
    let (known, choose) = (current.clone(), Rc::new(choose));
    let leave =
        move || drop(app.edit(&[(keys::LESSON.key, ""), (keys::STEP.key, "")], Change::Step));
    let turn = move |by: isize| {
        let (key, index, count) = {
            let known = known.borrow();
            (
                known.key.clone(),
                known.index.and_then(|index| index.checked_add_signed(by)),
                known.lesson.steps.len(),
            )
        };
        match index {
            Some(index) if index < count => open(app, &key, index),
            Some(_) => {
                leave();
                choose();
            }
            None => {}
        }
    };
    let (back, on) = (turn.clone(), turn.clone());
    let (previous, next) = (
        icon_button("previous", t("lesson-previous"), move || back(-1)),
        button(t("lesson-next"), move || on(1)),
    );
    listen(&window(), "keydown", move |event: &KeyboardEvent| {
        let by = [("PageUp", -1), ("PageDown", 1)].into_iter().find(|(key, _)| *key == event.key());
        let is_open = is_classroom(&app.scene()) && app.scene().has(&keys::LESSON);
        if let Some((_, by)) = by.filter(|_| is_open && !comes_from(event, "#panel, dialog")) {
            event.prevent_default();
            turn(by);
        }
    });

    let leave = icon_button("close", t("lesson-leave"), leave);
    let (place, name) = (el("span"), el("span.lesson-name"));
    let (heading, text, task) = (el("h2"), el("p"), el("bdi"));
    // A teacher's own lesson may be in another language than the page.
    [&heading, &text].iter().for_each(|words| drop(words.attr("dir", "auto")));
    let challenge = el("p.challenge").children([
        el("strong").text(t("try-it")),
        el("span").text(" "),
        task.clone(),
    ]);
    let titles = el("div.lesson-titles")
        .attr("aria-live", "polite")
        .children([el("p.muted").children([place.clone(), name.clone()]), heading.clone()]);
    let words = el("div.lesson-text").attr("tabindex", "0").attr("aria-live", "polite");
    let resized = words.clone();
    words.on_resize(move || resized.shrink_to_fit());
    let header = el("div.lesson-header").children([
        titles,
        icon_button(printing::PRINTER, t("lesson-print"), move || printing::print_lesson(room))
            .class("print", true),
        previous.clone(),
        next.class("primary", true),
        leave,
    ]);
    let goal = GoalLine::new();
    let card = el("div.lesson").attr("id", "lesson").children([
        header,
        words.children([text.clone(), challenge.clone(), goal.hint.clone()]),
        goal.element.clone(),
    ]);

    room.add_readout(move |scene| {
        let (key, mut current) = (scene.text(&keys::LESSON), current.borrow_mut());
        if texts::is_missing(&key) {
            *current = Current::default();
        } else if key != current.key {
            *current =
                Current { lesson: texts::at_hand(&key).unwrap_or_default(), key, index: None };
        }
        let count = current.lesson.steps.len();
        let index = (scene.number(&keys::STEP) as usize).min(count).checked_sub(1);
        if std::mem::replace(&mut current.index, index) == index {
            return goal.check(room, scene);
        }
        let Some(index) = index else { return goal.begin(&Step::default()) };
        let step = &current.lesson.steps[index];
        place.text(&t!("lesson-position", number = index + 1, count = count));
        name.text(&format!(" · {}", current.lesson.title)).show(!current.lesson.title.is_empty());
        heading.text(&step.heading).show(!step.heading.is_empty());
        text.text(&step.text);
        task.text(&step.task);
        challenge.show(!step.task.is_empty());
        previous.attr("aria-disabled", if index == 0 { "true" } else { "false" });
        next.text(if index + 1 == count { t("lesson-finish") } else { t("lesson-next") });
        words.set_scroll_top(0);
        goal.begin(step);
        words.shrink_to_fit();
    });
    card
}
