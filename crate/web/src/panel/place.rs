//! The View section: where the picture looks and how long it iterates, and the ways of going deeper
//! by itself.

use super::control::{control, field_for};
use super::finding::Finder;
use super::formula_field::labelled_field;
use crate::words::{number, refusal, t};

use super::{Section, fold, landmarks, skew};
use crate::app::{App, Change};
use crate::dom::{El, button, button_with_icon, el, icon_button};
use fathom_escape::buddhabrot::BUDDHABROT_LIMIT;
use fathom_scene::{Mode, Scene, keys};
use std::cell::Cell;

fn is_plane(scene: &Scene) -> bool {
    scene.mode() == Mode::Plane
}

pub(super) fn install(finder: &'static Finder) {
    let app = finder.app;
    let (find_minibrot, morphing) = landmarks::controls(app);
    Section::new(app, t("section-view"), 60, is_plane).body.children([
        control(app, &keys::RE),
        control(app, &keys::IM),
        control(app, &keys::ZOOM),
        iterations(app),
        el("div.buttons").children([find_minibrot, autopilot_buttons(app)]),
        morphing,
        skew::fold(app),
        fold(
            t("rotation-and-more"),
            [&keys::ROT, &keys::MIRROR, &keys::BAILOUT]
                .map(|param| control(app, param))
                .into_iter()
                .chain([labelled_field(finder, &keys::PLANE, "1/pixel")]),
        ),
    ]);
}

fn iterations(app: App) -> El {
    let (field, stage) = (field_for(app, &keys::ITER), app.pane().stage());
    let automatic = button(t("auto"), move || {
        // Going manual starts from the limit that was reached.
        let reached =
            Some(stage.status().limit).filter(|limit| *limit > 0).unwrap_or(BUDDHABROT_LIMIT);
        let limit = app.scene().iteration_limit().map_or(reached.to_string(), |_| String::new());
        app.edit(&[(keys::ITER.key, &limit)], Change::Step)
            .unwrap_or_else(|error| app.error(&refusal(&error)));
    });
    field.row.child(&automatic.attr("title", t("auto.help")));
    app.watch(move |scene| drop(automatic.pressed(scene.iteration_limit().is_none())));

    let (input, shown) = (field.input.attr("inputmode", "numeric"), Cell::new(0));

    stage.on_change(move || {
        let limit = stage.status().limit;
        if shown.replace(limit) != limit {
            input
                .attr("placeholder", &if limit > 0 { number(limit.into()) } else { String::new() });
        }
    });
    field.element
}

/// One in the panel, which is returned, and one on the picture.
fn autopilot_buttons(app: App) -> El {
    let pane = app.pane();
    let toggle = move || pane.set_autopilot(!pane.is_on_autopilot());
    let in_panel =
        button_with_icon("dive", t("autopilot"), toggle).attr("title", t("autopilot.help"));
    let on_picture = icon_button("dive", t("autopilot-dive"), toggle);
    pane.tools().child(&on_picture);
    let buttons = [in_panel.pressed(false), on_picture.pressed(false)];
    pane.on_motion(move || {
        buttons.iter().for_each(|button| drop(button.pressed(pane.is_on_autopilot())))
    });
    app.watch(move |scene| drop(on_picture.show(is_plane(scene))));
    in_panel
}
