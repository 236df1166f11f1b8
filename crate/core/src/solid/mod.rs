//! Distance-estimated solids.
//!
//! A solid is a function that never overstates how far a point is from it, so a ray may always step that far. All the
//! arithmetic, from the distance functions to the tone curve, is generic over [`Number`]: the CPU runs it on eight
//! rays at once, and the same code is traced to WGSL for the GPU. Only the loops around it exist twice.

mod camera;
mod field;
mod film;
mod frame;
pub mod keys;
mod lanes;
mod light;
mod record;
mod shapes;
mod steering;
mod tile;
mod vector;
mod walk;
mod wgsl;

pub use camera::{Camera, turntable};
pub use field::Body;
pub use film::Shot;
pub use frame::Picture;
pub use keys::KEYS;
pub use shapes::SOLIDS;
pub use steering::{Limit, Rig};
pub use tile::{Tile, Work};
pub use vector::{Number, Vec3};

use crate::scene::{Param, Scene, SceneError};
use field::Field;

pub struct Solid {
    /// The value of `f` in a link.
    pub key: &'static str,
    pub name: &'static str,
    /// The default of `power`, if the solid has one.
    pub power: Option<f64>,
    /// The keys whose values its distance function is given, in that order.
    pub parameters: &'static [&'static Param],
    /// Where its defaults differ from those of the keys, as in a link.
    defaults: &'static str,
    /// Refuses values that are in a key's range, but mean nothing for this solid.
    check: fn(&Scene) -> Result<(), SceneError>,
    field: fn(&Scene) -> &'static dyn Field,
}

impl Solid {
    /// This solid's own default for a key, as link text.
    pub(crate) fn default(&self, key: &str) -> Option<String> {
        match key {
            "power" => self.power.map(|power| power.to_string()),
            _ => self.defaults.split('&').find_map(|pair| Some(pair.strip_prefix(key)?.strip_prefix('=')?.into())),
        }
    }
}

pub fn find(key: &str) -> Option<&'static Solid> {
    SOLIDS.iter().copied().find(|solid| solid.key == key)
}

/// The solid that a scene shows, if it shows one.
pub fn of(scene: &Scene) -> Option<&'static Solid> {
    find(&scene.text(&crate::scene::keys::F))
}

/// Checks what no single key can.
pub(crate) fn check(scene: &Scene) -> Result<(), SceneError> {
    of(scene).map_or(Ok(()), |solid| (solid.check)(scene))
}
