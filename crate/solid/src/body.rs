//! A scene's solid as something to measure, in floats that suit its camera.

use crate::frame::{Form, Frame};
use crate::itinerary::{HANDOVER, Itinerary, REACH};
use crate::lane::Uniforms;
use crate::machine::{Machine, WIDTH};
use crate::orbit::Estimator;
use crate::recipe::{Passes, Recipe};
use crate::record::Record;
use crate::{Recent, recent};
use fathom_number::Vec3;
use fathom_scene::keys::solid::{self as keys, FARTHEST};
use fathom_scene::{Camera, Cut, Levels, LocalCamera, Position, Shape, Solid};
use fathom_tape::{Precision, Target};
use std::rc::Rc;
use std::sync::Arc;

/// An eye this near the surface, as a part of its distance from the target, sees nothing but a
/// wall.
pub(crate) const BURIED: f64 = 0.002;
/// The room that such an eye is given.
const ROOM: f64 = 0.12;
/// Stands for a length beyond all that can be seen.
const IMMENSE: f64 = 1e9;

type Place = (Shape, Position, f64, Option<u32>);

thread_local! {
    static RECIPES: Recent<(Shape, Option<f64>), Rc<Recipe>> = Recent::default();
    static ESTIMATORS: Recent<(Passes, bool), Arc<Estimator>> = Recent::default();
    static ITINERARIES: Recent<Place, Arc<Itinerary>> = Recent::default();
}

/// The solid of a scene, ready to be measured. Its points count from an anchor, in units of its own.
/// Unless its camera is deep, those are the world's origin and unit.
pub struct Body {
    pub(crate) estimator: Arc<Estimator>,
    pub(crate) itinerary: Option<Arc<Itinerary>>,
    pub(crate) levels: Levels,
    pub(crate) target: Option<Target>,
    anchor: Position,
    form: Form<f64>,
    constants: Vec<f64>,
    /// With no frame.
    own_uniforms: Vec<f64>,
}

impl Body {
    /// Round its own camera, with its cutting plane and its limit on levels.
    pub fn of(solid: &Solid) -> Body {
        Body::around(solid, &solid.camera)
    }

    /// As a whole, wherever its camera is.
    pub fn whole(solid: &Solid) -> Body {
        Body::around(solid, &Camera { distance: FARTHEST, ..solid.camera.clone() })
    }

    fn around(solid: &Solid, camera: &Camera) -> Body {
        let Solid { shape, radius, levels, .. } = solid.clone();
        let recipe =
            recent(&RECIPES, (shape.clone(), radius), || Rc::new(Recipe::new(&shape, radius)));
        let is_deep = solid.follows_scale() && camera.distance < HANDOVER;
        let estimator = recent(&ESTIMATORS, (recipe.passes.clone(), is_deep), || {
            Arc::new(Estimator::new(&recipe.passes, is_deep))
        });
        // Both change by leaps, so that one reference orbit serves many frames.
        let unit = if is_deep {
            ((camera.distance.log2() / 2.0 - 0.5).floor() * 2.0 + 1.0).exp2()
        } else {
            1.0
        };
        let anchor = match is_deep {
            true => camera.target.rounded(-(4.0 * unit).log10().floor() as i32),
            false => Position::default(),
        };
        let (Levels::Fixed(count) | Levels::Auto(count)) = levels;
        let limit = (levels == Levels::Fixed(count)).then_some(count);
        let itinerary = is_deep.then(|| {
            recent(&ITINERARIES, (shape, anchor.clone(), unit, limit), || {
                Arc::new(Itinerary::new(&recipe, &estimator, &anchor, unit, limit))
            })
        });

        let Cut { normal: cut, at } = solid.cut.unwrap_or(Cut { normal: Vec3::default(), at: 1.0 });
        let cut_at = match solid.cut {
            Some(_) => Position::default().moved(cut * at).offset_from(&anchor).dot(cut) / unit,
            None => at,
        };
        let form = Form {
            cut,
            cut_at: cut_at.clamp(-IMMENSE, IMMENSE),
            radius: if is_deep { REACH } else { recipe.radius },
            half_side: if is_deep { REACH } else { recipe.half_side },
            shrink: recipe.shrink,
            levels: count.into(),
            counts_all: limit.is_some().into(),
            scale: if solid.follows_scale() { camera.distance / unit } else { IMMENSE },
            unit,
        };
        let (constants, target) = (recipe.constants(), Target::best(true));
        let mut body = Body {
            estimator,
            itinerary,
            levels,
            target,
            anchor,
            form,
            constants,
            own_uniforms: Vec::new(),
        };
        body.own_uniforms = body.uniforms(Frame::numbered(|_| 0.0));
        body
    }

    /// The body round a solid's camera, and that camera, backed away from its target if its eye is in
    /// the solid. Every picture is taken through this, so that no link, parameter or turn can bury
    /// the eye.
    pub fn seen(solid: &Solid) -> (Body, LocalCamera) {
        let (mut exact, mut least) = (solid.camera.clone(), BURIED);
        loop {
            let body = Body::around(solid, &exact);
            let mut camera = body.local(&exact);
            // Far enough back, the eye has left the solid's ball.
            let most = if body.itinerary.is_some() { REACH / 8.0 } else { FARTHEST };
            while body.clearance(camera) < camera.distance * least && camera.distance < most {
                (camera.distance, least) = (camera.distance * 1.02, ROOM);
            }
            if body.itinerary.is_none() || camera.distance < 8.0 {
                return (body, camera);
            }
            // The way out may be as long as the solid is wide.
            let backed = camera.distance * body.unit();
            exact.distance = if camera.distance < most { backed } else { backed.powf(0.7) };
        }
    }

    pub(crate) fn uniforms(&self, frame: Frame<f64>) -> Vec<f64> {
        let all = [Uniforms { form: self.form, frame }.parts(), self.constants.clone()];
        all.into_iter().flatten().map(|value| Precision::Single.shared(value)).collect()
    }

    /// The true length of its unit.
    pub fn unit(&self) -> f64 {
        self.form.unit
    }

    /// A camera in its own units.
    pub fn local(&self, camera: &Camera) -> LocalCamera {
        let target = camera.target.offset_from(&self.anchor).map(|part| part / self.unit());
        camera.aimed(target, camera.distance / self.unit())
    }

    /// One of those in the world's.
    pub fn exact(&self, camera: LocalCamera) -> Camera {
        camera.aimed(self.anchor.moved(camera.target * self.unit()), camera.distance * self.unit())
    }

    /// Of a ball about the anchor that holds all that it can measure.
    pub fn radius(&self) -> f64 {
        self.form.radius
    }

    /// Of such a cube.
    pub fn half_side(&self) -> f64 {
        self.form.half_side
    }

    /// The [distance](Body::distance) of each of many points.
    pub fn distances(&self, points: &[Vec3<f64>], hit_epsilon: f64) -> Vec<f64> {
        let mut machine = Machine::new(self, &self.own_uniforms, &[]);
        let (rows, mut distances) = (machine.rows, Vec::with_capacity(points.len()));
        machine.row(rows.ray.hit_epsilon).fill(hit_epsilon as f32);
        machine.row(rows.ray.running.to_number()).fill(1.0);
        for points in points.chunks(WIDTH) {
            for (axis, row) in rows.ray.at.parts().into_iter().enumerate() {
                *machine.row(row) =
                    std::array::from_fn(|lane| points[lane % points.len()].parts()[axis] as f32);
            }
            machine.measure();
            distances.extend(
                machine.row(rows.orbit.distance)[..points.len()].iter().map(|it| f64::from(*it)),
            );
        }
        distances
    }

    /// How far a point is from the solid at least, leaving out details finer than `hit_epsilon`.
    /// Negative inside.
    pub fn distance(&self, point: Vec3<f64>, hit_epsilon: f64) -> f64 {
        self.distances(&[point], hit_epsilon)[0]
    }

    /// How far along a ray the surface is, to a thousandth of that.
    pub fn depth(&self, origin: Vec3<f64>, direction: Vec3<f64>) -> Option<f64> {
        let mut depth = 0.0f64;
        for _ in 0..keys::MOST_STEPS {
            let hit_epsilon = (depth * 1e-3).max(1e-6);
            let distance = self.distance(origin + direction * depth, hit_epsilon);
            if distance < hit_epsilon {
                break;
            }
            depth += distance;
            if depth > origin.length() + self.radius() {
                return None;
            }
        }
        Some(depth)
    }

    /// How far a camera's eye is from the solid at least.
    pub fn clearance(&self, camera: LocalCamera) -> f64 {
        self.distance(camera.eye(), camera.distance * BURIED / 4.0)
    }
}
