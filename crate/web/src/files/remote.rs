//! The page's side of the module that reads and writes files, whose source is `bin/files`.

use super::browser::{decode_first_row, join_blobs};
use crate::later::{Part, Remote};
use fathom_formats::{Companion, Written};
use fathom_message::{Message, message};
use fathom_scene::{Scene, Size};
use js_sys::{Array, Uint8Array, Uint32Array};

use serde::de::DeserializeOwned;
use std::pin::Pin;
use wasm_bindgen::JsValue;
use web_sys::Blob;

pub(super) const MODULE: Part = Part("later/files");

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, Message> {
    serde_wasm_bindgen::from_value(value).map_err(|error| Message::verbatim(&error.to_string()))
}

fn messages(list: JsValue) -> Vec<Message> {
    Array::from(&list).iter().map(Message::from_js).collect()
}

/// An entry whose link has still to be read.
pub struct LinkedEntry {
    pub name: String,
    pub link: String,
    pub warnings: Vec<Message>,
    pub file_warnings: usize,
}

pub struct Locations(Remote);

impl Locations {
    pub async fn open() -> Result<Locations, Message> {
        MODULE.remote("Locations").await.map(Locations)
    }

    /// The names of the files that this one refers to, in lower case.
    pub async fn wanted(&mut self, bytes: &[u8]) -> Result<Vec<String>, Message> {
        from_js(self.0.call("wanted", &[Uint8Array::from(bytes).into()]).await?)
    }

    /// `bytes` are what has been skimmed of the file. Palettes and bare points are applied to
    /// `current`.
    pub async fn read(
        &mut self,
        name: &str,
        file: &Blob,
        bytes: &[u8],
        current: &Scene,
        companions: &[Companion],
    ) -> Result<Vec<LinkedEntry>, Message> {
        let (name, link) = (JsValue::from(name), JsValue::from(current.link()));
        let names: Array = companions.iter().map(|it| JsValue::from(&it.name)).collect();
        let contents: Array = companions.iter().map(|it| Uint8Array::from(&*it.bytes)).collect();
        let bytes = Uint8Array::from(bytes).into();
        let arguments = [name.clone(), bytes, link.clone(), names.into(), contents.into()];
        let mut rows = self.0.call("read", &arguments).await?;
        if rows.is_null() {
            let row = decode_first_row(file).await.map_err(|_| message!("image-undecodable"))?;
            rows = self.0.call("read_row", &[name, row, link]).await?;
        }
        let entry = |row: JsValue| {
            let row = Array::from(&row);
            let (name, link, file_warnings) = from_js(row.get(0))?;
            Ok(LinkedEntry { name, link, warnings: messages(row.get(1)), file_warnings })
        };
        Array::from(&rows).iter().map(entry).collect()
    }

    pub async fn write(&mut self, extension: &str, scene: &Scene) -> Result<Written, Message> {
        let row =
            Array::from(&self.0.call("write", &[extension.into(), scene.link().into()]).await?);
        Ok(Written { text: from_js(row.get(0))?, warnings: messages(row.get(1)) })
    }
}

type Answer = Pin<Box<dyn Future<Output = Result<JsValue, Message>>>>;

pub struct ImageFile {
    remote: Remote,
    /// One band is encoded while the next is drawn.
    encoding: Option<Answer>,
    parts: Array,
}

impl ImageFile {
    pub async fn begin(extension: &str, size: Size, scene: &Scene) -> Result<ImageFile, Message> {
        let mut remote = MODULE.remote("ImageFile").await?;
        remote
            .call(
                "begin",
                &[extension.into(), size.width.into(), size.height.into(), scene.link().into()],
            )
            .await?;
        Ok(ImageFile { remote, encoding: None, parts: Array::new() })
    }

    async fn collect(&mut self) -> Result<(), Message> {
        if let Some(encoding) = self.encoding.take() {
            self.parts.push(&encoding.await?);
        }
        Ok(())
    }

    pub async fn write(&mut self, rows: Uint32Array) -> Result<(), Message> {
        self.collect().await?;
        self.encoding = Some(Box::pin(self.remote.call("write", &[rows.into()])));
        Ok(())
    }

    pub async fn finish(mut self, media_type: &str) -> Result<Blob, Message> {
        self.collect().await?;
        self.parts.push(&self.remote.call("finish", &[]).await?);
        Ok(join_blobs(&self.parts, media_type))
    }
}
