//! Exact decimals of any length: what links hold, so that no digit is lost to binary rounding.

use crate::Ext;
use crate::integer::{ext_to_integer, integer_to_ext};
use dashu_int::ops::{DivEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use fathom_message::{Describe, Message, display_in_english, message, quoted};
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Mul, Neg, Sub};
use std::str::FromStr;
use std::sync::Arc;

/// `digits * 10^exponent`, with no trailing zero in `digits`, so that equal values compare equal.
#[derive(Clone, Debug, Default)]
pub struct Decimal {
    digits: IBig,
    exponent: i32,
    /// The same digits, if they were read from text. Writing a million of them afresh takes a
    /// second.
    written: Option<Arc<str>>,
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Decimal) -> bool {
        (&self.digits, self.exponent) == (&other.digits, other.exponent)
    }
}

impl Eq for Decimal {}

impl Hash for Decimal {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.digits, self.exponent).hash(state);
    }
}

/// Bounds the work that a short text such as `1e-999999999` can ask for.
const MAX_EXPONENT: i32 = 1_000_000;

fn power_of_ten(power: i32) -> IBig {
    UBig::from(10u8).pow(power as usize).into()
}

impl Decimal {
    /// `digits * 10^exponent`.
    pub fn new(digits: impl Into<IBig>, exponent: i32) -> Decimal {
        let (sign, mut magnitude) = digits.into().into_parts();
        match magnitude.remove(&UBig::from(10u8)) {
            Some(zeros) => Decimal {
                digits: IBig::from_parts(sign, magnitude),
                exponent: exponent + zeros as i32,
                written: None,
            },
            None => Decimal::default(),
        }
    }

    /// The shortest decimal that reads back as this `f64`. Zero if it is not finite.
    pub fn from_f64(value: f64) -> Decimal {
        format!("{value:e}").parse().unwrap_or_default()
    }

    /// Rounded to a number of decimal places, which may be negative.
    pub fn from_ext(value: Ext, places: i32) -> Decimal {
        // An `f64` holds no more than 18 significant digits.
        let places = places.min(17 - value.log10().floor() as i32);
        if value.is_zero() {
            Decimal::default()
        } else {
            Decimal::new(ext_to_integer(value * Ext::power_of_ten(places)), -places)
        }
    }

    /// Rounded to a number of significant digits.
    pub fn from_ext_significant(value: Ext, digits: i32) -> Decimal {
        Decimal::from_ext(value, digits - 1 - value.log10().floor() as i32)
    }

    /// Whether this is exactly 0.
    pub fn is_zero(&self) -> bool {
        self.digits.is_zero()
    }

    /// How many digits follow the decimal point.
    pub fn places(&self) -> u32 {
        (-self.exponent).max(0) as u32
    }

    /// Rounded to 53 bits, and correctly so for numbers of ordinary length and size.
    pub fn to_ext(&self) -> Ext {
        if self.exponent.abs() < 400 && (&self.digits).unsigned_abs() < UBig::from(u128::MAX) {
            let value: f64 = format!("{}e{}", self.digits, self.exponent).parse().unwrap_or(0.0);
            if value.is_normal() {
                return value.into();
            }
        }
        integer_to_ext(&self.digits) * Ext::power_of_ten(self.exponent)
    }

    /// Zero below the range of `f64`, and still finite above it.
    pub fn to_f64(&self) -> f64 {
        self.to_ext().to_f64()
    }

    /// Rounded to a number of decimal places, halves upward.
    pub fn rounded(&self, places: i32) -> Decimal {
        let dropped = -places - self.exponent;
        if dropped <= 0 {
            return self.clone();
        }
        let unit = power_of_ten(dropped);
        Decimal::new((&self.digits + (&unit >> 1)).div_euclid(unit), -places)
    }

    /// `self / 10^exponent`, for an exponent no larger than its own.
    fn in_units_of(&self, exponent: i32) -> IBig {
        if self.is_zero() {
            IBig::ZERO
        } else {
            &self.digits * power_of_ten(self.exponent - exponent)
        }
    }

    /// `self * 2^bits`, cut to an integer.
    pub(crate) fn scaled_by_power_of_two(&self, bits: usize) -> IBig {
        let shifted = &self.digits << bits;
        if self.exponent >= 0 {
            shifted * power_of_ten(self.exponent)
        } else {
            shifted / power_of_ten(-self.exponent)
        }
    }
}

/// Text that does not spell a decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NotANumber(pub String);

impl Describe for NotANumber {
    fn message(&self) -> Message {
        message!("not-a-number", text = quoted(&self.0))
    }
}

display_in_english!(NotANumber);

impl FromStr for Decimal {
    type Err = NotANumber;

    fn from_str(text: &str) -> Result<Decimal, NotANumber> {
        let not_a_number = || NotANumber(text.into());
        let plain = text.trim().replace('−', "-");
        let (mantissa, exponent) = plain.split_once(['e', 'E']).unwrap_or((&plain, "0"));
        let unsigned = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let digits = [whole, fraction].concat();
        let all_digits =
            |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        if !all_digits(&digits)
            || !all_digits(exponent.strip_prefix(['-', '+']).unwrap_or(exponent))
        {
            return Err(not_a_number());
        }

        // An exponent past every limit is held there, so that the message can name the key's own
        // limit.
        let exponent = exponent.parse::<f64>().map_err(|_| not_a_number())?;
        let exponent = exponent.clamp(-f64::from(MAX_EXPONENT), f64::from(MAX_EXPONENT)) as i32;
        let significant = digits.trim_end_matches('0');
        let Ok(magnitude) = significant.parse::<IBig>() else { return Ok(Decimal::default()) };
        Ok(Decimal {
            digits: if mantissa.starts_with('-') { -magnitude } else { magnitude },
            exponent: exponent + whole.len() as i32 - significant.len() as i32,
            written: Some(significant.trim_start_matches('0').into()),
        })
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let sign = if self.digits < IBig::ZERO { "-" } else { "" };
        let digits = self
            .written
            .clone()
            .unwrap_or_else(|| (&self.digits).unsigned_abs().to_string().into());
        let point = digits.len() as i32 + self.exponent;
        if !(-6..=6).contains(&point) {
            let (first, rest) = digits.split_at(1);
            write!(
                out,
                "{sign}{first}{}{rest}e{}",
                if rest.is_empty() { "" } else { "." },
                point - 1
            )
        } else if self.exponent >= 0 {
            write!(out, "{sign}{digits}{}", "0".repeat(self.exponent as usize))
        } else if point > 0 {
            let (whole, fraction) = digits.split_at(point as usize);
            write!(out, "{sign}{whole}.{fraction}")
        } else {
            write!(out, "{sign}0.{}{digits}", "0".repeat(-point as usize))
        }
    }
}

impl Add for &Decimal {
    type Output = Decimal;
    fn add(self, other: &Decimal) -> Decimal {
        let exponent = self.exponent.min(other.exponent);
        Decimal::new(self.in_units_of(exponent) + other.in_units_of(exponent), exponent)
    }
}

impl Sub for &Decimal {
    type Output = Decimal;
    fn sub(self, other: &Decimal) -> Decimal {
        self + &-other
    }
}

impl Mul for &Decimal {
    type Output = Decimal;
    fn mul(self, other: &Decimal) -> Decimal {
        Decimal::new(&self.digits * &other.digits, self.exponent + other.exponent)
    }
}

impl Neg for &Decimal {
    type Output = Decimal;
    fn neg(self) -> Decimal {
        Decimal { digits: -&self.digits, exponent: self.exponent, written: self.written.clone() }
    }
}
