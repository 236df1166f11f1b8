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
const fn key(
    key: &'static str,
    label: &'static str,
    default: &'static str,
    kind: Kind,
    help: &'static str,
) -> Param {
    Param { key, label, help, kind, default, applies: |scene| scene.mode() == Mode::Solid }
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

const fn part_of_c(name: &'static str, label: &'static str) -> Param {
    let help = "One part of the constant that is added at each level.";
    Param { applies: has_constant, ..key(name, label, "0", Kind::slider(-1.2, 1.2), help) }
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

pub static SHAPE: Param = key(
    "shape",
    "Steps",
    "",
    Kind::Text(|text| text.parse().map(Parsed::Shape)),
    "The steps that make the solid, in the place of its own.",
);
pub static JULIA_FORM: Param = Param {
    applies: |scene| is_parameter(scene, "juliaform"),
    ..key(
        "juliaform",
        "Julia form",
        "0",
        Kind::Flag,
        "Add a constant c at each level, in place of the point.",
    )
};
pub static CX: Param = part_of_c("cx", "Constant x");
pub static CY: Param = part_of_c("cy", "Constant y");
pub static CZ: Param = part_of_c("cz", "Constant z");
pub static CW: Param =
    Param { applies: |scene| is_parameter(scene, "cw"), ..part_of_c("cw", "Constant w") };
pub static SCALE: Param = Param {
    applies: |scene| is_parameter(scene, "scale"),
    ..key("scale", "Scale", "2", Kind::slider(-4.0, 4.0), "How much each level magnifies.")
};
pub static CORE: Param = Param {
    applies: |scene| is_parameter(scene, "core"),
    ..key(
        "core",
        "Core",
        "0.5",
        Kind::slider(0.1, 1.0),
        "The radius within which space is scaled, not inverted.",
    )
};
pub static LEVELS: Param = key(
    "levels",
    "Levels",
    "24",
    Kind::Text(parse_levels),
    "The most levels, or auto for as many as the depth needs.",
);
pub static CUT: Param = key(
    "cut",
    "Cut",
    "none",
    Kind::Choice(&[
        ("none", "None"),
        ("x", "Across x"),
        ("y", "Across y (the top)"),
        ("z", "Across z"),
    ]),
    "Takes away all that lies beyond a plane.",
);
pub static CUT_AT: Param = Param {
    applies: |scene| scene.solid().is_some_and(|solid| solid.cut.is_some()),
    ..key("cutat", "Cut at", "0", Kind::slider(-2.0, 2.0), "Where the plane crosses its axis.")
};

pub static TARGET: Param = key(
    "target",
    "Target",
    "0,0,0",
    Kind::Text(parse_target),
    "The point that the camera looks at, turns around and focuses on, as x,y,z.",
);
pub static DISTANCE: Param = key(
    "distance",
    "Distance",
    "4",
    Kind::Number { min: NEAREST, max: FARTHEST, slider: None },
    "From the camera to the target.",
);
pub static YAW: Param =
    key("yaw", "Around", "25", AROUND, "The camera's bearing from the target, in degrees.");
pub static PITCH: Param =
    key("pitch", "Above", "25", ABOVE, "The camera's height over the target, in degrees.");
pub static FIELD_OF_VIEW: Param = key(
    "fov",
    "View angle",
    "40",
    Kind::slider(10.0, 120.0),
    "Across the picture's shorter side, in degrees.",
);
pub static APERTURE: Param = key(
    "aperture",
    "Lens blur",
    "0",
    SHARE,
    "Depth of field: blurs what is nearer or farther than the target.",
);

pub static LOOK: Param = key(
    "look",
    "Look",
    "classic",
    Kind::Choice(&LOOKS),
    "A set of defaults for the light and the surface.",
);
pub static SKY: Param = key(
    "sky",
    "Sky",
    "studio",
    Kind::Choice(&SKIES),
    "The background, and the colour of the light.",
);
pub static LIGHT_YAW: Param = key(
    "lightyaw",
    "Light from",
    "-50",
    AROUND,
    "In degrees to the right of the camera, which the light follows.",
);
pub static LIGHT_PITCH: Param =
    key("lightpitch", "Light height", "42", ABOVE, "In degrees above the horizon.");
pub static SHADOWS: Param =
    key("shadows", "Shadows", "1", SHARE, "How dark shadows are. None is quickest.");
pub static SOFTNESS: Param =
    key("softness", "Softness", "0.3", SHARE, "How wide the edge of a shadow is.");
pub static OCCLUSION: Param =
    key("occlusion", "Occlusion", "0.7", SHARE, "How dark hollows and corners are.");
pub static GLOSS: Param = key("gloss", "Gloss", "0.5", SHARE, "How bright highlights are.");
pub static FOG: Param =
    key("fog", "Fog", "0.25", SHARE, "How soon things behind the target fade into the sky.");
pub static EXPOSURE: Param =
    key("exposure", "Exposure", "0", Kind::slider(-3.0, 3.0), "Brightness, in stops.");

pub static METERED: Param = key(
    "metered",
    "Automatic exposure",
    "0",
    Kind::Flag,
    "Brightens dark views and dims bright ones, as a camera does.",
);
pub static HEADLIGHT: Param =
    key("headlight", "Headlight", "0", SHARE, "A lamp at the camera, which lights caves.");
pub static METAL: Param =
    key("metal", "Metal", "0", SHARE, "How much the surface is a tinted mirror.");
pub static ROUGHNESS: Param =
    key("roughness", "Roughness", "0.4", SHARE, "How blurred reflections are.");
pub static GLOW: Param =
    key("glow", "Glow", "0", SHARE, "How much light one band of the colours gives off.");
pub static SHAFTS: Param = Param {
    applies: is_traced,
    ..key("shafts", "Light shafts", "0", SHARE, "How much the air shows the sun's rays.")
};
pub static BOUNCES: Param = key(
    "bounces",
    "Bounces",
    "0",
    Kind::Integer { min: 0, max: 6 },
    "How often light bounces once the camera is at rest. 0 is many times quicker.",
);

pub static RESOLUTION: Param = key(
    "resolution",
    "Resolution",
    "full",
    Kind::Choice(&RESOLUTIONS),
    "Of the picture on the screen. Exports always have their own full size.",
);
pub static DETAIL: Param = key(
    "detail",
    "Detail",
    "1",
    logarithmic(0.1, 10.0),
    "At 1, a ray stops within half a pixel of the surface.",
);
pub static STEPS: Param = key(
    "steps",
    "Step limit",
    "300",
    Kind::Integer { min: 16, max: MOST_STEPS },
    "The most steps along a ray. Too few thicken the edges.",
);
