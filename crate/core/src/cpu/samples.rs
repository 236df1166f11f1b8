//! What kernels write: a count and its fraction for each pixel, and whatever else the colouring needs.

use wide::{f32x4, i32x4};

/// Counts that are not counts. The shaders use the same values.
pub const PENDING: u32 = 0;
/// Taken to be inside because all around it is.
pub const FILLED: u32 = u32::MAX - 2;
/// Reached the limit without escaping.
pub const UNFINISHED: u32 = u32::MAX - 1;
/// Shown never to escape.
pub const INSIDE: u32 = u32::MAX;
/// What the outside world is told for all three.
pub const NEVER: u32 = u32::MAX;

#[inline]
pub fn has_escaped(count: u32) -> bool {
    count.wrapping_sub(1) < FILLED - 1
}

/// Whole pixels of a picture. It may reach outside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: u32,
    pub height: u32,
}

impl Rect {
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Rect {
        Rect { x, y, width, height }
    }

    pub fn covering(size: crate::scene::Size) -> Rect {
        Rect::new(0, 0, size.width, size.height)
    }

    pub fn between(left: i32, top: i32, right: i32, bottom: i32) -> Rect {
        Rect::new(left, top, (right - left).max(0) as u32, (bottom - top).max(0) as u32)
    }

    pub fn right(self) -> i32 {
        self.x + self.width as i32
    }

    pub fn bottom(self) -> i32 {
        self.y + self.height as i32
    }

    pub fn area(self) -> usize {
        self.width as usize * self.height as usize
    }

    pub fn intersection(self, other: Rect) -> Rect {
        Rect::between(
            self.x.max(other.x),
            self.y.max(other.y),
            self.right().min(other.right()),
            self.bottom().min(other.bottom()),
        )
    }

    pub fn contains(self, other: Rect) -> bool {
        self.intersection(other) == other
    }

    pub fn moved(self, [x, y]: [i32; 2]) -> Rect {
        Rect { x: self.x + x, y: self.y + y, ..self }
    }

    pub fn grown(self, margin: i32) -> Rect {
        Rect::between(self.x - margin, self.y - margin, self.right() + margin, self.bottom() + margin)
    }
}

/// A place in a tile's samples.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Spot {
    pub column: u16,
    pub row: u16,
}

#[derive(Clone, Debug, Default)]
pub struct Samples {
    pub stride: usize,
    pub rows: usize,
    pub counts: Vec<u32>,
    pub fractions: Vec<f32>,
    /// A palette position and a brightness. Empty unless a traced kernel wrote the samples.
    pub paints: Vec<[f32; 2]>,
}

/// Lets a vector be loaded at any sample of the last row.
const PADDING: usize = 8;

impl Samples {
    pub fn new(width: usize, height: usize, painted: bool) -> Samples {
        let length = width * height + PADDING;
        Samples {
            stride: width,
            rows: height,
            counts: vec![PENDING; length],
            fractions: vec![0.0; length],
            paints: vec![[0.0; 2]; if painted { length } else { 0 }],
        }
    }

    #[inline]
    pub(super) fn index(&self, spot: Spot) -> usize {
        usize::from(spot.row) * self.stride + usize::from(spot.column)
    }

    #[inline]
    pub(super) fn set(&mut self, index: u32, count: u32, fraction: f32) {
        self.counts[index as usize] = count;
        self.fractions[index as usize] = fraction;
    }
}

/// For positive, normal numbers, to about one part in ten million.
#[inline]
fn log2(value: f32x4) -> f32x4 {
    let bits: i32x4 = bytemuck::cast(value);
    let exponent = (bits - i32x4::splat(std::f32::consts::FRAC_1_SQRT_2.to_bits() as i32)) >> 23_i32;
    let mantissa: f32x4 = bytemuck::cast(bits - (exponent << 23_i32));
    let ratio = (mantissa - 1.0) / (mantissa + 1.0);
    let square = ratio * ratio;
    exponent.round_float()
        + ratio * (((square * 0.431_974) * square + square * 0.576_584) * square + square * 0.961_801 + 2.885_39)
}

/// The fraction of the smooth count of z² + c, from |z|² at escape.
#[derive(Clone, Copy)]
pub(super) struct Smoothing {
    start: f32,
}

impl Smoothing {
    pub fn new(bailout: f64) -> Smoothing {
        Smoothing { start: 1.0 + (bailout * bailout).log2().max(1e-3).log2() as f32 }
    }

    #[inline]
    pub fn fractions(self, norms: [f64; 4]) -> [f32; 4] {
        let norms = f32x4::from_array(norms.map(|norm| norm as f32)).fast_min(f32x4::splat(1e38));
        (f32x4::splat(self.start) - log2(log2(norms).fast_max(f32x4::splat(1e-3)))).to_array()
    }
}
