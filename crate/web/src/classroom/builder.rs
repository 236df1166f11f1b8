//! The page's side of the lesson builder, which is `www/later/builder.js`.

use super::{Room, goals, lessons};
use crate::app::App;
use crate::dom::{El, by_id};
use crate::later::Part;
use crate::panel::{Section, read_typed};
use crate::words::t;
use fathom_dynamics::is_checkable;
use fathom_message::{Message, message};
use fathom_scene::keys::classroom::{PRESENT, is_classroom};
use fathom_scene::typed::Shape;
use fathom_scene::{Aim, Lesson, Problem, Scene, Step};
use js_sys::Array;
use wasm_bindgen::prelude::*;

const BUILDER: Part = Part("later/builder.js");

/// Opens the panel at the builder.
pub(super) fn reveal(app: App) {
    app.show_panel(true);
    let section = by_id("lesson-builder").flag("open", true);
    section.scroll_into_view();
    section.find("input").map(|title| title.focus());
}

/// The requests that the script's `Ask` lists.
fn answer(room: Room, request: &str, value: &JsValue) -> Result<String, Message> {
    let (app, text) = (room.app(), value.as_string().unwrap_or_default());
    let scene = app.scene();
    match request {
        "read" => return Ok(text.parse::<Lesson>()?.to_string()),
        "view" => return Ok(Step::scene_of(&scene).link()),
        "aims" => {
            let line = |(aim, name): (Aim, _)| {
                format!("{name}|{}|{}", aim.has_number(), goals::wording(aim, "N"))
            };
            return Ok(Aim::ALL.map(line).join("\n"));
        }
        "number" => {
            let input = El::within(value.unchecked_ref(), "input");
            return input
                .and_then(|input| read_typed(&input, Shape::Whole))
                .ok_or_else(|| message!("which-number"));
        }
        "check" => match text.parse() {
            Ok(goal) if !is_checkable(goal, &scene) => return Err(message!("builder-no-way")),
            Ok(goal) if room.meets(goal, &scene) => return Err(message!("builder-already-met")),
            Ok(_) => {}
            Err(problem) => return Err(Problem::into(problem)),
        },
        "play" => lessons::open(app, &text, 0),
        "copy" => {
            let lesson = Scene::from_pairs([("mode", "classroom"), ("lesson", &text)]);
            app.copy(t("lesson-copied"), &app.address_of(&lesson?));
        }
        _ => {
            let link = format!("{text}&mode=classroom&present={}", scene.text(&PRESENT));
            app.open(Scene::from_link(&link)?);
        }
    }
    Ok(String::new())
}

pub(super) fn install(room: Room) {
    let section = Section::new(room.app(), t("section-builder"), 18, is_classroom).folded();
    let ask = move |request: String, value: JsValue| {
        answer(room, &request, &value).map_err(JsValue::from)
    };
    let ask =
        Closure::<dyn Fn(String, JsValue) -> Result<String, JsValue>>::new(ask).into_js_value();
    let own = section.clone();
    section.element.attr("id", "lesson-builder");
    section.on_toggle(move || {
        if own.is_open() {
            room.run(BUILDER, Array::of2(&ask, &own.body), true);
        }
    });
}
