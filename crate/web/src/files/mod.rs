//! Import, export and bookmarks.

use crate::app::App;

pub fn install(_app: &App) {}
