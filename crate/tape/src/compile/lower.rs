//! Turns a tape into vector operations. Conditions become masks of bits, and products join the sums
//! that use them.

use super::ir::{BinaryOp, Builder, Id, Op, Table, UnaryOp};
use crate::{Node, Rate, Tape};
use fathom_number::{Binary, Unary};

/// What a node has become.
#[derive(Clone, Copy)]
pub(super) enum Value {
    Number(Id),
    /// Stands for 1 or 0.
    Mask(Id),
    /// A product that only one sum needs, so that the two can be fused.
    Product(Id, Id),
    /// The same for a b ± c d. A sum that adds to it then takes two fused operations for four.
    Products([Id; 4], bool),
}

impl Builder {
    pub fn number(&mut self, value: Value) -> Id {
        match value {
            Value::Number(id) => id,
            Value::Mask(id) => self.with(BinaryOp::And, id, 1.0),
            Value::Product(a, b) => self.binary(BinaryOp::Mul, a, b),
            Value::Products([a, b, c, d], subtracts) => {
                let first = self.binary(BinaryOp::Mul, a, b);
                self.add_product(first, subtracts, c, d)
            }
        }
    }

    pub fn mask(&mut self, value: Value) -> Id {
        if let Value::Mask(id) = value {
            return id;
        }
        let number = self.number(value);
        self.with(BinaryOp::NotEqual, number, 0.0)
    }

    /// The tape's outputs.
    pub fn lower(&mut self, tape: &Tape) -> Vec<Value> {
        let mut users = vec![0; tape.nodes.len()];
        for node in &tape.nodes {
            let first = node.operands().next();
            let others = node.operands().filter(|operand| Some(*operand) != first);
            first.into_iter().chain(others).for_each(|operand| users[operand] += 1);
        }
        tape.outputs.iter().for_each(|&output| users[output] += 2);

        tape.pick_outputs(&tape.fold(|node, values: &[Value]| {
            let value = self.lower_node(node, tape, values);
            let may_wait = self.fused && users[values.len()] == 1;
            match value {
                Value::Product(..) | Value::Products(..) if !may_wait => {
                    Value::Number(self.number(value))
                }
                _ => value,
            }
        }))
    }

    fn lower_node(&mut self, node: Node, tape: &Tape, values: &[Value]) -> Value {
        let literal = |index: usize| match tape.nodes[index] {
            Node::Literal(bits) => Some(f64::from_bits(bits)),
            _ => None,
        };
        Value::Number(match node {
            Node::Literal(bits) => self.constant(f64::from_bits(bits)),
            Node::Input(Rate::Pixel, index) => self.push(Op::Row(index)),
            Node::Input(Rate::Orbit, index) => self.push(Op::Splat(Table::Orbit, index)),
            Node::Input(Rate::Uniform, index) => self.push(Op::Splat(Table::Uniforms, index)),
            Node::Unary(operation @ (Unary::Exp | Unary::ExpM1), a) => {
                let (a, negated) = match tape.nodes[a] {
                    Node::Unary(Unary::Neg, positive) => (positive, true),
                    _ => (a, false),
                };
                let a = self.number(values[a]);
                self.exp(a, negated, f64::from(operation == Unary::ExpM1))
            }
            Node::Unary(Unary::Saturate, a) if self.unguarded => self.number(values[a]),
            Node::Unary(operation, a) => {
                let a = self.number(values[a]);
                self.lower_unary(operation, a)
            }
            Node::Binary(Binary::Div, a, b) if literal(b).is_some_and(|b| b.abs() >= 1.0) => {
                let [a, b] = [a, b].map(|it| self.number(values[it]));
                self.binary(BinaryOp::Div, a, b)
            }
            // Dividing is several times slower than multiplying, and complex parts share a divisor.
            Node::Binary(Binary::Div, a, b) if self.unguarded && self.fused => {
                let (one, b) = (self.constant(1.0), self.number(values[b]));
                return Value::Product(self.number(values[a]), self.binary(BinaryOp::Div, one, b));
            }
            Node::Binary(operation, a, b) => {
                return match (operation, values[a], values[b]) {
                    (Binary::Mul | Binary::Min, Value::Mask(a), Value::Mask(b)) => {
                        Value::Mask(self.binary(BinaryOp::And, a, b))
                    }
                    (Binary::Max, Value::Mask(a), Value::Mask(b)) => {
                        Value::Mask(self.binary(BinaryOp::Or, a, b))
                    }
                    (Binary::Sub, _, Value::Mask(b)) if literal(a) == Some(1.0) => {
                        Value::Mask(self.with_bits(BinaryOp::Xor, b, u64::MAX))
                    }
                    // 2xy = (x + x) y exactly, and that is still a product.
                    (Binary::Add, Value::Product(x, y), _) if a == b => {
                        Value::Product(self.binary(BinaryOp::Add, x, x), y)
                    }
                    (Binary::Add | Binary::Sub, a, b) => self.sum(a, operation == Binary::Sub, b),
                    (_, a, b) => self.lower_binary(operation, a, b),
                };
            }
            Node::Select(condition, yes, no) => {
                let mask = self.mask(values[condition]);
                if let (Value::Mask(yes), Value::Mask(no)) = (values[yes], values[no]) {
                    return Value::Mask(self.select(mask, yes, no));
                }
                let [first, second] = [yes, no].map(|it| self.number(values[it]));
                match literal(no) {
                    Some(0.0) => self.binary(BinaryOp::And, mask, first),
                    _ => self.select(mask, first, second),
                }
            }
        })
    }

    fn sum(&mut self, a: Value, subtracts: bool, b: Value) -> Value {
        Value::Number(match (a, b) {
            (Value::Product(a, b), Value::Product(c, d)) => {
                return Value::Products([a, b, c, d], subtracts);
            }
            (_, Value::Product(x, y)) => {
                let sum = self.number(a);
                self.add_product(sum, subtracts, x, y)
            }
            (_, Value::Products([x, y, u, v], second_subtracts)) => {
                let sum = self.number(a);
                let sum = self.add_product(sum, subtracts != second_subtracts, u, v);
                self.add_product(sum, subtracts, x, y)
            }
            (Value::Product(..) | Value::Products(..), _) if !subtracts => {
                return self.sum(b, false, a);
            }
            _ => {
                let [a, b] = [a, b].map(|it| self.number(it));
                self.binary(if subtracts { BinaryOp::Sub } else { BinaryOp::Add }, a, b)
            }
        })
    }

    fn lower_unary(&mut self, operation: Unary, a: Id) -> Id {
        match operation {
            Unary::Neg => self.neg(a),
            Unary::Abs => self.abs(a),
            Unary::Sqrt => {
                let zero = self.constant(0.0);
                let positive = self.binary(BinaryOp::Max, zero, a);
                self.unary(UnaryOp::Sqrt, positive)
            }
            Unary::Exp => self.exp(a, false, 0.0),
            Unary::ExpM1 => self.exp(a, false, 1.0),
            Unary::Ln => self.ln(a),
            Unary::Sin => self.sin_or_cos(a, true),
            Unary::Cos => self.sin_or_cos(a, false),
            Unary::Floor => self.unary(UnaryOp::Floor, a),
            Unary::Saturate => self.clamp(a, -self.ceiling(), self.ceiling()),
        }
    }

    fn lower_binary(&mut self, operation: Binary, a: Value, b: Value) -> Value {
        let [a, b] = [a, b].map(|it| self.number(it));
        Value::Number(match operation {
            Binary::Mul => return Value::Product(a, b),
            Binary::Less => return Value::Mask(self.binary(BinaryOp::Less, a, b)),
            Binary::Add => self.binary(BinaryOp::Add, a, b),
            Binary::Sub => self.binary(BinaryOp::Sub, a, b),
            Binary::Min => self.binary(BinaryOp::Min, a, b),
            Binary::Max => self.binary(BinaryOp::Max, a, b),
            Binary::Atan2 => self.atan2(a, b),
            Binary::Div if self.unguarded => self.binary(BinaryOp::Div, a, b),
            Binary::Div => {
                let [above, below] = [a, b].map(|it| self.abs(it));
                let most = self.with(BinaryOp::Mul, below, self.ceiling());
                let fits = self.binary(BinaryOp::Less, above, most);
                let (quotient, ceiling) =
                    (self.binary(BinaryOp::Div, a, b), self.constant(self.ceiling()));
                self.select(fits, quotient, ceiling)
            }
        })
    }
}
