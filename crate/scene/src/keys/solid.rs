//! The keys of solids.

use crate::looks::LOOKS;
use crate::solid::{RESOLUTIONS, SKIES};
use crate::{Kind, Mode, Param, Parsed, Position, Problem, Scene, Slider};
use fathom_number::Decimal;

pub const MOST_STEPS: u32 = 1000;
pub const MOST_LEVELS: u32 = 2000;
/// The limits of the camera's distance from its target, and of each of the target's coordinates.
pub const NEAREST: f64 = 1e-300;
pub const FARTHEST: f64 = 100.0;
/// The limits of the first release, within which links keep their colours.
pub(crate) const RELEASED_LEVELS: u32 = 48;
pub(crate) const RELEASED_NEAREST: f64 = 1e-4;
/// No pixel is as small as this decimal place.
const FINEST_PLACE: i32 = 320;
pub const AUTO: &str = "auto";

#[rustfmt::skip]
pub static KEYS: &[&Param] = &[
    &SHAPE, &JULIA_FORM, &CX, &CY, &CZ, &CW, &SCALE, &CORE, &LEVELS, &CUT, &CUT_AT,
    &TARGET, &DISTANCE, &YAW, &PITCH, &FIELD_OF_VIEW, &APERTURE,
    &LOOK, &SKY, &LIGHT_YAW, &LIGHT_PITCH, &SHADOWS, &SOFTNESS, &OCCLUSION, &GLOSS, &FOG, &EXPOSURE,
    &METERED, &HEADLIGHT, &METAL, &ROUGHNESS, &GLOW, &SHAFTS, &BOUNCES,
    &RESOLUTION, &DETAIL, &STEPS,
];

/// A key that every solid has.
const fn key(key: &'static str, default: &'static str, kind: Kind) -> Param {
    Param { key, kind, default, applies: |scene| scene.mode() == Mode::Solid }
}

const fn logarithmic(min: f64, max: f64) -> Kind {
    Kind::Number { min, max, slider: Some(Slider { min, max, logarithmic: true }) }
}

fn is_parameter(scene: &Scene, key: &str) -> bool {
    scene.solid().is_some_and(|solid| solid.parameter(key).is_some())
}

fn has_constant(scene: &Scene) -> bool {
    is_parameter(scene, "cx")
        && scene.solid().and_then(|solid| solid.parameter("juliaform")) != Some(0.0)
}

const fn part_of_c(name: &'static str) -> Param {
    Param { applies: has_constant, ..key(name, "0", Kind::slider(-1.2, 1.2)) }
}

fn parse_target(text: &str) -> Result<Parsed, Problem> {
    let coordinate = |part: &str| {
        let value = part.parse().ok().filter(|value: &Decimal| value.to_f64().abs() <= FARTHEST);
        value.map(|value| value.rounded(FINEST_PLACE))
    };
    let parts: Option<Vec<_>> = text.split(',').take(4).map(coordinate).collect();
    let parts = parts.and_then(|parts| parts.try_into().ok());
    parts.map(|parts| Parsed::Position(Position(parts))).ok_or(Problem::NotATarget)
}

fn parse_levels(text: &str) -> Result<Parsed, Problem> {
    if text.trim().eq_ignore_ascii_case(AUTO) {
        return Ok(Parsed::Count(None));
    }
    let count = Kind::Integer { min: 1, max: MOST_LEVELS }.parse(text)?;
    Ok(Parsed::Count(count.number().map(|count| count as u32)))
}

fn is_traced(scene: &Scene) -> bool {
    scene.solid().is_some_and(|solid| solid.lighting.bounces > 0)
}

const SHARE: Kind = Kind::slider(0.0, 1.0);
const AROUND: Kind = Kind::slider(-180.0, 180.0);
const ABOVE: Kind = Kind::slider(-90.0, 90.0);

pub static SHAPE: Param = key("shape", "", Kind::Text(|text| text.parse().map(Parsed::Shape)));
pub static JULIA_FORM: Param = Param {
    applies: |scene| is_parameter(scene, "juliaform"),
    ..key("juliaform", "0", Kind::Flag)
};
pub static CX: Param = part_of_c("cx");
pub static CY: Param = part_of_c("cy");
pub static CZ: Param = part_of_c("cz");
pub static CW: Param = Param { applies: |scene| is_parameter(scene, "cw"), ..part_of_c("cw") };
pub static SCALE: Param = Param {
    applies: |scene| is_parameter(scene, "scale"),
    ..key("scale", "2", Kind::slider(-4.0, 4.0))
};
pub static CORE: Param = Param {
    applies: |scene| is_parameter(scene, "core"),
    ..key("core", "0.5", Kind::slider(0.1, 1.0))
};
pub static LEVELS: Param = key("levels", "24", Kind::Text(parse_levels));
pub static CUT: Param = key("cut", "none", Kind::Choice(&["none", "x", "y", "z"]));
pub static CUT_AT: Param = Param {
    applies: |scene| scene.solid().is_some_and(|solid| solid.cut.is_some()),
    ..key("cutat", "0", Kind::slider(-2.0, 2.0))
};

pub static TARGET: Param = key("target", "0,0,0", Kind::Text(parse_target));
pub static DISTANCE: Param =
    key("distance", "4", Kind::Number { min: NEAREST, max: FARTHEST, slider: None });
pub static YAW: Param = key("yaw", "25", AROUND);
pub static PITCH: Param = key("pitch", "25", ABOVE);
pub static FIELD_OF_VIEW: Param = key("fov", "40", Kind::slider(10.0, 120.0));
pub static APERTURE: Param = key("aperture", "0", SHARE);

pub static LOOK: Param = key("look", "classic", Kind::Choice(&LOOKS));
pub static SKY: Param = key("sky", "studio", Kind::Choice(&SKIES));
pub static LIGHT_YAW: Param = key("lightyaw", "-50", AROUND);
pub static LIGHT_PITCH: Param = key("lightpitch", "42", ABOVE);
pub static SHADOWS: Param = key("shadows", "1", SHARE);
pub static SOFTNESS: Param = key("softness", "0.3", SHARE);
pub static OCCLUSION: Param = key("occlusion", "0.7", SHARE);
pub static GLOSS: Param = key("gloss", "0.5", SHARE);
pub static FOG: Param = key("fog", "0.25", SHARE);
pub static EXPOSURE: Param = key("exposure", "0", Kind::slider(-3.0, 3.0));

pub static METERED: Param = key("metered", "0", Kind::Flag);
pub static HEADLIGHT: Param = key("headlight", "0", SHARE);
pub static METAL: Param = key("metal", "0", SHARE);
pub static ROUGHNESS: Param = key("roughness", "0.4", SHARE);
pub static GLOW: Param = key("glow", "0", SHARE);
pub static SHAFTS: Param = Param { applies: is_traced, ..key("shafts", "0", SHARE) };
pub static BOUNCES: Param = key("bounces", "0", Kind::Integer { min: 0, max: 6 });

pub static RESOLUTION: Param = key("resolution", "full", Kind::Choice(&RESOLUTIONS));
pub static DETAIL: Param = key("detail", "1", logarithmic(0.1, 10.0));
pub static STEPS: Param = key("steps", "300", Kind::Integer { min: 16, max: MOST_STEPS });
