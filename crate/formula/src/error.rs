//! Why a formula is refused, as data. Its messages are at the end.

use fathom_message::{Describe, Message, display_in_english, message, quoted};
use fathom_number::NotANumber;

/// Text that is not a formula.
#[derive(Clone, Debug, PartialEq)]
pub struct SyntaxError {
    /// Counted in characters from 1.
    pub column: usize,
    /// What is wrong there.
    pub problem: SyntaxProblem,
}

/// What is wrong with a formula's text.
#[derive(Clone, Debug, PartialEq)]
pub enum SyntaxProblem {
    /// It has more characters than the limit.
    TooLong,
    /// Brackets or powers are nested past the limit.
    TooDeep,
    /// A character that the language does not use.
    StrayCharacter(char),
    /// Digits and points that make no number.
    NotANumber(NotANumber),
    /// A number past the limit.
    NumberTooLarge,
    /// A name before a bracket that is no function's.
    UnknownFunction(String),
    /// A function with no bracket after it.
    BareFunction,
    /// A closing bracket with no opening one.
    UnopenedBracket,
    /// This closing character is missing.
    Unclosed(char),
    /// An operator lacks an operand.
    MissingValue,
    /// A condition has no comparison.
    MissingComparison,
    /// `if` lacks one of its three parts.
    IncompleteIf,
    /// A comparison, or a word that joins two, where a value belongs.
    StrayCondition,
    /// A sign that has a meaning only elsewhere: `=`, `,` or `;`.
    Misplaced(char),
    /// A statement sets a name that is no variable.
    Reserved(String),
    /// A variable is read before it has a value.
    Unset(String),
    /// `init` sets more variables than the limit.
    TooManyVariables,
    /// `plane` mentions z or c.
    NotOfPixel,
    /// A step of a solid has a name other than x, y, z and those that it sets.
    NotOfSpace,
    /// A step of a solid sets none of x, y and z.
    MovesNothing,
}

/// One of the [texts](crate::Texts) of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The step of this phase, counted from 0.
    Step(usize),
    /// The first z.
    Start,
    /// The statements that run once.
    Init,
    /// The condition for going on.
    While,
    /// The map of the plane.
    Plane,
}

/// Why texts make no formula.
#[derive(Clone, Debug, PartialEq)]
pub enum FormulaError {
    /// One of them cannot be read.
    Syntax(Part, SyntaxError),
    /// Together they are too large.
    Operations(TooManyOperations),
}

/// A step would take more operations than shader compilers manage in good time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManyOperations;

display_in_english!(SyntaxProblem, TooManyOperations);

impl Describe for SyntaxProblem {
    fn message(&self) -> Message {
        use SyntaxProblem::*;
        match self {
            TooLong => message!("formula-too-long"),
            TooDeep => message!("formula-too-deep"),
            StrayCharacter(sign) => message!("formula-stray-sign", sign = *sign),
            NotANumber(error) => error.message(),
            NumberTooLarge => message!("formula-large-number"),
            UnknownFunction(name) => message!("formula-unknown-function", name = quoted(name)),
            BareFunction => message!("formula-bare-function"),
            UnopenedBracket => message!("formula-unopened"),
            Unclosed(sign) => message!("formula-unclosed", sign = *sign),
            MissingValue => message!("formula-no-value"),
            MissingComparison => message!("formula-no-comparison"),
            IncompleteIf => message!("formula-incomplete-if"),
            StrayCondition => message!("formula-stray-condition"),
            Misplaced('=') => message!("formula-stray-equals"),
            Misplaced(sign) => message!("formula-misplaced", sign = *sign),
            Reserved(name) => message!("formula-reserved", name = quoted(name)),
            Unset(name) => message!("formula-unset", name = quoted(name)),
            TooManyVariables => message!("formula-variables"),
            NotOfPixel => message!("formula-not-of-pixel"),
            NotOfSpace => message!("formula-not-of-space"),
            MovesNothing => message!("formula-moves-nothing"),
        }
    }
}

impl Describe for TooManyOperations {
    fn message(&self) -> Message {
        message!("formula-operations")
    }
}
