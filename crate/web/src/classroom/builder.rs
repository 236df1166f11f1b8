//! A teacher's own lesson, built from views. The draft stays in this browser; the link or the file
//! is the lesson.

use super::goals::GoalFields;
use super::storage::{download, recall, remember};
use super::{Room, lessons};
use crate::app::App;
use crate::dom::{El, button, button_with_icon, by_id, el, icon_button, property};
use crate::panel::{Field, Section};
use fathom_scene::keys::classroom::is_classroom;
use fathom_scene::{Lesson, Scene, Step};
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, File};

const DRAFT_KEY: &str = "fathom.lesson.1";
const LARGEST_FILE: f64 = 200_000.0;
const ALREADY_MET: &str = "This view meets the goal already. Move to where students should start.";
const UP: &str = "M7 14l5-5 5 5";

struct Builder {
    app: App,
    room: Room,
    lesson: RefCell<Lesson>,
    /// The step that the fields belong to, unless they are for a new one.
    editing: Cell<Option<usize>>,
    title: Field,
    heading: Field,
    text: Field,
    task: Field,
    goal: GoalFields,
    hint: Field,
    list: El,
    /// Holds the button that adds or updates a step.
    commit: El,
    /// Holds the buttons that need a step.
    sharing: El,
    error: El,
}

/// Opens the panel at the builder.
pub(super) fn reveal(app: App) {
    app.show_panel(true);
    let section = by_id("lesson-builder").flag("open", true);
    section.scroll_into_view();
    section.find("input").map(|title| title.focus());
}

fn stacked(field: Field) -> Field {
    field.element.class("stacked", true);
    field
}

pub(super) fn install(room: Room) {
    let (app, area) = (room.app(), |rows: &str| el("textarea").attr("rows", rows));
    let lesson: Lesson = recall(DRAFT_KEY).and_then(|text| text.parse().ok()).unwrap_or_default();
    let builder: &Builder = Box::leak(Box::new(Builder {
        app,
        room,
        editing: Cell::new(None),
        title: stacked(Field::new(
            "Lesson title",
            "",
            el("input").attr("type", "text").set_value(&lesson.title),
        )),
        heading: stacked(Field::new("Step heading", "", el("input").attr("type", "text"))),
        text: stacked(Field::new("What this view shows", "", area("3"))),
        task: stacked(Field::new("Something to try", "", area("2"))),
        goal: GoalFields::new(),
        hint: stacked(Field::new("A hint, shown on request", "", area("2"))),
        list: el("ol.entries"),
        commit: button("", || ()).class("primary", true),
        sharing: el("div.buttons"),
        error: el("p.field-error").attr("aria-live", "polite"),
        lesson: RefCell::new(lesson),
    }));
    builder
        .title
        .input
        .on_value("input", |title| builder.change(|lesson| lesson.title = title.trim().into()));
    builder.commit.on_click(|| builder.keep_step());
    builder.sharing.children([
        button_with_icon("play", "Play", || lessons::open(builder.app, &builder.file(), 0)),
        button_with_icon("copy", "Copy link", || builder.copy_link()),
        button_with_icon("download", "Save", || download(&builder.file_name(), &builder.file())),
    ]);
    let chooser = el("input").attr("type", "file").attr("accept", ".txt,text/plain").show(false);
    let (chosen, clicked) = (chooser.clone(), chooser.clone());
    chooser.on("change", move |_: &Event| {
        let file = property(&property(&chosen, "files"), "0").dyn_into::<File>();
        chosen.set_value("");
        file.into_iter().for_each(|file| spawn_local(builder.open_file(file)));
    });

    let section = Section::new(app, "Build a lesson", 18, is_classroom).folded();
    section.element.attr("id", "lesson-builder");
    section.body.children([
        el("p.muted").text("Set up a view, describe it, and add it as a step."),
        builder.title.element.clone(),
        builder.list.clone(),
        builder.heading.element.clone(),
        builder.text.element.clone(),
        builder.task.element.clone(),
        builder.goal.element.clone(),
        builder.hint.element.clone(),
        builder.commit.clone(),
        builder.sharing.clone(),
        button_with_icon("open", "Open a lesson file", move || clicked.click()),
        chooser,
        builder.error.clone(),
    ]);
    builder.edit(None);
}

impl Builder {
    fn file(&self) -> String {
        self.lesson.borrow().to_string()
    }

    fn file_name(&self) -> String {
        let title = self.lesson.borrow().title.to_lowercase();
        let words =
            title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
        words.take(8).chain(["lesson.txt"]).collect::<Vec<_>>().join("-")
    }

    fn change(&'static self, change: impl FnOnce(&mut Lesson)) {
        change(&mut self.lesson.borrow_mut());
        remember(DRAFT_KEY, &self.file());
        self.error.clear();
    }

    /// Fills the fields from a step, or empties them for a new one.
    fn edit(&'static self, index: Option<usize>) {
        self.editing.set(index);
        let step = index
            .and_then(|index| self.lesson.borrow().steps.get(index).cloned())
            .unwrap_or_default();
        for (field, text) in [
            (&self.heading, &step.heading),
            (&self.text, &step.text),
            (&self.task, &step.task),
            (&self.hint, &step.hint),
        ] {
            field.input.set_value(text);
        }
        self.goal.fill(step.goal);
        self.list_steps(None);
    }

    /// The focus, if it was in the list, goes to a step or else to the button under the list.
    fn list_steps(&'static self, focused: Option<usize>) {
        let label = self.editing.get().map(|index| format!("Update step {}", index + 1));
        self.commit.text(label.as_deref().unwrap_or("Add this view as a step"));
        let had_focus = self.list.find(":focus").is_some();
        let steps = self.lesson.borrow().steps.clone();
        self.sharing.show(!steps.is_empty());
        self.list.clear().show(!steps.is_empty());
        self.list
            .children(steps.into_iter().enumerate().map(|(index, step)| self.entry(index, step)));
        if had_focus {
            // The arrow is for another press, unless the step has reached the top.
            let arrow = |index| {
                format!(
                    "li:nth-child({}) > :nth-child({})",
                    index + 1,
                    if index > 0 { 2 } else { 1 }
                )
            };
            let _ = focused
                .and_then(|index| self.list.find(&arrow(index)))
                .unwrap_or(self.commit.clone())
                .focus();
        }
    }

    fn entry(&'static self, index: usize, step: Step) -> El {
        let (number, is_edited) = (index + 1, self.editing.get() == Some(index));
        let select = button(&format!("{number}. {}", step.heading), move || {
            self.edit((!is_edited).then_some(index));
            let visit = self.app.scene().text(&fathom_scene::keys::classroom::PRESENT);
            let scene = step.scene.with_pairs([("mode", "classroom"), ("present", &visit)]);
            scene.into_iter().for_each(|scene| self.app.open(scene));
        });
        let raise = icon_button(UP, &format!("Move step {number} up"), move || {
            let above = index.saturating_sub(1);
            self.change(|lesson| lesson.steps.swap(index, above));
            let swapped = |edited| {
                if edited == index { above } else { edited + usize::from(edited == above) }
            };
            self.editing.set(self.editing.get().map(swapped));
            self.list_steps(Some(above));
        });
        let remove = icon_button("trash", &format!("Remove step {number}"), move || {
            self.change(|lesson| drop(lesson.steps.remove(index)));
            if is_edited {
                return self.edit(None);
            }
            self.editing.set(self.editing.get().map(|edited| edited - usize::from(edited > index)));
            self.list_steps(None);
        });
        el("li").children([select.pressed(is_edited), raise.flag("disabled", index == 0), remove])
    }

    fn keep_step(&'static self) {
        let Some(goal) = self.goal.read(&self.app.scene()) else { return };
        if goal.is_some_and(|goal| self.room.meets(goal, &self.app.scene())) {
            return drop(self.error.text(ALREADY_MET));
        }
        let [heading, text, task, hint] = [&self.heading, &self.text, &self.task, &self.hint]
            .map(|field| field.input.value().trim().into());
        let (step, mut lesson) = (
            Step { heading, scene: Step::scene_of(&self.app.scene()), text, task, goal, hint },
            self.lesson.borrow().clone(),
        );
        match self.editing.get().and_then(|index| lesson.steps.get_mut(index)) {
            Some(edited) => *edited = step,
            None => lesson.steps.push(step),
        }
        // Reading it back holds the draft to the limits of a file.
        match lesson.to_string().parse::<Lesson>() {
            Ok(lesson) => self.replace(lesson),
            Err(error) => drop(self.error.text(&error.to_string())),
        }
    }

    fn replace(&'static self, lesson: Lesson) {
        self.title.input.set_value(&lesson.title);
        self.change(|draft| *draft = lesson);
        self.edit(None);
    }

    fn copy_link(&self) {
        let address = self.app.share_address();
        match Scene::from_pairs([("mode", "classroom"), ("lesson", &self.file())]) {
            Ok(scene) => {
                self.app.copy(
                    "Lesson link",
                    &format!("{}{}", address.split('#').next().unwrap_or_default(), scene.link()),
                );
            }
            Err(error) => drop(self.error.text(&error.to_string())),
        }
    }

    async fn open_file(&'static self, file: File) {
        let text = match file.size() <= LARGEST_FILE {
            true => JsFuture::from(file.text())
                .await
                .ok()
                .and_then(|text| text.as_string())
                .ok_or("it cannot be read"),
            false => Err("a lesson may be at most 200 kB long"),
        };
        match text
            .map_err(String::from)
            .and_then(|text| text.parse::<Lesson>().map_err(|problem| problem.to_string()))
        {
            Ok(lesson) => {
                lessons::open(self.app, &lesson.to_string(), 0);
                let question = "Replace the lesson that you are building with this one?";
                let is_blank =
                    self.lesson.borrow().steps.is_empty() || *self.lesson.borrow() == lesson;
                if is_blank
                    || gloo::utils::window().confirm_with_message(question).unwrap_or_default()
                {
                    self.replace(lesson);
                }
            }
            Err(error) => drop(self.error.text(&format!(
                "{} cannot be opened: {error}",
                fathom_number::text::quoted(&file.name())
            ))),
        }
    }
}
