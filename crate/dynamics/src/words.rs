//! The messages for verdicts, and how their numbers are written.

use crate::{Cycle, Fate, Landing, Seed, Value, Verdict};
use fathom_formula::Stop;
use fathom_message::{Argument, Message, digits, message};

/// A verdict in whole sentences.
#[derive(Clone, Debug, PartialEq)]
pub struct Words {
    /// The orbit's fate.
    pub headline: Message,
    /// The numbers behind it.
    pub detail: Option<Message>,
    /// What follows for the Julia set, where the theory tells.
    pub julia: Option<Message>,
}

/// To at most this many places, with a true minus sign.
pub fn number_text(value: f64, places: usize) -> String {
    let text =
        if value.abs() >= 1e6 { format!("{value:.2e}") } else { format!("{value:.places$}") };
    let has_fraction = text.contains('.') && !text.contains('e');
    let text = if has_fraction { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0".into() } else { text.replace('-', "−") }
}

/// As a + bi, without a part that rounds to 0.
pub fn complex_text(value: Value, places: usize) -> String {
    let (re, im) = (number_text(value.re, places), number_text(value.im.abs(), places));
    let multiple = if im == "1" { "" } else { &im };
    match (re.as_str(), im.as_str(), value.im < 0.0) {
        (_, "0", _) => re,
        ("0", _, is_below) => format!("{}{multiple}i", if is_below { "−" } else { "" }),
        (_, _, is_below) => format!("{re} {} {multiple}i", if is_below { '−' } else { '+' }),
    }
}

fn point(cycle: &Cycle) -> Argument {
    digits(complex_text(cycle.points[0], 3))
}

fn multiplier(cycle: &Cycle) -> Option<Message> {
    let multiplier = cycle.multiplier?;
    // Enough places to show on which side of 1 it lies.
    let places = (1.0 - (multiplier.norm() - 1.0).abs().max(1e-9).log10()).ceil().max(3.0) as usize;
    let (size, value) = (number_text(multiplier.norm(), places), complex_text(multiplier, places));
    Some(message!("detail-multiplier", size = digits(size), value = digits(value)))
}

#[rustfmt::skip]
fn landing(Landing { preperiod, cycle }: &Landing, places: Option<u32>) -> Message {
    let (steps, period, point) = (*preperiod, cycle.period, point(cycle));
    match (places, steps, period) {
        (None, 0, 1) => message!("verdict-starts-on-point", point = point),
        (None, 0, _) => message!("verdict-starts-on-cycle", period = period),
        (None, _, 1) => message!("verdict-lands-on-point", point = point, steps = steps),
        (None, _, _) => message!("verdict-lands-on-cycle", period = period, steps = steps),
        (Some(places), _, 1) => message!("verdict-near-point", point = point, steps = steps, places = places),
        (Some(places), _, _) => message!("verdict-near-cycle", period = period, steps = steps, places = places),
    }
}

impl Verdict {
    fn steps_to_escape(&self) -> u32 {
        self.escape_count.or(self.no_return).unwrap_or(self.steps)
    }

    fn headline(&self) -> Message {
        if let Some(near) = &self.near_landing {
            return landing(near, Some(self.seed.places()));
        }
        match &self.fate {
            Fate::Escapes => message!("verdict-escapes", steps = self.steps_to_escape()),
            Fate::Attracted(cycle) if cycle.period == 1 => {
                message!("verdict-attracted-to-point", point = point(cycle))
            }
            Fate::Attracted(cycle) => message!("verdict-attracted-to-cycle", period = cycle.period),
            Fate::Lands(landed) => landing(landed, None),
            Fate::Repeats(cycle) if cycle.period == 1 => {
                message!("verdict-ends-on-point", point = point(cycle))
            }
            Fate::Repeats(cycle) => message!("verdict-ends-on-cycle", period = cycle.period),
            Fate::Undecided => message!("verdict-undecided", steps = self.steps),
        }
    }

    fn escape(&self) -> Message {
        let (seed, bound) = (&self.seed, digits(number_text(self.seed.bound(), 3)));
        let radius = seed.point_of_no_return().map(|radius| digits(number_text(radius, 3)));
        match (self.escape_count, self.no_return.zip(radius), seed.formula.stop) {
            (Some(_), Some((step, radius)), _) if radius != bound => {
                message!("detail-two-circles", bound = bound, radius = radius, step = step)
            }
            (_, Some((_, radius)), _) => message!("detail-no-return", radius = radius),
            (.., Stop::While) => message!("detail-condition"),
            (.., Stop::Strip(_)) => message!("detail-strip", bound = bound),
            _ => message!("detail-bailout", bound = bound),
        }
    }

    /// What follows a landing that holds only to the digits of c.
    fn drift(&self) -> Message {
        match (&self.fate, self.cycle()) {
            (_, Some(cycle)) => message!("detail-drifts-to-cycle", period = cycle.period),
            (Fate::Escapes, _) => message!("detail-drifts-out", steps = self.steps_to_escape()),
            _ => message!("detail-drifts", steps = self.steps),
        }
    }

    fn detail(&self) -> Option<Message> {
        if let Some(near) = &self.near_landing {
            return Some(Message::sentences(
                multiplier(&near.cycle).into_iter().chain([self.drift()]),
            ));
        }
        match &self.fate {
            Fate::Escapes => Some(self.escape()),
            Fate::Attracted(cycle) | Fate::Lands(Landing { cycle, .. }) => multiplier(cycle),
            Fate::Repeats(_) => Some(message!("detail-neutral")),
            Fate::Undecided if self.lost_precision => Some(message!("detail-rounding")),
            Fate::Undecided => Some(message!("detail-undecided")),
        }
    }

    fn consequence(&self) -> Option<Message> {
        self.seed.decides_connectedness().then(|| match self.is_connected() {
            _ if self.near_landing.is_some() => message!("julia-if-exact"),
            Some(true) if self.fate == Fate::Undecided => message!("julia-real"),
            Some(true) => message!("julia-connected"),
            Some(false) => message!("julia-dust"),
            None => message!("julia-open"),
        })
    }

    /// This verdict, about "the orbit".
    pub fn words(&self) -> Words {
        self.words_about("other")
    }

    /// The same where the orbit is one of several: that of 0, the critical one, or the visitor's own.
    pub fn words_naming_orbit(&self) -> Words {
        let Seed { formula, c, start, .. } = &self.seed;
        self.words_about(match start {
            Some(_) => "own",
            None if formula.first(c.to_f64(), &formula.constants()) == Value::zero() => "zero",
            None => "critical",
        })
    }

    fn words_about(&self, orbit: &str) -> Words {
        let start = self.seed.start.as_ref().map(|start| complex_text(start.to_f64(), 3));
        let headline = self
            .headline()
            .with("orbit", orbit.into())
            .with("start", digits(start.unwrap_or_default()));
        Words { headline, detail: self.detail(), julia: self.consequence() }
    }
}
