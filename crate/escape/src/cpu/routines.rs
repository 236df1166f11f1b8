//! What compiled kernels share: tracing a routine, keeping it for a thread, and reading its results.

use crate::job::Job;
use crate::kernel::{self, Program};
use crate::samples::{INSIDE, Samples, UNFINISHED};
use fathom_number::simd::lanes_of;
use fathom_tape::{Lanes, Rate, Repeat, Routine, Var, record};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

/// Each row that a step writes with its value, and the flag.
pub(super) type Writes = (Vec<(usize, Var)>, Option<Var>);

pub(super) fn row(index: usize) -> Var {
    Var::input(Rate::Pixel, index)
}

/// One of the numbers that a routine without an orbit is given for a single call.
pub(super) fn argument(index: usize) -> Var {
    Var::input(Rate::Orbit, index)
}

/// `trace` describes each phase. The routine's strides are left at 0.
pub(super) fn routine(repeat: Repeat, phases: usize, trace: impl Fn(usize) -> Writes) -> Routine {
    let mut targets = Vec::new();
    let tape = |phase| {
        record(|| {
            let (writes, flag) = trace(phase);
            let values: Vec<Var>;
            (targets, values) = writes.into_iter().unzip();
            values.into_iter().chain(flag).collect()
        })
    };
    let phases = (0..phases).map(tape).collect();
    let precision = fathom_tape::Precision::Double;
    Routine { phases, targets, repeat, stride: 0, orbit_width: 0, precision, unguarded: false }
}

pub(super) fn once(trace: impl Fn() -> Vec<(usize, Var)>) -> Routine {
    routine(Repeat::Once, 1, |_| (trace(), None))
}

type Made<Key, Kernel> = (Arc<Program>, Key, Rc<Kernel>);

/// The kernels that a thread has made lately, each for a program and a key.
pub(super) struct Recent<Key, Kernel>(RefCell<Vec<Made<Key, Kernel>>>);

impl<Key: PartialEq, Kernel> Recent<Key, Kernel> {
    pub const fn new() -> Self {
        Recent(RefCell::new(Vec::new()))
    }

    pub fn get(&self, job: &Job, key: Key, make: impl FnOnce(&Program) -> Kernel) -> Rc<Kernel> {
        const KEPT: usize = 12;
        let program = job.plan.program.as_ref().expect("a traced job has a program");
        let mut recent = self.0.borrow_mut();
        let known = recent.iter().rposition(|it| Arc::ptr_eq(&it.0, program) && it.1 == key);
        let entry = match known {
            Some(index) => recent.remove(index),
            None => (program.clone(), key, Rc::new(make(program))),
        };
        if recent.len() == KEPT {
            recent.remove(0);
        }
        let kernel = entry.2.clone();
        recent.push(entry);
        kernel
    }
}

/// Writes the samples of some lanes. `results` are the three rows of a program's `finish`.
#[inline]
pub(super) fn record_samples(
    lanes: u32,
    sample_and_count: impl Fn(usize) -> (u32, u32),
    outcomes: &Lanes,
    results: &[Lanes],
    samples: &mut Samples,
) {
    let [fractions, positions, brightnesses] = &results[..3] else { unreachable!() };
    for lane in lanes_of(lanes).map(|lane| lane % fathom_tape::CHUNK) {
        let (sample, count) = sample_and_count(lane);
        let count = match outcomes[lane] {
            kernel::OUTSIDE => count,
            kernel::INSIDE => INSIDE,
            _ => UNFINISHED,
        };
        samples.set(sample, count, fractions[lane] as f32);
        samples.paints[sample as usize] = [positions[lane] as f32, brightnesses[lane] as f32];
    }
}
