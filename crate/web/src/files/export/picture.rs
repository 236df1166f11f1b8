//! Images, posters and counts. Each band is encoded in a worker and handed to the browser as a
//! blob, so the page never holds more than a few bands.

use crate::app::App;
use crate::files::browser::paint_over_band;
use crate::files::remote::ImageFile;
use crate::host::Request;
use crate::pane::{Pane, Surface};
use fathom_engine::Band;
use fathom_message::Message;
use fathom_scene::{Scene, Size};
use js_sys::Uint32Array;
use web_sys::{Blob, CanvasRenderingContext2d};

/// The limit for a JPEG and for the clipboard, which need the whole picture in memory.
pub const MOST_PIXELS_AT_ONCE: usize = 64_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Png,
    Jpeg,
    Counts,
}

impl Format {
    pub fn extension(self) -> &'static str {
        ["png", "jpg", "npy"][self as usize]
    }

    fn media_type(self) -> &'static str {
        ["image/png", "image/jpeg", "application/octet-stream"][self as usize]
    }
}

pub struct Picture {
    pub scene: Scene,
    pub size: Size,
    pub format: Format,
    pub samples: u32,
    /// The pane whose overlays are wanted.
    pub overlays: Option<Pane>,
}

/// Lines and labels keep their proportion to the picture.
pub fn paint_overlays(pane: Pane, context: &CanvasRenderingContext2d, scene: &Scene, size: Size) {
    let scale = pane.density() * size.shorter_side() / pane.size().shorter_side();
    pane.paint_onto(&Surface { context, scene, size, scale, on_screen: false });
}

impl Picture {
    pub async fn make(&self, app: App, progress: impl Fn(f64)) -> Result<Blob, Message> {
        let (size, counts) = (self.size, self.format == Format::Counts);
        let mut file = ImageFile::begin(self.format.extension(), size, &self.scene).await?;
        let take = async |band: &Band| {
            let rows = if counts { &band.counts } else { &band.colours };
            let rows = match self.overlays {
                Some(pane) => {
                    let paint = |context| paint_overlays(pane, &context, &self.scene, size);
                    paint_over_band(rows, size.width, band.rect.y, &paint)
                        .map_err(Message::from_js)?
                }
                None => Uint32Array::from(&rows[..]),
            };
            file.write(rows).await
        };
        let threads = app.host().options().threads;
        let request = Request {
            quality: self.samples,
            counts,
            threads,
            background: true,
            ..Request::new(size)
        };
        app.host().render_bands(&self.scene, request.for_engine(), None, take, progress).await?;
        file.finish(self.format.media_type()).await
    }
}
