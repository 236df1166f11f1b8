//! Puts together the WGSL of a plan's kernel.

use fathom_core::kernel::Program;
use fathom_core::plan::Plan;
use fathom_core::tape::{Rate, Tape};

macro_rules! shaders {
    ($($name:literal),*) => { concat!($(include_str!(concat!("../../../../shaders/", $name, ".wgsl"))),*) };
}
pub(crate) use shaders;

pub fn kernel_source(plan: &Plan) -> String {
    let kernel = match &plan.program {
        Some(program) => traced(plan, program),
        None if plan.perturbed => shaders!("table", "perturbed").into(),
        None => shaders!("plain").into(),
    };
    kernel + shaders!("common", "iterate")
}

/// At least the size of the shader's `Slot`.
pub(super) fn slot_bytes(plan: &Plan) -> usize {
    plan.program.as_ref().map_or(48, |program| 16 + program.registers * if program.extended { 8 } else { 4 })
}

/// A tape as a function that reads and writes the shader's `values`.
pub(crate) fn traced_function(name: &str, tape: &Tape) -> String {
    let input = |rate, index| match rate {
        Rate::Uniform => format!("real_stored(uniforms[{index}])"),
        Rate::Orbit => format!("real_stored(orbit[first_slot + {index}u])"),
        Rate::Pixel => format!("values[{index}]"),
    };
    format!("fn traced_{name}(first_slot: u32) {{\n{}}}\n", tape.to_wgsl(input, |index| format!("values[{index}]")))
}

fn traced(plan: &Plan, program: &Program) -> String {
    // Registers are named one by one, because a computed index would keep them all out of the GPU's own registers.
    let each = |text: fn(usize) -> String| (0..program.registers).map(text).collect::<String>();
    [
        format!("const REGISTERS = {};\nconst ORBIT_WIDTH = {}u;\n", program.registers, program.orbit_width()),
        format!("const PERTURBED = {};\nconst SKIPS = {};\n", plan.perturbed, plan.methods.bla),
        format!(
            "fn saved_registers() -> array<Real, REGISTERS> {{ return array({}); }}\n",
            each(|index| format!("values[{index}], "))
        ),
        format!(
            "fn load_registers(saved: array<Real, REGISTERS>) {{ {} }}\n",
            each(|index| format!("values[{index}] = saved[{index}]; "))
        ),
        traced_function("start", &program.start),
        traced_function("step", &program.step),
        traced_function("skip", &program.skip),
        traced_function("finish", &program.finish),
        if program.extended { shaders!("ext") } else { shaders!("real") }.into(),
        shaders!("functions", "table", "traced").into(),
    ]
    .concat()
}
