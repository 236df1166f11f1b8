//! Worksheets and handouts. Their scripts, in `www/later`, load when they are first needed.

use super::presenting::without_lesson;
use super::sharing::{Code, LONGEST_COARSE};
use super::{Room, goals, texts};
use crate::app::{Action, Dialog};
use crate::dom::{listen, matches_media, typed_key};
use crate::later::Part;
use crate::words::t;
use fathom_scene::Scene;
use fathom_scene::keys::classroom::{self as keys, is_classroom};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::{Array, Promise};
use std::cell::{Cell, OnceCell, RefCell};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;
use web_sys::KeyboardEvent;

pub(super) const PRINTER: &str = "M7 9V4h10v5M7 16H4V9h16v7h-3M7 13.5h10V20H7z";
const WORKSHEET: Part = Part("later/worksheet.js");
const HANDOUT: Part = Part("later/handout.js");
/// A browser's own Print cannot wait for figures, so they are drawn once a lesson has been open this
/// long.
const PREPARE_AFTER_MS: u32 = 2500;

thread_local!(static DRAW: OnceCell<JsValue> = const { OnceCell::new() });

fn lesson_key(scene: &Scene) -> String {
    if is_classroom(scene) { scene.text(&keys::LESSON) } else { String::new() }
}

/// Calls a script's default export with the function that draws, and then with these values.
fn run(room: Room, part: Part<'static>, values: Array, is_asked_for: bool) {
    values.unshift(&DRAW.with(|draw| {
        let make = || {
            let room = room.off_screen();
            let draw =
                move |sheet| future_to_promise(async move { Ok(room.draw_sheet(sheet).await?) });
            Closure::<dyn Fn(JsValue) -> Promise>::new(draw).into_js_value()
        };
        draw.get_or_init(make).clone()
    }));
    room.run(part, values, is_asked_for);
}

/// Gives the script the open lesson, or none, and a `Task` of `handout.js`.
fn hand_out(room: Room, task: &str) {
    let (app, steps) = (room.app(), Array::new());
    let key = lesson_key(&app.scene());
    let lesson = texts::at_hand(&key).unwrap_or_default();
    for (index, step) in lesson.steps.iter().enumerate() {
        let Some(scene) = lesson.scene_at(&key, index, &Scene::default()) else { continue };
        let (code, view) = (Code::new(), without_lesson(&scene));
        let whole = app.address_of(&scene);
        code.show(&if whole.len() > LONGEST_COARSE { app.address_of(&view) } else { whole });
        let goal = step.goal.map(goals::statement).unwrap_or_default();
        let row = Array::of1(&code.canvas);
        for text in [&view.link(), &step.heading, &step.text, &step.task, &goal] {
            row.push(&text.into());
        }
        steps.push(&row);
    }
    run(room, HANDOUT, Array::of3(&lesson.title.into(), &steps, &task.into()), task == "print");
}

pub(super) fn print_lesson(room: Room) {
    hand_out(room, "print");
}

pub(super) fn install(room: Room) {
    let (app, dialog) = (room.app(), OnceCell::new());
    app.on_action(Action::Worksheet, move || {
        let (dialog, scene) = (dialog.get_or_init(|| Dialog::new(t("worksheet"))), app.scene());
        let scene =
            if is_classroom(&scene) { without_lesson(&scene) } else { app.pane().centred_scene() };
        dialog.open();
        run(room, WORKSHEET, Array::of2(&dialog.body, &scene.link().into()), true);
    });
    listen(&window(), "keydown", move |event: &KeyboardEvent| {
        let is_print = (event.ctrl_key() || event.meta_key()) && typed_key(event) == "p";
        if is_print && !lesson_key(&app.scene()).is_empty() {
            event.prevent_default();
            print_lesson(room);
        }
    });
    let (known, timer) = (RefCell::new(String::new()), Cell::new(None));
    app.watch(move |scene| {
        let key = lesson_key(scene);
        if texts::is_missing(&key) || known.replace(key.clone()) == key {
            return;
        }
        timer.take();
        if DRAW.with(|draw| draw.get().is_some()) {
            run(room, HANDOUT, Array::new(), false);
        }
        if !key.is_empty() {
            let prepare = move || {
                // A student's phone is spared the figures until it prints, and so is a page that
                // would draw them on its own thread.
                let waits =
                    matches_media("(pointer: coarse)") || fathom_engine::pool::threads() == 0;
                hand_out(room, if waits { "lay-out" } else { "draw" });
            };
            timer.set(Some(Timeout::new(PREPARE_AFTER_MS, prepare)));
        }
    });
}
