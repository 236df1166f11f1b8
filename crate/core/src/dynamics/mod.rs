//! Facts about single orbits, for the classroom.

use crate::scene::Param;

/// The link keys of the classroom.
pub static KEYS: &[&Param] = &[];
