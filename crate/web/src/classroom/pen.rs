//! Lines, dots and labels in the plane, which stay readable on any picture and at any depth.

use crate::dom::property;
use crate::pane::Surface;
use crate::words::for_canvas;
use fathom_dynamics::{Value, Visit};
use fathom_scene::{Pixel, Point, Size, View};
use js_sys::{Float64Array, Function};
use std::f64::consts::TAU;
use wasm_bindgen::JsCast;
use web_sys::CanvasRenderingContext2d;

const CASING: &str = "rgb(5 7 11 / 70%)";
/// In presenter mode everything grows with a pane that is larger than a phone's, up to a point. In
/// CSS pixels.
const PHONE_PANE_SIDE: f64 = 290.0;
const MOST_PRESENTER_WEIGHT: f64 = 1.9;
/// Past this zoom, an `f64` no longer finds its pixel.
const DEEPEST_PLAIN_ZOOM: f64 = 1e12;

pub(super) struct Pen<'a> {
    pub context: &'a CanvasRenderingContext2d,
    pub view: &'a View,
    pub size: Size,
    /// Pixels for each unit of a line's width or a label's size.
    pub unit: f64,
    centre: Value,
    spacing: f64,
    axes: [Value; 2],
}

impl<'a> Pen<'a> {
    pub fn new(surface: &Surface<'a>, is_presenting: bool) -> Pen<'a> {
        let (context, view, size) = (surface.context, surface.scene.view(), surface.size);
        context.set_line_cap("round");
        context.set_line_join("round");
        context.set_text_baseline("middle");
        let weight = ((size.area() as f64).sqrt() / surface.scale / PHONE_PANE_SIDE)
            .clamp(1.0, MOST_PRESENTER_WEIGHT);
        let unit = surface.scale * if is_presenting { weight } else { 1.0 };
        let (centre, spacing) = (view.centre.to_f64(), view.spacing(size).to_f64().max(1e-200));
        Pen { context, view, size, unit, centre, spacing, axes: view.covectors() }
    }

    pub fn is_deep(&self) -> bool {
        self.view.zoom.value().to_f64() > DEEPEST_PLAIN_ZOOM
    }

    /// The pixel at an offset from the centre that is measured in pixels along the plane's own
    /// axes.
    pub fn at_offset(&self, offset: Value) -> Pixel {
        let ([x, y], middle) =
            (self.axes.map(|axis| axis.re * offset.re + axis.im * offset.im), self.size.middle());
        Pixel { x: middle.x + x, y: middle.y + y }
    }

    pub fn at(&self, value: Value) -> Pixel {
        self.at_offset((value - self.centre).map(|part| part.clamp(-1e20, 1e20) / self.spacing))
    }

    pub fn at_point(&self, point: &Point) -> Pixel {
        self.view.pixel_of(point, self.size)
    }

    pub fn at_visit(&self, visit: &Visit) -> Pixel {
        let needs_digits = self.is_deep() && (visit.value - self.centre).max_norm() < 1e-9;
        if needs_digits { self.at_point(&visit.point) } else { self.at(visit.value) }
    }

    /// Whether a pixel is at least `margin` units inside the picture.
    pub fn shows(&self, pixel: Pixel, margin: f64) -> bool {
        let within = |at: f64, length: u32| {
            at >= margin * self.unit && at <= f64::from(length) - margin * self.unit
        };
        within(pixel.x, self.size.width) && within(pixel.y, self.size.height)
    }

    /// Whether a label there would be seen, with the caption and the buttons over the picture's
    /// edges.
    pub fn has_room_for(&self, text: &str, pixel: Pixel) -> bool {
        let is_inside =
            pixel.y > 52.0 * self.unit && pixel.x < f64::from(self.size.width) - 76.0 * self.unit;
        is_inside && self.shows(pixel, 24.0) && self.fits(text, pixel, 0.0)
    }

    /// Adds to the path the part of a segment that is near the picture. A canvas drops lines with
    /// huge coordinates.
    pub fn segment(&self, from: Pixel, to: Pixel) {
        let middle = self.size.middle();
        let [from, to] = [from, to].map(|end| Value::new(end.x - middle.x, end.y - middle.y));
        // Measuring from the nearer end keeps its precision.
        let (near, far) = if from.max_norm() < to.max_norm() { (from, to) } else { (to, from) };
        let (reach, length) =
            (middle.x.hypot(middle.y) * 1.1, (far.re - near.re).hypot(far.im - near.im));
        let direction = (far - near).scaled(1.0 / length);
        let closest = -(near * direction.conj()).re;
        let (first, last) = ((closest - reach).max(0.0), (closest + reach).min(length));
        let [from, to] = [first, last].map(|distance| near + direction.scaled(distance));
        if first < last && from.max_norm() < 2.0 * reach {
            self.context.move_to(middle.x + from.re, middle.y + from.im);
            self.context.line_to(middle.x + to.re, middle.y + to.im);
        }
    }

    pub fn polyline(&self, pixels: &[Pixel]) {
        pixels.windows(2).for_each(|ends| self.segment(ends[0], ends[1]));
    }

    pub fn curve(&self, values: &[Value]) {
        self.polyline(&values.iter().map(|value| self.at(*value)).collect::<Vec<_>>());
    }

    /// Adds a circle to the path.
    pub fn circle(&self, at: Pixel, radius: f64) {
        if self.shows(at, -radius) {
            self.context.move_to(at.x + radius * self.unit, at.y);
            let _ = self.context.arc(at.x, at.y, radius * self.unit, 0.0, TAU);
        }
    }

    fn outline(&self, colour: &str, width: f64) {
        self.context.set_stroke_style_str(colour);
        self.context.set_line_width(width * self.unit);
        self.context.stroke();
    }

    /// Draws the path with no dark edge, and starts a new one.
    pub fn stroke_bare(&self, colour: &str, width: f64) {
        self.outline(colour, width);
        self.context.begin_path();
    }

    /// Draws the path, and starts a new one.
    pub fn stroke(&self, colour: &str, width: f64) {
        self.outline(CASING, width + 1.6);
        self.stroke_bare(colour, width);
    }

    /// Fills the path, and starts a new one.
    pub fn fill(&self, colour: &str) {
        self.outline(CASING, 2.0);
        self.context.set_fill_style_str(colour);
        self.context.fill();
        self.context.begin_path();
    }

    /// Whether the context draws orbits in a way of its own, as the paper of a worksheet does.
    pub fn hand_over_orbit(&self, pixels: &[Pixel], is_numbered: bool) -> bool {
        property(self.context, "drawOrbit").dyn_into::<Function>().is_ok_and(|draw| {
            let parts: Vec<f64> = pixels.iter().flat_map(|pixel| [pixel.x, pixel.y]).collect();
            let parts = Float64Array::from(&parts[..]);
            draw.call3(self.context, &parts, &self.unit.into(), &is_numbered.into()).is_ok()
        })
    }

    /// Covers the rows between two shares of the height.
    pub fn veil(&self, [top, bottom]: [f64; 2], opacity: f64) {
        let height = f64::from(self.size.height);
        self.context.set_fill_style_str(&format!("rgb(11 14 20 / {opacity})"));
        self.context.fill_rect(0.0, top * height, self.size.width.into(), (bottom - top) * height);
    }

    pub fn set_type(&self, size: f64, align: &str) {
        self.context.set_font(&format!("600 {:.1}px system-ui, sans-serif", size * self.unit));
        self.context.set_text_align(align);
    }

    /// Whether neither side of the picture would cut a label. `shift` is in units.
    fn fits(&self, text: &str, at: Pixel, shift: f64) -> bool {
        let width = self.context.measure_text(text).map_or(0.0, |metrics| metrics.width());
        let before = if self.context.text_align() == "center" { width / 2.0 } else { 0.0 };
        let left = at.x + shift * self.unit - before;
        left >= 0.0 && left + width <= f64::from(self.size.width)
    }

    /// A label that is left out unless it is whole: the picture's edge would make 3 of −3.
    pub fn number(&self, text: &str, at: Pixel, shift: [f64; 2], colour: &str) {
        if self.fits(text, at, shift[0]) {
            self.label(text, at, shift, colour);
        }
    }

    /// `shift` is in units.
    pub fn label(&self, text: &str, at: Pixel, shift: [f64; 2], colour: &str) {
        let (x, y) = (at.x + shift[0] * self.unit, at.y + shift[1] * self.unit);
        let text = &for_canvas(text);
        if self.shows(at, -40.0) {
            self.context.set_stroke_style_str("rgb(5 7 11 / 85%)");
            self.context.set_line_width(3.5 * self.unit);
            self.context.set_fill_style_str(colour);
            let room = f64::from(self.size.width) - 16.0 * self.unit;
            let _ = self.context.stroke_text_with_max_width(text, x, y, room);
            let _ = self.context.fill_text_with_max_width(text, x, y, room);
        }
    }
}
