//! The keys of a plane, and those of colour, which solids share.

use crate::colour::{EXTERIORS, Exterior, INTERIORS};
use crate::{Kind, Param, Parsed, Scene, Slider, Subject};
use fathom_formula::{MAX_PHASES, Stop};

/// The highest iteration limit. The counts above it are codes.
pub const MAX_ITERATIONS: u32 = 4_000_000_000;

/// The keys that say what is iterated.
pub static FORMULA: [&Param; 16] = [
    &F, &POWER, &EXPR, &LATER[0], &LATER[1], &LATER[2], &LATER[3], &LATER[4], &LATER[5], &LATER[6],
    &START, &INIT, &STOP, &WHILE, &PLANE, &JULIA,
];
/// The formulas of a hybrid, in their order.
pub static EXPRS: [&Param; MAX_PHASES] =
    [&EXPR, &LATER[0], &LATER[1], &LATER[2], &LATER[3], &LATER[4], &LATER[5], &LATER[6]];
pub(super) static VIEW: [&Param; 6] = [&RE, &IM, &ZOOM, &ROT, &MIRROR, &SKEW];
pub(super) static LIMITS: [&Param; 2] = [&ITER, &BAILOUT];
/// The keys that say how it is coloured.
pub static COLOUR: [&Param; 7] =
    [&COLOURING, &INSIDE, &PALETTE, &DENSITY, &OFFSET, &RELIEF, &TOLERANCE];

fn always(_: &Scene) -> bool {
    true
}

fn is_plane(scene: &Scene) -> bool {
    scene.plane().is_some()
}

fn is_typed(scene: &Scene) -> bool {
    scene.plane().is_some_and(|plane| plane.builtin.typed)
}

pub static F: Param =
    Param { key: "f", kind: Kind::READ_WITH_SCENE, default: "mandelbrot", applies: always };

pub static POWER: Param = Param {
    key: "power",
    kind: Kind::Number {
        min: 2.0,
        max: 64.0,
        slider: Some(Slider { min: 2.0, max: 12.0, logarithmic: false }),
    },
    default: "",
    applies: |scene| match scene.subject() {
        Subject::Solid(solid) => solid.parameter("power").is_some(),
        Subject::Plane(plane) | Subject::Classroom(plane, _) => {
            plane.builtin.text.contains("{d}") && !plane.has_own_text
        }
    },
};

pub static EXPR: Param =
    Param { key: "expr", kind: Kind::READ_WITH_SCENE, default: "", applies: is_typed };

const fn later(key: &'static str) -> Param {
    Param { key, kind: Kind::READ_WITH_SCENE, default: "", applies: is_typed }
}

static LATER: [Param; MAX_PHASES - 1] = [
    later("expr2"),
    later("expr3"),
    later("expr4"),
    later("expr5"),
    later("expr6"),
    later("expr7"),
    later("expr8"),
];

pub static INIT: Param =
    Param { key: "init", kind: Kind::READ_WITH_SCENE, default: "", applies: is_typed };

pub static WHILE: Param =
    Param { key: "while", kind: Kind::READ_WITH_SCENE, default: "", applies: is_plane };

pub static PLANE: Param =
    Param { key: "plane", kind: Kind::READ_WITH_SCENE, default: "pixel", applies: is_plane };

pub static START: Param = Param {
    key: "start",
    kind: Kind::READ_WITH_SCENE,
    default: "",
    applies: |scene| is_typed(scene) && !scene.is_dynamical(),
};

pub static STOP: Param = Param {
    key: "stop",
    kind: Kind::Choice(&["escape", "converge", "either"]),
    default: "escape",
    applies: |scene| {
        scene
            .plane()
            .is_some_and(|plane| plane.builtin.key == "custom" && plane.formula.stop != Stop::While)
    },
};

pub static JULIA: Param = Param {
    key: "julia",
    kind: Kind::Point,
    default: "",
    applies: |scene| scene.plane().is_some_and(|plane| plane.formula.has_c()),
};

pub static RE: Param = Param { key: "re", kind: Kind::Coordinate, default: "", applies: is_plane };

pub static IM: Param = Param { key: "im", kind: Kind::Coordinate, default: "", applies: is_plane };

pub static ZOOM: Param = Param { key: "zoom", kind: Kind::Zoom, default: "", applies: is_plane };

pub static ROT: Param = Param { key: "rot", kind: Kind::ROTATION, default: "0", applies: is_plane };

pub static MIRROR: Param =
    Param { key: "mirror", kind: Kind::Flag, default: "0", applies: is_plane };

pub static SKEW: Param = Param {
    key: "skew",
    kind: Kind::Text(|text| text.parse().map(Parsed::Skew)),
    default: "1,0,0,1",
    applies: is_plane,
};

pub static ITER: Param = Param {
    key: "iter",
    kind: Kind::Integer { min: 1, max: MAX_ITERATIONS },
    default: "",
    applies: is_plane,
};

pub static BAILOUT: Param = Param {
    key: "bailout",
    kind: Kind::Number { min: 1.0, max: 1e9, slider: None },
    default: "256",
    applies: |scene| {
        scene
            .plane()
            .is_some_and(|plane| !matches!(plane.formula.stop, Stop::Converge | Stop::While))
    },
};

pub static COLOURING: Param =
    Param { key: "colouring", kind: Kind::Choice(&EXTERIORS), default: "", applies: is_plane };

pub static INSIDE: Param = Param {
    key: "inside",
    kind: Kind::Choice(&INTERIORS),
    default: "flat",
    applies: |scene| is_plane(scene) && !scene.colouring().exterior.is_buddhabrot(),
};

pub static PALETTE: Param = Param {
    key: "palette",
    kind: Kind::Palette,
    default: "fathom",
    applies: |scene| !is_plane(scene) || scene.colouring().exterior.uses_palette(),
};

pub static DENSITY: Param = Param {
    key: "density",
    kind: Kind::Number {
        min: 1e-9,
        max: 1e6,
        slider: Some(Slider { min: 0.1, max: 10.0, logarithmic: true }),
    },
    default: "1",
    applies: always,
};

pub static OFFSET: Param =
    Param { key: "offset", kind: Kind::slider(0.0, 1.0), default: "0", applies: always };

pub static RELIEF: Param = Param {
    key: "relief",
    kind: Kind::slider(0.0, 1.0),
    default: "0.7",
    applies: |scene| is_plane(scene) && scene.colouring().exterior.has_relief(),
};

pub static TOLERANCE: Param = Param {
    key: "tolerance",
    kind: Kind::Number {
        min: 0.01,
        max: 100.0,
        slider: Some(Slider { min: 0.1, max: 10.0, logarithmic: true }),
    },
    default: "0.5",
    applies: |scene| is_plane(scene) && scene.colouring().exterior == Exterior::Henriksen,
};
