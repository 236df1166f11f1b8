//! The skew of a view: a ring on the picture to pull into shape, and a button that works it out.

use super::control::{field_for, one_at_a_time};
use crate::app::{App, Change};
use crate::dom::{El, button, el, icon_button};
use crate::pane::{Input, Pane, Pointer, Surface};
use crate::words::{sentence, t};
use fathom_dynamics::{SlicedTask, unstretching};
use fathom_number::Complex;
use fathom_scene::{Pixel, Scene, Size, Skew, View, keys};
use std::cell::{Cell, RefCell};
use std::f64::consts::TAU;
use std::rc::Rc;

/// Of the ring, as a share of the picture's shorter side.
const RADIUS: f64 = 0.16;
/// In CSS pixels.
const KNOB: f64 = 7.0;
const REACH: f64 = 22.0;
const KNOBS: u32 = 8;
/// For a view whose own limit is not known yet.
const LEAST_LIMIT: u32 = 1000;

type Vector = Complex<f64>;

struct Drag {
    pointer: i32,
    /// The scene and the point of the ring at the press.
    scene: Scene,
    from: Vector,
    /// Where the pull takes a pixel to the right and one down.
    pull: [Vector; 2],
}

#[derive(Default)]
struct Ring {
    is_shown: Cell<bool>,
    drag: RefCell<Option<Drag>>,
}

fn from_middle(pixel: Pixel, size: Size) -> Vector {
    Vector::new(pixel.x - size.middle().x, pixel.y - size.middle().y)
}

impl Ring {
    fn paint(&self, &Surface { context, size, scale, on_screen, .. }: &Surface) {
        if !on_screen {
            return;
        }
        let still = [Vector::one(), Vector::one().times_i()];
        let [right, down] = self.drag.borrow().as_ref().map_or(still, |drag| drag.pull);
        let at = |turns: f64| {
            let round = Vector::at_angle(TAU * turns).scaled(RADIUS * size.shorter_side());
            right.scaled(round.re) + down.scaled(round.im)
        };
        let _ = context.translate(size.middle().x, size.middle().y);
        context.begin_path();
        (0..=96)
            .map(|k| at(f64::from(k) / 96.0))
            .for_each(|point| context.line_to(point.re, point.im));
        let stroke = |widths: [f64; 2]| {
            for (colour, width) in ["#0b0e14", "#ffffff"].into_iter().zip(widths) {
                context.set_stroke_style_str(colour);
                context.set_line_width(width * scale);
                context.stroke();
            }
        };
        stroke([4.0, 1.5]);
        context.set_fill_style_str("#5cc8ff");
        for knob in (0..KNOBS).map(|k| at(f64::from(k) / f64::from(KNOBS))) {
            context.begin_path();
            let _ = context.arc(knob.re, knob.im, KNOB * scale, 0.0, TAU);
            context.fill();
            stroke([4.0, 2.0]);
        }
    }

    fn is_under(&self, pane: Pane, pointer: &Pointer) -> bool {
        let distance = from_middle(pointer.at, pane.size()).norm();
        (distance - RADIUS * pane.size().shorter_side()).abs() <= REACH * pane.density()
    }

    fn take(&self, pane: Pane, input: &Input) -> bool {
        match input {
            Input::Up(pointer) => {
                pane.repaint();
                self.drag.borrow_mut().take_if(|drag| drag.pointer == pointer.id).is_some()
            }
            _ if !self.is_shown.get() || pane.scene().plane().is_none() => false,
            Input::Down(pointer) if self.is_under(pane, pointer) => {
                let (from, pull) = (
                    from_middle(pointer.at, pane.size()),
                    [Vector::one(), Vector::one().times_i()],
                );
                self.drag.replace(Some(Drag {
                    pointer: pointer.id,
                    scene: pane.scene(),
                    from,
                    pull,
                }));
                true
            }
            Input::Move(pointer) => {
                let mut held = self.drag.borrow_mut();
                let Some(drag) = held.as_mut().filter(|drag| drag.pointer == pointer.id) else {
                    pane.surface().class("over-ring", self.is_under(pane, pointer));
                    return false;
                };
                drag.pull =
                    pull(drag.from, from_middle(pointer.at, pane.size())).unwrap_or(drag.pull);
                let scene = drag.scene.with_view(pulled(drag.scene.view(), drag.pull));
                drop(held);
                pane.set(scene, Change::Gesture);
                true
            }
            _ => false,
        }
    }
}

/// The columns of the stretch that keeps areas, turns nothing, and takes one vector to another:
/// (t tᵀ + n nᵀ) / (f · t), where n is f turned a quarter. `None` as the two near a right angle.
fn pull(from: Vector, to: Vector) -> Option<[Vector; 2]> {
    let (normal, along) = (from.times_i(), (from * to.conj()).re);
    let column = |t: f64, n: f64| (to.scaled(t) + normal.scaled(n)).scaled(1.0 / along);
    (along > 0.1 * from.norm_squared())
        .then(|| [column(to.re, normal.re), column(to.im, normal.im)])
}

/// The view whose picture is this one's, pulled about its middle.
fn pulled(view: &View, [right, down]: [Vector; 2]) -> View {
    let ([a, b], shear) = (view.skew.columns(), if view.mirrored { -right.im } else { right.im });
    let (first, second) =
        (a.scaled(down.im) + b.scaled(shear), a.scaled(shear) + b.scaled(right.re));
    let skew = Skew::rounded([first.re, second.re, first.im, second.im]);
    View { skew: skew.unwrap_or(view.skew), ..view.clone() }
}

fn ring_button(app: App, ring: Rc<Ring>) -> El {
    let pane = app.pane();
    let (wanted, painted, held) = (ring.clone(), ring.clone(), ring.clone());
    pane.add_painter(
        move |scene| wanted.is_shown.get() && scene.plane().is_some(),
        move |surface| painted.paint(surface),
    );
    pane.intercept(move |input| held.take(pane, input));
    let toggle = button(t("skew-by-hand"), || ()).attr("title", t("skew-by-hand.help"));
    let pressed = toggle.pressed(false);
    toggle.on_click(move || {
        ring.is_shown.set(!ring.is_shown.get());
        pressed.pressed(ring.is_shown.get());
        pane.surface().class("over-ring", false);
        pane.repaint();
    })
}

async fn unstretch(app: App) {
    let (pane, task) = (app.pane(), app.task(t("skew-measuring")));
    let (scene, size, limit) = (pane.scene(), pane.size(), pane.stage().status().limit);
    let measured = scene.clone();
    let job =
        SlicedTask::new(move |pacer| unstretching(measured, size, limit.max(LEAST_LIMIT), pacer));
    match task.unless_cancelled(app.host().finish(job)).await {
        Some(Ok(Some(skew))) if skew == scene.view().skew => app.toast(t("skew-none")),
        Some(Ok(Some(skew))) if pane.scene().same_plane(&scene) => {
            let present = pane.scene();
            app.open(present.with_view(View { skew, ..present.view().clone() }));
        }
        Some(Ok(None)) => app.warn(t("skew-impossible")),
        Some(Err(error)) => app.warn(&sentence(error)),
        _ => {}
    }
}

/// It is there for the formulas that can stretch, and for any view that has a skew.
pub(super) fn fold(app: App) -> El {
    let undo = icon_button("close", t("skew-remove"), move || {
        drop(app.edit(&[(keys::SKEW.key, "")], Change::Step))
    });
    let field = field_for(app, &keys::SKEW);
    field.row.child(&undo);
    let ring = Rc::new(Ring::default());
    let by_hand = ring_button(app, ring.clone());
    let automatic = button(t("unstretch"), || ()).attr("title", t("unstretch.help"));
    let buttons = [one_at_a_time(automatic, move || unstretch(app)), by_hand.clone()];
    let fold = super::fold(t("key-skew"), [el("div.buttons").children(buttons), field.element]);
    let element = fold.clone();
    app.watch(move |scene| {
        let is_skewed = scene.view().skew != Skew::NONE;
        let is_wanted = scene.plane().is_some_and(|plane| is_skewed || !plane.formula.holomorphic);
        if !is_wanted && ring.is_shown.get() {
            by_hand.click();
        }
        undo.show(is_skewed);
        fold.show(is_wanted);
    });
    element
}
