//! Why a link or a value is refused, as data. `wording.rs` has the messages.

use fathom_formula::{SyntaxError, TooManyOperations};
use fathom_number::NotANumber;

/// A refusal, with the link key that caused it.
#[derive(Clone, Debug, PartialEq)]
pub struct SceneError {
    /// A key, or `link` for the link as a whole.
    pub key: String,
    /// What is wrong with its value.
    pub problem: Problem,
}

impl SceneError {
    /// For this key.
    pub fn new(key: &str, problem: Problem) -> SceneError {
        SceneError { key: key.into(), problem }
    }

    /// For a formula: where the error is, counted in characters from 1.
    pub fn column(&self) -> Option<usize> {
        if let Problem::Syntax(error) = &self.problem { Some(error.column) } else { None }
    }
}

/// What is wrong with a value. A `String` is the text that was given.
#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    /// The link is over its limit of bytes.
    LinkTooLong,
    /// The link is of a version that this program does not read.
    LinkVersion(String),
    /// No key has this name.
    UnknownKey,
    /// The key is there without a value.
    NoValue,

    /// A number was expected.
    NotANumber(NotANumber),
    /// A number is outside these inclusive limits.
    OutOfRange([f64; 2]),
    /// A whole number was expected.
    NotWhole,
    /// A yes or a no was expected.
    NotAFlag,
    /// The text is none of these choices.
    NotOneOf(String, Vec<&'static str>),
    /// `RE,IM` was expected.
    NotAPoint,
    /// The zoom is outside these powers of ten.
    ZoomOutOfRange([i32; 2]),

    /// The text is neither a palette's name nor a list of colours.
    NotAPalette(String),
    /// A palette has no colours, or more than this many.
    PaletteSize(usize),
    /// A colour's position is not finite.
    PalettePosition,

    /// A formula cannot be parsed.
    Syntax(SyntaxError),
    /// A formula is too large to compile.
    Operations(TooManyOperations),
    /// The start value mentions z.
    StartUsesZ,
    /// The key belongs to typed formulas, and `f` has this other value.
    NeedsCustom(String),
    /// A hybrid has this formula, but not the one before it, which has this key.
    MissingPhase(&'static str),
    /// `A,B,C,D` was expected.
    NotASkew,
    /// The skew scales a direction by more than this, up or down.
    SkewOutOfRange(f64),

    /// `x,y,z` within the camera's range was expected.
    NotATarget,
    /// A solid's step, counted from 1, has this problem.
    AtStep(usize, Box<Problem>),
    /// A step takes at most this many numbers.
    TooManyNumbers(usize),
    /// A solid's steps have none that is repeated.
    NothingRepeats,
    /// A mirror has no direction, or a scale is 0.
    Degenerate,
    /// The text may have at most this many characters.
    TooLong(usize),
    /// The Mandelbox is not drawn for a scale strictly between these.
    MandelboxScale([f64; 2]),
    /// The tetrahedron is drawn only for a scale between these.
    TetrahedronScale([f64; 2]),

    /// The ratio between the two panes is smaller than this.
    RatioTooSmall(f64),
    /// `c:RE,IM` or `z:RE,IM` was expected.
    NotAPin,
    /// A list has more than this many entries.
    TooManyEntries(usize),
    /// There are more than this many rays.
    TooManyRays(usize),
    /// A ray's angle is not a fraction.
    NotAFraction(String),
    /// A ray's angle has the denominator 0.
    ZeroDenominator(String),
    /// A ray's angle has a denominator over the limit.
    DenominatorTooLarge,

    /// The text does not begin with a lesson's signature.
    NotALesson,
    /// The lesson is of a version that this program does not read.
    LessonVersion(String),
    /// The lesson is over its limit of bytes.
    LessonTooLong,
    /// The lesson has no step.
    EmptyLesson,
    /// The lesson has more than this many steps.
    TooManySteps(usize),
    /// A line of a lesson names no field, or one that is out of place.
    UnknownField,
    /// A goal lacks its number.
    GoalNeedsNumber,
    /// A step's link holds a lesson.
    NestedLesson,
    /// A step's link shows a solid.
    SolidStep,
    /// A step's link is refused.
    StepLink(Box<SceneError>),
    /// A lesson has a problem on this line, counted from 1.
    AtLine(usize, Box<Problem>),
}

impl Problem {
    pub(crate) fn not_one_of(text: &str, choices: impl Iterator<Item = &'static str>) -> Problem {
        Problem::NotOneOf(text.into(), choices.collect())
    }
}

impl From<NotANumber> for Problem {
    fn from(error: NotANumber) -> Problem {
        Problem::NotANumber(error)
    }
}

/// What had to be overlooked to open a link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LinkWarning {
    /// It ends in the middle of a pair, or before its zoom.
    CutShort,
    /// It has this key, which is unknown.
    UnknownKey(String),
}
