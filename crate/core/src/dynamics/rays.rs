//! External rays of z^d + c.
//!
//! Far out, a ray is a straight line. Further in, it is the curve that n steps map onto the straight ray of d^n times
//! its angle, so each point follows from the last by Newton's method. Angles are exact fractions, as each step uses up
//! one of their digits.

use super::{Budget, Value};
use crate::quoted;
use std::f64::consts::TAU;
use std::fmt;

const MOST_RAYS: usize = 12;
const LARGEST_DENOMINATOR: u64 = 1_000_000_000_000_000;
const DEEPEST_LEVEL: u32 = 1000;
/// A Julia set's rays are drawn again for every c, and mostly land much sooner.
const DEEPEST_JULIA_LEVEL: u32 = 250;

/// A fraction of a turn, below 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Angle {
    numerator: u64,
    denominator: u64,
}

impl fmt::Display for Angle {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.numerator == 0 { out.write_str("0") } else { write!(out, "{}/{}", self.numerator, self.denominator) }
    }
}

fn angle(text: &str) -> Result<Angle, String> {
    let (numerator, denominator) =
        if text == "0" { Some(("0", "1")) } else { text.split_once('/') }.unwrap_or_default();
    match (numerator.trim().parse::<u64>(), denominator.trim().parse::<u64>()) {
        (Ok(_), Ok(0)) => Err(format!("{} divides by zero", quoted(text))),
        (Ok(_), Ok(denominator)) if denominator > LARGEST_DENOMINATOR => Err("denominators may be at most 1e15".into()),
        (Ok(numerator), Ok(denominator)) => Ok(Angle { numerator: numerator % denominator, denominator }),
        _ => Err(format!("{} is not a fraction such as 1/7", quoted(text))),
    }
}

/// Reads fractions with commas between.
pub fn angles(text: &str) -> Result<Vec<Angle>, String> {
    let parts = text.split([',', ';']).map(str::trim).filter(|part| !part.is_empty());
    if parts.clone().count() > MOST_RAYS {
        return Err(format!("may have at most {MOST_RAYS} fractions"));
    }
    parts.map(angle).collect()
}

/// The point near `point` that `level` steps take to `target`.
fn pull_back(mut point: Value, target: Value, degree: u32, julia: Option<Value>, level: u32) -> Option<Value> {
    for _ in 0..12 {
        let (c, by_c) = julia.map_or((point, Value::one()), |c| (c, Value::zero()));
        let (mut z, mut slope) = (point, Value::one());
        for _ in 0..level {
            let lower = z.powi(degree as i32 - 1);
            (z, slope) = (lower * z + c, (lower * slope).scaled(degree.into()) + by_c);
        }
        // The logarithm of z is nearly linear in the point.
        let miss = (z / target).ln();
        point = point - miss * (z / slope);
        if !(point.norm_squared() + slope.norm_squared()).is_finite() {
            return None;
        }
        if miss.extent() < 1e-2 {
            return Some(point);
        }
    }
    None
}

/// A ray from far out toward where it lands: of the parameter plane, or of the Julia set of `julia`. It ends where
/// `f64` can no longer follow it, which is short of a parabolic point.
pub async fn ray(angle: Angle, degree: u32, julia: Option<Value>, budget: Budget) -> Vec<Value> {
    let Angle { mut numerator, denominator } = angle;
    let (growth, substeps) = (f64::from(degree), 4 + 2 * degree);
    let outer_logarithm = (7.0 * growth).min(128.0);
    let deepest = if julia.is_some() { DEEPEST_JULIA_LEVEL } else { DEEPEST_LEVEL } * 2 / degree.min(16);
    let mut points: Vec<Value> = Vec::new();
    for level in 0..deepest {
        let direction = Value::at_angle(TAU * numerator as f64 / denominator as f64);
        for substep in 1..=substeps {
            let logarithm = outer_logarithm * growth.powf(-f64::from(substep) / f64::from(substeps));
            let target = direction.scaled(logarithm.exp());
            let last = points.last().copied().filter(|_| level > 0);
            match last.map_or(Some(target), |last| pull_back(last, target, degree, julia, level)) {
                Some(point) if last.is_none_or(|last| (point - last).extent() > 1e-14) => points.push(point),
                _ => return points,
            }
            budget.spend(40 * level as usize + 300).await;
        }
        numerator = numerator * u64::from(degree) % denominator;
    }
    points
}
