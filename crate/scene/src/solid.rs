//! What a 3D scene shows.

use crate::choice::choices;
use crate::keys::solid::{RELEASED_LEVELS, RELEASED_NEAREST};
use crate::{Camera, Shape};
use fathom_number::Vec3;

choices! {
    /// The background, and the colour of the light.
    Sky, SKIES:
    /// Studio.
    Studio "studio",
    /// Dusk.
    Dusk "dusk",
    /// Day.
    Day "day",
    /// Abyss.
    Abyss "abyss",
    /// Paper.
    Paper "paper",
    /// Night.
    Night "night",
    /// Sunset.
    Sunset "sunset",
    /// Even white.
    White "white",
}

choices! {
    /// Of the picture on the screen.
    Resolution, RESOLUTIONS:
    /// Full.
    Full "full",
    /// Half.
    Half "half",
    /// Quarter.
    Quarter "quarter",
}

/// Takes away the points p with `p · normal > at`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    /// One of the axes.
    pub normal: Vec3<f64>,
    /// Where the plane crosses that axis.
    pub at: f64,
}

/// How a solid is lit. Strengths are from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lighting {
    /// The background.
    pub sky: Sky,
    /// Of the sun, in degrees to the right of the camera.
    pub yaw: f64,
    /// Of the sun, in degrees above the horizon.
    pub pitch: f64,
    /// How dark shadows are.
    pub shadows: f64,
    /// How wide their edges are.
    pub softness: f64,
    /// How dark hollows are.
    pub occlusion: f64,
    /// How bright highlights are.
    pub gloss: f64,
    /// How soon things behind the target fade.
    pub fog: f64,
    /// In stops.
    pub exposure: f64,
    /// Whether that is added to what a meter finds.
    pub is_metered: bool,
    /// A lamp at the eye.
    pub headlight: f64,
    /// How much the surface is a tinted mirror.
    pub metal: f64,
    /// How blurred reflections are.
    pub roughness: f64,
    /// How much light a band of the orbit trap gives off.
    pub glow: f64,
    /// How much the air shows the sun's rays.
    pub shafts: f64,
    /// How often a traced path bounces. With 0, light is not traced.
    pub bounces: u32,
}

/// The most levels of a solid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Levels {
    /// This many.
    Fixed(u32),
    /// This many beyond those that are coarser than the view.
    Auto(u32),
}

/// A solid, with its camera and its light.
#[derive(Clone, Debug, PartialEq)]
pub struct Solid {
    /// Its entry in the catalogue.
    pub key: &'static str,
    /// Its steps.
    pub shape: Shape,
    /// Of a ball about the origin that holds it, if that is known and no step says so.
    pub radius: Option<f64>,
    /// The keys that the steps were made from. A flag is 1 or 0.
    pub parameters: Vec<(&'static str, f64)>,
    /// The most iterations of the estimator.
    pub levels: Levels,
    /// A half-space that is taken away.
    pub cut: Option<Cut>,
    /// Where it is seen from.
    pub camera: Camera,
    /// The depth of field, from 0 for none to 1.
    pub aperture: f64,
    /// The sky and the sun.
    pub lighting: Lighting,
    /// Of the picture on the screen.
    pub resolution: Resolution,
    /// At 1, a ray stops within half a pixel of the surface.
    pub detail: f64,
    /// The most steps along a ray.
    pub steps: u32,
}

impl Solid {
    /// Whether colours and numbers follow the scale of the view. In a link that the first release
    /// could open they do not, so that it keeps its picture.
    pub fn follows_scale(&self) -> bool {
        !matches!(self.levels, Levels::Fixed(..=RELEASED_LEVELS))
            || self.camera.distance < RELEASED_NEAREST
    }

    /// The value of a key, if this shape takes it.
    pub fn parameter(&self, key: &str) -> Option<f64> {
        self.parameters.iter().find(|(known, _)| *known == key).map(|(_, value)| *value)
    }
}
