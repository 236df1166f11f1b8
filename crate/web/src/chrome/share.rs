//! Share: copies the link, and shows it.

use crate::app::{Action, App, Dialog, Slot};
use crate::dom::{El, button_with_icon, el, property, set_property};
use crate::panel::Field;
use crate::words::{caption, t};
use gloo::utils::window;
use js_sys::{Function, Object, Promise};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, HtmlInputElement};

/// Opens the system's own list of people and apps, where it has one.
fn send_button(app: App) -> Option<El> {
    let share: Function = property(&window().navigator(), "share").dyn_into().ok()?;
    Some(button_with_icon("share", t("share-send"), move || {
        let message = Object::new();
        set_property(&message, "title", format!("Fathom: {}", caption(&app.scene())));
        set_property(&message, "url", app.share_address());
        let sent = share.call1(&window().navigator(), &message);
        spawn_local(async move {
            let (Ok(sent) | Err(sent)) = sent;
            let refusal = JsFuture::from(Promise::resolve(&sent)).await.err();
            if refusal.is_some_and(|error| property(&error, "name") != "AbortError") {
                app.warn(t("share-not-sent"));
            }
        });
    }))
}

pub(super) fn install(app: App) {
    let (dialog, outcome) = (Dialog::new(t("share")), el("p.muted").attr("role", "status"));
    let field = Field::text(t("share-link"), "");
    let input: HtmlInputElement =
        field.input.flag("readonly", true).unchecked_ref::<HtmlInputElement>().clone();
    let (focused, told) = (input.clone(), outcome.clone());
    field.input.on("focus", move |_: &Event| focused.select());

    let copy = move || {
        let (input, told) = (input.clone(), told.clear());
        input.set_value(&app.share_address());
        app.copy_then(&input.value(), move |copied| {
            told.class("done", copied);
            if copied {
                told.text(t("share-copied"));
            } else {
                told.text(t("share-not-copied"));
                let _ = input.focus();
            }
        });
    };
    field.row.child(&button_with_icon("copy", t("copy"), copy.clone()).class("primary", true));
    dialog
        .body
        .children([field.element.class("stacked", true), outcome])
        .children(send_button(app));
    dialog.body.child(&app.slot(Slot::Share).show(true));
    app.on_action(Action::Share, move || {
        app.interrupt();
        dialog.open();
        copy();
    });
}
