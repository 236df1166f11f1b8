//! Keeps the address bar and the scene in step, with one history entry for each gesture.

use super::{Action, App, Change};
use crate::dom::{listen, now};
use crate::words::{say, t};
use fathom_scene::{Lesson, Scene};
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsValue;
use web_sys::{Event, PointerEvent};

/// Safari allows 100 history updates in 10 seconds.
const WRITE_INTERVAL_MS: u32 = 300;
/// Enough to outlast any browser's refusal of a burst. A link that is too long for it is refused
/// for good.
const MOST_RETRIES: u32 = 110;
/// A pause this long, with no pointer down, ends a gesture.
const PAUSE_SECONDS: f64 = 0.8;

#[derive(Default)]
pub(super) struct Address {
    /// The fragment as it was last read or written here.
    known: RefCell<String>,
    /// Set while the address is behind the scene.
    pending_write: RefCell<Option<Timeout>>,
    /// How many writes in a row the browser has refused, and whether one of them was to make an
    /// entry.
    refused: Cell<(u32, bool)>,
    /// When the gesture that owns the current history entry last moved.
    gesture_moved: Cell<Option<f64>>,
    pointer_is_down: Cell<bool>,
    lessons: Cell<Option<FindLesson>>,
}

type FindLesson = fn(&str) -> Option<Lesson>;

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

impl App {
    /// The whole address of the current scene, without the query: how a page is drawn is not for
    /// sharing.
    pub fn share_address(self) -> String {
        self.address_of(&self.scene())
    }

    /// The same for any scene.
    pub fn address_of(self, scene: &Scene) -> String {
        let address = window().location().href().unwrap_or_default();
        let link = scene.brief_link(self.0.address.lessons.get().unwrap_or(|_| None));
        format!("{}{link}", address.split(['?', '#']).next().unwrap_or_default())
    }

    /// Supplies the lessons whose steps a shared address need not spell out.
    pub fn set_lesson_finder(self, find: FindLesson) {
        self.0.address.lessons.set(Some(find));
    }

    /// Puts a film's link in the address, where it stays until the visitor changes the scene.
    pub(crate) fn address_film(self, link: &str) {
        self.0.address.pending_write.take();
        let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(link));
        self.0.address.known.replace(fragment());
        self.end_gesture();
    }

    /// Makes the next [`Change::Gesture`] an undo step of its own.
    pub fn end_gesture(self) {
        self.0.address.gesture_moved.set(None);
    }

    /// Time spent in motion is no pause, however slow its frames.
    pub(crate) fn prolong_gesture(self, seconds: f64) {
        let moved = &self.0.address.gesture_moved;
        moved.set(moved.get().map(|moved| moved + seconds));
    }

    pub(super) fn follow_address(self) {
        let address = &self.0.address;
        self.read_address();
        for name in ["popstate", "hashchange"] {
            listen(&window(), name, move |_: &Event| self.read_address());
        }
        listen(&window(), "pointerdown", move |event: &PointerEvent| {
            if event.is_primary() {
                address.pointer_is_down.set(true);
                self.end_gesture();
            }
        });
        for name in ["pointerup", "pointercancel"] {
            listen(&window(), name, move |_: &Event| address.pointer_is_down.set(false));
        }
        // A phone discards a hidden tab without unloading it.
        for name in ["beforeunload", "visibilitychange"] {
            listen(&window(), name, move |_: &Event| self.flush_address());
        }
    }

    fn read_address(self) {
        let link = fragment();
        if self.0.address.known.replace(link.clone()) == link {
            return;
        }
        self.0.address.pending_write.take();
        self.0.address.refused.take();
        self.interrupt();
        self.end_gesture();
        if fathom_film::Tour::is_in(&link) {
            return self.act(Action::Film);
        }
        match Scene::open(&link) {
            Ok(opened) => {
                self.dismiss_errors();
                opened.warnings.iter().for_each(|warning| self.warn(&say(warning)));
                self.show(opened.scene);
            }
            // The address stays as it was typed, so that it can be mended.
            Err(error) => self.error(&t!("link-refused", cause = error)),
        }
    }

    /// Makes a change of scene, and puts it in the history.
    pub(super) fn record(self, change: Change, make: impl FnOnce()) {
        let address = &self.0.address;
        let goes_on = |moved: f64| address.pointer_is_down.get() || now() - moved < PAUSE_SECONDS;
        let is_new_entry = match change {
            Change::Step => true,
            Change::Gesture => !address.gesture_moved.get().is_some_and(goes_on),
            Change::Amend => false,
        };
        if change != Change::Amend {
            address.gesture_moved.set((change == Change::Gesture).then(now));
        }
        if is_new_entry {
            self.flush_address();
        }
        make();
        if is_new_entry {
            self.write_address(true);
        } else {
            self.write_address_soon();
        }
    }

    fn write_address_soon(self) {
        let write = move || self.flush_address();
        self.0
            .address
            .pending_write
            .borrow_mut()
            .get_or_insert_with(|| Timeout::new(WRITE_INTERVAL_MS, write));
    }

    pub(super) fn flush_address(self) {
        if self.0.address.pending_write.take().is_some() {
            self.write_address(false);
        }
    }

    fn write_address(self, as_new_entry: bool) {
        let (address, link) = (&self.0.address, self.scene().link());
        let (refusals, owes_entry) = address.refused.take();
        let as_new_entry = as_new_entry || owes_entry;
        // Safari and Firefox throw after a burst of updates, and Chromium ignores them, so only the
        // result tells.
        let _ = if as_new_entry {
            history().push_state_with_url(&JsValue::NULL, "", Some(&link))
        } else {
            history().replace_state_with_url(&JsValue::NULL, "", Some(&link))
        };
        address.known.replace(fragment());
        if *address.known.borrow() != link && refusals < MOST_RETRIES {
            address.refused.set((refusals + 1, as_new_entry));
            self.write_address_soon();
        }
    }
}
