//! The tracer: a number type that records what is done to it, sharing repeated work and folding
//! exact constants.

use crate::{Node, Rate, Tape};
use fathom_number::{Binary, Real, Unary, real_operators};
use std::cell::RefCell;
use std::collections::HashMap;

#[derive(Default)]
struct Recording {
    nodes: Vec<Node>,
    known: HashMap<Node, usize>,
    /// For each node, whether it can only be 0 or 1.
    is_mask: Vec<bool>,
}

thread_local! {
    // Held outside the values so that they are `Copy` and can be made from a bare `f64`.
    static RECORDING: RefCell<Recording> = RefCell::default();
}

/// A value on the tape being recorded. It has no meaning outside its call of [`record`].
///
/// It is one word, which calls pass in a register. That halves the size of all code that traces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Var(u64);

/// A node's index is kept in a NaN that no arithmetic makes.
const NODE_TAG: u64 = 0xfffc << 48;

#[derive(Clone, Copy)]
enum Kind {
    /// A constant, which is put on the tape only if something cannot be folded.
    Literal(f64),
    /// The result of the node with this index.
    Result(usize),
}

/// Records a computation whose outputs are the values it returns.
pub fn record(compute: impl FnOnce() -> Vec<Var>) -> Tape {
    let outer = RECORDING.take();
    let outputs: Vec<usize> = compute().into_iter().map(Var::index).collect();
    let nodes = RECORDING.replace(outer).nodes;
    Tape { nodes, outputs: Vec::new() }.extract(&outputs)
}

fn push(node: Node) -> usize {
    RECORDING.with_borrow_mut(|Recording { nodes, known, is_mask }| {
        *known.entry(node).or_insert_with(|| {
            is_mask.push(match node {
                Node::Binary(Binary::Less, ..) => true,
                Node::Binary(Binary::Mul | Binary::Max, a, b) => is_mask[a] && is_mask[b],
                _ => false,
            });
            nodes.push(node);
            nodes.len() - 1
        })
    })
}

/// Sums and products of such values are exact in `f64`, so folding them changes nothing at any
/// precision.
fn is_short(value: f64) -> bool {
    value == 0.0 || (f64::from(value as f32) == value && (1e-3..1e4).contains(&value.abs()))
}

impl Var {
    /// The input of this index among those of its rate.
    pub fn input(rate: Rate, index: usize) -> Var {
        Var::of(Node::Input(rate, index))
    }

    fn of(node: Node) -> Var {
        Var(NODE_TAG | push(node) as u64)
    }

    fn kind(self) -> Kind {
        match self.0.checked_sub(NODE_TAG) {
            Some(index) => Kind::Result(index as usize),
            None => Kind::Literal(f64::from_bits(self.0)),
        }
    }

    /// Its value, if it is a constant.
    pub fn literal(self) -> Option<f64> {
        if let Kind::Literal(value) = self.kind() { Some(value) } else { None }
    }

    fn is_mask(self) -> bool {
        matches!(self.kind(), Kind::Result(index) if RECORDING.with_borrow(|it| it.is_mask[index]))
    }

    /// x, if this is `operation` of x.
    fn undone(self, operation: Unary) -> Option<Var> {
        let Kind::Result(index) = self.kind() else { return None };
        match RECORDING.with_borrow(|recording| recording.nodes[index]) {
            Node::Unary(own, operand) if own == operation => Some(Var(NODE_TAG | operand as u64)),
            _ => None,
        }
    }

    fn index(self) -> usize {
        match self.kind() {
            Kind::Literal(value) => push(Node::Literal(value.to_bits())),
            Kind::Result(index) => index,
        }
    }
}

/// The same result with a negation or a modulus less, or with a negation further out, where a sum
/// can absorb it. These are exact in every number type.
fn without_signs(operation: Binary, a: Var, b: Var) -> Option<Var> {
    use Binary::*;
    Some(match (operation, a.undone(Unary::Neg), b.undone(Unary::Neg)) {
        (Add, _, Some(b)) => a - b,
        (Add, Some(a), _) => b - a,
        (Sub, _, Some(b)) => a + b,
        (Mul, Some(a), _) => -(a * b),
        (Mul, _, Some(b)) => -(a * b),
        (Mul, ..) if a == b => a.undone(Unary::Abs).map(|x| x * x)?,
        _ => return None,
    })
}

impl From<f64> for Var {
    #[inline]
    fn from(value: f64) -> Var {
        Var((value + 0.0).to_bits())
    }
}

impl Real for Var {
    #[inline(never)]
    fn unary(self, operation: Unary) -> Var {
        use Unary::*;
        match (operation, self.kind()) {
            (Neg | Abs | Floor | Saturate, Kind::Literal(value)) => value.unary(operation).into(),
            (Sqrt | Exp | ExpM1 | Sin | Cos, Kind::Literal(0.0)) => 0.0.unary(operation).into(),
            (Abs, _) if self.undone(Abs).is_some() => self,
            _ => match (operation, self.undone(Neg)) {
                (Neg, Some(positive)) => positive,
                (Abs, Some(positive)) => positive.abs(),
                _ => Var::of(Node::Unary(operation, self.index())),
            },
        }
    }

    #[inline(never)]
    fn binary(self, operation: Binary, other: Var) -> Var {
        use Binary::*;
        use Kind::Literal;
        match (operation, self.kind(), other.kind()) {
            (Add | Sub | Mul, Literal(a), Literal(b)) if is_short(a) && is_short(b) => {
                a.binary(operation, b).into()
            }
            (Min | Max | Less, Literal(a), Literal(b)) => a.binary(operation, b).into(),
            (Mul | Div, Literal(0.0), _) | (Mul, _, Literal(0.0)) => 0.0.into(),
            (Add, Literal(0.0), _) | (Mul, Literal(1.0), _) => other,
            (Add | Sub, _, Literal(0.0)) | (Mul | Div, _, Literal(1.0)) => self,
            (Sub, Literal(0.0), _) => -other,
            (Max, _, Literal(0.0)) if self.is_mask() => self,
            (Max, Literal(0.0), _) if other.is_mask() => other,
            _ => without_signs(operation, self, other).unwrap_or_else(|| {
                let (a, b) = (self.index(), other.index());
                let commutes = matches!(operation, Add | Mul | Min | Max);
                let (a, b) = if commutes && b < a { (b, a) } else { (a, b) };
                Var::of(Node::Binary(operation, a, b))
            }),
        }
    }

    #[inline(never)]
    fn if_nonzero(self, yes: Var, no: Var) -> Var {
        match self.literal() {
            Some(0.0) => no,
            Some(_) => yes,
            None if yes == no => yes,
            None if [yes, no] == [1.0, 0.0].map(Var::from) && self.is_mask() => self,
            None => Var::of(Node::Select(self.index(), yes.index(), no.index())),
        }
    }
}

real_operators!([] Var);
