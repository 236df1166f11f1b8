//! Ray marching by sphere tracing (Hart 1996): t ← t + d(origin + t direction), until d is under
//! the hit threshold, which is about half a pixel at that depth.
//!
//! Four marches make a pixel:
//!
//! | March | Finds |
//! |---|---|
//! | Cone | How far all the rays of a cell of pixels are free |
//! | Sight | The hit, with over-relaxed steps (Keinert et al. 2014; Bálint and Valasek 2018) |
//! | Probe | The normal, from d at the corners of a tetrahedron, and ambient occlusion along it |
//! | Shadow | The least d / t toward the sun, which gives a soft edge |
//!
//! Each is a start and a step. A [flow](crate::flow) measures the solid at `at`, and steps while
//! `running`. All of it holds only if d never overstates the distance.

use crate::film::noise;
use crate::frame::{Form, Frame};
use crate::lane::{Lane, Uniforms};
use crate::record::{Record, record};
use fathom_number::{Mask, Real, Scalar, Vec3};
use fathom_tape::Var;
use std::f64::consts::{FRAC_1_SQRT_2, TAU};

/// The side of the square of pixels that share a cone.
pub const CELL: u32 = 4;
/// Four probes find the normal, and the others the occlusion.
pub const PROBES: f64 = 8.0;
pub const SHADOW_STEPS: f64 = 64.0;
/// An over-relaxed step is this part of the longest that is likely to be sound, and at most this
/// many safe ones.
const CAUTION: f64 = 0.9;
const MOST_RELAXATION: f64 = 2.5;
/// Where the rays of a cone start if it meets nothing.
const NOWHERE: f64 = 1e9;
/// Occlusion and shadows are in proportion to the depth of the hit, so that they look alike at
/// every scale.
const FIRST_PROBE: f64 = 0.0035;
const SHADOW_REACH: f64 = 1.5;
/// Each probe for occlusion is this many times as high as the last.
const PROBE_GROWTH: f64 = 2.8;
/// As a part of the way so far, so that a ray along a surface still gets to its end.
const LEAST_SHADOW_STEP: f64 = 0.08;
/// Any less light than this is full shadow.
pub const UMBRA: f64 = 0.15;

/// A ray that has bounced takes at most this many steps.
pub const BOUNCED_STEPS: f64 = 48.0;
/// Its hit threshold widens by this much of its way, as nobody sees where it lands.
const BOUNCED_CONE: f64 = 0.008;

record! {
    /// A ray, and what has been learnt along it.
    Ray {
        /// Where the ray starts. After a hit, the point of the surface.
        origin: Vec3<T>,
        direction: Vec3<T>,
        /// The next point to measure.
        at: Vec3<T>,
        normal: Vec3<T>,
        /// The palette's colour at `hue`, which is from 0 to 1.
        paint: Vec3<T>,
        hue: T,
        /// How far the current march has come, how far it may go, and in how many steps.
        t: T,
        end: T,
        count: T,
        /// The hit threshold, which also chooses the levels.
        hit_epsilon: T,
        /// The hit threshold where it bounced off. 0 for a ray from the eye.
        grain: T,
        /// The last distance, and the step that was taken from there.
        last: T,
        stride: T,
        /// Of the hit, along the whole path.
        depth: T,
        trap: T,
        occlusion: T,
        /// The part of the sun's light that reaches the hit.
        light: T,
        hit: Mask<T>,
        running: Mask<T>,
    }
}

impl Ray {
    pub fn zero() -> Ray {
        Ray::numbered(|_| Var::from(0.0))
    }
}

fn grain_at(frame: &Frame, depth: Var) -> Var {
    (depth * frame.cone).max(frame.finest)
}

fn through_pixel(frame: &Frame, x: Var, y: Var) -> Vec3<Var> {
    (frame.forward
        + (frame.right * (x - frame.middle_x) + frame.up * (frame.middle_y - y)) * frame.pixel)
        .normalized()
}

/// Where a ray enters and leaves the solid's ball and cube, both grown by a margin. If it misses,
/// it leaves first.
pub fn clip_to_bounds(
    form: &Form,
    origin: Vec3<Var>,
    direction: Vec3<Var>,
    margin: Var,
) -> (Var, Var) {
    let closest = -origin.dot(direction);
    let aside = origin + direction * closest;
    let half_chord = ((form.radius + margin).squared() - aside.dot(aside)).sqrt();
    let (mut enter, mut leave) = ((closest - half_chord).at_least(0.0), closest + half_chord);
    for (from, heading) in origin.parts().into_iter().zip(direction.parts()) {
        let inverse = heading.abs().at_least(1e-9).recip();
        let (middle, half) =
            (heading.below(0.0).select(from, -from) * inverse, (form.half_side + margin) * inverse);
        (enter, leave) = (enter.max(middle - half), leave.min(middle + half));
    }
    (enter, leave)
}

pub fn moved(frame: &Frame, ray: Ray, t: Var) -> Ray {
    let hit_epsilon = ray.grain.if_nonzero(ray.grain + t * BOUNCED_CONE, grain_at(frame, t));
    Ray { t, at: ray.origin + ray.direction * t, hit_epsilon, ..ray }
}

fn cone_spread(frame: &Frame) -> Var {
    frame.pixel * (f64::from(CELL) * FRAC_1_SQRT_2)
}

/// The radius that holds every ray of a cell, through any part of the lens, with its hit threshold.
fn cone_radius(frame: &Frame, depth: Var) -> Var {
    depth * cone_spread(frame)
        + grain_at(frame, depth)
        + frame.lens * (depth / frame.focus).one_minus().abs()
}

/// At the end, `t` is how far all the rays of the lane's cell are sure to be free.
pub fn cone_start(Uniforms { form, frame }: &Uniforms, lane: &mut Lane) {
    let Lane { x, y, is_wanted, .. } = *lane;
    let direction = through_pixel(frame, x, y);
    let (enter, end) =
        clip_to_bounds(form, frame.eye, direction, cone_radius(frame, frame.far) + frame.lens);
    let running = enter.less(end) & is_wanted;
    let ray =
        moved(frame, Ray { origin: frame.eye, direction, end, running, ..Ray::zero() }, enter);
    lane.ray = Ray { t: running.select(enter, NOWHERE.into()), ..ray };
}

pub fn cone_step(Uniforms { frame, .. }: &Uniforms, lane: &mut Lane) {
    let Lane { ray, orbit: sample, .. } = *lane;
    let radius = cone_radius(frame, ray.t);
    let free = (sample.distance - radius).at_least(0.0);
    let t = ray.t + free / (cone_spread(frame) + frame.cone + frame.lens / frame.focus + 1.0);
    let (is_within, count) = (t.less(ray.end), ray.count + 1.0);
    let running = is_within & (radius * 0.1).less(free) & count.less(frame.steps);
    lane.ray =
        Ray { t: is_within.select(t, NOWHERE.into()), count, running, ..moved(frame, ray, t) };
}

pub fn sight_start(Uniforms { form, frame }: &Uniforms, lane: &mut Lane) {
    let Lane { x, y, free, shot, is_wanted, .. } = *lane;
    let sharp = through_pixel(frame, x + shot.x, y + shot.y);
    // Each pixel turns the lens its own way, so that few rays give a fine grain and not ghosts.
    let turn = (shot.lens_turn + noise(x, y)) * TAU;
    let aside =
        (frame.right * turn.cos() + frame.up * turn.sin()) * (frame.lens * shot.lens_radius);
    let (origin, direction) = (frame.eye + aside, (sharp * frame.focus - aside).normalized());
    let (enter, leave) = clip_to_bounds(form, origin, direction, grain_at(frame, frame.far) * 3.0);
    let t = frame.shortcuts.select(enter.max(free), 0.0.into());
    let end = frame.shortcuts.select(leave, frame.far);
    let ray = Ray { origin, direction, end, running: t.less(end) & is_wanted, ..Ray::zero() };
    lane.ray = moved(frame, ray, t.min(frame.far));
}

pub fn sight_step(Uniforms { frame, .. }: &Uniforms, lane: &mut Lane) {
    let (ray, distance) = (lane.ray, lane.orbit.distance);
    // A long step is sound only if the free balls at its two ends meet. If not, it is taken again
    // at a safe length.
    let overshot = ray.last.less(ray.stride) & (ray.last + distance).less(ray.stride);
    let is_near = !overshot & distance.less(ray.hit_epsilon);
    let has_left = !overshot & !is_near & ray.end.less(ray.t + distance);
    let count = ray.count + 1.0;
    // A ray that runs out of steps is creeping along a surface.
    let most = ray.grain.if_nonzero(BOUNCED_STEPS.into(), frame.steps);
    let hit = (is_near | !count.less(most)) & !has_left;

    // If the distance goes on changing as it just did, the balls of a step this much longer than is
    // safe still meet.
    let slope = ((distance - ray.last) / ray.stride.at_least(1e-15)).at_most(0.5);
    let relaxation = (Var::from(2.0 * CAUTION) / slope.one_minus()).clamp(1.0, MOST_RELAXATION);
    let is_relaxed = frame.shortcuts & !ray.count.below(0.5);
    let last = overshot.select(ray.last, distance);
    let stride = last * (is_relaxed & !overshot).select(relaxation, 1.0.into());
    // Backing off to the threshold hides where in it the last step happened to land.
    let onward = is_near.select(distance.max(-ray.hit_epsilon) - ray.hit_epsilon, stride);
    let t = ray.t + overshot.select(ray.last - ray.stride, onward);
    lane.ray = Ray { last, stride, count, hit, running: !(hit | has_left), ..moved(frame, ray, t) };
}

fn is_corner(probe: Var) -> Mask<Var> {
    probe.below(3.5)
}

/// The vertices of a tetrahedron for probes 0 to 3, and zero for the others.
fn corner(probe: Var) -> Vec3<Var> {
    let (x, y) =
        (probe.below(1.5).to_number() * 2.0 - 1.0, ((probe * 0.5).fract() * 4.0).one_minus());
    Vec3::new(x, y, x * y) * is_corner(probe).to_number()
}

fn probe_point(ray: &Ray) -> Vec3<Var> {
    let lifted = ray.normal.normalized() * (ray.t * (!is_corner(ray.count)).to_number());
    ray.origin + corner(ray.count) * (ray.hit_epsilon * 0.8) + lifted
}

pub fn probe_start(_: &Uniforms, Lane { ray, .. }: &mut Lane) {
    let (depth, count) = ((ray.depth + ray.t).max(ray.hit_epsilon), Var::from(0.0));
    *ray = Ray { origin: ray.at, depth, t: depth * FIRST_PROBE, count, running: ray.hit, ..*ray };
    ray.at = probe_point(ray);
}

pub fn probe_step(_: &Uniforms, lane: &mut Lane) {
    let Lane { ray, orbit: sample, .. } = *lane;
    let is_corner = is_corner(ray.count);
    // In the open, the distance grows as fast as the probe rises.
    let shortfall = ((sample.distance - ray.hit_epsilon) / ray.t).one_minus().clamp(0.0, 1.0);
    let ray = Ray {
        normal: ray.normal + corner(ray.count) * (sample.distance / ray.hit_epsilon),
        trap: ray.trap + sample.trap * is_corner.to_number() * 0.25,
        occlusion: ray.occlusion + shortfall * (!is_corner).to_number() * (1.0 / (PROBES - 4.0)),
        t: is_corner.select(ray.t, ray.t * PROBE_GROWTH),
        count: ray.count + 1.0,
        // After a bounce, the next bounce finds the occlusion.
        running: ray.count.less(ray.grain.if_nonzero(2.5.into(), (PROBES - 1.5).into())),
        ..ray
    };
    lane.ray = Ray { at: probe_point(&ray), ..ray };
}

pub fn shadow_start(Uniforms { form, frame }: &Uniforms, lane: &mut Lane) {
    let ray = Ray { hue: (lane.ray.trap * frame.density + frame.offset).fract(), ..lane.ray };
    // Where the probes found no slope, the surface faces the eye.
    let normal = (ray.normal - ray.direction * Var::from(1e-4)).normalized();
    let origin = ray.origin + normal * ray.hit_epsilon;
    let running = ray.hit & (-normal.dot(frame.sun) * frame.shadows).below(0.0);
    lane.ray = toward_sun(form, frame, Ray { normal, origin, running, ..ray });
}

/// Starts a shadow ray from `origin`.
pub fn toward_sun(form: &Form, frame: &Frame, ray: Ray) -> Ray {
    let (t, reach) = ((ray.hit_epsilon * 4.0).max(ray.depth * 0.003), ray.depth * SHADOW_REACH);
    let (_, leave) = clip_to_bounds(form, ray.origin, frame.sun, form.radius * 0.03);
    let end = frame.shortcuts.select(reach.min(leave), reach);
    Ray { at: ray.origin + frame.sun * t, t, end, count: 0.0.into(), light: 1.0.into(), ..ray }
}

pub fn shadow_step(Uniforms { frame, .. }: &Uniforms, lane: &mut Lane) {
    let (ray, distance) = (lane.ray, lane.orbit.distance);
    // The narrowest angle by which the ray clears the solid gives the penumbra. It fades out at the
    // end of the reach.
    let faded = (ray.t / (ray.depth * SHADOW_REACH)).squared().squared();
    let light = ray.light.min((distance / (ray.t * frame.softness)).at_least(0.0) + faded);
    let (t, count) = (ray.t + distance.max(ray.t * LEAST_SHADOW_STEP), ray.count + 1.0);
    let running = !light.below(UMBRA) & t.less(ray.end) & count.below(SHADOW_STEPS);
    lane.ray = Ray { at: ray.origin + frame.sun * t, t, count, light, running, ..ray };
}
