//! Terms of the subject, each explained on a tap. The sentences load with the first.

use crate::app::Dialog;
use crate::dom::{El, body, comes_from, el, property};
use crate::later::load_words;
use crate::words::{named, plain, sentence, t};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, HtmlElement, KeyboardEvent};

/// One listener serves them all, as a verdict's terms are made anew many times a second.
pub(super) fn install() {
    body().on("click", |event: &Event| {
        let terms = property(&property(&event.target().into(), "dataset"), "terms").as_string();
        terms.into_iter().for_each(|terms| spawn_local(explain(terms)));
    });
    body().on("keydown", |event: &KeyboardEvent| {
        if comes_from(event, "span.term") && ["Enter", " "].contains(&event.key().as_str()) {
            event.prevent_default();
            event.target().inspect(|term| term.unchecked_ref::<HtmlElement>().click());
        }
    });
}

async fn explain(terms: String) {
    thread_local!(static DIALOG: Dialog = Dialog::new(t("plain-words")));
    let (dialog, loaded) = (DIALOG.with(Dialog::clone), load_words().await);
    let entry = |term| {
        let meaning = named("term", &format!("{term}.meaning"));
        el("div").children([el("h3").text(named("term", term)), el("p").text(meaning)])
    };
    match loaded {
        Ok(()) => dialog.body.clear().children(terms.split(',').map(entry)),
        Err(cause) => dialog.body.clear().child(&el("p").text(&sentence(cause))),
    };
    dialog.open();
}

/// Words that explain, on a tap, some of the glossary's terms, given with commas between.
pub fn term(words: &str, terms: &str) -> El {
    explaining(el("button.term").attr("type", "button"), terms).text(words)
}

fn explaining(button: El, terms: &str) -> El {
    button.attr("aria-haspopup", "dialog").attr("data-terms", terms)
}

/// Sets an element's text to a message in which tags mark the terms, as in `<dust>dust</dust>`.
pub fn set_explained(element: &El, text: &str) {
    if element.text_content().is_some_and(|shown| shown == plain(text)) {
        return;
    }
    element.clear();
    let mut rest = text;
    while let Some((marked, after)) = rest.split_once("</")
        && let Some((name, after)) = after.split_once('>')
        && let Some((before, words)) = marked.split_once(&format!("<{name}>"))
    {
        let _ = element.append_with_str_1(before);
        // A real button would neither wrap with its sentence nor join up with Arabic letters.
        let inline = el("span.term").attr("role", "button").attr("tabindex", "0");
        element.child(&explaining(inline, name).text(words));
        rest = after;
    }
    let _ = element.append_with_str_1(rest);
}
