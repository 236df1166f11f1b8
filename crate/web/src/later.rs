//! What loads when it is first needed: text, scripts, and objects of other WebAssembly modules.
//!
//! The files are in the folders that `www/_later` lists, and `www/boot/later.js` fetches them. The
//! service worker stores them with the rest, so they load offline too. Their words load with the
//! first of them.

use fathom_message::{Message, message};
use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

#[wasm_bindgen(raw_module = "./boot/later.js")]
extern "C" {
    #[wasm_bindgen(js_name = loadText)]
    fn load_text(file: &str) -> Promise;
    #[wasm_bindgen(js_name = loadScript)]
    fn load_script(file: &str) -> Promise;
    #[wasm_bindgen(js_name = openRemote)]
    fn open_remote(module: &str, class: &str) -> Promise;
}

#[wasm_bindgen(raw_module = "./boot/words.js")]
extern "C" {
    #[wasm_bindgen(js_name = loadLaterWords)]
    fn load_later_words() -> Promise;
}

#[wasm_bindgen]
extern "C" {
    type Handle;

    #[wasm_bindgen(method)]
    fn call(this: &Handle, method: &str, values: &Array) -> Promise;
    #[wasm_bindgen(method)]
    fn close(this: &Handle);
}

async fn loaded(loading: Promise) -> Result<JsValue, Message> {
    JsFuture::from(loading).await.map_err(|error| {
        web_sys::console::warn_1(&error);
        message!("not-loaded")
    })
}

/// For what uses the messages in `words/*/later` without loading a [`Part`].
pub async fn load_words() -> Result<(), Message> {
    loaded(load_later_words()).await.map(drop)
}

/// A file of the site that the first picture does without, by its path from the site's root. A
/// module's is that of its bindings, without `.js`.
#[derive(Clone, Copy)]
pub struct Part<'a>(pub &'a str);

impl Part<'_> {
    pub async fn text(self) -> Result<String, Message> {
        Ok(loaded(load_text(self.0)).await?.as_string().unwrap_or_default())
    }

    /// A script's exports.
    pub async fn script(self) -> Result<JsValue, Message> {
        loaded(load_script(self.0)).await
    }

    /// A new object of one of a module's classes, off the page's thread.
    pub async fn remote(self, class: &str) -> Result<Remote, Message> {
        // The wait is a task of its own, so that an object is closed even if the caller has stopped
        // waiting for it.
        let (sender, receiver) = futures_channel::oneshot::channel();
        let opening = loaded(open_remote(self.0, class));
        spawn_local(async move {
            _ = sender.send(opening.await.map(|handle| Remote(handle.unchecked_into())))
        });
        receiver.await.expect("the task always answers")
    }
}

/// Dropping it ends its work, and frees its memory.
pub struct Remote(Handle);

impl Remote {
    /// The call starts at once, and must be answered before the next. A typed array is given away,
    /// so it must not be a view of this module's memory.
    pub fn call(
        &mut self,
        method: &str,
        values: &[JsValue],
    ) -> impl Future<Output = Result<JsValue, Message>> + use<> {
        let answer = JsFuture::from(self.0.call(method, &values.iter().collect()));
        async { answer.await.map_err(Message::from_js) }
    }
}

impl Drop for Remote {
    fn drop(&mut self) {
        self.0.close();
    }
}
