//! The choice of a solid: by name, by picture, or by chance.

use super::{home_of, starting_look};
use crate::app::{App, Dialog};
use crate::dom::{El, button, el, icon_button};
use crate::panel::{Field, select};
use crate::thumbnail::{THUMBNAIL, draw_thumbnail};
use crate::words::{named, t};
use fathom_scene::keys::solid::{LOOK, SHAPE};
use fathom_scene::{BuiltinSolid, QUICK_LOOK, SOLIDS, Scene};
use std::cell::OnceCell;

/// In the look that the visitor has chosen, if any.
fn open(app: App, scene: Scene) {
    let look =
        if app.scene().has(&LOOK) { app.scene().text(&LOOK) } else { starting_look(app).into() };
    app.open(scene.with(LOOK.key, &look).unwrap_or(scene));
}

fn pictures(app: App) -> Dialog {
    let (dialog, cards) = (Dialog::new(t("solids")), el("div.cards.small"));
    let mut canvases = Vec::new();
    for &solid in SOLIDS {
        let (canvas, closing) = (el("canvas.picture"), dialog.clone());
        let card = el("button.card").attr("type", "button");
        cards.child(
            &card
                .children([canvas.clone(), el("strong").text(named("named", solid.key))])
                .on_click(move || {
                    closing.close();
                    open(app, home_of(solid, QUICK_LOOK));
                }),
        );
        canvases.push((solid, canvas));
    }
    dialog.element.class("wide", true);
    dialog.body.child(&cards);
    wasm_bindgen_futures::spawn_local(async move {
        for (solid, canvas) in canvases {
            if let Err(error) =
                draw_thumbnail(app, &home_of(solid, QUICK_LOOK), THUMBNAIL, &canvas).await
            {
                app.log(&t!("no-thumbnail", name = named("named", solid.key), cause = error));
            }
        }
    });
    dialog
}

pub fn picker(app: App) -> [El; 2] {
    let choices = SOLIDS
        .iter()
        .map(|solid| (solid.key, named("named", solid.key)))
        .chain([("", t("own-steps"))]);
    let field = Field::new(t("solid"), t("solid.help"), select(choices));
    field.input.find("option:last-child").inspect(|own| drop(own.show(false)));
    field.input.attr("name", "solid").on_value("change", move |key| {
        BuiltinSolid::named(&key).inspect(|solid| open(app, home_of(solid, QUICK_LOOK)));
    });
    let dialog = OnceCell::new();
    field.row.child(&icon_button("grid", t("solid-pictures"), move || {
        dialog.get_or_init(|| pictures(app)).open()
    }));
    let input = field.input;
    app.watch(move |scene| {
        input.set_value(
            BuiltinSolid::of(scene).filter(|_| !scene.has(&SHAPE)).map_or("", |solid| solid.key),
        );
    });
    let surprise = button(t("surprise"), move || {
        open(app, fathom_solid::surprise((js_sys::Math::random() * 2f64.powi(52)) as u64));
    });
    [field.element, el("div.buttons").child(&surprise)]
}
