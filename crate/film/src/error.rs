//! Why a film cannot be made, as data. Its messages are at the end.

use fathom_engine::RenderError;
use fathom_message::{Describe, Message, display_in_english, message};
use fathom_scene::SceneError;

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

display_in_english!(FilmError);

impl Describe for FilmError {
    fn message(&self) -> Message {
        let at = |stop: &usize, problem| message!("at-stop", stop = *stop, problem = problem);
        match self {
            FilmError::Size => message!("film-size"),
            FilmError::Length => message!("film-length"),
            FilmError::NoJuliaSets => message!("film-no-julia-sets"),
            FilmError::NeedsSolid => message!("film-needs-solid"),
            FilmError::NeedsTurntable => message!("film-needs-turntable"),
            FilmError::Version => message!("film-version"),
            FilmError::Stops => message!("film-stops"),
            FilmError::Times(stop) => at(stop, message!("film-times")),
            FilmError::Stop(stop, error) => at(stop, error.message()),
            FilmError::Blocked(stop) => at(stop, message!("film-blocked")),
            FilmError::Scene(error) => error.message(),
            FilmError::Render(error) => error.message(),
        }
    }
}
