//! While c moves, the panes follow it on every frame, but the page's scene only a few times a
//! second. Each change of that scene brings every control up to date, and would take the time that
//! the Julia set needs.

use super::Room;
use crate::app::{App, Change};
use fathom_scene::keys::classroom as keys;
use fathom_scene::{Point, Scene};
use gloo::timers::callback::Timeout;
use std::cell::{Cell, RefCell};

const INTERVAL_MS: u32 = 110;

#[derive(Default)]
pub(super) struct Live {
    /// Set while the panes are ahead of the page's scene.
    ahead: RefCell<Option<Scene>>,
    is_waiting: Cell<bool>,
}

impl Live {
    /// It must be made before the panes that read it, so that it hears of a new scene first.
    pub fn new(app: App) -> &'static Live {
        let live: &Live = Box::leak(Box::<Live>::default());
        app.subscribe(move |_| drop(live.ahead.take()));
        live
    }

    pub fn scene(&self, app: App) -> Scene {
        self.ahead.borrow().clone().unwrap_or_else(|| app.scene())
    }

    /// Gives a room that is not on screen its scene.
    pub fn hold(&self, scene: Scene) {
        self.ahead.replace(Some(scene));
    }

    pub fn is_ahead(&self) -> bool {
        self.ahead.borrow().is_some()
    }
}

impl Room {
    /// A c beyond the largest coordinate is ignored.
    pub(super) fn glide_to(self, c: &Point) {
        let (live, app) = (self.0.live, self.app());
        let Ok(scene) = app.scene().with(keys::C.key, &c.to_string()) else { return };
        if live.is_waiting.replace(true) {
            live.ahead.replace(Some(scene));
            self.0.julia.refresh();
            return app.pane().repaint();
        }
        app.set(scene, Change::Gesture);
        Timeout::new(INTERVAL_MS, move || self.end_wait()).forget();
    }

    fn end_wait(self) {
        self.0.live.is_waiting.set(self.0.live.is_ahead());
        if self.0.live.is_ahead() {
            self.catch_up();
            Timeout::new(INTERVAL_MS, move || self.end_wait()).forget();
        }
    }

    /// Brings the page's scene to where c is.
    pub(super) fn catch_up(self) {
        self.0
            .live
            .ahead
            .take()
            .into_iter()
            .for_each(|scene| self.app().set(scene, Change::Gesture));
    }

    /// Takes c back to the page's scene. After Back, catching up would rewrite the history.
    pub(super) fn fall_back(self) {
        self.0.live.ahead.take();
        self.0.julia.refresh();
    }

    pub(super) fn is_moving(self) -> bool {
        self.0.hand.is_dragging() || self.is_travelling()
    }
}
