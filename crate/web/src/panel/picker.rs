//! The formula picker, whose thumbnails are drawn when it is first opened.

use super::finding::Finder;
use crate::app::{App, Dialog};
use crate::dom::{El, el, icon};
use crate::thumbnail::{THUMBNAIL, draw_thumbnail};
use crate::words::{named, refusal, t};
use fathom_formula::{Builtin, CATALOGUE};
use fathom_scene::{Scene, keys};
use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;

/// Enough for a thumbnail of a home view, and it saves the search for a limit.
const THUMBNAIL_ITERATIONS: u32 = 60;

struct Choice {
    name: &'static str,
    link: String,
    card: El,
    canvas: El,
    is_painted: Cell<bool>,
}

/// Opens a formula's link, in the palette that the visitor has chosen.
pub(super) fn choose(finder: &Finder, link: &str) {
    let app = finder.app;
    let mut kept = app.scene().pairs();
    kept.retain(|(key, _)| [keys::PALETTE.key, "mode", "present"].contains(&key.as_str()));
    match Scene::from_link(link).and_then(|scene| scene.with_pairs(kept)) {
        Ok(scene) => finder.open(scene),
        Err(error) => app.error(&refusal(&error)),
    }
}

fn link_of(builtin: &Builtin) -> String {
    format!("f={}&{}", builtin.key, builtin.presentation)
}

fn build(finder: &'static Finder) -> (Dialog, Rc<[Choice]>) {
    let dialog = Dialog::new(t("formulas"));
    let choice = |builtin: &'static Builtin| {
        let (link, canvas, closing) = (link_of(builtin), el("canvas.picture"), dialog.clone());
        let text = [&[builtin.text], builtin.then].concat().join(", ");
        let text = text.replace("{d}", &builtin.power.to_string());
        let card = el("button.card").attr("type", "button").attr("title", &text);
        card.children([
            canvas.clone(),
            el("strong").text(named("named", builtin.key)),
            el("code").text(&text),
        ])
        .on_click(move || {
            closing.close();
            choose(finder, &link_of(builtin));
        });
        Choice {
            name: named("named", builtin.key),
            link,
            card,
            canvas,
            is_painted: Cell::new(false),
        }
    };
    let choices: Rc<[Choice]> = CATALOGUE.iter().map(choice).collect();
    dialog.element.class("wide", true);
    dialog
        .body
        .child(&el("div.cards.small").children(choices.iter().map(|choice| choice.card.clone())));
    (dialog, choices)
}

async fn paint_while_open(app: App, dialog: Dialog, choices: Rc<[Choice]>) {
    for choice in choices.iter() {
        if !dialog.is_open() || choice.is_painted.replace(true) {
            continue;
        }
        let Ok(scene) = Scene::from_link(&format!("iter={THUMBNAIL_ITERATIONS}&{}", choice.link))
        else {
            continue;
        };
        if let Err(error) = draw_thumbnail(app, &scene, THUMBNAIL, &choice.canvas).await {
            app.log(&t!("no-thumbnail", name = choice.name, cause = error));
        }
    }
}

pub(super) fn button(finder: &'static Finder) -> El {
    let app = finder.app;
    let (name, built) = (el("strong"), OnceCell::new());
    let button = el("button.button.picker").attr("type", "button").attr("aria-haspopup", "dialog");
    button.attr("title", t("choose-formula"));
    button.children([icon("grid"), name.clone()]);
    app.watch(move |scene| {
        _ = scene.plane().map(|plane| name.text(named("named", plane.builtin.key)))
    });
    button.on_click(move || {
        let (dialog, choices) = built.get_or_init(|| build(finder));
        let current = app.scene().plane().map(|plane| named("named", plane.builtin.key));
        for choice in choices.iter() {
            choice
                .card
                .attr("aria-current", if Some(choice.name) == current { "true" } else { "false" });
        }
        dialog.open();
        spawn_local(paint_while_open(app, dialog.clone(), choices.clone()));
    })
}
