//! Cameras and controls for solids.

mod editor;
mod input;
mod panel;
mod picker;
mod pilot;

use crate::app::{App, Tab};
use crate::words::t;
use fathom_scene::{BuiltinSolid, Mode, QUICK_LOOK, SOLIDS, Scene, TRACED_LOOK, keys};
use pilot::Pilot;
use std::cell::RefCell;
use std::rc::Rc;

fn add_keys(app: App) {
    let rows = [
        (t("input-drag"), t("does-orbit")),
        (t("input-scroll"), t("does-approach")),
        (t("input-double-click"), t("does-target")),
        (t("input-shift-drag"), t("does-slide")),
        (t("input-alt-drag"), t("does-light")),
        ("WASD", t("does-fly")),
        ("Q / E", t("does-sink")),
        (t("input-arrows"), t("does-turn")),
        ("F", t("does-switch")),
        ("L", t("does-look")),
        ("P", t("auto-rotate")),
    ];
    app.add_keys(t("tab-solid"), &rows);
}

fn is_solid(scene: &Scene) -> bool {
    scene.mode() == Mode::Solid
}

fn home_of(solid: &BuiltinSolid, look: &str) -> Scene {
    let pairs = [(keys::F.key, solid.key), (keys::solid::LOOK.key, look)];
    Scene::from_pairs(pairs).expect("a solid's defaults are valid")
}

/// The best that this device can afford.
fn starting_look(app: App) -> &'static str {
    if app.host().has_fast_gpu() { TRACED_LOOK } else { QUICK_LOOK }
}

pub fn install(app: &App) {
    let app = *app;
    let pilot = Pilot::new(app);
    input::install(pilot);
    panel::install(pilot);
    add_keys(app);

    let latest = Rc::new(RefCell::new(None));
    let remembered = latest.clone();
    app.subscribe(move |scene| {
        if is_solid(scene) {
            remembered.replace(Some(scene.clone()));
        }
    });
    app.on_tab(Tab::Solid, move |_| {
        latest.borrow().clone().unwrap_or_else(|| home_of(SOLIDS[0], starting_look(app)))
    });
}
