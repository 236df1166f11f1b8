//! Deep zoom: the first levels of every point near an anchor, as moves along the anchor's own orbit.
//!
//! That orbit is computed in big numbers, and a point is an offset δ from it, as in 2D. Where a level
//! is linear across the whole view it joins a **skip**:
//!
//! ```text
//! δ ← A δ + B δc,   dr ← a dr + b
//! ```
//!
//! Where a fold passes through the view, or the view has grown large enough to bend, it is a perturbed
//! step. Probes at the view's edge tell which. Once a unit has grown to [`HANDOVER`], plain floats
//! finish. So the cost does not grow with the depth, unless the anchor lies on a fold of every level.
//!
//! Offsets are magnified to a size that `f32` holds, and skips take the magnification down as they grow.

use crate::orbit::{Estimator, SKIP};
use crate::recipe::{ADDEND, BOUND, GAIN, INPUTS, PARTS, Recipe};
use fathom_number::Big;
use fathom_scene::keys::solid::MOST_LEVELS;
use fathom_scene::{Position, When};
use fathom_tape::{Interpreter, LANES, Precision, Rate, Row};

/// Pixels are then some tens of roundings of `f32` apart.
pub const HANDOVER: f64 = 1.0 / 32.0;
/// In units. Moves hold within this ball, and nothing beyond it is seen.
pub const REACH: f64 = 1024.0;
/// The size of a magnified unit, and the factor by which it may stray.
const MAGNIFIED: f64 = 1e-12;
const STRAY: f64 = 1e3;
/// A level is linear if its probes are within this part of their offsets from where they should be.
const MOST_BEND: f64 = 1.0 / 128.0;
/// The probes that give derivatives are this much nearer than a unit.
const SLIGHT: f64 = 1e-6;
/// An orbit that takes more levels than these, and than this many for each doubling, is inside.
const PATIENCE: [f64; 2] = [120.0, 8.0];
/// Stands for any margin that no offset can cross.
const LARGEST: f64 = 1e15;
const GUARD_BITS: f64 = 96.0;

/// The lanes of the probes: six points a unit from the anchor, then a slight offset of each input, then
/// offsets of each to the edge of the view on both sides.
const POINTS: usize = 6;
const EDGES: usize = POINTS + INPUTS;
const PROBES: usize = EDGES + 2 * INPUTS;

/// What every point does before its plain levels.
#[derive(Default)]
pub struct Itinerary {
    /// The index of each move's stage, and where its row begins.
    pub moves: Vec<(usize, usize)>,
    /// As [shared inputs](Precision::shared).
    pub rows: Vec<f64>,
}

/// Levels that are one linear map. The fields are in the order of its row, with z after the first.
pub struct Skip {
    matrix: [[f64; INPUTS]; PARTS],
    gain: f64,
    addend: f64,
    levels: f64,
}

impl Skip {
    fn none() -> Skip {
        let matrix =
            std::array::from_fn(|row| std::array::from_fn(|column| f64::from(row == column)));
        Skip { matrix, gain: 1.0, addend: 0.0, levels: 0.0 }
    }
}

struct Planner<'a> {
    estimator: &'a Estimator,
    interpreters: Vec<Interpreter<f64>>,
    is_conformal: bool,
    /// The reference's z and seed, the magnification, and the shape's constants.
    reference: Vec<Big>,
    magnification: f64,
    /// Magnified, as are the next two.
    unit: f64,
    dr: f64,
    /// The offsets of the probes' inputs.
    probes: [Row<f64>; INPUTS],
    skip: Option<Skip>,
    itinerary: Itinerary,
}

fn norm(parts: impl Iterator<Item = f64>) -> f64 {
    parts.map(|part| part * part).sum::<f64>().sqrt()
}

impl Planner<'_> {
    /// How far the levels have stretched a unit, in z or in the seed.
    fn size(&self, inputs: std::ops::Range<usize>) -> f64 {
        let length = |lane| norm(self.probes[inputs.clone()].iter().map(|row| row[lane]));
        (0..POINTS).map(length).fold(1e-100, f64::max)
    }

    fn z(&self) -> impl Iterator<Item = f64> {
        self.reference[..PARTS].iter().map(|part| part.to_ext().to_f64())
    }

    fn push(&mut self, stage: usize, row: impl Iterator<Item = f64>) {
        let Itinerary { moves, rows, .. } = &mut self.itinerary;
        moves.push((stage, rows.len()));
        rows.extend(row.map(|value| Precision::Single.shared(value.clamp(-LARGEST, LARGEST))));
    }

    fn end_skip(&mut self) {
        let Some(Skip { matrix, gain, addend, levels }) = self.skip.take() else { return };
        // Where space is stretched unevenly, dr drifts without bound from the true stretch.
        // The probes lie along the axes, and so find at least 1/√3 of that.
        let correction =
            if self.is_conformal { 1.0 } else { 3f64.sqrt() * self.size(0..PARTS) / self.dr };
        self.dr *= correction;
        let z: Vec<f64> = self.z().collect();
        let rest = [gain * correction, addend * correction, levels];
        self.push(SKIP, matrix.into_iter().flatten().chain(z).chain(rest));
    }

    /// Keeps magnified offsets within the range of `f32`, and at last leaves them their true size.
    fn rescale(&mut self) {
        let size = self.size(0..PARTS);
        let magnification = (self.magnification * MAGNIFIED / size).clamp(1.0, 1e300);
        let factor = magnification / self.magnification;
        if factor == 1.0 || (1.0 / STRAY..STRAY).contains(&factor) && magnification > 1.0 {
            return;
        }
        let skip = self.skip.get_or_insert_with(Skip::none);
        let lengths = skip.matrix.iter_mut().flatten().chain([&mut skip.gain, &mut skip.addend]);
        let lengths =
            lengths.chain(self.probes.iter_mut().flatten()).chain([&mut self.unit, &mut self.dr]);
        lengths.for_each(|length| *length *= factor);
        self.magnification = magnification;
    }

    /// The derivatives of the level that has just been probed, if it is linear across the view.
    fn derivatives(&self) -> Option<[[f64; INPUTS]; PARTS]> {
        let (probes, level) = (&self.probes, &self.interpreters[When::Level as usize]);
        let slope =
            |part, input: usize| level.output(part)[POINTS + input] / probes[input][POINTS + input];
        let matrix: [[f64; INPUTS]; PARTS] =
            std::array::from_fn(|part| std::array::from_fn(|input| slope(part, input)));
        let most_bend = MOST_BEND
            * (EDGES..PROBES)
                .map(|lane| norm((0..PARTS).map(|part| level.output(part)[lane])))
                .fold(0.0, f64::max);
        let holds = |lane: usize| {
            let input = (lane - EDGES) / 2;
            let bend =
                |part: usize| level.output(part)[lane] - matrix[part][input] * probes[input][lane];
            norm((0..PARTS).map(bend)) <= most_bend && level.output(PARTS + BOUND)[lane] < 0.0
        };
        (EDGES..PROBES).all(holds).then_some(matrix)
    }

    fn take(&mut self, when: When) {
        // Any plane that cuts the view has a probe beyond it, by more than a bend that is allowed.
        for input in 0..INPUTS {
            let size = self.size(if input < PARTS { 0..PARTS } else { PARTS..INPUTS });
            let edge = 2.0 * REACH * size;
            self.probes[input][POINTS + input] = SLIGHT * size;
            self.probes[input][EDGES + 2 * input..][..2].copy_from_slice(&[edge, -edge]);
        }
        let (pass, bits) = (when as usize, self.reference[0].bits());
        self.reference[INPUTS] = Big::from_ext(self.magnification, bits);
        let tape = &self.estimator.perturbed[pass].reference;
        let mut next = tape.evaluate_big(bits, |_, index| self.reference[index].clone());
        let row: Vec<f64> = next.drain(PARTS..).map(|value| value.to_ext().to_f64()).collect();
        self.interpreters[pass].broadcast(Rate::Orbit, &row, PROBES.next_multiple_of(8));
        self.interpreters[pass].run(&self.probes, PROBES);

        let [gain, addend] =
            [GAIN, ADDEND].map(|output| self.interpreters[pass].output(PARTS + output)[POINTS]);
        let is_held = self.estimator.passes.style.has_critical_points
            && self.dr * gain + addend * self.unit < self.unit;
        let (gain, addend) = if is_held { (0.0, self.unit) } else { (gain, addend * self.unit) };
        if let Some(level) = (when == When::Level).then(|| self.derivatives()).flatten() {
            let skip = self.skip.get_or_insert_with(Skip::none);
            skip.matrix = level.map(|row| {
                std::array::from_fn(|input| {
                    let through_z = (0..PARTS).map(|part| row[part] * skip.matrix[part][input]);
                    through_z.sum::<f64>()
                        + if input < PARTS { 0.0 } else { row[input] * self.unit }
                })
            });
            (skip.gain, skip.addend) = (skip.gain * gain, skip.addend * gain + addend);
            skip.levels += 1.0;
        } else {
            self.end_skip();
            self.push(pass, [self.unit].into_iter().chain(row));
        }

        self.dr = self.dr * gain + addend;
        for (part, value) in next.into_iter().enumerate() {
            let offsets = &self.interpreters[pass].output(part)[..POINTS];
            for input in
                [part].into_iter().chain((when == When::Start && part < 3).then_some(PARTS + part))
            {
                self.probes[input][..POINTS].copy_from_slice(offsets);
                self.reference[input] = value.clone();
            }
        }
    }
}

impl Itinerary {
    /// For points that are given in units of this length from an anchor, and have at most `levels`.
    pub fn new(
        recipe: &Recipe,
        estimator: &Estimator,
        anchor: &Position,
        unit: f64,
        levels: Option<u32>,
    ) -> Itinerary {
        let bits = (GUARD_BITS - unit.log2()) as usize;
        let mut reference: Vec<Big> =
            anchor.0.iter().map(|part| Big::from_decimal(part, bits)).collect();
        reference.resize(INPUTS + 1, Big::from_ext(0.0, bits));
        reference.extend(recipe.exact_constants(bits));
        let magnification = (MAGNIFIED / unit).max(1.0);
        let mut probes = [[0.0; LANES]; INPUTS];
        for (axis, row) in probes[..3].iter_mut().enumerate() {
            row[2 * axis..][..2]
                .copy_from_slice(&[1.0, -1.0].map(|sign| sign * unit * magnification));
        }
        let mut planner = Planner {
            estimator,
            interpreters: estimator
                .perturbed
                .iter()
                .map(|pass| Interpreter::new(&pass.tape, &[]))
                .collect(),
            is_conformal: recipe.is_conformal,
            reference,
            magnification,
            unit: unit * magnification,
            dr: unit * magnification,
            probes,
            skip: None,
            itinerary: Itinerary::default(),
        };

        planner.take(When::Start);
        for level in 0.. {
            let size = planner.size(0..PARTS) / planner.magnification;
            let patience = PATIENCE[0] + PATIENCE[1] * (size / unit).log2().max(0.0);
            if level == levels.unwrap_or(MOST_LEVELS) || f64::from(level) > patience {
                planner.take(When::End);
                break;
            }
            if size >= HANDOVER || norm(planner.z().take(3)) > estimator.passes.style.escape {
                break;
            }
            planner.take(When::Level);
            planner.rescale();
        }
        planner.end_skip();
        planner.itinerary
    }
}
