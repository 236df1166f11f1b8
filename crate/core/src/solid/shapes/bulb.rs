//! The Mandelbulb: raise the radius to a power, multiply both angles by it, and add the point or a constant.

use super::{ESCAPE, escape_distance, held};
use crate::scene::keys::POWER;
use crate::solid::field::{Extent, Orbit, Reading, Shape, Values};
use crate::solid::keys::{CX, CY, CZ, JULIA_FORM};
use crate::solid::{Number, Solid, Vec3};

pub static SOLID: Solid = Solid {
    key: "mandelbulb",
    name: "Mandelbulb",
    power: Some(8.0),
    parameters: &[&POWER, &JULIA_FORM, &CX, &CY, &CZ],
    defaults: "distance=3.75&cx=0.4&cy=0.85&cz=-0.3",
    check: |_| Ok(()),
    field: |scene| if scene.number(&POWER) == 8.0 { &Bulb::<true> } else { &Bulb::<false> },
};

/// The eighth power is three squarings, which are several times quicker than angles.
struct Bulb<const IS_EIGHTH: bool>;

#[inline(always)]
fn eighth<T: Number>(real: T, imaginary: T) -> (T, T) {
    let square = |(a, b): (T, T)| (a * a - b * b, a * b * 2.0);
    square(square(square((real, imaginary))))
}

impl<const IS_EIGHTH: bool> Shape for Bulb<IS_EIGHTH> {
    const ESCAPE: f64 = ESCAPE;

    fn extent([power, is_julia, cx, cy, cz, _]: Values<f64>) -> Extent {
        // Further out, the first level already leaves the ball of radius 2.
        let added = |radius: f64| if is_julia == 0.0 { radius } else { Vec3::new(cx, cy, cz).length() };
        let radius = (0..8).fold(2.0, |radius, _| (2.0 + added(radius)).powf(1.0 / power));
        Extent { radius, half_side: radius, shrink: 1.8, coarseness: 0.05 }
    }

    #[inline(always)]
    fn start<T: Number>(orbit: Orbit<T>, [_, is_julia, cx, cy, cz, _]: Values<T>) -> Orbit<T> {
        let seed = Vec3::new(cx, cy, cz).zip(orbit.z, |constant, own| is_julia.select(constant, own));
        Orbit { seed, trap: orbit.z.dot(orbit.z), ..orbit }
    }

    #[inline(always)]
    fn level<T: Number>(orbit: Orbit<T>, [power, is_julia, ..]: Values<T>) -> Orbit<T> {
        let Vec3 { x, y, z } = orbit.z;
        let from_axis = (x * x + z * z).at_least(1e-24);
        let square = from_axis + y * y;
        let (from_axis, radius) = (from_axis.sqrt(), square.sqrt());
        let (raised, slope) = if IS_EIGHTH {
            let (shrunk, (height, across)) = (from_axis.inverse(), eighth(y, from_axis));
            let (cosine, sine) = eighth(x * shrunk, z * shrunk);
            (Vec3::new(across * cosine, height, across * sine), square * square * square * radius)
        } else {
            // The cap keeps the next square finite, and only shortens the estimate.
            let slope = (radius.ln() * (power - 1.0)).at_most(20.0).exp();
            let (polar, around) = (from_axis.atan2(y) * power, z.atan2(x) * power);
            (Vec3::new(polar.sin() * around.cos(), polar.cos(), polar.sin() * around.sin()) * (slope * radius), slope)
        };
        let magnification = held(slope * power * orbit.magnification + is_julia.rest());
        Orbit { z: raised + orbit.seed, magnification, trap: orbit.trap.min(square), ..orbit }
    }

    #[inline(always)]
    fn finish<T: Number>(orbit: Orbit<T>, _: Values<T>) -> Reading<T> {
        Reading { distance: escape_distance(orbit.z.length(), orbit.magnification), trap: orbit.trap * 0.7 }
    }
}
