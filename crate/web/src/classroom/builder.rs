//! The page's side of the lesson builder, which is `www/later/builder.js`.

use super::{Room, goals, lessons};
use crate::app::App;
use crate::dom::{El, by_id};
use crate::later::Part;
use crate::panel::{Section, read_typed};
use fathom_dynamics::is_checkable;
use fathom_scene::keys::classroom::{PRESENT, is_classroom};
use fathom_scene::typed::Shape;
use fathom_scene::{Aim, Lesson, Scene, Step};
use js_sys::Array;
use wasm_bindgen::prelude::*;

const BUILDER: Part = Part { path: "later/builder.js", title: "The lesson builder" };
const NO_WAY: &str = "this formula has no way to check it";
const ALREADY_MET: &str =
    "this view meets the goal already, so move to where students should start";

/// Opens the panel at the builder.
pub(super) fn reveal(app: App) {
    app.show_panel(true);
    let section = by_id("lesson-builder").flag("open", true);
    section.scroll_into_view();
    section.find("input").map(|title| title.focus());
}

/// The requests that the script's `Ask` lists.
fn answer(room: Room, request: &str, value: &JsValue) -> Result<String, String> {
    let (app, text) = (room.app(), value.as_string().unwrap_or_default());
    let scene = app.scene();
    match request {
        "read" => return Ok(text.parse::<Lesson>().map_err(|it| it.to_string())?.to_string()),
        "view" => return Ok(Step::scene_of(&scene).link()),
        "aims" => {
            return Ok(Aim::ALL
                .map(|(aim, name)| [name, goals::sentence(aim)].join("|"))
                .join("\n"));
        }
        "number" => {
            let input = El::within(value.unchecked_ref(), "input");
            return input
                .and_then(|input| read_typed(&input, Shape::Whole))
                .ok_or_else(String::new);
        }
        "check" => match text.parse() {
            Ok(goal) if !is_checkable(goal, &scene) => return Err(NO_WAY.into()),
            Ok(goal) if room.meets(goal, &scene) => return Err(ALREADY_MET.into()),
            Ok(_) => {}
            Err(problem) => return Err(problem.to_string()),
        },
        "play" => lessons::open(app, &text, 0),
        "copy" => {
            let lesson = Scene::from_pairs([("mode", "classroom"), ("lesson", &text)]);
            app.copy("Lesson link", &app.address_of(&lesson.map_err(|it| it.to_string())?));
        }
        _ => {
            let link = format!("{text}&mode=classroom&present={}", scene.text(&PRESENT));
            app.open(Scene::from_link(&link).map_err(|it| it.to_string())?);
        }
    }
    Ok(String::new())
}

pub(super) fn install(room: Room) {
    let section = Section::new(room.app(), "Build a lesson", 18, is_classroom).folded();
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
