//! The side panel, which is a bottom sheet on a phone.

mod advice;
mod colour;
mod control;
mod engine;
mod field;
mod finding;
mod formula;
mod formula_field;
mod glossary;
mod gradient;
mod hybrid;
mod landmarks;
mod numbers;
mod picker;
mod place;
mod reading;
mod roots;
mod sheet;
mod skew;
mod swatches;
mod timing;

pub use control::control;
pub use field::{Field, select, switch};
pub use glossary::{set_explained, term};
pub use gradient::css_gradient;
pub use numbers::{read_typed, shown_number};

use crate::app::App;
use crate::dom::{El, by_id, el, icon};
use crate::words::t;
use fathom_scene::Scene;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDetailsElement};

/// A titled part of the panel that folds. `div.row`, `div.buttons`, `p.muted` and `table` are
/// styled within it.
#[derive(Clone)]
pub struct Section {
    pub element: El,
    pub body: El,
}

impl Section {
    /// An open section. Lower orders come first: Formula is 30, Colour 50, View 60, Engine 90 and
    /// Log 95.
    pub fn new(
        app: App,
        title: &str,
        order: u8,
        visible: impl Fn(&Scene) -> bool + 'static,
    ) -> Section {
        let summary = el("summary").children([el("h2").text(title), icon("down")]);
        let body = el("div.section-body");
        let element = el("details.section").flag("open", true).children([summary, body.clone()]);

        // The order in the document is the order of the Tab key, so CSS cannot do the sorting.
        let sections = by_id("sections");
        let mut later = std::iter::successors(sections.first_element_child(), |section| {
            section.next_element_sibling()
        });
        let next = later.find(|section| {
            section.get_attribute("data-order").and_then(|text| text.parse().ok()) > Some(order)
        });
        let _ = sections
            .insert_before(&element.attr("data-order", &order.to_string()), next.as_deref());

        let section = Section { element: element.clone(), body };
        app.watch(move |scene| drop(element.show(visible(scene))));
        section
    }

    pub fn folded(self) -> Section {
        self.element.flag("open", false);
        self
    }

    pub fn is_open(&self) -> bool {
        self.element.unchecked_ref::<HtmlDetailsElement>().open()
    }

    pub fn on_toggle(&self, listener: impl Fn() + 'static) {
        self.element.on("toggle", move |_: &Event| listener());
    }
}

/// A fold within a section, for what few people need.
pub fn fold(title: &str, content: impl IntoIterator<Item = El>) -> El {
    let summary = el("summary").children([icon("down"), el("span").text(title)]);
    el("details.fold").children([summary, el("div.section-body").children(content)])
}

pub(crate) fn install(app: App) {
    sheet::install(app);
    glossary::install();
    let finder = finding::Finder::new(app);
    formula::install(finder);
    roots::install(app);
    colour::install(app);
    place::install(finder);
    engine::install(app);
    Section::new(app, t("section-log"), 95, |_| true).folded().body.child(&by_id("log").show(true));
}
