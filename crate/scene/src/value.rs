//! The value of one link key.

use crate::colour::Palette;
use crate::{Angle, Pin, Point, Position, Shape, Skew, Zoom};
use fathom_number::{Complex, Decimal};
use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

/// Values by key.
pub(crate) type Values = BTreeMap<Arc<str>, Value>;

/// A key's value, parsed. It displays as the one way that links write it.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A finite number.
    Number(f64),
    /// A count.
    Integer(u32),
    /// On or off.
    Flag(bool),
    /// One of a key's declared choices.
    Choice(&'static str),
    /// An exact real number.
    Coordinate(Decimal),
    /// An exact point of the plane.
    Point(Point),
    /// A magnification.
    Zoom(Zoom),
    /// A palette.
    Palette(Palette),
    /// Text that a link keeps as it was typed, with its meaning.
    Text(Arc<str>, Parsed),
}

/// The meaning of a [`Value::Text`].
#[derive(Clone, Debug, PartialEq)]
pub enum Parsed {
    /// It is read with the scene as a whole: a formula, or a lesson.
    WithScene,
    /// A point in space.
    Position(Position),
    /// The steps of a solid.
    Shape(Shape),
    /// A count, or none for one that is found automatically.
    Count(Option<u32>),
    /// A complex factor.
    Ratio(Complex<f64>),
    /// A matrix.
    Skew(Skew),
    /// Pinned orbits.
    Pins(Arc<[Pin]>),
    /// Angles of external rays.
    Rays(Arc<[Angle]>),
    /// The corners of a path.
    Path(Arc<[Point]>),
}

impl From<Skew> for Value {
    fn from(skew: Skew) -> Value {
        Value::Text(skew.to_string().into(), Parsed::Skew(skew))
    }
}

impl Value {
    /// A number, a count, or a flag as 1 or 0.
    pub fn number(&self) -> Option<f64> {
        match *self {
            Value::Number(number) => Some(number),
            Value::Integer(count) => Some(count.into()),
            Value::Flag(on) => Some(on.into()),
            _ => None,
        }
    }

    /// The text of a choice, or of a [`Value::Text`].
    pub fn word(&self) -> Option<&str> {
        match self {
            Value::Choice(word) => Some(word),
            Value::Text(text, _) => Some(text),
            _ => None,
        }
    }

    /// The point, if it is one.
    pub fn point(&self) -> Option<&Point> {
        if let Value::Point(point) = self { Some(point) } else { None }
    }

    /// The zoom, if it is one.
    pub fn zoom(&self) -> Option<&Zoom> {
        if let Value::Zoom(zoom) = self { Some(zoom) } else { None }
    }

    /// The meaning of a [`Value::Text`].
    pub fn parsed(&self) -> Option<&Parsed> {
        if let Value::Text(_, parsed) = self { Some(parsed) } else { None }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Number(number) => Decimal::from_f64(*number).fmt(out),
            Value::Integer(count) => count.fmt(out),
            Value::Flag(on) => u8::from(*on).fmt(out),
            Value::Choice(word) => word.fmt(out),
            Value::Coordinate(coordinate) => coordinate.fmt(out),
            Value::Point(point) => point.fmt(out),
            Value::Zoom(zoom) => zoom.fmt(out),
            Value::Palette(palette) => palette.fmt(out),
            Value::Text(text, _) => text.fmt(out),
        }
    }
}
