//! Runs flows on the CPU, on packets of sixteen lanes in `f32`: the GPU's precision, so that both back
//! ends draw the same picture. Each thread compiles the stages that it needs, and keeps them.

use crate::flow::{self, Flow, Light, NAMES};
use crate::frame::RAMP_LENGTH;
use crate::lane::{Lane, Stage, rows};
use crate::orbit::{Estimator, MOST_PLAIN_LEVELS};
use crate::record::Record;
use crate::{Body, Recent, recent};
use fathom_number::Real;
use fathom_tape::{Call, Executable, Lanes, Precision, Rate, Repeat, Routine, Target, Var, record};
use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

pub const WIDTH: usize = Precision::Single.width();
pub type Packet = [f32; WIDTH];

/// Lanes that are not running under `guard` keep their state.
fn load(stage: &Stage, guard: Option<usize>, repeat: Repeat, target: Option<Target>) -> Executable {
    let tape = record(|| {
        let (own, mut outputs) =
            (|row| Var::input(Rate::Pixel, row), stage.tape.evaluate(Var::input));
        let Some(guard) = guard else { return outputs };
        for (output, &row) in outputs.iter_mut().zip(&stage.targets) {
            *output =
                own(guard).if_nonzero(*output, if row == guard { 0.0.into() } else { own(row) });
        }
        let running = stage.targets.iter().position(|row| *row == guard).map(|at| outputs[at]);
        outputs.extend(
            running.filter(|_| repeat != Repeat::Once).map(|it| it.less(0.5.into()).to_number()),
        );
        outputs
    });
    let (phases, targets, precision) = (vec![tape], stage.targets.clone(), Precision::Single);
    let routine =
        Routine { phases, targets, repeat, stride: 0, orbit_width: 0, precision, unguarded: true };
    Executable::new(routine, target)
}

fn load_flow(
    flow: Vec<Flow>,
    guard: Option<usize>,
    target: Option<Target>,
) -> Vec<Flow<Executable>> {
    let load_one = |part| match part {
        Flow::Run(stage) => Flow::Run(load(&stage, guard, Repeat::Once, target)),
        Flow::While(row, body) => Flow::While(row, load_flow(body, Some(row), target)),
        Flow::If(row, body) => Flow::If(row, load_flow(body, guard, target)),
        Flow::Measure => Flow::Measure,
        Flow::Paint => Flow::Paint,
    };
    flow.into_iter().map(load_one).collect()
}

struct LoadedEstimator {
    /// Held, so that its address stays its own.
    _source: Arc<Estimator>,
    moves: Vec<Executable>,
    start: Executable,
    level: Executable,
    end: Executable,
}

type LoadedFlows = [[OnceCell<Vec<Flow<Executable>>>; 2]; NAMES.len()];

/// What has been done so far.
#[derive(Clone, Copy, Default)]
pub struct Work {
    /// Of the distance estimator.
    pub evaluations: u64,
    /// From the eye.
    pub rays: u64,
    /// Roughly.
    pub(crate) nanoseconds: u64,
}

/// One packet of lanes, with the code and the numbers that it runs on.
pub struct Machine<'a> {
    body: &'a Body,
    uniforms: &'a [f64],
    ramp: &'a [[f32; 4]],
    estimator: Rc<LoadedEstimator>,
    flows: Rc<LoadedFlows>,
    chunk: Vec<Lanes>,
    /// Where the packet begins in `chunk`, so that no row straddles two lines of the cache.
    first: usize,
    pub rows: Lane<usize>,
    pub work: Work,
}

impl<'a> Machine<'a> {
    pub fn new(body: &'a Body, uniforms: &'a [f64], ramp: &'a [[f32; 4]]) -> Machine<'a> {
        thread_local! {
            static ESTIMATORS: Recent<(usize, Option<Target>), Rc<LoadedEstimator>> = Recent::default();
            static FLOWS: Recent<Option<Target>, Rc<LoadedFlows>> = Recent::default();
        }
        let (source, target, rows) = (&body.estimator, body.target, rows());
        let running = Some(rows.orbit.running.to_number());
        let estimator = recent(&ESTIMATORS, (Arc::as_ptr(source) as usize, target), || {
            let once = |stage, guard| load(stage, guard, Repeat::Once, target);
            let as_move = |(index, stage)| once(stage, running.filter(|_| index > 0));
            Rc::new(LoadedEstimator {
                _source: source.clone(),
                moves: source.moves.iter().enumerate().map(as_move).collect(),
                start: once(&source.start, None),
                level: load(&source.level, running, Repeat::UntilAll, target),
                end: once(&source.end, None),
            })
        });
        let chunk = vec![Lanes::default(); Record::<usize>::parts(&rows).len() + 1];
        let first = chunk.as_ptr().cast::<f64>().align_offset(size_of::<Lanes>());
        let flows = recent(&FLOWS, target, Rc::default);
        Machine {
            body,
            uniforms,
            ramp,
            estimator,
            flows,
            chunk,
            first,
            rows,
            work: Work::default(),
        }
    }

    #[inline(always)]
    fn lanes(&mut self) -> &mut [Lanes] {
        self.chunk.as_flattened_mut()[self.first..].as_chunks_mut().0
    }

    #[inline(always)]
    pub fn row(&mut self, row: usize) -> &mut Packet {
        bytemuck::cast_mut(&mut self.lanes()[row])
    }

    /// In how many lanes a mask holds.
    #[inline(always)]
    fn count(&mut self, row: usize) -> u64 {
        // A mask's 1 has this bit, and sixteen of them fit in each half of a sum.
        let sum: u64 =
            self.lanes()[row].iter().map(|pair| pair.to_bits() >> 29 & 0x1_0000_0001).sum();
        (sum >> 32) + (sum & 0xff)
    }

    #[inline(always)]
    fn call(&mut self, code: &Executable, orbit: &[f64], steps: u32) {
        let call = Call { uniforms: self.uniforms, orbit, count: 0, steps };
        let taken = code.run(self.lanes(), call);
        self.work.nanoseconds += (20 + code.cost() * taken as usize) as u64;
    }

    /// Takes `ray.at` through the levels, in the lanes where the ray is running.
    pub fn measure(&mut self) {
        let (estimator, body) = (self.estimator.clone(), self.body);
        self.work.evaluations += self.count(self.rows.ray.running.to_number());
        match &body.itinerary {
            None => self.call(&estimator.start, &[], 1),
            Some(itinerary) => {
                for &(stage, row) in &itinerary.moves {
                    self.call(&estimator.moves[stage], &itinerary.rows[row..], 1);
                }
            }
        }
        self.call(&estimator.level, &[], MOST_PLAIN_LEVELS);
        self.call(&estimator.end, &[], 1);
    }

    fn paint(&mut self) {
        let (hues, mut paints) = (*self.row(self.rows.ray.hue), [[0.0; WIDTH]; 3]);
        for (lane, hue) in hues.iter().enumerate() {
            let place = hue * RAMP_LENGTH as f32;
            let index = place as usize % (2 * RAMP_LENGTH);
            let (before, after) =
                (&self.ramp[index % RAMP_LENGTH], &self.ramp[(index + 1) % RAMP_LENGTH]);
            for (part, paint) in paints.iter_mut().enumerate() {
                paint[lane] = before[part] + (after[part] - before[part]) * (place - index as f32);
            }
        }
        for (row, paint) in self.rows.ray.paint.parts().into_iter().zip(paints) {
            *self.row(row) = paint;
        }
    }

    fn follow(&mut self, flow: &[Flow<Executable>]) {
        for part in flow {
            match part {
                Flow::Run(code) => self.call(code, &[], 1),
                Flow::While(row, body) => {
                    while self.count(*row) > 0 {
                        self.follow(body);
                    }
                }
                Flow::If(row, body) if self.count(*row) > 0 => self.follow(body),
                Flow::If(..) => {}
                Flow::Measure => self.measure(),
                Flow::Paint => self.paint(),
            }
        }
    }

    /// Runs one of the [loops](NAMES).
    pub fn run(&mut self, index: usize, light: Light) {
        let (flows, target) = (self.flows.clone(), self.body.target);
        let load = || load_flow(flow::flow(index, light), None, target);
        self.follow(flows[index][light as usize].get_or_init(load));
    }
}
