//! Scenes between two others, for films.
//!
//! A quantity moves evenly on the scale that its control uses. A choice, which has nothing between
//! its values, changes halfway.

use crate::keys::{self, PARAMETER_PREFIX, classroom, solid};
use crate::motion::Flight;
use crate::{Kind, Param, Point, Scene, SceneError, Slider, Value, Zoom, resolve, wrapped_degrees};
use fathom_number::{Decimal, Ext};

/// These turn the shorter way round.
static ANGLES: [&Param; 4] =
    [&keys::ROT, &solid::YAW, &solid::LIGHT_YAW, &classroom::JULIA_ROTATION];

/// With no rounding, so that a path between two deep points stays between them.
fn lerp_exactly(from: &Decimal, to: &Decimal, t: f64) -> Decimal {
    from + &(&(to - from) * &Decimal::from_f64(t))
}

impl Param {
    /// The value of this key that is `from` at t = 0 and `to` at t = 1. `t` is held to that range.
    pub fn lerp(&self, from: &Value, to: &Value, t: f64) -> Value {
        let nearer = || if t < 0.5 { from.clone() } else { to.clone() };
        if from == to || !(0.0 < t && t < 1.0) {
            return nearer();
        }
        match (from, to) {
            (&Value::Number(a), &Value::Number(b)) => {
                if ANGLES.iter().any(|angle| angle.key == self.key) {
                    return Value::Number(wrapped_degrees(a + wrapped_degrees(b - a) * t));
                }
                let is_ratio = matches!(
                    self.kind,
                    Kind::Number { slider: Some(Slider { logarithmic: true, .. }), .. }
                );
                let between = if is_ratio { a * (b / a).powf(t) } else { a + (b - a) * t };
                // Rounding must not take it out of the key's range.
                Value::Number(between.clamp(a.min(b), a.max(b)))
            }
            (&Value::Integer(a), &Value::Integer(b)) => {
                Value::Integer((f64::from(a) + (f64::from(b) - f64::from(a)) * t).round() as u32)
            }
            (Value::Coordinate(a), Value::Coordinate(b)) => {
                Value::Coordinate(lerp_exactly(a, b, t))
            }
            (Value::Point(a), Value::Point(b)) => Value::Point(Point {
                re: lerp_exactly(&a.re, &b.re, t),
                im: lerp_exactly(&a.im, &b.im, t),
            }),
            (Value::Zoom(a), Value::Zoom(b)) => {
                Value::Zoom(Zoom::new(a.value() * Ext::exp2((b.value() / a.value()).log2() * t)))
            }
            (Value::Palette(a), Value::Palette(b)) => Value::Palette(a.lerp(b, t)),
            _ => nearer(),
        }
    }
}

impl Scene {
    /// This scene at t = 0 and the other at t = 1. `t` is held to that range.
    ///
    /// A plane's view follows a [`Flight`], and a solid's camera its own path. Two scenes of
    /// different formulas, or a Julia set and a parameter plane, are cut between halfway.
    ///
    /// It fails where the way between two valid scenes is not, as for a Mandelbox on its way from a
    /// negative scale to a positive one.
    pub fn lerp(&self, other: &Scene, t: f64) -> Result<Scene, SceneError> {
        let nearer = if t < 0.5 { self } else { other };
        let is_kin = self.value(&keys::F) == other.value(&keys::F)
            && self.julia().is_some() == other.julia().is_some();
        if !(is_kin && 0.0 < t && t < 1.0) {
            return Ok(nearer.clone());
        }

        let view = if self.view() == other.view() {
            self.view().clone()
        } else {
            Flight::new(self.view(), other.view()).along(t)
        };
        let mut values = nearer.values();
        for param in keys::all().filter(|param| self.has(param) || other.has(param)) {
            // A default of `expr` follows the power, and must not be fixed at that of one end.
            if let (Some(from), Some(to)) = (self.value(param), other.value(param))
                && !matches!(*from, Value::Text(..))
            {
                values.insert(param.key.into(), param.lerp(&from, &to, t));
            }
        }
        values.insert(keys::RE.key.into(), Value::Coordinate(view.centre.re));
        values.insert(keys::IM.key.into(), Value::Coordinate(view.centre.im));
        values.insert(keys::ZOOM.key.into(), Value::Zoom(view.zoom));
        values.insert(keys::SKEW.key.into(), view.skew.into());
        if let Some((own, others)) = self.plane().zip(other.plane()) {
            let goals = others.formula.parameters();
            for (name, from) in own.formula.parameters() {
                if let Some(to) = goals.get(name).filter(|to| **to != from) {
                    values.insert(
                        format!("{PARAMETER_PREFIX}{name}").into(),
                        Value::Coordinate(lerp_exactly(from, to, t)),
                    );
                }
            }
        }

        let between = resolve::scene(values, Some(nearer))?;
        Ok(match self.solid().zip(other.solid()) {
            Some((from, to)) if from.camera != to.camera => {
                between.with_camera(&from.camera.lerp(&to.camera, t))
            }
            _ => between,
        })
    }
}
