//! Compiles each language's Fluent files in words/ to the JSON that `www/boot/words.js` reads, so
//! that no visitor downloads a parser or a comment.
//!
//! A pattern is a string, or a list of strings, `[variable]`s and `[variable, variants, default]`s.
//! A message that another refers to is copied into it.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};
use serde_json::{Map, Value, json};

use crate::Result;
use crate::workspace::files_under;

/// In the site. A visit loads one of its files.
pub const FOLDER: &str = "words/";
/// The files that scripts get answers from, which every language carries in English too.
const FOR_SCRIPTS: [&str; 4] = ["errors.ftl", "engine.ftl", "verdicts.ftl", "later/formats.ftl"];
const LONGEST_CHAIN: usize = 8;

type Patterns = BTreeMap<String, Pattern<String>>;

pub fn compile(sources: &Path, dist: &Path) -> Result {
    let files = files_under(sources);
    let mut languages: Vec<&str> =
        files.iter().filter_map(|it| Some(it.split_once('/')?.0)).collect();
    languages.dedup();
    for (language, part) in languages.iter().flat_map(|it| [(it, ""), (it, "later/")]) {
        let is_in_part = |file: &&str| file.starts_with("later/") != part.is_empty();
        let own = files.iter().filter_map(|file| file.strip_prefix(&format!("{language}/")));
        let english = FOR_SCRIPTS.into_iter().filter(|_| *language != "en");
        let both = [
            catalogue(&sources.join(language), own.filter(is_in_part))?,
            catalogue(&sources.join("en"), english.filter(is_in_part))?,
        ];
        let folder = dist.join(part).join(FOLDER);
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("{language}.json")), json!(both).to_string())?;
    }
    Ok(())
}

fn catalogue<'a>(folder: &Path, files: impl Iterator<Item = &'a str>) -> Result<Value> {
    let mut patterns = Patterns::new();
    for file in files.map(|file| folder.join(file)) {
        read(fs::read_to_string(&file)?, &mut patterns)
            .map_err(|error| format!("{}: {error}", file.display()))?;
    }
    compiled(&patterns).map_err(|error| format!("{}: {error}", folder.display()).into())
}

fn read(text: String, patterns: &mut Patterns) -> Result {
    let resource = fluent_syntax::parser::parse_runtime(text.clone()).map_err(|(_, errors)| {
        let line = 1 + text.bytes().take(errors[0].pos.start).filter(|it| *it == b'\n').count();
        format!("line {line}: {}", errors[0].kind)
    })?;
    for entry in resource.body {
        let Entry::Message(message) = entry else { return Err("terms are not supported".into()) };
        let id = message.id.name;
        let attributes = message.attributes.into_iter();
        let attributes = attributes.map(|it| (format!("{id}.{}", it.id.name), it.value));
        for (id, pattern) in attributes.chain(message.value.map(|value| (id.clone(), value))) {
            if patterns.insert(id.clone(), pattern).is_some() {
                return Err(format!("{id} is there twice").into());
            }
        }
    }
    Ok(())
}

fn compiled(patterns: &Patterns) -> Result<Value> {
    let entry = |(id, pattern): (&String, _)| match compile_pattern(pattern, patterns, 0) {
        Ok(value) => Ok((id.clone(), value)),
        Err(error) => Err(format!("{id}: {error}").into()),
    };
    Ok(patterns.iter().map(entry).collect::<Result<Map<_, _>>>()?.into())
}

fn compile_pattern(pattern: &Pattern<String>, all: &Patterns, depth: usize) -> Result<Value> {
    if depth > LONGEST_CHAIN {
        return Err("it refers to itself".into());
    }
    let mut parts = Vec::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => parts.push(json!(value)),
            PatternElement::Placeable { expression } => match placeable(expression, all, depth)? {
                Value::Array(more) => parts.extend(more),
                text => parts.push(text),
            },
        }
    }
    let plain: Option<String> = parts.iter().map(Value::as_str).collect();
    Ok(plain.map_or(parts.into(), Value::from))
}

fn placeable(expression: &Expression<String>, all: &Patterns, depth: usize) -> Result<Value> {
    use InlineExpression::{MessageReference, StringLiteral, VariableReference};
    match expression {
        Expression::Inline(VariableReference { id }) => Ok(json!([[id.name]])),
        Expression::Inline(StringLiteral { value }) => {
            Ok(json!(fluent_syntax::unicode::unescape_unicode_to_string(value)))
        }
        Expression::Inline(MessageReference { id, attribute }) => {
            let id = attribute.iter().fold(id.name.clone(), |id, it| id + "." + &it.name);
            compile_pattern(all.get(&id).ok_or(format!("there is no {id}"))?, all, depth + 1)
        }
        Expression::Select { selector: VariableReference { id }, variants } => {
            let (mut choices, mut default) = (Map::new(), None);
            for variant in variants {
                let (VariantKey::Identifier { name: key }
                | VariantKey::NumberLiteral { value: key }) = &variant.key;
                choices.insert(key.clone(), compile_pattern(&variant.value, all, depth + 1)?);
                default = default.or(variant.default.then_some(key));
            }
            Ok(json!([[id.name, choices, default]]))
        }
        _ => Err("only variables, strings, messages and selects on variables are supported".into()),
    }
}

#[cfg(test)]
mod tests {
    fn compile(text: &str) -> Result<String, String> {
        let mut patterns = super::Patterns::new();
        let compiled =
            super::read(text.into(), &mut patterns).and_then(|()| super::compiled(&patterns));
        compiled.map(|value| value.to_string()).map_err(|error| error.to_string())
    }

    #[test]
    fn references_are_copied_and_selects_kept() {
        let text =
            "a = x\n  .b = { a }{ \"{\" }\nc = { $n ->\n [1] { a.b }\n *[other] { $n } s\n}\n";
        let expected =
            r#"{"a":"x","a.b":"x{","c":[["n",{"1":"x{","other":[["n"]," s"]},"other"]]}"#;
        assert_eq!(compile(text).unwrap(), expected);
    }

    #[test]
    fn a_translator_is_told_where_the_fault_is() {
        assert!(compile("a = x\n\nb = { $n ->\n [one] x\n}\n").unwrap_err().starts_with("line "));
        assert_eq!(compile("a = x\na = y").unwrap_err(), "a is there twice");
        assert_eq!(compile("a = { b }").unwrap_err(), "a: there is no b");
        assert_eq!(compile("a = { a }").unwrap_err(), "a: it refers to itself");
    }
}
