//! The uniform inputs of a picture of a solid. Lengths are in the units of its [`crate::Body`].

use crate::record::record;
use fathom_number::{Mask, Vec3};

/// How many colours of the palette are kept. Those between them are blended.
pub const RAMP_LENGTH: usize = 256;

record! {
    /// How large a solid is, and how many of its levels are run.
    Form {
        /// The normal of the cutting plane, or zero.
        cut: Vec3<T>,
        cut_at: T,
        /// Of a ball and a cube about the origin that hold all that can be seen.
        radius: T,
        half_side: T,
        /// Each level's details are this many times smaller than the last one's.
        shrink: T,
        levels: T,
        /// 1 if every level counts toward those, and 0 if only the ones as fine as the view do.
        counts_all: T,
        /// The length of the view. Levels much coarser than that leave the colour alone.
        scale: T,
        /// A unit's true length.
        unit: T,
    }
}

record! {
    /// The camera, the light and the limits.
    Frame {
        eye: Vec3<T>,
        right: Vec3<T>,
        up: Vec3<T>,
        forward: Vec3<T>,
        /// Toward the light.
        sun: Vec3<T>,
        sunlight: Vec3<T>,
        /// The light from above and from below that casts no shadows.
        skylight: Vec3<T>,
        bounce: Vec3<T>,
        zenith: Vec3<T>,
        horizon: Vec3<T>,
        ground: Vec3<T>,
        /// The sky's brightening behind the target.
        halo: Vec3<T>,
        middle_x: T,
        middle_y: T,
        /// A pixel's width at distance 1.
        pixel: T,
        /// The hit threshold at distance 1, and the least that `f32` can resolve.
        cone: T,
        finest: T,
        /// How far from the eye the target is, and how far the solid can be.
        focus: T,
        far: T,
        /// 1 over the depth at which a deep view has faded into the sky, or 0.
        fade: T,
        lens: T,
        steps: T,
        shadows: T,
        softness: T,
        occlusion: T,
        gloss: T,
        fog: T,
        exposure: T,
        density: T,
        offset: T,
        headlight: T,
        metal: T,
        roughness: T,
        glow: T,
        shafts: T,
        bounces: T,
        /// Whether bounding volumes, cones and over-relaxation are used.
        shortcuts: Mask<T>,
    }
}
