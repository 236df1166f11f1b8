//! Other programs' locations and palettes, in and out.

use fathom_formats::{Companion, Entry, Error, Written};
use fathom_formats::{import_row, import_with, write_f3_toml, write_kfr};
use fathom_message::Message;
use fathom_scene::Scene;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct Locations {}

fn scene(link: &str) -> Result<Scene, Error> {
    Ok(Scene::from_link(link)?)
}

fn with_warnings(value: JsValue, warnings: &[Message]) -> JsValue {
    Array::of2(&value, &warnings.iter().map(Message::to_js).collect::<Array>()).into()
}

/// A list of `[[name, link, file_warnings], warnings]`.
fn listed(entries: impl IntoIterator<Item = Entry>) -> JsValue {
    let row = |Entry { name, scene, warnings, file_warnings, .. }| {
        with_warnings(
            Array::of3(&name.into(), &scene.link().into(), &file_warnings.into()).into(),
            &warnings,
        )
    };
    entries.into_iter().map(row).collect::<Array>().into()
}

#[wasm_bindgen]
impl Locations {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Locations {
        Locations::default()
    }

    /// The names of the files that this one refers to, in lower case.
    pub fn wanted(&self, bytes: &[u8]) -> Vec<String> {
        Companion::wanted_by(bytes)
    }

    /// A file's entries, or `null` for an image that the browser has to decode for
    /// [`Locations::read_row`]. `names` and `contents` are those of the files that it refers to.
    pub fn read(
        &self,
        name: &str,
        bytes: &[u8],
        current: &str,
        names: Vec<String>,
        contents: Vec<Uint8Array>,
    ) -> Result<JsValue, Message> {
        let companion = |(name, bytes): (_, Uint8Array)| Companion { name, bytes: bytes.to_vec() };
        let companions: Vec<_> = names.into_iter().zip(contents).map(companion).collect();
        match import_with(name, bytes, &scene(current)?, &companions) {
            Err(Error::NeedsDecoding) => Ok(JsValue::NULL),
            entries => Ok(listed(entries?)),
        }
    }

    pub fn read_row(&self, name: &str, rgba: &[u8], current: &str) -> Result<JsValue, Message> {
        Ok(listed([import_row(name, rgba, &scene(current)?)?]))
    }

    /// `[text, warnings]`, or the reason why the format cannot hold the scene.
    pub fn write(&self, extension: &str, link: &str) -> Result<JsValue, Message> {
        let write = if extension == "kfr" { write_kfr } else { write_f3_toml };
        let Written { text, warnings } = write(&scene(link)?)?;
        Ok(with_warnings(text.into(), &warnings))
    }
}
