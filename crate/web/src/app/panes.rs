//! The page's panes, and what it does for them.

use super::{Action, App, Change};
use crate::dom::{body, by_id, matches_media};
use crate::pane::{Owner, Pane};
use fathom_scene::Scene;

/// Where the panel is a sheet, as in the style sheets.
pub const UPRIGHT_PHONE: &str = "(max-width: 700px) and (orientation: portrait)";

impl App {
    pub fn is_panel_open(self) -> bool {
        body().class_list().contains("panel-open")
    }

    /// `get` is asked after every change of the scene, and hides the pane by giving `None`.
    /// Gestures call `set`.
    pub fn add_pane(
        self,
        label: &str,
        get: impl Fn() -> Option<Scene> + 'static,
        set: impl Fn(Scene, Change) + 'static,
    ) -> Pane {
        let pane = Pane::new(self, self.host(), self.scene(), label, get, set);
        self.0.panes.borrow_mut().push(pane);
        self.subscribe(move |_| pane.refresh());
        self.on_action(Action::Interrupt, move || pane.halt());
        pane
    }

    /// The main pane.
    pub fn pane(self) -> Pane {
        self.0.panes.borrow()[0]
    }

    /// The panes on screen.
    pub fn panes(self) -> Vec<Pane> {
        self.0.panes.borrow().iter().copied().filter(|pane| pane.is_shown()).collect()
    }

    /// The pane that was touched last, which gets the keys.
    pub fn active_pane(self) -> Pane {
        self.0.active_pane.get().filter(|pane| pane.is_shown()).unwrap_or_else(|| self.pane())
    }

    pub(crate) fn activate(self, pane: Pane) {
        self.0.active_pane.set(Some(pane));
    }
}

impl Owner for App {
    fn activate(&self, pane: Pane) {
        App::activate(*self, pane);
    }

    fn active_pane(&self) -> Pane {
        App::active_pane(*self)
    }

    fn rearrange(&self) {
        by_id("panes").class("split", self.panes().len() > 1);
    }

    fn covered(&self) -> Option<[f64; 2]> {
        (self.is_panel_open() && !matches_media(UPRIGHT_PHONE))
            .then(|| by_id("panel").get_bounding_client_rect())
            .map(|panel| [panel.left(), panel.right()])
    }

    fn eases(&self) -> bool {
        App::eases(*self)
    }

    fn end_gesture(&self) {
        App::end_gesture(*self);
    }

    fn prolong_gesture(&self, seconds: f64) {
        App::prolong_gesture(*self, seconds);
    }

    fn toast(&self, text: &str) {
        App::toast(*self, text);
    }
}
