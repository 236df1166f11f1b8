//! For each kind of kernel, a picture of a few pixels whose right answer is known.

use crate::{Backend, Band, Method, Options, References, Spec};
use fathom_escape::plan::Plan;
use fathom_scene::{Rect, Scene, Size};
use std::fmt;

/// Rounding may take a pixel over the edge of a band, so this many counts may differ.
const MOST_WRONG_COUNTS: usize = 2;
/// The mean difference of the colours' channels, out of 255.
const MOST_COLOUR_ERROR: f64 = 6.0;
const PIXELS: usize = 24;

/// Kernels of one kind share their numbers and their hand-written code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Plain,
    Perturbed,
    Traced,
    TracedPerturbed,
    TracedExtended,
    Buddhabrot,
    /// By its key.
    Solid(&'static str),
    DeepSolid,
    Paths,
}

impl Kind {
    pub(crate) fn of_plan(plan: &Plan) -> Kind {
        match (&plan.program, plan.perturbed) {
            (None, false) => Kind::Plain,
            (None, true) => Kind::Perturbed,
            (Some(program), _) if program.extended => Kind::TracedExtended,
            (Some(_), false) => Kind::Traced,
            (Some(_), true) => Kind::TracedPerturbed,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Kind::Plain => "Shallow",
            Kind::Perturbed => "Deep",
            Kind::Traced => "Formula",
            Kind::TracedPerturbed => "Deep formula",
            Kind::TracedExtended => "Very deep formula",
            Kind::Buddhabrot => "Buddhabrot",
            Kind::DeepSolid => "Deep solid",
            Kind::Paths => "Traced light",
            Kind::Solid(key) => return write!(out, "Solid: {key}"),
        })
    }
}

/// The answers are those of the CPU back end, which the tests hold to direct iteration in big
/// numbers.
pub struct Known {
    pub kind: Kind,
    pub link: &'static str,
    /// In row order, with 0 for a pixel that never escapes. Empty if the picture has no counts.
    pub counts: &'static [u32],
    /// As 0xRRGGBB.
    pub colours: [u32; PIXELS],
}

impl Known {
    pub const SIZE: Size = Size::new(6, 4);
    pub const ALL: &[Known] = super::known_answers::ALL;

    pub(super) fn of(kind: Kind) -> &'static Known {
        Known::ALL.iter().find(|known| known.kind == kind).expect("every kind has a known picture")
    }

    pub fn scene(&self) -> Scene {
        Scene::from_link(self.link).expect("the known pictures' links are valid")
    }

    /// The traced kinds are tried on z² + c too, as that compiles soonest.
    pub fn options(&self) -> Options {
        let mut options = Options { quality: 1, backend: Some(Backend::Gpu), ..Options::default() };
        options.set(Method::Tuned, matches!(self.kind, Kind::Plain | Kind::Perturbed));
        options
    }

    pub(super) fn spec(&self) -> Spec {
        let scene = self.scene();
        let limit = scene.iteration_limit().unwrap_or(0);
        Spec {
            shown: false,
            ..Spec::new(&scene, Known::SIZE, limit, &self.options(), &References::default())
        }
    }

    pub(super) fn blank() -> Band {
        Band {
            rect: Rect::covering(Known::SIZE),
            colours: vec![0; PIXELS],
            counts: vec![0; PIXELS],
        }
    }

    pub fn matches(&self, band: &Band) -> bool {
        let is_right =
            |(known, count): &(&u32, &u32)| known == count || (**known == 0 && **count == u32::MAX);
        let right_counts = self.counts.iter().zip(&band.counts).filter(is_right).count();
        let gap = |(known, colour): (&u32, &u32)| {
            let channels = (known << 8 | 255).to_be_bytes().into_iter().zip(colour.to_le_bytes());
            channels.map(|(known, channel)| f64::from(known.abs_diff(channel))).sum::<f64>()
        };
        let colour_error =
            self.colours.iter().zip(&band.colours).map(gap).sum::<f64>() / (3 * PIXELS) as f64;
        right_counts + MOST_WRONG_COUNTS >= self.counts.len() && colour_error <= MOST_COLOUR_ERROR
    }
}
