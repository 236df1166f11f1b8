//! An export under way: its progress card, and what becomes of its file.

use super::mesh::Mesh;
use super::picture::{Format, MOST_PIXELS_AT_ONCE, Picture};
use super::precedence::ahead_of_the_screen;
use super::video::Video;
use crate::app::App;
use crate::dom::{now, property};
use crate::files::browser::{blob_of, copy_image, download};
use crate::files::remote::Locations;
use crate::words::{duration, t};
use fathom_message::fixed;
use fathom_scene::{Scene, Size, keys};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::Blob;

pub enum Job {
    Picture(Picture),
    Video(Video),
    Mesh(Mesh),
    Location { scene: Scene, extension: String },
}

pub fn file_size(bytes: f64) -> String {
    if bytes < 1e6 {
        t!("kilobytes", number = fixed((bytes / 1e3).ceil(), 0))
    } else if bytes >= 1e9 {
        t!("gigabytes", number = fixed(bytes / 1e9, 1))
    } else {
        t!("megabytes", number = fixed(bytes / 1e6, 1))
    }
}

impl Job {
    /// What a preview should show: a scene, a size, and whether with overlays.
    pub fn framing(&self) -> Option<(Scene, Size, bool)> {
        match self {
            Job::Picture(picture) => {
                Some((picture.scene.clone(), picture.size, picture.overlays.is_some()))
            }
            Job::Video(video) => {
                Some((video.poster(), video.storyboard.settings().size, video.overlays.is_some()))
            }
            Job::Mesh(_) | Job::Location { .. } => None,
        }
    }

    pub fn can_be_copied(&self) -> bool {
        matches!(self, Job::Picture(picture) if picture.size.area() <= MOST_PIXELS_AT_ONCE)
    }

    fn file_name(&self) -> String {
        let (scene, extension) = match self {
            Job::Picture(picture) => (&picture.scene, picture.format.extension()),
            Job::Video(video) => (video.storyboard.scene(), "mp4"),
            Job::Mesh(mesh) => (&mesh.scene, "stl"),
            Job::Location { scene, extension } => (scene, extension.as_str()),
        };
        let subject = if scene.julia().is_some() { "julia".into() } else { scene.text(&keys::F) };
        let size = self.framing().map(|(_, size, _)| format!("-{}x{}", size.width, size.height));
        format!("fathom-{subject}{}.{extension}", size.unwrap_or_default())
    }

    /// `None` if it failed or was cancelled, and the visitor has then been told.
    async fn run(&self, app: App) -> Option<Blob> {
        let (name, began) = (self.file_name(), now());
        let task = app.task(match self {
            Job::Video(_) => t("making-video"),
            Job::Mesh(_) => t("making-mesh"),
            _ => t("making-picture"),
        });
        let progress = |share| task.progress(share);
        let work = async {
            match self {
                Job::Picture(picture) => picture.make(app, progress).await,
                Job::Video(video) => video.make(app, &name, progress).await,
                Job::Mesh(mesh) => mesh.make(progress).await,
                Job::Location { scene, extension } => {
                    let written = Locations::open().await?.write(extension, scene).await?;
                    Ok(blob_of(written.text.as_bytes(), "application/octet-stream"))
                }
            }
        };
        match task.unless_cancelled(ahead_of_the_screen(app, work)).await {
            Some(Ok(file)) => {
                app.log(&t!(
                    "log-export",
                    name = &name,
                    size = file_size(file.size()),
                    time = duration(1e3 * (now() - began))
                ));
                return Some(file);
            }
            Some(Err(cause)) => app.error(&t!("export-failed", cause = cause)),
            None => app.log(&t!("log-cancelled", name = &name)),
        }
        None
    }

    pub fn save(self, app: App) {
        spawn_local(async move {
            if let Some(file) = self.run(app).await {
                // A long film has been written to a file that the visitor chose.
                let name = property(&file, "savedAs").as_string().unwrap_or_else(|| {
                    download(&file, &self.file_name());
                    self.file_name()
                });
                app.toast(&t!("saved", name = name, size = file_size(file.size())));
            }
        });
    }

    /// Clipboards take PNG only.
    pub fn copy(self, app: App) {
        let Job::Picture(picture) = self else { return };
        let job = Job::Picture(Picture { format: Format::Png, ..picture });
        let image =
            future_to_promise(
                async move { job.run(app).await.map(JsValue::from).ok_or(JsValue::NULL) },
            );
        let copied = JsFuture::from(copy_image(&image));
        spawn_local(async move {
            if JsFuture::from(image).await.is_ok() {
                match copied.await.is_ok_and(|copied| copied.is_truthy()) {
                    true => app.toast(t("image-copied")),
                    false => app.warn(t("image-not-copied")),
                }
            }
        });
    }
}
