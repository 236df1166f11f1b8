//! The messages for the errors.

use crate::Error;
use fathom_message::{Describe, Message, digits, display_in_english, message, quoted};

const CAUSES_NAMED: usize = 3;

fn none_opens(failures: &[(String, Error)]) -> Message {
    let named = failures.iter().take(CAUSES_NAMED);
    let causes = named
        .map(|(name, cause)| message!("keyed", key = quoted(name), problem = cause))
        .reduce(|first, next| message!("file-causes", first = first, next = next))
        .unwrap_or_else(|| Error::NoEntries.message());
    match failures.len() {
        0 | 1 => causes,
        count => message!("file-none-opens", count = count, causes = causes),
    }
}

display_in_english!(Error);

impl Describe for Error {
    #[rustfmt::skip]
    fn message(&self) -> Message {
        use Error::*;
        match self {
            NeedsDecoding => message!("file-needs-decoding"),
            Scene(error) => error.message(),
            Value(problem) => problem.message(),
            NoEntryOpens(failures) => none_opens(failures),
            NoEntries => message!("file-no-entries"),
            EmptyFile => message!("file-empty-file"),
            ForeignFormat { name } => message!("file-foreign", format = name.clone()),
            UnknownFormat => message!("file-unknown-format"),
            TextTooLarge => message!("file-text-too-large"),
            BinaryFile => message!("file-binary-file"),
            NoClosingBrace => message!("file-no-closing-brace"),
            Unsupported { key, text } => message!("file-unsupported", key = key.to_string(), text = quoted(text)),
            MissingKey { key } => message!("file-missing-key", key = key.to_string()),
            FormulaTooLong => message!("file-formula-too-long"),
            StretchOutOfRange => message!("file-stretch-out-of-range"),
            NumberTooLong { key } => message!("file-number-too-long", key = key.to_string()),
            NotNumber { key, text } => Message::keyed(key, message!("not-a-number", text = quoted(text))),
            AmbiguousComma { key, text } => message!("file-ambiguous-comma", key = key.to_string(), text = quoted(text)),
            AmbiguousPoint { key, text } => message!("file-ambiguous-point", key = key.to_string(), text = quoted(text)),
            NotWhole { key } => Message::keyed(key, message!("not-whole")),
            NumberTooLarge { key, text } => message!("file-number-too-large", key = key.to_string(), text = quoted(text)),
            SizeNotPositive { key } => message!("file-size-not-positive", key = key.to_string()),
            PointTooLong => message!("file-point-too-long"),
            NoImaginaryPart => message!("file-no-imaginary-part"),
            NoRealPart => message!("file-no-real-part"),
            PointOutOfRange => message!("file-point-out-of-range"),
            ZoomNotNumber => message!("file-zoom-not-number"),
            BadZoom { cause } => Message::keyed("zoom", cause.message()),
            MisplacedI => message!("file-misplaced-i"),
            NotPoint { text } => message!("file-not-point", text = quoted(text)),
            MoreThanAPoint { text } => message!("file-more-than-a-point", text = quoted(text)),
            LinkTooLong => Message::keyed("link", message!("link-too-long")),
            LinkWithoutView => message!("file-link-without-view"),
            LinkOutOfRange => message!("file-link-out-of-range"),
            LinkDamaged => message!("file-link-damaged"),
            LibraryTooLarge => message!("file-library-too-large"),
            LibraryDamaged { cause } => message!("file-library-damaged", cause = cause.to_string()),
            NotLibrary => message!("file-not-library"),
            NewerLibrary { version } => message!("file-newer-library", version = digits(version)),
            NoLibraryVersion => message!("file-no-library-version"),
            NotList { key } => message!("file-not-list", key = key.to_string()),
            JpegCutShort => message!("file-jpeg-cut-short"),
            JpegDamaged => message!("file-jpeg-damaged"),
            JpegTextTooLarge => message!("file-jpeg-text-too-large"),
            NewerImage { text } => message!("file-newer-image", text = quoted(text)),
            ImageSceneIncomplete => message!("file-image-scene-incomplete"),
            PngParametersDamaged => message!("file-png-parameters-damaged"),
            PngTextTooLarge => message!("file-png-text-too-large"),
            PngUnreadable { cause } => message!("file-png-unreadable", cause = cause.to_string()),
            PngEmpty => message!("file-png-empty"),
            SegmentCount => message!("file-segment-count"),
            GradientCutShort => message!("file-gradient-cut-short"),
            NotSegment { line } => message!("file-not-segment", line = digits(line)),
            SegmentsOverlap => message!("file-segments-overlap"),
            NotColour { line, text } => message!("file-not-colour", line = digits(line), text = quoted(text)),
            NoGradient => message!("file-no-gradient"),
            NotWholeValue { key, text } => message!("file-not-whole-value", key = key.to_string(), text = quoted(text)),
            NoColourIndex => message!("file-no-colour-index"),
            NeedsFrm { formula, file } => message!("file-needs-frm", formula = quoted(formula), file = quoted(file)),
            NotInFrm { formula, file } => message!("file-not-in-frm", file = quoted(file), formula = quoted(formula)),
            UnknownFractintType { text } => message!("file-unknown-fractint-type", text = quoted(text)),
            NeedsScreen { name } => message!("file-needs-screen", name = name.to_string()),
            NoPixel => message!("file-no-pixel"),
            UnknownFunction { text } => message!("file-unknown-function", text = quoted(text)),
            ParNumberTooLong { key } => message!("file-par-number-too-long", key = key.to_string()),
            NoFractintView => message!("file-no-fractint-view"),
            CornersIncomplete => message!("file-corners-incomplete"),
            CenterMagIncomplete => message!("file-center-mag-incomplete"),
            CornersEmpty => message!("file-corners-empty"),
            XaosJuliaStart => message!("file-xaos-julia-start"),
            XaosNoFormula => message!("file-xaos-no-formula"),
            UnknownXaosFormula { text } => message!("file-unknown-xaos-formula", text = quoted(text)),
            UnknownXaosWord { text } => message!("file-unknown-xaos-word", text = quoted(text)),
            UnclosedCommand => message!("file-unclosed-command"),
            UnclosedText => message!("file-unclosed-text"),
            XaosTooLarge => message!("file-xaos-too-large"),
            UnclosedLastCommand => message!("file-unclosed-last-command"),
            XaosArguments { command, count } => message!("file-xaos-arguments", command = command.to_string(), count = *count),
            KallesColour { text } => message!("file-kalles-colour", text = quoted(text)),
            KallesColoursCutShort => message!("file-kalles-colours-cut-short"),
            KallesHybrid => message!("file-kalles-hybrid"),
            KallesType { kind } => message!("file-kalles-type", kind = digits(kind)),
            GnofractCompressed => message!("file-gnofract-compressed"),
            TomlTooLarge => message!("file-toml-too-large"),
            ForeignToml { text } => message!("file-foreign-toml", text = quoted(text)),
            FormulaNotTable => message!("file-formula-not-table"),
            UnknownOpcodes { text } => message!("file-unknown-opcodes", text = quoted(text)),
            NotToml { line, cause } => message!("file-not-toml", line = digits(line), cause = cause.to_string()),
            PowerOutOfRange => message!("file-power-out-of-range"),
            CannotHoldSolid { format } => message!("file-cannot-hold-solid", format = format.to_string()),
            CannotHoldKey { format, key } => message!("file-cannot-hold-key", format = format.to_string(), key = key.to_string()),
            CannotHoldJulia { format } => message!("file-cannot-hold-julia", format = format.to_string()),
            CannotHoldFormula { format, name } => message!("file-cannot-hold-formula", format = format.to_string(), name = name.to_string()),
            FormulaSyntax { expected, found } if found.is_empty() => message!("file-formula-ends", expected = expected.clone()),
            FormulaSyntax { expected, found } => message!("file-formula-needs", expected = expected.clone(), text = quoted(found)),
        }
    }
}
