//! Formulas: parsed once, traced once, and from then on only a tape.
//!
//! Built-in and typed formulas are both text. The number type that their tape is evaluated on gives
//! it its meaning: `f64` for a plain orbit, `Dual` for derivatives, `Big` for an exact orbit,
//! pairs for [an offset](Formula::perturbed) from a reference orbit, and `Var` to build a kernel around it.
//!
//! The items here serve Fathom's other crates. They are not a published interface.

#![warn(missing_docs)]

mod arguments;
mod asymptote;
mod catalogue;
mod error;
mod exact;
mod far_field;
mod formula;
mod modulus;
mod notation;
mod parser;
mod perturb;
mod program;
mod roots;
mod spatial;
mod split;
mod stop;
mod syntax;
mod texts;
mod tokens;
mod trace;

pub use arguments::Arguments;
pub use asymptote::Asymptote;
pub use catalogue::{Builtin, CATALOGUE, EXAMPLES, Scheme};
pub use error::{FormulaError, Part, SyntaxError, SyntaxProblem, TooManyOperations};
pub use far_field::FarField;
pub use formula::Formula;
pub use notation::{Clean, NotationError, NotationProblem, Role};
pub use parser::MAX_LENGTH;
pub use perturb::{Perturbed, perturb_magnified};
pub use roots::polynomial_with_roots;
pub use spatial::SpatialMap;
pub use stop::{CONVERGED, STRIP_WIDTH, Stop, Strip};
pub use texts::{MAX_PHASES, Source, Texts};
