//! The overlays that cover the picture: inverse iteration, the bifurcation diagram and the cobweb
//! plot.

use super::Room;
use super::derived::Derived;
use super::orbits::{colour_of, own_start, shown_steps};
use super::pen::Pen;
use crate::dom::{El, el};
use crate::words::t;
use fathom_dynamics::{
    self as dynamics, BIFURCATION_BAND, Cobweb, Pacer, Seed, Sketch, SlicedTask, Value,
};
use fathom_scene::linked::marked;
use fathom_scene::{Pixel, Scene, Size, View};
use js_sys::Uint8ClampedArray;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::ImageData;

const INK: [u8; 3] = [190, 232, 255];
/// A sketch for a denser screen is drawn at this size, and stretched.
const LONGEST_SKETCH_SIDE: f64 = 1200.0;

struct Tinted {
    view: View,
    size: Size,
    rgba: Vec<u8>,
}

/// A sketch, and the canvas that it has been copied to.
#[derive(Default)]
struct Sheet {
    sketch: Derived<(Scene, Size), Tinted>,
    copied: RefCell<Option<(Rc<Tinted>, El)>>,
}

#[derive(Default)]
pub(super) struct Plots {
    inverse_iteration: Sheet,
    bifurcation: Sheet,
    cobweb: Derived<(Seed, u32, f64, f64), Cobweb>,
}

fn canvas_of(sketch: &Tinted) -> El {
    let Size { width, height } = sketch.size;
    let canvas = el("canvas").attr("width", &width.to_string()).attr("height", &height.to_string());
    let image =
        ImageData::new_with_js_u8_clamped_array(&Uint8ClampedArray::from(&sketch.rgba[..]), width);
    canvas
        .context()
        .zip(image.ok())
        .map(|(context, image)| context.put_image_data(&image, 0.0, 0.0));
    canvas
}

impl Sheet {
    /// Lays the latest sketch on the plane, so that it follows the view until a new one is ready.
    fn paint<F>(
        &self,
        room: Room,
        pen: &Pen,
        picture: (Scene, Size),
        draw: fn(Scene, Size, Pacer) -> F,
    ) where
        F: Future<Output = Sketch> + Send + 'static,
    {
        let job = |(scene, size): (Scene, Size)| {
            let size = size
                .scaled((LONGEST_SKETCH_SIDE / f64::from(size.width.max(size.height))).min(1.0));
            SlicedTask::new(move |pacer| async move {
                let sketch = draw(scene, size, pacer).await;
                Tinted { rgba: sketch.rgba(INK), view: sketch.view, size }
            })
        };
        let Some(sketch) = self.sketch.get(room, picture, job).map(|latest| latest.value) else {
            return;
        };
        let mut copied = self.copied.borrow_mut();
        copied.take_if(|(known, _)| !Rc::ptr_eq(known, &sketch));
        let (_, canvas) = copied.get_or_insert_with(|| (sketch.clone(), canvas_of(&sketch)));

        let (width, height) = (f64::from(sketch.size.width), f64::from(sketch.size.height));
        let [origin, right, down] = [(0.0, 0.0), (width, 0.0), (0.0, height)]
            .map(|(x, y)| pen.at_point(&sketch.view.point_at(Pixel { x, y }, sketch.size)));
        let axis =
            |end: Pixel, length: f64| ((end.x - origin.x) / length, (end.y - origin.y) / length);
        let (right, down) = (axis(right, width), axis(down, height));
        pen.context.save();
        let _ = pen.context.transform(right.0, right.1, down.0, down.1, origin.x, origin.y);
        let _ = pen.context.draw_image_with_html_canvas_element(canvas.unchecked_ref(), 0.0, 0.0);
        pen.context.restore();
    }
}

impl Plots {
    pub fn paint_inverse_iteration(&self, room: Room, pen: &Pen, picture: (Scene, Size)) {
        pen.veil([0.0, 1.0], 1.0);
        self.inverse_iteration.paint(room, pen, picture, dynamics::inverse_iteration);
    }

    pub fn paint_bifurcation(&self, room: Room, pen: &Pen, picture: (Scene, Size), c: f64) {
        if pen.view.rotation == 0.0 {
            pen.veil(BIFURCATION_BAND, 0.94);
        } else {
            pen.veil([0.0, 1.0], 0.6);
        }
        self.bifurcation.paint(room, pen, picture, dynamics::bifurcation);
        let below = pen.view.axes()[1].im.signum() * 8.0 / pen.view.zoom.value().to_f64();
        pen.curve(&[Value::real(c), Value::new(c, pen.view.centre.im.to_f64() + below)]);
        pen.stroke_bare("#ffd84d", 1.2);
    }

    pub fn paint_cobweb(
        &self,
        room: Room,
        pen: &Pen,
        scene: &Scene,
        (picture, size): (Scene, Size),
    ) {
        let middle = pen.size.middle();
        let reach = picture.view().offset_at(Pixel::default(), size).0.norm().to_f64();
        let centre = pen.view.centre.re.to_f64();
        let (left, right) = (centre - reach, centre + reach);
        let Some(plane) = scene.plane() else { return };
        let seed = Seed::new(plane, marked(scene), own_start(scene));
        let is_real =
            seed.c.im.is_zero() && seed.start.as_ref().is_none_or(|start| start.im.is_zero());
        let job = |(seed, length, left, right)| {
            SlicedTask::new(move |pacer| dynamics::cobweb(seed, length, left, right, pacer))
        };
        pen.veil([0.0, 1.0], 0.72);
        pen.curve(&[Value::real(left), Value::real(right)]);
        pen.stroke_bare("rgb(255 255 255 / 45%)", 1.0);
        pen.curve(&[Value::new(left, left), Value::new(right, right)]);
        pen.stroke("#fff", 1.2);
        let Some(cobweb) = self.cobweb.get(room, (seed, shown_steps(scene), left, right), job)
        else {
            return;
        };

        for ends in cobweb.value.graph.windows(2) {
            // A leap across the whole picture is a pole, not a part of the graph.
            if let [Some(from), Some(to)] = *ends
                && (from.im - to.im).abs() < reach
            {
                pen.curve(&[from, to]);
            }
        }
        pen.stroke("#5cc8ff", 2.0);
        let web = &cobweb.value.web;
        for (index, ends) in web.windows(2).enumerate() {
            pen.curve(ends);
            pen.stroke_bare(&colour_of(index as f64 / web.len() as f64), 1.3);
        }
        if !is_real {
            pen.set_type(11.5, "center");
            pen.label(
                t("cobweb-real"),
                Pixel { x: middle.x, y: 2.0 * middle.y },
                [0.0, -34.0],
                "#fff",
            );
        }
    }
}
