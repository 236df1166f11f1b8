//! Straight-line programs over real numbers.
//!
//! Running ordinary arithmetic on [`Var`] records it as a [`Tape`]. One tape can then be evaluated on any number type,
//! interpreted over many pixels at once, or printed as WGSL. This is what lets a formula be written once.

mod saturate;
mod trace;
mod wgsl;

pub use trace::{Var, record};

use crate::number::{Big, Binary, Real, Unary};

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
    Input(Rate, usize),
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
    Select(usize, usize, usize),
}

impl Node {
    pub fn operands(self) -> impl Iterator<Item = usize> {
        let (operands, count) = match self {
            Node::Literal(_) | Node::Input(..) => ([0; 3], 0),
            Node::Unary(_, a) => ([a, 0, 0], 1),
            Node::Binary(_, a, b) => ([a, b, 0], 2),
            Node::Select(a, b, c) => ([a, b, c], 3),
        };
        operands.into_iter().take(count)
    }

    fn renumbered(self, index: impl Fn(usize) -> usize) -> Node {
        match self {
            Node::Literal(_) | Node::Input(..) => self,
            Node::Unary(operation, a) => Node::Unary(operation, index(a)),
            Node::Binary(operation, a, b) => Node::Binary(operation, index(a), index(b)),
            Node::Select(a, b, c) => Node::Select(index(a), index(b), index(c)),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Tape {
    pub nodes: Vec<Node>,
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

    pub fn pick_outputs<T: Clone>(&self, values: &[T]) -> Vec<T> {
        self.outputs.iter().map(|&output| values[output].clone()).collect()
    }

    pub fn evaluate<T: Real>(&self, input: impl Fn(Rate, usize) -> T) -> Vec<T> {
        self.pick_outputs(&self.fold(|node, values: &[T]| match node {
            Node::Literal(bits) => f64::from_bits(bits).into(),
            Node::Input(rate, index) => input(rate, index),
            Node::Unary(operation, a) => values[a].unary(operation),
            Node::Binary(operation, a, b) => values[a].binary(operation, values[b]),
            Node::Select(a, b, c) => values[a].select(values[b], values[c]),
        }))
    }

    pub fn evaluate_big(&self, bits: usize, input: impl Fn(Rate, usize) -> Big) -> Vec<Big> {
        self.pick_outputs(&self.fold(|node, values: &[Big]| match node {
            Node::Literal(literal) => Big::from_ext(f64::from_bits(literal), bits),
            Node::Input(rate, index) => input(rate, index),
            Node::Unary(operation, a) => values[a].unary(operation),
            Node::Binary(operation, a, b) => values[a].binary(operation, &values[b]),
            Node::Select(a, b, c) => values[if values[a].is_zero() { c } else { b }].clone(),
        }))
    }

    pub fn reads(&self, rate: Rate, index: usize) -> bool {
        self.nodes.contains(&Node::Input(rate, index))
    }

    /// The part of this tape that the given nodes need, with them as its outputs.
    pub fn extract(&self, outputs: &[usize]) -> Tape {
        let mut needed = vec![false; self.nodes.len()];
        outputs.iter().for_each(|&output| needed[output] = true);
        for (index, node) in self.nodes.iter().enumerate().rev() {
            if needed[index] {
                node.operands().for_each(|operand| needed[operand] = true);
            }
        }

        let mut moved = vec![0; self.nodes.len()];
        let mut nodes = Vec::new();
        for (index, node) in self.nodes.iter().enumerate().filter(|&(index, _)| needed[index]) {
            moved[index] = nodes.len();
            nodes.push(node.renumbered(|operand| moved[operand]));
        }
        Tape { nodes, outputs: outputs.iter().map(|&output| moved[output]).collect() }
    }

    /// Splits off all that does not depend on the pixel, so that it is computed once and in high precision.
    ///
    /// Returns the per-pixel tape, then tapes whose outputs are its uniform inputs and its orbit inputs.
    pub fn hoist(&self) -> (Tape, Tape, Tape) {
        let rates = self.fold(|node, rates: &[Rate]| match node {
            Node::Input(rate, _) => rate,
            _ => node.operands().map(|operand| rates[operand]).max().unwrap_or(Rate::Uniform),
        });
        let per_pixel = self.nodes.iter().zip(&rates).filter(|(_, rate)| **rate == Rate::Pixel);
        let mut hoisted = [Vec::new(), Vec::new()];
        let mut rest = self.clone();
        for index in per_pixel.flat_map(|(node, _)| node.operands()).chain(self.outputs.iter().copied()) {
            let Some(list) = hoisted.get_mut(rates[index] as usize) else { continue };
            if !matches!(self.nodes[index], Node::Literal(_)) && !list.contains(&index) {
                rest.nodes[index] = Node::Input(rates[index], list.len());
                list.push(index);
            }
        }
        (rest.extract(&self.outputs), self.extract(&hoisted[0]), self.extract(&hoisted[1]))
    }
}
