//! Cameras and controls for solids.

use crate::app::App;

pub fn install(_app: &App) {}
