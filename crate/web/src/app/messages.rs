//! Toasts, the log, the clipboard, and the last words after a panic.

use super::App;
use crate::dom::{El, by_id, el, icon_button, property};
use crate::words::t;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};

const MOST_TOASTS: u32 = 3;
const MOST_LOG_ENTRIES: u32 = 200;

fn toast(class: &str, text: &str, milliseconds: Option<u32>) {
    let list = by_id("toasts");
    let shown = web_sys::Element::children(&list);
    if (0..shown.length()).any(|index| {
        shown.item(index).and_then(|toast| toast.text_content()).as_deref() == Some(text)
    }) {
        return;
    }
    if shown.length() >= MOST_TOASTS {
        list.first_element_child().inspect(|oldest| oldest.remove());
    }
    let toast = el("div.toast").class(class, true).child(&el("p").text(text));
    let remover = || {
        let toast = toast.clone();
        move || toast.remove()
    };
    match milliseconds {
        Some(milliseconds) => drop(Timeout::new(milliseconds, remover()).forget()),
        None => drop(toast.attr("role", "alert")),
    }
    list.child(&toast.child(&icon_button("close", t("dismiss"), remover())));
}

/// Copies the way that pages without a secure origin still may.
fn copy_by_selection(text: &str) -> bool {
    let field = el("textarea.unseen").set_value(text);
    by_id("messages").child(&field);
    field.unchecked_ref::<web_sys::HtmlTextAreaElement>().select();
    let command: js_sys::Function = property(&document(), "execCommand").unchecked_into();
    let copied = command.call1(&document(), &"copy".into()).is_ok_and(|result| result.is_truthy());
    field.remove();
    copied
}

impl App {
    /// A passing remark.
    pub fn toast(self, text: &str) {
        toast("note", text, Some(4000));
    }

    /// Something was overlooked or worked around. It is also logged.
    pub fn warn(self, text: &str) {
        toast("warning", text, Some(10_000));
        self.log(text);
    }

    /// Something failed. It stays until dismissed, and is also logged.
    pub fn error(self, text: &str) {
        toast("error", text, None);
        self.log(text);
    }

    pub(super) fn dismiss_errors(self) {
        while let Some(error) = by_id("toasts").find(".error") {
            error.remove();
        }
    }

    pub fn log(self, text: &str) {
        let time = js_sys::Date::new_0();
        let time =
            format!("{:02}:{:02}:{:02}", time.get_hours(), time.get_minutes(), time.get_seconds());
        let log = by_id("log");
        let _ = log.prepend_with_node_1(
            &el("li").children([el("time").text(&time), el("span").text(text)]),
        );
        if log.child_element_count() > MOST_LOG_ENTRIES {
            log.last_element_child().inspect(|oldest| oldest.remove());
        }
    }

    /// Puts text on the clipboard, and tells `done` whether that worked.
    pub fn copy_then(self, text: &str, done: impl FnOnce(bool) + 'static) {
        let navigator = window().navigator();
        if property(&navigator, "clipboard").is_undefined() {
            return done(copy_by_selection(text));
        }
        let (written, text) =
            (JsFuture::from(navigator.clipboard().write_text(text)), text.to_owned());
        spawn_local(async move { done(written.await.is_ok() || copy_by_selection(&text)) });
    }

    /// Puts text on the clipboard, and says `done`.
    pub fn copy(self, done: &'static str, text: &str) {
        self.copy_then(text, move |copied| match copied {
            true => self.toast(done),
            false => self.warn(t("copy-refused")),
        });
    }
}

/// After a panic no Rust can be trusted, so the notice is static HTML that only needs to be shown.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        // A worker has no window. The host reports its death.
        if web_sys::window().is_some() {
            by_id("panic-cause").text(&panic.to_string());
            by_id("panic-link").set_value(&window().location().href().unwrap_or_default());
            let notice: El = by_id("panic");
            let _ = notice.unchecked_ref::<web_sys::HtmlDialogElement>().show_modal();
        }
    }));
}
