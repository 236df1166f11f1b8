//! The members of `window.fathom`, as www/fathom.d.ts declares them. They answer in English,
//! whatever the page's language.

use super::App;
use super::settings::backend_named;
use crate::dom::{property, set_property};
use crate::host::{Method, Request};
use crate::words::{self, duration, english, say, t};
use fathom_message::{Message, message};
use fathom_scene::{MAX_LINK_BYTES, Scene, Size};
use js_sys::{Array, JsString, Object, Promise};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

const MOST_THREADS: u32 = 1024;

/// Plain objects, with `null` for `None`.
pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or_default()
}

/// For an argument that only a script can get wrong.
pub fn misuse(argument: &str, problem: &str) -> Message {
    Message::keyed(argument, Message::verbatim(problem))
}

fn link_text(link: &JsValue) -> Result<String, Message> {
    let link: &JsString = link.dyn_ref().ok_or_else(|| misuse("link", "must be a string"))?;
    // No more is copied into the module's memory than it takes to see that a link is too long.
    Ok(link.slice(0, MAX_LINK_BYTES as u32 + 1).into())
}

/// The scene of an API function's argument.
pub fn link_argument(link: &JsValue) -> Result<Scene, Message> {
    Ok(Scene::from_link(&link_text(link)?)?)
}

/// Reads one of `render`'s options, which may be absent. `must_be` ends the error message.
fn option<T>(
    options: &JsValue,
    key: &str,
    must_be: &str,
    read: impl Fn(&JsValue) -> Option<T>,
) -> Result<Option<T>, Message> {
    let value = property(options, key);
    if value.is_undefined() || value.is_null() {
        return Ok(None);
    }
    read(&value).map(Some).ok_or_else(|| misuse(key, &format!("must be {must_be}")))
}

fn count(options: &JsValue, key: &str, most: u32) -> Result<Option<u32>, Message> {
    option(
        options,
        key,
        &format!("a whole number between 1 and {}", english(message!("verbatim", text = most))),
        |value| {
            let number = value
                .as_f64()
                .filter(|number| number.fract() == 0.0 && (1.0..=most.into()).contains(number));
            number.map(|number| number as u32)
        },
    )
}

fn request(options: &JsValue) -> Result<Request, Message> {
    let side = |key: &str| {
        count(options, key, Size::LONGEST_SIDE)?.ok_or_else(|| misuse(key, "is required"))
    };
    let mut request = Request::new(Size::new(side("width")?, side("height")?));
    request.counts = true;
    request.backend = option(options, "backend", "\"gpu\" or \"cpu\"", |value| {
        backend_named(&value.as_string()?)
    })?;
    request.threads = count(options, "threads", MOST_THREADS)?.map(|threads| threads as usize);
    request.shortcuts =
        option(options, "shortcuts", "true or false", JsValue::as_bool)?.unwrap_or(true);
    request.quality = count(options, "samples", 64)?.unwrap_or(1);

    let switches: Vec<&str> = Method::ALL.iter().map(|method| method.key()).collect();
    let known = |key: JsValue| Method::named(&key.as_string()?);
    let list = |value: &JsValue| value.dyn_ref::<Array>()?.iter().map(known).collect();
    request.without =
        option(options, "without", &format!("a list of {}", switches.join(", ")), list)?
            .unwrap_or_default();
    Ok(request)
}

#[derive(Serialize)]
struct Stats {
    backend: String,
    threads: usize,
    ms: f64,
    steps: f64,
    samples: f64,
    limit: u32,
}

#[derive(Serialize)]
struct Nucleus {
    period: u32,
    link: String,
}

#[derive(Serialize)]
struct StageTime {
    name: String,
    ms: f64,
    steps: f64,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Status {
    backend: String,
    threads: usize,
    reason: String,
    settled: bool,
    moving: bool,
    progress: f64,
    activity: String,
    limit: u32,
    ms: f64,
    steps: f64,
    frames: f64,
    method: String,
    stages: Vec<StageTime>,
    frame_times: Vec<f32>,
    error: Option<String>,
}

impl App {
    /// The object whose members become those of `window.fathom`.
    pub fn api(self) -> &'static Object {
        self.0.api.get_or_init(Object::new)
    }

    /// Adds a function of up to two arguments that returns a promise. An error rejects it with an
    /// `Error`.
    pub fn add_api<F>(self, name: &str, function: impl Fn(JsValue, JsValue) -> F + 'static)
    where
        F: Future<Output = Result<JsValue, Message>> + 'static,
    {
        let call = move |first, second| {
            let result = function(first, second);
            future_to_promise(async move {
                result.await.map_err(|message| JsError::new(&english(message)).into())
            })
        };
        set_property(
            self.api(),
            name,
            Closure::<dyn Fn(JsValue, JsValue) -> Promise>::new(call).into_js_value(),
        );
    }

    fn add_getter(self, name: &str, getter: impl Fn() -> JsValue + 'static) {
        set_property(self.api(), name, Closure::<dyn Fn() -> JsValue>::new(getter).into_js_value());
    }

    pub(super) fn add_viewer_api(self) {
        self.add_getter("link", move || self.scene().link().into());
        self.add_getter("status", move || to_js(&self.status()));
        self.add_api("open", move |link, _| {
            let opened = self.open_link(&link);
            async move {
                self.scene_completed().await;
                self.catch_up();
                opened
            }
        });
        self.add_api("settled", move |_, _| self.settled());
        self.add_api("render", move |link, options| self.render(link, options));
        self.add_api("findNucleus", move |link, _| async move {
            let (scene, size) = (link_argument(&link)?, self.pane().size());
            let found = self.host().find_nucleus(&scene, size, |_| ()).await?;
            let found = found.map_err(words::no_nucleus)?;
            Ok(to_js(&Nucleus { period: found.period, link: found.scene.link() }))
        });
    }

    fn open_link(self, link: &JsValue) -> Result<JsValue, Message> {
        let opened = Scene::open(&link_text(link)?).inspect_err(|error| self.log(&say(error)))?;
        self.dismiss_errors();
        opened.warnings.iter().for_each(|warning| self.warn(&say(warning)));
        self.open(opened.scene);
        self.catch_up();
        Ok(JsValue::UNDEFINED)
    }

    async fn settled(self) -> Result<JsValue, Message> {
        loop {
            self.scene_completed().await;
            let scene = self.scene();
            for pane in self.panes() {
                pane.at_rest().await;
                pane.stage().settled().await?;
            }
            if scene == self.scene() && !self.panes().iter().any(|pane| pane.is_moving()) {
                self.flush_address();
                self.catch_up();
                return Ok(JsValue::UNDEFINED);
            }
        }
    }

    async fn render(self, link: JsValue, options: JsValue) -> Result<JsValue, Message> {
        let (scene, request) = (link_argument(&link)?, request(&options)?);
        let Size { width, height } = request.size;
        let rendered = self
            .host()
            .render(&scene, request)
            .await
            .inspect_err(|error| self.log(&say(error.clone())))?;
        let stats = Stats {
            backend: rendered.stats.backend.to_string(),
            threads: rendered.stats.threads,
            ms: rendered.stats.ms,
            steps: rendered.stats.steps as f64,
            samples: rendered.stats.samples as f64,
            limit: rendered.stats.limit,
        };
        self.log(&t!(
            "log-script",
            size = format!("{width} × {height}"),
            time = duration(stats.ms)
        ));
        let result = Object::new();
        set_property(&result, "counts", rendered.counts.map_or(JsValue::NULL, JsValue::from));
        set_property(&result, "rgba", rendered.rgba);
        set_property(&result, "stats", to_js(&stats));
        Ok(result.into())
    }

    fn status(self) -> Status {
        let (host, status, moving) =
            (self.host(), self.pane().stage().status(), self.pane().is_moving());
        let stages = status.stages.iter();
        Status {
            backend: host.backend().to_string(),
            threads: host.threads(),
            reason: english(host.reason()),
            settled: status.settled && !moving,
            moving,
            progress: status.progress,
            activity: english(words::activity(status.activity)),
            limit: status.limit,
            ms: status.ms,
            steps: status.steps as f64,
            frames: status.frames as f64,
            stages: stages
                .map(|stage| StageTime {
                    name: english(words::activity(stage.activity)),
                    ms: stage.ms,
                    steps: stage.steps as f64,
                })
                .collect(),
            method: english(words::technique(status.technique)),
            frame_times: status.frame_times,
            error: status.error.map(english),
        }
    }
}
