//! The gestures of a mouse, a pen and fingers: drag, throw, pinch, box, hold and double-click.

use super::{Input, Pane, Pointer};
use crate::dom::{El, el};
use fathom_scene::Pixel;
use fathom_scene::motion::{Stroke, Tracker, Twist, WholePixels};
use gloo::timers::callback::Timeout;
use web_sys::{Event, PointerEvent};

/// How far a press may wander and still be a click, in CSS pixels.
const MOUSE_SLOP: f64 = 3.0;
const TOUCH_SLOP: f64 = 8.0;
const DOUBLE_CLICK_SECONDS: f64 = 0.4;
const HOLD_MS: u32 = 500;
const DOUBLE_CLICK_FACTOR: f64 = 3.0;
const SECONDARY_BUTTON: i16 = 2;

#[derive(Default)]
enum Gesture {
    #[default]
    None,
    /// Down, and not yet known to be more than a click.
    Press,
    Drag(Tracker, WholePixels),
    Pinch(Twist),
    Box(El),
    /// With its direction.
    Hold(f64),
}

#[derive(Default)]
pub(super) struct Pointers {
    /// The one or two pointers that the map follows.
    down: Vec<(i32, Pixel)>,
    origin: Pixel,
    gesture: Gesture,
    hold_timer: Option<Timeout>,
    last_click: Option<(f64, Pixel)>,
}

fn seconds(pointer: Pointer) -> f64 {
    pointer.event.time_stamp() / 1000.0
}

fn means_out(event: &PointerEvent) -> bool {
    event.button() == SECONDARY_BUTTON || event.alt_key() || event.shift_key()
}

impl Pane {
    pub(super) fn listen_to_pointers(self) {
        let on = |name: &str, handle: fn(Pane, Pointer)| {
            self.surface().on(name, move |event: &PointerEvent| {
                let (at, is_touch) = (self.pixel_of(event), event.pointer_type() == "touch");
                handle(
                    self,
                    Pointer {
                        id: event.pointer_id(),
                        at,
                        is_down: event.buttons() != 0,
                        is_touch,
                        event,
                    },
                );
            });
        };
        on("pointerdown", Pane::pointer_down);
        on("pointermove", Pane::pointer_move);
        on("pointerup", Pane::pointer_up);
        on("pointercancel", Pane::pointer_up);
        on("pointerleave", |pane, _| {
            pane.0.hover.set(None);
            pane.announce(&Input::Leave);
        });
        self.surface().on("contextmenu", |event: &Event| event.prevent_default());
    }

    fn pointer_down(self, pointer: Pointer) {
        self.0.owner.activate(self);
        let _ = self.surface().set_pointer_capture(pointer.id);
        self.halt();
        if self.offer(&Input::Down(pointer)) {
            return;
        }
        let mut pointers = self.0.pointers.borrow_mut();
        // The first finger of a touch cannot have company, whatever was lost on the way.
        if pointer.event.is_primary() {
            pointers.down.clear();
        }
        if pointers.down.len() == 2 {
            return;
        }
        pointers.down.push((pointer.id, pointer.at));
        if pointers.down.len() == 2 {
            return self.begin(&mut pointers, Gesture::Pinch(Twist::default()));
        }
        pointers.origin = pointer.at;
        self.begin(&mut pointers, Gesture::Press);
        if self.is_map() && !pointer.event.shift_key() {
            let direction = if means_out(pointer.event) { -1.0 } else { 1.0 };
            pointers.hold_timer = Some(Timeout::new(HOLD_MS, move || {
                self.0.pointers.borrow_mut().gesture = Gesture::Hold(direction);
                let origin = self.0.pointers.borrow().origin;
                self.dive(origin, direction);
            }));
        }
    }

    fn begin(self, pointers: &mut Pointers, gesture: Gesture) {
        self.surface().class("dragging", matches!(gesture, Gesture::Drag(..)));
        pointers.hold_timer = None;
        if let Gesture::Box(outline) = std::mem::replace(&mut pointers.gesture, gesture) {
            outline.remove();
        }
    }

    fn pointer_move(self, pointer: Pointer) {
        self.0.hover.set((!pointer.is_touch).then_some(pointer.at));
        if !self.0.pointers.borrow().down.iter().any(|(id, _)| *id == pointer.id) {
            self.offer(&Input::Move(pointer));
            return;
        }
        let stroke = self.follow(&mut self.0.pointers.borrow_mut(), pointer);
        if let Some(stroke) = stroke.filter(|_| self.is_map()) {
            self.apply(stroke);
        }
        self.announce(&Input::Move(pointer));
    }

    /// Carries the gesture on with a pointer that it follows.
    fn follow(self, pointers: &mut Pointers, pointer: Pointer) -> Option<Stroke> {
        let (at, origin, density) = (pointer.at, pointers.origin, self.density());
        if matches!(pointers.gesture, Gesture::Press) {
            if origin.distance(at)
                < density * if pointer.is_touch { TOUCH_SLOP } else { MOUSE_SLOP }
            {
                return None;
            }
            let gesture = match pointer.event.shift_key() && self.is_map() {
                true => Gesture::Box(el("div.zoom-box")),
                false => Gesture::Drag(Tracker::default(), WholePixels::default()),
            };
            self.begin(pointers, gesture);
        }
        let before: Vec<Pixel> = pointers.down.iter().map(|(_, at)| *at).collect();
        pointers.down.iter_mut().find(|(id, _)| *id == pointer.id)?.1 = at;
        match &mut pointers.gesture {
            Gesture::Drag(tracker, whole_pixels) => {
                tracker.record(seconds(pointer), at);
                return Some(Stroke::pan(
                    whole_pixels.take([at.x - before[0].x, at.y - before[0].y]),
                    self.size(),
                ));
            }
            Gesture::Pinch(twist) => {
                let stroke =
                    Stroke::pinch([before[0], before[1]], [pointers.down[0].1, pointers.down[1].1]);
                self.stage().set_focus(Some(stroke.to));
                return Some(Stroke { degrees: twist.admit(stroke.degrees), ..stroke });
            }
            Gesture::Box(outline) => {
                let (across, along) = ((at.x - origin.x).abs(), (at.y - origin.y).abs());
                let sides = [
                    ("left", at.x.min(origin.x)),
                    ("top", at.y.min(origin.y)),
                    ("width", across),
                    ("height", along),
                ];
                for (side, length) in sides {
                    outline.css(side, &format!("{}px", length / density));
                }
                self.surface().child(outline);
            }
            Gesture::Hold(direction) => self.dive(at, *direction),
            Gesture::None | Gesture::Press => {}
        }
        None
    }

    fn pointer_up(self, pointer: Pointer) {
        self.announce(&Input::Up(pointer));
        let mut pointers = self.0.pointers.borrow_mut();
        let Some(index) = pointers.down.iter().position(|(id, _)| *id == pointer.id) else {
            return;
        };
        pointers.down.remove(index);
        let (ended, origin) = (std::mem::take(&mut pointers.gesture), pointers.origin);
        let next = match pointers.down.is_empty() {
            true => Gesture::None,
            false => Gesture::Drag(Tracker::default(), WholePixels::default()),
        };
        self.begin(&mut pointers, next);
        drop(pointers);

        let is_meant = pointer.event.type_() == "pointerup";
        match ended {
            Gesture::Press if is_meant => self.click(pointer),
            Gesture::Drag(tracker, _) if is_meant && self.is_map() && self.0.owner.eases() => {
                tracker
                    .release(seconds(pointer), self.density())
                    .into_iter()
                    .for_each(|glide| self.glide(glide));
            }
            Gesture::Box(outline) => {
                outline.remove();
                if is_meant {
                    let stroke = Stroke::framing(origin, pointer.at, self.visible());
                    let scene = stroke.apply(&self.scene(), self.size()).0;
                    self.note_subject(scene.view(), None);
                    self.fly_briskly_to(scene);
                }
            }
            Gesture::Hold(_) => self.halt(),
            _ => self.stage().set_focus(None),
        }
    }

    /// Double clicks are found here, because not every phone reports a double tap.
    fn click(self, pointer: Pointer) {
        let reach =
            self.density() * if pointer.is_touch { 4.0 * TOUCH_SLOP } else { 2.0 * MOUSE_SLOP };
        let previous = self.0.pointers.borrow_mut().last_click.take();
        if !previous.is_some_and(|(then, at)| {
            seconds(pointer) - then < DOUBLE_CLICK_SECONDS && at.distance(pointer.at) < reach
        }) {
            self.0.pointers.borrow_mut().last_click = Some((seconds(pointer), pointer.at));
            self.offer(&Input::Click(pointer));
        } else if !self.offer(&Input::DoubleClick(pointer)) && self.is_map() {
            self.ease_zoom(
                pointer.at,
                DOUBLE_CLICK_FACTOR.powi(if means_out(pointer.event) { -1 } else { 1 }),
            );
        }
    }
}
