//! Statements in the real numbers x, y and z: a typed step of a solid.

use crate::error::{SyntaxError, SyntaxProblem};
use crate::parser::{self, MAX_LENGTH, Scope};
use crate::program::Program;
use crate::syntax::Leaf;
use crate::tokens::assigned_names;
use fathom_number::{Complex, Decimal, Real};

/// A map of space. Statements run in order, so each sees what those before it have set.
#[derive(Clone, Debug, PartialEq)]
pub struct SpatialMap(Program);

fn axes() -> [Leaf; 3] {
    [Leaf::Variable("x".into()), Leaf::Variable("y".into()), Leaf::Z]
}

impl SpatialMap {
    /// Reads text in the formula language.
    pub fn parse(text: &str) -> Result<SpatialMap, SyntaxError> {
        let known = &["x", "y"].map(String::from);
        let set = if text.len() > 4 * MAX_LENGTH { Vec::new() } else { assigned_names(text) };
        let variables = &[&known[..], &set].concat();
        let program = parser::program(text, Scope { variables, known, ..Scope::default() })?;
        let is_foreign =
            |leaf: &Leaf| matches!(leaf, Leaf::C | Leaf::I | Leaf::Previous | Leaf::Parameter(_));
        let mut leaves = program.0.iter().flat_map(|statement| statement.value.leaves());
        let problem = if leaves.any(is_foreign) {
            SyntaxProblem::NotOfSpace
        } else if !program.targets().any(|target| axes().contains(target)) {
            SyntaxProblem::MovesNothing
        } else {
            return Ok(SpatialMap(program));
        };
        Err(SyntaxError { column: 1, problem })
    }

    /// Where it takes a point. `number` gives the value of each number in the text.
    pub fn apply<T: Real>(&self, point: [T; 3], number: &mut dyn FnMut(&Decimal) -> T) -> [T; 3] {
        let axes = axes();
        let (_, set) = self.0.run(&mut |leaf| {
            Complex::real(match leaf {
                Leaf::Number(value) => number(value),
                Leaf::Pi => number(&Decimal::from_f64(std::f64::consts::PI)),
                _ => point[axes.iter().position(|axis| axis == leaf).expect("it has been parsed")],
            })
        });
        [0, 1, 2].map(|axis| set.get(&axes[axis]).map_or(point[axis], |value| value.re))
    }
}
