//! Scenes, times and what the engine reports, in a few words.

use fathom_dynamics::NoSnap;
use fathom_engine::{Activity, Method, Technique};
use fathom_escape::deep::NoNucleus;
use fathom_escape::plan::Float;
use fathom_number::Decimal;
use fathom_number::text::grouped;
use fathom_scene::{BuiltinSolid, Scene, SceneError, Zoom, keys};

pub(crate) fn duration(milliseconds: f64) -> String {
    match milliseconds / 1000.0 {
        seconds if seconds < 1.0 => format!("{milliseconds:.0} ms"),
        seconds if seconds < 100.0 => format!("{seconds:.1} s"),
        seconds if seconds >= 5400.0 => format!("{:.1} hours", seconds / 3600.0),
        seconds => format!("{:.0} min {:.0} s", (seconds / 60.0).floor(), seconds.floor() % 60.0),
    }
}

/// A zoom to the few digits that tell the depth.
pub(crate) fn depth(zoom: &Zoom) -> String {
    let rounded = Decimal::from_ext_significant(zoom.value(), 2);
    match zoom.value().to_f64() {
        value if (10.0..999_999.5).contains(&value) => grouped(value.round()),
        _ => rounded.to_string(),
    }
}

pub(crate) fn subject(scene: &Scene) -> &'static str {
    match scene.plane() {
        Some(plane) if plane.julia.is_some() => "Julia set",
        Some(plane) => plane.builtin.name,
        None if scene.has(&fathom_scene::keys::solid::SHAPE) => "Solid of your own",
        None => BuiltinSolid::of(scene).map_or("", |solid| solid.name),
    }
}

/// For a card, or as a bookmark's first name.
pub(crate) fn caption(scene: &Scene) -> String {
    match scene.solid().map(|solid| solid.camera.distance.log10().round()) {
        Some(power) if power < -4.0 => format!("3D at 1e{power} · {}", subject(scene)),
        Some(_) => format!("3D · {}", subject(scene)),
        None => format!("Zoom {} · {}", depth(&scene.view().zoom), subject(scene)),
    }
}

/// The name of a key's control.
pub(crate) fn control_name(key: &str) -> &str {
    match key {
        "expr" => "Formula",
        "julia" => "c",
        _ => keys::find(key).map_or(key.trim_start_matches(keys::PARAMETER_PREFIX), |it| it.label),
    }
}

/// An error as it is shown beside a control, which it names in the place of the link's key.
pub(crate) fn refusal(error: &SceneError) -> String {
    format!("{}: {}", control_name(&error.key), error.problem)
}

pub(crate) fn activity(activity: Activity) -> &'static str {
    match activity {
        Activity::Idle => "",
        Activity::Reference => "Reference orbit",
        Activity::Compiling => "Preparing the GPU",
        Activity::Survey => "Finding the limit",
        Activity::Drafts => "Drafts",
        Activity::Pixels => "Pixels",
        Activity::Smoothing => "Smoothing",
        Activity::Stopped => "Stopped",
    }
}

/// Empty until there is a picture.
pub(crate) fn technique(technique: Option<Technique>) -> String {
    match technique {
        None => String::new(),
        Some(Technique::Buddhabrot) => "orbit density".into(),
        Some(Technique::SphereTracing { shortcuts: true }) => "Cone and sphere tracing".into(),
        Some(Technique::SphereTracing { shortcuts: false }) => "Plain sphere tracing".into(),
        Some(Technique::EscapeTime { float, extended, perturbed, bla, series }) => {
            let parts = [
                (true, if float == Float::Single { "f32" } else { "f64" }),
                (extended, " with exponents"),
                (perturbed, ", perturbed"),
                (bla, ", BLA"),
                (series, ", series"),
            ];
            parts.into_iter().filter_map(|(is_used, part)| is_used.then_some(part)).collect()
        }
    }
}

/// The label and the help of a method's switch.
pub(crate) fn method(method: Method) -> [&'static str; 2] {
    match method {
        Method::Shapes => {
            ["Shape tests", "Points in the main cardioid or the largest disc need no iteration."]
        }
        Method::Periodicity => {
            ["Cycle detection", "Stops an orbit once it is attracted to a cycle."]
        }
        Method::Symmetry => {
            ["Symmetry", "Copies samples across the real axis, or round the origin of a Julia set."]
        }
        Method::Tracing => {
            ["Border tracing", "Follows the edge of the set, and fills what it encloses."]
        }
        Method::Rectangles => [
            "Rectangles",
            "Fills rectangles whose edges are inside. Used when border tracing is off.",
        ],
        Method::Bla => [
            "Linear skips (BLA)",
            "Takes many steps at once while a deep pixel stays near the reference.",
        ],
        Method::Series => {
            ["Series", "Starts a cell of close pixels from a series that probe points have tested."]
        }
        Method::Tuned => {
            ["Tuned kernels", "Uses the hand-tuned kernels for z² + c rather than the general one."]
        }
        Method::Compiled => [
            "Compiled kernels",
            "Compiles each formula for the processor rather than interpreting it.",
        ],
        Method::Fused => [
            "Fused arithmetic",
            "Multiplies and adds in one step, if the browser has relaxed SIMD.",
        ],
        Method::Reuse => ["Sample reuse", "Keeps samples across pans, new colours and new limits."],
        Method::Budget => {
            ["Frame budget", "Lowers the resolution during motion to hold the frame rate."]
        }
        Method::Foveation => ["Foveation", "Spends more samples near the pointer while zooming."],
        Method::Adaptive => ["Adaptive sampling", "Supersamples only the pixels that need it."],
        Method::Marching => {
            ["3D shortcuts", "Bounding volumes, a coarse cone pass and over-relaxation."]
        }
    }
}

pub(crate) fn no_nucleus(cause: NoNucleus) -> &'static str {
    match cause {
        NoNucleus::WrongPlane => "Minibrots can be found only in a parameter plane.",
        NoNucleus::WrongFormula => {
            "Minibrots can be found only for a formula that starts at a critical point, and has no prev or lasting variables."
        }
        NoNucleus::NoneInView => {
            "No minibrot was found in this view. Move toward the edge of the set, or zoom out."
        }
    }
}

pub(crate) fn no_snap(cause: NoSnap) -> &'static str {
    match cause {
        NoSnap::WrongFormula => "Special points can be found only for z^d + c with a whole power.",
        NoSnap::NoneNear => "None was found nearby. Move to the edge of the set, and try again.",
    }
}
