//! Gnofract 4D's parameter files (.fct).
//!
//! A picture is a plane in the space of (c, first z), whose axes are x, y, z and w. The plane goes
//! through a centre, along the x and y axes after six turns, one in each pair of axes.

mod formula;
mod sections;

use crate::Entry;
use crate::companions::file_name;
use crate::draft::{Draft, constant};
use crate::error::{Error, Result};
use crate::numbers::{decimal, zoom_for_span};
use crate::palettes::{gradient, spread};
use crate::settings::Settings;
use fathom_message::{message, quoted};
use fathom_number::Decimal;
use fathom_scene::colour::Palette;
use formula::Test;

const AXES: [&str; 4] = ["x", "y", "z", "w"];
/// The iterations that one turn of the palette takes.
const PERIOD: f64 = 256.0;
const HARMLESS: &str = "antialias period* warp=none colors.colorizer=1 colors1.* colors2.* \
    colors3.* inner=2 \
    inner.function=zero inner.formulafile outer.formulafile inner._* \
    outer._transfer=ident outer.bailout function._gradient outer._gradient colors.solids";
const BUILT_IN: [(&str, &str); 2] = [("z^2 + c", "mandelbrot"), ("abs(z)^2 + c", "burning-ship")];

/// Takes a line in lower case.
pub(crate) fn is_telling(line: &str) -> bool {
    line.split_whitespace().eq(["gnofract4d", "parameter", "file"])
}

/// Where the picture's right and its top point, in all four coordinates.
fn directions(settings: &Settings) -> Result<[[f64; 4]; 2]> {
    let mut rows = [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]];
    for (a, b, sign) in [(0, 1, -1), (0, 2, 1), (0, 3, 1), (1, 2, -1), (1, 3, 1), (2, 3, -1)] {
        let angle = settings.number(&format!("{}{}", AXES[a], AXES[b]), 0.0)?;
        let (sine, cosine) = (angle * f64::from(sign)).sin_cos();
        for row in &mut rows {
            (row[a], row[b]) = (row[a] * cosine - row[b] * sine, row[a] * sine + row[b] * cosine);
        }
    }
    // Versions before 2 drew everything upside down.
    let is_old = settings.text("version", "2").starts_with(['0', '1']);
    if settings.number("yflip", is_old.into())? != 0.0 {
        rows[1] = rows[1].map(|part| -part);
    }
    Ok(rows)
}

pub(crate) fn read(name: &str, text: &str) -> Result<Entry> {
    let settings = &sections::parse(text)?;
    settings.harmless(HARMLESS);
    let mut draft = Draft::new(settings);
    let (step, test) = formula::read(settings)?;
    let [x, y, z, w] = AXES.map(|key| decimal(key, settings.text(key, "0")));
    let (c, first) = ([x?, y?], [z?, w?]);
    let [right, up] = directions(settings)?;
    // Angles are written with as few as five decimals.
    let stays = |axis: usize| [right, up].iter().all(|it| it[axis].hypot(it[axis + 1]) < 1e-5);
    let text = |[re, im]: &[Decimal; 2]| constant(re, im);
    let mut face = |axis: usize, [re, im]: &[Decimal; 2]| {
        let degrees = (right[axis + 1].atan2(right[axis]).to_degrees() * 1e6).round() / 1e6;
        draft.orient(degrees, right[axis] * up[axis + 1] < right[axis + 1] * up[axis]);
        draft.set("re", re);
        draft.set("im", im);
    };
    if stays(2) {
        face(0, &c);
        if text(&first) != "(0)" || !step.contains("+ c") {
            draft.set("start", text(&first));
        }
    } else if stays(0) {
        face(2, &first);
        draft.set("julia", format!("{},{}", c[0], c[1]));
    } else {
        // An oblique plane: both are linear in the pixel, which comes as c.
        let along = |axis: usize, centre| {
            let [right, up] =
                [right, up].map(|it| text(&[it[axis], it[axis + 1]].map(Decimal::from_f64)));
            format!("{} + {right} re(c) + {up} im(c)", text(centre))
        };
        draft.set("init", format!("z = {}; c = {}", along(2, &first), along(0, &c)));
        draft.place("0", "0", "1")?;
    }
    // The size is the width. Giving it to the shorter side shows all that the file showed.
    draft
        .set("zoom", zoom_for_span("size", decimal("size", settings.text("size", "4"))?.to_ext())?);
    draft.iterations(settings.text("maxiter", "256"))?;

    let is_plain = !(draft.has("start") || draft.has("init"));
    let built_in = BUILT_IN.iter().find(|(known, _)| *known == step && is_plain);
    match built_in {
        Some((_, key)) => draft.set("f", key),
        None => draft.custom(&step),
    }
    let has_colours = colours(settings, &mut draft)?;
    match test {
        Test::Radius(2.0..) if built_in.is_some() && !has_colours => {}
        Test::Radius(radius) => draft.escape_radius(radius),
        Test::While(condition) => draft.set("while", condition),
        Test::Converge => draft.set("stop", "converge"),
    }
    draft.finish(name)
}

fn palette(settings: &Settings) -> Result<Option<Palette>> {
    if let Some(text) = settings.get("colors.gradient") {
        return gradient(text).map(Some);
    }
    let damaged = || Error::unsupported("colors", "these colours");
    if let Some(list) = settings.get("colors.colorlist") {
        let stop = |line: &str| {
            let (position, colour) = line.split_once('=')?;
            let position = position.trim().parse::<f32>().ok()?.min(0.9999);
            Some(format!("{}@{position}", colour.trim().get(..6)?))
        };
        let stops: Option<Vec<_>> = list.lines().filter(|it| !it.is_empty()).map(stop).collect();
        return Ok(Some(stops.ok_or_else(damaged)?.join("-").parse()?));
    }
    let Some(digits) = settings.get("colors.colordata") else { return Ok(None) };
    let byte = |at: usize| u8::from_str_radix(digits.get(2 * at..2 * at + 2)?, 16).ok();
    // The first colour is the inside's.
    let bytes: Vec<u8> =
        (3..digits.len() / 2).map(byte).collect::<Option<_>>().ok_or_else(damaged)?;
    spread(bytes.as_chunks().0).map(Some)
}

/// Tells whether the file has a palette.
fn colours(settings: &Settings, draft: &mut Draft) -> Result<bool> {
    let numbered = settings.text("outer", "default");
    let method = settings.text("outer.function", numbered);
    let density = settings.number("outer._density", 1.0)?;
    let offset = settings.number("outer._offset", 0.0)?;
    if let Some(file) = settings.get("colors.file") {
        draft.ask_for_colours(file_name(file));
    }
    let Some(palette) = palette(settings)? else { return Ok(false) };
    draft.set("palette", &palette);
    match &*method.to_lowercase() {
        "0" | "default" => draft.cycle("bands", PERIOD / density, offset),
        "1" | "continuous_potential" => draft.cycle("linear", PERIOD / density, offset),
        _ => {
            draft.approximate(
                message!("setting-outer", name = quoted(method)),
                "colouring",
                "smooth",
            );
            draft.pace(&palette);
        }
    }
    Ok(true)
}
