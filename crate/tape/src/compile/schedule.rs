//! Lays a routine out as a loop over several vectors, which hide the latency of each other's
//! operations.
//!
//! Rows that the loop changes are variables, which a back end keeps in registers. All else is
//! loaded where it is used: a load costs next to nothing, and leaves a register free.

use super::ir::{BinaryOp, Builder, Id, Op};
use super::{Span, Target, Vectors};
use crate::{CHUNK, Precision, Repeat, Routine};

/// Values are the indices of instructions. None lives past the last four kinds.
#[derive(Clone, Copy, Debug)]
pub(super) enum Instruction {
    Compute(Op),
    Get(usize),
    Set(usize, Id),
    /// To the place this many numbers into the chunks.
    Store(usize, Id),
    /// Ends the function if any lane of the mask is set.
    ReturnIfAny(Id),
    /// Counts a step, moves along the orbit, and leaves the loop after the last step, or if every
    /// lane of the mask is set.
    Advance(Option<Id>),
    Loop,
    EndLoop,
}

impl Instruction {
    pub fn operands(self) -> Vec<Id> {
        match self {
            Instruction::Compute(op) => op.operands().collect(),
            Instruction::Set(_, id)
            | Instruction::Store(_, id)
            | Instruction::ReturnIfAny(id)
            | Instruction::Advance(Some(id)) => vec![id],
            _ => Vec::new(),
        }
    }
}

/// A function for a back end to encode. It returns the steps of its last loop, or 1 if it has none.
pub(super) struct Code {
    pub instructions: Vec<Instruction>,
    pub variables: usize,
    pub constants: Vec<f64>,
    pub chunks: usize,
    pub orbit_width: usize,
    pub target: Target,
    pub precision: Precision,
}

/// One phase, for one vector.
struct Body {
    /// The operations that it needs, in order.
    order: Vec<Id>,
    outputs: Vec<Id>,
    flag: Option<Id>,
}

struct Scheduler<'a> {
    routine: &'a Routine,
    ops: &'a [Op],
    lanes: usize,
    /// The constants 0 and 1.
    zero_and_one: [Op; 2],
    instructions: Vec<Instruction>,
}

pub(super) fn schedule(routine: &Routine, first_phase: usize, span: Span, target: Target) -> Code {
    let mut builder = Builder::new(target.fused, routine.unguarded, routine.precision);
    let zero_and_one = [0.0, 1.0].map(|value| builder.constant(value));
    let phases = routine.phases.iter().cycle().skip(first_phase);
    let bodies: Vec<Body> = phases
        .take(if routine.repeat == Repeat::Once { 1 } else { routine.phases.len() })
        .map(|tape| {
            let values = builder.lower(tape);
            let (outputs, flag) = values.split_at(routine.targets.len());
            let outputs: Vec<Id> = outputs.iter().map(|value| builder.number(*value)).collect();
            let flag = flag.first().map(|value| builder.mask(*value));
            Body { order: needed(&builder.ops, outputs.iter().copied().chain(flag)), outputs, flag }
        })
        .collect();

    let lanes = match target.vectors {
        Vectors::Simd128 => 2,
        Vectors::Avx2 => 4,
        Vectors::Avx512 => 8,
    };
    let mut scheduler = Scheduler {
        routine,
        ops: &builder.ops,
        lanes,
        zero_and_one: zero_and_one.map(|id| builder.ops[id]),
        instructions: Vec::new(),
    };
    let each = scheduler.variables_each();
    let in_loop = match span {
        Span::One => CHUNK / lanes,
        Span::Several => scheduler.vectors_that_fit(target, bodies[0].order.len()),
    };
    let chunks = (1..).find(|chunks| (chunks * CHUNK / lanes).is_multiple_of(in_loop)).unwrap_or(1);
    let vectors: Vec<usize> = (0..chunks * CHUNK / lanes).collect();
    for vectors in vectors.chunks(in_loop) {
        match routine.repeat {
            Repeat::Once => _ = scheduler.step(&bodies[0], vectors),
            _ => scheduler.repeat(&bodies, vectors),
        }
    }
    Code {
        instructions: scheduler.instructions,
        variables: each * in_loop,
        constants: builder.constants,
        chunks,
        orbit_width: routine.orbit_width,
        target,
        precision: routine.precision,
    }
}

/// The operations that some others depend on, but for loads.
fn needed(ops: &[Op], roots: impl Iterator<Item = Id>) -> Vec<Id> {
    let mut is_needed = vec![false; ops.len()];
    roots.for_each(|root| is_needed[root] = true);
    for (id, op) in ops.iter().enumerate().rev() {
        if is_needed[id] {
            op.operands().for_each(|operand| is_needed[operand] = true);
        }
    }
    (0..ops.len()).filter(|&id| is_needed[id] && ops[id].operands().next().is_some()).collect()
}

impl Scheduler<'_> {
    fn variables_each(&self) -> usize {
        match self.routine.repeat {
            Repeat::Once => 0,
            Repeat::Noting(_) => self.routine.targets.len() + 1,
            _ => self.routine.targets.len(),
        }
    }

    /// Fewer vectors would wait for their own results, and more would not fit in the registers.
    fn vectors_that_fit(&self, target: Target, operations: usize) -> usize {
        const LONG: usize = 400;
        let room = if target.vectors == Vectors::Avx512 { 24 } else { 12 };
        match room / self.variables_each().max(1) {
            _ if operations > LONG || self.routine.orbit_width > 0 => CHUNK / self.lanes,
            6.. if self.routine.repeat != Repeat::Once => 6,
            _ => 4,
        }
    }

    fn push(&mut self, instruction: Instruction) -> Id {
        self.instructions.push(instruction);
        self.instructions.len() - 1
    }

    fn binary(&mut self, op: BinaryOp, a: Id, b: Id) -> Id {
        self.push(Instruction::Compute(Op::Binary(op, a, b)))
    }

    fn place(&self, row: usize, vector: usize) -> usize {
        let lane = vector * self.lanes;
        (lane / CHUNK * self.routine.stride + row) * CHUNK + lane % CHUNK
    }

    /// The variable of an output, for the vector at this position in its loop.
    fn variable(&self, output: usize, position: usize) -> usize {
        position * self.variables_each() + output
    }

    fn repeat(&mut self, bodies: &[Body], vectors: &[usize]) {
        let Routine { targets, repeat, .. } = self.routine;
        let note = targets.len();
        for (position, &vector) in vectors.iter().enumerate() {
            for (output, &row) in targets.iter().enumerate() {
                let value = self.push(Instruction::Compute(Op::Row(self.place(row, vector))));
                self.push(Instruction::Set(self.variable(output, position), value));
            }
            if let Repeat::Noting(_) = repeat {
                let zero = self.push(Instruction::Compute(self.zero_and_one[0]));
                self.push(Instruction::Set(self.variable(note, position), zero));
            }
        }
        self.push(Instruction::Loop);
        for body in bodies {
            if *repeat == Repeat::UntilAny {
                // The chunk keeps the state before the step, which then needs no registers.
                self.store_variables(vectors);
            }
            let mut flag = self.step(body, vectors);
            if let Some(any) = flag.take_if(|_| *repeat == Repeat::UntilAny) {
                self.push(Instruction::ReturnIfAny(any));
            }
            self.push(Instruction::Advance(flag));
        }
        self.push(Instruction::EndLoop);
        self.store_variables(vectors);
        if let Repeat::Noting(row) = *repeat {
            for (position, &vector) in vectors.iter().enumerate() {
                let mask = self.push(Instruction::Get(self.variable(note, position)));
                let one = self.push(Instruction::Compute(self.zero_and_one[1]));
                let number = self.binary(BinaryOp::And, mask, one);
                self.push(Instruction::Store(self.place(row, vector), number));
            }
        }
    }

    fn store_variables(&mut self, vectors: &[usize]) {
        for (position, &vector) in vectors.iter().enumerate() {
            for (output, &row) in self.routine.targets.iter().enumerate() {
                let value = self.push(Instruction::Get(self.variable(output, position)));
                self.push(Instruction::Store(self.place(row, vector), value));
            }
        }
    }

    /// Returns the flags of all the vectors as one, if the routine stops by them.
    fn step(&mut self, body: &Body, vectors: &[usize]) -> Option<Id> {
        // A processor overlaps short bodies by itself. Longer ones go in pairs, an operation at a
        // time, and in fours if they would wait for a division.
        const SHORT: usize = 24;
        let divides = |id: &Id| matches!(self.ops[*id], Op::Binary(BinaryOp::Div, ..));
        let together = match body.order.len() {
            ..=SHORT => 1,
            _ if self.routine.unguarded && body.order.iter().any(divides) => 4,
            _ => 2,
        };
        let positions: Vec<(usize, usize)> = vectors.iter().copied().enumerate().collect();
        // What is the same in every lane is computed once.
        let mut shared = vec![None; self.ops.len()];
        for &id in &body.order {
            let is_shared = |id: Id| shared[id].is_some() || matches!(self.ops[id], Op::Splat(..));
            if self.ops[id].operands().all(is_shared) {
                let op = self.ops[id]
                    .renumbered(|id| self.value(id, (0, 0), &mut shared, &mut Vec::new()));
                shared[id] = Some(self.push(Instruction::Compute(op)));
            }
        }
        let mut combined = None;
        for group in positions.chunks(together) {
            let mut values = vec![shared.clone(); group.len()];
            for &id in body.order.iter().filter(|id| shared[**id].is_none()) {
                let mut splats = Vec::new();
                for (values, &at) in values.iter_mut().zip(group) {
                    let op = self.ops[id].renumbered(|id| self.value(id, at, values, &mut splats));
                    values[id] = Some(self.push(Instruction::Compute(op)));
                }
            }
            for (values, &at) in values.iter_mut().zip(group) {
                let mut value = |id: &Id| self.value(*id, at, values, &mut Vec::new());
                let outputs: Vec<Id> = body.outputs.iter().map(&mut value).collect();
                let flag = body.flag.as_ref().map(value);
                combined = self.commit(&outputs, flag, at, combined);
            }
        }
        combined
    }

    /// `splats` are those that this operation has loaded for other vectors.
    fn value(
        &mut self,
        id: Id,
        (position, vector): (usize, usize),
        values: &mut [Option<Id>],
        splats: &mut Vec<(Id, Id)>,
    ) -> Id {
        let Routine { targets, repeat, .. } = self.routine;
        match (values[id], self.ops[id]) {
            (Some(value), _) => value,
            (None, Op::Row(row)) => match targets.iter().position(|target| *target == row) {
                Some(output) if *repeat != Repeat::Once => {
                    *values[id].insert(self.push(Instruction::Get(self.variable(output, position))))
                }
                _ => self.push(Instruction::Compute(Op::Row(self.place(row, vector)))),
            },
            (None, splat) => match splats.iter().find(|(known, _)| *known == id) {
                Some((_, value)) => *value,
                None => {
                    splats.push((id, self.push(Instruction::Compute(splat))));
                    self.instructions.len() - 1
                }
            },
        }
    }

    fn commit(
        &mut self,
        outputs: &[Id],
        flag: Option<Id>,
        (position, vector): (usize, usize),
        combined: Option<Id>,
    ) -> Option<Id> {
        let Routine { targets, repeat, .. } = self.routine;
        for (output, (&value, &row)) in outputs.iter().zip(targets).enumerate() {
            self.push(match repeat {
                Repeat::Once => Instruction::Store(self.place(row, vector), value),
                _ => Instruction::Set(self.variable(output, position), value),
            });
        }
        let (flag, note) = (flag?, self.variable(targets.len(), position));
        match (repeat, combined) {
            (Repeat::Noting(_), _) => {
                let before = self.push(Instruction::Get(note));
                let after = self.binary(BinaryOp::Or, before, flag);
                self.push(Instruction::Set(note, after));
                None
            }
            (_, None) => Some(flag),
            (Repeat::UntilAny, Some(others)) => Some(self.binary(BinaryOp::Or, others, flag)),
            (_, Some(others)) => Some(self.binary(BinaryOp::And, others, flag)),
        }
    }
}
