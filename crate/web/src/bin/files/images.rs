//! Encodes an image, or escape counts, band by band.

use crate::blob::blob_of;
use fathom_formats::{NpyWriter, PngWriter, write_jpeg};
use fathom_message::Message;
use fathom_scene::{Scene, Size};
use std::io;
use wasm_bindgen::prelude::*;
use web_sys::Blob;

const JPEG_QUALITY: u8 = 92;

enum Encoder {
    Png(Box<PngWriter<Vec<u8>>>),
    Jpeg { rgba: Vec<u8>, size: Size, scene: Scene },
    Counts(NpyWriter<Vec<u8>>),
}

impl Encoder {
    fn new(extension: &str, size: Size, scene: Scene) -> io::Result<Encoder> {
        Ok(match extension {
            "png" => Encoder::Png(Box::new(PngWriter::new(Vec::new(), size, Some(&scene))?)),
            "jpg" => {
                let mut rgba = Vec::new();
                rgba.try_reserve_exact(4 * size.area())?;
                Encoder::Jpeg { rgba, size, scene }
            }
            _ => Encoder::Counts(NpyWriter::new(Vec::new(), size)?),
        })
    }

    /// Gives the part of the file that has become ready.
    fn write(&mut self, rows: &[u32]) -> io::Result<Vec<u8>> {
        match self {
            Encoder::Png(png) => {
                png.write_rows(bytemuck::cast_slice(rows)).map(|()| std::mem::take(png.get_mut()))
            }
            Encoder::Jpeg { rgba, .. } => {
                io::Write::write_all(rgba, bytemuck::cast_slice(rows)).map(|()| Vec::new())
            }
            Encoder::Counts(npy) => npy.write_counts(rows).map(|()| std::mem::take(npy.get_mut())),
        }
    }

    fn finish(self) -> io::Result<Vec<u8>> {
        match self {
            Encoder::Png(png) => png.finish(),
            Encoder::Jpeg { rgba, size, scene } => {
                write_jpeg(&rgba, size, JPEG_QUALITY, Some(&scene))
            }
            Encoder::Counts(npy) => npy.finish(),
        }
    }
}

/// The file is the blobs that `write` and `finish` give, joined.
#[wasm_bindgen]
#[derive(Default)]
pub struct ImageFile(Option<Encoder>);

#[wasm_bindgen]
impl ImageFile {
    #[wasm_bindgen(constructor)]
    pub fn new() -> ImageFile {
        ImageFile::default()
    }

    pub fn begin(
        &mut self,
        extension: &str,
        width: u32,
        height: u32,
        link: &str,
    ) -> Result<(), JsValue> {
        let scene = Scene::from_link(link).map_err(Message::from)?;
        self.0 =
            Some(Encoder::new(extension, Size::new(width, height), scene).map_err(JsError::from)?);
        Ok(())
    }

    /// Whole rows of colours or of counts.
    pub fn write(&mut self, rows: &[u32]) -> Result<Blob, JsValue> {
        blob_of(&[&self.0.as_mut().expect("it has begun").write(rows).map_err(JsError::from)?])
    }

    pub fn finish(&mut self) -> Result<Blob, JsValue> {
        blob_of(&[&self.0.take().expect("it has begun").finish().map_err(JsError::from)?])
    }
}
