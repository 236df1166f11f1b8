//! The Mandelbox: fold space into a box, invert it in a ball, scale it and add the point.

use crate::scene::SceneError;
use crate::solid::field::{Extent, Orbit, Reading, Shape, Values};
use crate::solid::keys::{CORE, SCALE};
use crate::solid::{Number, Solid};

pub static SOLID: Solid = Solid {
    key: "mandelbox",
    name: "Mandelbox",
    power: None,
    parameters: &[&SCALE, &CORE],
    defaults: "scale=-2.2&levels=32&distance=5.2&target=0,-0.15,0&yaw=32&pitch=22&palette=copper&lightyaw=-65",
    check: |scene| match scene.number(&SCALE) {
        ..=-1.2 | 1.5.. => Ok(()),
        _ => Err(SceneError::new(SCALE.key, "must be at most -1.2 or at least 1.5 for the Mandelbox")),
    },
    field: |_| &Mandelbox,
};

/// A little room around the cube, so that its faces show their relief.
const BOUND: f64 = 1.03;

/// The orbit's `w` is the half side of the cube that the set fills. It is drawn at 1.
struct Mandelbox;

impl Shape for Mandelbox {
    const ESCAPE: f64 = 200.0;

    fn extent([scale, ..]: Values<f64>) -> Extent {
        Extent { radius: BOUND * 3f64.sqrt(), half_side: BOUND, shrink: scale.abs(), coarseness: 0.1 }
    }

    #[inline(always)]
    fn start<T: Number>(orbit: Orbit<T>, [scale, ..]: Values<T>) -> Orbit<T> {
        let half_side = scale.below(0.0).select(2.0.into(), (scale + 1.0) * 2.0 / (scale - 1.0));
        let z = orbit.z * half_side;
        Orbit { z, seed: z, w: half_side, ..orbit }
    }

    #[inline(always)]
    fn level<T: Number>(orbit: Orbit<T>, [scale, core, ..]: Values<T>) -> Orbit<T> {
        let folded = orbit.z.map(|part| part.within(-1.0, 1.0) * 2.0 - part);
        let square = folded.dot(folded);
        let factor = scale / square.max(core * core).at_most(1.0);
        Orbit {
            z: folded * factor + orbit.seed,
            magnification: (orbit.magnification * factor.abs() + 1.0).at_most(1e18),
            trap: orbit.trap + square.sqrt().at_most(2.0) * orbit.weight,
            weight: orbit.weight * 0.7,
            ..orbit
        }
    }

    #[inline(always)]
    fn finish<T: Number>(orbit: Orbit<T>, [scale, ..]: Values<T>) -> Reading<T> {
        let estimate = (orbit.z.length() - (scale - 1.0).abs()) / orbit.magnification;
        let distance = estimate.max(orbit.seed.map(T::abs).largest() - orbit.w * BOUND) / orbit.w;
        // The levels that were not run count as escaped, so that the colour has no steps.
        Reading { distance, trap: (orbit.trap + orbit.weight * (2.0 / 0.3)) * 0.3 + 0.3 }
    }
}
