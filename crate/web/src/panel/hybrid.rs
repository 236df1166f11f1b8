//! The steps of a formula: one field, and for a hybrid a numbered field for each further step.

use super::finding::Finder;
use super::formula_field::{formula_field, main_field};
use super::reading::as_own;
use crate::app::Change;
use crate::dom::{El, el, icon_button};
use crate::words::{refusal, t};
use fathom_formula::Scheme;
use fathom_scene::{Scene, keys};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

/// Steps to add, of which the first that the hybrid lacks is taken.
const SUGGESTIONS: [&str; 4] = ["abs(z)^2 + c", "z^2 + c", "conj(z)^2 + c", "z^3 + c"];

fn steps(scene: &Scene) -> Vec<String> {
    keys::EXPRS.iter().map(|param| scene.text(param)).take_while(|text| !text.is_empty()).collect()
}

fn change(finder: &'static Finder, change: impl FnOnce(&mut Vec<String>)) {
    let mut texts = steps(&finder.app.scene());
    change(&mut texts);
    texts.resize(keys::EXPRS.len(), String::new());
    let pairs = keys::EXPRS.iter().map(|param| param.key).zip(texts);
    match as_own(&finder.app.scene()).and_then(|own| own.with_pairs(pairs)) {
        Ok(scene) => finder.set(scene.clone(), finder.kept(&scene), Change::Step),
        Err(error) => finder.app.error(&refusal(&error)),
    }
}

pub(super) fn editor(finder: &'static Finder) -> El {
    let app = finder.app;
    let mut fields = vec![main_field(finder)];
    for (at, param) in keys::EXPRS.iter().enumerate().skip(1) {
        let field = formula_field(finder, param, t("hybrid-then"));
        field.element.class("formula", true);
        field.input.attr("aria-label", &t!("hybrid-step", number = at + 1));
        let first = fields[0].input.clone();
        field.row.child(&icon_button("close", &t!("remove-step", number = at + 1), move || {
            change(finder, |texts| drop(texts.remove(at)));
            let _ = first.focus();
        }));
        fields.push(field);
    }
    let inputs: Vec<El> = fields.iter().map(|field| field.input.clone()).collect();
    let add = icon_button("plus", t("hybrid-add"), move || {
        change(finder, |texts| {
            let new = SUGGESTIONS.iter().find(|new| !texts.iter().any(|text| text == *new));
            texts.push(new.unwrap_or(&SUGGESTIONS[0]).to_string());
        });
        let input = &inputs[steps(&app.scene()).len().max(1) - 1];
        let _ = input.focus();
        input.unchecked_ref::<HtmlInputElement>().select();
    });
    fields[0].row.child(&add.attr("title", t("hybrid-add.help")));

    let list = el("div.group").children(fields.iter().map(|field| field.element.clone()));
    app.watch(move |scene| {
        let count = steps(scene).len();
        let is_iterated =
            scene.plane().is_some_and(|plane| plane.builtin.scheme == Scheme::Iterate);
        add.show(is_iterated).flag("disabled", count == keys::EXPRS.len());
        fields
            .iter()
            .enumerate()
            .skip(1)
            .for_each(|(at, field)| drop(field.element.show(at < count)));
    });
    list
}
