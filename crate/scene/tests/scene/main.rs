//! Scenes, their links, their formulas and their colours.

mod brief;
mod colours;
mod formulas;
mod links;
mod typed;
mod values;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1980), failure_persistence: None, ..Config::default() }
}
