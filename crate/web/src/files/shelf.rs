//! The visitor's own bookmarks and palettes, in the gallery.

use super::browser::{self, file_picker};
use crate::words::{caption, refusal, say, sentence, t};
use fathom_message::Message;

use super::preview;
use super::store::{self, BOOKMARKS, Item, PALETTES};
use crate::app::{Action, App, Change, Slot};
use crate::dom::{El, button, button_with_icon, el, icon_button, listen};
use crate::thumbnail::{THUMBNAIL, draw_thumbnail};
use fathom_formats::{Bookmark, Library, SavedPalette};
use fathom_scene::colour::Palette;
use fathom_scene::{Scene, keys};
use gloo::utils::window;
use std::collections::HashSet;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlCanvasElement, HtmlDialogElement, StorageEvent};

const THUMBNAIL_QUALITY: f64 = 0.75;

#[derive(Clone)]
pub struct Shelf {
    app: App,
    element: El,
    note: El,
    bookmarks: El,
    palettes: El,
    /// Offers the last deleted item back.
    undo: El,
}

fn items(prefix: &str) -> Result<Vec<Item>, String> {
    Ok(store::keys(prefix)?.iter().filter_map(|key| store::get(key)).collect())
}

impl Shelf {
    pub fn install(app: App) -> Shelf {
        let [bookmarks, palettes] = [(); 2].map(|()| el("div.cards.small"));
        let (element, note, undo) = (el("section.shelf"), el("p.muted"), el("div.row").show(false));
        let shelf = Shelf { app, element, note, bookmarks, palettes, undo };
        let picking = shelf.clone();
        let picker =
            file_picker(move |files| files.into_iter().for_each(|file| picking.import(file)));
        let bookmark =
            || button_with_icon("bookmark", t("bookmark"), shelf.action(Shelf::add_bookmark));
        let buttons = el("div.row.wrapping").child(&picker).children([
            button(t("shelf-import"), move || picker.click())
                .attr("aria-label", t("shelf-import.label")),
            button(t("shelf-export"), shelf.action(Shelf::export))
                .attr("aria-label", t("shelf-export.label")),
        ]);
        app.slot(Slot::GalleryButtons).child(&bookmark());
        app.slot(Slot::GalleryEnd).child(&shelf.element);
        shelf.element.children([
            el("div.shelf-header").children([el("h3").text(t("shelf")), buttons]),
            shelf.note.clone(),
            shelf.undo.attr("role", "status"),
            shelf.bookmarks.clone(),
            shelf.palettes.clone(),
        ]);
        app.slot(Slot::Share).child(&el("div.row").child(&bookmark()));
        app.slot(Slot::GradientButtons)
            .child(&button(t("save-palette"), shelf.action(Shelf::add_palette)));

        let (opened, changed) = (shelf.clone(), shelf.clone());
        app.on_action(Action::Gallery, move || opened.list());
        listen(&window(), "storage", move |event: &StorageEvent| {
            if event.key().is_none_or(|key| key.starts_with(BOOKMARKS) || key.starts_with(PALETTES))
            {
                changed.refresh();
            }
        });
        shelf.refresh();
        shelf
    }

    /// A listener that reports its failure.
    fn action<F: Fn(&Shelf) -> Result<(), String>>(&self, act: F) -> impl Fn() + use<F> {
        let shelf = self.clone();
        move || shelf.report(act(&shelf))
    }

    fn report(&self, outcome: Result<(), String>) {
        outcome.unwrap_or_else(|cause| self.app.error(&cause));
    }

    fn dialog(&self) -> Option<HtmlDialogElement> {
        self.note.closest("dialog[open]").ok().flatten().map(JsCast::unchecked_into)
    }

    fn update_swatches(&self) {
        let named = |item| match item {
            Item::Palette(saved) => Some((saved.name, saved.colours.parse::<Palette>().ok()?)),
            Item::Bookmark(_) => None,
        };
        self.app.set_own_palettes(
            &items(PALETTES).into_iter().flatten().filter_map(named).collect::<Vec<_>>(),
        );
    }

    fn refresh(&self) {
        self.update_swatches();
        if self.dialog().is_some() {
            self.list();
        }
    }

    fn list(&self) {
        self.undo.show(false);
        let (mut count, mut unreadable, mut blocked) = (0, 0, None);
        for (prefix, cards) in [(BOOKMARKS, &self.bookmarks), (PALETTES, &self.palettes)] {
            let keys = store::keys(prefix).unwrap_or_else(|cause| {
                blocked = Some(cause);
                Vec::new()
            });
            cards.clear().children(
                keys.iter().rev().filter_map(|key| Some(self.card(key, store::get(key)?))),
            );
            cards.show(cards.has_child_nodes());
            count += keys.len();
            unreadable += keys.len() - cards.child_element_count() as usize;
        }
        // An empty shelf leaves the top to the places. It stays there after a deletion, with its
        // Undo.
        let top = self.app.slot(Slot::Gallery);
        if count > 0 && !top.has_child_nodes() {
            top.children([self.element.clone(), el("h3").text(t("places"))]);
        }
        self.note.text(&blocked.unwrap_or_else(|| match (count, unreadable) {
            (0, _) => t("shelf-empty").into(),
            (_, 0) => String::new(),
            _ => t!("shelf-unreadable", count = unreadable),
        }));
    }

    fn card(&self, key: &str, item: Item) -> El {
        let [name, value] = item.identity().map(String::from);
        let (picture, open) =
            (el("img.picture").attr("alt", "").attr("data-key", key), el("button.card"));
        open.attr("type", "button").attr("aria-label", &t!("item-open", name = &name));
        match &item {
            Item::Bookmark(bookmark) => {
                bookmark
                    .thumbnail
                    .as_ref()
                    .inspect(|thumbnail| drop(picture.attr("src", thumbnail)));
                open.child(&picture).on_click(self.action(move |shelf| shelf.visit(&value)));
            }
            Item::Palette(_) => {
                let strip = el("div.picture.palette");
                value.parse().iter().for_each(|palette| preview::show_palette(&strip, palette));
                open.child(&strip);
                open.on_click(self.action(move |shelf| shelf.recolour(&value)));
            }
        }

        let field = el("input")
            .attr("type", "text")
            .attr("dir", "auto")
            .attr("aria-label", t("item-name"))
            .attr("title", t("item-rename"));
        let (shelf, renamed, opener) = (self.clone(), key.to_owned(), open.clone());
        field.set_value(&name).on_value("change", move |name| {
            opener.attr("aria-label", &t!("item-open", name = &name));
            shelf.report(store::update(&renamed, |item| item.rename(name)));
            shelf.update_swatches();
        });
        let deleted = key.to_owned();
        let delete = icon_button(
            "trash",
            &t!("item-delete", name = &name),
            self.action(move |shelf| shelf.delete(&deleted)),
        );
        el("div.kept").children([open, el("div.row").children([field, delete])])
    }

    fn visit(&self, link: &str) -> Result<(), String> {
        let opened = Scene::open(link).map_err(|error| t!("bookmark-refused", cause = error))?;
        self.dialog().inspect(|dialog| dialog.close());
        opened.warnings.iter().for_each(|warning| self.app.warn(&say(warning)));
        self.app.go_to(opened.scene);
        Ok(())
    }

    fn recolour(&self, colours: &str) -> Result<(), String> {
        self.dialog().inspect(|dialog| dialog.close());
        self.app.edit(&[(keys::PALETTE.key, colours)], Change::Step).map_err(refusal)
    }

    fn delete(&self, key: &str) -> Result<(), String> {
        let (key, item) = (key.to_owned(), store::get(key));
        store::remove(&key)?;
        self.refresh();
        let Some(item) = item else { return Ok(()) };
        let said = el("span.muted").text(&t!("item-deleted", name = item.identity()[0]));
        let undo = button(
            t("undo"),
            self.action(move |shelf| store::put(&key, &item).map(|()| shelf.refresh())),
        );
        self.undo.clear().children([said, undo.clone()]).show(true);
        let _ = undo.focus();
        Ok(())
    }

    /// The bookmark is safe at once. Its picture follows, however long the scene takes to draw.
    fn add_bookmark(&self) -> Result<(), String> {
        let (shelf, scene) = (self.clone(), self.app.scene());
        let bookmark = Bookmark { name: caption(&scene), link: scene.link(), thumbnail: None };
        let key = store::add(&Item::Bookmark(bookmark))?;
        self.refresh();
        self.app.toast(if self.dialog().is_some() {
            t("bookmarked")
        } else {
            t("bookmarked-elsewhere")
        });
        let pictured = self.app.pane().scene();
        spawn_local(async move { shelf.report(shelf.add_thumbnail(&key, &pictured).await) });
        Ok(())
    }

    async fn add_thumbnail(&self, key: &str, scene: &Scene) -> Result<(), String> {
        let canvas = el("canvas");
        draw_thumbnail(self.app, scene, THUMBNAIL, &canvas).await.map_err(sentence)?;
        let canvas: &HtmlCanvasElement = canvas.unchecked_ref();
        let url = canvas
            .to_data_url_with_type_and_encoder_options("image/jpeg", &THUMBNAIL_QUALITY.into());
        let url = url.map_err(Message::from_js).map_err(sentence)?;
        self.bookmarks
            .find(&format!("[data-key='{key}']"))
            .inspect(|picture| drop(picture.attr("src", &url)));
        store::update(key, |item| {
            if let Item::Bookmark(bookmark) = item {
                bookmark.thumbnail = Some(url);
            }
        })
    }

    fn add_palette(&self) -> Result<(), String> {
        let (saved, colours) = (items(PALETTES)?, self.app.scene().text(&keys::PALETTE));
        let name = match saved.iter().map(Item::identity).find(|[_, known]| *known == colours) {
            Some([name, _]) => name.into(),
            None => {
                let name = t!("my-palette", number = saved.len() + 1);
                store::add(&Item::Palette(SavedPalette { name: name.clone(), colours }))?;
                name
            }
        };
        self.refresh();
        self.app.toast(&t!("saved-palette", name = name));
        Ok(())
    }

    fn export(&self) -> Result<(), String> {
        let library = Item::library_of([items(BOOKMARKS)?, items(PALETTES)?].concat());
        if library == Library::default() {
            self.app.toast(t("shelf-nothing"));
        } else {
            browser::download(
                &browser::blob_of(library.to_json().as_bytes(), "application/json"),
                "fathom-library.json",
            );
        }
        Ok(())
    }

    fn import(&self, file: File) {
        let shelf = self.clone();
        spawn_local(async move {
            let read = |bytes: Vec<u8>| Library::read(&bytes).map_err(Message::from);
            match browser::skim(&file).await.and_then(read) {
                Ok((library, warnings)) => shelf.merge(library, warnings),
                Err(cause) => {
                    shelf.app.error(&t!("not-imported", name = file.name(), cause = cause))
                }
            }
        });
    }

    /// Adds what is not here yet, and shows the gallery.
    pub fn merge(&self, library: Library, warnings: Vec<Message>) {
        let identity = |item: &Item| item.identity().map(String::from);
        let kept = [BOOKMARKS, PALETTES].into_iter().flat_map(items).flatten();
        let mut known: HashSet<_> = kept.map(|item| identity(&item)).collect();
        let new: Vec<Item> =
            Item::all_of(library).filter(|item| known.insert(identity(item))).collect();
        let failure =
            new.iter().enumerate().find_map(|(done, item)| Some((done, store::add(item).err()?)));
        self.refresh();
        self.app.act(Action::Gallery);
        if !warnings.is_empty() {
            self.app.warn(&say(Message::sentences(warnings)));
        }
        match failure {
            Some((done, cause)) => {
                self.app.error(&t!("added-some", cause = cause, done = done, count = new.len()))
            }
            None => self.app.toast(&t!("added", count = new.len())),
        }
    }
}
