//! Opening and closing the panel, by its button or by a swipe.

use crate::app::{App, Change, Tab};
use crate::dom::{body, by_id, matches_media};
use fathom_finder::Window;
use fathom_scene::Rect;
use gloo::utils::window;
use std::cell::Cell;
use std::rc::Rc;
use web_sys::PointerEvent;

/// Where the panel leaves most of the picture free.
const ROOMY: &str = "(min-width: 1000px) and (min-height: 520px)";
/// Where it also leaves the home view free. The classroom's panes make room for it.
const WIDE: &str = "(min-width: 1200px)";
/// In CSS pixels.
const SHORTEST_SWIPE: i32 = 16;

impl App {
    /// The body has the class `panel-open` while it is.
    pub fn show_panel(self, open: bool) {
        body().class("panel-open", open);
        by_id("panel-toggle").attr("aria-expanded", if open { "true" } else { "false" });
        by_id("sections").show(open);
    }
}

/// The main picture, and the part of it that the bar, the panel and the status line leave free.
pub(super) fn window_of(app: App) -> Window {
    let (pane, bounds) = (app.pane(), |id: &str| by_id(id).get_bounding_client_rect());
    let (picture, size) = (pane.surface().get_bounding_client_rect(), pane.size());
    // An edge that would leave too little, as that of something hidden does, is not minded.
    let free = |from: f64, to: f64, whole: u32| {
        let [from, to] = [from, to].map(|edge| (edge * pane.density()).clamp(0.0, whole.into()));
        if to - from < 0.2 * f64::from(whole) {
            (0, whole)
        } else {
            (from as i32, (to - from) as u32)
        }
    };
    let (y, height) = free(
        bounds("bar").bottom() - picture.top(),
        bounds("status").top() - picture.top(),
        size.height,
    );
    Window { size, visible: Rect { y, height, ..pane.visible() } }
}

pub(super) fn install(app: App) {
    let hides_nothing = matches_media(WIDE) || app.tab() == Tab::Classroom;
    app.show_panel(matches_media(ROOMY) && app.settings().panel_open.unwrap_or(hides_nothing));
    if window().location().hash().is_ok_and(|link| link.is_empty()) && app.is_panel_open() {
        app.set(app.pane().framed(&app.scene()), Change::Amend);
    }
    let choose = move |open: bool| {
        app.show_panel(open);
        app.change_settings(|settings| settings.panel_open = Some(open));
    };

    let pressed_at = Rc::new(Cell::new(None));
    let (on_down, on_move, toggle) =
        (pressed_at.clone(), pressed_at.clone(), by_id("panel-toggle"));
    toggle.on("pointerdown", move |event: &PointerEvent| {
        on_down.set((event.pointer_type() == "touch").then(|| event.client_y()));
    });
    toggle.on("pointermove", move |event: &PointerEvent| {
        if let Some(start) =
            on_move.get().filter(|start| (event.client_y() - start).abs() >= SHORTEST_SWIPE)
        {
            on_move.set(None);
            choose(event.client_y() < start);
        }
    });
    toggle.on_click(move || {
        pressed_at.set(None);
        choose(!app.is_panel_open());
    });
}
