//! The English of the command, from the same catalogue as the page's.

use crate::{Argument, Message};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use std::fmt;
use std::sync::LazyLock;

const SOURCES: [&str; 4] = [
    include_str!("../../../words/en/errors.ftl"),
    include_str!("../../../words/en/engine.ftl"),
    include_str!("../../../words/en/verdicts.ftl"),
    include_str!("../../../words/en/later/formats.ftl"),
];

static BUNDLE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().expect("a language tag")]);
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(number) => Some(grouped(number.value)),
        _ => None,
    }));
    // The tags mark terms for the page to explain.
    bundle.set_transform(Some(|text| without_tags(text).into()));
    for source in SOURCES {
        let resource = FluentResource::try_new(source.into()).expect("the catalogue is valid");
        bundle.add_resource(resource).expect("no id is there twice");
    }
    bundle
});

fn without_tags(text: &str) -> String {
    let mut parts = text.split('<');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |plain, part| match part.split_once('>') {
        Some((tag, rest)) if tag.trim_start_matches('/').starts_with(char::is_alphabetic) => {
            plain + rest
        }
        _ => plain + "<" + part,
    })
}

fn grouped(number: f64) -> String {
    if number.fract() != 0.0 {
        return number.to_string();
    }
    let digits = number.abs().to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    format!("{}{}", if number < 0.0 { "-" } else { "" }, groups.join(","))
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(pattern) = BUNDLE.get_message(self.id()).and_then(|found| found.value()) else {
            return out.write_str(self.id());
        };
        let value = |argument: &Argument| match argument {
            Argument::Number(number) => FluentValue::from(*number),
            Argument::Digits(text) | Argument::Text(text) => text.clone().into(),
            Argument::Message(message) => message.to_string().into(),
        };
        let arguments: FluentArgs =
            self.arguments().iter().map(|(name, it)| (name.clone(), value(it))).collect();
        out.write_str(&BUNDLE.format_pattern(pattern, Some(&arguments), &mut Vec::new()))
    }
}

impl std::error::Error for Message {}

#[cfg(test)]
mod tests {
    use crate::{Message, digits, message, quoted};

    #[test]
    fn numbers_choose_plurals_and_are_grouped() {
        let escape = |steps: u32| message!("verdict-escapes", orbit = "zero", steps = steps);
        assert_eq!(escape(1).to_string(), "The orbit of 0 escapes after 1 step.");
        assert_eq!(escape(1234).to_string(), "The orbit of 0 escapes after 1,234 steps.");
        let line = message!("at-line", line = digits(1234), problem = Message::verbatim("x"));
        assert_eq!(line.to_string(), "line 1234: x");
    }

    #[test]
    fn only_the_catalogue_has_markup() {
        assert_eq!(message!("julia-dust").to_string(), "The Julia set is dust.");
        assert_eq!(
            message!("formula-no-comparison").to_string(),
            "a condition needs <, <=, > or >="
        );
        assert_eq!(quoted("<dust>{ $text }").to_string(), "“<dust>{ $text }”");
        assert_eq!(quoted(&"é".repeat(41)).to_string(), format!("“{}…”", "é".repeat(40)));
    }
}
