//! Small pictures of scenes.

use crate::app::App;
use crate::dom::El;
use crate::host::Request;
use fathom_message::Message;
use fathom_scene::{Scene, Size};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

#[wasm_bindgen(module = "/src/thumbnail/canvas.js")]
extern "C" {
    #[wasm_bindgen(js_name = showPixels)]
    fn show_pixels(canvas: &HtmlElement, rgba: &Uint8Array, width: u32);
}

pub const THUMBNAIL: Size = Size::new(240, 160);
const SAMPLES: u32 = 4;

pub async fn draw_thumbnail(
    app: App,
    scene: &Scene,
    size: Size,
    canvas: &El,
) -> Result<(), Message> {
    // It is in a dialog, in front of the screen, so it does not wait for the screen to finish.
    let request = Request { quality: SAMPLES, ..Request::new(size) };
    show_pixels(canvas, &app.host().render(scene, request).await?.rgba, size.width);
    Ok(())
}
