//! Writes a scene as a Kalles Fraktaler location.

use super::{CYCLE, convert_angle, hybrid, types};
use crate::Written;
use crate::draft::Polar;
use crate::error::Error;
use crate::folds::{cannot_hold, fixed_iterations, steps_of};
use fathom_message::message;
use fathom_scene::colour::{Exterior, Interior, Palette, Rgb};
use fathom_scene::{Scene, keys};

/// By its number if it has one, which older versions read too, and otherwise as a hybrid.
fn formula(scene: &Scene) -> Result<Vec<(&'static str, String)>, Error> {
    let steps = steps_of(scene, ".kfr")?;
    if let [only] = &steps[..]
        && let Some((kind, power)) = types::number_of(only)
    {
        return Ok(vec![("FractalType", kind.to_string()), ("Power", power.to_string())]);
    }
    let text = hybrid::write(&steps).ok_or_else(|| cannot_hold(scene, ".kfr"))?;
    Ok(vec![("UseHybridFormula", "1".into()), ("HybridFormula", text)])
}

pub fn write_kfr(scene: &Scene) -> Result<Written, Error> {
    let (formula, polar) = (formula(scene)?, Polar::of(scene.view()));
    let mut warnings = Vec::new();
    let iterations = fixed_iterations(scene, &mut warnings);
    let (view, colouring) = (scene.view(), scene.colouring());
    let banded = colouring.exterior == Exterior::Bands;
    let is_even = banded || colouring.exterior == Exterior::Linear;
    if !is_even || colouring.relief > 0.0 || colouring.interior != Interior::Flat {
        warnings.push(message!("warn-kfr-colouring"));
    }
    let colours: String = evenly_spread(&colouring.palette)
        .iter()
        .map(|[red, green, blue]| format!("{blue},{green},{red},"))
        .collect();
    let period =
        if banded { Exterior::BANDS_PERIOD } else { Exterior::LINEAR_PERIOD } / colouring.density;

    let stretch_degrees = polar.stretch_degrees + polar.degrees;
    let fields = [
        ("Re", view.centre.re.to_string()),
        ("Im", view.centre.im.to_string()),
        ("Zoom", polar.zoom.to_string().to_uppercase()),
        ("Iterations", iterations.to_string()),
        ("RotateAngle", convert_angle(polar.degrees, polar.mirrored).to_string()),
        ("StretchAngle", convert_angle(stretch_degrees, polar.mirrored).to_string()),
        ("StretchAmount", polar.doublings.to_string()),
        ("ImagPointsUp", u8::from(!polar.mirrored).to_string()),
        ("BailoutRadiusPreset", "3".into()),
        ("BailoutRadiusCustom", scene.number(&keys::BAILOUT).to_string()),
        ("ColorMethod", "0".into()),
        ("IterDiv", (period / CYCLE).to_string()),
        ("ColorOffset", (colouring.offset * CYCLE).round().to_string()),
        ("Smooth", u8::from(!banded).to_string()),
        ("Slopes", "0".into()),
        ("Colors", colours),
    ];
    let line = |(key, value): &(&str, String)| format!("{key}: {value}\r\n");
    Ok(Written { text: fields.iter().chain(&formula).map(line).collect(), warnings })
}

/// The palette's own colours if they are evenly spread, and otherwise samples of it.
fn evenly_spread(palette: &Palette) -> Vec<Rgb> {
    let colours: Vec<Rgb> = palette.stops().iter().map(|stop| stop.colour).collect();
    let is_even =
        Palette::evenly_spread(&colours).is_ok_and(|even| even.stops() == palette.stops());
    if is_even && colours.len() <= CYCLE as usize {
        return colours;
    }
    (0..CYCLE as usize).map(|index| palette.at(index as f32 / CYCLE as f32)).collect()
}
