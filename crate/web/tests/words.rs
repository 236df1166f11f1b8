//! The catalogue has every message that the code uses and no other, and so has every language.

use fathom_formula::CATALOGUE;
use fathom_scene::colour::PALETTES;
use fathom_scene::{BUILT_IN_LESSONS, Kind, Lesson, SOLIDS, StepKind, keys};
use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};
use regex::Regex;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

type Names = BTreeSet<String>;

const PLURALS: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];

/// What a translation has to keep of a message.
#[derive(Debug, Default)]
struct Outline {
    file: PathBuf,
    variables: Names,
    /// The variants that are no plural forms, each after its variable.
    variants: Names,
    /// The forms of each select on a number.
    plurals: Vec<Names>,
    tags: Vec<String>,
    references: Names,
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

fn captures(pattern: &str, text: &str) -> Vec<String> {
    Regex::new(pattern).unwrap().captures_iter(text).map(|found| found[1].to_owned()).collect()
}

impl Outline {
    fn add(&mut self, pattern: &Pattern<&str>) {
        use InlineExpression::{MessageReference, VariableReference};
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { value } if value.contains('<') => {
                    self.tags.extend(captures("<(/?[a-z]+)>", value));
                }
                PatternElement::TextElement { .. } => {}
                PatternElement::Placeable { expression } => match expression {
                    Expression::Inline(VariableReference { id }) => {
                        _ = self.variables.insert(id.name.into())
                    }
                    Expression::Inline(MessageReference { id, .. }) => {
                        _ = self.references.insert(id.name.into())
                    }
                    Expression::Select { selector: VariableReference { id }, variants } => {
                        self.variables.insert(id.name.into());
                        let names = variants.iter().filter_map(|variant| match variant.key {
                            VariantKey::Identifier { name } => Some(name),
                            VariantKey::NumberLiteral { .. } => None,
                        });
                        match names.clone().all(|name| PLURALS.contains(&name)) {
                            true => self.plurals.push(names.map(String::from).collect()),
                            false => {
                                self.variants.extend(names.map(|it| format!("{} {it}", id.name)))
                            }
                        }
                        variants.iter().for_each(|variant| self.add(&variant.value));
                    }
                    _ => {}
                },
            }
        }
    }

    fn terms(&self) -> Names {
        let mut pairs = self.tags.chunks(2);
        assert!(pairs.all(|pair| pair.get(1) == Some(&format!("/{}", pair[0]))), "{self:?}");
        self.tags.iter().step_by(2).cloned().collect()
    }
}

fn catalogue(language: &str) -> BTreeMap<String, Outline> {
    let (folder, mut all) = (root().join("words").join(language), BTreeMap::new());
    for file in files(&folder) {
        let text = fs::read_to_string(&file).unwrap();
        let resource = fluent_syntax::parser::parse_runtime(&*text);
        for entry in resource.unwrap_or_else(|(_, errors)| panic!("{file:?}: {errors:?}")).body {
            let Entry::Message(message) = entry else { continue };
            let id = message.id.name;
            let attributes = message.attributes.iter();
            let attributes = attributes.map(|it| (format!("{id}.{}", it.id.name), &it.value));
            for (id, pattern) in attributes.chain(message.value.iter().map(|it| (id.into(), it))) {
                let file = file.strip_prefix(&folder).unwrap().into();
                let mut outline = Outline { file, ..Outline::default() };
                outline.add(pattern);
                assert!(all.insert(id.clone(), outline).is_none(), "{language} has {id} twice");
            }
        }
    }
    all
}

/// The product's code, without its tests and comments.
fn sources(left_out: &[&str]) -> Vec<String> {
    let crates =
        fs::read_dir(root().join("crate")).unwrap().map(|it| it.unwrap().path().join("src"));
    let folders = crates
        .filter(|it| !it.ends_with("xtask/src"))
        .chain(["www", "index.html"].map(|it| root().join(it)));
    let is_code = |file: &PathBuf| {
        ["rs", "js", "html"].iter().any(|it| file.extension() == Some(it.as_ref()))
            && !left_out.iter().any(|path| file.strip_prefix(root()).unwrap().starts_with(path))
    };
    let code = |file| {
        let text = fs::read_to_string(file).unwrap();
        let lines = text.lines().take_while(|line| !line.starts_with("#[cfg(test)]"));
        lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
    };
    folders.flat_map(|folder| files(&folder)).filter(is_code).map(code).collect()
}

/// Each id that is written out in a call or an attribute, with the rest of that call.
fn uses(source: &str) -> Vec<(String, String)> {
    const OPENING: &str =
        r#"(?:\b(?:t!?|message!|failure)\(\s*|\bid: |data-(?:text|label|help)=)"([a-z][\w.-]*)""#;
    let found = |captured: regex::Captures| {
        let (rest, mut depth) = (&source[captured.get(0).unwrap().end()..], 1);
        let is_inside = |letter: &char| {
            depth += i32::from(*letter == '(') - i32::from(*letter == ')');
            depth > 0
        };
        (captured[1].to_owned(), rest.chars().take_while(is_inside).collect())
    };
    // These two are ids of elements.
    let is_message =
        |it: &regex::Captures| !["id: \"timeline\"", "id: \"handout\""].contains(&&it[0]);
    Regex::new(OPENING).unwrap().captures_iter(source).filter(is_message).map(found).collect()
}

/// The ids that the code puts together from tables.
fn families(english: &BTreeMap<String, Outline>) -> Names {
    let mut ids = Names::new();
    let mut add = |id: String, parts: &[&str]| ids.extend(parts.iter().map(|it| id.clone() + it));
    for param in keys::all() {
        add(format!("key-{}", param.key), &["", ".help"]);
        if let Kind::Choice(choices) = param.kind {
            add(format!("choice-{}-", param.key), choices);
        }
    }
    CATALOGUE.iter().for_each(|formula| add("named-".into(), &[formula.key]));
    SOLIDS.iter().for_each(|solid| add("named-".into(), &[solid.key]));
    PALETTES.iter().for_each(|palette| add("palette-".into(), &[palette.key]));
    for kind in StepKind::ALL {
        add("step-".into(), &[kind.key]);
        let named = kind.numbers.iter().filter(|(name, ..)| name.len() > 1);
        named.for_each(|(name, ..)| add("number-".into(), &[name]));
    }
    for method in captures(r#"(?m)^    [A-Z]\w+ "(\w+)",$"#, &read("crate/engine/src/options.rs")) {
        add(format!("method-{method}"), &["", ".help"]);
    }
    for place in captures(r#""image": "([\w-]+)\."#, &read("www/gallery/index.json")) {
        add(format!("place-{place}"), &[""]);
    }
    for name in BUILT_IN_LESSONS {
        add(format!("lesson-{name}"), &[""]);
        let lesson: Lesson = read(&format!("www/lessons/{name}.txt")).parse().unwrap();
        for (number, step) in (1..).zip(lesson.steps) {
            let parts = ["", ".text", ".try", ".hint"];
            add(format!("lesson-{name}-{number}"), &parts[..3 + usize::from(step.goal.is_some())]);
        }
    }
    let overlays =
        captures(r#"OVERLAY_TERMS: &str = "(.*)""#, &read("crate/web/src/classroom/controls.rs"));
    let terms = english.values().flat_map(Outline::terms);
    for term in terms.chain(overlays[0].split(',').map(String::from)) {
        add(format!("term-{term}"), &["", ".meaning"]);
    }
    // These are kept as ids until they are needed.
    for file in ["crate/formats/src/foreign.rs", "crate/web/src/host/workers.rs"] {
        captures(r#""((?:foreign|threads)-[\w-]+)""#, &read(file))
            .into_iter()
            .for_each(|id| add(id, &[""]));
    }
    ids
}

#[test]
fn no_message_is_missing_or_unused() {
    let english = catalogue("en");
    let mut used = families(&english);
    used.extend(sources(&[]).iter().flat_map(|source| uses(source)).map(|(id, _)| id));
    used.extend(
        english
            .values()
            .flat_map(|outline| outline.references.clone())
            .filter(|it| english.contains_key(it)),
    );
    let known: Names = english.into_keys().collect();
    assert_eq!(Vec::from_iter(used.difference(&known)), [""; 0], "missing");
    assert_eq!(Vec::from_iter(known.difference(&used)), [""; 0], "unused");
}

#[test]
fn every_call_gives_its_message_its_variables() {
    let english = catalogue("en");
    for (id, rest) in sources(&[]).iter().flat_map(|source| uses(source)) {
        for name in english.get(&id).iter().flat_map(|outline| &outline.variables) {
            assert!(
                !captures(&format!(r"[,{{]\s+({name})\s*[=:,}}]"), &rest).is_empty(),
                "{id} lacks ${name}"
            );
        }
    }
}

#[test]
fn the_first_load_uses_no_message_that_comes_later() {
    let english = catalogue("en");
    let first = sources(&["crate/formats", "crate/web/src/classroom/builder.rs", "www/later"]);
    let ids = first.iter().flat_map(|source| uses(source)).map(|(id, _)| id);
    let is_later = |id: &String| english.get(id).is_some_and(|it| it.file.starts_with("later"));
    assert_eq!(Vec::from_iter(ids.filter(is_later)), [""; 0]);
}

/// The forms that whole numbers below a million take, by CLDR.
fn plural_forms(language: &str) -> &'static [&'static str] {
    match language {
        "ja" | "zh" => &["other"],
        "ar" => &["one", "two", "few", "many", "other"],
        _ => &["one", "other"],
    }
}

#[test]
fn every_language_has_all_that_english_has() {
    let (english, mut faults) = (catalogue("en"), Vec::new());
    let offered =
        Names::from_iter(captures(r#"(?m)^  ([a-z]{2}): ".*",$"#, &read("www/boot/language.js")));
    let folders =
        fs::read_dir(root().join("words")).unwrap().map(|entry| entry.unwrap().file_name());
    assert_eq!(offered, folders.map(|name| name.into_string().unwrap()).collect());

    for language in offered {
        let (own, forms) = (catalogue(&language), plural_forms(&language));
        let mut fault = |id: &str, what: &str| faults.push(format!("{language}: {id} {what}"));
        own.keys().filter(|id| !english.contains_key(*id)).for_each(|id| fault(id, "is unused"));
        for (id, model) in &english {
            let Some(outline) = own.get(id) else {
                fault(id, "is missing");
                continue;
            };
            // A verdict may choose on its subject's variables itself.
            let inherited = model.references.iter().filter_map(|id| english.get(id));
            let given = |name: &&String| !inherited.clone().any(|it| it.variables.contains(*name));
            let is_whole = |select: &Names| forms.iter().all(|form| select.contains(*form));
            for (holds, what) in [
                (outline.file == model.file, "is in another file"),
                (
                    outline.variables.iter().filter(given).eq(&model.variables),
                    "has other variables",
                ),
                (outline.variants.is_superset(&model.variants), "lacks a variant"),
                (outline.terms() == model.terms(), "marks other terms"),
                (outline.plurals.iter().all(is_whole), "lacks a plural form"),
            ] {
                if !holds {
                    fault(id, what);
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
