//! Dual numbers: a value together with its derivative along one direction.

use super::{Binary, Complex, Real, Unary, real_operators};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dual<T> {
    pub value: T,
    pub slope: T,
}

impl<T: Real> Dual<T> {
    pub fn new(value: T, slope: T) -> Self {
        Dual { value, slope }
    }

    pub fn constant(value: T) -> Self {
        Dual::new(value, T::from(0.0))
    }
}

impl<T: Real> Complex<T> {
    /// This value, moving with the given velocity.
    pub fn along(self, slope: Complex<T>) -> Complex<Dual<T>> {
        Complex::new(Dual::new(self.re, slope.re), Dual::new(self.im, slope.im))
    }
}

impl<T: Real> Complex<Dual<T>> {
    pub fn value(self) -> Complex<T> {
        self.map(|part| part.value)
    }

    pub fn slope(self) -> Complex<T> {
        self.map(|part| part.slope)
    }
}

impl<T: Real> From<f64> for Dual<T> {
    fn from(value: f64) -> Self {
        Dual::constant(value.into())
    }
}

impl<T: Real> Real for Dual<T> {
    fn unary(self, operation: Unary) -> Self {
        let Dual { value: x, slope } = self;
        let value = x.unary(operation);
        let slope = match operation {
            Unary::Neg | Unary::Saturate => slope.unary(operation),
            Unary::Abs => x.less(T::from(0.0)).select(-slope, slope),
            Unary::Sqrt => slope.binary(Binary::Div, value + value),
            Unary::Exp => slope * value,
            Unary::ExpM1 => slope * x.exp(),
            Unary::Ln => slope.binary(Binary::Div, x),
            Unary::Sin => slope * x.cos(),
            Unary::Cos => -(slope * x.sin()),
            Unary::Floor => T::from(0.0),
        };
        Dual { value, slope }
    }

    fn binary(self, operation: Binary, other: Self) -> Self {
        let (a, b) = (self, other);
        let value = a.value.binary(operation, b.value);
        let slope = match operation {
            Binary::Add | Binary::Sub => a.slope.binary(operation, b.slope),
            Binary::Mul => a.slope * b.value + b.slope * a.value,
            Binary::Div => (a.slope - value * b.slope).binary(Binary::Div, b.value),
            Binary::Min => a.value.less(b.value).select(a.slope, b.slope),
            Binary::Max => a.value.less(b.value).select(b.slope, a.slope),
            Binary::Atan2 => {
                (a.slope * b.value - b.slope * a.value).binary(Binary::Div, a.value * a.value + b.value * b.value)
            }
            Binary::Less => T::from(0.0),
        };
        Dual { value, slope }
    }

    fn select(self, yes: Self, no: Self) -> Self {
        Dual::new(self.value.select(yes.value, no.value), self.value.select(yes.slope, no.slope))
    }
}

real_operators!([T: Real] Dual<T>);
