//! Palette files: Fractint's .map, Ultra Fractal's .ugr, and GIMP's .gpl and .ggr.

use crate::Entry;
use crate::draft::{gather, recoloured};
use crate::error::{Result, refuse};
use crate::text::{assignments, braced_entries};
use fathom_core::colour::space::to_byte;
use fathom_core::colour::{MAX_STOPS, Palette, Rgb, Stop};
use fathom_core::quoted;
use fathom_core::scene::Scene;
use std::f32::consts::PI;

const UGR_CYCLE: i64 = 400;
/// How many colours stand for the whole of a GIMP gradient, where its blends are curved.
const GGR_SAMPLES: f32 = 128.0;

pub(crate) fn blend(from: Rgb, to: Rgb, share: f32) -> Rgb {
    std::array::from_fn(|part| (f32::from(from[part]) * (1.0 - share) + f32::from(to[part]) * share).round() as u8)
}

/// Spreads colours evenly, thinning them out if a palette cannot hold them all.
pub(crate) fn spread(colours: &[Rgb]) -> Result<Palette> {
    let (count, kept) = (colours.len() as u64, colours.len().min(MAX_STOPS) as u64);
    Ok(Palette::evenly_spread(&(0..kept).map(|index| colours[(index * count / kept) as usize]).collect::<Vec<_>>())?)
}

fn is_remark(line: &str) -> bool {
    line.is_empty() || line.starts_with([';', '#'])
}

/// The `R G B` that a line starts with.
fn levels(line: &str) -> Option<[u32; 3]> {
    let mut words = line.split([' ', ',', ';']).filter(|word| !word.is_empty()).map(|word| word.parse().ok());
    Some([words.next()??, words.next()??, words.next()??])
}

pub(crate) fn is_map(text: &str) -> bool {
    // One line of title is allowed.
    let mut lines = text.lines().filter(|line| !is_remark(line));
    lines.next().and_then(levels).is_some()
        || (lines.next().and_then(levels).and(lines.next().and_then(levels))).is_some()
}

/// Reads a .map or a .gpl file, which differ only in their heading.
pub(crate) fn read_list(name: &str, text: &str, current: &Scene) -> Result<Entry> {
    let mut colours = Vec::new();
    for (index, line) in text.lines().enumerate().filter(|(_, line)| !is_remark(line)) {
        match levels(line) {
            Some(levels) if levels.iter().all(|level| *level < 256) => colours.push(levels.map(|level| level as u8)),
            None if colours.is_empty() && line.starts_with(char::is_alphabetic) => {}
            _ => return refuse(format!("line {}: {} is not three numbers from 0 to 255", index + 1, quoted(line))),
        }
    }
    let thinned = (colours.len() > MAX_STOPS).then(|| "The palette was thinned out to 4,096 colours.".to_owned());
    recoloured(gimp_name(text).unwrap_or(name), &spread(&colours)?, current, thinned.into_iter().collect())
}

fn gimp_name(text: &str) -> Option<&str> {
    let named = text.lines().take(8).filter_map(|line| line.split_once(':'));
    named.into_iter().find(|(key, _)| key.trim().eq_ignore_ascii_case("name")).map(|(_, name)| name.trim())
}

pub(crate) fn read_ugr(text: &str, current: &Scene) -> Result<Vec<Entry>> {
    gather(braced_entries(text).map(|(name, body)| {
        let entry = body.and_then(|body| {
            let title = body.to_ascii_lowercase().find("title=\"").and_then(|at| body[at + 7..].split('"').next());
            recoloured(title.unwrap_or(&name), &gradient(&body.to_ascii_lowercase())?, current, Vec::new())
        });
        (name, entry)
    }))
}

fn gradient(body: &str) -> Result<Palette> {
    let (_, section) = body.split_once("gradient:").ok_or("it has no gradient")?;
    let (mut stops, mut index) = (Vec::new(), None);
    for (key, value) in assignments(section.split("opacity:").next().unwrap_or_default()) {
        let number = || value.parse::<i64>().map_err(|_| format!("{key}: {} is not a whole number", quoted(value)));
        if key == "index" {
            index = Some(number()?.rem_euclid(UGR_CYCLE));
        } else if key == "color" {
            let [red, green, blue, ..] = number()?.to_le_bytes();
            let position = index.take().ok_or("a colour has no index")? as f32 / UGR_CYCLE as f32;
            stops.push(Stop { position, colour: [red, green, blue] });
        }
    }
    Ok(Palette::new(stops)?)
}

/// Each line is a segment: its left, middle and right, the RGBA of both ends, the curve, and the colour space.
pub(crate) fn read_ggr(name: &str, text: &str, current: &Scene) -> Result<Entry> {
    let is_data = |(_, line): &(usize, &str)| line.starts_with(|first: char| first.is_ascii_digit() || first == '-');
    let mut lines = text.lines().enumerate().filter(is_data);
    let count = lines.next().and_then(|(_, line)| line.parse::<usize>().ok());
    let count =
        count.filter(|count| (1..=MAX_STOPS / 4).contains(count)).ok_or("a gradient needs 1 to 1,024 segments")?;
    let mut stops = Vec::new();
    for _ in 0..count {
        let (index, line) = lines.next().ok_or("the gradient is cut short")?;
        let numbers: Option<Vec<f32>> =
            line.split_whitespace().take(13).map(|word| word.replace(',', ".").parse().ok()).collect();
        let is_valid = |numbers: &Vec<f32>| {
            numbers.len() >= 11 && numbers[..11].iter().all(|part| (-0.001..=1.001).contains(part))
        };
        let mut segment =
            numbers.filter(is_valid).ok_or_else(|| format!("line {} is not a gradient's segment", index + 1))?;
        segment.resize(13, 0.0);
        sample_segment(&segment, &mut stops);
        if stops.len() > MAX_STOPS {
            return refuse("the gradient's segments overlap");
        }
    }
    recoloured(gimp_name(text).unwrap_or(name), &Palette::new(stops)?, current, Vec::new())
}

fn sample_segment(segment: &[f32], stops: &mut Vec<Stop>) {
    let (left, width) = (segment[0].max(0.0), (segment[2] - segment[0]).max(1e-6));
    let middle = ((segment[1] - left) / width).clamp(1e-4, 1.0 - 1e-4);
    let [from, to] = [3, 7].map(|at| [segment[at], segment[at + 1], segment[at + 2]]);
    let steps = (width * GGR_SAMPLES).ceil().max(2.0);
    for step in 0..=steps as u32 {
        let along = step as f32 / steps;
        let linear = if along <= middle { 0.5 * along / middle } else { 1.0 - 0.5 * (1.0 - along) / (1.0 - middle) };
        let share = match segment[11] as u8 {
            1 => along.powf(0.5f32.ln() / middle.ln()),
            2 => (1.0 - (PI * linear).cos()) / 2.0,
            3 => (1.0 - (1.0 - linear).powi(2)).sqrt(),
            4 => 1.0 - (1.0 - linear.powi(2)).sqrt(),
            5 => f32::from(along >= middle),
            _ => linear,
        };
        let colour = match segment[12] as u8 {
            0 => blend(from.map(to_byte), to.map(to_byte), share),
            direction => blend_hues(from, to, share, direction == 1),
        };
        // Position 1 would wrap round to the start.
        stops.push(Stop { position: ((left + width * along) * 1e5).round().min(99_999.0) / 1e5, colour });
    }
}

fn blend_hues(from: [f32; 3], to: [f32; 3], share: f32, rising: bool) -> Rgb {
    let [from, to] = [from, to].map(|[red, green, blue]| {
        let (value, least) = (red.max(green).max(blue), red.min(green).min(blue));
        let sixths = |difference: f32| difference / (value - least).max(1e-9);
        let hue = match value {
            _ if value == red => sixths(green - blue),
            _ if value == green => 2.0 + sixths(blue - red),
            _ => 4.0 + sixths(red - green),
        };
        [hue.rem_euclid(6.0), (value - least) / value.max(1e-9), value]
    });
    let turn = if rising { 6.0 - (from[0] - to[0]).rem_euclid(6.0) } else { (to[0] - from[0]).rem_euclid(6.0) - 6.0 };
    let [saturation, value] = [1, 2].map(|part| from[part] + (to[part] - from[part]) * share);
    fathom_core::colour::space::from_hsv((from[0] + turn * share).rem_euclid(6.0) * 60.0, saturation, value)
}
