//! Distance-estimated solids.

use crate::scene::{Param, Scene, SceneError};

pub struct Solid {
    /// The value of `f` in a link.
    pub key: &'static str,
    /// The default of `power`, if the solid has one.
    pub power: Option<f64>,
}

impl Solid {
    /// This solid's own default for a key, as link text.
    pub(crate) fn default(&self, key: &str) -> Option<String> {
        self.power.filter(|_| key == "power").map(|power| power.to_string())
    }
}

pub static SOLIDS: &[Solid] = &[];

/// The link keys of solids.
pub static KEYS: &[&Param] = &[];

pub fn find(key: &str) -> Option<&'static Solid> {
    SOLIDS.iter().find(|solid| solid.key == key)
}

/// Checks what no single key can.
pub(crate) fn check(_: &Scene) -> Result<(), SceneError> {
    Ok(())
}
