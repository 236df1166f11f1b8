//! Numbers, scenes, links and formulas.

mod formulas;
mod links;
mod nuclei;
mod numbers;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1980), failure_persistence: None, ..Config::default() }
}
