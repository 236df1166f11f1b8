//! The TOML files of Fraktaler 3 and rust-fractal.

mod opcodes;
mod rust_fractal;
mod table;
mod write;

pub use write::write_f3_toml;

use crate::Entry;
use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::folds::{Fold, Folded, Step, set_steps};
use crate::settings::Settings;
use fathom_message::message;
use fathom_scene::Scene;

const TABLES: [&str; 5] = ["location", "bailout", "transform", "formula", "image"];
const FLAGS: [&str; 4] = ["abs_x", "abs_y", "neg_x", "neg_y"];
/// `stretch_amount` is in hundredths of a doubling.
const STRETCH_UNIT: f64 = 100.0;
const MAX_STEPS: f64 = 150.0;
/// How to compute, and what to export.
const HARMLESS: &str = "version reference.* algorithm.* image.* render.* newton.* opencl.* \
    bailout.maximum_* bailout.inscape_radius transform.vertical_flip=false";

/// Takes a line in lower case.
pub(crate) fn is_telling(line: &str) -> bool {
    if let Some(header) = line.strip_prefix('[') {
        return TABLES.contains(&header.trim_matches(['[', ']', ' ']));
    }
    let Some((key, value)) = line.split_once('=') else { return false };
    let (key, value) = (key.trim(), value.trim());
    key.split_once('.').is_some_and(|(table, _)| TABLES.contains(&table.trim()))
        || (["real", "imag", "program"].contains(&key) && value.starts_with(['"', '\'']))
        || (TABLES.contains(&key) && value.starts_with(['{', '[']))
        || (key == "palette" && value.starts_with('['))
}

/// Takes text in lower case.
pub(crate) fn read(name: &str, text: &str, current: &Scene) -> Result<Entry> {
    let settings = &table::parse(text)?;
    if rust_fractal::is_telling(settings) {
        return rust_fractal::read(name, settings, current);
    }
    let program = settings.text("program", "fraktaler-3");
    if !program.starts_with("fraktaler") {
        return Err(Error::ForeignToml { text: program.into() });
    }
    let mut draft = Draft::new(settings);
    let location = |key, default| settings.text(&format!("location.{key}"), default);
    draft.place(location("real", "0"), location("imag", "0"), location("zoom", "1"))?;
    let mirrored = settings.flag("transform.reflect")?;
    draft.orient(convert_angle(settings.number("transform.rotate", 0.0)?, mirrored), mirrored);
    draft.stretch(
        settings.number("transform.stretch_amount", 0.0)? / STRETCH_UNIT,
        settings.number("transform.stretch_angle", 0.0)?,
    )?;
    draft.iterations(settings.text("bailout.iterations", "1024"))?;
    if settings.has("bailout.escape_radius") {
        draft.escape_radius(settings.number("bailout.escape_radius", 0.0)?);
    }

    let count = settings.number("formula", 0.0).map_err(|_| Error::FormulaNotTable)?;
    if count > MAX_STEPS {
        return Err(Error::FormulaTooLong);
    } else if count >= 1.0 {
        let steps = (1..=count as usize).map(|number| read_step(settings, number));
        let steps: Vec<Step> = steps.collect::<Result<_>>()?;
        let runs = steps.chunk_by(PartialEq::eq).map(|run| (run[0].clone(), run.len() as u32));
        set_steps(&runs.collect::<Vec<_>>(), 0, &mut draft)?;
    } else if settings.has("formula.*") {
        return Err(Error::FormulaNotTable);
    }
    if settings.flag("transform.exponential_map")? {
        draft.warn(message!("warn-exponential-map"));
    }
    // A file with nothing but these, such as an `[image]` table, is some other program's.
    if !settings.are_foreign() {
        settings.harmless(HARMLESS);
    }
    draft.finish(name)
}

/// Between `rotate` and `rot`, either way: a reflected view turns the other way.
fn convert_angle(degrees: f64, mirrored: bool) -> f64 {
    if mirrored { 0.0 - degrees } else { degrees }
}

fn read_step(settings: &Settings, number: usize) -> Result<Step> {
    let key = |name: &str| format!("formula.{number}.{name}");
    let [abs_x, abs_y, neg_x, neg_y] = FLAGS.map(|flag| settings.flag(&key(flag)));
    let before = Fold { absolute: [abs_x?, abs_y?], negated: [neg_x?, neg_y?] };
    let power = settings.number(&key("power"), 2.0)?;
    match settings.text(&key("opcodes"), "").trim() {
        "" => Ok(Folded::new(before, power, Fold::NONE)?.into()),
        text => opcodes::read(text).ok_or_else(|| Error::UnknownOpcodes { text: text.into() }),
    }
}
