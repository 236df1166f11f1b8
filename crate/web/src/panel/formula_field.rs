//! A field in which a formula, or a part of one, is typed.
//!
//! An edit runs from the first key to Enter, Esc or leaving the field. Whatever is typed is applied
//! to the scene from before the edit, so nothing is left over from the texts on the way. The picture
//! follows each key, with the start, the stop and the view that it has. Those are looked for when the
//! typing pauses, and the picture goes back to that scene if the text is refused.

use super::field::Field;
use super::finding::{Finder, Turn, Turns};
use super::numbers::{forget_reading, remark};
use super::reading::{Reading, Refusal, is_step, read};
use crate::app::Change;
use crate::dom::{El, el};
use crate::words::{control_help, control_name, t};
use fathom_finder::Kept;
use fathom_formula::{Scheme, Source};
use fathom_message::message;
use fathom_scene::{Param, Scene, keys};
use futures_channel::oneshot;
use gloo::timers::callback::Timeout;
use std::cell::{Cell, RefCell};
use web_sys::{Event, KeyboardEvent};

/// How much of a formula is repeated on each side of an error.
const CONTEXT_CHARACTERS: usize = 14;
const PAUSE_MS: u32 = 180;
/// Most texts on the way to a formula are refused, and the picture should not flicker with them.
const PAUSE_AFTER_REFUSAL_MS: u32 = 900;

/// The formula around a column, with that column marked.
fn point_at(place: &El, text: &str, column: usize) {
    let characters: Vec<char> = text.chars().chain([' ']).collect();
    let index = column.clamp(1, characters.len()) - 1;
    let before = &characters[index.saturating_sub(CONTEXT_CHARACTERS)..index];
    let after = characters[index + 1..].iter().take(CONTEXT_CHARACTERS);
    place.children([
        el("span").text(&String::from_iter(before)),
        el("mark").text(&characters[index].to_string()),
        el("span").text(&String::from_iter(after)),
    ]);
}

/// Whether each step gives the same z as the last.
fn lacks_z(scene: &Scene) -> bool {
    scene.plane().is_some_and(|plane| plane.formula.is_a_map())
        && Source::parse(&scene.text(&keys::EXPR)).is_ok_and(|source| !source.mentions_z())
}

fn remark_on(Reading { scene, clean }: &Reading) -> String {
    if lacks_z(scene) {
        return t("without-z").into();
    }
    let guesses = clean.guesses.iter();
    let lacks = |letter| guesses.clone().any(|(_, meaning)| meaning.contains(letter));
    let guess = |(name, meaning): &(String, _)| message!("guess", name = name, meaning = *meaning);
    let Some(guesses) = guesses
        .clone()
        .map(guess)
        .reduce(|first, next| message!("guesses", first = first, next = next))
    else {
        return String::new();
    };
    match ["z", "c"].map(lacks) {
        [true, true] => t!("guessed-both", guesses = guesses),
        [lacks_z, _] => {
            t!("guessed-one", letter = if lacks_z { "z" } else { "c" }, guesses = guesses)
        }
    }
}

struct Edit {
    before: Scene,
    /// The scene as the edit has left it.
    latest: Scene,
    /// The typed text whose picture is shown.
    shown: Option<String>,
}

/// It lives as long as the tab.
struct Editor {
    finder: &'static Finder,
    param: &'static Param,
    field: Field,
    error_place: El,
    remark: El,
    /// The key's text as last seen.
    seen: RefCell<String>,
    edit: RefCell<Option<Edit>>,
    /// Whether the edit has its entry in the history.
    has_entry: Cell<bool>,
    is_changing_scene: Cell<bool>,
    /// Dropping it ends the wait for a pause.
    pause: Cell<Option<Timeout>>,
    turns: Turns,
}

impl Editor {
    fn is_main(&self) -> bool {
        self.param.key == keys::EXPR.key
    }

    fn is_idle(&self, reading: &Reading) -> bool {
        self.is_main() && lacks_z(&reading.scene)
    }

    /// The scene from before the edit, with any view that the visitor has gone to since.
    fn before(&self) -> Scene {
        let (scene, mut edit) = (self.finder.app.scene(), self.edit.borrow_mut());
        edit.take_if(|edit| !edit.latest.same_plane(&scene));
        let edit = edit.get_or_insert_with(|| {
            self.has_entry.set(false);
            Edit { before: scene.clone(), latest: scene.clone(), shown: None }
        });
        if edit.latest.view() != scene.view() {
            (edit.before, edit.latest) = (edit.before.with_view(scene.view().clone()), scene);
        }
        edit.before.clone()
    }

    fn change_scene(&self, shown: Option<String>, change: impl FnOnce(Change)) {
        self.is_changing_scene.set(true);
        change(if self.has_entry.replace(true) { Change::Amend } else { Change::Step });
        self.is_changing_scene.set(false);
        if let Some(edit) = self.edit.borrow_mut().as_mut() {
            (edit.latest, edit.shown) = (self.finder.app.scene(), shown);
        }
    }

    fn go_back(&self) {
        let (app, before) = (self.finder.app, self.before());
        if before != app.scene() {
            self.change_scene(None, |change| app.set(before, change));
        }
    }

    /// Reads the field, and shows beside it what is wrong. An empty step is no formula yet.
    fn check(&self) -> Option<Reading> {
        let typed = self.field.input.value();
        self.set_remarks("", "");
        if typed.trim().is_empty() && is_step(self.param) {
            return None;
        }
        let reading = read(&self.before(), self.param, &typed);
        match &reading {
            Ok(reading) if self.is_main() => self.set_remarks("", &remark_on(reading)),
            Ok(_) => {}
            Err(Refusal { message, column, .. }) => {
                self.set_remarks(message, "");
                column.iter().for_each(|column| point_at(&self.error_place, &typed, *column));
            }
        }
        let answers = reading.as_ref().err().map(|refusal| refusal.answers.clone());
        remark(&self.field.input, "", answers.unwrap_or_default());
        reading.ok()
    }

    fn set_remarks(&self, error: &str, remark: &str) {
        self.error_place.clear();
        self.field.set_error(error);
        self.remark.text(remark);
    }

    /// Makes a start that was typed the visitor's own. A start that a formula brings is only kept.
    fn kept(&self, Reading { scene, clean }: &Reading) -> Kept {
        self.finder
            .note_choice(self.param.key, Some(clean.text.clone()).filter(|text| !text.is_empty()));
        let kept = self.finder.kept(scene);
        Kept { start: kept.start || clean.start.is_some(), ..kept }
    }

    fn typed(&'static self) {
        let reading = self.check();
        let pause = if reading.is_some() { PAUSE_MS } else { PAUSE_AFTER_REFUSAL_MS };
        reading.inspect(|reading| self.sketch(reading));
        let turn = self.turns.next();
        let (sender, receiver) = oneshot::channel();
        self.pause.replace(Some(Timeout::new(pause, move || _ = sender.send(()))));
        self.finder.app.before_settling(async move {
            if receiver.await.is_ok() && !turn.is_over() {
                self.preview(turn).await;
            }
        });
    }

    /// Shows a step at once, with all that the last search found.
    fn sketch(&self, reading: &Reading) {
        let present = self.finder.app.scene();
        // Without c it is another plane, of which the present view tells nothing.
        if !is_step(self.param) || self.is_idle(reading) || reading.scene.has_c() != present.has_c()
        {
            return;
        }
        let found = [&keys::START, &keys::STOP, &keys::BAILOUT, &keys::COLOURING, &keys::INSIDE];
        let found = found.into_iter().filter(|param| present.has(param));
        let scene = reading.scene.with_pairs(found.map(|param| (param.key, present.text(param))));
        if let Ok(scene) = scene.map(|scene| scene.with_view(present.view().clone())) {
            self.change_scene(None, |change| self.finder.sketch(scene, change));
        }
    }

    async fn preview(&self, turn: Turn) {
        let Some(reading) = self.check().filter(|reading| !self.is_idle(reading)) else {
            return self.go_back();
        };
        let Some(found) = self.finder.search(&reading.scene, self.kept(&reading), &turn).await
        else {
            return;
        };
        // Such as a lone z: only the beginning of a formula.
        let formula = found.scene.plane().map(|plane| &plane.formula);
        if found.blank.is_some()
            && formula.is_some_and(|formula| !formula.has_c() && formula.degree.is_none())
        {
            return self.go_back();
        }
        let before = self.before();
        let view = (!self.finder.may_move(&before)).then(|| before.view().clone());
        let typed = Some(self.field.input.value());
        self.change_scene(typed, |change| self.finder.show(found, view, change));
    }

    fn drop_preview(&self) {
        self.turns.next();
        self.pause.take();
    }

    /// Ends the edit. A refused text stays in the field to be mended. Only Enter insists on a formula without z.
    fn finish(&self, insists: bool) {
        if self.edit.borrow().is_none() && self.field.input.value() == *self.seen.borrow() {
            return;
        }
        self.drop_preview();
        let Some(reading) = self.check().filter(|reading| insists || !self.is_idle(reading)) else {
            self.go_back();
            self.edit.take();
            if self.field.input.value().trim().is_empty() {
                self.field.input.set_value(&self.seen.borrow());
            }
            return;
        };
        let is_shown = self
            .edit
            .borrow()
            .as_ref()
            .is_some_and(|edit| edit.shown == Some(self.field.input.value()));
        if !is_shown {
            let (scene, kept) = (
                reading.scene.with_view(self.finder.app.scene().view().clone()),
                self.kept(&reading),
            );
            self.change_scene(None, |change| self.finder.set(scene, kept, change));
        }
        self.edit.take();
        self.field.input.set_value(&self.seen.borrow());
    }

    fn cancel(&self) {
        self.go_back();
        self.fill();
    }

    /// Ends any edit, and shows the scene's text.
    fn fill(&self) {
        let text = self.seen.borrow();
        self.drop_preview();
        self.edit.take();
        forget_reading(&self.field.input.set_value(&text));
        self.set_remarks(
            "",
            if self.is_main() && lacks_z(&self.finder.app.scene()) { t("without-z") } else { "" },
        );
    }

    fn follow(&self, scene: &Scene) {
        let text = scene.text(self.param);
        // A formula from elsewhere, as from Back, ends the edit.
        if self.seen.replace(text.clone()) != text && !self.is_changing_scene.get() {
            self.fill();
        }
    }
}

/// The field for a key that holds text in the formula language.
pub(super) fn formula_field(finder: &'static Finder, param: &'static Param, label: &str) -> Field {
    let field = Field::text(label, control_help(param.key));
    let (error_place, remark) =
        (el("p.error-place").attr("aria-hidden", "true"), el("p.remark.muted"));
    field.element.class("code", true).child(&error_place);
    let (seen, edit, has_entry, is_changing_scene, pause, turns) = Default::default();
    let editor = &*Box::leak(Box::new(Editor {
        finder,
        param,
        field: field.clone(),
        error_place,
        remark,
        seen,
        edit,
        has_entry,
        is_changing_scene,
        pause,
        turns,
    }));
    if editor.is_main() {
        field.element.child(&editor.remark.attr("aria-live", "polite"));
    }
    field.input.attr("name", param.key).on_value("input", move |_| editor.typed());
    field.input.on("blur", move |_: &Event| editor.finish(false));
    field.input.on("keydown", move |event: &KeyboardEvent| match event.key().as_str() {
        "Escape" => editor.cancel(),
        "Enter" => editor.finish(true),
        _ => {}
    });
    finder.app.watch(move |scene| editor.follow(scene));
    field
}

/// A field that is there while its key applies.
pub(super) fn labelled_field(finder: &'static Finder, param: &'static Param, example: &str) -> El {
    let field = formula_field(finder, param, control_name(param.key));
    field.input.attr(
        "placeholder",
        &if example.is_empty() { String::new() } else { t!("such-as", example = example) },
    );
    let element = field.element.clone();
    finder.app.watch(move |scene| drop(field.element.show((param.applies)(scene))));
    element
}

/// The field for the first step, whose label reads as the beginning of the formula.
pub(super) fn main_field(finder: &'static Finder) -> Field {
    let field = formula_field(finder, &keys::EXPR, "z →");
    field.input.attr("aria-label", t("formula")).attr("placeholder", "z^2 + c");
    let label = field.element.class("formula", true).find("label");
    finder.app.watch(move |scene| {
        let is_iterated = scene.plane().is_none_or(|plane| plane.builtin.scheme == Scheme::Iterate);
        label
            .as_ref()
            .inspect(|label| drop(label.text(if is_iterated { "z →" } else { "f(z)" })));
    });
    field
}
