//! Straight-line programs over real numbers.
//!
//! Running ordinary arithmetic on [`Var`] records it as a [`Tape`]. One tape can then be evaluated
//! on any number type, interpreted over many pixels at once, compiled, or printed as WGSL. This is
//! what lets a formula be written once.
//!
//! | Stage | Where |
//! |---|---|
//! | Tracing, constant folding, common subexpressions | [`record`] |
//! | Dead-code elimination | [`Tape::extract`] |
//! | Loop-invariant code motion | [`Tape::hoist`] |
//! | Guards against overflow | [`Tape::saturated`] |
//! | Back ends | [`Tape::evaluate`], [`Interpreter`], [`Routine`], [`Tape::to_wgsl`] |
//!
//! The items here serve Fathom's other crates. They are not a published interface.

#![warn(missing_docs)]

mod compile;
mod interpreter;
mod passes;
mod routine;
mod saturate;
mod tape;
mod trace;
mod wgsl;

pub use compile::{Target, Vectors};
pub use interpreter::{Element, Interpreter, LANES, Row};
pub use routine::{CHUNK, Call, Executable, Lanes, Precision, Repeat, Routine};
pub use tape::{Node, Rate, Tape};
pub use trace::{Var, record};
pub use wgsl::WgslNumber;
