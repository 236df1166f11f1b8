//! What colourings gather along an orbit, and the sample that they make of it.

use super::state::State;
use super::step::{CONVERGED, Tracer, Value};
use super::{INSIDE, OUTSIDE, cycle};
use crate::colour::{Exterior, Interior};
use crate::formula::Stop;
use crate::number::{Complex, Real};
use crate::tape::Var;
use std::f64::consts::{E, TAU};

/// Averages and traps forget old steps, so that they show the last part of an orbit at any depth.
const STRIPE_WEIGHT: f64 = 0.14;
const TRAP_FADING: f64 = 1.06;
const STRIPE_COUNT: i32 = 5;
const DERIVATIVE_BOUND: f64 = 1e6;
const GOLDEN_TURN: f64 = 0.381_966;

fn clamp(value: Var, least: f64, most: f64) -> Var {
    value.max(least.into()).min(most.into())
}

fn direction(vector: Value) -> Value {
    let unit = vector.map(|part| part / (vector.extent() + 1e-30));
    unit.map(|part| part / (unit.norm() + 1e-6))
}

/// Gathers from the step that has just been taken.
pub(super) fn watch(tracer: &Tracer, state: &State, next: &mut State) {
    let (z, inputs) = (tracer.full(next), tracer.inputs);
    let stripe = direction(z).powi(STRIPE_COUNT).im * 0.5 + 0.5;
    (next.stripe, next.last_stripe) = (state.stripe + (stripe - state.stripe) * STRIPE_WEIGHT, state.stripe);
    let to_trap = match tracer.recipe.exterior {
        // The second term keeps the last, huge points from landing on an arm.
        Exterior::CrossTrap => z.re.abs().min(z.im.abs()) + z.norm_squared() * 0.004,
        Exterior::RingTrap => (z.norm() - 0.6).abs(),
        _ => (z - Value::new(0.0.into(), 0.5.into())).norm(),
    };
    next.trap = (state.trap * TRAP_FADING).min(to_trap + 1e-3);
    next.nearest = state.nearest.min(if tracer.recipe.perturbed { z.extent() } else { z.norm() });

    let is_near = |miss: Value, slope: Value| miss.norm().less(slope.norm() * inputs.tolerance);
    let special = match tracer.recipe.dynamical {
        true => is_near(state.first - z, next.rightward - inputs.axes[0]) * Var::from(5.0).less(next.count),
        false => is_near(z - inputs.restart, next.rightward),
    };
    // An escaping orbit outruns its derivative by a logarithm, which would thicken the boundary.
    next.boundary = state.boundary.max(special * z.extent().less(4.0.into()));

    // The derivative is taken per width of the view, so that the bound means the same at every zoom.
    next.derivative_sum = state.derivative_sum + next.rightward.scaled(inputs.view_scale);
    let passes = Var::from(DERIVATIVE_BOUND).less(next.derivative_sum.norm_squared());
    next.derivative_count = state.derivative_count.select(state.derivative_count, passes * next.count);
    next.derivative_reach = state.derivative_count.select(state.derivative_reach, z.extent());
}

/// How much of its last step an orbit needed, from 0 to 1.
fn fraction(tracer: &Tracer, state: &State) -> Var {
    let z = tracer.full(state);
    let between =
        |before: Var, after: Var, bound: Var| clamp((bound - before) / (after - before).max(1e-6.into()), 0.0, 1.0);
    let formula = &tracer.recipe.formula;
    let escaping = match formula.degree.filter(|_| !matches!(formula.stop, Stop::Strip(_))) {
        Some(degree) => {
            // Where z was too large to hold, the step before tells its size.
            let foretold = state.last_reach.ln() * degree;
            let mut log_reach = z.extent().less(1e8.into()).select(tracer.reach(z).ln(), foretold);
            if formula.multibrot.is_none() {
                // A leading coefficient other than 1 would leave a step at the edge of each band.
                let coefficient = clamp(log_reach - foretold, -8.0, 8.0) * Var::from(9.0).less(state.last_reach);
                log_reach = log_reach + coefficient * (1.0 / (degree - 1.0));
            }
            let excess = log_reach.max(1e-3.into()) / tracer.escape_bound().ln().max(1e-3.into());
            Var::from(1.0) - excess.ln() * (1.0 / degree.ln())
        }
        None => {
            let slowly = |reach: Var| (clamp(reach, 0.0, 1e16) + E).ln().ln();
            between(slowly(state.last_reach), slowly(tracer.reach(z)), slowly(tracer.escape_bound()))
        }
    };
    let digits = |motion: Var| (-clamp(motion, 1e-24, 0.5).ln()).ln();
    let converging =
        between(digits(state.last_motion), digits(state.motion.norm_squared()), digits((CONVERGED * CONVERGED).into()));
    match formula.stop {
        Stop::Converge => converging,
        Stop::Either => tracer.escaped(z).select(escaping, converging),
        Stop::Escape | Stop::Strip(_) => escaping,
    }
}

/// The distance to the set in line widths, and the direction away from it on the screen.
fn exterior_distance(tracer: &Tracer, state: &State) -> (Var, Value) {
    let z = tracer.full(state);
    let escaped = tracer.escaped(z);
    let signal = Value::select(escaped, z, state.motion);
    let slope = |now: Value, before: Value| Value::select(escaped, now, before - now);
    let rightward = slope(state.rightward, state.previous_rightward);
    let downward = tracer.downward(rightward, slope(state.downward, state.previous_downward));
    let outward = direction(signal);
    let gradient = Complex::new(rightward, downward).map(|slope| slope.re * outward.re + slope.im * outward.im);
    let size = signal.norm().max(1e-9.into());
    (size * size.ln().abs() / gradient.norm(), direction(gradient))
}

/// Spreads roots over the bright part of a palette.
fn root_position(tracer: &Tracer, state: &State) -> Var {
    let (z, roots) = (tracer.full(state), &tracer.inputs.roots);
    if roots.is_empty() {
        let settled = z.re * GOLDEN_TURN + z.im * 0.23;
        return tracer.escaped(z).select(0.2.into(), (settled * TAU).sin() * 0.26 + 0.5);
    }
    let mut best = (Var::from(1e15), Var::from(0.0));
    for (index, root) in roots.iter().enumerate() {
        // The margin gives a repeated root one colour.
        let distance = (z - *root).extent();
        let position = 0.18 + 0.58 * (index as f64 / (roots.len() - 1).max(1) as f64).powf(0.66);
        let nearer = (distance + 1e-3).less(best.0);
        best = (nearer.select(distance, best.0), nearer.select(position.into(), best.1));
    }
    best.1
}

/// A palette position and a brightness for a point outside the set.
fn exterior(tracer: &Tracer, state: &State, fraction: Var) -> (Var, Var) {
    let (zero, one) = (Var::from(0.0), Var::from(1.0));
    let (distance, outward) = exterior_distance(tracer, state);
    let distance = clamp(distance, 1e-6, 1e6);
    match tracer.recipe.exterior {
        Exterior::LineArt => (zero, distance.min(one).sqrt()),
        Exterior::Filaments => (Var::from(0.46) - (distance + 0.4).ln() * 0.085, one / (distance * 0.012 + 1.0)),
        Exterior::Slope => {
            let light = (outward.re + outward.im) * -0.707;
            (0.14.into(), (light * 0.38 + 0.7) * (distance * 1.5 + 0.3).min(one))
        }
        Exterior::Stripes => {
            let stripe = state.last_stripe + (state.stripe - state.last_stripe) * clamp(fraction, 0.0, 1.0);
            ((stripe - 0.5) * 0.55 + 0.12, stripe * 0.7 + 0.65)
        }
        Exterior::PointTrap | Exterior::CrossTrap | Exterior::RingTrap => {
            (-(state.trap.ln() + fraction * TRAP_FADING.ln()) * 0.105 + 0.14, one)
        }
        Exterior::Angle => (zero, clamp(direction(tracer.full(state)).im * 12.0, -1.0, 1.0) * 0.22 + 0.88),
        Exterior::Derivative => {
            let count = state.derivative_count.select(state.derivative_count, state.count);
            let early = state.derivative_count.min(one) * state.derivative_reach.less(2.0.into());
            (early.select((count * 0.05).sin() * 0.12 + 0.52, (count * 0.4).sin() * 0.03 + 0.08), one)
        }
        Exterior::Henriksen => (state.boundary.select(0.5.into(), 0.1.into()), one),
        Exterior::Root => (root_position(tracer, state), one),
        Exterior::Basins => {
            let speed = ((state.count + fraction) * 0.22).cos();
            (root_position(tracer, state) + speed * 0.025, speed * 0.24 + 0.8)
        }
        _ => (zero, one),
    }
}

/// The distance to the edge of a hyperbolic component, in line widths. The true one is between a quarter of this and this.
fn interior_distance(tracer: &Tracer, state: &State) -> Var {
    if tracer.recipe.dynamical {
        // A basin has no such estimate, so its depth is told by how soon the orbit closes.
        return Var::from(4e3) / state.count;
    }
    let bend = state.by_saved_and_c + state.by_saved_twice * (state.by_c / (Value::one() - state.by_saved));
    (Var::from(1.0) - state.by_saved.norm_squared()).abs() / bend.norm()
}

/// A palette position and a brightness for a point of the set. Brightness 0 leaves it dark.
fn interior(tracer: &Tracer, state: &State, closed: Var) -> (Var, Var) {
    let multiplier = cycle::spectral_radius(tracer, state).min(1.0.into());
    let (position, brightness) = match tracer.recipe.interior {
        Interior::Flat => (0.0.into(), 0.0.into()),
        Interior::Period => {
            let turns = state.age * GOLDEN_TURN;
            ((turns - turns.floor()) * 0.75 + 0.1, closed * (Var::from(1.0) - multiplier * multiplier * 0.55))
        }
        Interior::Multiplier => (state.by_saved.arg() * (1.0 / TAU), closed * (Var::from(1.9) - multiplier * 1.25)),
        Interior::Nearest => (state.nearest.ln() * -0.22 + 0.55, 0.9.into()),
        Interior::Distance => {
            let distance = clamp(interior_distance(tracer, state), 1e-3, 1e6);
            (distance.ln() * -0.06 + 0.92, closed * (distance * 0.15).min(1.0.into()).sqrt())
        }
    };
    match tracer.recipe.exterior {
        Exterior::Henriksen => (state.boundary.select(0.5.into(), position), state.boundary.max(brightness)),
        _ => (position, brightness),
    }
}

/// The fraction of the count, a palette position and a brightness.
pub(super) fn finish(tracer: &Tracer, state: &State, outcome: Var) -> [Var; 3] {
    let closed = Var::from((OUTSIDE + INSIDE) / 2.0).less(outcome);
    let is_outside = outcome.min(1.0.into()) - closed;
    let fraction = fraction(tracer, state);
    let (outside, inside) = (exterior(tracer, state, fraction), interior(tracer, state, closed));
    [
        is_outside.select(fraction, 0.0.into()),
        is_outside.select(outside.0, inside.0),
        is_outside.select(outside.1, inside.1),
    ]
}
