//! Whether a lesson's goal is met. An undecided orbit meets none.

use crate::{Fate, Seed, Verdict};
use fathom_scene::{Aim, Goal, Point, Scene};

/// Whether a goal can be checked for a scene's formula.
pub fn is_checkable(goal: Goal, scene: &Scene) -> bool {
    let seed =
        scene.plane().map(|plane| Seed::new(plane, Point::from_f64(crate::Value::one()), None));
    match goal.aim {
        Aim::Dust | Aim::Connected => seed.is_some_and(|seed| seed.decides_connectedness()),
        Aim::Period | Aim::Slow | Aim::Misiurewicz => scene.has_c(),
        Aim::OrbitEscapes | Aim::OrbitPeriod | Aim::Depth => true,
    }
}

/// `critical` and `own` are the verdicts on a scene's two orbits, where it has them.
pub fn is_met(
    goal: Goal,
    scene: &Scene,
    critical: Option<&Verdict>,
    own: Option<&Verdict>,
) -> bool {
    let verdict =
        if matches!(goal.aim, Aim::OrbitEscapes | Aim::OrbitPeriod) { own } else { critical };
    if goal.aim == Aim::Depth {
        // The logarithm of an exact power of ten may fall a rounding short.
        return scene.view().zoom.value().log10() + 1e-9 >= goal.number.into();
    }
    verdict.is_some_and(|verdict| match (goal.aim, &verdict.fate) {
        (Aim::Period | Aim::OrbitPeriod, Fate::Attracted(cycle)) => cycle.period == goal.number,
        (Aim::Dust | Aim::Connected, _) => {
            verdict.is_connected() == Some(goal.aim == Aim::Connected)
        }
        (Aim::Slow, Fate::Escapes) => verdict.escape_count > Some(goal.number),
        (Aim::Misiurewicz, fate) => {
            matches!(fate, Fate::Lands(_)) || verdict.near_landing.is_some()
        }
        (Aim::OrbitEscapes, Fate::Escapes) => true,
        _ => false,
    })
}
