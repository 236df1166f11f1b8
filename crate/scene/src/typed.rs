//! Numbers as people type them, turned into the text of links.
//!
//! A lone `.` or `,` is a decimal mark in any locale, unless it could also part thousands or two
//! numbers. Then the locale decides, and where that would be a guess, both readings are given.

use fathom_number::Decimal;

/// What a field takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A count.
    Whole,
    /// Any one number.
    Real,
    /// One part of a point, or the whole point.
    Coordinate,
    /// A complex number, of which the real part may stand alone.
    Point,
    /// Three numbers or more.
    List,
}

/// Longer text has nothing that a person could mean two ways, and would be slow to try.
const MOST_COMMAS: usize = 8;

/// One character for each, so that columns stay: the digits and marks of Arabic, Persian, Devanagari
/// and East Asian keyboards.
fn ascii(character: char) -> char {
    let digit = ['٠', '۰', '०', '０'].iter().find_map(|zero| {
        (character as u32).checked_sub(*zero as u32).and_then(|digit| char::from_digit(digit, 10))
    });
    digit.unwrap_or(match character {
        '٫' | '．' | '。' => '.',
        '，' | '、' | '،' => ',',
        '；' | '؛' => ';',
        '−' | '－' => '-',
        '\u{a0}' | '\u{202f}' | '\u{2009}' => ' ',
        '’' | '٬' => '\'',
        other => other,
    })
}

/// With one decimal mark at most.
fn decimal(text: &str) -> Option<String> {
    Some(text.trim().replace(',', ".")).filter(|text| text.parse::<Decimal>().is_ok())
}

/// With one kind of mark between its thousands.
fn grouped(text: &str) -> Option<String> {
    let mark = text.chars().find(|mark| ".,' ".contains(*mark))?;
    let mut groups = text.trim_start_matches(['-', '+']).split(mark);
    let first = groups.next()?;
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let mut is_good = (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0');
    let mut rest = "";
    for group in groups {
        is_good &= is_digits(group.get(..3)?) && rest.is_empty();
        rest = &group[3..];
    }
    is_good &= rest.is_empty() || rest.starts_with(['.', ',']);
    decimal(&text.replace(mark, "")).filter(|_| is_good)
}

fn numbers(text: &str, shape: Shape, decimal_mark: char) -> Vec<String> {
    let (fraction, thousands) = match (decimal(text), grouped(text)) {
        (Some(fraction), Some(thousands)) => (fraction, thousands),
        (one, other) => return Vec::from_iter(one.or(other)),
    };
    match (shape, text.contains(decimal_mark), text.ends_with("000")) {
        (Shape::Whole, false, _) | (Shape::Whole, _, false) | (Shape::Real, false, true) => {
            vec![thousands]
        }
        (Shape::Real | Shape::Coordinate, true, _) => vec![fraction],
        _ => vec![thousands, fraction],
    }
}

/// Numbers with `;` between, or with a comma and a space.
fn list(text: &str) -> Option<String> {
    let between = if text.contains(';') { ";" } else { ", " };
    let parts: Option<Vec<String>> = text.split(between).map(decimal).collect();
    parts.filter(|parts| parts.len() > 1).map(|parts| parts.join(","))
}

/// What typed text may mean, each as a link would write it. None means that it is no plain number,
/// and more than one that the visitor must be asked. `decimal_mark` is the locale's.
pub fn readings(typed: &str, shape: Shape, decimal_mark: char) -> Vec<String> {
    let text: String = typed.chars().map(ascii).collect();
    let (text, commas) = (text.trim(), text.matches(',').count());
    let mut found = match shape {
        Shape::Whole | Shape::Real => return numbers(text, shape, decimal_mark),
        Shape::List => return Vec::from_iter(list(text)),
        _ if list(text).is_some() || commas > MOST_COMMAS => return Vec::from_iter(list(text)),
        Shape::Coordinate => numbers(text, shape, decimal_mark),
        Shape::Point => Vec::from_iter(decimal(text).map(|re| re + ",0")),
    };
    let is_number = !found.is_empty();
    if is_number && decimal_mark == ',' && !text.contains('.') {
        return found;
    }
    for (at, _) in text.match_indices(',') {
        let (re, im) = (&text[..at], &text[at + 1..]);
        let Some(pair) = list(&format!("{re};{im}")).filter(|_| re != "-0" || !is_number) else {
            continue;
        };
        // The way that links write the points that everyone tries first.
        if shape == Shape::Point && commas == 1 && ["0", "1", "2"].contains(&im) {
            found.clear();
        }
        found.push(pair);
    }
    found
}

/// A link's number or list as this locale writes it, which [`readings`] reads back.
pub fn written(value: &str, decimal_mark: char) -> String {
    if decimal_mark == ',' { value.replace(',', "; ").replace('.', ",") } else { value.into() }
}

/// A formula with its decimal commas as points, and every character in its column.
///
/// # Errors
/// The column, from 1, of a mark that could be read in two ways.
pub fn with_decimal_points(typed: &str, decimal_mark: char) -> Result<String, usize> {
    let is_kept = |character: char| "’−".contains(character) || character.is_whitespace();
    let mut text: Vec<char> =
        typed.chars().map(|it| if is_kept(it) { it } else { ascii(it) }).collect();
    // For each open bracket: the commas that its function still needs, and those between digits.
    let mut open: Vec<(usize, Vec<usize>)> = vec![(0, Vec::new())];
    let is_numeric = |character: &&char| character.is_ascii_digit() || **character == '.';
    for at in 0..=text.len() {
        let (depth, character) = (open.len() - 1, text.get(at).copied());
        match character {
            Some('(') => {
                let name = String::from_iter(&text[at.saturating_sub(4)..at]).to_lowercase();
                let calls = |function| usize::from(name.trim_end().ends_with(function));
                open.push((2 * calls("if") + calls("pow"), Vec::new()));
            }
            Some(mark @ (',' | '.')) => {
                let before = text[..at].iter().rev().take_while(is_numeric).count();
                let after = text[at + 1..].iter().take_while(is_numeric).count();
                let number = String::from_iter(&text[at - before..=at + after]);
                let is_decimal = before > 0 && after > 0 && decimal(&number).is_some();
                // The field itself shows 1.234 with a point, whatever the locale.
                let is_foreign = mark != decimal_mark && (mark == ',' || number.ends_with("000"));
                if is_decimal && is_foreign && open[depth].0 == 0 && grouped(&number).is_some() {
                    return Err(at + 1);
                } else if mark == ',' && is_decimal {
                    open[depth].1.push(at);
                } else if mark == ',' {
                    open[depth].0 = open[depth].0.saturating_sub(1);
                }
            }
            Some(')') | None if depth > 0 || character.is_none() => {
                for (needed, commas) in open.split_off(character.map_or(0, |_| depth)) {
                    if needed == 0 {
                        commas.into_iter().for_each(|comma| text[comma] = '.');
                    } else if commas.len() > needed {
                        return Err(commas[0] + 1);
                    }
                }
            }
            _ => {}
        }
    }
    Ok(String::from_iter(text))
}

/// The ways to write the number round a column that [`with_decimal_points`] refused, each with the
/// formula that it makes: as a fraction, as thousands, and as two numbers.
pub fn spellings(typed: &str, column: usize, decimal_mark: char) -> Vec<[String; 2]> {
    let text: Vec<char> = typed.chars().collect();
    let is_digit = |character: &&char| ascii(**character).is_ascii_digit();
    let (before, after) = (&text[..column - 1], &text[column..]);
    let whole = &before[before.len() - before.iter().rev().take_while(is_digit).count()..];
    let fraction = &after[..after.iter().take_while(is_digit).count()];
    let [before, after, whole, fraction] = [before, after, whole, fraction].map(String::from_iter);
    let number: String = format!("{whole},{fraction}").chars().map(ascii).collect();
    let is_comma = ascii(text[column - 1]) == ',';
    // A point is a decimal mark wherever it stands, unless it is that of 1.000.
    let point = if is_comma { "." } else { "," };
    let marks = [Some(point), grouped(&number).map(|_| ""), is_comma.then_some(", ")];
    let spelling = |mark| [format!("{whole}{mark}{fraction}"), format!("{before}{mark}{after}")];
    let is_clear =
        |[_, formula]: &[String; 2]| with_decimal_points(formula, decimal_mark) != Err(column);
    marks.into_iter().flatten().map(spelling).filter(is_clear).collect()
}
