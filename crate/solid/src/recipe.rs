//! A shape as three tapes, and all else that follows from its steps: how it ends, how fast its details
//! shrink, and how it is coloured.

use crate::steps::{Numbers, POWER_ESCAPE, Walk, escape_distance, radius_in_cell};
use fathom_number::{Big, Decimal, Scalar, Vec3};
use fathom_scene::{Operation, Shape, ShapeStep, When};
use fathom_tape::{Rate, Tape, Var, record};

/// The inputs of a pass are z, of four parts, and then the seed.
pub const PARTS: usize = 4;
pub const INPUTS: usize = PARTS + 3;
/// Its outputs are z, and then these of a [`Walk`].
pub const GAIN: usize = PARTS;
pub const ADDEND: usize = PARTS + 1;
pub const BOUND: usize = PARTS + 2;
pub const TRAP: usize = PARTS + 3;
const OUTPUTS: usize = PARTS + 4;
/// The bound of a pass that has none.
pub const UNBOUNDED: f64 = -1e9;
/// A shape that nothing is known to hold is cut to a ball of this radius.
const USUAL_RADIUS: f64 = 2.0;

/// How the levels' terms add up to a position in the palette.
#[derive(Clone, Copy, PartialEq)]
pub enum Trap {
    /// The least of them.
    Least,
    /// Each counts `decay` times the last. Levels that are not run add `rest` times the next one's
    /// weight, so that the colour has no steps and does not depend on the resolution.
    Sum { decay: f64, rest: f64, offset: f64 },
}

/// What shapes of one family share. The traps were chosen by eye, and released links fix them.
#[derive(Clone, Copy, PartialEq)]
pub struct Style {
    pub trap: Trap,
    /// An orbit ends once |z| is larger.
    pub escape: f64,
    /// Levels stop at details of about this many hit thresholds.
    pub coarseness: f64,
    /// Near a critical point dr vanishes, and the estimate would grow without bound.
    pub has_critical_points: bool,
}

/// The code of a shape, without its numbers.
#[derive(Clone, PartialEq)]
pub struct Passes {
    /// By [`When`]. Their uniform inputs are the shape's constants.
    pub tapes: [Tape; 3],
    pub style: Style,
}

pub struct Recipe {
    pub passes: Passes,
    /// Gives the constants from the numbers.
    constants: Tape,
    numbers: Vec<Decimal>,
    /// Of a ball and of a cube that hold the solid.
    pub radius: f64,
    pub half_side: f64,
    pub shrink: f64,
    /// Whether its steps stretch space alike in all directions, so that dr stays true at any depth.
    pub is_conformal: bool,
}

/// The style, and how fast details shrink.
fn family(shape: &Shape) -> (Style, f64) {
    use Operation::*;
    let sum = |decay, rest, offset| Trap::Sum { decay, rest, offset };
    let style = |trap, escape, coarseness| Style {
        trap,
        escape,
        coarseness,
        has_critical_points: escape == POWER_ESCAPE,
    };
    let scale = |step: &ShapeStep| match step.operation {
        Scale => step.numbers[0].to_f64().abs(),
        Menger => 3.0,
        _ => 1.0,
    };
    let scale = shape.steps().iter().map(scale).product::<f64>().max(1.0);
    match () {
        _ if shape.has(Bulb) => (style(Trap::Least, POWER_ESCAPE, 0.05), 1.8),
        _ if shape.has(Quaternion) => (style(sum(0.7, 5.0, 0.4), POWER_ESCAPE, 0.05), 1.3),
        _ if shape.has(Point) => (style(sum(0.7, 2.0 / 0.3, 0.3), 200.0, 0.1), scale),
        _ if shape.has(Menger) => (style(sum(0.5, 2.6, -0.32), 1e6, 4.0), scale),
        _ => (style(sum(0.6, 2.5, -0.32), 1e6, 4.0), scale),
    }
}

impl Recipe {
    /// `radius` is that of a ball that is known to hold the solid.
    pub fn new(shape: &Shape, radius: Option<f64>) -> Recipe {
        let ((style, shrink), mut numbers) = (family(shape), Numbers::default());
        let (mut cube, mut ball) = (f64::MAX, radius.unwrap_or(f64::MAX));
        let (mut framed, mut is_turned) = (1.0, false);
        for step in shape.steps().iter().filter(|step| step.kind().when == When::Start) {
            let size = step.numbers[0].to_f64();
            match step.operation {
                Operation::Frame => framed *= size,
                Operation::Globe => ball = ball.min(size / framed),
                Operation::Cube => {
                    ball = ball.min(3f64.sqrt() * size / framed);
                    cube = if is_turned { cube } else { cube.min(size / framed) };
                }
                _ => is_turned = true,
            }
        }
        let is_cut = ball > 2.0 * USUAL_RADIUS * 3f64.sqrt();
        let all = record(|| {
            let input = |index| Var::input(Rate::Pixel, index);
            let [z, seed] =
                [0, PARTS].map(|first| Vec3::new(0, 1, 2).map(|axis| input(first + axis)));
            let w = if shape.has(Operation::Quaternion) { input(3) } else { 0.0.into() };
            let mut walks = [Walk::new(z, 0.0.into()), Walk::new(z, w), Walk::new(z, w)];
            if is_cut {
                walks[0].keep_within(z.length() - USUAL_RADIUS);
            }
            for when in [When::Start, When::Level, When::End] {
                for step in shape.steps().iter().filter(|step| step.kind().when == when) {
                    let seed_gain = walks[0].gain;
                    walks[when as usize].take(step, &mut numbers, seed, seed_gain);
                }
            }
            let [start, level, end] = &mut walks;
            // Released sponges mirror no point at their first level.
            start.trap =
                shape.has(Operation::Menger).then(|| start.z.length() - radius_in_cell(start.z));
            if end.bound.is_none() && style.has_critical_points {
                // The estimate is for a power and a sum. Folds and scales between them make it bolder.
                let steps = shape.steps().iter().filter(|step| step.kind().when == When::Level);
                end.keep_within(
                    escape_distance(end.radius()) * if steps.count() > 2 { 0.5 } else { 1.0 },
                );
            } else if end.bound.is_none() && level.bound.is_none() {
                end.keep_within(z.length() - USUAL_RADIUS);
            }
            // A sphere fold stretches the way to a bar more than dr says, which is for its start.
            let caution = if shape.has(Operation::Sphere) { 0.6 } else { 1.0 };
            level.bound = level.bound.map(|bound| bound * caution);
            level.trap.get_or_insert(z.length().at_most(2.0));
            let outputs = |Walk { z, w, gain, addend, bound, trap, .. }: Walk| {
                let [bound, trap] = [bound.unwrap_or(UNBOUNDED.into()), trap.unwrap_or(0.0.into())];
                [z.x, z.y, z.z, w, gain, addend, bound, trap]
            };
            walks.into_iter().flat_map(outputs).collect()
        });
        let (all, constants, _) = all.hoist();
        let tapes = [0, 1, 2].map(|pass| all.extract(&all.outputs[pass * OUTPUTS..][..OUTPUTS]));
        let radius = if is_cut { USUAL_RADIUS } else { ball };
        Recipe {
            passes: Passes { tapes, style },
            constants,
            numbers: numbers.0,
            radius,
            half_side: cube.min(radius),
            shrink,
            is_conformal: !shape.has(Operation::Bulb) && !shape.has(Operation::Typed),
        }
    }

    pub fn constants(&self) -> Vec<f64> {
        self.constants.evaluate(|_, index| match index {
            0 => std::f64::consts::PI,
            _ => self.numbers[index - 1].to_f64(),
        })
    }

    pub fn exact_constants(&self, bits: usize) -> Vec<Big> {
        self.constants.evaluate_big(bits, |_, index| match index {
            0 => Big::pi(bits),
            _ => Big::from_decimal(&self.numbers[index - 1], bits),
        })
    }
}
