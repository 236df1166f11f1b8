//! Distance-estimated solids, drawn by sphere tracing (Hart 1996).
//!
//! A solid is a function that never overstates how far a point is from it, so a ray may always step
//! that far. All the arithmetic, from a shape's steps to the tone curve, is traced to tapes:
//!
//! ```text
//! steps -> recipe -> estimator's stages --+--> machine: compiled for the CPU
//! march, light, path, film -> flows ------+--> wgsl: printed for the GPU
//! ```
//!
//! The items here serve Fathom's other crates. They are not a published interface.

#![warn(missing_docs)]

mod body;
mod film;
mod flow;
mod frame;
mod itinerary;
mod lane;
mod light;
mod machine;
mod march;
mod meter;
mod orbit;
mod path;
mod picture;
mod recipe;
mod record;
mod steering;
mod steps;
mod surprise;
mod tile;
mod wgsl;

pub use body::Body;
pub use machine::Work;
pub use picture::{Picture, Purpose};
pub use steering::{CameraLimit, Rig};
pub use surprise::surprise;
pub use tile::Tile;

use std::cell::RefCell;
use std::thread::LocalKey;

/// A thread's last few results of one kind, the latest first.
type Recent<K, V> = RefCell<Vec<(K, V)>>;

/// The value for a key, which is made unless it is among the recent ones.
fn recent<K: PartialEq, V: Clone>(
    cache: &'static LocalKey<Recent<K, V>>,
    key: K,
    make: impl FnOnce() -> V,
) -> V {
    const KEPT: usize = 6;
    let known = cache.with_borrow_mut(|kept| {
        kept.iter().position(|(known, _)| *known == key).map(|index| kept.remove(index).1)
    });
    let value = known.unwrap_or_else(make);
    cache.with_borrow_mut(|kept| {
        kept.truncate(KEPT - 1);
        kept.insert(0, (key, value.clone()));
    });
    value
}
