//! The choice among the entries of a file.

use super::preview::{self, Latest};
use crate::app::{App, Dialog};
use crate::dom::{El, button, el};
use crate::panel::{Field, fold};
use crate::thumbnail::{THUMBNAIL, draw_thumbnail};
use crate::words::{caption, say, t};
use fathom_formats::Entry;
use fathom_message::{Message, message, quoted};
use fathom_scene::{Mode, Scene, keys};
use gloo::timers::future::TimeoutFuture;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;
use web_sys::Event;

const PAGE: usize = 30;
/// One slow entry must not keep the pictures of the others waiting.
const PATIENCE_MS: u32 = 3000;

pub fn open_entry(app: App, entry: &Entry) {
    let brings_palette =
        entry.scene.has(&keys::PALETTE) && !only_recolours(&entry.scene, &app.scene());
    app.open(entry.scene.clone());
    let news = match brings_palette {
        true => message!("opened-with-palette", name = quoted(&entry.name)),
        false => message!("opened", name = quoted(&entry.name)),
    };
    let news = say(Message::sentences([news].into_iter().chain(entry.warnings.clone())));
    if entry.warnings.is_empty() {
        app.toast(&news);
        app.log(&news);
    } else {
        app.warn(&news);
    }
}

fn only_recolours(scene: &Scene, current: &Scene) -> bool {
    let without_colours = |scene: &Scene| {
        scene
            .pairs()
            .into_iter()
            .filter(|(key, _)| keys::COLOUR.iter().all(|param| param.key != key))
    };
    without_colours(scene).eq(without_colours(current))
}

pub struct Chooser {
    app: App,
    dialog: Dialog,
    summary: El,
    remarks: El,
    search: Field,
    cards: El,
    more: El,
    entries: RefCell<Vec<Entry>>,
    shown: Cell<usize>,
    /// The cards that still lack their picture.
    blank: RefCell<VecDeque<(Scene, El)>>,
    drawing: Latest,
}

impl Chooser {
    pub fn new(app: App) -> Rc<Chooser> {
        let chooser = Rc::new(Chooser {
            app,
            dialog: Dialog::new(t("choose-entry")),
            summary: el("p.muted"),
            remarks: el("div.group"),
            search: Field::text(t("find-by-name"), ""),
            cards: el("div.cards.small"),
            more: button(t("show-more"), || ()),
            entries: RefCell::default(),
            shown: Cell::new(0),
            blank: RefCell::default(),
            drawing: Latest::default(),
        });
        let Chooser { dialog, summary, remarks, search, cards, more, .. } = &*chooser;
        dialog.element.class("wide", true).class("chooser", true);
        dialog.body.children([summary, remarks, &search.element, cards, more].map(El::clone));
        let [searching, paging, closing] = [(); 3].map(|()| chooser.clone());
        search.input.attr("dir", "auto").on_value("input", move |_| searching.list_afresh());
        more.on_click(move || paging.list_more());
        dialog.element.on("close", move |_: &Event| closing.drawing.stop());
        chooser
    }

    /// `remarks` name what was left out.
    pub fn offer(self: &Rc<Self>, source: &str, entries: Vec<Entry>, remarks: &[Message]) {
        self.summary.text(&t!("choices", count = entries.len(), source = source));
        self.remarks.clear();
        if !remarks.is_empty() {
            let list = el("ul.remarks")
                .children(remarks.iter().map(|remark| el("li").text(&say(remark.clone()))));
            self.remarks.child(&fold(t("entries-left-out"), [list]));
        }
        self.search.input.set_value("");
        self.search.element.show(entries.len() > PAGE / 2);
        self.entries.replace(entries);
        self.dialog.open();
        self.list_afresh();
    }

    fn list_afresh(self: &Rc<Self>) {
        self.cards.clear();
        self.shown.set(0);
        self.blank.take();
        self.list_more();
    }

    fn list_more(self: &Rc<Self>) {
        let (entries, wanted) =
            (self.entries.borrow(), self.search.input.value().trim().to_lowercase());
        let matching = entries.iter().filter(|entry| entry.name.to_lowercase().contains(&wanted));
        let mut rest = matching.skip(self.shown.replace(self.shown.get() + PAGE));
        self.cards.children(rest.by_ref().take(PAGE).map(|entry| self.card(entry)));
        self.more.show(rest.next().is_some());

        let this = self.clone();
        self.drawing.start(async move {
            let next = || this.blank.borrow().front().cloned();
            while let Some((scene, canvas)) = next() {
                preview::until(
                    TimeoutFuture::new(PATIENCE_MS),
                    draw_thumbnail(this.app, &scene, THUMBNAIL, &canvas),
                )
                .await;
                this.blank.borrow_mut().pop_front();
            }
        });
    }

    fn card(&self, entry: &Entry) -> El {
        let (picture, card) = (el("canvas.picture"), el("button.card").attr("type", "button"));
        card.children([picture.clone(), el("strong").text(&entry.name)]).attr("title", &entry.name);
        let current = self.app.scene();
        if entry.scene.mode() == Mode::Plane && only_recolours(&entry.scene, &current) {
            preview::show_palette(&picture, &entry.scene.colouring().palette);
        } else {
            card.child(&el("span").text(&caption(&entry.scene)));
            self.blank.borrow_mut().push_back((entry.scene.clone(), picture));
        }
        let (app, dialog, entry) = (self.app, self.dialog.clone(), entry.clone());
        card.on_click(move || {
            dialog.close();
            open_entry(app, &entry);
        })
    }
}
