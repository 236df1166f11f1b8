//! Why a film cannot be made, as data. The English for it is at the end, and no logic reads that.

use fathom_engine::RenderError;
use fathom_scene::SceneError;
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum FilmError {
    /// A side is 0, or over the limit.
    Size,
    /// There are fewer than two frames, or more than the limit.
    Length,
    /// A morph of a formula that has no c.
    NoJuliaSets,
    /// A turntable of a plane, or a flight in to one.
    NeedsSolid,
    /// A zoom or a morph of a solid.
    NeedsTurntable,
    /// A tour of a later version, or no tour at all.
    Version,
    /// A tour has no stops, too many, or is too long to read.
    Stops,
    /// The times of this stop, counted from 1, cannot be read.
    Times(usize),
    /// The scene of this stop, or one on the way to it, is not valid.
    Stop(usize, SceneError),
    /// No way was found to this stop that keeps clear of the solid.
    Blocked(usize),
    /// A frame's scene is not valid.
    Scene(SceneError),
    /// A frame cannot be drawn.
    Render(RenderError),
}

impl From<SceneError> for FilmError {
    fn from(error: SceneError) -> FilmError {
        FilmError::Scene(error)
    }
}

impl From<RenderError> for FilmError {
    fn from(error: RenderError) -> FilmError {
        FilmError::Render(error)
    }
}

impl fmt::Display for FilmError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            FilmError::Size => "size: a film must be between 1 and 8,192 pixels a side",
            FilmError::Length => "length: a film must have between 2 and 1,000,000 frames",
            FilmError::NoJuliaSets => "this formula has no c, so it has no Julia sets to morph",
            FilmError::NeedsSolid => "a turntable or a flight in needs a 3D scene",
            FilmError::NeedsTurntable => "a 3D scene can only be filmed on a turntable, by flying in, or in a tour",
            FilmError::Version => "film: only version 1 can be read",
            FilmError::Stops => "film: must have between 1 and 200 stops, in at most 1 MB",
            FilmError::Times(stop) => {
                return write!(out, "stop {stop}: needs a travel time and a hold, each from 0 to 10,000 seconds");
            }
            FilmError::Stop(stop, error) => return write!(out, "stop {stop}: {error}"),
            FilmError::Blocked(stop) => {
                return write!(out, "stop {stop}: no way to it was found that keeps clear of the surface. Add a stop on the way");
            }
            FilmError::Scene(error) => return error.fmt(out),
            FilmError::Render(error) => return error.fmt(out),
        })
    }
}

/// For the edges, where every error ends as text.
impl From<FilmError> for String {
    fn from(error: FilmError) -> String {
        error.to_string()
    }
}
