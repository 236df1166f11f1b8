//! The operations that formulas and kernels are written in.
//!
//! Every operation is total: WGSL leaves infinities and NaN indeterminate, so none may be produced on either back end.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// Stands in for infinity in `f64`. The product of two such values is still finite.
pub const CEILING: f64 = 1e150;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Neg,
    Abs,
    Sqrt,
    Exp,
    ExpM1,
    Ln,
    Sin,
    Cos,
    Floor,
    /// Limits the magnitude to what the number type can still square.
    Saturate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Min,
    Max,
    Atan2,
    /// 1 if the left is smaller, else 0.
    Less,
}

pub trait Real:
    Copy
    + From<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    fn unary(self, operation: Unary) -> Self;
    fn binary(self, operation: Binary, other: Self) -> Self;
    /// `yes` where `self` is not zero, else `no`.
    fn select(self, yes: Self, no: Self) -> Self;

    fn abs(self) -> Self {
        self.unary(Unary::Abs)
    }
    fn sqrt(self) -> Self {
        self.unary(Unary::Sqrt)
    }
    fn exp(self) -> Self {
        self.unary(Unary::Exp)
    }
    fn exp_m1(self) -> Self {
        self.unary(Unary::ExpM1)
    }
    fn ln(self) -> Self {
        self.unary(Unary::Ln)
    }
    fn sin(self) -> Self {
        self.unary(Unary::Sin)
    }
    fn cos(self) -> Self {
        self.unary(Unary::Cos)
    }
    fn floor(self) -> Self {
        self.unary(Unary::Floor)
    }
    fn min(self, other: Self) -> Self {
        self.binary(Binary::Min, other)
    }
    fn max(self, other: Self) -> Self {
        self.binary(Binary::Max, other)
    }
    fn atan2(self, x: Self) -> Self {
        self.binary(Binary::Atan2, x)
    }
    fn less(self, other: Self) -> Self {
        self.binary(Binary::Less, other)
    }
}

impl Real for f64 {
    #[inline(always)]
    fn unary(self, operation: Unary) -> f64 {
        match operation {
            Unary::Neg => -self,
            Unary::Abs => self.abs(),
            Unary::Sqrt => self.max(0.0).sqrt(),
            Unary::Exp => self.min(340.0).exp(),
            Unary::ExpM1 => self.min(340.0).exp_m1(),
            Unary::Ln => self.max(1e-300).ln(),
            Unary::Sin => self.sin(),
            Unary::Cos => self.cos(),
            Unary::Floor => self.floor(),
            Unary::Saturate => self.clamp(-CEILING, CEILING),
        }
    }

    #[inline(always)]
    fn binary(self, operation: Binary, other: f64) -> f64 {
        match operation {
            Binary::Add => self + other,
            Binary::Sub => self - other,
            Binary::Mul => self * other,
            Binary::Div if self.abs() >= other.abs() * CEILING => CEILING,
            Binary::Div => self / other,
            Binary::Min if other < self => other,
            Binary::Max if self < other => other,
            Binary::Min | Binary::Max => self,
            Binary::Atan2 => (self + 0.0).atan2(other + 0.0),
            Binary::Less => f64::from(self < other),
        }
    }

    #[inline]
    fn select(self, yes: f64, no: f64) -> f64 {
        if self != 0.0 { yes } else { no }
    }
}

/// Derives the arithmetic operators of a type from its [`Real`] methods, also with an `f64` on the right.
macro_rules! real_operators {
    ([$($generics:tt)*] $type:ty) => {
        real_operators!(@binary [$($generics)*] $type, Add add);
        real_operators!(@binary [$($generics)*] $type, Sub sub);
        real_operators!(@binary [$($generics)*] $type, Mul mul);
        real_operators!(@binary [$($generics)*] $type, Div div);
        impl<$($generics)*> std::ops::Neg for $type {
            type Output = Self;
            #[inline]
            fn neg(self) -> Self {
                self.unary($crate::number::Unary::Neg)
            }
        }
    };
    (@binary [$($generics:tt)*] $type:ty, $name:ident $method:ident) => {
        impl<$($generics)*> std::ops::$name for $type {
            type Output = Self;
            #[inline]
            fn $method(self, other: Self) -> Self {
                self.binary($crate::number::Binary::$name, other)
            }
        }
        impl<$($generics)*> std::ops::$name<f64> for $type {
            type Output = Self;
            #[inline]
            fn $method(self, other: f64) -> Self {
                self.binary($crate::number::Binary::$name, Self::from(other))
            }
        }
    };
}
pub(crate) use real_operators;
