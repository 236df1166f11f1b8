//! The View section: where the picture looks and how long it iterates, and the ways of going deeper
//! by itself.

use super::control::{control, field_for};
use super::finding::Finder;
use super::formula_field::labelled_field;
use super::numbers::decimal_mark;
use super::{Section, fold, landmarks, skew};
use crate::app::{App, Change};
use crate::dom::{El, button, button_with_icon, el, icon_button};
use fathom_escape::buddhabrot::BUDDHABROT_LIMIT;
use fathom_number::text::grouped;
use fathom_scene::{Mode, Scene, keys};
use std::cell::Cell;

fn is_plane(scene: &Scene) -> bool {
    scene.mode() == Mode::Plane
}

pub(super) fn install(finder: &'static Finder) {
    let app = finder.app;
    let (find_minibrot, morphing) = landmarks::controls(app);
    Section::new(app, "View", 60, is_plane).body.children([
        control(app, &keys::RE),
        control(app, &keys::IM),
        control(app, &keys::ZOOM),
        iterations(app),
        el("div.buttons").children([find_minibrot, autopilot_buttons(app)]),
        morphing,
        skew::fold(app),
        fold(
            "Rotation and more",
            [&keys::ROT, &keys::MIRROR, &keys::BAILOUT]
                .map(|param| control(app, param))
                .into_iter()
                .chain([labelled_field(finder, &keys::PLANE, "such as 1/pixel")]),
        ),
    ]);
}

fn iterations(app: App) -> El {
    let (field, stage) = (field_for(app, &keys::ITER), app.pane().stage());
    let automatic = button("Auto", move || {
        // Going manual starts from the limit that was reached.
        let reached =
            Some(stage.status().limit).filter(|limit| *limit > 0).unwrap_or(BUDDHABROT_LIMIT);
        let limit = app.scene().iteration_limit().map_or(reached.to_string(), |_| String::new());
        app.edit(&[(keys::ITER.key, &limit)], Change::Step)
            .unwrap_or_else(|error| app.error(&crate::words::refusal(&error)));
    });
    field.row.child(&automatic.attr("title", "Raise the limit until the picture stops changing"));
    app.watch(move |scene| drop(automatic.pressed(scene.iteration_limit().is_none())));

    let (input, shown) = (field.input.attr("inputmode", "numeric"), Cell::new(0));
    let between = if decimal_mark() == ',' { "\u{202f}" } else { "," };
    stage.on_change(move || {
        let limit = stage.status().limit;
        if shown.replace(limit) != limit {
            input.attr(
                "placeholder",
                &if limit > 0 {
                    grouped(limit.into()).replace(',', between)
                } else {
                    String::new()
                },
            );
        }
    });
    field.element
}

/// One in the panel, which is returned, and one on the picture.
fn autopilot_buttons(app: App) -> El {
    let pane = app.pane();
    let toggle = move || pane.set_autopilot(!pane.is_on_autopilot());
    let in_panel =
        button_with_icon("dive", "Autopilot", toggle).attr("title", "Keep diving toward detail");
    let on_picture = icon_button("dive", "Dive on autopilot", toggle);
    pane.tools().child(&on_picture);
    let buttons = [in_panel.pressed(false), on_picture.pressed(false)];
    pane.on_motion(move || {
        buttons.iter().for_each(|button| drop(button.pressed(pane.is_on_autopilot())))
    });
    app.watch(move |scene| drop(on_picture.show(is_plane(scene))));
    in_panel
}
