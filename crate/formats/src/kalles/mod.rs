//! Kalles Fraktaler's `Key: value` files: locations (.kfr) and palettes (.kfp).

mod fields;
mod hybrid;
mod types;
mod write;

pub(crate) use fields::{are_telling, fields};
pub use write::write_kfr;

use crate::Entry;
use crate::draft::{Draft, constant};
use crate::error::{Error, Result};
use crate::folds::set_steps;
use crate::numbers::decimal;
use crate::settings::Settings;
use fathom_message::message;
use fathom_scene::colour::{MAX_STOPS, Palette, Rgb};
use fathom_scene::{Mode, Scene};

/// The number of steps that the colours are spread over.
const CYCLE: f64 = 1024.0;

/// How to compute, and the details of effects. Each effect's own switch is named if it is on.
const HARMLESS: &str = "Version SettingsVersion Period Smooth* Differences BailoutRadius* \
    BailoutNormCustom BailoutNormPreset=1 real=1 imag=1 FactorA* Slopes=0 SlopePower SlopeRatio \
    SlopeAngle MultiColor=0 MultiColors BlendMC TextureEnabled=0 TextureMerge TexturePower \
    TextureRatio TextureFile TextureResize ColorPhaseStrength=0 UseOpenGL=0 GLSL UseSRGB Flat \
    IterDiv ColorOffset ColorMethod InteriorColor=0,0,0, InteriorColor=0,0,0 InteriorColor= \
    Rotate=0 Ratio=360 ExponentialMap=0 TriangleInequalityAverage=0 HybridFormula FractalType Power";
/// A palette is saved with the place where it was made.
const PLACE: &str = "Re Im Zoom Iterations UseHybridFormula Seed* Rotate* Ratio Stretch* \
    ImagPointsUp Bailout* real imag ExponentialMap";

pub(crate) fn read(
    name: &str,
    extension: &str,
    fields: &Settings,
    current: &Scene,
) -> Result<Entry> {
    let mut draft = Draft::new(fields);
    fields.harmless(HARMLESS);
    if fields::are_a_palette(fields, extension) {
        fields.harmless(PLACE);
        let by_count = current.mode() == Mode::Plane && current.colouring().exterior.is_by_count();
        colours(fields, by_count, &mut draft)?;
        return draft.finish_on(name, current);
    }

    formula(fields, &mut draft)?;
    // Forum posts add these endings.
    let part = |key, default, unit| fields.text(key, default).trim_end_matches([',', unit]);
    draft.place(part("Re", "0", ','), part("Im", "0", 'i'), part("Zoom", "1", 'x'))?;
    let (mirrored, degrees) = (!fields.flag("ImagPointsUp")?, fields.number("RotateAngle", 0.0)?);
    draft.orient(convert_angle(degrees, mirrored), mirrored);
    // It stretches after it turns, and Fathom before.
    let along = convert_angle(fields.number("StretchAngle", 0.0)? - degrees, mirrored);
    draft.stretch(fields.number("StretchAmount", 0.0)?, along)?;
    if let Some(limit) = fields.get("Iterations") {
        draft.iterations(limit)?;
    }
    match fields.number("BailoutRadiusPreset", 0.0)? {
        1.0 => draft.escape_radius(2.0),
        2.0 => draft.escape_radius((1.0 / (fields.number("Power", 2.0)? - 1.0)).exp2()),
        3.0 => draft.escape_radius(fields.number("BailoutRadiusCustom", 2.0)?),
        _ => {}
    }
    colours(fields, true, &mut draft)?;
    draft.finish(name)
}

/// Between its angles and Fathom's, either way. Kalles Fraktaler turns first and flips +Im
/// afterwards.
fn convert_angle(degrees: f64, mirrored: bool) -> f64 {
    if mirrored { degrees } else { 0.0 - degrees }
}

fn formula(fields: &Settings, draft: &mut Draft) -> Result<()> {
    let part = |key, default| decimal(key, fields.text(key, default));
    let (re, im) = (part("SeedR", "0")?, part("SeedI", "0")?);
    if !(re.is_zero() && im.is_zero()) {
        draft.set("start", constant(&re, &im));
    }
    if fields.flag("UseHybridFormula")? {
        let text = fields.text("HybridFormula", "");
        let (steps, again) = hybrid::read(text).ok_or(Error::KallesHybrid)?;
        return set_steps(&steps, again, draft);
    }
    let kind = fields.number("FractalType", 0.0)?;
    let factor = [part("FactorAR", "1")?, part("FactorAI", "0")?];
    let step = types::step(kind, fields.number("Power", 2.0)?, &factor)?;
    if kind >= types::FIRST_CONVERGENT {
        draft.set("stop", "converge");
    } else if types::NOT_POLYNOMIAL.contains(&kind) {
        draft.set("bailout", 10_000);
    }
    set_steps(&[(step, 1)], 0, draft)
}

fn colours(fields: &Settings, with_cycle: bool, draft: &mut Draft) -> Result<()> {
    let Some(list) = fields.get("Colors").filter(|list| !list.is_empty()) else { return Ok(()) };
    let parts =
        list.split(',').map(str::trim).filter(|part| !part.is_empty()).take(3 * MAX_STOPS + 3);
    let byte = |part: &str| part.parse().map_err(|_| Error::KallesColour { text: part.into() });
    let bytes = parts.map(byte).collect::<std::result::Result<Vec<u8>, _>>()?;
    let (triples, []) = bytes.as_chunks() else {
        return Err(Error::KallesColoursCutShort);
    };
    let colours: Vec<Rgb> = triples.iter().map(|&[blue, green, red]| [red, green, blue]).collect();
    let palette = Palette::evenly_spread(&colours)?;
    draft.set("palette", &palette);

    let colouring = match fields.number("ColorMethod", 0.0)? {
        0.0 if fields.number("Smooth", 1.0)? == 0.0 || fields.flag("Flat")? => "bands",
        0.0 => "linear",
        3.0 => "log",
        method => {
            draft.warn(message!("warn-color-method", method = method.to_string()));
            draft.pace(&palette);
            return Ok(());
        }
    };
    if with_cycle {
        let period = CYCLE * fields.number("IterDiv", 1.0)?;
        draft.cycle(colouring, period, fields.number("ColorOffset", 0.0)? / CYCLE);
    }
    Ok(())
}
