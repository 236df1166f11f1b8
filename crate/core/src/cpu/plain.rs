//! The tuned kernel for z² + c in plain `f64`. Its GPU twin is `plain.wgsl`.
//!
//! Pixels advance together in rounds. A round runs eight at a time with no escape test, as independent vectors that
//! hide each other's latency. The few that turn out to have escaped replay the round with the test, and their lanes are
//! refilled from the end of the list.

use super::samples::{INSIDE, Samples, Smoothing, Spot};
use super::{Batch, Budget, Grid};
use crate::number::Complex;
use crate::plan::Job;
use std::cell::RefCell;
use wide::{f64x4, i64x4};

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

/// `a`, unless `b` is less.
#[inline(always)]
fn smaller(a: f64x4, b: f64x4) -> f64x4 {
    // WebAssembly's fast minimum is defined as exactly this. Elsewhere it may give either for a NaN.
    if cfg!(target_arch = "wasm32") { a.fast_min(b) } else { b.simd_lt(a).select(b, a) }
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
    fn lane(&self, lane: usize) -> ([f64; 6], u32) {
        let [x, y, cx, cy, saved_x, saved_y]: &[[f64; LANES]; 6] = bytemuck::cast_ref(&self.parts);
        let lane = lane % LANES;
        ([x[lane], y[lane], cx[lane], cy[lane], saved_x[lane], saved_y[lane]], self.samples[lane])
    }

    #[inline(always)]
    fn set_lane(&mut self, lane: usize, (values, sample): ([f64; 6], u32)) {
        let parts: &mut [[f64; LANES]; 6] = bytemuck::cast_mut(&mut self.parts);
        for part in 0..6 {
            parts[part][lane % LANES] = values[part];
        }
        self.samples[lane % LANES] = sample;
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
        if escape.is_final {
            return self.run_until_escape(live, count, steps, escape, samples, budget);
        }
        // An orbit may come back within the bailout, so each step is recorded before the next.
        (0..steps).fold(live, |live, step| self.run_until_escape(live, count + step, 1, escape, samples, budget))
    }

    /// The same, where |z| only grows once it has escaped. No lane then needs a mask of its own.
    fn run_until_escape(
        &mut self,
        live: u32,
        count: u32,
        steps: u32,
        escape: &Escape,
        samples: &mut Samples,
        budget: &mut Budget,
    ) -> u32 {
        let [mut x, mut y, cx, cy, ..] = self.parts;
        let (mut survived, mut norms) = ([i64x4::ZERO; VECTORS], [f64x4::splat(f64::MAX); VECTORS]);
        let (bound, mut inside, mut taken) = (escape.bound, live, 0);
        while taken < steps && inside != 0 {
            let mut within = [f64x4::ZERO; VECTORS];
            for vector in 0..VECTORS {
                let (re, im) = (x[vector], y[vector]);
                let (re, im) = ((re * re - im * im) + cx[vector], (re + re) * im + cy[vector]);
                let norm = re * re + im * im;
                within[vector] = norm.simd_le(bound);
                survived[vector] -= bytemuck::cast::<_, i64x4>(within[vector]);
                // The mask makes a norm within the bailout NaN, which is never the smaller.
                norms[vector] = smaller(norms[vector], norm | within[vector]);
                (x[vector], y[vector]) = (re, im);
            }
            inside = live & bitmask(within);
            taken += 1;
        }
        budget.spend(taken as usize * LANES, (taken * live.count_ones()) as usize);
        (self.parts[0], self.parts[1]) = (x, y);

        let escaped = live & !inside;
        if escaped != 0 {
            let fractions: [f32; LANES] =
                bytemuck::cast(each(|vector| escape.smoothing.fractions(norms[vector].to_array())));
            let survived: [u64; LANES] = bytemuck::cast(survived);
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
    /// The lanes that have not escaped.
    #[inline(always)]
    fn within(&self, x: Lanes, y: Lanes) -> u32 {
        bitmask(each(|vector| (x[vector] * x[vector] + y[vector] * y[vector]).simd_le(self.bound)))
    }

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

thread_local! {
    // Clearing and copying memory are slow calls in WebAssembly, and the allocator is one lock for all threads.
    static SPARE_CHUNKS: RefCell<Vec<Vec<Chunk>>> = RefCell::default();
}

impl List {
    fn with_spare_room() -> List {
        List { chunks: SPARE_CHUNKS.with_borrow_mut(Vec::pop).unwrap_or_default(), length: 0 }
    }

    /// Leaves its spare room for the next list on this thread.
    fn shrink(&mut self) {
        const MOST_SPARES: usize = 4;
        if self.chunks.len() > self.used_chunks() {
            let used = self.chunks[..self.used_chunks()].to_vec();
            let spare = std::mem::replace(&mut self.chunks, used);
            SPARE_CHUNKS.with_borrow_mut(|spares| spares.extend((spares.len() < MOST_SPARES).then_some(spare)));
        }
    }

    #[inline(always)]
    fn push(&mut self, pixel: ([f64; 6], u32)) {
        if self.length == self.chunks.len() * LANES {
            self.chunks.resize(2 * self.chunks.len() + 1, Chunk::default());
        }
        self.chunks[self.length / LANES].set_lane(self.length, pixel);
        self.length += 1;
    }

    fn used_chunks(&self) -> usize {
        self.length.div_ceil(LANES)
    }

    #[inline(always)]
    fn live(&self, chunk: usize) -> u32 {
        (1 << (self.length - chunk * LANES).min(LANES)) - 1
    }

    /// Fills each hole with the last pixel. The holes are in rising order.
    fn close(&mut self, holes: &[u32]) {
        for &hole in holes.iter().rev() {
            self.length -= 1;
            let last = self.chunks[self.length / LANES].lane(self.length);
            self.chunks[hole as usize / LANES].set_lane(hole as usize, last);
        }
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
            ..64 => 12,
            64..768 => 24,
            _ => 60,
        });
        let has_saved = job.plan.methods.periodicity && *next_save > 0;
        let tolerance = f64x4::splat(if has_saved { job.plan.spacing.to_f64() * PERIOD_TOLERANCE } else { -1.0 });
        let saves = *count + steps >= *next_save;

        for index in 0..pixels.used_chunks() {
            let live = pixels.live(index);
            let chunk = &mut pixels.chunks[index];
            let mut remaining = live;
            if escape.is_final {
                let (x, y) = chunk.run_blind(steps);
                remaining &= escape.within(x, y);
                if remaining != live {
                    lanes_of(live & !remaining).for_each(|lane| replays.push(chunk.lane(lane)));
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
        budget.spend(pixels.used_chunks() * steps as usize * 3 + 20, pixels.length * steps as usize);

        for index in 0..replays.used_chunks() {
            let live = replays.live(index);
            replays.chunks[index].run_tested(live, *count, steps, escape, samples, budget);
        }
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

        self.replays.shrink();
        let mut pixels = List::with_spare_room();
        self.replays = List::with_spare_room();
        let mut chunk = Chunk::default();
        // Where the last pixels all outlasted the opening, the next are likely to, and need no tests.
        let mut all_survived = false;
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
            [chunk.parts[0], chunk.parts[1], chunk.parts[2], chunk.parts[3]] = match job.julia {
                Some(c) => [re, im, splat(c.re), splat(c.im)],
                None => [splat(0.0), splat(0.0), re, im],
            };
            chunk.samples = spots.map(|spot| samples.index(spot) as u32);

            let mut live = (1 << group.len()) - 1;
            if shapes {
                let inside = live & chunk.in_shapes();
                lanes_of(inside).for_each(|lane| samples.counts[chunk.samples[lane] as usize] = INSIDE);
                live &= !inside;
            }
            let mut survivors = 0;
            if all_survived {
                let (x, y) = chunk.run_blind(steps);
                survivors = live & escape.within(x, y);
                budget.spend(steps as usize * 3, (steps * live.count_ones()) as usize);
                if survivors == live {
                    (chunk.parts[0], chunk.parts[1]) = (x, y);
                }
            }
            if survivors != live {
                survivors = chunk.run_tested(live, 0, steps, &escape, samples, budget);
            }
            all_survived = survivors == live && live != 0 && escape.is_final;
            lanes_of(survivors).for_each(|lane| pixels.push(chunk.lane(lane)));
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
        // A tile may keep its batch for long, in case the limit rises.
        self.replays.shrink();
        self.cohorts.iter_mut().for_each(|cohort| cohort.pixels.shrink());
        self.cohorts.retain(|cohort| cohort.pixels.length > 0);
        true
    }
}
