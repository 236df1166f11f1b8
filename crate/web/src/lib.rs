//! The page.

#![cfg(target_arch = "wasm32")]

use wasm_bindgen::prelude::*;

/// Starts the viewer. Resolves to an object that holds the functions of `window.fathom`.
#[wasm_bindgen]
pub async fn start() -> Result<JsValue, JsValue> {
    console_error_panic_hook::set_once();
    Ok(js_sys::Object::new().into())
}
