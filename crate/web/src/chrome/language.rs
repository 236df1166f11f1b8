//! The choice of a language.

use crate::app::App;
use crate::dom::{El, el, icon};
use crate::panel::select;
use crate::words::t;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

const GLOBE: &str = "M12 3.5a8.5 8.5 0 100 17 8.5 8.5 0 000-17zM3.5 12h17M12 3.5c-4.6 4.6-4.6 12.4 0 17M12 3.5c4.6 4.6 4.6 12.4 0 17";

#[wasm_bindgen(raw_module = "./boot/language.js")]
extern "C" {
    #[wasm_bindgen(js_name = languageWarning)]
    fn language_warning() -> Option<String>;
    #[wasm_bindgen(js_name = listLanguages)]
    fn list_languages(list: &HtmlElement);
    #[wasm_bindgen(js_name = reopenIn)]
    fn reopen_in(tag: &str);
}

pub(super) fn install(app: App) {
    language_warning().inspect(|warning| app.warn(warning));
}

/// Its globe can be found by someone who cannot read the page.
pub(super) fn chooser(app: App) -> El {
    let list = select([("", t("language-automatic"))]).attr("aria-label", t("language"));
    list_languages(&list);
    list.on_value("change", move |tag| {
        let chosen = Some(tag.clone()).filter(|tag| !tag.is_empty());
        app.change_settings(|settings| settings.language = chosen.clone());
        reopen_in(&tag);
    });
    el("div.row.language").children([icon(GLOBE), list])
}
