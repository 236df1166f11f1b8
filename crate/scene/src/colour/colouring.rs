//! The colourings that a scene can ask for.

use super::Palette;
use crate::choice::choices;

choices! {
    /// How points outside the set are coloured.
    Exterior, EXTERIORS:
    /// Smooth.
    Smooth "smooth",
    /// Smooth, even cycle.
    Linear "linear",
    /// Bands.
    Bands "bands",
    /// Logarithmic.
    Log "log",
    /// Histogram.
    Histogram "histogram",
    /// Exponential cyclic.
    Exponential "exponential",
    /// HSV.
    Hsv "hsv",
    /// LCH.
    Lch "lch",
    /// Bernstein.
    Bernstein "bernstein",
    /// Distance: line art.
    LineArt "line-art",
    /// Distance: filaments.
    Filaments "filaments",
    /// Distance: slope lighting.
    Slope "slope",
    /// Stripe average.
    Stripes "stripes",
    /// Orbit trap: point.
    PointTrap "trap-point",
    /// Orbit trap: cross.
    CrossTrap "trap-cross",
    /// Orbit trap: ring.
    RingTrap "trap-ring",
    /// Escape angle.
    Angle "angle",
    /// Escape angle, as a colour.
    Argument "argument",
    /// Bands plus Re z.
    PlusReal "plus-real",
    /// Bands plus Im z.
    PlusImaginary "plus-imag",
    /// Bands plus Re z and Im z.
    PlusSum "plus-sum",
    /// Biomorph.
    Biomorph "biomorph",
    /// Derivative bailout.
    Derivative "derivative",
    /// Henriksen.
    Henriksen "henriksen",
    /// Root reached.
    Root "root",
    /// Speed of convergence.
    Speed "speed",
    /// Root and speed.
    Basins "basins",
    /// Buddhabrot.
    Buddhabrot "buddhabrot",
    /// Buddhabrot, three channels.
    Nebulabrot "nebulabrot",
}

choices! {
    /// How points of the set are coloured.
    Interior, INTERIORS:
    /// Dark.
    Flat "flat",
    /// Period.
    Period "period",
    /// Multiplier.
    Multiplier "multiplier",
    /// Smallest |z|.
    Nearest "nearest",
    /// Distance.
    Distance "distance",
}

impl Exterior {
    /// The iterations that one turn of the palette takes at density 1.
    pub const LINEAR_PERIOD: f64 = 256.0;
    /// The same, for [`Exterior::Bands`].
    pub const BANDS_PERIOD: f64 = 16.0;
    /// The same for [`Exterior::Log`], in the natural logarithm of the count.
    pub const LOG_PERIOD: f64 = 6.0;

    /// Whether the picture counts the visits of orbits instead of colouring where they start.
    pub fn is_buddhabrot(self) -> bool {
        matches!(self, Exterior::Buddhabrot | Exterior::Nebulabrot)
    }

    /// Whether the smooth count is all that this needs from a kernel.
    pub fn is_by_count(self) -> bool {
        use Exterior::*;
        matches!(self, Smooth | Linear | Bands | Log | Speed) || self.is_relative()
    }

    /// Whether colours depend on the range of counts in the whole view.
    pub fn is_relative(self) -> bool {
        matches!(
            self,
            Exterior::Histogram
                | Exterior::Exponential
                | Exterior::Hsv
                | Exterior::Lch
                | Exterior::Bernstein
        )
    }

    /// Whether its colours come from the scene's palette.
    pub fn uses_palette(self) -> bool {
        !matches!(
            self,
            Exterior::Hsv
                | Exterior::Lch
                | Exterior::Bernstein
                | Exterior::LineArt
                | Exterior::Nebulabrot
        )
    }

    /// Whether it is lit by the slope of the count.
    pub fn has_relief(self) -> bool {
        use Exterior::*;
        !matches!(
            self,
            Bands
                | PlusReal
                | PlusImaginary
                | PlusSum
                | Biomorph
                | LineArt
                | Filaments
                | Slope
                | Derivative
                | Henriksen
                | Root
                | Buddhabrot
                | Nebulabrot
        )
    }
}

/// The colour keys of a scene.
#[derive(Clone, Debug, PartialEq)]
pub struct Colouring {
    /// Outside the set.
    pub exterior: Exterior,
    /// Inside the set.
    pub interior: Interior,
    /// One turn of colours.
    pub palette: Palette,
    /// How fast the colours cycle.
    pub density: f64,
    /// Where they start, in turns.
    pub offset: f64,
    /// From 0 to 1. It is 0 where the colouring has none.
    pub relief: f64,
}
