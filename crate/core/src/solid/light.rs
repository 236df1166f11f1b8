//! The colour of a ray: Blinn-Phong under a sun and a sky, then fog, then a tone curve.

use super::frame::Frame;
use super::walk::{UMBRA, Walk};
use super::{Number, Vec3};

/// Rises smoothly from 0 to 1 between them.
fn eased<T: Number>(share: T) -> T {
    let share = share.within(0.0, 1.0);
    share * share * (-share * 2.0 + 3.0)
}

fn sky<T: Number>(frame: &Frame<T>, direction: Vec3<T>) -> Vec3<T> {
    let fall = |height: T| (height.at_least(0.0) * 6.0 + 1.0).squared().inverse().rest();
    // The horizon is set low, as it is seen from a height, and rounded, so that it is a band and not a line.
    let height = direction.y + 0.2;
    let rounded = height * eased(height.abs() * 4.0 + 0.15);
    let gradient = frame.horizon.toward(frame.zenith, fall(rounded)).toward(frame.ground, fall(-rounded));
    let glow = |toward: Vec3<T>, tightness: f64| (direction.dot(toward).rest() * tightness + 1.0).squared().inverse();
    gradient + frame.halo * glow(frame.forward, 9.0) + frame.sunlight * (glow(frame.sun, 60.0) * 1.5)
}

/// Where in the palette a hit lies, from 0 to 1.
pub fn palette_position<T: Number>(frame: &Frame<T>, walk: &Walk<T>) -> T {
    (walk.trap * frame.density + frame.offset).fraction()
}

fn surface<T: Number>(frame: &Frame<T>, walk: &Walk<T>, paint: Vec3<T>) -> Vec3<T> {
    let normal = walk.normal;
    let facing = (-normal.dot(walk.direction)).within(0.0, 1.0);
    let open = (walk.occlusion * frame.occlusion * 1.45).rest().at_least(0.2);
    let shadow = eased((walk.light - UMBRA) * (1.0 / (1.0 - UMBRA))).rest() * frame.shadows;
    let sunlit = normal.dot(frame.sun).at_least(0.0) * shadow.rest();

    let direct = frame.sunlight * (sunlit * (open * 0.7 + 0.3) * 2.3);
    // A little of the light comes from the eye, so that no cave is black.
    let indirect = frame.bounce.toward(frame.skylight, normal.y * 0.5 + 0.5) + frame.sunlight * (facing * 0.16);
    let diffuse = paint.map(|part| part * 0.8 + 0.015).tinted(direct + indirect * (open * open * 1.35));

    let alignment = normal.dot((frame.sun - walk.direction).unit()).at_least(0.0);
    let broad = alignment.squared().squared().squared().squared();
    let highlight = frame.sunlight * ((broad * 0.25 + broad.squared().squared() * 2.0) * sunlit);
    let rim = frame.skylight * (facing.rest().squared().squared() * open * open * 1.2);
    diffuse + (highlight + rim) * frame.gloss
}

/// In linear light, from 0 to 1. `paint` is the palette's colour at the hit.
pub fn shade<T: Number>(frame: &Frame<T>, walk: &Walk<T>, paint: Vec3<T>) -> Vec3<T> {
    let sky = sky(frame, walk.direction);
    let clear = (-(walk.depth - frame.focus * 0.7).at_least(0.0) * frame.fog).exp();
    let seen = sky.toward(surface(frame, walk, paint), clear).zip(sky, |solid, sky| walk.hit.select(solid, sky));
    // The curve has a slight toe for contrast, and a shoulder that takes highlights to white.
    (seen * frame.exposure)
        .map(|light| (light * (light * 1.9 + 0.5) / (light * (light * 1.85 + 0.95) + 0.55)).at_most(1.0))
}
