//! Text that outlasts the visit: in the browser's storage, or as a file.

use crate::dom::el;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::Array;
use web_sys::{Blob, Url};

/// Long enough for a browser that asks before it saves.
const DOWNLOAD_MS: u32 = 60_000;

pub(super) fn recall(key: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(key).ok()?
}

/// Where storage is blocked, nothing is kept.
pub(super) fn remember(key: &str, text: &str) {
    window().local_storage().ok().flatten().map(|storage| storage.set_item(key, text));
}

pub(super) fn download(name: &str, text: &str) {
    let blob = Blob::new_with_str_sequence(&Array::of1(&text.into()));
    if let Ok(address) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) {
        el("a").attr("href", &address).attr("download", name).click();
        Timeout::new(DOWNLOAD_MS, move || drop(Url::revoke_object_url(&address))).forget();
    }
}
