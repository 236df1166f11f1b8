//! The Menger sponge: a cube, less a cross of three bars in every cell of every level.

use crate::solid::field::{Extent, Orbit, Reading, Shape, Values};
use crate::solid::{Number, Solid, Vec3};

pub static SOLID: Solid = Solid {
    key: "menger",
    name: "Menger sponge",
    power: None,
    parameters: &[],
    defaults: "distance=5.1&target=0,-0.15,0&yaw=32&pitch=22&lightyaw=-70",
    check: |_| Ok(()),
    field: |_| &Menger,
};

/// The orbit's `w` is the distance so far.
struct Menger;

impl Shape for Menger {
    const ESCAPE: f64 = 1e6;

    fn extent(_: Values<f64>) -> Extent {
        Extent { radius: 3f64.sqrt(), half_side: 1.0, shrink: 3.0, coarseness: 4.0 }
    }

    #[inline(always)]
    fn start<T: Number>(orbit: Orbit<T>, _: Values<T>) -> Orbit<T> {
        Orbit { w: orbit.z.map(T::abs).largest() - 1.0, ..orbit }
    }

    #[inline(always)]
    fn level<T: Number>(orbit: Orbit<T>, _: Values<T>) -> Orbit<T> {
        // A point is in a bar when two of its coordinates are within a third.
        let Vec3 { x, y, z } = orbit.z.map(T::abs);
        let median = x.min(y).max(x.max(y).min(z));
        Orbit {
            z: orbit.z.map(|part| part * 3.0 - (part * 1.5 + 0.5).floor() * 2.0),
            w: orbit.w.max((-median + 1.0 / 3.0) / orbit.magnification),
            magnification: orbit.magnification * 3.0,
            trap: orbit.trap + orbit.z.length() * orbit.weight,
            weight: orbit.weight * 0.5,
            ..orbit
        }
    }

    #[inline(always)]
    fn finish<T: Number>(orbit: Orbit<T>, _: Values<T>) -> Reading<T> {
        // The levels that were not run count as average, so that the colour does not depend on the resolution.
        Reading { distance: orbit.w, trap: (orbit.trap + orbit.weight * 2.6) * 0.3 - 0.32 }
    }
}
