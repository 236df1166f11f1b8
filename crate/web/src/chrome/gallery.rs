//! The gallery of places, which loads when it is first opened.

use crate::app::{Action, App, Dialog, Slot};
use crate::dom::{El, button_with_icon, el};
use crate::later::Part;
use crate::words::{caption, named, t};
use fathom_scene::Scene;
use serde::Deserialize;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;

const FOLDER: &str = "gallery";

#[derive(Deserialize)]
struct Entry {
    link: String,
    /// A file in the gallery's folder. Its stem is the place's name in the catalogue.
    image: String,
}

async fn entries() -> Option<Vec<Entry>> {
    let text = Part(&format!("{FOLDER}/index.json")).text().await.ok()?;
    serde_wasm_bindgen::from_value(js_sys::JSON::parse(&text).ok()?).ok()
}

fn card(app: App, dialog: &Dialog, entry: &Entry) -> Option<El> {
    let title = named("place", entry.image.split('.').next()?);
    let scene = Scene::from_link(&entry.link)
        .inspect_err(|error| app.log(&t!("keyed", key = title, problem = error)))
        .ok()?;
    let picture = el("img.picture").attr("alt", "").attr("loading", "lazy");
    picture.attr("src", &format!("{FOLDER}/{}", entry.image));
    let card = el("button.card").attr("type", "button");
    let dialog = dialog.clone();
    Some(
        card.children([picture, el("strong").text(title), el("span").text(&caption(&scene))])
            .on_click(move || {
                dialog.close();
                app.go_to(app.pane().framed(&scene));
            }),
    )
}

pub(super) fn install(app: App) {
    let (dialog, cards, note) =
        (Dialog::new(t("gallery")), el("div.cards"), el("p.muted").attr("role", "status"));
    let closing = dialog.clone();
    // A phone's bar has no room for Open.
    let open = button_with_icon("open", t("gallery-open"), move || {
        closing.close();
        app.act(Action::Open);
    });
    dialog.element.class("wide", true);
    dialog.body.children([
        app.slot(Slot::GalleryButtons).show(true).child(&open.class("narrow-only", true)),
        app.slot(Slot::Gallery).show(true),
        note.clone(),
        cards.clone(),
        app.slot(Slot::GalleryEnd).show(true),
    ]);

    let is_loaded = Rc::new(Cell::new(false));
    app.on_action(Action::Gallery, move || {
        dialog.open();
        if is_loaded.replace(true) {
            return;
        }
        let (dialog, cards, note, is_loaded) =
            (dialog.clone(), cards.clone(), note.clear(), is_loaded.clone());
        spawn_local(async move {
            match entries().await {
                Some(entries) => drop(
                    cards.children(entries.iter().filter_map(|entry| card(app, &dialog, entry))),
                ),
                None => {
                    note.text(t("gallery-not-loaded"));
                    is_loaded.set(false);
                }
            }
        });
    });
}
