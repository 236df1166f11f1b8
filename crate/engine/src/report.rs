//! What the engine tells of its work, as data. The page and the command put it into words.

use fathom_escape::plan::{Float, Plan};
use fathom_message::{Describe, Message, display_in_english, message};
use fathom_scene::Size;

/// What a picture's time is going to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Activity {
    #[default]
    Idle,
    /// Computing the reference orbit.
    Reference,
    /// Waiting for a shader.
    Compiling,
    /// Finding the iteration limit.
    Survey,
    /// Making coarse pictures.
    Drafts,
    /// Taking each pixel's first sample.
    Pixels,
    /// Supersampling.
    Smoothing,
    /// The visitor has stopped the work.
    Stopped,
}

/// How a picture is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Technique {
    EscapeTime { float: Float, extended: bool, perturbed: bool, bla: bool, series: bool },
    Buddhabrot,
    SphereTracing { shortcuts: bool },
}

impl Technique {
    pub(crate) fn of(plan: &Plan) -> Technique {
        let (float, perturbed, bla, series) =
            (plan.float, plan.perturbed, plan.methods.bla, plan.methods.series);
        Technique::EscapeTime { float, extended: plan.is_extended(), perturbed, bla, series }
    }
}

/// Why no back end can make a picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RenderError {
    /// The width is 0, or over [`Size::LONGEST_SIDE`].
    Width,
    /// The same of the height.
    Height,
    /// The reference orbit fits in memory only up to this iteration limit.
    ReferenceTooLong { most: u32 },
}

display_in_english!(RenderError);

impl Describe for RenderError {
    fn message(&self) -> Message {
        let side = message!("picture-side", most = Size::LONGEST_SIDE);
        match *self {
            RenderError::Width => Message::keyed("width", side),
            RenderError::Height => Message::keyed("height", side),
            RenderError::ReferenceTooLong { most } => {
                Message::keyed("iter", message!("reference-too-long", most = most))
            }
        }
    }
}
