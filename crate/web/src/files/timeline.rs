//! The page's side of the timeline. Its interface is `www/later/timeline.js`, which holds the stops as
//! text and drives the viewer through a [`Projector`].

use super::browser::{download, to_blob};
use super::export;
use crate::app::{Action, App};
use crate::dom::{El, icon_button};
use crate::later::Part;
use crate::panel::read_typed;
use crate::words::{depth, sentence, subject, t};
use fathom_film::{Tour, travel_seconds};
use fathom_message::Message;
use fathom_scene::typed::Shape;
use fathom_scene::{Mode, Scene};
use gloo::utils::window;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

const SCRIPT: Part = Part("later/timeline.js");

thread_local!(static TOUR: RefCell<Option<Tour>> = const { RefCell::new(None) });

#[wasm_bindgen]
extern "C" {
    type Script;

    #[wasm_bindgen(method, catch)]
    async fn open(this: &Script, projector: Projector, film: Option<String>)
    -> Result<(), JsValue>;
    #[wasm_bindgen(method)]
    fn pause(this: &Script);
}

/// The film in the timeline, if there is one.
pub fn tour() -> Option<Tour> {
    TOUR.with_borrow(Clone::clone)
}

#[wasm_bindgen]
pub struct Projector(App);

#[wasm_bindgen]
impl Projector {
    /// The link of what is on the screen.
    pub fn view(&self) -> String {
        self.0.pane().centred_scene().link()
    }

    /// A few words that tell one stop from another.
    pub fn caption(&self, link: &str) -> String {
        match Scene::from_link(link) {
            Ok(scene) if scene.mode() == Mode::Plane => {
                let zoom = depth(&scene.view().zoom);
                match scene.julia() {
                    Some(_) => t!("stop-julia", zoom = zoom),
                    None => t!("stop-zoom", zoom = zoom),
                }
            }
            scene => scene.map(|scene| subject(&scene).into()).unwrap_or_default(),
        }
    }

    /// The number in the input within an element, as a link writes it. None while the visitor is asked.
    #[wasm_bindgen(js_name = readNumber)]
    pub fn read_number(&self, field: &web_sys::Element) -> Option<String> {
        read_typed(&El::within(field, "input")?, Shape::Real)
    }

    /// The seconds that suit the way between two links.
    pub fn travel(&self, from: &str, to: &str) -> f64 {
        let ends = Scene::from_link(from).ok().zip(Scene::from_link(to).ok());
        ends.map_or(0.0, |(from, to)| travel_seconds(&from, &to))
    }

    /// Makes a film the timeline's, and gives its link. With none, the address is the view's again.
    pub fn load(&self, film: Option<String>) -> Result<Option<String>, Message> {
        let tour = film.map(|film| Tour::read(&film)).transpose()?;
        let link = tour.as_ref().map(Tour::link);
        self.0.address_film(&link.clone().unwrap_or_else(|| self.0.scene().link()));
        TOUR.set(tour);
        Ok(link)
    }

    pub fn show(&self, seconds: f64) -> Result<(), Message> {
        let Some(tour) = tour() else { return Ok(()) };
        let scene = tour.scene_at(seconds)?;
        self.0.show(match scene.mode() {
            Mode::Plane => scene.with_view(self.0.pane().aimed(scene.view())),
            Mode::Solid => scene,
        });
        Ok(())
    }

    /// Stops all that moves by itself, the film included.
    pub fn interrupt(&self) {
        self.0.interrupt();
    }

    pub fn copy(&self, address: &str) {
        self.0.copy(t("link-copied"), address);
    }

    pub fn save(&self, text: &str, name: &str) {
        download(&to_blob(text.as_bytes()), name);
    }

    #[wasm_bindgen(js_name = exportVideo)]
    pub fn export_video(&self) {
        export::open_timeline(self.0);
    }
}

/// Shows the timeline. A film that is given takes the place of its stops, and plays.
pub fn open(app: App, film: Option<String>) {
    thread_local!(static LOADED: RefCell<Option<JsValue>> = const { RefCell::new(None) });
    app.before_settling(async move {
        let script = match SCRIPT.script().await {
            Ok(script) => script,
            Err(cause) => return app.error(&sentence(cause)),
        };
        if LOADED.replace(Some(script.clone())).is_none() {
            let script: Script = script.clone().unchecked_into();
            app.on_action(Action::Interrupt, move || script.pause());
        }
        if let Err(error) = script.unchecked_ref::<Script>().open(Projector(app), film).await {
            app.error(&t!("film-refused", cause = sentence(Message::from_js(error))));
        }
    });
}

pub fn install(app: App) {
    let follow_address = move || {
        if let Some(link) = window().location().hash().ok().filter(|link| Tour::is_in(link)) {
            open(app, Some(link));
        }
    };
    follow_address();
    app.on_action(Action::Film, follow_address);

    let fly_in = icon_button("play", t("fly-in"), move || match Tour::flying_in(&app.scene()) {
        Ok(tour) => open(app, Some(tour.link())),
        Err(_) => app.warn(t("no-way-in")),
    });
    app.pane().tools().child(&fly_in);
    app.watch(move |scene| drop(fly_in.show(scene.mode() == Mode::Solid)));
}
