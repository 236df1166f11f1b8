//! The list of a solid's steps, to change, reorder, add to and take from.

use crate::app::{App, Change};
use crate::dom::{El, button, el, icon_button};
use crate::panel::{fold, read_typed, select, shown_number};
use crate::words::{named, refusal, t};
use fathom_scene::keys::solid::SHAPE;
use fathom_scene::typed::Shape;
use fathom_scene::{Operation, Problem, SceneError, ShapeStep, StepKind, When};
use std::cell::RefCell;

const FIRST_TYPED: &str = "typed(x = x + sin(3y) / 9)";
const UP_ICON: &str = "M6 14l6-6 6 6";

/// The texts in a step's fields.
fn texts_of(step: &ShapeStep) -> Vec<String> {
    let numbers = step.numbers.iter().map(|number| shown_number(&number.to_string()));
    numbers.chain(step.typed.iter().map(|(text, _)| text.clone())).collect()
}

/// Changes the list as text. A refusal is shown under it, and marks the field that caused it.
fn edit(app: App, error: &El, field: Option<&El>, change: &dyn Fn(&mut Vec<String>)) {
    let scene = app.scene();
    let Some(solid) = scene.solid() else { return };
    let mut steps: Vec<String> = solid.shape.steps().iter().map(ToString::to_string).collect();
    change(&mut steps);
    let problem = match steps.is_empty() {
        true => Some(Problem::NothingRepeats),
        false => app
            .edit(&[(SHAPE.key, &steps.join(";"))], Change::Step)
            .err()
            .map(|error| error.problem),
    };
    field.inspect(|field| drop(field.attr("aria-invalid", &problem.is_some().to_string())));
    error.text(
        &problem.map(|problem| refusal(SceneError::new(SHAPE.key, problem))).unwrap_or_default(),
    );
}

/// A step's line, and its fields.
fn line(app: App, error: &El, index: usize, kind: &'static StepKind) -> (El, Vec<El>) {
    let (row, number, name) = (el("div.step-numbers"), index + 1, named("step", kind.key));
    let mut fields = Vec::new();
    let input = || {
        el("input").attr("type", "text").attr("spellcheck", "false").attr("autocapitalize", "off")
    };
    for (label, ..) in kind.numbers {
        // An axis is its own label.
        let label = if label.len() == 1 { label } else { named("number", label) };
        let field = input();
        row.child(&el("label").children([
            el("span").text(label),
            field.attr(
                "aria-label",
                &t!("steps-number", label = label, number = number, name = name),
            ),
        ]));
        fields.push(field);
    }
    if kind.operation == Operation::Typed {
        let field = input();
        row.child(&field.attr("aria-label", &t!("steps-text", number = number, name = name)));
        fields.push(field);
    }
    for field in &fields {
        let (error, own, all) = (error.clone(), field.clone(), fields.clone());
        field.on_value("change", move |_| {
            let read = |field: &El| match kind.operation {
                Operation::Typed => Some(field.value()),
                _ => read_typed(field, Shape::Real),
            };
            let Some(values) = all.iter().map(read).collect::<Option<Vec<_>>>() else { return };
            edit(app, &error, Some(&own), &|steps| {
                steps[index] = format!("{}({})", kind.key, values.join(","))
            });
        });
    }
    let tool = |icon, label: &str, change: fn(&mut Vec<String>, usize)| {
        let error = error.clone();
        icon_button(icon, label, move || edit(app, &error, None, &|steps| change(steps, index)))
    };
    let head = el("div.step-head").children([
        el("span").text(name),
        tool(UP_ICON, &t!("steps-raise", number = number, name = name), |steps, index| {
            steps.swap(index - 1, index)
        })
        .show(index > 0),
        tool("close", &t!("steps-remove", number = number, name = name), |steps, index| {
            drop(steps.remove(index))
        }),
    ]);
    (el("li").class("repeats", kind.when == When::Level).children([head, row]), fields)
}

pub fn editor(app: App) -> El {
    let (list, error) = (el("ol.steps"), el("p.field-error").attr("aria-live", "polite"));
    let kinds = StepKind::ALL.iter().map(|kind| (kind.key, named("step", kind.key)));
    let adder =
        select([("", t("steps-add"))].into_iter().chain(kinds)).attr("aria-label", t("steps-new"));
    let (chosen, refusal) = (adder.clone(), error.clone());
    adder.on_value("change", move |key| {
        chosen.set_value("");
        let Some(kind) = StepKind::ALL.iter().find(|kind| kind.key == key) else { return };
        let scene = app.scene();
        let steps = scene.solid().map(|solid| solid.shape.steps()).unwrap_or_default();
        let place =
            steps.iter().rposition(|step| step.kind().when <= kind.when).map_or(0, |last| last + 1);
        let text = if kind.operation == Operation::Typed { FIRST_TYPED } else { kind.key };
        edit(app, &refusal, None, &|steps| steps.insert(place, text.into()));
    });
    let undo = button(t("steps-undo"), move || drop(app.edit(&[(SHAPE.key, "")], Change::Step)));
    let about = el("p.muted").text(t("steps-about"));
    let content = fold(t("key-shape"), [about, list.clone(), error.clone(), adder, undo.clone()]);

    let shown: RefCell<(Vec<ShapeStep>, Vec<El>)> = RefCell::default();
    app.watch(move |scene| {
        let Some(steps) = scene.solid().map(|solid| solid.shape.steps()) else { return };
        undo.show(scene.has(&SHAPE));
        // Taking a field away makes it report a change, which comes back here.
        let Ok(mut shown) = shown.try_borrow_mut() else { return };
        if shown.0 == steps {
            return;
        }
        let operation = |step: &ShapeStep| step.operation;
        if !shown.0.iter().map(operation).eq(steps.iter().map(operation)) {
            let lines =
                steps.iter().enumerate().map(|(index, step)| line(app, &error, index, step.kind()));
            let (lines, fields): (Vec<El>, Vec<Vec<El>>) = lines.unzip();
            list.clear().children(lines);
            shown.1 = fields.concat();
        }
        for (field, text) in shown.1.iter().zip(steps.iter().flat_map(texts_of)) {
            field.set_value(&text).attr("aria-invalid", "false");
        }
        error.text("");
        shown.0 = steps.to_vec();
    });
    content
}
