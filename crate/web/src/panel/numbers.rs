//! The one reader of typed numbers. It follows the browser's locale, says beside the field what it
//! understood, and asks where the text could mean two things.

use crate::dom::{El, button, el};
use crate::words::{decimal_mark, t};
use fathom_scene::typed::{Shape, readings, written};

use web_sys::{Event, EventInit};

/// A longer reading is shown only in its field.
const LONGEST_ECHO: usize = 60;

/// A number of a link, as this locale writes it.
pub fn shown_number(value: &str) -> String {
    written(value, decimal_mark())
}

/// A reading in a form that has no other: a point as a + bi, and no zeros that could be thousands.
fn spelled(value: &str) -> String {
    let is_fraction = value.contains('.') && !value.contains([',', 'e', 'E']);
    let plain = match value.split_once(',').filter(|(_, im)| !im.contains(',')) {
        Some((re, im)) => format!("{re} + {im}i").replace("+ -", "- "),
        None if is_fraction => value.trim_end_matches('0').trim_end_matches('.').into(),
        None => value.into(),
    };
    written(&plain, decimal_mark())
}

/// The line under an input, which is made when it is first needed.
fn note_of(input: &El) -> Option<El> {
    let field = input.closest(".field").ok()?.or(input.parent_element())?;
    if field.query_selector(".field-note").ok()?.is_none() {
        let _ = field.append_child(&el("p.field-note").attr("aria-live", "polite"));
    }
    El::within(&field, ".field-note")
}

/// Takes back what was said or asked about an input's text.
pub(super) fn forget_reading(input: &El) {
    if input.has_attribute("data-read") {
        note_of(&input.flag("data-read", false)).map(|note| note.clear());
    }
}

/// An input's text as a link would write it, or as it is if it is no plain number. `None` while the
/// visitor is being asked. The answer is put in the input, which then fires `input` and `change`.
pub fn read_typed(input: &El, shape: Shape) -> Option<String> {
    let text = input.value();
    let mut found = readings(&text, shape, decimal_mark());
    let labelled = |value: &String| [spelled(value), spelled(value)];
    match &found[..] {
        [only] if spelled(only) != text.trim() && only.len() <= LONGEST_ECHO => {
            remark(input, &t!("read-as", number = spelled(only)), [])
        }
        [] | [_] => remark(input, "", []),
        several => remark(input, t("which-number"), several.iter().map(labelled)),
    }
    input.attr("aria-invalid", if found.len() > 1 { "true" } else { "false" });
    (found.len() < 2).then(|| found.pop().unwrap_or(text))
}

/// Says something of an input's present text. Each answer has a label, and the text that it puts there.
pub(super) fn remark(input: &El, words: &str, answers: impl IntoIterator<Item = [String; 2]>) {
    // The buttons of a question must outlast the press on one of them.
    if input.get_attribute("data-read") != Some(input.value())
        && let Some(note) = note_of(&input.attr("data-read", &input.value()))
    {
        note.clear().text(words).children(answers.into_iter().map(|it| answer(input, it)));
    }
}

fn answer(input: &El, [label, text]: [String; 2]) -> El {
    let input = input.clone();
    button(&label, move || {
        let (_, options) = (input.set_value(&text).focus(), EventInit::new());
        options.set_bubbles(true);
        for name in ["input", "change"] {
            let _ =
                Event::new_with_event_init_dict(name, &options).map(|it| input.dispatch_event(&it));
        }
    })
    .class("maths", true)
}
