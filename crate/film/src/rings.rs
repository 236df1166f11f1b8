//! The samples of an exponential map.
//!
//! Ring k is the view k/2 doublings out from the deepest, less its middle half. Ring 0 keeps its
//! middle. A ring lies on a square lattice, so every kernel and shortcut draws it as it would any
//! picture, and its light falls from the usual side.
//!
//! Relief depends on the scale, so two rings light one point differently. With n the larger of |x| and
//! |y|, each as a part of the ring's half side, a ring's weight rises from 0 at n = 1/2 to 1 at
//! n = 1/√2, and falls to 0 at n = 1. The weights of neighbours sum to 1, so the light has no seam.

use crate::FilmError;
use crate::dive::Dive;
use crate::filter::{filtered, weights};
use crate::picture::{Drawing, Picture, Studio};
use fathom_engine::Request;
use fathom_number::Ext;
use fathom_scene::{Rect, Size, View, Zoom, wrapped_degrees};
use std::f32::consts::FRAC_1_SQRT_2;
use std::f64::consts::LN_2;
use std::sync::Arc;
use wide::f32x4;

pub(crate) const RINGS_PER_DOUBLING: f64 = 2.0;
/// A ring's sides against the frame's.
const OVERSIZE: f64 = 1.5;
/// A pixel at a frame's edge has this many of the rings' pixels, so each needs fewer samples.
const OVERLAP: u32 = 3;
/// The filter reads this far into the hole.
const MARGIN: i32 = 3;

/// In drawn frames, of whose samples about half are taken.
pub(crate) fn work_of_doubling(samples: u32) -> f64 {
    let cost = |samples: u32| f64::from(samples + 1);
    RINGS_PER_DOUBLING * OVERSIZE * OVERSIZE * 0.75 * cost(samples.div_ceil(OVERLAP))
        / cost(samples)
}

/// Of the rings for a frame.
pub(crate) fn ring_size(frame: Size) -> Size {
    frame.scaled(OVERSIZE)
}

pub(crate) struct Ring {
    index: u32,
    picture: Picture,
    /// What to add to the logarithm of a radius in its pixels, and to an angle, to have them on the
    /// map.
    pub shift: [f64; 2],
}

impl Ring {
    /// Its light at an offset from its middle, times its weight there. The last lane is the weight.
    #[inline(always)]
    pub fn weighted(&self, x: f32, y: f32) -> f32x4 {
        let Size { width, height } = self.picture.size;
        let (half_width, half_height) = (width as f32 / 2.0, height as f32 / 2.0);
        let norm = (x.abs() / half_width).max(y.abs() / half_height);
        let rising = if self.index == 0 { 1.0 } else { (norm - 0.5) / (FRAC_1_SQRT_2 - 0.5) };
        let weight = rising.min((1.0 - norm) / (1.0 - FRAC_1_SQRT_2));
        if weight <= 0.0 {
            return f32x4::ZERO;
        }
        let first = |place: f32, side: u32| {
            let place = (place - 1.5).max(0.0).min(side as f32 - 3.001);
            (place as usize, weights(place - place as usize as f32, 0.0))
        };
        let ((left, across), (top, down)) =
            (first(x + half_width, width), first(y + half_height, height));
        let row = |row: usize| &self.picture.colours[(top + row) * width as usize + left..];
        (filtered(row, across, down) + f32x4::from_array([0.0, 0.0, 0.0, 1.0])) * weight
    }
}

/// Draws a dive's rings as they are asked for, and keeps the latest.
pub(crate) struct Rings {
    dive: Dive,
    frame: Size,
    request: Request,
    kept: Vec<Arc<Ring>>,
    drawing: Option<Drawing>,
}

impl Rings {
    /// `request` is for a frame. The rings are for one `shrink` times smaller.
    pub fn new(dive: &Dive, mut request: Request, shrink: f64) -> Rings {
        let frame = request.size;
        request.size = ring_size(frame.scaled(1.0 / shrink));
        request.options.quality = request.options.quality.div_ceil(OVERLAP);
        Rings { dive: dive.clone(), frame, request, kept: Vec::new(), drawing: None }
    }

    /// Those that cover a range of logarithms of the radius, or `None` while one is being drawn.
    pub fn covering(
        &mut self,
        [inner, outer]: [f64; 2],
        studio: &mut Studio,
    ) -> Result<Option<Vec<Arc<Ring>>>, FilmError> {
        let corner = self.frame.middle().x.hypot(self.frame.middle().y);
        let index = |depth: f64| (depth / LN_2 * RINGS_PER_DOUBLING).max(0.0);
        let wanted = index(inner - corner.ln()).ceil() as u32
            ..=index(outer - (self.frame.shorter_side() / 4.0).ln()) as u32;
        self.kept.retain(|ring| wanted.contains(&ring.index));
        let mut rings = Vec::new();
        for index in wanted {
            if !self.kept.iter().any(|ring| ring.index == index) && !self.draw(index, studio)? {
                return Ok(None);
            }
            rings.extend(self.kept.iter().find(|ring| ring.index == index).cloned());
        }
        Ok(Some(rings))
    }

    /// Returns whether it is done.
    fn draw(&mut self, index: u32, studio: &mut Studio) -> Result<bool, FilmError> {
        let (deepest, doublings) = (self.dive.scene.view(), f64::from(index) / RINGS_PER_DOUBLING);
        // It is turned as the frames are when it fills them, so the light keeps its side.
        let turn = self.dive.twist * doublings.min(self.dive.doublings);
        let view = View {
            zoom: Zoom::new(deepest.zoom.value() * Ext::exp2(-doublings)),
            rotation: wrapped_degrees(deepest.rotation + turn),
            ..deepest.clone()
        };
        let (size, [depth, angle]) = (self.request.size, self.dive.shift(&view));
        let mut request = self.request.clone();
        if index > 0 {
            let (left, top) = (size.width.div_ceil(4) as i32, size.height.div_ceil(4) as i32);
            let middle =
                Rect::between(left, top, size.width as i32 - left, size.height as i32 - top);
            request.hole = middle.grown(-MARGIN);
        }
        if self.drawing.is_none() {
            request.references.rewind();
        }
        let scene = self.dive.scene.with_view(view);
        let Some(picture) = studio.draw(&mut self.drawing, &scene, request)? else {
            return Ok(false);
        };
        let shift = [depth + (self.frame.shorter_side() / size.shorter_side()).ln(), angle];
        self.kept.push(Arc::new(Ring { index, picture, shift }));
        Ok(true)
    }
}
