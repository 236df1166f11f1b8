//! The tape itself: a list of nodes in single-assignment form, and its evaluation.

use fathom_number::{Big, Binary, Real, Unary};

/// How often a value changes. A node varies as fast as its fastest operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rate {
    /// The same for a whole picture.
    Uniform,
    /// Changes along the reference orbit, but is shared by all pixels.
    Orbit,
    /// A pixel's own.
    Pixel,
}

/// One operation. Operands are indices of earlier nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// The bits of an `f64`.
    Literal(u64),
    /// The input of this index among those of its rate.
    Input(Rate, usize),
    /// An operation on one node.
    Unary(Unary, usize),
    /// An operation on two nodes.
    Binary(Binary, usize, usize),
    /// The second node where the first is not zero, else the third.
    Select(usize, usize, usize),
}

impl Node {
    /// The nodes that this one reads.
    #[inline]
    pub fn operands(self) -> impl Iterator<Item = usize> {
        let (operands, count) = match self {
            Node::Literal(_) | Node::Input(..) => ([0; 3], 0),
            Node::Unary(_, a) => ([a, 0, 0], 1),
            Node::Binary(_, a, b) => ([a, b, 0], 2),
            Node::Select(a, b, c) => ([a, b, c], 3),
        };
        operands.into_iter().take(count)
    }

    /// Its value, from those of the nodes before it.
    #[inline]
    pub fn evaluate<T: Real>(self, values: &[T], input: impl Fn(Rate, usize) -> T) -> T {
        match self {
            Node::Literal(bits) => f64::from_bits(bits).into(),
            Node::Input(rate, index) => input(rate, index),
            Node::Unary(operation, a) => values[a].unary(operation),
            Node::Binary(operation, a, b) => values[a].binary(operation, values[b]),
            Node::Select(a, b, c) => values[a].if_nonzero(values[b], values[c]),
        }
    }

    /// Whether it is a function that takes some twenty operations of arithmetic.
    pub fn is_elementary(self) -> bool {
        use Unary::*;
        matches!(
            self,
            Node::Unary(Exp | ExpM1 | Ln | Sin | Cos, _) | Node::Binary(Binary::Atan2, ..)
        )
    }
}

/// A program with no branches or loops.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Tape {
    /// In an order of evaluation.
    pub nodes: Vec<Node>,
    /// The indices of the nodes that are its results.
    pub outputs: Vec<usize>,
}

impl Tape {
    /// Gives each node a value from the values before it, and returns them all.
    pub fn fold<T>(&self, mut value_of: impl FnMut(Node, &[T]) -> T) -> Vec<T> {
        let mut values = Vec::with_capacity(self.nodes.len());
        for &node in &self.nodes {
            values.push(value_of(node, &values));
        }
        values
    }

    /// The results, from the values of all nodes.
    pub fn pick_outputs<T: Clone>(&self, values: &[T]) -> Vec<T> {
        self.outputs.iter().map(|&output| values[output].clone()).collect()
    }

    /// The results on any number type. `input` gives the value of each input.
    pub fn evaluate<T: Real>(&self, input: impl Fn(Rate, usize) -> T) -> Vec<T> {
        self.pick_outputs(&self.fold(|node, values: &[T]| node.evaluate(values, &input)))
    }

    /// The same in big numbers, with literals at this precision.
    pub fn evaluate_big(&self, bits: usize, input: impl Fn(Rate, usize) -> Big) -> Vec<Big> {
        self.pick_outputs(&self.fold(|node, values: &[Big]| match node {
            Node::Literal(literal) => Big::from_ext(f64::from_bits(literal), bits),
            Node::Input(rate, index) => input(rate, index),
            Node::Unary(operation, a) => values[a].unary(operation),
            Node::Binary(operation, a, b) => values[a].binary(operation, &values[b]),
            Node::Select(a, b, c) => values[if values[a].is_zero() { c } else { b }].clone(),
        }))
    }

    /// How many operations of arithmetic it takes, with twenty for an elementary function.
    pub fn operations(&self) -> usize {
        let weight = |node: &Node| match node.is_elementary() {
            true => 20,
            false => usize::from(node.operands().next().is_some()),
        };
        self.nodes.iter().map(weight).sum()
    }

    /// One more than the highest index of an input of this rate that is read.
    pub fn inputs(&self, rate: Rate) -> usize {
        let end = |node: &Node| match *node {
            Node::Input(own, index) if own == rate => index + 1,
            _ => 0,
        };
        self.nodes.iter().map(end).max().unwrap_or(0)
    }

    /// Whether an input is used.
    pub fn reads(&self, rate: Rate, index: usize) -> bool {
        self.nodes.contains(&Node::Input(rate, index))
    }
}
