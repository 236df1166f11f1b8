//! What gestures do to the camera. A place on the screen is given from its middle, right and up, in
//! shorter sides.

use crate::Body;
use crate::body::BURIED;
use fathom_number::Vec3;
use fathom_scene::keys::solid::{self as keys, FARTHEST, NEAREST};
use fathom_scene::{Camera, LocalCamera, Scene, Solid};

/// One move goes at most this many times nearer, which the body's floats can still tell.
const BOLDEST_ZOOM: f64 = 16.0;
/// No one move takes the eye further than this part of its clearance, so it cannot cross the
/// surface.
const BOLDEST_MOVE: f64 = 0.6;
/// Focusing on a point also goes this many times nearer to it.
const FOCUS_FACTOR: f64 = 1.6;
const SEARCHED_PLACES: u32 = 96;
const GOLDEN_ANGLE: f64 = 2.399_963;

/// Why the camera has stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CameraLimit {
    /// It is as near as links allow.
    Depth,
    /// It is as far away as links allow.
    Range,
}

/// A scene's camera with the solid that it must keep out of.
pub struct Rig {
    scene: Scene,
    solid: Solid,
    body: Body,
    /// As the picture shows it, which is clear of the solid, in the body's units.
    camera: LocalCamera,
}

impl Rig {
    /// `None` for a plane.
    pub fn of(scene: &Scene) -> Option<Rig> {
        let solid = scene.solid()?.clone();
        let (body, camera) = Body::seen(&solid);
        Some(Rig { scene: scene.clone(), camera, solid, body })
    }

    /// The camera as the picture shows it.
    pub fn camera(&self) -> Camera {
        self.body.exact(self.camera)
    }

    fn through(&self, camera: LocalCamera) -> Result<Scene, CameraLimit> {
        let camera = self.body.exact(camera);
        if camera.distance < NEAREST {
            Err(CameraLimit::Depth)
        } else {
            Ok(self.scene.with_camera(&camera))
        }
    }

    /// The solid's default camera.
    pub fn home(&self) -> Camera {
        let pairs =
            [&keys::TARGET, &keys::DISTANCE, &keys::YAW, &keys::PITCH].map(|param| (param.key, ""));
        let home = self.scene.with_pairs(pairs).ok();
        home.as_ref()
            .and_then(Scene::solid)
            .map_or_else(|| self.camera(), |solid| solid.camera.clone())
    }

    fn turned<P>(camera: Camera<P>, [right, up]: [f64; 2]) -> Camera<P> {
        Camera { yaw: camera.yaw + right, pitch: (camera.pitch + up).clamp(-90.0, 90.0), ..camera }
    }

    /// Carries the eye around the target, by degrees. If that buries it, it comes back once the way
    /// is clear.
    pub fn orbit(&self, degrees: [f64; 2]) -> Scene {
        self.scene.with_camera(&Rig::turned(self.solid.camera.clone(), degrees))
    }

    /// Turns the gaze, by degrees, and keeps the eye.
    pub fn look(&self, [right, up]: [f64; 2]) -> Scene {
        let turned = Rig::turned(self.camera, [-right, -up]);
        self.scene
            .with_camera(&self.body.exact(turned.placed(self.camera.eye(), self.camera.distance)))
    }

    /// Carries the light, by degrees.
    pub fn move_light(&self, [right, up]: [f64; 2]) -> Scene {
        let lighting = self.solid.lighting;
        self.scene.with_sun(lighting.yaw + right, lighting.pitch + up)
    }

    /// The direction of a place on the screen, and how far the surface is there.
    fn sight(&self, [x, y]: [f64; 2]) -> (Vec3<f64>, Option<f64>) {
        let [right, up, forward] = self.camera.axes();
        let direction = (forward + (right * x + up * y) * self.camera.span()).normalized();
        (direction, self.body.depth(self.camera.eye(), direction))
    }

    /// Moves the eye as far toward a point as it can go without touching the solid.
    fn advance(&self, goal: Vec3<f64>, distance: f64) -> Result<Scene, CameraLimit> {
        let hit_epsilon = self.camera.distance.min(distance) * BURIED / 4.0;
        let (mut eye, before) =
            (self.camera.eye(), self.body.distance(self.camera.eye(), hit_epsilon));
        let (mut clearance, mut boldness) = (before, BOLDEST_MOVE);
        for _ in 0..64 {
            let left = (goal - eye).length();
            let next = eye.lerp(goal, (boldness * clearance / left.max(1e-12)).clamp(0.0, 1.0));
            let next_clearance = self.body.distance(next, hit_epsilon);
            if left < 1e-12 || boldness < BOLDEST_MOVE / 8.0 {
                break;
            } else if next_clearance < (before / 8.0).min(clearance) {
                boldness /= 2.0;
            } else {
                (eye, clearance) = (next, next_clearance);
            }
        }
        if eye.length() * self.body.unit() > FARTHEST / 2.0
            && eye.length() > self.camera.eye().length()
        {
            return Err(CameraLimit::Range);
        }
        // A target that is too far for the room around the eye would make the eye count as buried.
        self.through(self.camera.placed(eye, distance.min(clearance / (4.0 * BURIED))))
    }

    /// Slides the picture across the screen.
    pub fn pan(&self, [x, y]: [f64; 2]) -> Result<Scene, CameraLimit> {
        let (Camera { distance, .. }, [right, up, _]) = (self.camera, self.camera.axes());
        let goal = self.camera.eye() - (right * x + up * y) * (self.camera.span() * distance);
        self.advance(goal, distance)
    }

    /// Goes this many times nearer to the surface at a place on the screen, and never through it.
    pub fn zoom(&self, at: [f64; 2], factor: f64) -> Result<Scene, CameraLimit> {
        let (camera, factor) = (self.camera, factor.min(BOLDEST_ZOOM));
        if factor < 1.0 {
            let distance = camera.distance / factor * self.body.unit();
            let backed =
                Solid { camera: Camera { distance, ..self.camera() }, ..self.solid.clone() };
            let (body, backed) = Body::seen(&backed);
            return match body.exact(backed) {
                backed if backed.distance > FARTHEST / 2.0 => Err(CameraLimit::Range),
                backed => Ok(self.scene.with_camera(&backed)),
            };
        }
        // Where the place shows only sky, the nearest surface on a spiral around it will do.
        let mut spiral = (0..SEARCHED_PLACES).map(|index| {
            let (sine, cosine) = (f64::from(index) * GOLDEN_ANGLE).sin_cos();
            let radius = f64::from(index) / f64::from(SEARCHED_PLACES);
            self.sight([at[0] + radius * cosine, at[1] + radius * sine])
        });
        let Some((direction, depth)) =
            spiral.find_map(|(direction, depth)| Some((direction, depth?)))
        else {
            // Deep inside a solid there is always more of it, beyond what can be seen.
            let is_deep = self.body.itinerary.is_some();
            return if is_deep {
                self.fly([0.0, 0.0, factor - 1.0])
            } else {
                Ok(self.scene.clone())
            };
        };
        // The target settles on the surface gradually, because the fog and the focus go with it.
        let settled = camera.distance * (depth / camera.distance).powf(factor.ln().min(1.0));
        self.advance(camera.eye() + direction * (depth - depth / factor), settled / factor)
    }

    /// Moves right, up and forward by these parts of the distance to the surface.
    pub fn fly(&self, [x, y, z]: [f64; 3]) -> Result<Scene, CameraLimit> {
        let (camera, [right, up, forward]) = (self.camera, self.camera.axes());
        let (way, clearance) = (right * x + up * y + forward * z, self.body.clearance(camera));
        // The target keeps to the scale of what is near, for the fog, the focus and the next orbit.
        let ahead = self.sight([0.0; 2]).1.unwrap_or(f64::MAX).min(12.0 * clearance);
        let ahead = ahead.min(camera.eye().length() + self.body.radius());
        let distance = camera.distance * (ahead / camera.distance).powf(way.length().min(1.0));
        self.advance(camera.eye() + way * clearance, distance)
    }

    /// The camera that has the surface at a place on the screen as its target, if there is any
    /// there.
    pub fn focus(&self, at: [f64; 2]) -> Result<Option<Camera>, CameraLimit> {
        let (direction, Some(depth)) = self.sight(at) else { return Ok(None) };
        if depth / FOCUS_FACTOR * self.body.unit() < NEAREST {
            return Err(CameraLimit::Depth);
        }
        Ok(Some(self.body.exact(Camera {
            target: self.camera.eye() + direction * depth,
            distance: depth / FOCUS_FACTOR,
            yaw: (-direction.x).atan2(-direction.z).to_degrees(),
            pitch: (-direction.y).clamp(-1.0, 1.0).asin().to_degrees(),
            ..self.camera
        })))
    }
}
