//! How much work to put in one submission, so that input never waits behind a long one and no watchdog fires.

use web_time::Duration;

/// Learns how many loop steps a shader runs in a millisecond.
#[derive(Clone, Copy, Debug)]
pub struct Pace {
    steps_per_ms: f64,
    /// The quickest answer so far. Some browsers take this long however little was asked.
    latency_ms: f64,
}

impl Pace {
    pub fn new(is_software: bool) -> Pace {
        Pace { steps_per_ms: if is_software { 2e4 } else { 5e5 }, latency_ms: 100.0 }
    }

    /// The steps that fit in this time.
    pub fn allowance(self, ms: f64) -> f64 {
        // A 32-bit counter must be able to hold them.
        (self.steps_per_ms * ms).min(2e9)
    }

    /// Takes in a submission that was allowed some steps and ran some.
    pub fn after(self, allowed: f64, ran: f64, elapsed: Duration, wanted_ms: f64) -> Pace {
        let elapsed = elapsed.as_secs_f64() * 1e3;
        let latency_ms = self.latency_ms.min(elapsed);
        let busy_ms = (elapsed - latency_ms).max(wanted_ms / 3.0);
        // Pixels that stop early make a submission look fast. The next may have none, so it grows only so far
        // beyond what was really run.
        let credited = allowed.min(ran * 12.0);
        let measured = credited / busy_ms;
        let steps_per_ms = match busy_ms > wanted_ms {
            true => (allowed / busy_ms).clamp(self.steps_per_ms / 3.0, self.steps_per_ms),
            false => measured.clamp(self.steps_per_ms, self.steps_per_ms * 3.0),
        };
        Pace { steps_per_ms: steps_per_ms.max(1e3), latency_ms }
    }
}
