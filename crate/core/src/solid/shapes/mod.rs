//! The solids. Each is about one unit in radius, so that one camera suits all its parameters.

mod bulb;
mod mandelbox;
mod menger;
mod quaternion;
mod sierpinski;

use super::{Number, Solid};

pub static SOLIDS: &[&Solid] =
    &[&bulb::SOLID, &sierpinski::SOLID, &menger::SOLID, &mandelbox::SOLID, &quaternion::SOLID];

/// Where the orbits of a power end.
const ESCAPE: f64 = 8.0;

/// The estimate r ln r / 2 dr for an orbit of a power.
///
/// An orbit that runs out of levels is inside if it is within 2. From there to the escape radius the estimate is
/// faded in, so that a solid of few levels still has a smooth surface.
#[inline(always)]
fn escape_distance<T: Number>(radius: T, magnification: T) -> T {
    let outside = ((radius - 2.0) * (1.0 / (ESCAPE - 2.0))).at_most(1.0);
    let radius = radius.at_least(2.0);
    radius * radius.ln() * outside * 0.5 / magnification
}

/// Near a critical point the derivative vanishes, and the estimate would grow without bound.
#[inline(always)]
fn held<T: Number>(magnification: T) -> T {
    magnification.within(1.0, 1e18)
}
