//! Fractadyne's locations (.fdn): `key=value` lines.

use crate::Entry;
use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::numbers::{WINDOW_HEIGHT, decimal, zoom_for_span};
use crate::settings::Settings;
use crate::text::key_and_value;
use fathom_message::message;
use fathom_number::Ext;

/// Its names, with Fathom's `f` and `power`.
const FRACTALS: [(&str, &str, u8); 10] = [
    ("mandelbrot", "mandelbrot", 2),
    ("multibrot 3", "mandelbrot", 3),
    ("multibrot 4", "mandelbrot", 4),
    ("multibrot 5", "mandelbrot", 5),
    ("tricorn", "tricorn", 2),
    ("burning ship", "burning-ship", 2),
    ("celtic", "celtic", 2),
    ("buffalo", "buffalo", 2),
    ("phoenix", "phoenix", 2),
    ("newton", "newton", 3),
];

/// Takes a line in lower case.
pub(crate) fn is_telling(line: &str) -> bool {
    key_and_value(line, '=') == Some(("app", "fractadyne"))
}

pub(crate) fn read(name: &str, text: &str) -> Result<Entry> {
    let settings: Settings = text.lines().filter_map(|line| key_and_value(line, '=')).collect();
    // `upp` is the size of a pixel, which says the same as `zoom` for a window of unknown size.
    settings.harmless("app version format_version notes saved* aa upp upp_log2 julia_c_*");
    let mut draft = Draft::new(&settings);

    let fractal = settings.word("fractal").unwrap_or_else(|| "mandelbrot".into());
    let found = FRACTALS.iter().find(|(known, ..)| *known == fractal);
    let (_, key, power) = found.ok_or_else(|| Error::unsupported("fractal", &fractal))?;
    draft.set("f", key);
    draft.set("power", power);
    let needed = |key, older| {
        settings.get(key).or_else(|| settings.get(older)).ok_or(Error::MissingKey { key })
    };
    if settings.flag("julia")? && *key != "newton" {
        let part = |key| decimal(key, needed(key, key)?);
        draft.set("julia", format!("{},{}", part("julia_c_re")?, part("julia_c_im")?));
    }
    let (re, im) = (needed("center_re", "center_x")?, needed("center_im", "center_y")?);
    match settings.word("zoom").filter(|zoom| zoom != "inf") {
        Some(zoom) => draft.place(re, im, &zoom)?,
        None => {
            settings.get("upp_log2").ok_or(Error::MissingKey { key: "zoom" })?;
            let pixel = Ext::exp2(settings.number("upp_log2", 0.0)?.clamp(-1e6, 1e6));
            draft.place(re, im, &zoom_for_span("upp_log2", pixel * WINDOW_HEIGHT)?.to_string())?;
            draft.warn(message!("warn-pixel-size"));
        }
    }
    if let (Some(limit), false) = (settings.get("max_iter"), settings.flag("auto_iter")?) {
        draft.iterations(limit)?;
    }
    draft.finish(name)
}
