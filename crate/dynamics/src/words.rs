//! The English for verdicts and numbers. No logic reads it.

use crate::{Cycle, Fate, Landing, Value, Verdict};
use fathom_formula::Stop;
use fathom_number::text::grouped;

/// A verdict in sentences.
#[derive(Clone, Debug, PartialEq)]
pub struct Words {
    /// It follows "The orbit of ...".
    pub headline: String,
    /// The numbers behind it.
    pub detail: String,
    /// What follows for the Julia set. Empty where the theory does not tell.
    pub julia: &'static str,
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

fn steps(count: u32) -> String {
    format!("{} step{}", grouped(count.into()), if count == 1 { "" } else { "s" })
}

fn name(cycle: &Cycle, adjective: &str) -> String {
    match cycle.period {
        1 => format!("the {adjective}fixed point {}", complex_text(cycle.points[0], 3)),
        period => format!("a {adjective}cycle of period {}", grouped(period.into())),
    }
}

fn multiplier(cycle: &Cycle) -> String {
    let Some(multiplier) = cycle.multiplier else { return String::new() };
    // Enough places to show on which side of 1 it lies.
    let places = (1.0 - (multiplier.norm() - 1.0).abs().max(1e-9).log10()).ceil().max(3.0) as usize;
    format!(
        "Each round scales gaps by {} (multiplier {}).",
        number_text(multiplier.norm(), places),
        complex_text(multiplier, places)
    )
}

fn landing(Landing { preperiod, cycle }: &Landing) -> String {
    match preperiod {
        0 => format!("starts on {}", name(cycle, "repelling ")),
        _ => format!("lands on {} after {}", name(cycle, "repelling "), steps(*preperiod)),
    }
}

impl Verdict {
    fn escape(&self) -> (String, String) {
        let (seed, bound) = (&self.seed, number_text(self.seed.bound(), 3));
        let circle = self
            .no_return
            .zip(seed.point_of_no_return())
            .map(|(step, radius)| (step, number_text(radius, 3)));
        let headline = format!(
            "escapes after {}",
            steps(self.escape_count.or(self.no_return).unwrap_or(self.steps))
        );
        let detail = match (self.escape_count, circle) {
            (Some(_), Some((step, radius))) if radius != bound => {
                format!(
                    "Then |z| > {bound}. It left radius {radius} for good at step {}.",
                    grouped(step.into())
                )
            }
            (_, Some((_, radius))) => {
                format!("Then |z| > {radius}, and from there it grows for ever.")
            }
            _ if seed.formula.stop == Stop::While => {
                "Then the condition for going on is false.".into()
            }
            _ if matches!(seed.formula.stop, Stop::Strip(_)) => {
                format!(
                    "Then z is past {bound} in the direction of fastest growth, which counts as escape."
                )
            }
            _ => format!("Then |z| > {bound}, which counts as escape."),
        };
        (headline, detail)
    }

    /// This verdict in English.
    pub fn words(&self) -> Words {
        let (headline, detail) = match &self.fate {
            Fate::Escapes => self.escape(),
            Fate::Attracted(cycle) => {
                (format!("is attracted to {}", name(cycle, "")), multiplier(cycle))
            }
            Fate::Lands(landed) => (landing(landed), multiplier(&landed.cycle)),
            Fate::Repeats(cycle) => (
                format!("ends on {}", name(cycle, "")),
                "It was not seen to attract or to repel.".into(),
            ),
            Fate::Undecided => {
                let cause = if self.lost_precision {
                    " Past that, rounding could change the answer."
                } else {
                    ""
                };
                (
                    format!("is undecided after {}", steps(self.steps)),
                    format!("It has not escaped or settled.{cause}"),
                )
            }
        };
        if let Some(near) = &self.near_landing {
            return Words {
                headline: format!("{}, to the {} places of c", landing(near), self.seed.places()),
                detail: format!(
                    "{} With c cut off there, it drifts away and {headline}.",
                    multiplier(&near.cycle)
                ),
                julia: if self.seed.decides_connectedness() {
                    "An exact landing makes the Julia set connected."
                } else {
                    ""
                },
            };
        }
        let julia = match self.is_connected() {
            Some(true) if self.fate == Fate::Undecided => {
                "The Julia set is connected, as c is real and in [−2, ¼]."
            }
            Some(true) => "The Julia set is connected.",
            Some(false) => "The Julia set is dust.",
            None if self.seed.decides_connectedness() => {
                "Whether the Julia set is connected is left open."
            }
            None => "",
        };
        Words { headline, detail, julia }
    }
}
