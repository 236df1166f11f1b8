//! All that one lane knows, and the stages that change it.

use crate::film::{Film, Shot};
use crate::frame::{Form, Frame};
use crate::march::Ray;
use crate::orbit::Orbit;
use crate::path::Path;
use crate::record::{Record, record};
use fathom_number::Mask;
use fathom_tape::{Rate, Tape, Var, record as trace};

record! {
    /// The state of one ray: rows of a chunk on the CPU, and variables on the GPU.
    Lane {
        /// The middle of the pixel, or of the cell.
        x: T,
        y: T,
        /// How far the rays of its cell are free.
        free: T,
        /// A short packet has lanes that are not.
        is_wanted: Mask<T>,
        shot: Shot<T>,
        ray: Ray<T>,
        orbit: Orbit<T>,
        path: Path<T>,
        film: Film<T>,
        /// A neighbour's film, and the weighted sum of all the neighbours so far.
        tap: Film<T>,
        sum: Film<T>,
    }
}

record! {
    /// What all lanes share. A shape's constants come after it.
    Uniforms {
        form: Form<T>,
        frame: Frame<T>,
    }
}

/// The row of each of a lane's numbers.
pub fn rows() -> Lane<usize> {
    thread_local!(static ROWS: Lane<usize> = Lane::numbered(|row| row));
    ROWS.with(|rows| *rows)
}

/// A change of a lane, with no branch and no loop.
#[derive(Clone, PartialEq)]
pub struct Stage {
    pub name: &'static str,
    /// Its pixel inputs are the lane's rows.
    pub tape: Tape,
    /// The row that each output replaces.
    pub targets: Vec<usize>,
}

impl Stage {
    pub fn new(name: &'static str, change: &dyn Fn(&Uniforms, &mut Lane)) -> Stage {
        let mut targets = Vec::new();
        let tape = trace(|| {
            let mut lane = Lane::numbered(|row| Var::input(Rate::Pixel, row));
            let before: Vec<Var> = lane.parts();
            change(&Uniforms::numbered(|index| Var::input(Rate::Uniform, index)), &mut lane);
            let after: Vec<Var> = lane.parts();
            targets = (0..after.len()).filter(|row| after[*row] != before[*row]).collect();
            targets.iter().map(|row| after[*row]).collect()
        });
        Stage { name, tape, targets }
    }
}
