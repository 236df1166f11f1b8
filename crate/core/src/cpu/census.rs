//! What a coarse picture's counts say about the whole view.

use super::samples::{FILLED, UNFINISHED, has_escaped};
use crate::colour::{QUANTILES, Tone};

/// The picture has stopped changing when a doubling of the limit frees no more than this part of its samples.
const QUIET: f64 = 6e-4;

#[derive(Clone, Debug, Default)]
pub struct Census {
    /// Smooth counts of the samples that escaped, in rising order.
    escaped: Vec<f64>,
    undecided: usize,
    total: usize,
}

impl Census {
    /// From counts and their fractions.
    pub fn of(samples: impl Iterator<Item = (u32, f32)>) -> Census {
        let mut census = Census::default();
        for (count, fraction) in samples {
            census.total += 1;
            census.undecided += usize::from(count == UNFINISHED || count == FILLED);
            census.escaped.extend(has_escaped(count).then_some(f64::from(count) + f64::from(fraction)));
        }
        census.escaped.sort_by(f64::total_cmp);
        census
    }

    pub fn has_escapes(&self) -> bool {
        !self.escaped.is_empty()
    }

    /// Whether a higher limit than this would still change the picture.
    pub fn wants_more_than(&self, limit: u32) -> bool {
        let late = self.escaped.len() - self.escaped.partition_point(|count| *count <= f64::from(limit / 2));
        let changing = late as f64 > QUIET * self.total as f64 || late * 20 > self.escaped.len();
        // Finer pictures have samples nearer the set, so late escapes count even when none is left undecided here.
        changing || (self.escaped.is_empty() && self.undecided > 0)
    }

    pub fn tone(&self) -> Tone {
        let floor = self.escaped.first().map_or(0, |least| (*least as u32).saturating_sub(1));
        let quantile = |index: usize| match self.escaped.len() {
            0 => index as f32,
            length => (self.escaped[index * (length - 1) / (QUANTILES - 1)] - f64::from(floor)) as f32,
        };
        Tone { floor, quantiles: std::array::from_fn(quantile) }
    }
}
