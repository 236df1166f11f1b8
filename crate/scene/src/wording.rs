//! The messages for this crate's errors and warnings.

use crate::motion::ZoomLimit;
use crate::{LinkWarning, MAX_ZOOM_EXPONENT, Problem, SceneError, lesson_file, link};
use fathom_message::{Describe, Message, digits, display_in_english, message, quoted};

display_in_english!(SceneError, Problem, LinkWarning, ZoomLimit);

impl Describe for SceneError {
    fn message(&self) -> Message {
        Message::keyed(&self.key, self.problem.message())
    }
}

/// A clause to follow the name of a key or of a control.
impl Describe for Problem {
    #[rustfmt::skip]
    fn message(&self) -> Message {
        use Problem::*;
        use lesson_file::{SIGNATURE, VERSION};
        match self {
            LinkTooLong => message!("link-too-long"),
            LinkVersion(other) => message!("link-version", own = link::VERSION, other = quoted(other)),
            UnknownKey => message!("no-such-key"),
            NoValue => message!("no-value"),

            NotANumber(error) => error.message(),
            OutOfRange([min, max]) => message!("out-of-range", min = *min, max = *max),
            NotWhole => message!("not-whole"),
            NotAFlag => message!("not-a-flag"),
            NotOneOf(text, choices) => message!("not-one-of", text = quoted(text), choices = choices.join(", ")),
            NotAPoint => message!("not-a-point"),
            ZoomOutOfRange([min, max]) => message!("out-of-range", min = format!("1e{min}"), max = format!("1e{max}")),

            NotAPalette(text) => message!("not-a-palette", text = quoted(text)),
            PaletteSize(most) => message!("colour-count", most = *most),
            PalettePosition => message!("colour-position"),

            Syntax(error) => message!("at-column", problem = &error.problem, column = digits(error.column)),
            Operations(error) => error.message(),
            StartUsesZ => message!("start-uses-z"),
            NeedsCustom(name) => message!("needs-custom", name = name),
            MissingPhase(key) => message!("missing-phase", key = *key),
            NotASkew => message!("not-a-skew"),
            SkewOutOfRange(most) => message!("skew-too-strong", most = *most),

            NotATarget => message!("not-a-target"),
            AtStep(step, problem) => message!("at-step", step = *step, problem = &**problem),
            TooManyNumbers(most) => message!("too-many-numbers", most = *most),
            NothingRepeats => message!("nothing-repeats"),
            Degenerate => message!("degenerate"),
            TooLong(most) => message!("too-long", most = *most),
            MandelboxScale([below, above]) => message!("mandelbox-scale", below = *below, above = *above),
            TetrahedronScale([min, max]) => message!("tetrahedron-scale", min = *min, max = *max),

            RatioTooSmall(least) => message!("ratio-too-small", least = digits(least)),
            NotAPin => message!("not-a-pin"),
            TooManyEntries(most) => message!("too-many-entries", most = *most),
            TooManyRays(most) => message!("too-many-rays", most = *most),
            NotAFraction(text) => message!("not-a-fraction", text = quoted(text)),
            ZeroDenominator(text) => message!("zero-denominator", text = quoted(text)),
            DenominatorTooLarge => message!("large-denominator"),

            NotALesson => message!("not-a-lesson", line = quoted(&[SIGNATURE, VERSION].concat())),
            LessonVersion(other) => message!("lesson-version", other = quoted(other)),
            LessonTooLong => message!("lesson-too-long"),
            EmptyLesson => message!("lesson-empty"),
            TooManySteps(most) => message!("lesson-too-many-steps", most = *most),
            UnknownField => message!("lesson-unknown-field"),
            GoalNeedsNumber => message!("lesson-goal-number"),
            NestedLesson => message!("lesson-nested"),
            SolidStep => message!("lesson-solid"),
            StepLink(error) => error.message(),
            AtLine(line, problem) => message!("at-line", line = digits(line), problem = &**problem),
        }
    }
}

impl Describe for LinkWarning {
    fn message(&self) -> Message {
        match self {
            LinkWarning::CutShort => message!("link-cut-short"),
            LinkWarning::UnknownKey(key) => message!("link-unknown-key", key = quoted(key)),
        }
    }
}

impl Describe for ZoomLimit {
    fn message(&self) -> Message {
        match self {
            ZoomLimit::Widest => message!("zoom-widest"),
            ZoomLimit::Deepest => message!("zoom-deepest", zoom = format!("1e{MAX_ZOOM_EXPONENT}")),
        }
    }
}
