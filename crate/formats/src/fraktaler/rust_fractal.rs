//! rust-fractal's locations and palettes.

use crate::Entry;
use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::folds::{Fold, Folded, set_steps};
use crate::palettes::spread;
use crate::settings::Settings;
use fathom_message::message;
use fathom_scene::{Mode, Scene};

/// How to compute and what to export, and the details of effects that are named if they are on.
const HARMLESS: &str = "image_* approximation_order glitch_* frames frame_offset zoom_scale \
    display_glitches auto_adjust_iterations remove_centre export probe_sampling jitter* \
    data_storage_interval valid_iteration_* series_approximation_* experimental show_output \
    window_* analytic_derivative=false coloring_type=iteration coloring_type=smooth_iteration \
    stripe_scale distance_transition distance_color lighting=false lighting_* palette_cyclic=true";

pub(super) fn is_telling(settings: &Settings) -> bool {
    ["real", "imag", "palette"].iter().any(|key| settings.has(key))
}

pub(super) fn read(name: &str, settings: &Settings, current: &Scene) -> Result<Entry> {
    let mut draft = Draft::new(settings);
    settings.harmless(HARMLESS);
    if !(settings.has("real") || settings.has("imag")) {
        let by_count = current.mode() == Mode::Plane && current.colouring().exterior.is_by_count();
        colours(settings, by_count, &mut draft)?;
        return draft.finish_on(name, current);
    }

    let fold = match settings.text("fractal_type", "mandelbrot") {
        "mandelbrot" => Fold::NONE,
        "burningship" => Fold::spelled("xy"),
        other => return Err(Error::unsupported("fractal_type", other)),
    };
    let step = Folded::new(fold, settings.number("fractal_power", 2.0)?, Fold::NONE)?;
    set_steps(&[(step.into(), 1)], 0, &mut draft)?;
    draft.place(
        settings.text("real", "0"),
        settings.text("imag", "0"),
        settings.text("zoom", "1"),
    )?;
    for key in ["real", "imag", "zoom"].into_iter().filter(|key| !settings.has(key)) {
        draft.warn(message!("warn-missing", key = key));
    }
    draft.orient(settings.number("rotate", 0.0)?, true);
    draft.iterations(settings.text("iterations", "1000"))?;
    colours(settings, true, &mut draft)?;
    draft.finish(name)
}

fn colours(settings: &Settings, with_cycle: bool, draft: &mut Draft) -> Result<()> {
    let Some(list) = settings.get("palette") else { return Ok(()) };
    let level = |text: &str| match text.parse::<i64>() {
        Ok(level) => Ok(level as u8),
        Err(_) => Err(Error::NotWholeValue { key: "palette".into(), text: text.into() }),
    };
    let levels: Vec<u8> = list.split(',').map(level).collect::<Result<_>>()?;
    let colours = match levels.as_chunks().0 {
        // A cycle may be written with its first colour at both ends.
        all @ [first, .., last] if first == last => &all[..all.len() - 1],
        all => all,
    };
    draft.set("palette", spread(colours)?);
    let period = settings.number("palette_iteration_span", 100.0)?;
    let offset = settings.number("palette_offset", 0.0)?;
    if with_cycle {
        draft.cycle("linear", period, offset);
    }
    Ok(())
}
