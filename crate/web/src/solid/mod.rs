//! Cameras and controls for solids.

mod editor;
mod input;
mod panel;
mod picker;
mod pilot;

use crate::app::{App, Tab};
use fathom_scene::{BuiltinSolid, Mode, QUICK_LOOK, SOLIDS, Scene, TRACED_LOOK, keys};
use pilot::Pilot;
use std::cell::RefCell;
use std::rc::Rc;

const HELP: &[(&str, &str)] = &[
    ("Drag", "Orbit the target, or look around when flying"),
    ("Scroll / Pinch", "Go nearer to the surface under the pointer"),
    ("Double-click", "Make that point the target"),
    ("Shift-drag", "Slide. So do two fingers"),
    ("Alt-drag", "Move the light"),
    ("WASD", "Fly. With Shift, faster"),
    ("Q / E", "Sink and rise"),
    ("Arrows", "Turn"),
    ("F", "Switch between orbiting and flying"),
    ("L", "Look with the mouse alone, until Esc"),
    ("P", "Auto-rotate"),
];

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
    app.add_keys("3D", HELP);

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
