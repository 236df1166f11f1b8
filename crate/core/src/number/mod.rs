//! The number types, and the [`Real`] trait that lets one piece of arithmetic run on any of them.

mod big;
mod complex;
mod decimal;
mod dual;
mod ext;
mod real;

pub use big::Big;
pub use complex::Complex;
pub use decimal::Decimal;
pub use dual::Dual;
pub use ext::Ext;
pub(crate) use ext::{exponent_of, power_of_two};
pub(crate) use real::real_operators;
pub use real::{Binary, CEILING, Real, Unary};
