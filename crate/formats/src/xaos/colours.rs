//! XaoS's colouring modes.

use super::commands::numbers;
use super::formula::Kind;
use super::palette::Row;
use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::numbers::count;
use crate::settings::Settings;
use fathom_message::message;
use fathom_scene::colour::Palette;

/// The entries that one turn of z takes in colour decomposition.
const DECOMPOSITION: f64 = 20_000.0 / 256.0;
/// Counts up to this hardly move along a palette.
const FEW_STEPS: f64 = 30.0;

pub(super) fn read(state: &Settings, kind: &Kind, draft: &mut Draft) -> Result<()> {
    let inside = state.number("incoloring", 0.0)?;
    if inside != 0.0 {
        draft.approximate(format!("incoloring {inside}"), "inside", "nearest");
    }
    let limit = count("maxiter", state.text("maxiter", "170"))?.to_f64().min(4e9);
    let mode = state.number("outcoloring", 0.0)?;
    let (method, seed, shift) = match numbers(state, "palette")? {
        Some([method, seed, shift]) => (method.to_f64(), seed.to_f64(), shift.to_f64()),
        None if state.has("defaultpalette") || mode != 0.0 => {
            (0.0, 0.0, state.number("defaultpalette", 0.0)?)
        }
        None => return Ok(()),
    };
    // The first entry is kept for the inside.
    let first = 1.0 + shift.clamp(-1e9, 1e9) + state.number("shiftpalette", 0.0)?.clamp(-1e9, 1e9);
    let row = match method {
        0.0 => Row::standard(),
        1.0 | 2.0 | 3.0 => {
            Row::generated(method as u8, seed as i64 as u32, first + limit.max(256.0))
        }
        _ => return Err(Error::unsupported("palette", &method.to_string())),
    };
    if let Some(radius) = kind.radius {
        draft.escape_radius(radius);
    }

    if inside != 0.0 && limit <= FEW_STEPS {
        draft.warn(message!("warn-few-iterations"));
        return Ok(());
    }

    let (palette, length) = (Palette::evenly_spread(&row.keys)?, row.length());
    let colouring = match mode {
        0.0 => "bands",
        1.0 => "plus-real",
        2.0 => "plus-imag",
        6.0 => "biomorph",
        9.0 => "linear",
        // This takes ln |z|² at escape to be 2.
        7.0 => {
            let entry = |count: f64| 16.0 * (2.0 / (count - kind.lead).max(1.0)).sqrt();
            return draft.colour_by_count(limit, |count| row.at(first + entry(count)));
        }
        8.0 => {
            let entry = |turns: f64| (1.25 - (turns + 0.25).rem_euclid(1.0)) * DECOMPOSITION;
            return draft.colour_by_angle(|turns| row.at(first + entry(turns)));
        }
        // True colour had this number before the smooth logarithm did, and then has a mode.
        10.0 if !state.has("outtcoloring") => {
            let entry = |count: f64| 256.0 * (256.0 * count).log(256.0 * limit);
            return draft.colour_by_count(limit, |count| row.at(first + entry(count)));
        }
        _ => {
            let nearest = if mode == 5.0 { "angle" } else { "smooth" };
            draft.approximate(format!("outcoloring {mode}"), "colouring", nearest);
            draft.pace(&palette);
            return Ok(());
        }
    };
    draft.set("palette", palette);
    // Fathom's smooth count is the whole count plus a fraction, and XaoS's the count less one.
    let lead = kind.lead + f64::from(mode == 9.0);
    draft.cycle(colouring, length, (first - lead) / length);
    Ok(())
}
