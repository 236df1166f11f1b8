//! The colour of a ray: Blinn-Phong under a sun and a sky, then fog, then a tone curve.
//!
//! ```text
//! diffuse      max(0, n · l), with a hemisphere of sky light dimmed by ambient occlusion
//! specular     (n · h)¹⁶ and (n · h)⁶⁴, for h halfway between the sun and the eye (Blinn 1977)
//! fog          e^(−k depth), from a little before the target
//! tone curve   x (ax + b) / (x (cx + d) + e)
//! ```
//!
//! The weights were chosen by eye. Released links fix them.

use crate::film;
use crate::frame::Frame;
use crate::lane::{Lane, Uniforms};
use crate::march::{Ray, UMBRA};
use fathom_number::{Real, Scalar, Vec3};
use fathom_tape::Var;

type Colour = Vec3<Var>;

fn lobe(direction: Vec3<Var>, toward: Vec3<Var>, tightness: f64) -> Var {
    (direction.dot(toward).one_minus() * tightness + 1.0).squared().recip()
}

/// The background.
pub fn sky(frame: &Frame, direction: Vec3<Var>) -> Colour {
    let fall = |height: Var| (height.at_least(0.0) * 6.0 + 1.0).squared().recip().one_minus();
    // The horizon is set low, as it is seen from a height, and rounded, so that it is a band and
    // not a line.
    let height = direction.y + 0.2;
    let rounded = height * (height.abs() * 4.0 + 0.15).smoothstep();
    let gradient =
        frame.horizon.lerp(frame.zenith, fall(rounded)).lerp(frame.ground, fall(-rounded));
    gradient
        + frame.halo * lobe(direction, frame.forward, 9.0)
        + frame.sunlight * (lobe(direction, frame.sun, 60.0) * 1.5)
}

/// The light that falls on the solid from a direction, but for the sun's own. A horizon and a bright
/// patch round the sun give reflections something to show.
pub fn surroundings(frame: &Frame, direction: Vec3<Var>) -> Colour {
    frame.bounce.lerp(frame.skylight, (direction.y * 1.5 + 0.5).smoothstep())
        + frame.sunlight * (lobe(direction, frame.sun, 4.0) * 0.7)
}

pub fn facing(ray: &Ray) -> Var {
    (-ray.normal.dot(ray.direction)).clamp(0.0, 1.0)
}

pub fn reflected(ray: &Ray) -> Vec3<Var> {
    ray.direction + ray.normal * (facing(ray) * 2.0)
}

/// The part of the sun that a shadow ray has found uncovered.
pub fn uncovered(frame: &Frame, ray: &Ray) -> Var {
    (((ray.light - UMBRA) * (1.0 / (1.0 - UMBRA))).smoothstep().one_minus() * frame.shadows)
        .one_minus()
}

pub fn sunlit(frame: &Frame, ray: &Ray) -> Var {
    ray.normal.dot(frame.sun).at_least(0.0) * uncovered(frame, ray)
}

/// How strongly a rough mirror throws the sun at the eye: the GGX distribution (Trowbridge and Reitz
/// 1975), held low enough that a pixel's rays agree.
pub fn glint(frame: &Frame, ray: &Ray) -> Var {
    let alignment = ray.normal.dot((frame.sun - ray.direction).normalized()).at_least(0.0);
    let width = (frame.roughness.squared() + 0.04).squared();
    (width * 0.25 / (alignment.squared() * (width - 1.0) + 1.0).squared().at_least(1e-9))
        .at_most(8.0)
}

/// From a lamp a little above the eye, which is at full strength on the target.
pub fn headlight(frame: &Frame, ray: &Ray) -> Colour {
    let toward =
        (frame.up * Var::from(0.45) - frame.right * Var::from(0.3) - ray.direction).normalized();
    let reach = ((ray.depth / frame.focus).squared() * 0.6 + 0.4).recip();
    let lit = ray.normal.dot(toward).at_least(0.0);
    Vec3::splat(frame.sunlight.max_element().at_least(0.0).sqrt())
        * (lit * lit * reach * frame.headlight * 1.8)
}

/// What the surface gives off, in narrow bands of the orbit trap.
pub fn glow(frame: &Frame, ray: &Ray) -> Colour {
    let band = (((ray.hue * 3.0).fract() - 0.5).abs() * 9.0).one_minus().at_least(0.0).squared();
    ray.paint * (band * frame.glow * 7.0 / (ray.paint.max_element() + 0.1))
}

fn surface(frame: &Frame, ray: &Ray) -> Colour {
    let (normal, facing, sunlit) = (ray.normal, facing(ray), sunlit(frame, ray));
    let open = (ray.occlusion * frame.occlusion * 1.45).one_minus().at_least(0.2);

    let direct = frame.sunlight * (sunlit * 2.3) + headlight(frame, ray);
    // A little of the light comes from the eye, so that no cave is black.
    let indirect =
        frame.bounce.lerp(frame.skylight, normal.y * 0.5 + 0.5) + frame.sunlight * (facing * 0.16);
    let paint = ray.paint.map(|part| part * 0.8 + 0.015);
    let diffuse = direct * (open * 0.7 + 0.3) + indirect * (open * open * 1.35);
    let mirrored = surroundings(frame, reflected(ray)) * (open * open * 0.8)
        + frame.sunlight * (glint(frame, ray) * sunlit * 2.3)
        + headlight(frame, ray) * open;

    let alignment = normal.dot((frame.sun - ray.direction).normalized()).at_least(0.0);
    let broad = alignment.squared().squared().squared().squared();
    let highlight = frame.sunlight * ((broad * 0.25 + broad.squared().squared() * 2.0) * sunlit);
    let rim = frame.skylight * (facing.one_minus().squared().squared() * open * open * 1.2);
    paint.mul_elementwise(diffuse.lerp(mirrored, frame.metal))
        + (highlight + rim) * (frame.gloss * frame.metal.one_minus())
        + glow(frame, ray)
}

/// The part of the light from a ray's hit that gets through the fog. 0 if it has hit nothing.
pub fn clearness(frame: &Frame, ray: &Ray) -> Var {
    let clear = (-(ray.depth - frame.focus * 0.7).at_least(0.0) * frame.fog).exp();
    ray.hit.select(clear * ((ray.depth * frame.fade).one_minus() * 2.0).smoothstep(), 0.0.into())
}

/// In linear light, before the exposure.
pub fn seen(frame: &Frame, ray: &Ray) -> Colour {
    let sky = sky(frame, ray.direction);
    sky.lerp(surface(frame, ray), clearness(frame, ray))
        .zip(sky, |solid, sky| ray.hit.select(solid, sky))
}

/// From 0 to 1. The curve has a slight toe for contrast, and a shoulder that takes highlights to white.
pub fn toned(light: Colour) -> Colour {
    light.map(|light| {
        (light * (light * 1.9 + 0.5) / (light * (light * 1.85 + 0.95) + 0.55)).at_most(1.0)
    })
}

/// Adds the ray to the film. For the meter it leaves the brightness, and how much of that is the solid's.
pub fn shade(Uniforms { frame, .. }: &Uniforms, lane: &mut Lane) {
    let light = seen(frame, &lane.ray);
    (lane.path.guide.x, lane.path.clearness) =
        (film::brightness(light), clearness(frame, &lane.ray));
    film::expose(lane, toned(light * frame.exposure));
}
