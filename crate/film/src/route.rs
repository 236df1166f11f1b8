//! The way between two views of a solid, bent so that the eye keeps clear of the surface.
//!
//! The straight way is [`Scene::lerp`]. A bend moves the eye round the target and away from it, by
//! a bump that leaves the way and joins it again with no corner:
//!
//! ```text
//! (ln distance, yaw, pitch) += amount · sin²(π (s − start) / (end − start))
//! ```
//!
//! Those are the same at every scale, so one search serves any depth. The way is cut into short
//! steps, and each is traced as a ray. While some are blocked, the gentlest bend round the first of
//! them that frees the most is added.

use crate::FilmError;
use fathom_number::Vec3;
use fathom_scene::{Camera, LocalCamera, Scene, SceneError, keys};
use fathom_solid::Body;
use std::f64::consts::PI;

const FEWEST_STEPS: f64 = 96.0;
const STEPS_PER_DOUBLING: f64 = 3.0;
const MOST_BENDS: usize = 24;
/// The clearance that an eye needs, as a part of its distance from the target. Pictures back away
/// from less than a fifth of it, which would be a jump.
const ROOM: f64 = 0.01;
/// The amounts of the bends that are tried, each at several strengths and widths.
const SHAPES: [[f64; 3]; 9] = [
    [1.0, 0.0, 0.0],
    [0.0, 0.0, 30.0],
    [0.0, 30.0, 0.0],
    [0.0, -30.0, 0.0],
    [0.0, 0.0, -30.0],
    [0.0, 22.0, 22.0],
    [0.0, -22.0, 22.0],
    [0.0, 22.0, -22.0],
    [0.0, -22.0, -22.0],
];
const STRENGTHS: [f64; 4] = [0.25, 0.6, 1.3, 2.8];
/// In steps on each side of the obstacle.
const WIDTHS: [usize; 2] = [48, 16];

#[derive(Debug)]
struct Bend {
    /// As shares of the way.
    span: [f64; 2],
    amount: [f64; 3],
}

#[derive(Debug, Default)]
pub(crate) struct Route(Vec<Bend>);

/// A place on the straight way.
struct Station {
    share: f64,
    body: Body,
    /// This camera and the next, in the body's units.
    cameras: [LocalCamera; 2],
}

/// A scene's solid from far enough to show all of it, along the same line of sight.
pub(crate) fn outside(scene: &Scene) -> Option<Scene> {
    let own = &scene.solid()?.camera;
    let home = [&keys::solid::TARGET, &keys::solid::DISTANCE].map(|param| (param.key, ""));
    let home = scene.with_pairs(home).ok()?;
    let camera = &home.solid()?.camera;
    let distance = camera.distance.max(2.0 * own.distance);
    Some(home.with_camera(&own.aimed(camera.target.clone(), distance)))
}

impl Route {
    /// `stop` is the number of the second scene, for errors.
    pub fn find(from: &Scene, to: &Scene, stop: usize) -> Result<Route, FilmError> {
        let mut route = Route::default();
        let Some((first, last)) = from.solid().zip(to.solid()) else { return Ok(route) };
        if from.text(&keys::F) != to.text(&keys::F) {
            return Ok(route);
        }
        let doublings = (last.camera.distance.log2() - first.camera.distance.log2()).abs();
        let steps = (FEWEST_STEPS + STEPS_PER_DOUBLING * doublings) as usize;
        let share = |step: usize| step as f64 / steps as f64;
        let (mut stations, mut here) = (Vec::new(), from.clone());
        for step in 0..steps {
            let next =
                from.lerp(to, share(step + 1)).map_err(|error| FilmError::Stop(stop, error))?;
            let Some((own, other)) = here.solid().zip(next.solid()) else { return Ok(route) };
            let body = Body::of(own);
            let cameras = [body.local(&own.camera), body.local(&other.camera)];
            stations.push(Station { share: share(step), body, cameras });
            here = next;
        }
        // A stop may itself be nearer the surface than the way should come.
        let room = |station: &Station, end: usize| {
            station.body.clearance(station.cameras[end]) / station.cameras[end].distance / 2.0
        };
        let room = room(&stations[0], 0).min(room(&stations[steps - 1], 1)).min(ROOM);
        let is_blocked =
            |route: &Route, step: usize| !route.is_clear(&stations[step], share(1), room);

        for _ in 0..MOST_BENDS {
            let Some(start) = (0..steps).find(|step| is_blocked(&route, *step)) else {
                return Ok(route);
            };
            let end = (start..steps).find(|step| !is_blocked(&route, *step)).unwrap_or(steps);
            let mut best = (0, None);
            for width in WIDTHS {
                let near = start.saturating_sub(width)..(end + width).min(steps);
                let blocked =
                    |route: &Route| near.clone().filter(|it| is_blocked(route, *it)).count();
                let before = blocked(&route);
                for choice in 0..STRENGTHS.len() * SHAPES.len() {
                    if best.0 >= before {
                        break;
                    }
                    let amount = SHAPES[choice % SHAPES.len()]
                        .map(|part| part * STRENGTHS[choice / SHAPES.len()]);
                    route.0.push(Bend { span: [share(near.start), share(near.end)], amount });
                    let (freed, bend) = (before.saturating_sub(blocked(&route)), route.0.pop());
                    if freed > best.0 {
                        best = (freed, bend);
                    }
                }
            }
            route.0.push(best.1.ok_or(FilmError::Blocked(stop))?);
        }
        Err(FilmError::Blocked(stop))
    }

    fn is_clear(&self, station: &Station, step: f64, room: f64) -> bool {
        let (body, camera) = (&station.body, self.bent(station.cameras[0], station.share));
        let way: Vec3<f64> =
            self.bent(station.cameras[1], station.share + step).eye() - camera.eye();
        let (clearance, length) = (body.clearance(camera), way.length());
        clearance >= room * camera.distance
            && (clearance > length
                || body.depth(camera.eye(), way * (1.0 / length)).is_none_or(|free| free > length))
    }

    fn bent<P>(&self, mut camera: Camera<P>, share: f64) -> Camera<P> {
        for Bend { span: [start, end], amount: [away, yaw, pitch] } in &self.0 {
            let bump = (PI * ((share - start) / (end - start)).clamp(0.0, 1.0)).sin().powi(2);
            camera.distance *= (away * bump).exp();
            camera.yaw += yaw * bump;
            camera.pitch = (camera.pitch + pitch * bump).clamp(-90.0, 90.0);
        }
        camera
    }

    pub fn scene_at(&self, from: &Scene, to: &Scene, share: f64) -> Result<Scene, SceneError> {
        let straight = from.lerp(to, share)?;
        Ok(match straight.solid().filter(|_| !self.0.is_empty()) {
            Some(solid) => straight.with_camera(&self.bent(solid.camera.clone(), share)),
            None => straight,
        })
    }
}
