//! Why a file was not read or written. `wording.rs` has the messages.

use fathom_message::Message;
use fathom_scene::{Problem, SceneError};

/// `key` is a setting as the file spells it, and `text` is what the file has there.
#[rustfmt::skip]
#[derive(Clone, Debug, PartialEq)]
pub enum Error {
    /// An image with no parameters, in a form that is not decoded here. A caller that can decode it
    /// may pass its first row to [`import_row`](crate::import_row).
    NeedsDecoding,
    /// The file was understood, but its values make no scene.
    Scene(SceneError),
    Value(Problem),
    /// Every entry of the file was refused: their names and causes.
    NoEntryOpens(Vec<(String, Error)>),

    // Any file
    NoEntries,
    EmptyFile,
    ForeignFormat { name: Message },
    UnknownFormat,
    TextTooLarge,
    BinaryFile,
    NoClosingBrace,
    Unsupported { key: String, text: String },
    MissingKey { key: &'static str },
    FormulaTooLong,
    StretchOutOfRange,

    // Numbers
    NumberTooLong { key: String },
    NotNumber { key: String, text: String },
    AmbiguousComma { key: String, text: String },
    AmbiguousPoint { key: String, text: String },
    NotWhole { key: String },
    NumberTooLarge { key: String, text: String },
    SizeNotPositive { key: String },

    // Typed points
    PointTooLong,
    NoImaginaryPart,
    NoRealPart,
    PointOutOfRange,
    ZoomNotNumber,
    BadZoom { cause: Problem },
    MisplacedI,
    NotPoint { text: String },
    MoreThanAPoint { text: String },

    // Links
    LinkTooLong,
    LinkWithoutView,
    LinkOutOfRange,
    LinkDamaged,

    // Libraries
    LibraryTooLarge,
    LibraryDamaged { cause: String },
    NotLibrary,
    NewerLibrary { version: u64 },
    NoLibraryVersion,
    NotList { key: String },

    // Images
    JpegCutShort,
    JpegDamaged,
    JpegTextTooLarge,
    NewerImage { text: String },
    ImageSceneIncomplete,
    PngParametersDamaged,
    PngTextTooLarge,
    PngUnreadable { cause: String },
    PngEmpty,

    // Palettes
    SegmentCount,
    GradientCutShort,
    NotSegment { line: usize },
    SegmentsOverlap,
    NotColour { line: usize, text: String },
    NoGradient,
    NotWholeValue { key: String, text: String },
    NoColourIndex,

    // Fractint
    NeedsFrm { formula: String, file: String },
    NotInFrm { formula: String, file: String },
    UnknownFunction { text: String },
    UnknownFractintType { text: String },
    ParNumberTooLong { key: String },
    NoFractintView,
    FormulaSyntax { expected: Message, found: String },
    NeedsScreen { name: &'static str },
    NoPixel,
    CornersIncomplete,
    CenterMagIncomplete,
    CornersEmpty,

    // XaoS
    XaosJuliaStart,
    XaosNoFormula,
    UnknownXaosFormula { text: String },
    UnknownXaosWord { text: String },
    UnclosedCommand,
    UnclosedText,
    XaosTooLarge,
    UnclosedLastCommand,
    XaosArguments { command: String, count: usize },

    // Kalles Fraktaler
    KallesHybrid,
    KallesType { kind: f64 },
    KallesColour { text: String },
    KallesColoursCutShort,

    // Gnofract 4D
    GnofractCompressed,

    // Fraktaler 3 and rust-fractal
    TomlTooLarge,
    ForeignToml { text: String },
    FormulaNotTable,
    UnknownOpcodes { text: String },
    NotToml { line: usize, cause: String },

    // Folded formulas, and writing them
    PowerOutOfRange,
    CannotHoldSolid { format: String },
    CannotHoldKey { format: String, key: &'static str },
    CannotHoldJulia { format: String },
    CannotHoldFormula { format: String, name: String },
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn unsupported(key: &str, text: &str) -> Error {
        Error::Unsupported { key: key.into(), text: text.into() }
    }
}

impl From<SceneError> for Error {
    fn from(error: SceneError) -> Error {
        Error::Scene(error)
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Error {
        Error::Value(problem)
    }
}
