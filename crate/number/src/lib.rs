//! The number types, and the [`Real`] trait that lets one piece of arithmetic run on any of them.
//!
//! | Type | Is | Serves |
//! |---|---|---|
//! | [`Decimal`] | An exact decimal of any length | Links |
//! | [`Big`] | Binary fixed point of any precision | Reference orbits |
//! | [`Ext`] | An `f64` with an extended exponent ("floatexp") | Deep offsets and sizes |
//! | [`Dual`] | A value with a derivative | Automatic differentiation |
//!
//! The items here serve Fathom's other crates. They are not a published interface.

#![warn(missing_docs)]

mod big;
mod budget;
mod complex;
mod decimal;
mod dual;
mod ext;
mod integer;
mod real;
pub mod sequence;
pub mod simd;

mod vector;

pub use big::Big;
pub use budget::Budget;
pub use complex::Complex;
pub use decimal::{Decimal, NotANumber};
pub use dual::Dual;
pub use ext::{Ext, exponent_of, power_of_two};
pub use real::{Binary, CEILING, MAX_ANGLE, MAX_EXP_ARGUMENT, MIN_LN_ARGUMENT, Mask, Real, Unary};
pub use vector::{Scalar, Vec3};
