//! The classroom: linked panes, orbits, overlays and lessons.

use crate::app::App;

pub fn install(_app: &App) {}
