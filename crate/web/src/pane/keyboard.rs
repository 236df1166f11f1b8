//! Moving a pane with keys. A press is one step, and a key that is held goes on steadily.

use super::motion::Thrust;
use super::{Input, Pane};
use crate::dom::{comes_from, listen, typed_key};
use fathom_scene::motion::Stroke;
use gloo::utils::window;
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{Event, KeyboardEvent};

/// Of the shorter side.
const PAN_STEP: f64 = 0.1;
const ZOOM_STEP: f64 = 2.0;
const TURN_STEP: f64 = 15.0;
/// Elements that have their own use for keys.
const KEEPS_KEYS: &str = "input:not([type=checkbox]), textarea, select, dialog, [role=slider]";

/// The keys that repeat, by their place on the keyboard, which Shift does not change.
type Held = RefCell<Vec<(String, (usize, f64))>>;

/// The axis of [`Thrust`] that a key drives, and its direction.
fn axis_of(key: &str) -> Option<(usize, f64)> {
    Some(match key {
        "arrowright" | "d" => (0, 1.0),
        "arrowleft" | "a" => (0, -1.0),
        "arrowdown" | "s" => (1, 1.0),
        "arrowup" | "w" => (1, -1.0),
        "+" | "=" => (2, 1.0),
        "-" | "_" => (2, -1.0),
        "e" => (3, 1.0),
        "q" => (3, -1.0),
        _ => return None,
    })
}

impl Pane {
    pub(super) fn listen_to_keys(self) {
        let held = Rc::new(Held::default());
        let (on_up, on_blur) = (held.clone(), held.clone());
        listen(&window(), "keydown", move |event: &KeyboardEvent| {
            let is_mine = std::ptr::eq(self.0.owner.active_pane().0, self.0)
                && !comes_from(event, KEEPS_KEYS);
            let is_free = !event.ctrl_key() && !event.meta_key() && !event.default_prevented();
            if is_mine
                && is_free
                && (self.offer(&Input::KeyDown(event)) || self.key_down(event, &held))
            {
                event.prevent_default();
            }
        });
        listen(&window(), "keyup", move |event: &KeyboardEvent| {
            self.announce(&Input::KeyUp(event));
            self.release_keys(&on_up, |code| code == event.code());
        });
        // Browsers would also show the focus ring once any key follows a click, which frames the
        // whole window.
        self.surface().on("keyup", move |event: &KeyboardEvent| {
            if event.key() == "Tab" {
                self.surface().class("tabbed-to", true);
            }
        });
        self.surface().on("blur", move |_: &Event| drop(self.surface().class("tabbed-to", false)));
        listen(&window(), "blur", move |_: &Event| {
            self.announce(&Input::Blur);
            self.release_keys(&on_blur, |_| true);
        });
    }

    /// Whether the key means something.
    fn key_down(self, event: &KeyboardEvent, held: &Held) -> bool {
        let key = typed_key(event);
        // Alt with an arrow is the browser's Back and Forward.
        if event.alt_key() {
            return false;
        }
        match (key.as_str(), axis_of(&key)) {
            ("r", _) => self.reset(),
            _ if !self.is_map() => return false,
            ("p", _) if !event.repeat() => self.set_autopilot(!self.is_on_autopilot()),
            (_, Some(axis)) if event.repeat() => {
                held.borrow_mut().retain(|(code, _)| *code != event.code());
                held.borrow_mut().push((event.code(), axis));
                self.follow_held(held);
            }
            (_, Some((axis, direction))) => self.step(axis, direction, event.shift_key()),
            _ => return false,
        }
        true
    }

    fn step(self, axis: usize, direction: f64, is_fine: bool) {
        let (size, middle) = (self.size(), self.subject_pixel());
        if axis == 2 {
            return self.ease_zoom(middle, ZOOM_STEP.powf(direction));
        }
        if axis == 3 {
            let degrees = direction * if is_fine { 1.0 } else { TURN_STEP };
            self.halt();
            return self.apply(Stroke { degrees, ..Stroke::zoom(middle, 1.0) });
        }
        let mut shift = [0.0; 2];
        shift[axis] =
            -direction * if is_fine { 1.0 } else { (PAN_STEP * size.shorter_side()).round() };
        self.ease_pan(shift);
    }

    fn release_keys(self, held: &Held, is_released: impl Fn(&str) -> bool) {
        let count = held.borrow().len();
        held.borrow_mut().retain(|(code, _)| !is_released(code));
        if held.borrow().len() < count {
            self.follow_held(held);
        }
    }

    fn follow_held(self, held: &Held) {
        let mut thrust = Thrust::default();
        held.borrow().iter().for_each(|(_, (axis, direction))| thrust[*axis] = *direction);
        self.thrust(thrust);
    }
}
