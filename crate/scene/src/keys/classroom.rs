//! The keys of the classroom. None of them changes the picture of the plane itself.

use crate::classroom::{angles, parse_list, parse_ratio};
use crate::{Kind, Param, Parsed, Scene, lesson_file};
use fathom_formula::{Formula, Stop};

const LONGEST_ORBIT: u32 = 2000;
pub const MOST_PINS: usize = 8;
pub const MOST_PATH_POINTS: usize = 200;

pub static KEYS: &[&Param] = &[
    &MODE,
    &C,
    &JULIA_CENTRE,
    &JULIA_ZOOM,
    &JULIA_ROTATION,
    &TWIN,
    &Z0,
    &LENGTH,
    &UP_TO,
    &PINS,
    &CRITICAL,
    &AXES,
    &CIRCLE,
    &CYCLES,
    &PERIODS,
    &POTENTIAL,
    &RAYS,
    &INVERSE,
    &COBWEB,
    &BIFURCATION,
    &PATH,
    &PRESENT,
    &STEP,
    &LESSON,
];

pub fn is_classroom(scene: &Scene) -> bool {
    scene.classroom().is_some()
}

fn is_classroom_of(scene: &Scene, test: impl Fn(&Formula) -> bool) -> bool {
    is_classroom(scene) && scene.plane().is_some_and(|plane| test(&plane.formula))
}

/// Whether there is a parameter plane, and so a second pane.
pub fn is_linked(scene: &Scene) -> bool {
    is_classroom_of(scene, Formula::has_c)
}

pub fn is_multibrot(scene: &Scene) -> bool {
    is_classroom_of(scene, |formula| formula.multibrot.is_some())
}

fn is_memoryless(scene: &Scene) -> bool {
    is_classroom_of(scene, Formula::is_a_map)
}

const FLAG: Param = Param { key: "", kind: Kind::Flag, default: "0", applies: is_classroom };

pub static MODE: Param = Param {
    key: "mode",
    kind: Kind::Choice(&["explore", "classroom"]),
    default: "explore",
    applies: |_| true,
};

pub static C: Param =
    Param { key: "c", kind: Kind::Point, default: "-0.123,0.745", applies: is_linked };

pub static JULIA_CENTRE: Param =
    Param { key: "jcentre", kind: Kind::Point, default: "", applies: is_linked };

pub static JULIA_ZOOM: Param =
    Param { key: "jzoom", kind: Kind::Zoom, default: "", applies: is_linked };

pub static JULIA_ROTATION: Param =
    Param { key: "jrot", kind: Kind::ROTATION, default: "0", applies: is_linked };

pub static TWIN: Param = Param {
    key: "twin",
    kind: Kind::Text(|text| parse_ratio(text).map(Parsed::Ratio)),
    default: "",
    applies: is_linked,
};

pub static Z0: Param = Param { key: "z0", kind: Kind::Point, default: "", applies: is_classroom };

pub static LENGTH: Param = Param {
    key: "length",
    kind: Kind::Integer { min: 1, max: LONGEST_ORBIT },
    default: "40",
    applies: is_classroom,
};

pub static UP_TO: Param = Param {
    key: "upto",
    kind: Kind::Integer { min: 0, max: LONGEST_ORBIT },
    default: "",
    applies: is_classroom,
};

pub static PINS: Param = Param {
    key: "pins",
    kind: Kind::Text(|text| parse_list(text, MOST_PINS).map(Parsed::Pins)),
    default: "",
    applies: is_classroom,
};

pub static CRITICAL: Param = Param { key: "critical", default: "1", applies: is_linked, ..FLAG };

pub static AXES: Param = Param { key: "axes", ..FLAG };

pub static CIRCLE: Param = Param {
    key: "circle",
    applies: |scene| {
        is_classroom_of(scene, |formula| matches!(formula.stop, Stop::Escape | Stop::Either))
    },
    ..FLAG
};

pub static CYCLES: Param = Param {
    key: "cycles",
    kind: Kind::Choice(&["0", "1", "2", "3", "4", "5"]),
    default: "0",
    applies: is_memoryless,
};

pub static PERIODS: Param = Param { key: "periods", applies: is_multibrot, ..FLAG };

pub static POTENTIAL: Param = Param {
    key: "potential",
    applies: |scene| {
        is_classroom_of(scene, |formula| formula.degree.is_some() && formula.stop == Stop::Escape)
    },
    ..FLAG
};

pub static RAYS: Param = Param {
    key: "rays",
    kind: Kind::Text(|text| Ok(Parsed::Rays(angles(text)?.into()))),
    default: "",
    applies: is_multibrot,
};

pub static INVERSE: Param = Param { key: "inverse", applies: is_multibrot, ..FLAG };

pub static COBWEB: Param = Param { key: "cobweb", applies: is_memoryless, ..FLAG };

pub static BIFURCATION: Param = Param { key: "bifurcation", applies: is_linked, ..FLAG };

pub static PATH: Param = Param {
    key: "path",
    kind: Kind::Text(|text| parse_list(text, MOST_PATH_POINTS).map(Parsed::Path)),
    default: "",
    applies: is_linked,
};

pub static PRESENT: Param = Param { key: "present", ..FLAG };

pub static STEP: Param = Param {
    key: "step",
    kind: Kind::Integer { min: 1, max: lesson_file::MOST_STEPS as u32 },
    default: "1",
    applies: is_classroom,
};

pub static LESSON: Param =
    Param { key: "lesson", kind: Kind::READ_WITH_SCENE, default: "", applies: is_classroom };
