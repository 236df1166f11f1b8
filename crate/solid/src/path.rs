//! Path tracing (Kajiya 1986). At each hit the sun is sampled by a shadow ray, and one further ray
//! goes on, which a rough mirror or a matte surface has scattered:
//!
//! ```text
//! radiance ← radiance + throughput (sun + glow);   throughput ← throughput × albedo
//! mirror with chance   metal + (1 − metal) F,   F = gloss (0.08 + 0.92 (1 − cos θ)⁵)   (Schlick 1994)
//! ```
//!
//! No light is lost. A path's last bounce sees the surroundings, times v / (1 − albedo (1 − v)): the sum
//! of all later bounces in a hollow that is open by a part v. Rays reach only a few times as far as the
//! hit is from the eye, so a cave at any depth is lit as the whole solid is.
//!
//! Shafts are single scattering from one point of the eye's ray.

use crate::film::expose;
use crate::lane::{Lane, Uniforms};
use crate::light::{self, facing, sunlit, surroundings};
use crate::march::{self, Ray};
use crate::record::{Record, record};
use fathom_number::{Mask, Real, Scalar, Vec3};
use fathom_tape::Var;
use std::f64::consts::TAU;

/// In depths of the first hit.
const BOUNCE_REACH: f64 = 1.5;
const OPENNESS: f64 = 0.3;
/// In distances to the target.
const SHAFT_REACH: f64 = 2.5;
/// One ray brighter than this, once exposed, would stay a speck.
const BRIGHTEST: f64 = 12.0;

record! {
    /// What a path has gathered.
    Path {
        radiance: Vec3<T>,
        throughput: Vec3<T>,
        /// Of the ray from the eye: where it starts and heads, and its quick shading.
        origin: Vec3<T>,
        direction: Vec3<T>,
        guide: Vec3<T>,
        /// How far its hit is, and how much of that shows through the fog.
        depth: T,
        clearness: T,
        bounce: T,
        is_alive: Mask<T>,
    }
}

/// From 0 to 1. Over a pixel's rays, each dimension is an additive recurrence on a square root of its
/// own. Pixels start it apart by a hash, in arithmetic that is exact in `f32`.
fn random(lane: &Lane, dimension: Var) -> Var {
    const RANGE: f64 = 2048.0;
    let wrapped = |value: Var| (value * (1.0 / RANGE)).fract() * RANGE;
    let mixed = |value: Var| {
        let value = wrapped(value);
        let product = wrapped(value * (value * 2.0 + 1.0));
        // Its high bits are the well-mixed ones.
        product * 32.0 + (product * (1.0 / 64.0)).floor()
    };
    let (x, y) = (lane.x.floor(), lane.y.floor());
    let start = mixed(mixed(mixed(mixed(x) + y) + x * 7.0) + y + dimension * 37.0);
    (start * (1.0 / RANGE) + ((dimension * 3.0 + 2.5).sqrt().fract() * lane.shot.number).fract())
        .fract()
}

pub fn start(shared: &Uniforms, lane: &mut Lane) {
    march::sight_start(shared, lane);
    let (Ray { origin, direction, .. }, none) = (lane.ray, Path::numbered(|_| Var::from(0.0)));
    lane.path = Path {
        origin,
        direction,
        throughput: Vec3::of(1.0, 1.0, 1.0),
        is_alive: true.into(),
        ..none
    };
}

pub fn scatter(Uniforms { form, frame }: &Uniforms, lane: &mut Lane) {
    let Lane { ray, mut path, .. } = *lane;
    let (is_first, white) = (path.bounce.below(0.5), Vec3::of(1.0, 1.0, 1.0));
    let either = |mask: Mask<Var>, yes: Vec3<Var>, no| yes.zip(no, |yes, no| mask.select(yes, no));
    path.guide = either(is_first, light::seen(frame, &ray), path.guide);
    path.clearness = is_first.select(light::clearness(frame, &ray), path.clearness);
    path.depth = is_first.select(ray.hit.select(ray.depth, frame.far), path.depth);

    // Only white is a perfect reflector, as bright paints are rare and wash out each other's shadows.
    let palest = ray.paint.x.min(ray.paint.y).min(ray.paint.z);
    let albedo = (ray.paint * (frame.metal * 0.25 + 0.65)).map(|part| part + 0.015);
    let albedo = albedo.lerp(ray.paint, ((palest - 0.9) * 10.0).smoothstep());
    let grazing = facing(&ray).one_minus();
    let fresnel = frame.gloss * (grazing.squared().squared() * grazing * 0.92 + 0.08);
    let mirrors = frame.metal + frame.metal.one_minus() * fresnel;
    let tint = white.lerp(albedo, frame.metal / mirrors.at_least(1e-6));
    let sun = frame.sunlight * (sunlit(frame, &ray) * 2.3);
    let lit = sun.mul_elementwise(albedo.lerp(tint * light::glint(frame, &ray), mirrors))
        + albedo.mul_elementwise(light::headlight(frame, &ray)) * is_first.to_number();

    let [height, turn, choice] = [1.0, 2.0, 3.0].map(|part| random(lane, path.bounce * 3.0 + part));
    let (height, turn) = (height * 2.0 - 1.0, turn * TAU);
    let around = height.squared().one_minus().sqrt();
    let anywhere = Vec3::new(turn.cos() * around, height, turn.sin() * around);
    let is_mirrored = choice.less(mirrors);
    let blurred = light::reflected(&ray) + anywhere * (frame.roughness.squared() * 1.6);
    let above = blurred - ray.normal * (blurred.dot(ray.normal).at_most(0.0) * 2.0);
    // The normal plus a point of the unit sphere is distributed by the cosine.
    let direction = (either(is_mirrored, above, ray.normal + anywhere)
        + ray.normal * Var::from(0.01))
    .normalized();
    let kept = either(is_mirrored, tint, albedo);

    let is_last = !path.bounce.less(frame.bounces);
    let later = kept.map(|part| part * OPENNESS / (part * (1.0 - OPENNESS)).one_minus());
    let rest = later.mul_elementwise(surroundings(frame, direction)) * is_last.to_number();
    let arriving =
        either(ray.hit, lit + light::glow(frame, &ray) + rest, surroundings(frame, ray.direction));
    path.radiance = path.radiance + path.throughput.mul_elementwise(arriving);
    path.throughput = path.throughput.mul_elementwise(kept);
    (path.bounce, path.is_alive) = (path.bounce + 1.0, ray.hit & !is_last);

    let (origin, grain) = (ray.origin + ray.normal * ray.hit_epsilon, ray.hit_epsilon);
    let (_, leave) = march::clip_to_bounds(form, origin, direction, form.radius * 0.03);
    let (end, running) = ((path.depth * BOUNCE_REACH).min(leave), path.is_alive);
    let next = Ray { origin, direction, grain, end, running, depth: path.depth, ..Ray::zero() };
    (lane.path, lane.ray) = (path, march::moved(frame, next, grain * 2.0));
}

fn shaft_length(Uniforms { frame, .. }: &Uniforms, path: &Path) -> Var {
    path.depth.min(frame.focus * SHAFT_REACH)
}

pub fn shaft_start(shared @ Uniforms { form, frame }: &Uniforms, lane: &mut Lane) {
    let path = lane.path;
    let origin =
        path.origin + path.direction * (shaft_length(shared, &path) * random(lane, 0.0.into()));
    let running = Var::from(0.0).less(frame.shafts) & lane.is_wanted;
    let hit_epsilon = (frame.focus * 0.001).max(frame.finest);
    let ray = Ray { origin, hit_epsilon, depth: frame.focus, running, ..Ray::zero() };
    lane.ray = march::toward_sun(form, frame, ray);
}

pub fn end(shared @ Uniforms { frame, .. }: &Uniforms, lane: &mut Lane) {
    let path = lane.path;
    // Air scatters mostly forward.
    let phase = (path.direction.dot(frame.sun).one_minus() * 3.0 + 1.0).squared().recip() + 0.02;
    let air = frame.sunlight
        * (frame.shafts.squared() * shaft_length(shared, &path) / frame.focus * phase);
    let light = light::sky(frame, path.direction).lerp(path.radiance, path.clearness)
        + air * light::uncovered(frame, &lane.ray);
    let share = expose(lane, (light * frame.exposure).map(|part| part.at_most(BRIGHTEST)));
    let guide = ((path.guide + air * Var::from(0.5)) * frame.exposure)
        .map(|part| part.at_most(BRIGHTEST) + 0.002);
    let film = &mut lane.film;
    film.guide = film.guide.lerp(guide, share);
    film.depth = film.depth + (path.depth / frame.focus - film.depth) * share;
}
