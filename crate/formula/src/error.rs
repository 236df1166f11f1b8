//! Why a formula is refused, as data. The English for it is at the end, and no logic reads that.

use fathom_number::NotANumber;
use fathom_number::text::quoted;
use std::fmt;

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

impl fmt::Display for SyntaxProblem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        use SyntaxProblem::*;
        match self {
            TooLong => write!(out, "a formula may have at most 2,000 characters"),
            TooDeep => write!(out, "a formula may have at most 64 levels of nesting"),
            StrayCharacter(character) => write!(out, "“{character}” has no meaning in a formula"),
            NotANumber(error) => error.fmt(out),
            NumberTooLarge => write!(out, "a number in a formula may be at most 1e15"),
            UnknownFunction(name) => write!(out, "there is no function called {}", quoted(name)),
            BareFunction => write!(out, "a function needs brackets, as in sin(z)"),
            UnopenedBracket => write!(out, "this bracket closes nothing"),
            Unclosed(closer) => write!(out, "a closing “{closer}” is missing"),
            MissingValue => write!(out, "a number, a name or a bracket is missing"),
            MissingComparison => write!(out, "a condition needs <, <=, > or >="),
            IncompleteIf => write!(out, "“if” takes three parts, as in if(re(z) > 0, z, -z)"),
            StrayCondition => write!(out, "a condition belongs first in if( , , ), or in “while”"),
            Misplaced('=') => write!(out, "“=” belongs after the name that a statement sets"),
            Misplaced(sign) => write!(out, "“{sign}” does not belong here"),
            Reserved(name) => write!(out, "{} is built in, and cannot be set", quoted(name)),
            Unset(name) => {
                write!(out, "{} has no value yet; give it a first one in “init”", quoted(name))
            }
            TooManyVariables => write!(out, "“init” may set at most 16 variables"),
            NotOfPixel => write!(out, "the plane may use “pixel”, but not z or c"),
            NotOfSpace => write!(out, "a step may use only x, y, z and the names that it sets"),
            MovesNothing => write!(out, "a step sets x, y or z, as in x = abs(x) - 1"),
        }
    }
}

impl fmt::Display for TooManyOperations {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "a formula may take at most 6,000 operations a step")
    }
}
