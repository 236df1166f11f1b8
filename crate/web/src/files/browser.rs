//! Bindings to browser.js, and the reading of files.

use crate::dom::{El, el, property};
use fathom_formats::Skimmer;
use fathom_message::{Message, message};
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, File, FileList, HtmlInputElement};

const PIECE_BYTES: usize = 1 << 22;

#[wasm_bindgen(module = "/src/files/browser.js")]
extern "C" {
    #[wasm_bindgen(js_name = toBlob)]
    pub fn to_blob(bytes: &[u8]) -> Blob;

    #[wasm_bindgen(js_name = joinBlobs)]
    pub fn join_blobs(parts: &js_sys::Array, media_type: &str) -> Blob;

    pub fn download(blob: &Blob, name: &str);

    #[wasm_bindgen(js_name = copyImage)]
    pub fn copy_image(image: &Promise) -> Promise;

    #[wasm_bindgen(js_name = decodeFirstRow, catch)]
    pub async fn decode_first_row(image: &Blob) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(js_name = paintOverBand, catch)]
    pub fn paint_over_band(
        band: &[u32],
        width: u32,
        top: i32,
        paint: &dyn Fn(CanvasRenderingContext2d),
    ) -> Result<js_sys::Uint32Array, JsValue>;
}

pub fn has_global(name: &str) -> bool {
    property(&js_sys::global(), name).is_truthy()
}

pub fn blob_of(bytes: &[u8], media_type: &str) -> Blob {
    join_blobs(&bytes.chunks(PIECE_BYTES).map(to_blob).collect(), media_type)
}

/// As much of a file as an import needs. It loads the words for what the import may find.
pub async fn skim(file: &Blob) -> Result<Vec<u8>, Message> {
    crate::later::load_words().await?;
    let (mut skimmer, mut start) = (Skimmer::default(), 0.0);
    let unreadable = |error| message!("file-unreadable", cause = Message::from_js(error));
    while start < file.size() && !skimmer.is_full() {
        let piece =
            file.slice_with_f64_and_f64(start, start + PIECE_BYTES as f64).map_err(unreadable)?;
        skimmer.feed(
            &Uint8Array::new(&JsFuture::from(piece.array_buffer()).await.map_err(unreadable)?)
                .to_vec(),
        );
        start += PIECE_BYTES as f64;
    }
    Ok(skimmer.finish())
}

pub fn files_of(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}

/// A hidden field that asks for files when it is clicked. It takes any name, as formats are told by
/// their content.
pub fn file_picker(on_pick: impl Fn(Vec<File>) + 'static) -> El {
    let picker = el("input").attr("type", "file").flag("multiple", true).show(false);
    let input = picker.unchecked_ref::<HtmlInputElement>().clone();
    picker.on_value("change", move |_| {
        let files = files_of(input.files());
        // Otherwise the same file again would be no change.
        input.set_value("");
        on_pick(files);
    })
}
