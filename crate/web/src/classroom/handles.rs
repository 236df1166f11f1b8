//! The point that each pane lets one move: c in the parameter plane, and an orbit's start in the
//! other.

use super::orbits::{list_text, own_start};
use super::pen::Pen;
use super::shows::Show;
use super::{Plane, Room};
use crate::app::{Action, Change};
use crate::pane::{Input, Pane, Pointer};
use crate::words::t;
use fathom_number::Decimal;
use fathom_scene::keys::classroom::{self as keys, is_classroom};
use fathom_scene::linked::marked;
use fathom_scene::{Pixel, Point, Scene};
use std::cell::{Cell, RefCell};
use web_sys::KeyboardEvent;

/// In CSS pixels.
const MOUSE_REACH: f64 = 15.0;
const TOUCH_REACH: f64 = 28.0;
const NUDGE: f64 = 5.0;
const PULL_OF_THE_REAL_AXIS: f64 = 12.0;
const PATH_SPACING: f64 = 10.0;

#[derive(Default)]
pub(super) struct Hand {
    /// The pointer that holds a handle, and the way from it to the handle's middle.
    grip: Cell<Option<(i32, [f64; 2])>>,
    /// Set while the next stroke in the parameter plane is to be a path.
    drawn: RefCell<Option<Vec<Point>>>,
    is_pressed: Cell<bool>,
    has_moved: Cell<bool>,
}

impl Hand {
    pub fn is_dragging(&self) -> bool {
        self.grip.get().is_some()
    }

    pub fn is_drawing(&self) -> bool {
        self.drawn.borrow().is_some()
    }
}

/// The point at a pixel, with no more digits than tell it from its neighbours.
fn point_at(pane: Pane, pixel: Pixel) -> Point {
    let (scene, size) = (pane.scene(), pane.size());
    let (point, places) = (scene.view().point_at(pixel, size), places_of(pane));
    Point { re: point.re.rounded(places), im: point.im.rounded(places) }
}

pub(super) fn places_of(pane: Pane) -> i32 {
    (0.3 - pane.scene().view().spacing(pane.size()).log10()).ceil() as i32
}

fn handle(scene: &Scene, plane: Plane) -> Option<Point> {
    if plane == Plane::Parameter { Some(marked(scene)) } else { own_start(scene) }
}

pub(super) fn install(room: Room, pane: Pane) {
    pane.intercept(move |input| is_classroom(&room.scene()) && room.take(pane, input));
    room.app().on_action(Action::Interrupt, move || {
        if room.0.hand.drawn.take().is_some() {
            room.refresh();
        }
    });
}

impl Room {
    fn handle_pixel(self, pane: Pane) -> Option<Pixel> {
        handle(&self.scene(), self.plane_of(pane))
            .map(|point| pane.scene().view().pixel_of(&point, pane.size()))
    }

    fn handle_near(self, pane: Pane, at: Pixel, reach: f64) -> Option<Pixel> {
        self.handle_pixel(pane).filter(|handle| handle.distance(at) < reach * pane.density())
    }

    /// Where a mouse rests, unless it is busy with something else.
    pub(super) fn hovered_point(self, pane: Pane) -> Option<Point> {
        let is_free =
            !self.0.hand.is_pressed.get() && !self.0.hand.is_drawing() && !pane.is_moving();
        let at =
            pane.hover().filter(|at| is_free && self.handle_near(pane, *at, MOUSE_REACH).is_none());
        at.map(|at| point_at(pane, at))
    }

    fn set_handle(self, pane: Pane, point: &Point, change: Change) {
        if self.plane_of(pane) == Plane::Parameter && self.0.hand.is_dragging() {
            return self.glide_to(point);
        }
        let param = if self.plane_of(pane) == Plane::Parameter { &keys::C } else { &keys::Z0 };
        // A pointer may be beyond the largest coordinate, and the handle then stays where it is.
        let _ = self.app().edit(&[(param.key, &point.to_string())], change);
    }

    fn put_handle(self, pane: Pane, at: Pixel, change: Change) {
        let (scene, mut point) = (self.scene(), point_at(pane, at));
        let on_axis = Point { re: point.re.clone(), im: Decimal::default() };
        let gap = pane.scene().view().pixel_of(&on_axis, pane.size()).distance(at);
        if (scene.flag(&keys::COBWEB) || scene.flag(&keys::BIFURCATION))
            && gap < PULL_OF_THE_REAL_AXIS * pane.density()
        {
            point = on_axis;
        }
        self.set_handle(pane, &point, change);
    }

    pub(super) fn begin_path(self) {
        self.stop_show();
        self.0.hand.drawn.replace(Some(Vec::new()));
        self.app().toast(t("draw-path-how"));
        self.refresh();
    }

    fn take(self, pane: Pane, input: &Input) -> bool {
        let hand = &self.0.hand;
        match *input {
            Input::Down(pointer) => return self.press(pane, pointer),
            Input::Move(pointer) => self.follow(pane, pointer),
            Input::Up(pointer) => self.release(pane, pointer),
            Input::Click(pointer) if pointer.event.button() == 0 => {
                self.stop_travel();
                self.put_handle(pane, pointer.at, Change::Step);
            }
            Input::Leave => {
                self.forget_hovered_orbit();
                pane.repaint();
            }
            Input::Reset
                if self.plane_of(pane) == Plane::Dynamical && self.scene().has(&keys::TWIN) =>
            {
                self.set(&keys::TWIN, "", Change::Step);
            }
            Input::KeyDown(event) if !event.alt_key() => return self.key(pane, event),
            Input::Blur => hand.is_pressed.set(false),
            _ => {}
        }
        false
    }

    fn press(self, pane: Pane, pointer: Pointer) -> bool {
        let hand = &self.0.hand;
        hand.is_pressed.set(true);
        hand.has_moved.set(false);
        self.forget_hovered_orbit();
        pane.repaint();
        if !pointer.event.is_primary() || pointer.event.button() != 0 {
            return false;
        }
        let handle = match hand.is_drawing() && self.plane_of(pane) == Plane::Parameter {
            true => Some(pointer.at),
            false => self.handle_near(
                pane,
                pointer.at,
                if pointer.is_touch { TOUCH_REACH } else { MOUSE_REACH },
            ),
        };
        hand.grip.set(
            handle.map(|handle| (pointer.id, [handle.x - pointer.at.x, handle.y - pointer.at.y])),
        );
        if handle.is_some() {
            self.stop_travel();
            self.extend_path(pane, pointer.at);
        }
        handle.is_some()
    }

    fn extend_path(self, pane: Pane, at: Pixel) {
        let mut drawn = self.0.hand.drawn.borrow_mut();
        let Some(drawn) = drawn.as_mut().filter(|_| self.plane_of(pane) == Plane::Parameter) else {
            return;
        };
        let last = drawn.last().map(|last| pane.scene().view().pixel_of(last, pane.size()));
        if last.is_none_or(|last| last.distance(at) > PATH_SPACING * pane.density()) {
            drawn.push(point_at(pane, at));
        }
    }

    fn follow(self, pane: Pane, pointer: Pointer) {
        if let Some((_, [x, y])) = self.0.hand.grip.get().filter(|(id, _)| *id == pointer.id) {
            self.0.hand.has_moved.set(true);
            self.extend_path(pane, pointer.at);
            self.put_handle(
                pane,
                Pixel { x: pointer.at.x + x, y: pointer.at.y + y },
                Change::Gesture,
            );
        } else if !pointer.is_down {
            pane.surface()
                .class("over-handle", self.handle_near(pane, pointer.at, MOUSE_REACH).is_some());
            pane.repaint();
        }
    }

    fn release(self, pane: Pane, pointer: Pointer) {
        let hand = &self.0.hand;
        hand.is_pressed.set(false);
        let Some((_, [x, y])) = hand.grip.get().filter(|(id, _)| *id == pointer.id) else { return };
        hand.grip.set(None);
        self.catch_up();
        // A finger's reach is wide, and a tap beside the ring is still a tap.
        if !hand.has_moved.get()
            && x.hypot(y) > MOUSE_REACH * pane.density()
            && pointer.event.type_() == "pointerup"
        {
            self.put_handle(pane, pointer.at, Change::Step);
        }
        if let Some(drawn) = hand.drawn.take().filter(|drawn| drawn.len() > 1) {
            let stride = drawn.len().div_ceil(keys::MOST_PATH_POINTS);
            self.set(
                &keys::PATH,
                &list_text(&drawn.iter().step_by(stride).collect::<Vec<_>>()),
                Change::Gesture,
            );
            self.toggle_show(Show::Path);
        }
        self.refresh();
    }

    fn key(self, pane: Pane, event: &KeyboardEvent) -> bool {
        let [x, y] = match crate::dom::typed_key(event).as_str() {
            "arrowleft" => [-1.0, 0.0],
            "arrowright" => [1.0, 0.0],
            "arrowup" => [0.0, -1.0],
            "arrowdown" => [0.0, 1.0],
            key @ ("," | ".") => {
                self.step_orbit(if key == "." { 1 } else { -1 });
                return true;
            }
            _ => return false,
        };
        // Within the panel and the lesson's text, arrows scroll.
        if crate::dom::comes_from(event, "#panel, .lesson-text") {
            return false;
        }
        self.stop_travel();
        let (view, size) = (pane.scene().view().clone(), pane.size());
        let (middle, step) =
            (size.middle(), if event.shift_key() { 1.0 } else { NUDGE * pane.density() });
        let offset = view.offset_at(Pixel { x: middle.x + x * step, y: middle.y + y * step }, size);
        let from =
            handle(&self.scene(), self.plane_of(pane)).unwrap_or_else(|| point_at(pane, middle));
        self.set_handle(pane, &from.moved(offset, places_of(pane)), Change::Gesture);
        true
    }

    pub(super) fn paint_handle(self, pen: &Pen, scene: &Scene, plane: Plane) {
        if plane == Plane::Parameter {
            let path = self.0.hand.drawn.borrow().clone().unwrap_or_else(|| {
                scene.classroom().map_or(Vec::new(), |classroom| classroom.path.to_vec())
            });
            pen.polyline(&path.iter().map(|point| pen.at_point(point)).collect::<Vec<_>>());
            pen.stroke("#5cc8ff", 1.6);
        } else if scene.has(&keys::TWIN) && scene.has_c() {
            let at = pen.at_point(&marked(scene));
            pen.circle(at, 10.0);
            pen.stroke("#fff", 1.0);
            pen.set_type(13.0, "left");
            pen.label("z = c", at, [13.0, -13.0], "#fff");
        }
        let Some(at) = handle(scene, plane).map(|point| pen.at_point(&point)) else { return };
        let (name, colour) =
            if plane == Plane::Parameter { ("c", "#fff") } else { (t("orbit-start"), "#ffd84d") };
        pen.circle(at, 10.0);
        pen.stroke(colour, 2.6);
        pen.set_type(if plane == Plane::Parameter { 17.0 } else { 12.5 }, "left");
        pen.label(name, at, [13.0, -13.0], colour);
    }
}
