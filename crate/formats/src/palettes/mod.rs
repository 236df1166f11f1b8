//! Palette files: Fractint's .map, Ultra Fractal's .ugr, and GIMP's .gpl and .ggr.

mod ggr;
mod ugr;

pub(crate) use ggr::{gradient, read_ggr};
pub(crate) use ugr::read_ugr;

use crate::Entry;
use crate::draft::recoloured;
use crate::error::{Error, Result};
use fathom_message::message;
use fathom_scene::Scene;
use fathom_scene::colour::{MAX_STOPS, Palette, Rgb};

pub(crate) fn blend(from: Rgb, to: Rgb, share: f32) -> Rgb {
    std::array::from_fn(|part| {
        (f32::from(from[part]) * (1.0 - share) + f32::from(to[part]) * share).round() as u8
    })
}

/// Spreads colours evenly, thinning them out if a palette cannot hold them all.
pub(crate) fn spread(colours: &[Rgb]) -> Result<Palette> {
    let (count, kept) = (colours.len() as u64, colours.len().min(MAX_STOPS) as u64);
    Ok(Palette::evenly_spread(
        &(0..kept).map(|index| colours[(index * count / kept) as usize]).collect::<Vec<_>>(),
    )?)
}

fn is_remark(line: &str) -> bool {
    line.is_empty() || line.starts_with([';', '#'])
}

/// The `R G B` that a line starts with.
fn levels(line: &str) -> Option<[u32; 3]> {
    let mut words =
        line.split([' ', ',', ';']).filter(|word| !word.is_empty()).map(|word| word.parse().ok());
    Some([words.next()??, words.next()??, words.next()??])
}

pub(crate) fn is_map(text: &str) -> bool {
    // One line of title is allowed.
    let mut lines = text.lines().filter(|line| !is_remark(line));
    lines.next().and_then(levels).is_some()
        || (lines.next().and_then(levels).and(lines.next().and_then(levels))).is_some()
}

/// The colours of a .map or a .gpl file, which differ only in their heading.
pub(crate) fn list(text: &str) -> Result<Vec<Rgb>> {
    let mut colours = Vec::new();
    for (index, line) in text.lines().enumerate().filter(|(_, line)| !is_remark(line)) {
        match levels(line) {
            // Fractint takes levels modulo 256, and some of its maps rely on that.
            Some(levels) => colours.push(levels.map(|level| level as u8)),
            None if colours.is_empty() && line.starts_with(char::is_alphabetic) => {}
            None => return Err(Error::NotColour { line: index + 1, text: line.into() }),
        }
    }
    Ok(colours)
}

pub(crate) fn read_list(name: &str, text: &str, current: &Scene) -> Result<Entry> {
    let colours = list(text)?;
    let thinned = (colours.len() > MAX_STOPS).then(|| message!("warn-thinned"));
    recoloured(
        gimp_name(text).unwrap_or(name),
        &spread(&colours)?,
        current,
        thinned.into_iter().collect(),
    )
}

fn gimp_name(text: &str) -> Option<&str> {
    let mut named = text.lines().take(8).filter_map(|line| line.split_once(':'));
    named.find(|(key, _)| key.trim().eq_ignore_ascii_case("name")).map(|(_, name)| name.trim())
}
