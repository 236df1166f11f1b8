//! Modal dialogs.

use crate::dom::{El, body, by_id, el, icon_button, listen, unique_id};
use crate::words::t;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDialogElement};

/// A titled dialog that Escape, Back, its cross or a press outside it closes. Make it once, and
/// open it as needed.
#[derive(Clone)]
pub struct Dialog {
    /// Give it the class `wide` for a grid of pictures. It fires `close`.
    pub element: El,
    /// Takes the content. `h3`, `p.muted`, `div.row`, `div.actions` and `div.cards` are styled.
    pub body: El,
}

/// All outside a modal dialog is inert, so the messages move into the topmost one.
fn keep_messages_on_top() {
    let open = body().query_selector_all("dialog[open]").ok();
    let top = open.and_then(|open| open.item(open.length().checked_sub(1)?));
    let _ = top.unwrap_or_else(|| gloo::utils::body().into()).append_child(&by_id("messages"));
}

impl Dialog {
    pub fn new(title: &str) -> Dialog {
        let id = unique_id();
        let dialog = Dialog {
            element: el("dialog").attr("aria-labelledby", &id),
            body: el("div.dialog-body"),
        };
        let (by_cross, by_backdrop, by_history) = (dialog.clone(), dialog.clone(), dialog.clone());
        listen(&window(), "popstate", move |_: &Event| by_history.close());
        let heading =
            el("h2").attr("id", &id).attr("tabindex", "-1").flag("autofocus", true).text(title);
        let header = el("div.dialog-header")
            .children([heading, icon_button("close", t("close"), move || by_cross.close())]);
        dialog.element.children([header, dialog.body.attr("tabindex", "0")]);
        dialog.element.on("close", |_: &Event| keep_messages_on_top()).on(
            "mousedown",
            move |event: &Event| {
                if event.target() == event.current_target() {
                    by_backdrop.close();
                }
            },
        );
        body().child(&dialog.element);
        dialog
    }

    fn native(&self) -> &HtmlDialogElement {
        self.element.unchecked_ref()
    }

    pub fn is_open(&self) -> bool {
        self.native().open()
    }

    pub fn open(&self) {
        if !self.is_open() {
            body().child(&self.element);
            let _ = self.native().show_modal();
            keep_messages_on_top();
        }
    }

    pub fn close(&self) {
        self.native().close();
        keep_messages_on_top();
    }
}
