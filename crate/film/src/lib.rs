//! Films: a zoom, a Julia morph, a turntable or a [`Tour`] of stops, as frames for the page's encoder
//! or the command line's files.
//!
//! A [`Storyboard`] says what each moment shows, and finds the dives among its frames. Those are
//! resampled from an exponential map, and all others are drawn. A [`Film`] does both on the engine's
//! pool. Like the engine it never waits, and does what it can when it is polled.
//!
//! A frame depends on its number alone, so any share of a film can be made anywhere.

mod dive;
mod error;
mod film;
mod filter;
mod grading;
mod pace;
mod picture;
mod resample;
mod rings;
mod route;
mod storyboard;
mod strip;
mod tour;
mod yuv;

pub use error::FilmError;
pub use film::{Film, Frame};
pub use pace::travel_seconds;
pub use storyboard::{Motion, Path, Settings, Storyboard};
pub use tour::Tour;
