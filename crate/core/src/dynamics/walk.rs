//! One orbit in big numbers, with a running bound on what rounding has done to it.

use super::{Budget, Value};
use crate::formula::{Arguments, Formula, Stop};
use crate::kernel::STRIP_WIDTH;
use crate::number::{Big, Complex, Dual, Ext, Real};
use crate::scene::{Point, Scene};
use std::sync::Arc;

/// Bits kept beyond those of the digits that were given.
const GUARD_BITS: usize = 128;

/// All that an orbit depends on.
#[derive(Clone, Debug, PartialEq)]
pub struct Seed {
    pub formula: Arc<Formula>,
    pub c: Point,
    /// `None` for the critical orbit, from the formula's own start.
    pub start: Option<Point>,
    pub bailout: f64,
    family: &'static str,
}

impl Seed {
    pub fn new(scene: &Scene, c: Point, start: Option<Point>) -> Seed {
        let formula = scene.formula().clone();
        let c = if formula.has_c() { c } else { Point::default() };
        Seed { formula, c, start, bailout: scene.bailout(), family: scene.builtin().key }
    }

    /// The centre of a scene as a parameter, or as a start where the formula has no parameter.
    pub fn at_centre(scene: &Scene) -> Seed {
        let centre = scene.view().centre.clone();
        Seed::new(scene, centre.clone(), (!scene.formula().has_c()).then_some(centre))
    }

    /// A radius from beyond which every orbit provably goes to infinity.
    pub fn point_of_no_return(&self) -> Option<f64> {
        let size = self.c.to_f64().norm();
        match self.family {
            "logistic" => (size > 1e-9).then(|| 1.0 + 1.0 / size),
            "mandelbrot" | "tricorn" | "burning-ship" => Some(size.max(2.0)),
            _ => self.formula.multibrot.map(|_| size.max(2.0)),
        }
    }

    /// Whether this orbit alone decides between a connected Julia set and dust. That takes a polynomial in z or in
    /// its conjugate, with one critical point.
    pub(super) fn decides_connectedness(&self) -> bool {
        let is_whole = self.formula.degree.is_some_and(|degree| degree.fract() == 0.0);
        let is_unicritical = self.formula.multibrot.is_some() || matches!(self.family, "logistic" | "tricorn");
        self.start.is_none() && is_unicritical && is_whole && self.point_of_no_return().is_some()
    }

    pub(super) fn places(&self) -> u32 {
        self.c.re.places().max(self.c.im.places())
    }

    /// A start near a critical point is squared, so its digits count twice.
    pub(super) fn bits(&self) -> usize {
        let of_start = self.start.as_ref().map_or(0, |start| start.re.places().max(start.im.places()));
        GUARD_BITS + self.places().max(2 * of_start) as usize * 10 / 3
    }

    /// The bound that the picture holds an orbit to.
    pub(super) fn bound(&self) -> f64 {
        if matches!(self.formula.stop, Stop::Strip(_)) { self.bailout.min(STRIP_WIDTH) } else { self.bailout }
    }

    pub(super) fn is_out(&self, z: Complex<Ext>) -> bool {
        match self.formula.stop {
            Stop::Escape | Stop::Either => z.norm_squared() > Ext::from(self.bailout * self.bailout),
            Stop::Strip(strip) => strip.depth(z) > self.bound().into(),
            Stop::Converge => false,
        }
    }
}

struct Rules {
    formula: Arc<Formula>,
    c: Complex<Big>,
    constants: Vec<Big>,
    rough_c: Complex<Dual<Ext>>,
    rough_constants: Vec<Dual<Ext>>,
    has_memory: bool,
    /// Roughly the nanoseconds of a step.
    cost: usize,
}

#[derive(Clone)]
pub(super) struct Walk {
    rules: Arc<Rules>,
    pub exact: Complex<Big>,
    /// Only for a formula with memory.
    previous: Option<Complex<Big>>,
    pub z: Complex<Ext>,
    pub steps: u32,
    /// The derivative of these steps. Where it is no complex number, the factor by which they stretch `tangent`.
    pub product: Complex<Ext>,
    /// The direction, in z and in the previous z, that the orbit stretches most.
    tangent: [Complex<Ext>; 2],
    pub error: Ext,
}

pub(super) fn minus(left: &Complex<Big>, right: &Complex<Big>) -> Complex<Ext> {
    Complex::new((&left.re - &right.re).to_ext(), (&left.im - &right.im).to_ext())
}

pub(super) fn moved(point: &Complex<Big>, by: Complex<Ext>) -> Complex<Big> {
    point.plus(&by.map(|part| Big::from_ext(part, point.re.bits())))
}

fn power(base: &Complex<Big>, exponent: u32) -> Complex<Big> {
    match exponent {
        2 => base.squared(),
        3 => base.squared().times(base),
        _ if exponent.is_multiple_of(2) => power(base, exponent / 2).squared(),
        _ => power(base, exponent - 1).times(base),
    }
}

impl Walk {
    pub fn new(seed: &Seed, bits: usize) -> Walk {
        Walk::of(&seed.formula, seed.c.to_big(bits), seed.start.as_ref().map(|start| start.to_big(bits)))
    }

    pub fn of(formula: &Arc<Formula>, c: Complex<Big>, start: Option<Complex<Big>>) -> Walk {
        let bits = c.re.bits();
        let constants = formula.big_constants(bits);
        let exact = start.unwrap_or_else(|| formula.exact_first(&c, &constants));
        let operations = match (formula.multibrot, formula.degree) {
            (Some(degree), _) => degree.ilog2() as usize,
            (None, Some(_)) if formula.can_perturb() => 8,
            _ => 100,
        };
        let rules = Rules {
            formula: formula.clone(),
            rough_c: c.to_ext().along(Complex::zero()),
            rough_constants: constants.iter().map(|constant| Dual::constant(constant.to_ext())).collect(),
            has_memory: formula.has_memory(),
            cost: (2000 + (bits / 16).saturating_pow(2)).saturating_mul(operations),
            c,
            constants,
        };
        Walk {
            previous: rules.has_memory.then(|| Value::zero().map(|zero| Big::from_ext(zero, bits))),
            rules: Arc::new(rules),
            z: exact.to_ext(),
            exact,
            steps: 0,
            product: Complex::one(),
            tangent: [Complex::new(0.8.into(), 0.6.into()), Complex::zero()],
            error: Ext::ONE.shifted(-(bits as i32)),
        }
    }

    /// Whether the derivative is a complex number.
    pub fn is_conformal(&self) -> bool {
        self.rules.formula.holomorphic && !self.rules.has_memory
    }

    /// The rounding error of one operation.
    pub fn unit(&self) -> Ext {
        Ext::ONE.shifted(-(self.exact.re.bits() as i32))
    }

    /// Whether z is still right to more digits than anyone is shown.
    pub fn is_trusted(&self) -> bool {
        self.error < self.z.extent().max(Ext::ONE).shifted(-60) && self.z.exponent() < 900
    }

    fn slope(&mut self) -> Complex<Ext> {
        let rules = &self.rules;
        if let Some(degree) = rules.formula.multibrot {
            return self.z.powi(degree as i32 - 1).scaled(f64::from(degree).into());
        }
        let previous = self.previous.as_ref().map_or(Complex::zero(), |previous| previous.to_ext());
        let [of_z, of_previous] = self.tangent;
        let arguments = Arguments { z: self.z.along(of_z), c: rules.rough_c, previous: previous.along(of_previous) };
        let image = rules.formula.next(arguments, &rules.rough_constants).slope();
        if self.is_conformal() {
            return image / of_z;
        }
        let carried = if rules.has_memory { of_z } else { Complex::zero() };
        let stretch = (image.norm_squared() + carried.norm_squared()).sqrt();
        if !stretch.is_zero() {
            self.tangent = [image, carried].map(|part| part.scaled(Ext::ONE / stretch));
        }
        Complex::real(stretch)
    }

    pub async fn step(&mut self, budget: &Budget) {
        let slope = self.slope();
        let rules = &self.rules;
        let next = match rules.formula.multibrot {
            Some(degree) => power(&self.exact, degree).plus(&rules.c),
            None => {
                let previous = self.previous.clone().unwrap_or_else(|| self.exact.clone());
                let arguments = Arguments { z: self.exact.clone(), c: rules.c.clone(), previous };
                rules.formula.exact_next(&arguments, &rules.constants)
            }
        };
        let left = std::mem::replace(&mut self.exact, next);
        self.previous = rules.has_memory.then_some(left);
        self.z = self.exact.to_ext();
        self.product = self.product * slope;
        self.error = self.error * slope.norm() + self.unit() * (self.z.extent() + 1.0) * 8.0;
        self.steps += 1;
        budget.spend(self.rules.cost).await;
    }

    /// The same point, with its steps and their derivative counted afresh.
    pub fn fork(&self) -> Walk {
        Walk { steps: 0, product: Complex::one(), ..self.clone() }
    }

    /// A fork after this many steps, unless it gets lost on the way.
    pub async fn after(&self, steps: u32, budget: &Budget) -> Option<Walk> {
        let mut walk = self.fork();
        while walk.steps < steps {
            walk.step(budget).await;
            if !walk.is_trusted() || walk.z.exponent() > 30 {
                return None;
            }
        }
        Some(walk)
    }

    /// One more turn of a cycle. It starts from this point again, lest it drift off, but with the tangent and the
    /// derivative of the turns so far.
    pub async fn again_after(&self, turns: &Walk, period: u32, budget: &Budget) -> Option<Walk> {
        let turn = Walk { tangent: turns.tangent, ..self.clone() }.after(period, budget).await?;
        Some(Walk { product: turn.product * turns.product, ..turn })
    }

    pub fn shifted(&self, by: Complex<Ext>) -> Walk {
        let exact = moved(&self.exact, by);
        Walk { z: exact.to_ext(), exact, error: self.unit(), ..self.fork() }
    }

    pub fn minus(&self, other: &Walk) -> Complex<Ext> {
        minus(&self.exact, &other.exact)
    }

    /// How far apart two states are, their memories included.
    pub fn gap(&self, other: &Walk) -> Ext {
        let in_memory = self.previous.as_ref().zip(other.previous.as_ref());
        self.minus(other).norm().max(in_memory.map_or(Ext::ZERO, |(own, others)| minus(own, others).norm()))
    }
}

/// One point of an orbit.
#[derive(Clone, Debug, PartialEq)]
pub struct Visit {
    pub value: Value,
    /// With enough places for the view that the orbit was asked for.
    pub point: Point,
}

/// z_0 to z_length. It ends early at an escape, or where more precision than is reasonable would be needed.
pub async fn orbit(seed: Seed, length: u32, places: u32, budget: Budget) -> Vec<Visit> {
    let against_chaos = (2 * length as usize).min(if seed.formula.multibrot.is_some() { 4096 } else { 256 });
    let mut walk = Walk::new(&seed, seed.bits().max(GUARD_BITS + places as usize * 10 / 3) + against_chaos);
    let mut visits = Vec::new();
    while walk.is_trusted() {
        visits.push(Visit { value: walk.z.to_f64(), point: Point::from_big(&walk.exact, places) });
        if walk.steps == length || (walk.steps > 0 && seed.is_out(walk.z)) {
            break;
        }
        walk.step(&budget).await;
    }
    visits
}
