//! Every key of a link. Defaults never change, so that a link shows the same picture for ever.

#![expect(missing_docs, reason = "a key's help, in words/en/keys.ftl, describes it")]

pub mod classroom;
mod plane;
pub mod solid;

pub use plane::*;

use crate::{Kind, Param};

/// Named parameters of a formula have keys of this prefix and their name.
pub const PARAMETER_PREFIX: &str = "p.";

/// All keys, in the order that links list them.
pub fn all() -> impl Iterator<Item = &'static Param> {
    [&FORMULA[..], &VIEW, &LIMITS, &COLOUR, solid::KEYS, classroom::KEYS]
        .into_iter()
        .flatten()
        .copied()
}

/// The key of this name.
pub fn find(key: &str) -> Option<&'static Param> {
    all().find(|param| param.key == key)
}

/// The values that a declared key takes, or a formula's named parameter.
pub(crate) fn kind_of(key: &str) -> Option<Kind> {
    match key.strip_prefix(PARAMETER_PREFIX) {
        Some(name) => {
            name.bytes().all(|letter| letter.is_ascii_lowercase()).then_some(Kind::Coordinate)
        }
        None => find(key).map(|param| param.kind),
    }
}
