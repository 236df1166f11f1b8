//! A distance function, and what every one of them gets for free: levels by distance, a cutting plane and bounds.

use super::lanes::Lanes;
use super::record::{converted, record};
use super::{Number, Vec3, keys, wgsl};
use crate::scene::Scene;

/// The numbers of a solid's [parameters](super::Solid::parameters), then zeros.
pub type Values<T> = [T; 6];

/// Points are brought within this cube before they are iterated, so that no power of them overflows.
const REACH: f64 = 8.0;

record! {
    state
    /// A point on its way through the levels of a solid.
    Orbit
    vectors {
        z,
        /// The point that it started from.
        seed,
    }
    scalars {
        /// A fourth coordinate, or whatever else a shape needs.
        w,
        /// How much the levels so far have magnified the space around the point.
        magnification,
        /// The orbit trap, which picks the colour.
        trap,
        /// How much this level counts in the trap.
        weight,
        /// The size of a pixel as this level sees it. At 1 the next level would be too fine to show.
        blur,
        level,
    }
}

record! {
    /// What a distance function says about a point.
    Reading
    vectors {}
    scalars {
        distance,
        /// A position in the palette.
        trap,
    }
}

record! {
    /// A solid with its parameters.
    Form
    vectors {
        /// The normal of the cutting plane, or zero.
        cut,
    }
    scalars { cut_at, radius, half_side, shrink, coarseness, levels, p0, p1, p2, p3, p4, p5, }
}

impl<T: Copy> Form<T> {
    #[inline(always)]
    fn values(&self) -> Values<T> {
        [self.p0, self.p1, self.p2, self.p3, self.p4, self.p5]
    }
}

/// How large a solid is, and how fast its details get small.
pub struct Extent {
    /// Of a ball about the origin that holds it.
    pub radius: f64,
    /// Of such a cube.
    pub half_side: f64,
    /// Each level's details are this many times smaller than the last one's.
    pub shrink: f64,
    /// Levels stop at details of about this many hit thresholds.
    pub coarseness: f64,
}

/// A distance function. Each point starts as its own `z` and `seed`, with 1 for `magnification` and `weight`.
pub trait Shape: Sync {
    /// An orbit ends once |z| is larger.
    const ESCAPE: f64;

    fn extent(values: Values<f64>) -> Extent;

    fn start<T: Number>(orbit: Orbit<T>, values: Values<T>) -> Orbit<T>;

    fn level<T: Number>(orbit: Orbit<T>, values: Values<T>) -> Orbit<T>;

    /// The distance must not be more than the true one, and is negative inside.
    fn finish<T: Number>(orbit: Orbit<T>, values: Values<T>) -> Reading<T>;
}

/// `grain` is the hit threshold at the point.
#[inline(always)]
pub fn orbit_start<S: Shape, T: Number>(form: &Form<T>, at: Vec3<T>, grain: T) -> Orbit<T> {
    let (z, one, blur) = (at.map(|part| part.within(-REACH, REACH)), T::from(1.0), grain * form.coarseness);
    S::start(Orbit { z, seed: z, magnification: one, weight: one, blur, running: one, ..Orbit::zero() }, form.values())
}

#[inline(always)]
pub fn orbit_step<S: Shape, T: Number>(form: &Form<T>, orbit: Orbit<T>) -> Orbit<T> {
    let next = S::level(orbit, form.values());
    let (blur, level) = (orbit.blur * form.shrink, orbit.level + 1.0);
    let running = blur.below(1.0) * level.less(form.levels) * next.z.dot(next.z).below(S::ESCAPE * S::ESCAPE);
    Orbit { blur, level, running, ..next }
}

#[inline(always)]
pub fn orbit_end<S: Shape, T: Number>(form: &Form<T>, orbit: Orbit<T>, at: Vec3<T>) -> Reading<T> {
    let Reading { distance, trap } = S::finish(orbit, form.values());
    // Estimates from escape times hold only near the solid.
    let trusted = (at.length() - form.radius).max(form.radius * 0.5);
    Reading { distance: distance.min(trusted).at_least(-1.0).max(at.dot(form.cut) - form.cut_at), trap }
}

/// A [`Shape`] for each back end.
pub trait Field: Sync {
    fn name(&self) -> &'static str;

    fn extent(&self, values: Values<f64>) -> Extent;

    /// Measures the lanes that are wanted, and says how many levels that took. The GPU twin is in `march.wgsl`.
    fn measure(&self, form: &Form<Lanes>, at: Vec3<Lanes>, grain: Lanes, wanted: Lanes) -> (Reading<Lanes>, u32);

    fn wgsl(&self) -> String;
}

impl<S: Shape> Field for S {
    fn name(&self) -> &'static str {
        std::any::type_name::<S>()
    }

    fn extent(&self, values: Values<f64>) -> Extent {
        S::extent(values)
    }

    fn measure(&self, form: &Form<Lanes>, at: Vec3<Lanes>, grain: Lanes, wanted: Lanes) -> (Reading<Lanes>, u32) {
        let (mut orbit, mut levels) = (Orbit { running: wanted, ..orbit_start::<S, _>(form, at, grain) }, 0);
        while orbit.running.mask() != 0 {
            orbit = orbit.then(orbit_step::<S, _>(form, orbit));
            levels += 1;
        }
        (orbit_end::<S, _>(form, orbit, at), levels)
    }

    fn wgsl(&self) -> String {
        wgsl::orbit_functions::<S>()
    }
}

/// The solid of a scene, ready to be measured.
pub struct Body {
    pub(super) field: &'static dyn Field,
    pub(super) form: Form<f64>,
    pub(super) lanes: Form<Lanes>,
}

impl Body {
    /// A scene of the plane gives the first solid.
    pub fn of(scene: &Scene) -> Body {
        let solid = super::of(scene).unwrap_or(super::SOLIDS[0]);
        let field = (solid.field)(scene);
        let values = std::array::from_fn(|index| solid.parameters.get(index).map_or(0.0, |param| scene.number(param)));
        let (Extent { radius, half_side, shrink, coarseness }, [p0, p1, p2, p3, p4, p5]) =
            (field.extent(values), values);
        let axis = scene.text(&keys::CUT);
        let cut = Vec3::new("x", "y", "z").map(|name| f64::from(name == axis));
        let cut_at = if cut == Vec3::default() { 1.0 } else { scene.number(&keys::CUT_AT) };
        let levels = scene.number(&keys::LEVELS);
        let form = Form { cut, cut_at, radius, half_side, shrink, coarseness, levels, p0, p1, p2, p3, p4, p5 };
        Body { field, form, lanes: converted(&form) }
    }

    /// Of a ball about the origin that holds the solid.
    pub fn radius(&self) -> f64 {
        self.form.radius
    }

    /// How far a point is from the solid at least, leaving out details finer than `grain`. Negative inside.
    pub fn distance(&self, point: Vec3<f64>, grain: f64) -> f64 {
        let (reading, _) = self.field.measure(&self.lanes, point.map(Lanes::from), grain.into(), 1.0.into());
        reading.distance.values()[0].into()
    }

    /// How far along a ray the surface is, to a thousandth of that.
    pub fn depth(&self, origin: Vec3<f64>, direction: Vec3<f64>) -> Option<f64> {
        let mut depth = 0.0f64;
        for _ in 0..keys::MOST_STEPS {
            let grain = (depth * 1e-3).max(1e-6);
            let distance = self.distance(origin + direction * depth, grain);
            if distance < grain {
                break;
            }
            depth += distance;
            if depth > origin.length() + self.radius() {
                return None;
            }
        }
        Some(depth)
    }
}
