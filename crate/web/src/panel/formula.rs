//! The Formula section: the picker, the formula field, its parameters and the Julia switch.

use super::control::{bound_field, control, field_for};
use super::field::{Field, select, switch};
use super::{Section, fold, picker};
use crate::app::{App, Change};
use crate::dom::{El, el};
use fathom_core::formula::{EXAMPLES, Stop};
use fathom_core::scene::{Kind, MAX_COORDINATE, Mode, Scene, SceneError, Slider, View, keys};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

const PARAMETER: Kind = Kind::Number {
    min: -MAX_COORDINATE,
    max: MAX_COORDINATE,
    slider: Some(Slider { min: -2.0, max: 2.0, logarithmic: false }),
};
/// How much of a formula is repeated on each side of an error.
const CONTEXT_CHARACTERS: usize = 14;

pub(super) fn install(app: App) {
    let more = fold("Start and stop", [control(app, &keys::START), control(app, &keys::STOP)]);
    let section = Section::new(app, "Formula", 30, |scene| scene.mode() == Mode::Plane);
    let choices = el("div.row").children([picker::button(app), examples(app)]);
    section.body.children([choices, formula_field(app), control(app, &keys::POWER), parameters(app)]);
    section.body.children(julia(app)).child(&more);
    app.watch(move |scene| drop(more.show((keys::START.applies)(scene) || (keys::STOP.applies)(scene))));
}

/// Typing over a built-in formula makes it one's own, with the same start, stop and parameters.
fn with_formula(scene: &Scene, text: &str) -> Result<Scene, SceneError> {
    let builtin = scene.builtin();
    if builtin.typed {
        return scene.with(keys::EXPR.key, text);
    }
    let stop = if builtin.stop == Stop::Either { "either" } else { "" };
    let own = [("f", "custom"), ("expr", text), ("start", builtin.start), ("stop", stop), ("power", "")];
    let parameters = scene.formula().parameters().into_iter();
    let parameters = parameters.map(|(name, value)| (format!("{}{name}", keys::PARAMETER_PREFIX), value.to_string()));
    scene.with_pairs(own.map(|(key, value)| (key.to_owned(), value.to_owned())).into_iter().chain(parameters))
}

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

fn formula_field(app: App) -> El {
    let field = Field::text("z →", keys::EXPR.help);
    let place = el("p.error-place").attr("aria-hidden", "true");
    field.input.attr("name", keys::EXPR.key).attr("aria-label", "Formula").attr("placeholder", "z^2 + c");
    field.element.class("formula", true).child(&place);

    let (typed, typed_place) = (field.clone(), place.clone());
    field.input.on_value("input", move |text| {
        typed_place.clear();
        if text.trim().is_empty() {
            return typed.set_error("");
        }
        match with_formula(&app.scene(), &text) {
            Ok(scene) => {
                typed.set_error("");
                app.set(scene, Change::Gesture);
            }
            Err(error) => {
                typed.set_error(&error.to_string());
                error.column.into_iter().for_each(|column| point_at(&typed_place, &text, column));
            }
        }
    });

    let (element, shown) = (field.element.clone(), RefCell::new(String::new()));
    app.watch(move |scene| {
        let seeks_roots = scene.builtin().method != fathom_core::formula::Method::Iterate;
        field.element.find("label").inspect(|label| drop(label.text(if seeks_roots { "f(z)" } else { "z →" })));
        let text = scene.text(&keys::EXPR);
        if shown.replace(text.clone()) != text {
            field.input.set_value(&text);
            field.set_error("");
            place.clear();
        }
    });
    element
}

fn examples(app: App) -> El {
    let choices = EXAMPLES.iter().map(|(text, _)| (*text, *text));
    let list = select([("", "Examples")].into_iter().chain(choices)).class("examples", true);
    list.attr("aria-label", "Example formulas").attr("title", "Example formulas");
    let chosen = list.clone();
    list.on_value("change", move |text| {
        chosen.set_value("");
        if let Some((text, rest)) = EXAMPLES.iter().find(|(example, _)| *example == text) {
            picker::choose(app, &format!("f=custom&expr={text}&{rest}"));
        }
    })
}

/// A slider for each named parameter. Each is made when its name first appears.
fn parameters(app: App) -> El {
    let list = el("div.group");
    let (element, known) = (list.clone(), RefCell::new(Vec::<String>::new()));
    app.watch(move |scene| {
        for name in scene.formula().parameters().into_keys() {
            if known.borrow().iter().any(|known| known == name) {
                continue;
            }
            known.borrow_mut().push(name.into());
            let (key, own_name) = (format!("{}{name}", keys::PARAMETER_PREFIX), name.to_owned());
            let read = move |scene: &Scene| Some(scene.formula().parameters().get(own_name.as_str())?.to_string());
            list.child(&bound_field(app, &key, name, "A parameter of the formula.", PARAMETER, read).element);
        }
    });
    element
}

fn julia(app: App) -> [El; 2] {
    let left_at = Rc::new(Cell::new(None::<View>));
    let toggle = switch("Julia set", "Draw the Julia set of the c at the centre of the picture.", move |on| {
        let scene = app.scene();
        let c = if on { scene.view().centre.to_string() } else { String::new() };
        let Ok(other) = scene.with(keys::JULIA.key, &c).map(|other| other.at_home()) else { return };
        let was = left_at.replace(Some(scene.view().clone()));
        // Back in the parameter plane, the view is the one that was left, unless c has changed since.
        app.open(match was.filter(|view| scene.julia() == Some(&view.centre)) {
            Some(view) => other.with_view(view),
            None => other,
        });
    });
    let c = field_for(app, &keys::JULIA);
    c.element.find("label").inspect(|label| drop(label.text("c")));
    let elements = [toggle.element.clone(), el("div.group").child(&c.element)];
    let c_group = elements[1].clone();
    app.watch(move |scene| {
        toggle.element.show((keys::JULIA.applies)(scene));
        toggle.input.set_checked(scene.julia().is_some());
        c_group.show(scene.julia().is_some());
    });
    elements
}
