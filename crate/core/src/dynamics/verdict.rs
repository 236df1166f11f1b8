//! What becomes of an orbit. Every outcome is one that the numbers showed; anything else is undecided.
//!
//! At doubling intervals, the orbit's closest return proposes a period, and Newton's method looks for a cycle of that
//! period. That finds weakly attracting cycles long before the orbit has settled on them.

use super::walk::Walk;
use super::{Budget, Seed, Value};
use crate::number::{Complex, Ext};
use std::collections::VecDeque;

/// The longest repelling cycle that is recognised.
const LONGEST_LANDING: usize = 64;
const MOST_NEWTON_ROUNDS: u32 = 24;
const MOST_CYCLE_POINTS: usize = 256;
/// A multiplier this near the unit circle cannot be told from one on it.
const NEUTRAL_MARGIN: f64 = 1e-8;
/// With fewer places than this, c is taken as meant, and not as the rounding of a special point.
const ROUNDED_PLACES: u32 = 24;

#[derive(Clone, Debug, PartialEq)]
pub struct Cycle {
    pub period: u32,
    /// `None` where the derivative is not a complex number.
    pub multiplier: Option<Value>,
    /// Of a long cycle, only the first.
    pub points: Vec<Value>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Landing {
    /// The steps before the orbit is on the cycle.
    pub preperiod: u32,
    pub cycle: Cycle,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fate {
    /// It passed the bailout, or the point of no return where there is one.
    Escapes,
    Attracted(Cycle),
    /// On a repelling cycle, to every digit that was computed.
    Lands(Landing),
    /// On a cycle that was not seen to attract or repel.
    Repeats(Cycle),
    Undecided,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub seed: Seed,
    pub fate: Fate,
    /// How many steps were followed.
    pub steps: u32,
    /// The first step beyond the bailout.
    pub escape_count: Option<u32>,
    /// The first step beyond [`Seed::point_of_no_return`].
    pub no_return: Option<u32>,
    /// A landing that holds to the digits that c was given with, and no further.
    pub near_landing: Option<Landing>,
    /// Whether it ended because rounding could have changed what follows.
    pub lost_precision: bool,
}

impl Verdict {
    pub fn cycle(&self) -> Option<&Cycle> {
        match &self.fate {
            Fate::Attracted(cycle) | Fate::Repeats(cycle) | Fate::Lands(Landing { cycle, .. }) => Some(cycle),
            Fate::Escapes | Fate::Undecided => None,
        }
    }

    /// Whether the Julia set is connected, where the theory tells.
    pub fn is_connected(&self) -> Option<bool> {
        let Seed { c, formula, .. } = &self.seed;
        // For these c, z^2 + c maps an interval about 0 into itself.
        let is_trapped = || {
            let beyond = |bound: f64| (&c.re - &crate::number::Decimal::from_f64(bound)).to_ext().mantissa();
            formula.multibrot == Some(2) && c.im.is_zero() && beyond(-2.0) >= 0.0 && beyond(0.25) <= 0.0
        };
        match self.fate {
            _ if !self.seed.decides_connectedness() => None,
            Fate::Escapes => self.no_return.map(|_| false),
            Fate::Undecided => is_trapped().then_some(true),
            _ => Some(true),
        }
    }
}

/// Follows an orbit for at most `limit` steps, with more bits if the first are not enough.
pub async fn verdict(seed: Seed, limit: u32, budget: Budget) -> Verdict {
    let bits = seed.bits();
    let first = follow(&seed, bits, limit, &budget).await;
    if !first.lost_precision {
        return first;
    }
    let more = if seed.formula.degree.is_some() { 2048 } else { 384 };
    follow(&seed, bits + more.max(bits), limit, &budget).await
}

async fn follow(seed: &Seed, bits: usize, limit: u32, budget: &Budget) -> Verdict {
    let mut verdict = Verdict {
        seed: seed.clone(),
        fate: Fate::Undecided,
        steps: 0,
        escape_count: None,
        no_return: None,
        near_landing: None,
        lost_precision: false,
    };
    let mut walk = Walk::new(seed, bits);
    let radius = seed.point_of_no_return().map(|radius| Ext::from(radius * (1.0 + 1e-14)));
    // An attracting cycle of such a map always attracts its critical point.
    let must_be_attracted = seed.decides_connectedness() && radius.is_some_and(|radius| radius < seed.bailout.into());
    let mut slack = (seed.start.is_none() && seed.places() >= ROUNDED_PLACES)
        .then(|| Ext::power_of_ten(-(seed.places() as i32)) / walk.unit());
    let mut recent: VecDeque<(Value, Walk)> = VecDeque::new();
    let (mut saved, mut closest) = (walk.clone(), (Ext::HUGE, 0));

    while walk.steps < limit {
        recent.truncate(LONGEST_LANDING - 1);
        recent.push_front((walk.z.to_f64(), walk.clone()));
        walk.step(budget).await;
        if !walk.is_trusted() {
            verdict.lost_precision = true;
            break;
        }
        verdict.steps = walk.steps;
        if seed.is_out(walk.z) {
            verdict.escape_count.get_or_insert(walk.steps);
        }
        if radius.is_some_and(|radius| walk.z.norm() > radius) {
            verdict.no_return.get_or_insert(walk.steps);
        }
        if verdict.no_return.is_some() || (radius.is_none() && verdict.escape_count.is_some()) {
            verdict.fate = Fate::Escapes;
            if verdict.escape_count.is_some() {
                break;
            }
            continue;
        }

        let (noise, gap) = (walk.error * 16.0, walk.gap(&saved));
        let repeat = first_repeat(&walk, &recent, noise).or((gap <= noise).then_some(walk.steps - saved.steps));
        if let Some(period) = repeat
            && let Some(fate) = fate_on_cycle(&walk, period, budget).await
        {
            verdict.fate = fate;
            break;
        }
        let blur = slack.map(|slack| walk.error * slack).filter(|blur| blur.exponent() < -40);
        if let Some(period) = blur.and_then(|blur| first_repeat(&walk, &recent, blur)) {
            slack = None;
            let cycle = cycle_from(&walk, period, Ext::ZERO, budget).await;
            if cycle.multiplier.is_some_and(|multiplier| multiplier.norm() > 1.0 + NEUTRAL_MARGIN) {
                verdict.near_landing = Some(Landing { preperiod: walk.steps - period, cycle });
            }
        }

        if gap < closest.0 {
            closest = (gap, walk.steps - saved.steps);
        }
        if walk.steps.is_power_of_two() || walk.steps == limit {
            if walk.steps >= 8
                && walk.is_conformal()
                && let Some(cycle) = attracting_cycle(&walk, closest.1, must_be_attracted, budget).await
            {
                verdict.fate = Fate::Attracted(cycle);
                break;
            }
            (saved, closest) = (walk.clone(), (Ext::HUGE, 0));
        }
    }
    verdict
}

/// The fewest steps back to a point within `tolerance`.
fn first_repeat(walk: &Walk, recent: &VecDeque<(Value, Walk)>, tolerance: Ext) -> Option<u32> {
    let z = walk.z.to_f64();
    let is_same = |(rough, earlier): &(Value, Walk)| (z - *rough).extent() < 1e-10 && walk.gap(earlier) <= tolerance;
    recent.iter().position(is_same).map(|index| index as u32 + 1)
}

/// The cycle through a point that is known to within `uncertainty`. Its period divides `multiple`.
async fn cycle_from(point: &Walk, multiple: u32, uncertainty: Ext, budget: &Budget) -> Cycle {
    let (mut walk, mut points) = (point.fork(), Vec::new());
    walk.error = uncertainty;
    loop {
        if points.len() < MOST_CYCLE_POINTS {
            points.push(walk.z.to_f64());
        }
        walk.step(budget).await;
        let has_returned = multiple.is_multiple_of(walk.steps) && walk.gap(point) <= (walk.error + uncertainty) * 16.0;
        if has_returned || walk.steps == multiple {
            return Cycle {
                period: walk.steps,
                multiplier: walk.is_conformal().then(|| walk.product.to_f64()),
                points,
            };
        }
    }
}

/// For an orbit that has come back to an earlier point as exactly as can be told.
async fn fate_on_cycle(walk: &Walk, period: u32, budget: &Budget) -> Option<Fate> {
    // One direction's stretch tends to the largest only over many turns, so it gets a wide margin.
    let (turns, margin) = if walk.is_conformal() { (1, NEUTRAL_MARGIN) } else { (16, 0.15) };
    let mut onward = walk.fork();
    for _ in 0..turns {
        onward = walk.again_after(&onward, period, budget).await?;
    }
    let rate = (onward.product.norm().log2() / f64::from(turns)).exp2();
    if rate > 1.0 + margin {
        let cycle = cycle_from(walk, period, Ext::ZERO, budget).await;
        return Some(Fate::Lands(Landing { preperiod: walk.steps - period, cycle }));
    }
    // An orbit that spirals in repeats at a multiple of its period first.
    let cycle = cycle_from(walk, period, walk.error.shifted(24), budget).await;
    Some(if rate < 1.0 - margin { Fate::Attracted(cycle) } else { Fate::Repeats(cycle) })
}

/// The attracting cycle near a point, of a period that divides `period`, if Newton's method finds one.
async fn attracting_cycle(from: &Walk, period: u32, must_be_attracted: bool, budget: &Budget) -> Option<Cycle> {
    let correction = |image: &Walk, point: &Walk| image.minus(point) / (Complex::one() - image.product);
    let first = from.after(period, budget).await?;
    let (mut point, mut image) = (from.fork(), first.clone());
    for _ in 0..MOST_NEWTON_ROUNDS {
        let (shift, earlier_multiplier) = (correction(&image, &point), image.product);
        if earlier_multiplier.norm() > 4.0.into() || shift.extent() > Ext::ONE {
            return None;
        }
        point = point.shifted(shift);
        image = point.after(period, budget).await?;
        let (rest, margin) = (correction(&image, &point).norm(), Ext::ONE - image.product.norm());
        let noise = image.error * 16.0 / (Complex::one() - image.product).norm();
        if (image.product - earlier_multiplier).norm() > 1e-11.into() || rest > shift.norm() * 1e-3 + noise {
            continue;
        }
        // Where the map is as good as linear, the orbit cannot miss the cycle.
        let offset = from.minus(&point);
        let bend = (first.minus(&point) - image.product * offset).norm();
        let is_caught = must_be_attracted || bend <= offset.norm() * margin * 0.25 + rest + noise;
        if margin < NEUTRAL_MARGIN.into() || !is_caught {
            return None;
        }
        return Some(cycle_from(&point, period, rest + noise, budget).await);
    }
    None
}
