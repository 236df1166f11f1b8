//! The mathematics of the classroom: single orbits and their fates, special points, and curves to
//! draw over a plane. Single orbits also tell a view's stretch, and whether its counts are right.
//!
//! Whatever may take long is an `async fn` that reports to a [`Pacer`], so that a [`SlicedTask`]
//! can run it in slices.
//!
//! The items here serve Fathom's other crates. They are not a published interface.

#![warn(missing_docs)]

mod audit;
mod bulbs;
mod cobweb;
mod cycles;
mod exact;
mod goal;
mod plain;
mod potential;
mod rays;
mod seed;
mod sketch;
mod sliced;
mod snap;
mod stretch;
mod tracks;
mod verdict;
mod words;

pub use audit::has_wrong_counts;
pub use bulbs::{Bulb, bulbs};
pub use cobweb::{Cobweb, cobweb};
pub use cycles::{PeriodicOrbit, periodic_orbits};
pub use exact::{Visit, orbit};
pub use goal::{is_checkable, is_met};
pub use plain::Value;
pub use potential::equipotentials;
pub use rays::ray;
pub use seed::Seed;
pub use sketch::{BIFURCATION_BAND, Sketch, bifurcation, inverse_iteration};
pub use sliced::{Pacer, SlicedTask};
pub use snap::{NoSnap, Snapped, Target, snap};
pub use stretch::unstretching;
pub use tracks::{along_path, on_cardioid};
pub use verdict::{Cycle, Fate, Landing, Verdict, verdict};
pub use words::{Words, complex_text, number_text};
