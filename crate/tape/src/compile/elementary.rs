//! The elementary functions, from arithmetic and bit operations alone.
//!
//! Each reduces its argument (Cody and Waite 1980), and sums a Taylor series to the last bit:
//!
//! ```text
//! e^±x    = 2^±n (cosh r ± sinh r)      x = n ln 2 + r,   |r| ≤ ln 2 / 2
//! sin x   = (−1)ⁿ sin r, cos likewise   x = n π + r,      |r| ≤ π / 2
//! ln x    = n ln 2 + 2 artanh s         x = 2ⁿ m,   s = (m − 1)/(m + 1),   √½ < m ≤ √2
//! atan t  = π/4 + atan((t − 1)/(t + 1)) where tan(π/8) < t ≤ 1
//! ```
//!
//! A complex sine needs e^x, e^−x, sin y and cos y. The builder shares what each pair has in common.

use super::ir::BinaryOp::*;
use super::ir::{Builder, Id, UnaryOp};
use fathom_number::{MAX_ANGLE, MAX_EXP_ARGUMENT, MIN_LN_ARGUMENT};
use std::f64::consts::{FRAC_1_PI, FRAC_PI_2, FRAC_PI_4, LN_2, LOG2_E, PI, SQRT_2};

/// By how much the true numbers exceed their `f64`s.
const LN_2_REST: f64 = 2.319_046_813_846_299_6e-17;
const PI_REST: f64 = 1.224_646_799_147_353_2e-16;

/// What the functions need to know of a type of float.
struct Format {
    /// How many bits it has, and how many of them are the fraction.
    bits: u8,
    fraction: u8,
    bias: f64,
    /// Beyond the first, a power of two would leave the normal range. Results are held to e to the
    /// second.
    exp_limits: [f64; 2],
    least_ln_argument: f64,
    largest_angle: f64,
    /// The terms that reach the last bit of sinh and cosh, sin, artanh and atan.
    terms: [u32; 4],
}

const DOUBLE: Format = Format {
    bits: 64,
    fraction: 52,
    bias: 1023.0,
    exp_limits: [700.0, MAX_EXP_ARGUMENT],
    least_ln_argument: MIN_LN_ARGUMENT,
    largest_angle: MAX_ANGLE,
    terms: [6, 10, 9, 19],
};
const SINGLE: Format = Format {
    bits: 32,
    fraction: 23,
    bias: 127.0,
    exp_limits: [86.0, 41.0],
    least_ln_argument: 1e-37,
    largest_angle: 1e6,
    terms: [3, 5, 4, 7],
};

impl Format {
    /// Every float from here to twice this is a whole number.
    fn whole(&self) -> f64 {
        (1u64 << self.fraction) as f64
    }

    /// Adding this rounds a number, and leaves it in the low bits of the sum.
    fn rounder(&self) -> f64 {
        1.5 * self.whole()
    }
}

fn inverse_factorial(n: u32) -> f64 {
    1.0 / (1..=n).map(f64::from).product::<f64>()
}

fn alternating(k: u32) -> f64 {
    if k.is_multiple_of(2) { 1.0 } else { -1.0 }
}

impl Builder {
    fn format(&self) -> &'static Format {
        self.either(&DOUBLE, &SINGLE)
    }

    /// Σ coefficient(k) xᵏ, for k < `terms`. Even and odd powers are summed apart, which halves the
    /// chain of operations that wait for each other.
    fn series(&mut self, x: Id, terms: u32, coefficient: impl Fn(u32) -> f64) -> Id {
        let square = self.binary(Mul, x, x);
        let [even, odd] = [0, 1].map(|first| {
            let mut sum = None;
            for k in (first..terms).step_by(2).rev() {
                let term = self.constant(coefficient(k));
                sum = Some(sum.map_or(term, |sum| self.add_product(term, false, sum, square)));
            }
            sum.expect("a series has several terms")
        });
        self.add_product(even, false, odd, x)
    }

    /// x + x³ Σ coefficient(k) x²ᵏ, which keeps every digit of a tiny x.
    fn odd_series(&mut self, x: Id, terms: u32, coefficient: impl Fn(u32) -> f64) -> Id {
        let square = self.binary(Mul, x, x);
        let (cube, rest) = (self.binary(Mul, square, x), self.series(square, terms, coefficient));
        self.add_product(x, false, cube, rest)
    }

    /// n and r of x = n (period + rest) + r. The first has `rounder` added.
    fn reduce(&mut self, x: Id, [period, rest, inverse]: [f64; 3], rounder: f64) -> (Id, Id) {
        let [inverse, shift] = [inverse, rounder].map(|value| self.constant(value));
        let shifted = self.add_product(shift, false, x, inverse);
        let n = self.binary(Sub, shifted, shift);
        // The head has so few bits that its product with n is exact.
        let head = self.either(f64::from(period as f32), (period * 256.0).floor() / 256.0);
        let r = [head, period - head, rest][..self.either(3, 2)].iter().fold(x, |r, part| {
            let part = self.constant(*part);
            self.add_product(r, true, n, part)
        });
        (shifted, r)
    }

    /// e^x or e^−x, less `minus`, which is 0 or 1.
    pub fn exp(&mut self, x: Id, negated: bool, minus: f64) -> Id {
        let format @ &Format { exp_limits: [widest, most], terms: [terms, ..], .. } = self.format();
        let (x, rounder) = (self.clamp(x, -widest, widest), format.rounder() + format.bias);
        let (mut biased, r) = self.reduce(x, [LN_2, LN_2_REST, LOG2_E], rounder);
        let square = self.binary(Mul, r, r);
        let sinh = self.odd_series(r, terms, |k| inverse_factorial(2 * k + 3));
        let cosh_m1 = self.series(square, terms, |k| inverse_factorial(2 * k + 2));
        let cosh_m1 = self.binary(Mul, cosh_m1, square);
        if negated {
            let twice = self.constant(2.0 * rounder);
            biased = self.binary(Sub, twice, biased);
        }
        let power = self.unary(UnaryOp::ShiftLeft(format.fraction), biased);
        let exp_m1 = self.binary(if negated { Sub } else { Add }, cosh_m1, sinh);
        let base = if minus == 0.0 { power } else { self.with(Sub, power, minus) };
        let value = self.add_product(base, false, power, exp_m1);
        self.with(Min, value, most.exp())
    }

    pub fn sin_or_cos(&mut self, x: Id, is_sine: bool) -> Id {
        let format @ &Format { largest_angle, terms: [_, terms, ..], .. } = self.format();
        let x = self.clamp(x, -largest_angle, largest_angle);
        let (n, r) = self.reduce(x, [PI, PI_REST, FRAC_1_PI], format.rounder());
        let square = self.binary(Mul, r, r);
        let value = match is_sine {
            true => self.odd_series(r, terms, |k| -alternating(k) * inverse_factorial(2 * k + 3)),
            false => self.series(square, terms + 1 + self.either(0, 1), |k| {
                alternating(k) * inverse_factorial(2 * k)
            }),
        };
        let sign = self.unary(UnaryOp::ShiftLeft(format.bits - 1), n);
        self.binary(Xor, value, sign)
    }

    pub fn ln(&mut self, x: Id) -> Id {
        let format = self.format();
        let x = self.with(Max, x, format.least_ln_argument);
        let n = self.unary(UnaryOp::ShiftRight(format.fraction), x);
        let n = self.with(Or, n, format.whole());
        let n = self.with(Sub, n, format.whole() + format.bias);
        let m = self.with_bits(And, x, !self.precision.shared(f64::NEG_INFINITY).to_bits());
        let m = self.with(Or, m, 1.0);
        // Halving m is the same as comparing it with 2 in place of 1.
        let root = self.constant(SQRT_2);
        let is_high = self.binary(Less, root, m);
        let carry = self.with(And, is_high, 1.0);
        let (n, centre) = (self.binary(Add, n, carry), self.with(Add, carry, 1.0));
        let (above, below) = (self.binary(Sub, m, centre), self.binary(Add, m, centre));
        let s = self.binary(Div, above, below);
        let artanh = self.odd_series(s, format.terms[2], |k| 1.0 / f64::from(2 * k + 3));
        let (ln_m, ln_2) = (self.binary(Add, artanh, artanh), self.constant(LN_2));
        self.add_product(ln_m, false, n, ln_2)
    }

    pub fn atan2(&mut self, y: Id, x: Id) -> Id {
        let (across, up) = (self.abs(x), self.abs(y));
        let (least, most) = (self.binary(Min, across, up), self.binary(Max, across, up));
        let bound = self.with(Mul, most, SQRT_2 - 1.0);
        let is_wide = self.binary(Less, bound, least);
        let [most_if_wide, least_if_wide] = [most, least].map(|it| self.binary(And, is_wide, it));
        let above = self.binary(Sub, least, most_if_wide);
        let below = self.binary(Add, most, least_if_wide);
        let below = self.with(Max, below, self.either(f64::from_bits(1), 1e-37));
        let t = self.binary(Div, above, below);
        let rest =
            self.odd_series(t, self.format().terms[3], |k| -alternating(k) / f64::from(2 * k + 3));
        let base = self.with(And, is_wide, FRAC_PI_4);
        let angle = self.binary(Add, base, rest);

        let is_steep = self.binary(Less, across, up);
        let [is_left, is_below] = [x, y].map(|part| self.with(Less, part, 0.0));
        let reflections = [(is_steep, FRAC_PI_2), (is_left, PI), (is_below, 0.0)];
        reflections.into_iter().fold(angle, |angle, (applies, about)| {
            let about = self.constant(about);
            let reflected = self.binary(Sub, about, angle);
            self.select(applies, reflected, angle)
        })
    }
}
