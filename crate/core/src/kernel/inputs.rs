//! What a traced kernel is told about its picture.

use crate::formula::{Arguments, Formula};
use crate::number::{Big, Complex, Ext};
use crate::plan::Plan;
use crate::scene::{Point, keys};
use crate::tape::{Rate, Var};

/// Lines are one pixel wide on a picture this tall, and grow with a larger one so that a poster looks like the screen.
const LINE_HEIGHT: f64 = 900.0;

#[derive(Clone, Debug)]
pub struct Inputs<T> {
    pub constants: Vec<T>,
    /// The point that pixel offsets are measured from.
    pub origin: Complex<T>,
    /// The reference's c.
    pub c: Complex<T>,
    /// The first z of the orbit that pixels rebase to.
    pub restart: Complex<T>,
    /// One line width to the right on the screen, and one down, as offsets in the plane.
    pub axes: [Complex<T>; 2],
    /// 1 if `down` is `right` times i, else -1.
    pub handedness: T,
    /// The length of an axis.
    pub unit: T,
    /// 1 / zoom, in line widths.
    pub view_scale: T,
    pub bailout: T,
    pub tolerance: T,
    pub roots: Vec<Complex<T>>,
}

impl<T: Clone> Inputs<T> {
    /// In the order that tapes number them.
    pub fn list(&self) -> Vec<T> {
        let points = [&self.origin, &self.c, &self.restart].into_iter().chain(&self.axes).chain(&self.roots);
        let numbers = [&self.handedness, &self.unit, &self.view_scale, &self.bailout, &self.tolerance];
        self.constants.iter().chain(points.flat_map(|point| [&point.re, &point.im])).chain(numbers).cloned().collect()
    }
}

impl Inputs<Var> {
    pub(super) fn traced(formula: &Formula) -> Inputs<Var> {
        let mut indices = 0..;
        let mut number = || Var::input(Rate::Uniform, indices.next().unwrap_or_default());
        let constants = (0..formula.constant_count()).map(|_| number()).collect();
        let mut point = || Complex::new(number(), number());
        let (origin, c, restart, axes) = (point(), point(), point(), [point(), point()]);
        let roots = formula.roots.iter().map(|_| point()).collect();
        let [handedness, unit, view_scale, bailout, tolerance] = std::array::from_fn(|_| number());
        Inputs { constants, origin, c, restart, axes, handedness, unit, view_scale, bailout, tolerance, roots }
    }

    /// Whether an input is part of the origin or of c.
    pub(super) fn is_point(formula: &Formula, index: usize) -> bool {
        (formula.constant_count()..formula.constant_count() + 4).contains(&index)
    }
}

impl Inputs<Big> {
    pub fn new(plan: &Plan, origin: &Point, bits: usize) -> Inputs<Big> {
        let (scene, formula) = (&plan.scene, plan.scene.formula());
        let big = |value: f64| Big::from_ext(value, bits);
        let constants = formula.big_constants(bits);
        let c = scene.julia().unwrap_or(origin).to_big(bits);
        let restart = match calm_start(formula) {
            Some(start) => start.map(big),
            None => formula.exact_first(&c, &constants),
        };
        let width = (plan.size.shorter_side() / LINE_HEIGHT).max(1.0);
        let unit = plan.spacing * width;
        Inputs {
            constants,
            origin: origin.to_big(bits),
            c,
            restart,
            axes: scene.view().axes().map(|axis| axis.map(|part| Big::from_ext(unit * Ext::from(part), bits))),
            handedness: big(if scene.view().mirrored { 1.0 } else { -1.0 }),
            unit: Big::from_ext(unit, bits),
            view_scale: big(plan.size.shorter_side() / 4.0 / width),
            bailout: big(plan.bailout),
            tolerance: big(scene.number(&keys::TOLERANCE)),
            roots: formula.roots.iter().map(|root| root.map(big)).collect(),
        }
    }
}

/// A formula with no c has no start of its own, and 0 is often a pole. Finds a start whose orbit stays small.
fn calm_start(formula: &Formula) -> Option<Complex<f64>> {
    if formula.has_c() || !formula.has_poles() {
        return None;
    }
    let constants = formula.constants();
    let farthest = |start: &Complex<f64>| {
        let next = |z: &Complex<f64>| Some(formula.next(Arguments { z: *z, c: *z, previous: *z }, &constants));
        std::iter::successors(Some(*start), next).take(24).map(|z| z.extent().min(1e100)).fold(0.0, f64::max)
    };
    let candidates =
        (1..=8).map(|index| Complex::at_angle(2.4 * f64::from(index)).scaled(0.4 + 0.15 * f64::from(index)));
    candidates.min_by(|a, b| farthest(a).total_cmp(&farthest(b)))
}
