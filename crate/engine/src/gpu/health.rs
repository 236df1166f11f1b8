//! What has gone wrong with a device, and what is to be made of it.

use super::Kind;
use fathom_message::{Describe, Message, display_in_english, message};

/// The default limit of WebGPU on one binding.
const LARGEST_BUFFER: usize = 128 << 20;
/// A device that refuses this much is of no use.
const LEAST_ALLOWANCE: usize = 256 << 10;
/// After a shortage, the allowance doubles this often.
const RECOVERY_MS: f64 = 60e3;
/// Errors follow a refused allocation in floods, and may be heard before it. So one waits this long
/// to be judged, and is excused by a shortage that recent.
const JUDGEMENT_MS: f64 = 250.0;
const EXCUSE_MS: f64 = 1500.0;

/// Why a device can no longer be used.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    Lost,
    Error(String),
    /// It answered, but had run nothing.
    Inert,
    Wrong(Kind),
    Memory,
}

/// Why one picture is made on the CPU although there is a GPU.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    /// Single floats cannot tell its pixels apart.
    Precision,
    Compile,
    Memory,
    Slower,
    Failed(Failure),
}

/// As a clause after "because".
impl Describe for Failure {
    fn message(&self) -> Message {
        match self {
            Failure::Lost => message!("gpu-lost"),
            Failure::Error(_) => message!("gpu-error"),
            Failure::Inert => message!("gpu-inert"),
            Failure::Wrong(kind) => message!("gpu-wrong", picture = kind.to_string()),
            Failure::Memory => message!("gpu-memory"),
        }
    }
}

/// As a clause after "because".
impl Describe for Refusal {
    fn message(&self) -> Message {
        match self {
            Refusal::Precision => message!("gpu-precision"),
            Refusal::Compile => message!("gpu-compile"),
            Refusal::Memory => message!("gpu-view-memory"),
            Refusal::Slower => message!("gpu-slower"),
            Refusal::Failed(failure) => failure.message(),
        }
    }
}

display_in_english!(Failure, Refusal);

#[derive(Default)]
pub(super) struct Health {
    pub failure: Option<Failure>,
    /// The first error that has not been judged, and its time.
    complaint: Option<(Failure, f64)>,
    /// How often memory has run out. Whatever was allocated before the last time may be invalid.
    pub shortages: u32,
    /// The time of the last shortage, and the allowance that it left.
    last_shortage: Option<(f64, usize)>,
    /// The largest allocation since then.
    largest: usize,
}

impl Health {
    pub fn fail(&mut self, failure: Failure) {
        self.failure.get_or_insert(failure);
    }

    pub fn complain(&mut self, failure: Failure, now: f64) {
        self.complaint.get_or_insert((failure, now));
    }

    pub fn has_complaint(&self) -> bool {
        self.complaint.is_some()
    }

    /// Returns whether a complaint was decided.
    pub fn judge(&mut self, now: f64) -> bool {
        let Some((failure, time)) = self.complaint.take_if(|(_, time)| now - *time >= JUDGEMENT_MS)
        else {
            return false;
        };
        if self.last_shortage.is_none_or(|(shortage, _)| time - shortage > EXCUSE_MS) {
            self.fail(failure);
        }
        true
    }

    pub fn note_allocation(&mut self, bytes: usize) {
        self.largest = self.largest.max(bytes);
    }

    /// An allocation was refused that was made after this many shortages.
    pub fn run_short(&mut self, shortages: u32, now: f64) {
        if shortages != self.shortages || self.largest == 0 {
            return;
        }
        let allowance = std::mem::take(&mut self.largest).min(self.allowance(now)) / 2;
        (self.shortages, self.last_shortage) = (shortages + 1, Some((now, allowance)));
        if allowance < LEAST_ALLOWANCE {
            self.fail(Failure::Memory);
        }
    }

    /// The most bytes that one buffer may have.
    pub fn allowance(&self, now: f64) -> usize {
        let Some((time, bytes)) = self.last_shortage else { return LARGEST_BUFFER };
        (bytes as f64 * ((now - time) / RECOVERY_MS).floor().exp2()).min(LARGEST_BUFFER as f64)
            as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn error() -> Failure {
        Failure::Error("invalid buffer".into())
    }

    #[test]
    fn an_error_ends_the_device_unless_a_shortage_explains_it() {
        let [mut alone, mut explained] = [(); 2].map(|()| Health::default());
        explained.note_allocation(8 << 20);
        for health in [&mut alone, &mut explained] {
            health.complain(error(), 1000.0);
            health.run_short(0, 1010.0);
            assert!(!health.judge(1020.0) && health.judge(1300.0));
        }
        assert_eq!((alone.failure, explained.failure.clone()), (Some(error()), None));

        explained.complain(error(), 5000.0);
        explained.judge(6000.0);
        assert_eq!(explained.failure, Some(error()));
    }

    #[test]
    fn a_flood_of_refusals_halves_the_allowance_once_and_time_restores_it() {
        let mut health = Health::default();
        health.note_allocation(32 << 20);
        health.run_short(0, 0.0);
        health.note_allocation(16 << 20);
        health.run_short(0, 1.0);
        assert_eq!(
            [2.0, 61e3, 1e9].map(|now| health.allowance(now)),
            [16 << 20, 32 << 20, LARGEST_BUFFER]
        );

        health.run_short(1, 3.0);
        assert_eq!((health.allowance(4.0), &health.failure), (8 << 20, &None));
        health.note_allocation(LEAST_ALLOWANCE);
        health.run_short(2, 5.0);
        assert_eq!(health.failure, Some(Failure::Memory));
    }
}
