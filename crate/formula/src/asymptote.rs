//! The value that an exponential lets z fall to.
//!
//! Where eˣ is tiny, a step such as c z eᶻ or eᶻ + c gives a(c) + r with a tiny r. A float that holds
//! the sum has lost r, and if the orbit of a repels, r is what decides the rest. So the two are kept
//! apart: a(c) is the step with its exponentials set to 0, and r is the step's
//! perturbed offset when each exponential moves from 0 to its true value.

use crate::arguments::{Arguments, Z_INPUT};
use crate::formula::{Formula, apply};
use crate::perturb::Perturbed;
use crate::trace::{Value, reads};
use fathom_number::{Complex, Ext, Real, Unary};
use fathom_tape::{Node, Rate, Tape, Var};

/// A c that is special to no formula.
pub(crate) const ANY_C: Complex<f64> = Complex::new(0.573_1, 0.312_9);
/// A larger value comes from dividing by an exponential.
const LARGEST: f64 = 1e6;

/// An asymptotic value a(c).
#[derive(Clone, Debug, PartialEq)]
pub struct Asymptote {
    /// a, from c.
    pub value: Tape,
    /// Whether the step of each phase falls to it.
    phases: Vec<bool>,
    /// Whether orbits of the parameter plane start there.
    pub is_start: bool,
    /// Whether it is a fixed point for every c.
    pub is_fixed: bool,
    /// Whether it is 0, beside which a float keeps all its digits.
    pub is_zero: bool,
}

/// The step's value without its exponentials, and what they add.
fn parted(step: &Tape, at: &Arguments<Value>, constants: &[Var]) -> Complex<Perturbed> {
    let follows_z = step.fold(|node, follows: &[bool]| match node {
        Node::Input(rate, index) => rate == Rate::Pixel && index / 2 == Z_INPUT / 2,
        _ => node.operands().any(|operand| follows[operand]),
    });
    let fixed: Vec<Perturbed> = at.parts().into_iter().map(Perturbed::fixed).collect();
    let nodes = step.fold(|node, values: &[Perturbed]| match node {
        Node::Unary(Unary::Exp, a) if follows_z[a] => {
            Perturbed::new(0.0.into(), values[a].full().exp())
        }
        _ => Perturbed::of(node, values, &fixed, constants, 1.0.into()),
    });
    Complex::new(nodes[step.outputs[0]], nodes[step.outputs[1]])
}

impl Asymptote {
    pub(crate) fn of(formula: &Formula) -> Option<Asymptote> {
        if formula.has_memory() || !formula.has_exponential() {
            return None;
        }
        let without_exponentials = |step: &Tape| {
            let value = formula
                .traced(|at, constants| parted(step, &at, constants).map(|part| part.reference));
            (reads(step, Z_INPUT) && !reads(&value, Z_INPUT)).then_some(value)
        };
        let values: Vec<Option<Tape>> = formula.steps.iter().map(without_exponentials).collect();
        let value = values.iter().flatten().next()?.clone();
        let constants = formula.constants();
        let at = Arguments { z: apply(&value, ANY_C, &constants), c: ANY_C, memory: Vec::new() };
        let is_there = |z: Complex<f64>| (z - at.z).max_norm() < 1e-12;
        let is_start = is_there(formula.begin(None, ANY_C, &constants).z);
        // A fractional power is an exponential too, and falls only at its critical point.
        (at.z.max_norm() < LARGEST && (is_start || !formula.has_cuts())).then(|| Asymptote {
            phases: values.iter().map(|own| own.as_ref() == Some(&value)).collect(),
            value,
            is_start,
            is_zero: at.z == Complex::zero(),
            is_fixed: (0..formula.phases())
                .all(|phase| is_there(formula.next(phase, &at, &constants).z)),
        })
    }

    /// a, for this c.
    pub fn at<T: Real>(&self, c: Complex<T>, constants: &[T]) -> Complex<T> {
        apply(&self.value, c, constants)
    }
}

impl Formula {
    /// The exponent of the least distance from the asymptote that a z within `radius` falls to.
    pub fn deepest_fall(&self, radius: f64) -> i32 {
        let constants = self.constants::<Ext>();
        let depths = (0..self.phases()).flat_map(|phase| {
            let fall = self
                .traced(|at, constants| self.fall(phase, &at, constants).unwrap_or(Complex::one()));
            let constants = &constants;
            (0..16).map(move |index| {
                let z = Complex::at_angle(0.4 * f64::from(index)).scaled(radius);
                let parts = [z.re, z.im, ANY_C.re, ANY_C.im].map(Ext::from);
                let fall =
                    fall.evaluate(
                        |rate, at| if rate == Rate::Uniform { constants[at] } else { parts[at] },
                    );
                Complex::new(fall[0], fall[1]).exponent()
            })
        });
        depths.fold(0, i32::min)
    }

    /// The next z less the asymptotic value, with all its digits, if the step of this phase falls to
    /// one.
    pub fn fall(&self, phase: usize, at: &Arguments<Value>, constants: &[Var]) -> Option<Value> {
        self.asymptote.as_ref().filter(|asymptote| asymptote.phases[phase])?;
        Some(parted(&self.steps[phase], at, constants).map(|part| part.offset))
    }
}
