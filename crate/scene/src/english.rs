//! The English for this crate's errors and warnings, which the page and the command share.
//! No logic reads it.

use crate::motion::ZoomLimit;
use crate::{LinkWarning, MAX_ZOOM_EXPONENT, Problem, SceneError, lesson_file, link};
use fathom_number::text::{grouped, quoted};
use std::fmt;

impl fmt::Display for SceneError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {}", self.key, self.problem)
    }
}

impl std::error::Error for SceneError {}
impl std::error::Error for Problem {}

/// A phrase to follow the name of a key or of a control.
impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        use Problem::*;
        use lesson_file::SIGNATURE;
        let version = |out: &mut fmt::Formatter, of: &str, own: &str, other: &str| {
            write!(out, "this Fathom reads {of} of version {own}, not {}", quoted(other))
        };
        match self {
            LinkTooLong => write!(out, "may be at most 1 MB long"),
            LinkVersion(other) => version(out, "links", link::VERSION, other),
            UnknownKey => write!(out, "there is no such key"),
            NoValue => write!(out, "has no value"),

            NotANumber(error) => error.fmt(out),
            OutOfRange([min, max]) => {
                write!(out, "must be between {} and {}", grouped(*min), grouped(*max))
            }
            NotWhole => write!(out, "must be a whole number"),
            NotAFlag => write!(out, "must be 0 or 1"),
            NotOneOf(text, choices) => {
                write!(out, "{} is not one of {}", quoted(text), choices.join(", "))
            }
            NotAPoint => {
                write!(out, "must be two numbers with a comma between, such as -0.8,0.156")
            }
            ZoomOutOfRange([min, max]) => write!(out, "must be between 1e{min} and 1e{max}"),

            NotAPalette(text) => {
                write!(
                    out,
                    "{} is neither a palette's name nor colours such as 001133-ffaa00",
                    quoted(text)
                )
            }
            PaletteSize(most) => {
                write!(out, "a palette needs between 1 and {} colours", grouped(*most as f64))
            }
            PalettePosition => write!(out, "a colour's position must be a number"),

            Syntax(error) => write!(out, "{} (column {})", error.problem, error.column),
            Operations(error) => error.fmt(out),
            StartUsesZ => write!(out, "the start value may use c, but not z"),
            NeedsCustom(name) => write!(out, "does not apply to f={name}; use f=custom"),
            MissingPhase(key) => write!(out, "a hybrid needs {key} before it"),
            NotASkew => write!(out, "must be four numbers with commas between, such as 2,0,0,0.5"),
            SkewOutOfRange(most) => {
                write!(out, "may lengthen or shorten a direction at most {} times", grouped(*most))
            }

            NotATarget => {
                write!(out, "must be three numbers between -100 and 100, such as 0,0.5,0")
            }
            AtStep(step, problem) => write!(out, "step {step}: {problem}"),
            TooManyNumbers(most) => write!(out, "takes at most {most} numbers"),
            NothingRepeats => write!(out, "needs a step that is repeated, such as box or scale(2)"),
            Degenerate => write!(out, "a scale, or all of a mirror's direction, cannot be 0"),
            TooLong(most) => write!(out, "may have at most {most} characters"),
            MandelboxScale([below, above]) => {
                write!(out, "must be at most {below} or at least {above} for the Mandelbox")
            }
            TetrahedronScale([min, max]) => {
                write!(out, "must be between {min} and {max} for the tetrahedron")
            }

            RatioTooSmall(least) => write!(out, "must be at least {least} in size"),
            NotAPin => write!(out, "each must be c:RE,IM or z:RE,IM"),
            TooManyEntries(most) => write!(out, "may have at most {most} entries"),
            TooManyRays(most) => write!(out, "may have at most {most} fractions"),
            NotAFraction(text) => write!(out, "{} is not a fraction such as 1/7", quoted(text)),
            ZeroDenominator(text) => write!(out, "{} divides by zero", quoted(text)),
            DenominatorTooLarge => write!(out, "denominators may be at most 1e15"),

            NotALesson => {
                write!(out, "a lesson begins with the line “{SIGNATURE}{}”", lesson_file::VERSION)
            }
            LessonVersion(other) => version(out, "lessons", lesson_file::VERSION, other),
            LessonTooLong => write!(out, "a lesson may be at most 200 kB long"),
            EmptyLesson => write!(out, "a lesson needs at least one step"),
            TooManySteps(most) => write!(out, "a lesson may have at most {most} steps"),
            UnknownField => {
                write!(out, "expected title:, or step: followed by link:, text: and try:")
            }
            NestedLesson => write!(out, "a step's link cannot hold a lesson"),
            SolidStep => write!(out, "a step must show a plane, not a solid"),
            StepLink(error) => error.fmt(out),
            AtLine(line, problem) => write!(out, "line {line}: {problem}"),
        }
    }
}

impl fmt::Display for LinkWarning {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            LinkWarning::CutShort => {
                write!(
                    out,
                    "The link seems to be cut short, so this may not be the view that was meant."
                )
            }
            LinkWarning::UnknownKey(key) => {
                write!(out, "The link's key {} is unknown and was ignored.", quoted(key))
            }
        }
    }
}

impl fmt::Display for ZoomLimit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            ZoomLimit::Widest => write!(out, "This is as far out as the zoom goes."),
            ZoomLimit::Deepest => {
                write!(out, "This is as deep as the zoom goes: 1e{MAX_ZOOM_EXPONENT}.")
            }
        }
    }
}
