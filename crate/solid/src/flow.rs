//! The loops that make a pixel. They are data, so that the CPU runs them and the GPU's are printed.

use crate::lane::{Lane, Stage, Uniforms, rows};
use crate::{film, light, march, path};

/// How a picture is lit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Light {
    /// By one ray, its probes and its shadow.
    Quick,
    /// By a path.
    Traced,
}

pub enum Flow<S = Stage> {
    Run(S),
    /// For as long as this row is not 0.
    While(usize, Vec<Flow<S>>),
    /// If this row is not 0. Other lanes may run it too, and must not mind.
    If(usize, Vec<Flow<S>>),
    /// Takes `ray.at` through the solid's levels.
    Measure,
    /// Looks `ray.hue` up in the palette.
    Paint,
}

/// The loops, each with its name in a shader.
pub const NAMES: [&str; 5] = ["cone", "trace", "filter_start", "filter_tap", "develop"];
pub const CONE: usize = 0;
pub const TRACE: usize = 1;
pub const FILTER_START: usize = 2;
pub const FILTER_TAP: usize = 3;
pub const DEVELOP: usize = 4;

/// The loop of this index among the [`NAMES`].
pub fn flow(index: usize, light: Light) -> Vec<Flow> {
    fn run(name: &'static str, change: fn(&Uniforms, &mut Lane)) -> Flow {
        Flow::Run(Stage::new(name, &change))
    }
    let march = |name, step| {
        Flow::While(rows().ray.running.to_number(), vec![Flow::Measure, run(name, step)])
    };
    let hit = || {
        let study = vec![
            run("probe_start", march::probe_start),
            march("probe_step", march::probe_step),
            run("shadow_start", march::shadow_start),
            march("shadow_step", march::shadow_step),
            Flow::Paint,
        ];
        vec![march("sight_step", march::sight_step), Flow::If(rows().ray.hit.to_number(), study)]
    };
    match (index, light) {
        (CONE, _) => {
            vec![run("cone_start", march::cone_start), march("cone_step", march::cone_step)]
        }
        (TRACE, Light::Quick) => {
            let start = run("sight_start", march::sight_start);
            [start].into_iter().chain(hit()).chain([run("shade", light::shade)]).collect()
        }
        (TRACE, Light::Traced) => {
            let bounce = hit().into_iter().chain([run("scatter", path::scatter)]).collect();
            vec![
                run("path_start", path::start),
                Flow::While(rows().path.is_alive.to_number(), bounce),
                run("shaft_start", path::shaft_start),
                march("shaft_step", march::shadow_step),
                run("path_end", path::end),
            ]
        }
        (DEVELOP, Light::Quick) => vec![run("encode", film::encode)],
        (_, Light::Quick) => Vec::new(),
        (FILTER_START, _) => vec![run("clear_sum", film::filter_start)],
        (FILTER_TAP, _) => vec![run("add_tap", film::filter_tap)],
        _ => vec![run("denoise", film::filter_end), run("encode", film::encode)],
    }
}
