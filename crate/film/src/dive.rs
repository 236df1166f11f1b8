//! A run of frames that differ only by a zoom and a turn about one point, and so can all be
//! resampled from one exponential map.

use crate::rings::{self, RINGS_PER_DOUBLING};
use crate::{FilmError, Motion, Storyboard};
use fathom_scene::{Pixel, Scene, Size, Skew, View, wrapped_degrees};
use std::f64::consts::LN_2;

/// How far the pole may be from the middle of a frame, as a part of its shorter side.
const OFF_CENTRE: f64 = 0.03;
/// Rings reach further out than the widest frame, and their zoom must still be within the limits.
const WIDEST_ZOOM: f64 = 0.02;
/// A narrower frame would need very many rings at once.
const NARROWEST: f64 = 4.0;
/// A map must have this many frames for each doubling to repay its rings.
const FEWEST_FRAMES: f64 = 3.0;
/// The most frames over which a map gives way to drawn frames, at its deep end and its wide one. The
/// deep end is lit nearly as a drawn frame is.
const DISSOLVES: [u32; 2] = [12, 24];
/// The part of a frame's time for which motion blur exposes it.
const SHUTTER: f64 = 0.5;

#[derive(Clone, Debug)]
pub(crate) struct Dive {
    /// The deepest view. Its centre is the pole.
    pub scene: Scene,
    /// The frames at the deep end and at the wide one.
    ends: [u32; 2],
    dissolves: [u32; 2],
    pub doublings: f64,
    /// How the view's rotation changes with each doubling outward, in degrees.
    pub twist: f64,
}

/// Where a frame lies on the map.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pose {
    pub pole: Pixel,
    /// What to add to the logarithm of a radius and to an angle, to have them in the deepest view.
    pub shift: [f64; 2],
    /// How far that moves while the shutter is open.
    pub blur: [f64; 2],
    /// The share of a drawn picture in the frame.
    pub dissolve: f32,
}

impl Dive {
    /// The dive that has its deep end at one frame, and reaches as far as it can toward another.
    pub fn find(storyboard: &Storyboard, deep: u32, far: u32) -> Result<Option<Dive>, FilmError> {
        let (scene, size) = (storyboard.scene_of(deep)?, storyboard.settings().size);
        let aspect = f64::from(size.width.max(size.height)) / size.shorter_side();
        // Where colours depend on the whole view, two rings would disagree about the same point.
        if !fathom_engine::is_escape_time(&scene)
            || scene.colouring().exterior.is_relative()
            || aspect > NARROWEST
            || size.shorter_side() < 16.0
        {
            return Ok(None);
        }
        let own = scene.view();
        let belongs = |other: &Scene| {
            let view = other.view();
            other.same_settings(&scene)
                && (view.mirrored, view.skew) == (own.mirrored, own.skew)
                && (own.skew == Skew::NONE || view.rotation == own.rotation)
                && view.zoom.value() <= own.zoom.value()
                && view.zoom.value().to_f64() > WIDEST_ZOOM
                && view.pixel_of(&own.centre, size).distance(size.middle())
                    < OFF_CENTRE * size.shorter_side()
        };
        let (mut wide, mut beyond) = (deep, far);
        if belongs(&storyboard.scene_of(far)?) {
            wide = far;
        }
        while wide.abs_diff(beyond) > 1 {
            let middle = wide.midpoint(beyond);
            *if belongs(&storyboard.scene_of(middle)?) { &mut wide } else { &mut beyond } = middle;
        }

        let widest = storyboard.scene_of(wide)?;
        let doublings = (own.zoom.value() / widest.view().zoom.value()).log2();
        let twist = wrapped_degrees(widest.view().rotation - own.rotation) / doublings.max(1e-9);
        let frames = deep.abs_diff(wide);
        let mut dissolves = DISSOLVES.map(|most| (frames / 16).clamp(1, most));
        if wide == far && matches!(storyboard.settings().motion, Motion::Zoom { .. }) {
            // There is no drawn frame beyond it to match.
            dissolves[1] = 0;
        }
        // Neighbouring rings must overlap all round.
        let overlaps = (twist / RINGS_PER_DOUBLING).to_radians().abs() * aspect < 0.25;
        let repays = doublings > 0.0 && f64::from(frames) > FEWEST_FRAMES * (doublings + 2.0);
        let dive = Dive { scene, ends: [deep, wide], dissolves, doublings, twist };
        Ok((overlaps && repays).then_some(dive))
    }

    pub fn is_inward(&self) -> bool {
        self.ends[1] < self.ends[0]
    }

    /// The frame at the deep end is drawn.
    pub fn has(&self, frame: u32) -> bool {
        let [deep, wide] = self.ends;
        frame != deep && (deep.min(wide)..=deep.max(wide)).contains(&frame)
    }

    pub fn frames(&self) -> u32 {
        self.ends[0].abs_diff(self.ends[1])
    }

    /// In drawn frames.
    pub fn work(&self, samples: u32) -> f64 {
        (self.doublings + 2.0) * rings::work_of_doubling(samples)
            + f64::from(self.dissolves[0] + self.dissolves[1])
    }

    /// As in a [`Pose`].
    pub fn shift(&self, view: &View) -> [f64; 2] {
        let (own, right) = (self.scene.view(), view.axes()[0]);
        let [x, y] = own.covectors().map(|axis| axis.re * right.re + axis.im * right.im);
        [(own.zoom.value() / view.zoom.value()).log2() * LN_2, y.atan2(x)]
    }

    pub fn pose(
        &self,
        storyboard: &Storyboard,
        frame: u32,
        scene: &Scene,
    ) -> Result<Pose, FilmError> {
        let (size, shift): (Size, _) = (storyboard.settings().size, self.shift(scene.view()));
        let mut blur = [0.0; 2];
        if storyboard.settings().motion_blur {
            let deeper = if self.is_inward() { frame + 1 } else { frame - 1 };
            let [depth, angle] = self.shift(storyboard.scene_of(deeper)?.view());
            let turn = wrapped_degrees((angle - shift[1]).to_degrees()).to_radians();
            blur = [(depth - shift[0]) * SHUTTER, turn * SHUTTER];
        }
        let fading = |end: usize| match self.dissolves[end] {
            0 => 0.0,
            frames => 1.0 - frame.abs_diff(self.ends[end]) as f32 / frames as f32,
        };
        let pole = scene.view().pixel_of(&self.scene.view().centre, size);
        Ok(Pose { pole, shift, blur, dissolve: fading(0).max(fading(1)).max(0.0) })
    }
}
