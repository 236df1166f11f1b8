//! What each step of a shape does to a point z, and to the running derivative dr: the factor by which
//! the levels so far have magnified the space round it.
//!
//! ```text
//! box fold      z ← 2 clamp(z, −l, l) − z                                       (Lowe 2010)
//! sphere fold   z ← k z,   k = R² / clamp(|z|², r², R²),   dr ← k dr
//! plane fold    z ← z − 2 n min(0, z·n − d) / |n|²
//! Menger fold   z ← min(3|z|, |3|z| − 2|),   dr ← 3 dr,   less a cross of three bars
//! bulb power    (r, θ, φ) ↦ (rⁿ, nθ, nφ) about the y axis,   dr ← n rⁿ⁻¹ dr    (White and Nylander 2009)
//! quaternion    x + v ↦ x² − |v|² + 2xv,   dr ← 2|q| dr                         (Norton 1982)
//! typed step    dr ← √‖JᵀJ‖∞ dr, which is at least the stretch of its Jacobian J
//! ```
//!
//! A distance at some level, over dr there, is a distance in the world. After a power it is
//! r ln r / 2 (Hart, Sandin and Kauffman 1989), which for the bulb is only known to work.

use fathom_number::{Decimal, Dual, Real, Scalar, Vec3};
use fathom_scene::{Operation, ShapeStep};
use fathom_tape::{Rate, Var};

/// Where the orbits of a power end.
pub const POWER_ESCAPE: f64 = 8.0;
/// Its square, and the eighth power of that, is too small to matter and can still be divided by.
const NEAR_AXIS: f64 = 1e-24;
/// Keeps the next square finite.
const LARGEST: f64 = 1e9;
/// Higher whole powers could overflow before they can be held to that.
const LARGEST_WHOLE_POWER: f64 = 16.0;

/// The exact numbers that a shape's tapes read as uniform inputs, so that changing one needs no new
/// code. The first is π.
#[derive(Default)]
pub struct Numbers(pub Vec<Decimal>);

impl Numbers {
    /// 0 and ±1 go on the tape itself, where they fold away.
    fn read(&mut self, number: &Decimal) -> Var {
        if number.places() == 0 && number.to_f64().abs() <= 1.0 {
            return number.to_f64().into();
        }
        self.0.push(number.clone());
        Var::input(Rate::Uniform, self.0.len())
    }
}

/// A point on its way through the steps of one pass.
#[derive(Clone, Copy)]
pub struct Walk {
    pub z: Vec3<Var>,
    pub w: Var,
    /// So far dr has become `gain` dr + `addend`.
    pub gain: Var,
    pub addend: Var,
    /// How far the point is from the solid at least, as the pass began.
    pub bound: Option<Var>,
    /// What the orbit trap takes from this level.
    pub trap: Option<Var>,
}

fn product((a, b): (Var, Var), (c, d): (Var, Var)) -> (Var, Var) {
    (a * c - b * d, a * d + b * c)
}

fn whole_power(base: (Var, Var), power: u32) -> (Var, Var) {
    match power {
        1 => base,
        _ if power % 2 == 1 => product(whole_power(base, power - 1), base),
        _ => {
            let (a, b) = whole_power(base, power / 2);
            (a * a - b * b, a * b * 2.0)
        }
    }
}

/// The power, and rⁿ⁻¹. A whole power is a few products, which are several times quicker than angles.
fn bulb(Vec3 { x, y, z }: Vec3<Var>, power: Var, whole: Option<u32>) -> (Vec3<Var>, Var) {
    let from_axis = (x * x + z * z).at_least(NEAR_AXIS);
    let (radius, from_axis) = ((from_axis + y * y).sqrt(), from_axis.sqrt());
    if let Some(power) = whole {
        let (shrunk, (height, across)) = (from_axis.recip(), whole_power((y, from_axis), power));
        let (cosine, sine) = whole_power((x * shrunk, z * shrunk), power);
        let (lower_power, _) = whole_power((radius, 0.0.into()), power - 1);
        return (Vec3::new(across * cosine, height, across * sine), lower_power);
    }
    // The cap only shortens the estimate.
    let lower_power = (radius.ln() * (power - 1.0)).at_most(LARGEST.ln().floor()).exp();
    let (polar, around) = (from_axis.atan2(y) * power, z.atan2(x) * power);
    let direction = Vec3::new(polar.sin() * around.cos(), polar.cos(), polar.sin() * around.sin());
    (direction * (lower_power * radius), lower_power)
}

/// About x, then y, then z.
fn rotated(z: Vec3<Var>, degrees: &[Var]) -> Vec3<Var> {
    let turn = |mut parts: [Var; 3], axis: usize| {
        let angle = degrees[axis] * Var::input(Rate::Uniform, 0) / 180.0;
        let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
        (parts[first], parts[second]) =
            product((parts[first], parts[second]), (angle.cos(), angle.sin()));
        parts
    };
    let [x, y, z] = (0..3).fold(z.parts(), turn);
    Vec3::new(x, y, z)
}

/// |z|, for a point just outside a cell of the sponge as for its mirror image within. The fold itself
/// leaves such a point outside, or every face would lie on a fold of every level.
pub fn radius_in_cell(z: Vec3<Var>) -> Var {
    z.map(|part| part.abs().min((part.abs() - 2.0).abs())).length().at_most(2.0)
}

/// An orbit that runs out of levels is inside if it is within 2. From there to the escape radius
/// the estimate is faded in, so that a solid of few levels still has a smooth surface.
pub fn escape_distance(radius: Var) -> Var {
    let outside = ((radius - 2.0) * (1.0 / (POWER_ESCAPE - 2.0))).at_most(1.0);
    let radius = radius.at_least(2.0);
    radius * radius.ln() * outside * 0.5
}

impl Walk {
    pub fn new(z: Vec3<Var>, w: Var) -> Walk {
        Walk { z, w, gain: 1.0.into(), addend: 0.0.into(), bound: None, trap: None }
    }

    pub fn radius(&self) -> Var {
        (self.z.dot(self.z) + self.w * self.w).sqrt()
    }

    pub fn keep_within(&mut self, distance: Var) {
        let distance = distance / self.gain;
        self.bound = Some(self.bound.map_or(distance, |bound| bound.max(distance)));
    }

    fn stretch(&mut self, to: Vec3<Var>, factor: Var) {
        (self.z, self.gain, self.addend) = (to, self.gain * factor, self.addend * factor);
    }

    /// `seed` is the point after the steps that run once, and `seed_gain` its derivative.
    pub fn take(
        &mut self,
        step: &ShapeStep,
        numbers: &mut Numbers,
        seed: Vec3<Var>,
        seed_gain: Var,
    ) {
        use Operation::*;
        let n: Vec<Var> = step.numbers.iter().map(|number| numbers.read(number)).collect();
        let (vector, z) = (|at: usize| Vec3::new(n[at], n[at + 1], n[at + 2]), self.z);
        match step.operation {
            Cube | Block => self.keep_within(z.map(Var::abs).max_element() - n[0]),
            Globe | Ball => self.keep_within(z.length() - n[0]),
            Frame => self.stretch(z * n[0], n[0]),
            Turn | Rotate => self.z = rotated(z, &n),
            Box => self.z = z.zip(vector(0), |part, most| part.max(-most).min(most) * 2.0 - part),
            Sphere => {
                let (square, outer) = (z.dot(z), n[1] * n[1]);
                let factor = outer / square.max(n[0] * n[0]).min(outer);
                self.trap.get_or_insert(square.sqrt().at_most(2.0));
                self.stretch(z * factor, factor);
            }
            Plane => {
                let normal = vector(0);
                let twice = match normal.dot(normal).literal() {
                    Some(square @ (1.0 | 2.0)) => (2.0 / square).into(),
                    _ => Var::from(2.0) / normal.dot(normal),
                };
                self.z = z - normal * ((z.dot(normal) - n[3]).at_most(0.0) * twice);
            }
            Mirror => self.z = z.map(Var::abs),
            Menger => {
                // A point is in a bar when two of its coordinates are within a third.
                self.trap.get_or_insert(radius_in_cell(z));
                let tripled = z.map(|part| part.abs() * 3.0);
                let Vec3 { x, y, z } = tripled;
                self.stretch(tripled.map(|part| part.min((part - 2.0).abs())), 3.0.into());
                self.keep_within(x.min(y).max(x.max(y).min(z)).one_minus());
            }
            Scale => self.stretch((z - vector(1)) * n[0] + vector(1), n[0].abs()),
            Offset => self.z = z + vector(0),
            Point => (self.z, self.addend) = (z + seed, self.addend + seed_gain),
            Bulb => {
                let power = step.numbers[0].to_f64();
                let whole =
                    (power.fract() == 0.0 && power <= LARGEST_WHOLE_POWER).then_some(power as u32);
                let (raised, lower_power) = bulb(z, n[0], whole);
                self.trap = Some(z.dot(z));
                self.stretch(raised, lower_power * n[0]);
            }
            Quaternion => {
                let (radius, twice) = (self.radius(), z.x * 2.0);
                let imaginary = z.y * z.y + z.z * z.z + self.w * self.w;
                (self.trap, self.w) = (Some(radius.at_most(1.5)), twice * self.w + n[0]);
                self.stretch(
                    Vec3::new(z.x * z.x - imaginary, twice * z.y, twice * z.z),
                    radius * 2.0,
                );
            }
            Typed => self.take_typed(step, numbers),
            Tetrahedron => {
                let beyond_faces = ((z.x + z.y).abs() - z.z).max((z.x - z.y).abs() + z.z) - 1.0;
                self.keep_within(beyond_faces * 3f64.sqrt().recip());
            }
            // A column, and the cones where it meets its floor (Knighty's pseudo-Kleinian, 2011).
            Kleinian => {
                let from_axis = (z.x * z.x + z.y * z.y).sqrt();
                let cone = (from_axis * z.z).abs() / z.length().at_least(1e-9);
                self.keep_within((from_axis - n[0]).max(cone) * 0.7);
            }
            Sheet => self.keep_within(z.y.abs() * 0.4),
        }
    }

    fn take_typed(&mut self, step: &ShapeStep, numbers: &mut Numbers) {
        let (_, map) = step.typed.as_ref().expect("a typed step has been parsed");
        let mut read = Vec::new();
        let mut number = |value: &Decimal| {
            if !read.iter().any(|(known, _)| known == value) {
                read.push((value.clone(), numbers.read(value)));
            }
            Dual::constant(read.iter().find(|(known, _)| known == value).expect("it is there").1)
        };
        let images = [0, 1, 2].map(|along| {
            let point = [0, 1, 2]
                .map(|axis| Dual::new(self.z.parts()[axis], f64::from(axis == along).into()));
            let [x, y, z] = map.apply(point, &mut number);
            Vec3::new(x, y, z)
        });
        let columns = images.map(|image| image.map(|part| part.derivative));
        let row_sum = |one: Vec3<Var>| {
            columns.iter().fold(Var::from(0.0), |sum, other| sum + one.dot(*other).abs())
        };
        let stretch =
            Vec3::new(0, 1, 2).map(|axis: usize| row_sum(columns[axis])).max_element().sqrt();
        let held = |part: Dual<Var>| Scalar::clamp(part.value, -LARGEST, LARGEST);
        self.stretch(images[0].map(held), Scalar::clamp(stretch, 1e-3, LARGEST));
    }
}
