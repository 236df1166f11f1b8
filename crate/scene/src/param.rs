//! The declaration of a link key. The link codec, the validation and the panel's controls all
//! follow from it.

use crate::view::parse_coordinate;
use crate::{Parsed, Problem, Scene, Value};
use fathom_number::Decimal;

/// A key of links. The label and the help of its control are the message `key-KEY`.
pub struct Param {
    /// Its name in a link.
    pub key: &'static str,

    /// The values that it takes.
    pub kind: Kind,
    /// As link text. Empty where the formula decides, or where the key may simply be absent.
    pub default: &'static str,
    /// Whether the key affects a scene, and so deserves a control.
    pub applies: fn(&Scene) -> bool,
}

/// The values that a key takes.
#[derive(Clone, Copy)]
pub enum Kind {
    /// A real number.
    Number {
        /// The least.
        min: f64,
        /// The most.
        max: f64,
        /// The part of the range that is worth a slider, if any.
        slider: Option<Slider>,
    },
    /// A whole number.
    Integer {
        /// The least.
        min: u32,
        /// The most.
        max: u32,
    },
    /// `0` or `1`.
    Flag,
    /// One of these. Each is labelled by the message `choice-KEY-VALUE`.
    Choice(&'static [&'static str]),
    /// An exact decimal.
    Coordinate,
    /// `RE,IM`.
    Point,
    /// A magnification.
    Zoom,
    /// A palette's name, or its colours.
    Palette,
    /// Text with a parser of its own.
    Text(fn(&str) -> Result<Parsed, Problem>),
}

/// The range of a slider.
#[derive(Clone, Copy)]
pub struct Slider {
    /// At its left end.
    pub min: f64,
    /// At its right end.
    pub max: f64,
    /// Whether equal steps are equal ratios.
    pub logarithmic: bool,
}

impl Kind {
    /// In degrees.
    pub(crate) const ROTATION: Kind = Kind::Number {
        min: -1e6,
        max: 1e6,
        slider: Some(Slider { min: -180.0, max: 180.0, logarithmic: false }),
    };

    /// Text that is read once the scene's other keys are known.
    pub(crate) const READ_WITH_SCENE: Kind = Kind::Text(|_| Ok(Parsed::WithScene));

    /// A number whose whole range is on a linear slider.
    pub const fn slider(min: f64, max: f64) -> Kind {
        Kind::Number { min, max, slider: Some(Slider { min, max, logarithmic: false }) }
    }

    /// Checks a value's text, and reads it.
    pub fn parse(&self, text: &str) -> Result<Value, Problem> {
        let word = || text.trim().to_lowercase();
        match *self {
            // Adding zero takes the sign off a zero.
            Kind::Number { min, max, .. } => {
                Ok(Value::Number(number_within(text, min, max)?.to_f64() + 0.0))
            }
            Kind::Integer { min, max } => match number_within(text, min.into(), max.into())? {
                number if number.places() > 0 => Err(Problem::NotWhole),
                number => Ok(Value::Integer(number.to_f64() as u32)),
            },
            Kind::Flag => match word().as_str() {
                "1" | "true" | "on" | "yes" => Ok(Value::Flag(true)),
                "0" | "false" | "off" | "no" => Ok(Value::Flag(false)),
                _ => Err(Problem::NotAFlag),
            },
            Kind::Choice(choices) => {
                let (word, values) = (word(), choices.iter().copied());
                let found = values.clone().find(|value| *value == word);
                found.map(Value::Choice).ok_or_else(|| Problem::not_one_of(text, values))
            }
            Kind::Coordinate => parse_coordinate(text).map(Value::Coordinate),
            Kind::Point => text.parse().map(Value::Point),
            Kind::Zoom => text.parse().map(Value::Zoom),
            Kind::Palette => word().parse().map(Value::Palette),
            Kind::Text(parse) => Ok(Value::Text(text.into(), parse(text)?)),
        }
    }
}

fn number_within(text: &str, min: f64, max: f64) -> Result<Decimal, Problem> {
    let number: Decimal = text.parse()?;
    if !(min..=max).contains(&number.to_f64()) {
        return Err(Problem::OutOfRange([min, max]));
    }
    Ok(number)
}
