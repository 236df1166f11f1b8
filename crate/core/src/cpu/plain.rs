//! The tuned kernel for z² + c in plain `f64`. Its GPU twin is `plain.wgsl`.
//!
//! Pixels advance together in rounds. A round runs eight at a time with no escape test, as independent vectors that
//! hide each other's latency. The few that turn out to have escaped replay the round with the test, and their lanes are
//! refilled from the end of the list.

use super::samples::{INSIDE, Samples, Smoothing, Spot};
use super::{Batch, Budget, Grid};
use crate::number::Complex;
use crate::plan::Job;
use wide::f64x4;

const VECTORS: usize = 2;
const LANES: usize = 4 * VECTORS;
/// Most pixels of a wide view escape this early, so these steps are tested one by one.
const OPENING_STEPS: u32 = 16;
/// An orbit that returns to within this part of a pixel is periodic.
const PERIOD_TOLERANCE: f64 = 1e-3;

type Lanes = [f64x4; VECTORS];

#[inline(always)]
fn each<T>(value: impl FnMut(usize) -> T) -> [T; VECTORS] {
    std::array::from_fn(value)
}

#[inline(always)]
fn bitmask(masks: Lanes) -> u32 {
    (0..VECTORS).fold(0, |bits, vector| bits | masks[vector].to_bitmask() << (4 * vector))
}

/// The indices of the set bits.
#[inline(always)]
pub(super) fn lanes_of(mut bits: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lane
    })
}

#[derive(Clone, Copy, Default)]
struct Chunk {
    /// z, c and the saved point, each as its real and imaginary parts.
    parts: [Lanes; 6],
    samples: [u32; LANES],
}

impl Chunk {
    #[inline(always)]
    fn copy_lane(&mut self, to: usize, source: &Chunk, from: usize) {
        for part in 0..4 {
            self.parts[part][to / 4 % VECTORS].as_mut_array()[to % 4] =
                source.parts[part][from / 4 % VECTORS].as_array()[from % 4];
        }
        self.samples[to % LANES] = source.samples[from % LANES];
    }

    /// z after this many steps, however large it gets.
    #[inline(always)]
    fn run_blind(&self, steps: u32) -> (Lanes, Lanes) {
        let [mut x, mut y, cx, cy, ..] = self.parts;
        for _ in 0..steps {
            for vector in 0..VECTORS {
                let (re, im) = (x[vector], y[vector]);
                x[vector] = (re * re - im * im) + cx[vector];
                y[vector] = (re + re) * im + cy[vector];
            }
        }
        (x, y)
    }

    /// Takes up to `steps` steps from `count`, and records the `live` lanes that escape. Returns those that do not.
    #[inline(always)]
    fn run_tested(
        &mut self,
        live: u32,
        count: u32,
        steps: u32,
        escape: &Escape,
        samples: &mut Samples,
        budget: &mut Budget,
    ) -> u32 {
        let [mut x, mut y, cx, cy, ..] = self.parts;
        let (mut inside, mut survived, mut norms) =
            ([!f64x4::ZERO; VECTORS], [f64x4::ZERO; VECTORS], [f64x4::ZERO; VECTORS]);
        let mut taken = 0;
        while taken < steps && bitmask(inside) & live != 0 {
            for vector in 0..VECTORS {
                let (re, im) = (x[vector], y[vector]);
                let (re, im) = ((re * re - im * im) + cx[vector], (re + re) * im + cy[vector]);
                let norm = re * re + im * im;
                norms[vector] = inside[vector].select(norm, norms[vector]);
                inside[vector] &= norm.simd_le(escape.bound);
                survived[vector] += inside[vector] & f64x4::ONE;
                (x[vector], y[vector]) = (re, im);
            }
            taken += 1;
        }
        budget.spend(taken as usize * LANES, (taken * live.count_ones()) as usize);
        (self.parts[0], self.parts[1]) = (x, y);

        let escaped = live & !bitmask(inside);
        if escaped != 0 {
            let fractions: [f32; LANES] =
                bytemuck::cast(each(|vector| escape.smoothing.fractions(norms[vector].to_array())));
            // Adding 2^52 leaves a small whole number in the low bits.
            let survived: [u64; LANES] = bytemuck::cast(each(|vector| survived[vector] + 4_503_599_627_370_496.0));
            let mut record =
                |lane: usize| samples.set(self.samples[lane], count + 1 + survived[lane] as u32, fractions[lane]);
            if escaped == (1 << LANES) - 1 {
                (0..LANES).for_each(record)
            } else {
                lanes_of(escaped).for_each(&mut record)
            }
        }
        live & !escaped
    }

    /// The lanes whose c is in the main cardioid or the disc of period 2.
    #[inline(always)]
    fn in_shapes(&self) -> u32 {
        bitmask(each(|vector| {
            let (x, y) = (self.parts[2][vector], self.parts[3][vector]);
            let (from_cusp, from_disc, y_squared) = (x - 0.25, x + 1.0, y * y);
            let q = from_cusp * from_cusp + y_squared;
            (q * (q + from_cusp)).simd_le(y_squared * 0.25)
                | (from_disc * from_disc + y_squared).simd_le(f64x4::splat(0.0625))
        }))
    }
}

struct Escape {
    bound: f64x4,
    smoothing: Smoothing,
    /// Whether an orbit past the bailout can never come back within it.
    is_final: bool,
}

impl Escape {
    fn new(job: &Job) -> Escape {
        let bailout = job.plan.bailout;
        let is_final = bailout >= 2.0 && bailout * bailout - bailout >= job.julia.map_or(0.0, Complex::norm);
        Escape { bound: f64x4::splat(bailout * bailout), smoothing: Smoothing::new(bailout), is_final }
    }
}

/// A dense list of pixels.
#[derive(Default)]
struct List {
    chunks: Vec<Chunk>,
    length: usize,
}

impl List {
    #[inline(always)]
    fn push(&mut self, source: &Chunk, lanes: u32) {
        if lanes == (1 << LANES) - 1 {
            let last = self.length / LANES;
            self.chunks.insert(last, *source);
            self.length += LANES;
            return;
        }
        for lane in lanes_of(lanes) {
            if self.length.is_multiple_of(LANES) {
                self.chunks.push(Chunk::default());
            }
            self.chunks[self.length / LANES].copy_lane(self.length, source, lane);
            self.length += 1;
        }
    }

    #[inline(always)]
    fn live(&self, chunk: usize) -> u32 {
        (1 << (self.length - chunk * LANES).min(LANES)) - 1
    }

    /// Fills each hole with the last pixel. The holes are in rising order.
    fn close(&mut self, holes: &[u32]) {
        for &hole in holes.iter().rev() {
            self.length -= 1;
            let (hole, last) = (hole as usize, self.length);
            let flat: &mut [[f64; LANES]] = bytemuck::cast_slice_mut(&mut self.chunks[last / LANES].parts);
            let moved: [f64; 6] = std::array::from_fn(|part| flat[part][last % LANES]);
            let sample = self.chunks[last / LANES].samples[last % LANES];
            let chunk = &mut self.chunks[hole / LANES];
            let flat: &mut [[f64; LANES]] = bytemuck::cast_slice_mut(&mut chunk.parts);
            (0..6).for_each(|part| flat[part][hole % LANES] = moved[part]);
            chunk.samples[hole % LANES] = sample;
        }
        self.chunks.truncate(self.length.div_ceil(LANES));
    }
}

/// Pixels that have all taken the same number of steps.
struct Cohort {
    pixels: List,
    count: u32,
    /// The count at which to save a new point, or 0 if none has been saved yet.
    next_save: u32,
}

#[derive(Default)]
pub(super) struct PlainBatch {
    cohorts: Vec<Cohort>,
    replays: List,
    holes: Vec<u32>,
}

impl PlainBatch {
    fn round(&mut self, cohort: usize, job: &Job, escape: &Escape, samples: &mut Samples, budget: &mut Budget) {
        let PlainBatch { cohorts, replays, holes } = self;
        let Cohort { pixels, count, next_save } = &mut cohorts[cohort];
        // Longer rounds test less often but waste more on each escape.
        let steps = (job.limit - *count).min(match *count {
            ..192 => 12,
            192..1536 => 24,
            _ => 60,
        });
        let has_saved = job.plan.methods.periodicity && *next_save > 0;
        let tolerance = f64x4::splat(if has_saved { job.plan.spacing.to_f64() * PERIOD_TOLERANCE } else { -1.0 });
        let saves = *count + steps >= *next_save;

        for index in 0..pixels.chunks.len() {
            let live = pixels.live(index);
            let chunk = &mut pixels.chunks[index];
            let mut remaining = live;
            if escape.is_final {
                let (x, y) = chunk.run_blind(steps);
                remaining &=
                    bitmask(each(|vector| (x[vector] * x[vector] + y[vector] * y[vector]).simd_le(escape.bound)));
                if remaining != live {
                    replays.push(chunk, live & !remaining);
                }
                (chunk.parts[0], chunk.parts[1]) = (x, y);
            } else {
                remaining = chunk.run_tested(live, *count, steps, escape, samples, &mut Budget::new(0));
            }

            let [x, y, _, _, saved_x, saved_y] = &chunk.parts;
            let gap = |vector: usize| (x[vector] - saved_x[vector]).abs() + (y[vector] - saved_y[vector]).abs();
            let periodic = remaining & bitmask(each(|vector| gap(vector).simd_lt(tolerance)));
            if remaining & !periodic != live {
                lanes_of(periodic).for_each(|lane| samples.counts[chunk.samples[lane] as usize] = INSIDE);
                holes.extend(lanes_of(live & !remaining | periodic).map(|lane| (index * LANES + lane) as u32));
            }
            if saves {
                (chunk.parts[4], chunk.parts[5]) = (chunk.parts[0], chunk.parts[1]);
            }
        }
        budget.spend(pixels.chunks.len() * steps as usize * 3 + 20, pixels.length * steps as usize);

        for index in 0..replays.chunks.len() {
            let live = replays.live(index);
            replays.chunks[index].run_tested(live, *count, steps, escape, samples, budget);
        }
        replays.chunks.clear();
        replays.length = 0;
        pixels.close(holes);
        holes.clear();
        *count += steps;
        if saves {
            *next_save = count.saturating_add(*count / 2);
        }
    }
}

impl Batch for PlainBatch {
    fn add(&mut self, job: &Job, grid: &Grid, spots: &[Spot], samples: &mut Samples, budget: &mut Budget) {
        let (escape, spacing) = (Escape::new(job), job.plan.spacing.to_f64());
        let steps = job.limit.min(OPENING_STEPS);
        let point = |spot| job.origin + grid.offset(spot).scaled(spacing);
        let shapes = job.plan.methods.shapes && {
            let extent = (samples.stride + samples.rows) as f64 * spacing;
            let corner = point(Spot::default());
            (corner.re + 0.4375).abs() < 0.8125 + extent && corner.im.abs() < 0.65 + extent
        };

        let mut pixels = List::default();
        let mut chunk = Chunk::default();
        for group in spots.chunks(LANES) {
            let spots: [Spot; LANES] =
                group.try_into().unwrap_or_else(|_| std::array::from_fn(|lane| group[lane % group.len()]));
            let columns: Lanes = bytemuck::cast(spots.map(|spot| f64::from(spot.column)));
            let rows: Lanes = bytemuck::cast(spots.map(|spot| f64::from(spot.row)));
            let part = |origin: f64, right: f64, down: f64| {
                each(|vector| {
                    ((columns[vector] + grid.corner[0]) * right + (rows[vector] + grid.corner[1]) * down) * spacing
                        + origin
                })
            };
            let [right, down] = grid.axes;
            let (re, im) = (part(job.origin.re, right.re, down.re), part(job.origin.im, right.im, down.im));
            let splat = |value: f64| [f64x4::splat(value); VECTORS];
            chunk.parts[..4].copy_from_slice(&match job.julia {
                Some(c) => [re, im, splat(c.re), splat(c.im)],
                None => [splat(0.0), splat(0.0), re, im],
            });
            chunk.samples = spots.map(|spot| samples.index(spot) as u32);

            let mut live = (1 << group.len()) - 1;
            if shapes {
                let inside = live & chunk.in_shapes();
                lanes_of(inside).for_each(|lane| samples.counts[chunk.samples[lane] as usize] = INSIDE);
                live &= !inside;
            }
            let survivors = chunk.run_tested(live, 0, steps, &escape, samples, budget);
            if survivors != 0 {
                pixels.push(&chunk, survivors);
            }
        }
        self.cohorts.push(Cohort { pixels, count: steps, next_save: 0 });
    }

    fn run(&mut self, job: &Job, samples: &mut Samples, budget: &mut Budget) -> bool {
        let escape = Escape::new(job);
        for index in 0..self.cohorts.len() {
            while self.cohorts[index].count < job.limit && self.cohorts[index].pixels.length > 0 {
                if budget.is_spent() {
                    return false;
                }
                self.round(index, job, &escape, samples, budget);
            }
        }
        self.cohorts.retain(|cohort| cohort.pixels.length > 0);
        true
    }
}
