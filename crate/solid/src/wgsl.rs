//! Prints a solid's stages and flows as WGSL, for `shaders/solid.wgsl` to call. Each of a lane's
//! numbers is a variable of its own name.

use crate::film::FILTER_RADIUS;
use crate::flow::{Flow, Light, NAMES, flow};
use crate::frame::RAMP_LENGTH;
use crate::lane::{Lane, Stage};
use crate::march::CELL;
use crate::orbit::{Estimator, MOST_PLAIN_LEVELS};
use crate::record::Record;
use fathom_tape::{Rate, WgslNumber};
use std::fmt::Write;

struct Printer {
    names: Vec<String>,
    text: String,
}

impl Printer {
    /// Prints a function, and returns its call. A move is given where its row begins.
    fn stage(&mut self, stage: &Stage) -> String {
        let input = |rate, index: usize| match rate {
            Rate::Pixel => self.names[index].clone(),
            Rate::Uniform => format!("uniforms[{}][{}]", index / 4, index % 4),
            Rate::Orbit => format!("table[row + {index}u]"),
        };
        let output = |index: usize| self.names[stage.targets[index]].clone();
        let (name, statements) = (stage.name, stage.tape.to_wgsl(WgslNumber::F32, input, output));
        let (parameter, row) =
            if name.starts_with("move") { ("row: u32", "row") } else { ("", "") };
        let _ = write!(self.text, "fn {name}({parameter}) {{\n{statements}}}\n");
        format!("{name}({row});\n")
    }

    fn flow(&mut self, flow: &[Flow]) -> String {
        let part = |part: &Flow| match part {
            Flow::Run(stage) => self.stage(stage),
            Flow::While(row, body) | Flow::If(row, body) => {
                let (word, body) =
                    (if let Flow::If(..) = part { "if" } else { "while" }, self.flow(body));
                format!("{word} {} != 0.0 {{\n{body}}}\n", self.names[*row])
            }
            Flow::Measure => "measure();\n".into(),
            Flow::Paint => "paint();\n".into(),
        };
        flow.iter().map(part).collect()
    }

    /// The moves are listed in the table, each as its stage and the place of its row.
    fn start(&mut self, estimator: &Estimator) -> String {
        let calls: Vec<String> = estimator.moves.iter().map(|stage| self.stage(stage)).collect();
        let [start, level, end, skip] = &calls[..] else { return self.stage(&estimator.start) };
        format!(
            "{{ let row = u32(table[grids.moves + 1u]); {start} }}
            for (var at = grids.moves + 2u; at < grids.moves_end && lane_orbit_running != 0.0; at += 2u) {{
                let row = u32(table[at + 1u]);
                switch u32(table[at]) {{ case 1u {{ {level} }} case 2u {{ {end} }} default {{ {skip} }} }}
                levels_run += 2u;
            }}\n"
        )
    }
}

/// `vectors` is the length of the uniform buffer.
pub fn source(estimator: &Estimator, light: Light, vectors: usize) -> String {
    let mut printer = Printer { names: Vec::new(), text: String::new() };
    Lane::<()>::build("lane", &mut |name| printer.names.push(name.into()));
    let (start, level, end) =
        (printer.start(estimator), printer.stage(&estimator.level), printer.stage(&estimator.end));
    let flows = NAMES.iter().enumerate();
    let flows: String = flows
        .map(|(index, name)| format!("fn {name}() {{\n{}}}\n", printer.flow(&flow(index, light))))
        .collect();
    let variables: String =
        printer.names.iter().map(|name| format!("var<private> {name}: f32;\n")).collect();
    let is_traced = light == Light::Traced;
    format!(
        "const CELL = {CELL};
        const RAMP_LENGTH = {RAMP_LENGTH};
        const FILTER_RADIUS = {FILTER_RADIUS};
        const UNIFORM_VECTORS = {vectors};
        const IS_TRACED = {is_traced};
        {variables}{}{flows}
        fn measure() {{
            evaluations += 1u;
            {start}
            for (var turn = 0u; turn < {MOST_PLAIN_LEVELS}u && lane_orbit_running != 0.0; turn++) {{
                {level}
                levels_run += 1u;
            }}
            {end}
        }}\n",
        printer.text
    )
}
