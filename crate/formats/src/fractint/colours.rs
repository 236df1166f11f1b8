//! Fractint's palettes, and its ways to choose one of their entries for a pixel.

use super::types::Kind;
use super::{is_up_to_2002, numbers};
use crate::companions::file_name;
use crate::draft::Draft;
use crate::error::Result;
use crate::settings::Settings;
use crate::{Companion, palettes, text};
use fathom_message::{message, quoted};
use fathom_scene::colour::{Palette, Rgb};

const COLOURS: usize = 256;
const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_`abcdefghijklmnopqrstuvwxyz";
/// The brightest level at which a colour for the inside is much like Fathom's.
const DARK: u8 = 32;

/// The palette file that an entry names.
pub(super) fn map_file(settings: &Settings) -> Option<String> {
    let name = match settings.get("colors") {
        Some(colours) => {
            settings.harmless("map");
            colours.strip_prefix('@')?
        }
        None => settings.get("map")?,
    };
    let name = file_name(name);
    Some(if name.contains('.') { name.into() } else { format!("{name}.map") })
}

fn palette(settings: &Settings, companions: &[Companion], draft: &mut Draft) -> Option<Vec<Rgb>> {
    let (colours, warning) = match map_file(settings) {
        None => (decode(settings.get("colors")?), message!("warn-colors")),
        Some(name) => {
            let Some(file) = companions.iter().find(|file| file.is_named(&name)) else {
                draft.ask_for_colours(&name);
                return None;
            };
            let colours = text::tidy(&file.bytes).and_then(|text| palettes::list(&text));
            (colours.ok(), message!("warn-palette", name = quoted(&name)))
        }
    };
    let colours = colours.filter(|colours| !colours.is_empty());
    if colours.is_none() {
        draft.warn(warning);
    }
    colours.map(|colours| colours.into_iter().take(COLOURS).collect())
}

fn inside(settings: &Settings, colours: Option<&[Rgb]>, draft: &mut Draft) {
    let Some(method) = settings.word("inside") else { return };
    let setting = format!("inside={}", method.chars().take(20).collect::<String>());
    let limit = || settings.text("maxiter", "150").parse::<usize>().unwrap_or(0) % COLOURS;
    match method.parse().ok().or_else(|| matches!(&*method, "maxiter" | "-1").then(limit)) {
        Some(entry) => {
            let colour = colours.and_then(|colours| colours.get(entry));
            if colour.map_or(entry != 0, |colour| colour.iter().any(|level| *level > DARK)) {
                draft.warn(message!("warn-inside", setting = setting));
            }
        }
        None if method.starts_with("per") => draft.approximate(&setting, "inside", "period"),
        None => draft.approximate(&setting, "inside", "nearest"),
    }
}

/// The entry for a count under `logmap`, whose value is the count at which the curve begins. Below
/// -1 it is a square root. Neither curve may rise faster than the count.
fn logarithmic(start: f64, count: f64, limit: f64) -> f64 {
    let from = if start.abs() > 1.0 { start.abs().min(limit - 2.0) } else { 0.0 };
    let (above, range) = ((count - from).max(1.0), (limit - from).max(2.0));
    let share = if start < -1.0 { (above / range).sqrt() } else { above.ln() / range.ln() };
    let entry = (1.0 + share * if from > 0.0 { 254.0 } else { 255.0 }).min(255.0);
    if start == -1.0 { entry } else { entry.min(above) }
}

fn logmap(settings: &Settings, draft: &mut Draft) -> Result<f64> {
    let start = match settings.word("logmap").as_deref() {
        Some("old") => -1.0,
        _ => settings.number("logmap", 0.0)?,
    };
    if start.abs() == 2.0 || settings.word("logmode").is_some_and(|mode| mode.starts_with('a')) {
        draft.warn(message!("warn-logmap-start"));
    }
    Ok(start)
}

pub(super) fn read(
    settings: &Settings,
    kind: &Kind,
    companions: &[Companion],
    draft: &mut Draft,
) -> Result<()> {
    let colours = palette(settings, companions, draft);
    inside(settings, colours.as_deref(), draft);
    let spread = colours.as_deref().map(Palette::evenly_spread).transpose()?;
    let Some(lead) = kind.lead else {
        spread.inspect(|palette| draft.set("palette", palette));
        return Ok(());
    };

    let first = |key| Ok::<_, crate::Error>(numbers(settings, key)?.first().map(|it| it.to_f64()));
    let sectors = first("decomp")?.filter(|sectors| *sectors >= 2.0);
    let potential = first("potential")?.filter(|top| *top != 0.0);
    let is_biomorph = first("biomorph")?.is_some_and(|colour| colour >= 0.0);
    let (start, outside) = (logmap(settings, draft)?, settings.word("outside"));
    let outside = outside.as_deref().filter(|it| !["iter", "-1"].contains(it));
    // `real` and `imag` add 7 to the entry.
    let (colouring, shift) = match outside {
        _ if potential.is_some() => ("log", 0.0),
        _ if sectors.is_some() => ("argument", 0.0),
        None | Some("real" | "imag" | "summ") if is_biomorph => ("biomorph", 0.0),
        None if start != 0.0 => ("log", 0.0),
        None => ("bands", 0.0),
        Some("real") => ("plus-real", 7.0),
        Some("imag") => ("plus-imag", 7.0),
        Some("summ") => ("plus-sum", 0.0),
        Some("atan") => ("argument", 0.0),
        Some(other) => {
            let setting = format!("outside={}", other.chars().take(20).collect::<String>());
            draft.approximate(&setting, "colouring", "smooth");
            spread.inspect(|palette| draft.pace(palette));
            return Ok(());
        }
    };
    if is_biomorph {
        draft.warn(message!("warn-biomorph"));
    }
    if let Some(radius) = kind.radius.filter(|_| colours.is_some() || colouring != "bands") {
        draft.escape_radius(radius);
    }
    let Some(colours) = colours else {
        if colouring != "bands" {
            draft.set("colouring", colouring);
        }
        return Ok(());
    };

    let limit = settings.number("maxiter", 150.0)?.clamp(3.0, 4e9);
    let entry = |entry: f64| colours[entry as usize % colours.len()];
    let mapped =
        |count: f64| entry(if start == 0.0 { count } else { logarithmic(start, count, limit) });
    match (colouring, potential, sectors) {
        (_, Some(top), _) => {
            // With the smooth count ν, ln|z|² / 2^n is 2^(1 − ν) ln R² for a quadratic formula.
            let given: Vec<f64> =
                numbers(settings, "potential")?.iter().map(|it| it.to_f64()).collect();
            let radius = draft.scene()?.plane().map_or(2.0, |plane| plane.bailout);
            let size = |count: f64| (radius.max(2.0).ln() * (lead - count).exp2()).sqrt();
            let slope = given.get(1).copied().unwrap_or(0.0);
            draft.colour_by_count(limit, |count| {
                mapped((top - 1.0 - slope * size(count)).clamp(1.0, 254.0))
            })
        }
        (.., Some(sectors)) => {
            draft.colour_by_angle(|turns| mapped(1.0 + (turns * sectors.min(256.0)).floor()))
        }
        ("argument", ..) => {
            let range = if is_up_to_2002(settings) { 180.0 } else { 256.0 };
            // An entry above the iteration limit becomes the first.
            let within = |entry: f64| if entry > limit { 1.0 } else { entry.min(255.0) };
            draft.colour_by_angle(|turns| mapped(within(range * 2.0 * turns.min(1.0 - turns))))
        }
        ("log", ..) => draft.colour_by_count(limit, |count| mapped((count - lead).floor())),
        _ => {
            if start != 0.0 {
                draft.warn(message!("warn-logmap"));
            }
            let period = colours.len() as f64;
            // Fractint gives the count 0 the colour of 1, or all beyond the circle would look inside.
            let is_ringed = colouring == "bands" && lead > 0.0 && colours.len() == COLOURS;
            let first = [entry(is_ringed.into())];
            draft.set("palette", Palette::evenly_spread(&[&first, &colours[1..]].concat())?);
            draft.cycle(colouring, period, (shift - lead) / period);
            Ok(())
        }
    }
}

/// Three six-bit digits make a colour, and `<n>` stands for n colours blended between its
/// neighbours.
fn decode(mut code: &str) -> Option<Vec<Rgb>> {
    let mut colours: Vec<Rgb> = Vec::new();
    while !code.is_empty() && colours.len() < COLOURS {
        let mut between = 0u8;
        if let Some(rest) = code.strip_prefix('<') {
            let (count, rest) = rest.split_once('>')?;
            (between, code) = (count.parse().ok()?, rest);
        }
        let (digits, rest) = code.split_at_checked(3)?;
        let level =
            |index: usize| DIGITS.iter().position(|digit| *digit == digits.as_bytes()[index]);
        let colour = [level(0)?, level(1)?, level(2)?].map(|level| (level << 2 | level >> 4) as u8);
        if between > 0 {
            let from = *colours.last()?;
            let share = |step: u8| f32::from(step) / (f32::from(between) + 1.0);
            colours.extend((1..=between).map(|step| palettes::blend(from, colour, share(step))));
        }
        colours.push(colour);
        code = rest;
    }
    colours.truncate(COLOURS);
    (!colours.is_empty()).then_some(colours)
}
