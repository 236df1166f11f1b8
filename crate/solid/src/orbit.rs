//! The distance estimator of a shape: the stages that take a point through its levels.
//!
//! Levels stop once their details are smaller than the hit threshold. A level is *in view* once it has
//! magnified the view to about the size of the solid. Only those colour the solid and count toward
//! automatic levels, so every depth looks as the whole does.
//!
//! At depth the first levels are the [moves](crate::itinerary) of a reference orbit.

use crate::frame::Form;
use crate::lane::{Lane, Stage, Uniforms};
use crate::recipe::{ADDEND, BOUND, GAIN, INPUTS, PARTS, Passes, Style, TRAP, Trap, UNBOUNDED};
use crate::record::{Record, record};
use fathom_formula::{Perturbed, perturb_magnified};
use fathom_number::{Mask, Real, Scalar, Vec3};
use fathom_scene::When;
use fathom_tape::{Rate, Tape, Var, record as trace};

/// Points are brought within this cube before they are iterated, so that no power overflows.
const REACH: f64 = 8.0;
/// A level comes into view as it magnifies the view from this to 1.
const OUT_OF_VIEW: f64 = 0.125;
/// The most levels in plain floats. With the most steps, this keeps a ray's loops under the 65,535
/// turns that some drivers allow.
pub const MOST_PLAIN_LEVELS: u32 = 60;

record! {
    /// A point on its way through the levels of a solid.
    Orbit {
        z: [T; 4],
        seed: Vec3<T>,
        /// At depth: z less the reference, and the same for the seed over the length of a unit.
        offset: [T; 4],
        seed_offset: Vec3<T>,
        dr: T,
        /// How far the point is from the solid at least. Negative inside.
        distance: T,
        /// In the end, a position in the palette.
        trap: T,
        /// How much the next level counts in the trap.
        weight: T,
        /// The size of a pixel as this level sees it. At 1 the next would be too fine to show.
        blur: T,
        level: T,
        running: Mask<T>,
        /// Whether the steps at the end have been taken.
        has_ended: Mask<T>,
    }
}

/// A pass on offsets from a reference.
pub struct PerturbedPass {
    /// From the offsets of a pass's inputs, and a row: the offset of z, and then all its outputs, of
    /// which the bound is magnified.
    pub tape: Tape,
    /// From the reference's inputs, the magnification and the constants: its next z, then the row.
    pub reference: Tape,
}

impl PerturbedPass {
    fn new(pass: &Tape) -> PerturbedPass {
        let shared = |index| Var::input(Rate::Orbit, index);
        let both = trace(|| {
            let argument = |index| Perturbed::new(shared(index), Var::input(Rate::Pixel, index));
            let arguments: Vec<_> = (0..INPUTS).map(argument).collect();
            let constants: Vec<_> =
                (0..pass.inputs(Rate::Uniform)).map(|index| shared(INPUTS + 1 + index)).collect();
            let magnification = shared(INPUTS);
            let outputs =
                pass.pick_outputs(&perturb_magnified(pass, &arguments, &constants, magnification));
            let mut values: Vec<Var> = outputs.iter().map(|output| output.full()).collect();
            if outputs[BOUND].reference != UNBOUNDED.into() {
                values[BOUND] = outputs[BOUND].reference * magnification + outputs[BOUND].offset;
            }
            let z = || outputs[..PARTS].iter();
            z().map(|z| z.reference).chain(z().map(|z| z.offset)).chain(values).collect()
        });
        let (next, own) = both.outputs.split_at(PARTS);
        let (tape, _, row) = both.extract(own).hoist();
        let reference = trace(|| {
            let evaluate = |tape: &Tape| tape.evaluate(Var::input);
            [evaluate(&both.extract(next)), evaluate(&row)].concat()
        });
        PerturbedPass { tape, reference }
    }
}

/// The stages of a shape.
pub struct Estimator {
    pub passes: Passes,
    /// At depth, by [`When`].
    pub perturbed: Vec<PerturbedPass>,
    /// At depth, by [`When`] and then the skip. Their orbit inputs are a move's row.
    pub moves: Vec<Stage>,
    pub start: Stage,
    pub level: Stage,
    pub end: Stage,
}

/// The place among the moves of the one that skips.
pub const SKIP: usize = 3;

fn plain(pass: &Tape, orbit: &Orbit) -> Vec<Var> {
    let inputs = [&orbit.z[..], &orbit.seed.parts()].concat();
    let first_constant = Record::<usize>::parts(&Uniforms::<usize>::numbered(|index| index)).len();
    pass.evaluate(|rate, index| match rate {
        Rate::Pixel => inputs[index],
        _ => Var::input(Rate::Uniform, first_constant + index),
    })
}

fn first_three(parts: &[Var]) -> Vec3<Var> {
    Vec3::new(parts[0], parts[1], parts[2])
}

impl Style {
    fn begin(&self, lane: &mut Lane, unit: Var) {
        let (ray, orbit) = (&lane.ray, &mut lane.orbit);
        (orbit.dr, orbit.distance, orbit.level) = (unit, UNBOUNDED.into(), 0.0.into());
        (orbit.blur, orbit.weight) = (ray.hit_epsilon * self.coarseness, 1.0.into());
        orbit.trap = if self.trap == Trap::Least { 200.0 } else { 0.0 }.into();
        orbit.running = ray.running;
    }

    /// Takes in the outputs of a pass. `unit` is the length of a unit, as dr counts it.
    fn absorb(&self, when: When, form: &Form, lane: &mut Lane, outputs: &[Var], unit: Var) {
        let (grain, orbit) = (lane.ray.hit_epsilon * self.coarseness, &mut lane.orbit);
        if outputs[BOUND] != UNBOUNDED.into() {
            orbit.distance = orbit.distance.max(outputs[BOUND] / orbit.dr);
        }
        if when == When::End {
            return;
        }
        let in_view = (orbit.dr * form.scale - OUT_OF_VIEW) * (1.0 / (1.0 - OUT_OF_VIEW));
        let in_view = Scalar::clamp(in_view, 0.0, 1.0);
        let least = if self.has_critical_points { unit } else { 0.0.into() }.at_least(1e-30);
        orbit.z = std::array::from_fn(|part| outputs[part]);
        orbit.dr = (orbit.dr * outputs[GAIN] + outputs[ADDEND] * unit).max(least).at_most(1e18);
        if when == When::Start {
            orbit.trap = orbit.trap + outputs[TRAP] * in_view;
            return orbit.seed = first_three(outputs);
        }
        match self.trap {
            Trap::Least => orbit.trap = orbit.trap.min(outputs[TRAP] + in_view.one_minus() * 4.0),
            Trap::Sum { decay, .. } => {
                let weight = orbit.weight * in_view;
                orbit.trap = orbit.trap + outputs[TRAP] * weight;
                orbit.weight = orbit.weight - weight * (1.0 - decay);
            }
        }
        orbit.blur = orbit.blur * form.shrink * in_view + grain * orbit.dr * in_view.one_minus();
        orbit.level = orbit.level + in_view.max(form.counts_all);
        let z = first_three(outputs);
        orbit.running = orbit.blur.below(1.0) & z.dot(z).below(self.escape * self.escape);
    }

    /// The row is the length of a unit, and then the pass's own.
    fn perturbed(&self, when: When, pass: &PerturbedPass, form: &Form, lane: &mut Lane) {
        let unit = Var::input(Rate::Orbit, 0);
        if when == When::Start {
            self.begin(lane, unit);
            let at = lane.ray.at * unit;
            (lane.orbit.offset, lane.orbit.has_ended) =
                ([at.x, at.y, at.z, 0.0.into()], false.into());
        }
        let inputs = [&lane.orbit.offset[..], &(lane.orbit.seed_offset * unit).parts()].concat();
        let mut outputs = pass.tape.evaluate(|rate, index| match rate {
            Rate::Pixel => inputs[index],
            _ => Var::input(Rate::Orbit, 1 + index),
        });
        if outputs[PARTS + BOUND] != UNBOUNDED.into() {
            // A quotient that overflows loses its sign.
            outputs[PARTS + BOUND] = outputs[PARTS + BOUND].max(lane.orbit.dr * UNBOUNDED);
        }
        self.absorb(when, form, lane, &outputs[PARTS..], unit);
        let orbit = &mut lane.orbit;
        orbit.offset = std::array::from_fn(|part| outputs[part]);
        match when {
            When::Start => orbit.seed_offset = first_three(&outputs) * unit.recip(),
            When::Level => {}
            When::End => (orbit.running, orbit.has_ended) = (false.into(), true.into()),
        }
    }

    /// The row is that of a [`crate::itinerary::Skip`].
    fn skip(&self, form: &Form, lane: &mut Lane) {
        let (mut places, orbit) = (0.., &mut lane.orbit);
        let mut next = || Var::input(Rate::Orbit, places.next().unwrap_or_default());
        let inputs = [&orbit.offset[..], &orbit.seed_offset.parts()].concat();
        orbit.offset = orbit
            .offset
            .map(|_| inputs.iter().fold(0.0.into(), |sum, input| sum + *input * next()));
        orbit.z = orbit.offset.map(|offset| offset + next());
        orbit.dr = orbit.dr * next() + next();
        orbit.level = orbit.level + next() * form.counts_all;
        orbit.blur = lane.ray.hit_epsilon * self.coarseness * orbit.dr;
    }

    fn finish(&self, form: &Form, lane: &mut Lane) {
        let (at, orbit) = (lane.ray.at, &mut lane.orbit);
        // Estimates from escape times hold only near the solid.
        let trusted = (at.length() - form.radius).max(form.radius * 0.5);
        orbit.distance =
            orbit.distance.min(trusted).at_least(-1.0).max(at.dot(form.cut) - form.cut_at);
        orbit.trap = match self.trap {
            Trap::Least => orbit.trap * 0.7,
            Trap::Sum { rest, offset, .. } => (orbit.trap + orbit.weight * rest) * 0.3 + offset,
        };
    }
}

impl Estimator {
    pub fn new(passes: &Passes, is_deep: bool) -> Estimator {
        let Passes { tapes: [start, level, end], style } = passes;
        let perturbed: Vec<_> =
            passes.tapes.iter().filter(|_| is_deep).map(PerturbedPass::new).collect();
        let names =
            [("move_start", When::Start), ("move_level", When::Level), ("move_end", When::End)];
        let as_move = |(pass, (name, when))| {
            Stage::new(name, &|shared, lane| style.perturbed(when, pass, &shared.form, lane))
        };
        let mut moves: Vec<_> = perturbed.iter().zip(names).map(as_move).collect();
        if is_deep {
            moves.push(Stage::new("move_skip", &|shared, lane| style.skip(&shared.form, lane)));
        }
        Estimator {
            passes: passes.clone(),
            perturbed,
            moves,
            start: Stage::new("orbit_start", &|Uniforms { form, .. }, lane| {
                style.begin(lane, 1.0.into());
                let at = lane.ray.at.map(|part| Scalar::clamp(part, -REACH, REACH));
                lane.orbit.z = [at.x, at.y, at.z, 0.0.into()];
                style.absorb(When::Start, form, lane, &plain(start, &lane.orbit), 1.0.into());
            }),
            level: Stage::new("orbit_level", &|Uniforms { form, .. }, lane| {
                let (outputs, w) = (plain(level, &lane.orbit), lane.orbit.z[3]);
                style.absorb(When::Level, form, lane, &outputs, form.unit);
                let orbit = &mut lane.orbit;
                orbit.running = orbit.running & orbit.level.less(form.levels);
                if outputs[3] == 0.0.into() {
                    orbit.z[3] = w;
                }
            }),
            end: Stage::new("orbit_end", &|Uniforms { form, .. }, lane| {
                let before = lane.orbit.distance;
                style.absorb(When::End, form, lane, &plain(end, &lane.orbit), form.unit);
                if is_deep {
                    lane.orbit.distance = lane.orbit.has_ended.select(before, lane.orbit.distance);
                }
                style.finish(form, lane);
            }),
        }
    }
}
