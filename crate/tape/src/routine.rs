//! Routines: whole loops round a tape, which are compiled where that is possible.
//!
//! A routine works on chunks of eight lanes in the caller's memory. A chunk is a run of rows, and a
//! tape's pixel inputs are its rows by number. Uniform and orbit inputs are shared by all lanes.

use crate::compile::{Function, Span, Target};
use crate::{Interpreter, LANES, Rate, Row, Tape};
use fathom_number::Ext;
use std::cell::{OnceCell, RefCell};

/// How many lanes a chunk has.
pub const CHUNK: usize = 8;
/// One row of a chunk.
pub type Lanes = [f64; CHUNK];

/// What a routine computes in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Precision {
    /// `f64`.
    #[default]
    Double,
    /// `f32`, as on a GPU. The place of each `f64` then holds two: neighbouring lanes in a row, and
    /// one number [twice](Precision::shared) among the uniform and orbit inputs.
    Single,
}

impl Precision {
    /// A number as an input that all lanes share.
    pub fn shared(self, value: f64) -> f64 {
        match self {
            Precision::Double => value,
            Precision::Single => bytemuck::cast([value as f32; 2]),
        }
    }

    /// How many lanes a chunk has.
    pub const fn width(self) -> usize {
        CHUNK << self as usize
    }

    fn read(self, numbers: &[f64], index: usize) -> f64 {
        match self {
            Precision::Double => numbers[index],
            Precision::Single => bytemuck::cast_slice::<f64, f32>(numbers)[index].into(),
        }
    }

    fn write(self, numbers: &mut [f64], index: usize, value: f64) {
        match self {
            Precision::Double => numbers[index] = value,
            Precision::Single => bytemuck::cast_slice_mut(numbers)[index] = value as f32,
        }
    }
}

/// How often a routine runs its tape. The last three read a flag, which is the tape's last output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeat {
    /// Once.
    Once,
    /// For all its steps.
    Blindly,
    /// For all its steps. This row then tells whether a lane ever raised its flag.
    Noting(usize),
    /// Until a lane raises its flag. That step is undone.
    UntilAny,
    /// Until a step in which every lane raises its flag.
    UntilAll,
}

/// A loop over chunks.
#[derive(Clone, Debug)]
pub struct Routine {
    /// The tapes that steps take in rotation.
    pub phases: Vec<Tape>,
    /// The row that each output is written to.
    pub targets: Vec<usize>,
    /// How often a tape runs.
    pub repeat: Repeat,
    /// The rows from one chunk to the next.
    pub stride: usize,
    /// The orbit inputs from one step to the next.
    pub orbit_width: usize,
    /// The type of its numbers.
    pub precision: Precision,
    /// Whether compiled code may leave out the guards against overflow. The caller must then do
    /// again, with guards, each lane whose results are past the ceiling or NaN.
    pub unguarded: bool,
}

/// What a run is given, beside its chunks.
#[derive(Clone, Copy, Default)]
pub struct Call<'a> {
    /// The uniform inputs.
    pub uniforms: &'a [f64],
    /// The orbit inputs, from the first step's on.
    pub orbit: &'a [f64],
    /// The steps taken before, which decide the first phase.
    pub count: u32,
    /// The most steps to take.
    pub steps: u32,
}

impl Routine {
    fn inputs(&self, rate: Rate) -> usize {
        self.phases.iter().map(|tape| tape.inputs(rate)).max().unwrap_or(0)
    }

    /// How many rows of a chunk it touches.
    pub fn rows(&self) -> usize {
        let noted = if let Repeat::Noting(row) = self.repeat { row + 1 } else { 0 };
        self.targets.iter().map(|row| row + 1).fold(noted.max(self.inputs(Rate::Pixel)), usize::max)
    }
}

/// A routine that is compiled on first use, and interpreted if that is refused.
///
/// Each thread makes its own. Code cannot leave a thread of a browser, and waiting for another's
/// compiler would block the page.
pub struct Executable {
    routine: Routine,
    target: Option<Target>,
    /// For each first phase, the code for one chunk and for several.
    code: Vec<[OnceCell<Option<Function>>; 2]>,
    interpreters: OnceCell<RefCell<Vec<Interpreter<f64>>>>,
    /// How many rows, uniform inputs and orbit inputs it reads.
    needs: [usize; 3],
    operations: usize,
}

impl Executable {
    /// With no `target`, it is interpreted.
    pub fn new(routine: Routine, target: Option<Target>) -> Executable {
        let phases = &routine.phases;
        Executable {
            target,
            code: phases.iter().map(|_| Default::default()).collect(),
            interpreters: OnceCell::new(),
            needs: [routine.rows(), routine.inputs(Rate::Uniform), routine.inputs(Rate::Orbit)],
            operations: phases.iter().map(Tape::operations).sum::<usize>() / phases.len(),
            routine,
        }
    }

    /// Roughly the nanoseconds of one step on one chunk.
    #[inline]
    pub fn cost(&self) -> usize {
        if self.is_interpreted() { 8 + self.operations * 4 } else { 1 + self.operations / 2 }
    }

    /// What it runs.
    pub fn routine(&self) -> &Routine {
        &self.routine
    }

    /// Whether it has run without being compiled.
    pub fn is_interpreted(&self) -> bool {
        self.interpreters.get().is_some()
    }

    /// Roughly how many vector operations a step has.
    pub fn operations(&self) -> usize {
        self.operations
    }

    #[inline]
    fn function(&self, call: &Call, span: Span) -> Option<&Function> {
        let phase = if self.code.len() == 1 { 0 } else { call.count as usize % self.code.len() };
        let compile = || Function::new(&self.routine, phase, span, self.target?);
        self.code[phase][span as usize].get_or_init(compile).as_ref()
    }

    /// Compiled code checks no bounds, so this is what keeps it within its slices.
    #[inline]
    fn check(&self, rows: &[Lanes], chunks: usize, call: &Call) {
        let Routine { stride, orbit_width, repeat, .. } = self.routine;
        let steps = if repeat == Repeat::Once { 1 } else { call.steps };
        let last_row = u64::from(steps.saturating_sub(1)) * orbit_width as u64;
        assert!(
            steps > 0
                && rows.len() >= (chunks - 1) * stride + self.needs[0]
                && call.uniforms.len() >= self.needs[1]
                && call.orbit.len() as u64 >= last_row + self.needs[2] as u64
        );
    }

    /// Runs on the chunk that `rows` begins with, and returns how many steps it took.
    #[inline]
    pub fn run(&self, rows: &mut [Lanes], call: Call) -> u32 {
        self.check(rows, 1, &call);
        match self.function(&call, Span::One) {
            Some(function) => function.call(rows, &call),
            None => self.interpret(rows, 1, &call),
        }
    }

    /// Runs on each of the chunks in `rows`. It must not be a routine that stops early.
    pub fn run_all(&self, mut rows: &mut [Lanes], call: Call) {
        let Routine { stride, repeat, .. } = self.routine;
        assert!(!matches!(repeat, Repeat::UntilAny | Repeat::UntilAll));
        while rows.len() >= stride {
            let several = (rows.len() > stride).then(|| self.function(&call, Span::Several));
            let function = several
                .flatten()
                .filter(|function| function.chunks() * stride <= rows.len())
                .or_else(|| self.function(&call, Span::One));
            let interpreted = || (rows.len() / stride).min(LANES / self.routine.precision.width());
            let chunks = function.map_or_else(interpreted, Function::chunks);
            self.check(rows, chunks, &call);
            match function {
                Some(function) => function.call(rows, &call),
                None => self.interpret(rows, chunks, &call),
            };
            rows = &mut rows[chunks * stride..];
        }
    }

    /// The meaning of a routine, which compiled code is tested against.
    #[cold]
    fn interpret(&self, rows: &mut [Lanes], chunks: usize, call: &Call) -> u32 {
        let Routine { phases, targets, repeat, stride, orbit_width, precision, .. } = &self.routine;
        let new = |tape| Interpreter::new(tape, &vec![Ext::ZERO; self.needs[1]]);
        let interpreters =
            self.interpreters.get_or_init(|| phases.iter().map(new).collect::<Vec<_>>().into());
        let (mut interpreters, width) = (interpreters.borrow_mut(), precision.width());
        let lanes = chunks * width;
        let shared = |inputs: &[f64], count: usize| -> Vec<f64> {
            inputs[..count].iter().map(|input| precision.read(&[*input], 0)).collect()
        };
        let uniforms = shared(call.uniforms, self.needs[1]);
        interpreters.iter_mut().for_each(|it| it.broadcast(Rate::Uniform, &uniforms, lanes));

        let place = |row: usize, lane: usize| (lane / width * stride + row, lane % width);
        let mut state: Vec<Row<f64>> = vec![[0.0; LANES]; self.needs[0]];
        for (row, values) in state.iter_mut().enumerate() {
            for (lane, value) in values[..lanes].iter_mut().enumerate() {
                let (row, lane) = place(row, lane);
                *value = precision.read(&rows[row], lane);
            }
        }
        if let Repeat::Noting(row) = *repeat {
            state[row].fill(0.0);
        }

        let mut taken = 0;
        while taken < if *repeat == Repeat::Once { 1 } else { call.steps } {
            let interpreter = &mut interpreters[(call.count + taken) as usize % phases.len()];
            let orbit = shared(&call.orbit[taken as usize * orbit_width..], self.needs[2]);
            interpreter.broadcast(Rate::Orbit, &orbit, lanes);
            interpreter.run(&state, lanes);
            let flags = || interpreter.output(targets.len())[..lanes].iter().map(|it| *it != 0.0);
            if *repeat == Repeat::UntilAny && flags().any(|flag| flag) {
                break;
            }
            for (output, &row) in targets.iter().enumerate() {
                state[row][..lanes].copy_from_slice(&interpreter.output(output)[..lanes]);
            }
            taken += 1;
            if let Repeat::Noting(row) = *repeat {
                (state[row].iter_mut().zip(flags()))
                    .for_each(|(it, flag)| *it = it.max(flag.into()));
            } else if *repeat == Repeat::UntilAll && flags().all(|flag| flag) {
                break;
            }
        }

        for (row, values) in state.iter().enumerate() {
            for (lane, value) in values[..lanes].iter().enumerate() {
                let (row, lane) = place(row, lane);
                precision.write(&mut rows[row], lane, *value);
            }
        }
        taken
    }
}
