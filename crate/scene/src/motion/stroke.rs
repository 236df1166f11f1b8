//! One step of a gesture, and the limits that stop it.

use crate::{Pixel, Rect, Scene, Size, Zoom, wrapped_degrees};

/// Fingers never pinch without turning a little, so smaller turns are not meant.
const TWIST_THRESHOLD: f64 = 12.0;

/// The arguments of [`View::dragged`](crate::View::dragged).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// Where the picture is held.
    pub from: Pixel,
    /// Where that point goes.
    pub to: Pixel,
    /// The magnification.
    pub factor: f64,
    /// The turn, clockwise on the screen.
    pub degrees: f64,
}

/// What kept a stroke from zooming as far as it asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ZoomLimit {
    /// The least zoom.
    Widest,
    /// The greatest zoom.
    Deepest,
}

impl Stroke {
    /// Slides the picture right and down by these pixels.
    pub fn pan([x, y]: [f64; 2], size: Size) -> Stroke {
        let from = size.middle();
        Stroke { from, to: Pixel { x: from.x + x, y: from.y + y }, factor: 1.0, degrees: 0.0 }
    }

    /// Magnifies about a pixel.
    pub fn zoom(at: Pixel, factor: f64) -> Stroke {
        Stroke { from: at, to: at, factor, degrees: 0.0 }
    }

    /// Makes the box between two corners fill a part of the picture.
    pub fn framing(corner: Pixel, opposite: Pixel, part: Rect) -> Stroke {
        let fit = |side: u32, length: f64| f64::from(side) / length.abs().max(1.0);
        let factor =
            fit(part.width, opposite.x - corner.x).min(fit(part.height, opposite.y - corner.y));
        Stroke { from: midpoint([corner, opposite]), to: part.middle(), factor, degrees: 0.0 }
    }

    /// Keeps what is under each of two fingers under it.
    pub fn pinch(before: [Pixel; 2], after: [Pixel; 2]) -> Stroke {
        let span = |[a, b]: [Pixel; 2]| (b.x - a.x).hypot(b.y - a.y).max(1.0);
        let angle = |[a, b]: [Pixel; 2]| (b.y - a.y).atan2(b.x - a.x).to_degrees();
        Stroke {
            from: midpoint(before),
            to: midpoint(after),
            factor: span(after) / span(before),
            degrees: wrapped_degrees(angle(after) - angle(before)),
        }
    }

    /// The scene after this stroke. At a limit it zooms up to the limit exactly, and still pans and
    /// turns.
    pub fn apply(self, scene: &Scene, size: Size) -> (Scene, Option<ZoomLimit>) {
        let view = scene.view();
        let wanted = view.zoom.value() * self.factor;
        let [widest, deepest] = Zoom::limits();
        let (reached, limit) = match () {
            _ if wanted > deepest => (deepest, Some(ZoomLimit::Deepest)),
            _ if wanted < widest => (widest, Some(ZoomLimit::Widest)),
            _ => (wanted, None),
        };
        let factor =
            if limit.is_some() { (reached / view.zoom.value()).to_f64() } else { self.factor };
        (scene.with_view(view.dragged(self.from, self.to, factor, self.degrees, size)), limit)
    }
}

fn midpoint([a, b]: [Pixel; 2]) -> Pixel {
    Pixel { x: (a.x + b.x) / 2.0, y: (a.y + b.y) / 2.0 }
}

/// Holds a pinch's rotation back until it is clearly meant.
#[derive(Clone, Copy, Debug, Default)]
pub struct Twist {
    held_back: f64,
}

impl Twist {
    /// The part of a turn that the picture should follow.
    pub fn admit(&mut self, degrees: f64) -> f64 {
        if self.held_back.abs() >= TWIST_THRESHOLD {
            return degrees;
        }
        let total = self.held_back + degrees;
        self.held_back = total.clamp(-TWIST_THRESHOLD, TWIST_THRESHOLD);
        total - self.held_back
    }
}
