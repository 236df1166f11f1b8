//! Perturbation of any formula (Martin 2013 for z² + c; Heiland-Allen 2021 for other operations).
//!
//! Each value is a reference X and a pixel's offset x from it. The offset of a result,
//! f(X + x) − f(X), is rewritten so that no large terms cancel:
//!
//! ```text
//! product    A b + a (B + b)                 square   (2A + a) a
//! quotient   (a − (A/B) b) / (B + b)         root     x / (√(X + x) + √X)
//! exp        e^X expm1(x)                    ln       2 artanh(x / (2X + x))
//! sin        cos X sin x + sin X (cos x − 1)
//! cos        cos X (cos x − 1) − sin X sin x
//! angle      that of (X (X + x) + Y (Y + y),  X y − Y x), unless the cut lies between
//! abs        ±x while the sign holds, and ∓(2X + x) across the fold ("diffabs")
//! A < B      a − b < B − A
//! floor      floor(x + (X − n)) + (n − floor X), for the whole number n nearest to X
//! ```
//!
//! These are identities, so they hold for an offset of any size. Terms of the reference alone are
//! computed in big numbers, so a margin such as B − A keeps its digits however small it is.
//!
//! Offsets too small for a float can be magnified, for as long as they stay far too small to matter
//! beyond the first order. The margins by which the reference misses each fold are magnified alike.

use fathom_number::{Binary, Mask, Real, Unary};
use fathom_tape::{Node, Rate, Tape, Var};

/// The series of artanh is summed below this, where its last term is under the rounding of `f64`.
const ARTANH_REACH: f64 = 0.125;
const ARTANH_TERMS: u32 = 8;
/// A value this many times smaller than its reference has lost too many digits in the sum.
const DWARFED: f64 = 16.0;

/// A value on the tape, as a reference and an offset.
#[derive(Clone, Copy, Debug)]
pub struct Perturbed {
    /// The same for all pixels, so it is hoisted and computed in big numbers.
    pub reference: Var,
    /// The pixel's own part.
    pub offset: Var,
    /// The value itself, where it comes from a logarithm. A reference at 0 has a huge one, in whose
    /// sum with the offset no digit would be left.
    logarithmic: Option<Var>,
}

/// cos x − 1 = −2 sin²(x/2), which keeps the digits of a tiny x.
pub fn cos_m1(x: Var) -> Var {
    let sine = (x * 0.5).sin();
    sine * sine * -2.0
}

/// s + s³/3 + s⁵/5 + …
fn artanh(s: Var) -> Var {
    let coefficient = |term: u32| Var::from(1.0 / f64::from(2 * term + 1));
    (0..ARTANH_TERMS).rev().fold(Var::from(0.0), |sum, term| sum * (s * s) + coefficient(term)) * s
}

impl Perturbed {
    /// From its two parts.
    pub fn new(reference: Var, offset: Var) -> Perturbed {
        Perturbed { reference, offset, logarithmic: None }
    }

    /// A value that is the same for every pixel.
    pub fn fixed(reference: Var) -> Perturbed {
        Perturbed::new(reference, 0.0.into())
    }

    /// The value itself, rounded.
    pub fn full(self) -> Var {
        self.reference + self.offset
    }

    /// The same, by way of the logarithm if it comes from one.
    fn value(self) -> Var {
        self.logarithmic.unwrap_or_else(|| self.full())
    }

    pub(crate) fn is_fixed(self) -> bool {
        self.offset == 0.0.into()
    }

    fn unary(self, operation: Unary, magnification: Var) -> Perturbed {
        let Perturbed { reference: x, offset: dx, logarithmic } = self;
        let (reference, zero) = (x.unary(operation), Var::from(0.0));
        if self.is_fixed() {
            return Perturbed::fixed(reference);
        }
        let logarithmic = match operation {
            Unary::Ln => Some(self.value().ln()),
            Unary::Neg | Unary::Exp => logarithmic.map(|value| value.unary(operation)),
            _ => None,
        };
        let offset = match operation {
            Unary::Neg => -dx,
            Unary::Abs => {
                let x = x * magnification;
                let (negative, across) = ((x + dx).less(zero), x + x + dx);
                x.less(zero).select(negative.select(-dx, across), negative.select(-across, dx))
            }
            Unary::Sqrt => {
                let sum = self.full().sqrt() + reference;
                sum.if_nonzero(dx / sum, zero)
            }
            Unary::Exp | Unary::ExpM1 => {
                let near = x.exp() * dx.exp_m1();
                logarithmic
                    .map_or(near, |value| dx.less(1.0.into()).select(near, value - reference))
            }
            Unary::Sin => x.cos() * dx.sin() + x.sin() * cos_m1(dx),
            Unary::Cos => x.cos() * cos_m1(dx) - x.sin() * dx.sin(),
            Unary::Ln => {
                let s = dx / (x + self.full());
                let far = dx.if_nonzero(self.value().ln() - reference, zero);
                let near = artanh(s.min(1.0.into()).max((-1.0).into())) * 2.0;
                s.abs().less(ARTANH_REACH.into()).select(near, far)
            }
            Unary::Floor => {
                let nearest = (x + 0.5).floor();
                (dx + (x - nearest)).floor() + (nearest - reference)
            }
            Unary::Saturate => dx,
        };
        Perturbed { reference, offset, logarithmic }
    }

    fn is_less(self, other: Perturbed, magnification: Var) -> Mask<Var> {
        (self.offset - other.offset).less((other.reference - self.reference) * magnification)
    }

    fn binary(self, operation: Binary, other: Perturbed, magnification: Var) -> Perturbed {
        use Binary::*;
        let (a, b) = (self, other);
        let reference = a.reference.binary(operation, b.reference);
        let offset = match operation {
            _ if a.is_fixed() && b.is_fixed() => a.offset,
            Add | Sub => a.offset.binary(operation, b.offset),
            Mul if a.reference == b.reference && a.offset == b.offset => {
                (a.reference + a.full()) * a.offset
            }
            Mul => a.reference * b.offset + a.offset * b.full(),
            Div => (a.offset - reference * b.offset) / b.full(),
            Less => a.is_less(b, magnification).to_number() - reference,
            Min | Max => {
                let [a_side, b_side] =
                    [a, b].map(|side| side.measured_from(reference, magnification));
                let is_a = if operation == Min {
                    a.is_less(b, magnification)
                } else {
                    b.is_less(a, magnification)
                };
                is_a.select(a_side, b_side)
            }
            Atan2 => {
                let cross = b.reference * a.offset - a.reference * b.offset;
                let dot = b.reference * b.full() + a.reference * a.full();
                let (turn, rough) = (cross.atan2(dot), a.full().atan2(b.full()) - reference);
                (Var::from(0.0).less(dot) & (rough - turn).abs().less(1.0.into()))
                    .select(turn, rough)
            }
        };
        let is_logarithmic =
            matches!(operation, Add | Sub | Mul | Div) && a.logarithmic.or(b.logarithmic).is_some();
        let logarithmic = is_logarithmic.then(|| a.value().binary(operation, b.value()));
        Perturbed { reference, offset, logarithmic }
    }

    /// Its offset from another reference.
    fn measured_from(self, reference: Var, magnification: Var) -> Var {
        let moved = (self.reference - reference) * magnification + self.offset;
        self.logarithmic.map_or(moved, |value| {
            (value.abs() * DWARFED).less(self.reference.abs()).select(value - reference, moved)
        })
    }

    /// A node of a tape, from the values of those before it.
    pub(crate) fn of(
        node: Node,
        values: &[Perturbed],
        arguments: &[Perturbed],
        constants: &[Var],
        magnification: Var,
    ) -> Perturbed {
        match node {
            Node::Literal(bits) => Perturbed::fixed(f64::from_bits(bits).into()),
            Node::Input(Rate::Uniform, index) => Perturbed::fixed(constants[index]),
            Node::Input(_, index) => arguments[index],
            Node::Unary(operation, a) => values[a].unary(operation, magnification),
            Node::Binary(operation, a, b) => values[a].binary(operation, values[b], magnification),
            Node::Select(a, b, c) => {
                let (condition, yes, no) = (values[a], values[b], values[c]);
                let reference = condition.reference.if_nonzero(yes.reference, no.reference);
                let [yes, no] = match condition.is_fixed() {
                    true => [yes.offset, no.offset],
                    false => [yes, no].map(|side| side.measured_from(reference, magnification)),
                };
                Perturbed::new(reference, condition.full().if_nonzero(yes, no))
            }
        }
    }
}

/// Evaluates each node of a formula's tape on perturbed arguments.
pub fn perturb(tape: &Tape, arguments: &[Perturbed], constants: &[Var]) -> Vec<Perturbed> {
    perturb_magnified(tape, arguments, constants, 1.0.into())
}

/// The same for offsets that are this many times their true size.
pub fn perturb_magnified(
    tape: &Tape,
    arguments: &[Perturbed],
    constants: &[Var],
    magnification: Var,
) -> Vec<Perturbed> {
    tape.fold(|node, values| Perturbed::of(node, values, arguments, constants, magnification))
}
