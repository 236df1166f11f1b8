//! The bar's tabs and buttons, and the keys that belong to no pane.

use crate::app::{Action, App, Tab};
use crate::dom::{body, by_id, comes_from, listen, typed_key};
use fathom_scene::{Mode, Scene};
use gloo::utils::window;
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::KeyboardEvent;

const TABS: [(Tab, &str); 3] =
    [(Tab::Explore, "explore"), (Tab::Classroom, "classroom"), (Tab::Solid, "solid")];
const ACTIONS: [(Action, &str); 5] = [
    (Action::Gallery, "gallery"),
    (Action::Open, "open"),
    (Action::Share, "share"),
    (Action::Export, "export"),
    (Action::Help, "help"),
];

pub(super) fn install(app: App) {
    let latest_plane = Rc::new(RefCell::new(Scene::default()));
    for (tab, name) in TABS {
        let (button, latest_plane) = (by_id(&format!("tab-{name}")), latest_plane.clone());
        button.on_click(move || {
            let scene = latest_plane.borrow().clone();
            app.enter(tab, &scene);
        });
        app.watch(move |scene| {
            button.pressed(Tab::of(scene) == tab);
            if Tab::of(scene) == tab {
                body().attr("data-tab", name);
            }
        });
    }
    app.subscribe(move |scene| {
        if scene.mode() == Mode::Plane {
            latest_plane.replace(scene.clone());
        }
    });
    app.on_tab(Tab::Explore, |scene| {
        scene
            .with_pairs(fathom_scene::keys::classroom::KEYS.iter().map(|param| (param.key, "")))
            .unwrap_or_default()
    });

    for (action, name) in ACTIONS {
        by_id(&format!("action-{name}")).on_click(move || app.act(action));
    }
    listen(&window(), "keydown", move |event: &KeyboardEvent| {
        if event.default_prevented() || comes_from(event, "input[type=text], textarea, dialog") {
            return;
        }
        match typed_key(event).as_str() {
            "?" => app.act(Action::Help),
            "escape" => app.interrupt(),
            _ => {}
        }
    });
}
