//! The page's words, in the visitor's language. They are in `words/`, and `www/boot/words.js` has
//! loaded them before the page starts.

mod phrases;

pub(crate) use phrases::*;

use fathom_message::{Argument, Describe, Message, message};
use std::cell::RefCell;
use std::collections::BTreeMap;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./boot/words.js")]
extern "C" {
    #[wasm_bindgen(js_name = say)]
    fn say_js(message: JsValue) -> String;
    #[wasm_bindgen(js_name = english)]
    fn english_js(message: JsValue) -> String;
    #[wasm_bindgen(js_name = sentence)]
    fn sentence_js(clause: JsValue) -> String;
    #[wasm_bindgen(js_name = t)]
    fn look_up(id: &str) -> String;

    /// With the browser's marks between its thousands and before its fraction.
    pub fn number(value: f64) -> String;
    /// Numbers that are written out, with the browser's decimal mark.
    pub fn local(digits: &str) -> String;
    /// Without the tags that mark its terms.
    pub fn plain(text: &str) -> String;
}

/// The text of a message that has no arguments.
pub(crate) fn t(id: &str) -> &'static str {
    thread_local!(static KNOWN: RefCell<BTreeMap<String, &'static str>> = RefCell::default());
    KNOWN.with_borrow_mut(|known| match known.get(id) {
        Some(text) => *text,
        None => *known.entry(id.into()).or_insert(look_up(id).leak()),
    })
}

/// The text of a message with arguments: `t!("id", name = value)`.
macro_rules! text_with_arguments {
    ($($message:tt)*) => {
        $crate::words::say(fathom_message::message!($($message)*))
    };
}
pub(crate) use text_with_arguments as t;

/// One of a family of messages, such as the names of palettes. A test knows each family's members.
pub(crate) fn named(family: &str, key: &str) -> &'static str {
    t(&format!("{family}-{key}"))
}

pub(crate) fn say(message: impl Into<Message>) -> String {
    say_js(message.into().to_js())
}

/// A clause, such as an error, with a capital and a full stop.
pub(crate) fn sentence(clause: impl Into<Message>) -> String {
    sentence_js(clause.into().to_js())
}

/// For scripts, whose answers must not depend on who runs them.
pub(crate) fn english(message: impl Into<Message>) -> String {
    english_js(message.into().to_js())
}

/// A canvas runs from left to right, and Arabic must not.
pub(crate) fn for_canvas(text: &str) -> String {
    match text.contains(|letter| ('\u{600}'..='\u{6ff}').contains(&letter)) {
        true => format!("\u{2067}{text}\u{2069}"),
        false => text.into(),
    }
}

/// The browser's, whatever the page's language.
pub(crate) fn decimal_mark() -> char {
    thread_local!(static MARK: char = if local(".") == "," { ',' } else { '.' });
    MARK.with(|mark| *mark)
}

/// An error as it is shown beside a control, which it names in the place of the link's key.
pub(crate) fn refusal(error: impl Describe) -> String {
    let error = error.message();
    match error.arguments() {
        [(_, Argument::Text(key)), (_, Argument::Message(problem))] if error.id() == "keyed" => {
            say(message!("keyed", key = control_name(key), problem = problem.clone()))
        }
        _ => say(error),
    }
}
