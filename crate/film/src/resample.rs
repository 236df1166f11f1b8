//! Makes a frame from an exponential map.
//!
//! A pixel at radius ρ from the pole is d = 1/(δρ 2^level) texels wide. Its own box has the variance
//! d²/12 and a texel's has 1/12, so the filter adds the difference: B = (d² − 1)/4. That depends on
//! ρ alone, so each place on the screen is equally sharp in every frame.

use crate::dive::Pose;
use crate::filter::{encoded, filtered, light, weights};
use crate::picture::Picture;
use crate::strip::{INNERMOST, LEAST_DENSITY, NANOSECONDS_PER_TEXEL, Window};
use fathom_engine::pool::{Slice, Work};
use fathom_scene::Size;
use std::f64::consts::TAU;
use std::sync::Arc;
use wide::f32x4;

/// Motion blur is the mean of up to this many moments.
const MOST_MOMENTS: f32 = 12.0;

pub(crate) struct Exposure {
    size: Size,
    pose: Pose,
    windows: Vec<Window>,
    /// The same frame, for a dissolve.
    drawn: Option<Arc<Picture>>,
    pub colours: Vec<u32>,
}

impl Exposure {
    pub fn new(size: Size, pose: Pose, windows: Vec<Window>, drawn: Option<Arc<Picture>>) -> Self {
        Exposure { size, pose, windows, drawn, colours: Vec::new() }
    }

    fn add_row(&mut self, y: usize) {
        let Exposure { size, pose, windows, drawn, colours } = self;
        let (layout, width) = (windows[0].layout, size.width as usize);
        let rate = (1.0 / layout.step()) as f32;
        // Rows count from each window's first, which keeps them small enough for floats.
        let base = |window: &Window| {
            ((pose.shift[0] - f64::from(window.first) * layout.span()) / layout.step()) as f32
        };
        let (outer, inner) = (&windows[0], &windows[windows.len() - 1]);
        let bases = [base(outer), base(inner)];
        // A whole turn more keeps every column positive.
        let turn = ((pose.shift[1].rem_euclid(TAU) + TAU) / layout.step()) as f32;
        let (blur_down, blur_across) = (pose.blur[0] as f32 * rate, pose.blur[1] as f32 * rate);
        let blur = blur_down.hypot(blur_across);
        let down = f32x4::splat((y as f64 + 0.5 - pose.pole.y) as f32);

        for x in (0..width).step_by(4) {
            let across = f32x4::from_array([0.5, 1.5, 2.5, 3.5]) + (x as f64 - pose.pole.x) as f32;
            let radii =
                (across * across + down * down).sqrt().fast_max(f32x4::splat(INNERMOST as f32));
            let (columns, rows) =
                ((down.atan2(across) * rate + turn).to_array(), (radii.ln() * rate).to_array());
            let densities = (rate / radii).to_array();
            for lane in 0..(width - x).min(4) {
                let level =
                    ((densities[lane] / LEAST_DENSITY as f32) as u32 | 1).ilog2().min(layout.top);
                let is_inner = level >= inner.from_level;
                let (window, base) = if is_inner { (inner, bases[1]) } else { (outer, bases[0]) };
                let scale = 1.0 / (1u32 << level) as f32;
                let density = densities[lane] * scale;
                let b = ((density * density - 1.0) / 4.0).clamp(0.0, 1.0);
                let moments = (blur / densities[lane]).min(MOST_MOMENTS - 1.0) as u32 + 1;

                let mut sum = f32x4::ZERO;
                for moment in 0..moments {
                    let time = (moment as f32 + 0.5) / moments as f32 - 0.5;
                    let u = (columns[lane] + blur_across * time) * scale - 1.5;
                    let v = ((rows[lane] + base + blur_down * time) * scale - 1.5).max(0.0);
                    let (left, top) = (u as u32, v as u32);
                    let column = (left % (layout.width >> level) as u32) as usize;
                    let row =
                        |row| &window.row(level - window.halvings, top as usize + row)[column..];
                    sum += filtered(row, weights(u - left as f32, b), weights(v - top as f32, b));
                }
                sum *= f32x4::splat((1.0 - pose.dissolve) / moments as f32);
                if let Some(drawn) = drawn {
                    sum += light(drawn.colours[colours.len()]) * pose.dissolve;
                }
                colours.push(encoded(sum));
            }
        }
    }
}

impl Work for Exposure {
    fn advance(&mut self, slice: Slice) -> bool {
        let (width, height) = (self.size.width as usize, self.size.height as usize);
        self.colours.reserve_exact(self.size.area() - self.colours.len());
        let first = self.colours.len() / width;
        let end = (first + 1 + slice.nanoseconds / NANOSECONDS_PER_TEXEL / width).min(height);
        (first..end).for_each(|y| self.add_row(y));
        end == height
    }
}
