//! The Julia set of q² + c in the quaternions, where it meets the space of 1, i and j.

use super::{ESCAPE, escape_distance, held};
use crate::solid::field::{Extent, Orbit, Reading, Shape, Values};
use crate::solid::keys::{CW, CX, CY, CZ};
use crate::solid::{Number, Solid, Vec3};

pub static SOLID: Solid = Solid {
    key: "quaternion",
    name: "Quaternion Julia set",
    power: None,
    parameters: &[&CX, &CY, &CZ, &CW],
    defaults: "distance=4.2&target=0.1,-0.1,0&cx=-0.2&cy=0.6&cz=0.2&cw=0.2&levels=12&palette=sunset&gloss=0.8",
    check: |_| Ok(()),
    field: |_| &Quaternion,
};

struct Quaternion;

impl Shape for Quaternion {
    const ESCAPE: f64 = ESCAPE;

    fn extent([cx, cy, cz, cw, ..]: Values<f64>) -> Extent {
        // Further out, the first level already leaves the ball of radius 2.
        let radius = (2.0 + Vec3::new(cx, cy, cz).length().hypot(cw)).sqrt();
        Extent { radius, half_side: radius, shrink: 1.3, coarseness: 0.05 }
    }

    #[inline(always)]
    fn start<T: Number>(orbit: Orbit<T>, _: Values<T>) -> Orbit<T> {
        orbit
    }

    #[inline(always)]
    fn level<T: Number>(orbit: Orbit<T>, [cx, cy, cz, cw, ..]: Values<T>) -> Orbit<T> {
        let (Vec3 { x, y, z }, w) = (orbit.z, orbit.w);
        let (imaginary, twice) = (y * y + z * z + w * w, x * 2.0);
        let radius = (x * x + imaginary).sqrt();
        Orbit {
            z: Vec3::new(x * x - imaginary + cx, twice * y + cy, twice * z + cz),
            w: twice * w + cw,
            magnification: held(radius * orbit.magnification * 2.0),
            trap: orbit.trap + radius.at_most(1.5) * orbit.weight,
            weight: orbit.weight * 0.7,
            ..orbit
        }
    }

    #[inline(always)]
    fn finish<T: Number>(orbit: Orbit<T>, _: Values<T>) -> Reading<T> {
        let radius = (orbit.z.dot(orbit.z) + orbit.w * orbit.w).sqrt();
        // The levels that were not run count as escaped, so that the colour has no steps.
        let trap = orbit.trap + orbit.weight * (1.5 / 0.3);
        Reading { distance: escape_distance(radius, orbit.magnification), trap: trap * 0.3 + 0.4 }
    }
}
