//! What a visitor prefers on this device. None of it is part of a scene.

use super::App;
use crate::dom::{matches_media, storage};
use crate::host::{Backend, Method, Options};
use gloo::utils::window;
use js_sys::JSON;
use serde::{Deserialize, Serialize};
use web_sys::UrlSearchParams;

/// The number changes when a field changes its meaning. Missing fields take their defaults.
const STORAGE_KEY: &str = "fathom.settings.1";

/// `None` leaves a choice to the page or the engine.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Settings {
    pub has_seen_hint: bool,
    /// `www/boot/words.js` reads it, before this module has loaded.
    pub language: Option<String>,
    pub panel_open: Option<bool>,
    pub easing: Option<bool>,
    pub backend: Option<String>,
    pub threads: Option<usize>,
    pub target_fps: Option<u32>,
    pub quality: Option<u32>,
    /// The engine's switches that were set by hand.
    pub switches: Vec<(String, bool)>,
}

pub(crate) fn backend_named(name: &str) -> Option<Backend> {
    [Backend::Gpu, Backend::Cpu].into_iter().find(|backend| backend.to_string() == name)
}

impl Settings {
    fn stored() -> Option<Settings> {
        let text = storage()?.get_item(STORAGE_KEY).ok()??;
        serde_wasm_bindgen::from_value(JSON::parse(&text).ok()?).ok()
    }

    pub(super) fn load() -> Settings {
        Settings::stored().unwrap_or_default()
    }

    fn save(&self) -> Option<()> {
        let text = String::from(JSON::stringify(&super::to_js(self)).ok()?);
        storage()?.set_item(STORAGE_KEY, &text).ok()
    }

    /// The options to start with. `?backend=` in the address wins over the setting.
    pub(super) fn engine_options(&self) -> Options {
        let query =
            window().location().search().and_then(|query| UrlSearchParams::new_with_str(&query));
        let forced = query.ok().and_then(|query| backend_named(&query.get("backend")?));
        let mut options = Options::default();
        options.backend = forced.or_else(|| backend_named(self.backend.as_deref()?));
        options.threads = self.threads.filter(|&threads| threads > 0);
        options.target_fps = self.target_fps.map_or(options.target_fps, |rate| rate.clamp(10, 240));
        options.quality = self.quality.map_or(options.quality, |samples| samples.clamp(1, 64));
        for (key, on) in &self.switches {
            Method::named(key).inspect(|method| options.set(*method, *on));
        }
        options
    }
}

impl App {
    pub fn settings(self) -> Settings {
        self.0.settings.borrow().clone()
    }

    /// Where storage is blocked or full, the change lasts for this visit.
    pub fn change_settings(self, change: impl Fn(&mut Settings)) {
        change(&mut self.0.settings.borrow_mut());
        // Starting from what is stored keeps what another tab has changed.
        let mut stored = Settings::stored().unwrap_or_else(|| self.settings());
        change(&mut stored);
        stored.save();
    }

    /// Whether motion may be eased, and go on after the hand stops.
    pub fn eases(self) -> bool {
        let chosen = self.0.settings.borrow().easing;
        chosen.unwrap_or_else(|| !matches_media("(prefers-reduced-motion: reduce)"))
    }
}
