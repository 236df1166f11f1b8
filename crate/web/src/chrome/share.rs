//! Share: copies the link, and shows it.

use crate::app::{Action, App, Dialog, Slot};
use crate::dom::{button_with_icon, el};
use crate::panel::Field;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};

pub(super) fn install(app: App) {
    let (dialog, outcome) = (Dialog::new("Share"), el("p.muted").attr("role", "status"));
    let field = Field::text("Link to this view", "");
    let input: HtmlInputElement = field.input.flag("readonly", true).unchecked_ref::<HtmlInputElement>().clone();
    let (focused, told) = (input.clone(), outcome.clone());
    field.input.on("focus", move |_: &Event| focused.select());

    let copy = move || {
        let (input, told) = (input.clone(), told.clear());
        input.set_value(&app.share_address());
        app.copy_then(&input.value(), move |copied| {
            told.class("done", copied);
            if copied {
                told.text("Link copied. It holds the whole scene, and needs no account or server.");
            } else {
                told.text("The browser did not allow copying. The link is selected for you to copy.");
                let _ = input.focus();
            }
        });
    };
    field.row.child(&button_with_icon("copy", "Copy", copy.clone()).class("primary", true));
    dialog.body.children([field.element.class("stacked", true), outcome, app.slot(Slot::Share).show(true)]);
    app.on_action(Action::Share, move || {
        app.interrupt();
        dialog.open();
        copy();
    });
}
