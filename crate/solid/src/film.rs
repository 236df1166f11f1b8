//! How rays add up to a pixel.
//!
//! Each ray updates the mean, and the sum S of squared deviations of brightness (Welford 1962).
//! After n rays the standard error is about √S / n, and a pixel gets no more once that is small.
//!
//! Traced light is denoised as a ratio to the quick shading, which has the same detail and no noise
//! (Heitz, Hill and McGuire 2018). With weights w for neighbours of like depth and brightness,
//!
//! ```text
//! filtered = guide Σ w mean / Σ w guide
//! ```
//!
//! and a pixel moves toward that only as far as its own error allows, so the picture converges.

use crate::lane::{Lane, Uniforms};
use crate::light::toned;
use crate::record::{Record, record};
use fathom_number::sequence::jitter;
use fathom_number::{Real, Scalar, Vec3};
use fathom_tape::Var;

/// A pixel is clean once its standard error is about one level of 255.
const CLEAN: f64 = 0.004;
/// The denoiser reads the neighbours within this many pixels.
pub const FILTER_RADIUS: i32 = 3;

record! {
    /// What the nth rays of all pixels share.
    Shot {
        /// To the right of the middle of the pixel, and below it.
        x: T,
        y: T,
        /// Where on the lens, as parts of its radius and of a turn.
        lens_radius: T,
        lens_turn: T,
        /// How many rays came before.
        number: T,
        /// Pixels of no more spread than this do without it.
        enough: T,
    }
}

impl Shot<f64> {
    /// The first goes through the middle of the pixel and of the lens, so that a draft is sharp. Every
    /// pixel gets `fewest` rays before its spread is trusted.
    pub fn new(ray: u32, fewest: u32) -> Shot<f64> {
        let ([x, y], number) = (jitter(ray).map(f64::from), f64::from(ray));
        Shot {
            x,
            y,
            // The van der Corput sequence for the area, and the golden angle for the turn.
            lens_radius: (f64::from(ray.reverse_bits()) / 2f64.powi(32)).sqrt(),
            lens_turn: (number * 0.381_966_011_25).fract(),
            number,
            enough: if ray >= fewest { (CLEAN * number).powi(2) } else { -1.0 },
        }
    }
}

record! {
    /// The rays of a pixel so far.
    Film {
        mean: Vec3<T>,
        /// The sum of the squared deviations of their brightness.
        spread: T,
        /// Where light is traced: the means of the quick shading, and of the depth.
        guide: Vec3<T>,
        depth: T,
    }
}

/// From 0 to 1, and far apart for neighbouring pixels: the strides of the R2 sequence, as a dither.
pub fn noise(x: Var, y: Var) -> Var {
    (x * 0.754_877_666 + y * 0.569_840_291).fract()
}

pub fn brightness(colour: Vec3<Var>) -> Var {
    colour.dot(Vec3::of(0.3, 0.5, 0.2)).sqrt()
}

/// Adds a ray, and returns its share in the mean.
pub fn expose(Lane { shot, film, .. }: &mut Lane, colour: Vec3<Var>) -> Var {
    let share = (shot.number + 1.0).recip();
    let deviation = (brightness(colour) - brightness(film.mean)).squared() * share.one_minus();
    (film.mean, film.spread) = (film.mean.lerp(colour, share), film.spread + deviation);
    share
}

pub fn filter_start(_: &Uniforms, lane: &mut Lane) {
    lane.sum = Film::numbered(|_| Var::from(0.0));
}

pub fn filter_tap(_: &Uniforms, Lane { film, tap, sum, .. }: &mut Lane) {
    let apart = |a: Var, b: Var, width: f64| ((a - b) / ((a + b) * width + 1e-9)).squared();
    let unlike = apart(film.depth, tap.depth, 0.02)
        + apart(brightness(film.guide), brightness(tap.guide), 0.2);
    let weight = (unlike + 1.0).squared().recip();
    (sum.mean, sum.guide) = (sum.mean + tap.mean * weight, sum.guide + tap.guide * weight);
}

/// The shot's number is how many rays there have been.
pub fn filter_end(_: &Uniforms, Lane { film, sum, shot, .. }: &mut Lane) {
    let ratio = sum.mean.zip(sum.guide, |mean, guide| mean / guide.at_least(1e-9));
    let filtered = film.guide.mul_elementwise(ratio);
    // The first few rays may agree by chance.
    let variance =
        (film.spread + (-shot.number + 4.0).at_least(0.0) * 0.02) / shot.number.squared() + 1e-12;
    let surprise = (brightness(filtered) - brightness(film.mean)).squared() / (variance * 9.0);
    let light = film.mean.lerp(filtered, (surprise.squared() + 1.0).recip());
    // As on film, a very bright colour spills into the other layers and pales.
    film.mean = toned(light + Vec3::splat((light.max_element() - 1.0).at_least(0.0) * 0.12));
}

/// Leaves the mean in sRGB, from 0 to 1, dithered so that the sky has no bands.
pub fn encode(_: &Uniforms, Lane { x, y, film, .. }: &mut Lane) {
    let dither = (noise(*x, *y) - 0.5) * (1.0 / 255.0);
    film.mean = film.mean.map(|light| {
        let curved = (light.ln() * (1.0 / 2.4)).exp() * 1.055 - 0.055;
        (light.below(0.003_130_8).select(light * 12.92, curved) + dither).clamp(0.0, 1.0)
    });
}
