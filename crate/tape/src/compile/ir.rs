//! The operations that vector units have, and a builder that shares repeated ones.

use crate::Precision;
use std::collections::HashMap;

/// The index of an earlier operation.
pub(super) type Id = usize;

/// Where numbers are that all lanes share. In the order of a function's arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Table {
    Uniforms,
    Constants,
    Orbit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum UnaryOp {
    Sqrt,
    Floor,
    /// Of a number's bits.
    ShiftLeft(u8),
    ShiftRight(u8),
}

/// `Min` and `Max` give their first operand if either is NaN. Comparisons give masks: all bits set,
/// or none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum BinaryOp {
    Add,
    Sub,
    Mul,
    Div,
    Min,
    Max,
    Less,
    NotEqual,
    And,
    Or,
    Xor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum TernaryOp {
    /// a + b c.
    MulAdd,
    /// a − b c.
    NegMulAdd,
    /// b where the mask a is set, else c.
    Select,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Op {
    /// A row of the chunk. Once scheduled, the vector this many numbers into the chunks.
    Row(usize),
    Splat(Table, usize),
    Unary(UnaryOp, Id),
    Binary(BinaryOp, Id, Id),
    Ternary(TernaryOp, Id, Id, Id),
}

impl Op {
    pub fn renumbered(self, mut id: impl FnMut(Id) -> Id) -> Op {
        match self {
            Op::Row(_) | Op::Splat(..) => self,
            Op::Unary(op, a) => Op::Unary(op, id(a)),
            Op::Binary(op, a, b) => Op::Binary(op, id(a), id(b)),
            Op::Ternary(op, a, b, c) => Op::Ternary(op, id(a), id(b), id(c)),
        }
    }

    pub fn operands(self) -> impl Iterator<Item = Id> {
        let (mut operands, mut count) = ([0; 3], 0);
        self.renumbered(|id| {
            operands[count] = id;
            count += 1;
            id
        });
        operands.into_iter().take(count)
    }
}

#[derive(Default)]
pub(super) struct Builder {
    pub ops: Vec<Op>,
    pub constants: Vec<f64>,
    pub fused: bool,
    pub unguarded: bool,
    pub precision: Precision,
    known: HashMap<Op, Id>,
}

impl Builder {
    pub fn new(fused: bool, unguarded: bool, precision: Precision) -> Builder {
        Builder { fused, unguarded, precision, ..Builder::default() }
    }

    /// The one of two values that suits the precision.
    pub fn either<T>(&self, double: T, single: T) -> T {
        if self.precision == Precision::Double { double } else { single }
    }

    /// Stands in for infinity.
    pub fn ceiling(&self) -> f64 {
        self.either(fathom_number::CEILING, 1e18)
    }

    pub fn push(&mut self, op: Op) -> Id {
        *self.known.entry(op).or_insert_with(|| {
            self.ops.push(op);
            self.ops.len() - 1
        })
    }

    /// Constants are read from memory, because browsers rebuild a literal vector at every use.
    pub fn bits(&mut self, bits: u64) -> Id {
        let index = self.constants.iter().position(|known| known.to_bits() == bits);
        let index = index.unwrap_or_else(|| {
            self.constants.push(f64::from_bits(bits));
            self.constants.len() - 1
        });
        self.push(Op::Splat(Table::Constants, index))
    }

    pub fn constant(&mut self, value: f64) -> Id {
        self.bits(self.precision.shared(value).to_bits())
    }

    pub fn unary(&mut self, op: UnaryOp, a: Id) -> Id {
        self.push(Op::Unary(op, a))
    }

    pub fn binary(&mut self, op: BinaryOp, a: Id, b: Id) -> Id {
        self.push(Op::Binary(op, a, b))
    }

    /// With a constant on the right.
    pub fn with(&mut self, op: BinaryOp, a: Id, value: f64) -> Id {
        let b = self.constant(value);
        self.binary(op, a, b)
    }

    pub fn with_bits(&mut self, op: BinaryOp, a: Id, bits: u64) -> Id {
        let b = self.bits(bits);
        self.binary(op, a, b)
    }

    pub fn select(&mut self, mask: Id, yes: Id, no: Id) -> Id {
        self.push(Op::Ternary(TernaryOp::Select, mask, yes, no))
    }

    pub fn neg(&mut self, a: Id) -> Id {
        self.with(BinaryOp::Xor, a, -0.0)
    }

    pub fn abs(&mut self, a: Id) -> Id {
        self.with_bits(BinaryOp::And, a, !self.precision.shared(-0.0).to_bits())
    }

    /// A NaN becomes `most`.
    pub fn clamp(&mut self, a: Id, least: f64, most: f64) -> Id {
        let most = self.constant(most);
        let lowered = self.binary(BinaryOp::Min, most, a);
        self.with(BinaryOp::Max, lowered, least)
    }

    /// `sum + a b`, or `sum − a b`.
    pub fn add_product(&mut self, sum: Id, subtracts: bool, a: Id, b: Id) -> Id {
        if self.fused {
            let op = if subtracts { TernaryOp::NegMulAdd } else { TernaryOp::MulAdd };
            return self.push(Op::Ternary(op, sum, a, b));
        }
        let product = self.binary(BinaryOp::Mul, a, b);
        self.binary(if subtracts { BinaryOp::Sub } else { BinaryOp::Add }, sum, product)
    }
}
