//! How fast films move.
//!
//! A move gathers speed over a share r of its time, cruises, and slows down in the same way. With
//! u = t/r, the speed on the ramp is the smoothstep 3u² − 2u³ of the cruising speed 1/(1 − r), so the
//! way covered is r (u³ − u⁴/2) / (1 − r).

use fathom_scene::motion::Flight;
use fathom_scene::{Scene, wrapped_degrees};
use std::f64::consts::LN_2;

pub(crate) const DOUBLINGS_PER_SECOND: f64 = 1.0;
/// In seconds.
pub(crate) const LONGEST_RAMP: f64 = 2.0;
const DEGREES_PER_SECOND: f64 = 30.0;
/// Time to see a morph or a change of colours.
const SHORTEST_TRAVEL: f64 = 4.0;
pub(crate) const LONGEST_SECONDS: f64 = 10_000.0;

/// The share of the way at a share of the time. `ramp` is at most 1/2.
pub(crate) fn eased(time: f64, ramp: f64) -> f64 {
    let from_end = time.min(1.0 - time);
    let way = match from_end / ramp {
        u if u < 1.0 => ramp * u * u * u * (1.0 - u / 2.0),
        _ => from_end - ramp / 2.0,
    } / (1.0 - ramp);
    if time < 0.5 { way } else { 1.0 - way }
}

/// The whole seconds that suit the way from one scene to another.
pub fn travel_seconds(from: &Scene, to: &Scene) -> f64 {
    let (way, degrees) = match (from.solid(), to.solid()) {
        (Some(from), Some(to)) => {
            let (from, to) = (&from.camera, &to.camera);
            let across = to.target.offset_from(&from.target);
            let across = across.map(|part| part / from.distance.max(to.distance)).length();
            (
                (to.distance.ln() - from.distance.ln()).abs() + 2.0 * across.asinh(),
                wrapped_degrees(to.yaw - from.yaw).hypot(to.pitch - from.pitch),
            )
        }
        (None, None) => (
            Flight::new(from.view(), to.view()).length(),
            wrapped_degrees(to.view().rotation - from.view().rotation).abs(),
        ),
        _ => (0.0, 0.0),
    };
    let cruise = (way / LN_2 / DOUBLINGS_PER_SECOND).max(degrees / DEGREES_PER_SECOND);
    (cruise + LONGEST_RAMP).round().clamp(SHORTEST_TRAVEL, LONGEST_SECONDS)
}
