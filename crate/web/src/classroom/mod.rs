//! The classroom: linked panes, orbits, overlays and lessons. All that it shows follows from the
//! scene.

mod builder;
mod controls;
mod derived;
mod dock;
mod figure;
mod goals;
mod grid;
mod handles;
mod inspect;
mod lessons;
mod live;
mod orbits;
mod overlays;
mod pen;
mod plots;
mod presenting;
mod preview;
mod printing;
mod sharing;
mod shows;
mod storage;
mod table;
mod texts;

use crate::app::{Action, App, Change, Tab};
use crate::dom::{body, el, icon_button, property};
use crate::later::Part;
use crate::listeners::Listeners;
use crate::pane::Pane;
use crate::words::{refusal, sentence, subject, t};
use fathom_dynamics::complex_text;
use fathom_message::digits;
use fathom_scene::keys::classroom::{self as keys, is_classroom};
use fathom_scene::linked::{self, marked};
use fathom_scene::{Param, Scene, with_bare_step_filled};
use js_sys::{Array, Function};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;

/// Which of the two planes a pane shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Plane {
    Parameter,
    Dynamical,
}

/// A handle to the classroom, which lives as long as the tab.
#[derive(Clone, Copy)]
struct Room(&'static State);

struct State {
    app: App,
    julia: Pane,
    live: &'static live::Live,
    /// Everything outside the panes that shows a computed result.
    readouts: Listeners<dyn Fn(&Scene)>,
    jobs: Cell<u32>,
    is_on_screen: bool,
    orbits: orbits::Orbits,
    verdicts: dock::Verdicts,
    hand: handles::Hand,
    show: shows::Player,
}

pub fn install(app: &App) {
    let app = *app;
    app.on_tab(Tab::Classroom, linked::enter);
    texts::install(app);
    app.subscribe(move |scene| {
        let has_julia_key = is_classroom(scene) && scene.julia().is_some();
        let completed = if has_julia_key {
            Some(linked::enter(scene))
        } else {
            with_bare_step_filled(scene, texts::at_hand)
        };
        completed.into_iter().for_each(|completed| app.set(completed, Change::Amend));
    });
    // The layout comes before the panes measure themselves.
    app.subscribe(|scene| {
        body().class("presenting", is_classroom(scene) && scene.flag(&keys::PRESENT));
        let has_lesson = scene.has(&keys::LESSON) && !texts::is_missing(&scene.text(&keys::LESSON));
        body().class("in-lesson", is_classroom(scene) && has_lesson);
    });

    let live = live::Live::new(app);
    let julia = app.add_pane(
        t("julia-pane"),
        move || {
            Some(live.scene(app))
                .filter(keys::is_linked)
                .and_then(|scene| linked::julia_scene(&scene, &marked(&scene)))
        },
        move |julia, change| app.set(linked::with_julia_view(&app.scene(), julia.view()), change),
    );
    let room = Room::new(app, julia, live, true);

    crate::chrome::explain_waits(julia);
    for pane in [app.pane(), julia] {
        room.furnish(pane);
        overlays::install(room, pane);
        handles::install(room, pane);
    }
    shows::install(room);
    dock::install(room);
    controls::install(room);
    presenting::install(room);
    builder::install(room);
    sharing::install(app);
    printing::install(room);
    preview::install(app);
    inspect::install(app);
    app.subscribe(move |_| room.update_readouts());
    app.add_keys(
        t("tab-classroom"),
        &[
            ("← / → / ↑ / ↓", t("does-nudge")),
            ("W / A / S / D", t("does-move-view")),
            (", / .", t("does-step-orbit")),
            (t("input-page"), t("does-turn-step")),
        ],
    );
}

impl Room {
    fn new(app: App, julia: Pane, live: &'static live::Live, is_on_screen: bool) -> Room {
        Room(Box::leak(Box::new(State {
            app,
            julia,
            live,
            readouts: Listeners::default(),
            jobs: Cell::new(0),
            is_on_screen,
            orbits: orbits::Orbits::default(),
            verdicts: dock::Verdicts::default(),
            hand: handles::Hand::default(),
            show: shows::Player::default(),
        })))
    }

    /// A second room, with a scene and results of its own, for figures.
    fn off_screen(self) -> Room {
        Room::new(self.0.app, self.0.julia, Box::leak(Box::default()), false)
    }

    fn app(self) -> App {
        self.0.app
    }

    fn scene(self) -> Scene {
        self.0.live.scene(self.0.app)
    }

    /// For values that are known to be valid.
    fn set(self, param: &Param, value: &str, change: Change) {
        if let Err(error) = self.app().edit(&[(param.key, value)], change) {
            self.app().warn(&refusal(&error));
        }
    }

    fn plane_of(self, pane: Pane) -> Plane {
        if pane.element() == self.0.julia.element() || !self.scene().has_c() {
            Plane::Dynamical
        } else {
            Plane::Parameter
        }
    }

    /// Calls back in the classroom, whenever the scene or a computed result changes.
    fn add_readout(self, readout: impl Fn(&Scene) + 'static) {
        self.0.readouts.add(Rc::new(readout));
    }

    fn update_readouts(self) {
        let scene = self.scene();
        if is_classroom(&scene) && !self.0.live.is_ahead() {
            self.0.readouts.all().for_each(|readout| readout(&scene));
        }
    }

    /// After a change that is not one of the scene.
    fn refresh(self) {
        if self.0.is_on_screen {
            self.app().panes().into_iter().for_each(Pane::repaint);
            self.update_readouts();
        }
    }

    /// Loads a script and calls its default export. A failure is reported if the visitor is waiting.
    fn run(self, part: Part<'static>, values: Array, is_asked_for: bool) {
        spawn_local(async move {
            match part.script().await {
                Ok(script) => {
                    _ = property(&script, "default")
                        .unchecked_into::<Function>()
                        .apply(&script, &values);
                }
                Err(cause) if is_asked_for => self.app().error(&sentence(cause)),
                Err(_) => {}
            }
        });
    }

    /// A pane's title, and its c if it has one.
    fn caption(self, plane: Plane, scene: &Scene) -> [String; 2] {
        let title = match plane {
            Plane::Parameter if scene.multibrot() == Some(2) => t("mandelbrot-set"),
            Plane::Parameter => t("parameter-plane"),
            Plane::Dynamical if scene.has_c() => t("julia-set"),
            Plane::Dynamical => return [subject(scene).into(), String::new()],
        };
        [
            title.into(),
            t!(
                "verbatim",
                text = digits(format!("c = {}", complex_text(marked(scene).to_f64(), 6)))
            ),
        ]
    }

    /// Gives a pane its caption and its own export button.
    fn furnish(self, pane: Pane) {
        let (title, remark) = (el("strong"), el("span"));
        pane.element().child(&el("p.caption").children([title.clone(), remark.clone()]));
        let export = icon_button("download", t("export-pane"), move || {
            self.app().activate(pane);
            self.app().act(Action::Export);
        });
        pane.tools().child(&export.class("in-classroom", true));
        self.add_readout(move |scene| {
            let [name, c] = self.caption(self.plane_of(pane), scene);
            title.text(&name);
            remark.text(match self.plane_of(pane) {
                Plane::Parameter if self.0.hand.is_drawing() => t("draw-path-now"),
                Plane::Parameter => t("drag-c"),
                Plane::Dynamical if scene.has_c() => &c,
                Plane::Dynamical => t("pick-point"),
            });
        });
    }
}
