//! The page's state, and everything that a feature needs to plug itself in.

mod address;
mod api;
mod completion;
mod dialog;
mod extensions;
mod messages;
mod panes;
mod settings;
mod task;

pub use crate::pane::Change;
pub use api::{link_argument, misuse, to_js};
pub use dialog::Dialog;
pub use extensions::{Action, Place, Slot, Tab};
pub use messages::report_panics;
pub use panes::UPRIGHT_PHONE;
pub use settings::Settings;
pub use task::Task;

use crate::host::Host;
use crate::listeners::{Listeners, Subscription};
use crate::pane::Pane;
use crate::words::t;
use fathom_scene::{Mode, Scene, SceneError, keys};
use gloo::timers::callback::Timeout;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

/// While only the view moves, the panel follows this often.
const WATCH_INTERVAL_MS: u32 = 150;
/// A flight longer than this, about 40 powers of ten, would be a blur.
const LONGEST_FLIGHT: f64 = 95.0;

/// A handle to the page, which lives as long as the tab. It is `Copy`, so closures simply `move`
/// it.
///
/// | To | Use |
/// |---|---|
/// | Read, change or follow the scene | [`App::scene`], [`App::set`], [`App::edit`], [`App::go_to`], [`App::subscribe`], [`App::watch`], [`App::watch_scoped`] |
/// | Add to the panel | [`Section`](crate::panel::Section), [`control`](crate::panel::control), [`Field`](crate::panel::Field) |
/// | Add to `window.fathom` | [`App::add_api`], [`link_argument`], [`to_js`] |
/// | Answer the bar | [`App::on_tab`], [`App::on_action`]; the body's `data-tab` names the active tab for CSS |
/// | Add to the share or gallery dialog, or beside the gradient editor | [`App::slot`] |
/// | Add palettes, a parser of pasted places, help | [`App::set_own_palettes`], [`App::set_place_parser`], [`App::add_keys`] |
/// | Load what the first picture does without | [`Part`](crate::later::Part), [`App::complete_scene`] |
/// | Talk to the visitor | [`Dialog`], [`App::toast`], [`App::warn`], [`App::error`], [`App::log`], [`App::task`], [`App::copy`] |
/// | Show a second picture, draw over one, take its input | [`App::add_pane`], [`App::pane`] |
#[derive(Clone, Copy)]
pub struct App(&'static State);

type SceneListeners = Listeners<dyn Fn(&Scene)>;
/// Dropping it ends the calls.
pub type Watcher = Subscription<dyn Fn(&Scene)>;

struct State {
    host: Host,
    scene: RefCell<Scene>,
    subscribers: SceneListeners,
    watchers: SceneListeners,
    watchers_are_due: Cell<bool>,
    settings: RefCell<Settings>,
    panes: RefCell<Vec<Pane>>,
    active_pane: Cell<Option<Pane>>,
    address: address::Address,
    extensions: extensions::Extensions,
    api: OnceCell<js_sys::Object>,
    /// Loads that the scene is waiting for.
    completions: RefCell<Vec<js_sys::Promise>>,
}

impl App {
    /// Starts the engine and shows the scene of the address.
    pub async fn start() -> App {
        let settings = Settings::load();
        let host = Host::start(settings.engine_options()).await;
        let app = App(Box::leak(Box::new(State {
            host,
            scene: RefCell::default(),
            subscribers: Listeners::default(),
            watchers: Listeners::default(),
            watchers_are_due: Cell::new(false),
            settings: RefCell::new(settings),
            panes: RefCell::default(),
            active_pane: Cell::new(None),
            address: address::Address::default(),
            extensions: extensions::Extensions::default(),
            api: OnceCell::new(),
            completions: RefCell::default(),
        })));
        app.host().on_notice(move |notice| app.warn(notice));
        app.follow_address();
        app.add_pane(
            t("main-pane"),
            move || Some(app.scene()),
            move |scene, change| app.set(scene, change),
        );
        app.add_viewer_api();
        app
    }

    pub fn host(self) -> &'static Host {
        &self.0.host
    }

    pub fn scene(self) -> Scene {
        self.0.scene.borrow().clone()
    }

    /// Shows a scene at once.
    pub fn set(self, scene: Scene, change: Change) {
        if scene != *self.0.scene.borrow() {
            self.record(change, || self.show(scene));
        }
    }

    /// Changes some keys. An empty value puts a key back to its default. After an error the scene
    /// is as it was.
    pub fn edit(self, pairs: &[(&str, &str)], change: Change) -> Result<(), SceneError> {
        self.set(self.scene().with_pairs(pairs.iter().copied())?, change);
        Ok(())
    }

    /// Ends all motion and shows a scene at once, as an undo step.
    pub fn open(self, scene: Scene) {
        self.interrupt();
        self.set(scene, Change::Step);
    }

    /// Flies to a scene if it is of the same plane and not too far, and otherwise opens it.
    pub fn go_to(self, scene: Scene) {
        let here = self.scene();
        let near = || {
            fathom_scene::motion::Flight::new(here.view(), scene.view()).length() < LONGEST_FLIGHT
        };
        if here.same_plane(&scene)
            && self.tab() == Tab::Explore
            && Tab::of(&scene) == Tab::Explore
            && near()
        {
            self.interrupt();
            self.pane().fly_to(scene);
        } else {
            self.open(scene);
        }
    }

    /// Calls back now, and after every change. This may be on every frame, so the listener must be
    /// quick.
    pub fn subscribe(self, listener: impl Fn(&Scene) + 'static) {
        listener(&self.scene());
        self.0.subscribers.add(Rc::new(listener));
    }

    /// Like [`App::subscribe`], but only a few times a second while nothing but the view changes.
    /// For controls.
    pub fn watch(self, listener: impl Fn(&Scene) + 'static) {
        listener(&self.scene());
        self.0.watchers.add(Rc::new(listener));
    }

    /// Like [`App::watch`], for what does not last as long as the page.
    pub fn watch_scoped(self, listener: impl Fn(&Scene) + 'static) -> Watcher {
        listener(&self.scene());
        self.0.watchers.add_scoped(Rc::new(listener))
    }

    /// Leaves the address and the history as they are.
    pub(crate) fn show(self, scene: Scene) {
        let before = self.0.scene.replace(scene.clone());
        // A solid's camera is among its settings, and moves as often as a view does.
        let same_solid =
            scene.mode() == Mode::Solid && before.text(&keys::F) == scene.text(&keys::F);
        let only_view = same_solid || before.same_settings(&scene);
        // Each listener gets the newest scene, as an earlier one may have changed it again.
        self.0.subscribers.all().for_each(|listener| listener(&self.scene()));
        if !only_view {
            self.update_watchers();
        } else if !self.0.watchers_are_due.replace(true) {
            Timeout::new(WATCH_INTERVAL_MS, move || self.catch_up()).forget();
        }
    }

    fn update_watchers(self) {
        self.0.watchers_are_due.set(false);
        self.0.watchers.all().for_each(|listener| listener(&self.scene()));
    }

    /// Brings the controls up to date with the view.
    fn catch_up(self) {
        if self.0.watchers_are_due.get() {
            self.update_watchers();
        }
    }
}
