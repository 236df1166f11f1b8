//! Writes a scene as a Fraktaler 3 location.

use super::{FLAGS, STRETCH_UNIT, convert_angle, opcodes};
use crate::draft::Polar;
use crate::folds::{Fold, Folded, Step, cannot_hold, fixed_iterations, steps_of};
use crate::{Error, Written};
use fathom_message::message;
use fathom_scene::{Scene, keys};

fn write_step(step: &Step) -> Option<String> {
    let lines = match step.folded {
        Some(Folded { before, power, after: Fold::NONE }) => {
            let flags = FLAGS.into_iter().zip(before.flags()).filter(|(_, is_set)| *is_set);
            let flags: String = flags.map(|(flag, _)| format!("{flag} = true\n")).collect();
            format!("{flags}power = {power}")
        }
        _ => format!("opcodes = \"{}\"", opcodes::write(step)?),
    };
    Some(format!("\n[[formula]]\n{lines}\n"))
}

pub fn write_f3_toml(scene: &Scene) -> Result<Written, Error> {
    let steps: Option<String> = steps_of(scene, ".f3.toml")?.iter().map(write_step).collect();
    let steps = steps.ok_or_else(|| cannot_hold(scene, ".f3.toml"))?;
    let polar = Polar::of(scene.view());
    let mut warnings = vec![message!("warn-toml-colours")];
    let (view, iterations) = (scene.view(), fixed_iterations(scene, &mut warnings));
    // Fraktaler 3 ignores an integer where it expects a float, so those are written with `:?`.
    let lines = [
        "program = \"fraktaler-3\"".into(),
        format!("location.real = \"{}\"", view.centre.re),
        format!("location.imag = \"{}\"", view.centre.im),
        format!("location.zoom = \"{}\"", polar.zoom),
        format!("bailout.iterations = {iterations}"),
        format!("bailout.maximum_reference_iterations = {iterations}"),
        format!("bailout.maximum_perturb_iterations = {iterations}"),
        format!("bailout.escape_radius = {:?}", scene.number(&keys::BAILOUT)),
        format!("transform.reflect = {}", polar.mirrored),
        format!("transform.rotate = {:?}", convert_angle(polar.degrees, polar.mirrored)),
        format!("transform.stretch_angle = {:?}", polar.stretch_degrees),
        format!("transform.stretch_amount = {:?}", polar.doublings * STRETCH_UNIT),
        steps,
    ];
    Ok(Written { text: lines.join("\n"), warnings })
}
