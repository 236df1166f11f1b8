//! Terms of the subject, each explained on a tap. The sentences load with the first.

use crate::app::Dialog;
use crate::dom::{El, body, el, property};
use crate::later::Part;
use wasm_bindgen_futures::spawn_local;
use web_sys::Event;

const GLOSSARY: Part = Part { path: "later/glossary.txt", title: "The explanations" };
/// Those that running text may hold.
const TERMS: [&str; 10] = [
    "critical orbit",
    "fixed point",
    "repelling",
    "preperiod",
    "period",
    "multiplier",
    "connected",
    "dust",
    "nucleus",
    "Misiurewicz point",
];

/// One listener serves them all, as a verdict's terms are made anew many times a second.
pub(super) fn install() {
    body().on("click", |event: &Event| {
        let terms = property(&property(&event.target().into(), "dataset"), "terms").as_string();
        terms.into_iter().for_each(|terms| spawn_local(explain(terms)));
    });
}

async fn explain(terms: String) {
    thread_local!(static DIALOG: Dialog = Dialog::new("In plain words"));
    let (dialog, text) = (DIALOG.with(Dialog::clone), GLOSSARY.text().await);
    dialog.body.clear();
    match text {
        Ok(text) => {
            for line in text.lines() {
                let mut parts = line.split('|').map(str::trim);
                if parts.next().is_some_and(|term| terms.split(',').any(|it| it == term)) {
                    let parts = ["h3", "p"].into_iter().zip(parts);
                    dialog.body.child(&el("div").children(parts.map(|(tag, it)| el(tag).text(it))));
                }
            }
        }
        Err(cause) => drop(dialog.body.child(&el("p").text(&cause))),
    }
    dialog.open();
}

/// Words that explain, on a tap, some of the glossary's terms, given with commas between.
pub fn term(words: &str, terms: &str) -> El {
    let button = el("button.term").attr("type", "button").attr("aria-haspopup", "dialog");
    button.attr("data-terms", terms).text(words)
}

/// Sets an element's text, with each term in it explained on a tap.
pub fn set_explained(element: &El, mut text: &str) {
    if element.text_content().as_deref() == Some(text) {
        return;
    }
    element.clear();
    while let Some((at, found)) = TERMS.iter().filter_map(|it| Some((text.find(it)?, *it))).min() {
        let _ = element.append_with_str_1(&text[..at]);
        element.child(&term(found, found));
        text = &text[at + found.len()..];
    }
    let _ = element.append_with_str_1(text);
}
