//! The Formula section: the picker, the formula field, its parameters and the Julia switch.

use super::control::{bound_field, control, field_for};
use super::field::{select, switch};
use super::finding::Finder;
use super::formula_field::labelled_field;
use super::{Section, fold, hybrid, picker};
use crate::app::{App, Change, Watcher};
use crate::dom::{El, el};
use crate::words::t;
use fathom_formula::EXAMPLES;
use fathom_scene::{Kind, MAX_COORDINATE, Mode, Scene, Slider, View, keys};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The slider has room on both sides of the value that it begins with.
fn parameter_kind(value: f64) -> Kind {
    let reach = if value.abs() <= 2.0 { 2.0 } else { 2.0 * value.abs().ceil() };
    let slider = Some(Slider { min: -reach, max: reach, logarithmic: false });
    Kind::Number { min: -MAX_COORDINATE, max: MAX_COORDINATE, slider }
}

pub(super) fn install(finder: &'static Finder) {
    let app = finder.app;
    let more = fold(
        t("start-and-stop"),
        [
            labelled_field(finder, &keys::START, ""),
            labelled_field(finder, &keys::INIT, " w = 0"),
            stop(finder),
            labelled_field(finder, &keys::WHILE, " |z| < 2"),
        ],
    );
    let section = Section::new(app, t("formula"), 30, |scene| scene.mode() == Mode::Plane);
    let choices = el("div.row").children([picker::button(finder), examples(finder)]);
    section.body.children([
        choices,
        hybrid::editor(finder),
        control(app, &keys::POWER),
        parameters(app),
        finder.advice.element.clone(),
    ]);
    section.body.children(julia(finder)).child(&more);
    app.watch(move |scene| drop(more.show((keys::INIT.applies)(scene) || scene.has(&keys::WHILE))));
}

fn stop(finder: &'static Finder) -> El {
    let field = field_for(finder.app, &keys::STOP);
    field.input.on_value("change", move |stop| {
        finder.note_choice(keys::STOP.key, Some(stop));
        let scene = finder.app.scene();
        finder.set(scene.clone(), finder.kept(&scene), Change::Amend);
    });
    field.element
}

fn examples(finder: &'static Finder) -> El {
    let choices = EXAMPLES.iter().map(|(text, _)| (*text, *text));
    let list = select([("", t("examples"))].into_iter().chain(choices)).class("examples", true);
    list.attr("aria-label", t("examples.help")).attr("title", t("examples.help"));
    let chosen = list.clone();
    list.on_value("change", move |text| {
        chosen.set_value("");
        if let Some((text, rest)) = EXAMPLES.iter().find(|(example, _)| *example == text) {
            picker::choose(finder, &format!("f=custom&expr={text}&{rest}"));
        }
    })
}

/// A slider for each named parameter. It lasts while the formula has that name.
fn parameters(app: App) -> El {
    let list = el("div.group");
    let (element, sliders) = (list.clone(), RefCell::new(BTreeMap::<String, (El, Watcher)>::new()));
    app.watch(move |scene| {
        let parameters = scene.plane().map(|plane| plane.formula.parameters()).unwrap_or_default();
        let mut sliders = sliders.borrow_mut();
        for (_, (slider, _)) in
            sliders.extract_if(.., |name, _| !parameters.contains_key(name.as_str()))
        {
            slider.remove();
        }
        for (name, value) in parameters {
            sliders.entry(name.into()).or_insert_with(|| {
                let (key, own_name) =
                    (format!("{}{name}", keys::PARAMETER_PREFIX), name.to_owned());
                let read = move |scene: &Scene| {
                    Some(scene.plane()?.formula.parameters().get(own_name.as_str())?.to_string())
                };
                let (field, follow) = bound_field(
                    app,
                    &key,
                    name,
                    t("parameter-help"),
                    parameter_kind(value.to_f64()),
                    read,
                );
                list.child(&field.element);
                (field.element, app.watch_scoped(follow))
            });
        }
    });
    element
}

fn julia(finder: &'static Finder) -> [El; 2] {
    let app = finder.app;
    let left_at = Rc::new(Cell::new(None::<View>));
    let toggle = switch(t("julia-set"), t("julia-set.help"), move |on| {
        let scene = app.scene();
        let pane = app.pane();
        let c_of = |view: &View| scene.plane().map(|plane| plane.mapped(&pane.subject(view)));
        let c = c_of(scene.view()).filter(|_| on).map(|c| c.to_string()).unwrap_or_default();
        let Ok(other) = scene.with(keys::JULIA.key, &c).map(|other| other.at_home()) else {
            return;
        };
        let was = left_at.replace(Some(scene.view().clone()));
        // Back in the parameter plane, the view is the one that was left, unless c has changed
        // since.
        match was.filter(|view| !on && scene.julia() == c_of(view).as_ref()) {
            Some(view) => app.open(other.with_view(view)),
            None if other.has(&keys::EXPR) => finder.frame(other),
            None => app.open(pane.framed(&other)),
        }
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
