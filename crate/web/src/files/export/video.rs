//! Films: frames from the pool, through the browser's encoder, into an MP4.

use super::picture::paint_overlays;
use crate::app::App;
use crate::dom::by_id;
use crate::files::browser::paint_over_band;
use crate::later::Part;
use crate::pane::Pane;
use crate::words::depth;
use fathom_engine::pool;
use fathom_film::{Film, Frame, Motion, Settings, Storyboard};
use fathom_message::{Message, message};
use fathom_number::Ext;
use fathom_scene::{Scene, Zoom};
use gloo::timers::future::TimeoutFuture;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, CanvasRenderingContext2d};

/// Fractals are all fine detail, and need about twice what a camera's pictures do.
const BITS_PER_PIXEL: f64 = 0.25;
const LEAST_BITRATE: f64 = 1e6;

const ENCODER: Part = Part("later/encoder.js");
const RECORDER: Part = Part("later/recorder.js");
const MP4: Part = Part("later/mp4.js");

#[wasm_bindgen]
extern "C" {
    type RecorderScript;
    type Recorder;

    #[wasm_bindgen(method, catch)]
    async fn record(
        this: &RecorderScript,
        encoder: JsValue,
        mp4: JsValue,
        name: &str,
        format: Vec<u32>,
    ) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, js_name = paintCounter)]
    fn paint_counter(
        this: &RecorderScript,
        context: &CanvasRenderingContext2d,
        text: &str,
        width: u32,
        height: u32,
    );

    #[wasm_bindgen(method, catch)]
    async fn add(this: &Recorder, i420: &[u8]) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch)]
    async fn finish(this: &Recorder) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method)]
    fn close(this: &Recorder);
}

/// Dropping it gives the browser its encoder back, and discards an unfinished file.
struct Recording(Recorder);

impl Drop for Recording {
    fn drop(&mut self) {
        self.0.close();
    }
}

pub struct Video {
    pub storyboard: Storyboard,
    /// The pane whose overlays are wanted.
    pub overlays: Option<Pane>,
    pub counts_depth: bool,
}

/// A solid's is that of a plane whose picture is as wide as its own is at the target.
fn zoom_of(scene: &Scene) -> Zoom {
    match scene.solid() {
        Some(solid) => {
            Zoom::new(Ext::from(4.0 / solid.camera.span()) / Ext::from(solid.camera.distance))
        }
        None => scene.view().zoom.clone(),
    }
}

impl Video {
    fn bitrate(&self) -> f64 {
        let Settings { size, fps, .. } = self.storyboard.settings();
        (BITS_PER_PIXEL * size.area() as f64 * f64::from(*fps)).max(LEAST_BITRATE)
    }

    /// Of the file, if the encoder takes all that it is offered.
    pub fn bytes(&self) -> f64 {
        let Settings { frames, fps, .. } = self.storyboard.settings();
        self.bitrate() / 8.0 * f64::from(*frames) / f64::from(*fps)
    }

    /// The scene that stands for the film.
    pub fn poster(&self) -> Scene {
        let is_tour = matches!(self.storyboard.settings().motion, Motion::Tour(_));
        let last = is_tour.then(|| self.storyboard.scene_at(1.0).ok()).flatten();
        last.unwrap_or_else(|| self.storyboard.scene().clone())
    }

    async fn paint_over(
        &self,
        app: App,
        frame: &mut Frame,
        script: &RecorderScript,
    ) -> Result<(), Message> {
        let (scene, size) =
            (self.storyboard.scene_at(self.storyboard.time_of(frame.number))?, frame.size);
        // The classroom's overlays are those of the page's scene, so that follows a timeline's c.
        let is_tour = matches!(self.storyboard.settings().motion, Motion::Tour(_));
        if is_tour && self.overlays.is_some() && !scene.same_settings(&app.scene()) {
            app.show(scene.clone());
        }
        let paint = |context: CanvasRenderingContext2d| {
            self.overlays.inspect(|pane| paint_overlays(*pane, &context, &scene, size));
            if self.counts_depth {
                script.paint_counter(&context, &depth(&zoom_of(&scene)), size.width, size.height);
            }
        };
        if self.overlays.is_some() {
            // Painting asks for orbits and curves, and shows the last ones until they have come.
            paint_over_band(&[0], 1, 0, &paint).map_err(Message::from_js)?;
            while by_id("panes").has_attribute("data-computing") {
                TimeoutFuture::new(1).await;
            }
        }
        let painted =
            paint_over_band(&frame.colours, size.width, 0, &paint).map_err(Message::from_js)?;
        painted.copy_to(&mut frame.colours);
        Ok(())
    }

    pub async fn make(
        &self,
        app: App,
        name: &str,
        progress: impl Fn(f64),
    ) -> Result<Blob, Message> {
        let (host, &Settings { size, frames, fps, .. }) = (app.host(), self.storyboard.settings());
        let script: RecorderScript = RECORDER.script().await?.unchecked_into();
        let format = vec![size.width, size.height, fps, frames, self.bitrate() as u32];
        let (encoder, mp4) = (ENCODER.script().await?, MP4.script().await?);
        let recorder = script.record(encoder, mp4, name, format).await.map_err(Message::from_js)?;
        let recording = Recording(recorder.unchecked_into());

        let mut film =
            Film::new(&self.storyboard, 0..frames, host.gpu_for(None)?, host.options().threads)
                .sharing_orbits();
        while !film.is_finished() {
            let threads = pool::threads();
            match film.poll()? {
                Some(mut frame) => {
                    if self.overlays.is_some() || self.counts_depth {
                        self.paint_over(app, &mut frame, &script).await?;
                    }
                    recording.0.add(&frame.to_i420()).await.map_err(Message::from_js)?;
                    progress(f64::from(frame.number + 1) / f64::from(frames));
                }
                None => host.news().await,
            }
            // A dead worker takes its work with it, and that would be waited for for ever.
            if pool::threads() < threads {
                return Err(message!("worker-stopped"));
            }
        }
        Ok(recording.0.finish().await.map_err(Message::from_js)?.unchecked_into())
    }
}
