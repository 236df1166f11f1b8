//! The Colour section.

use super::control::control;
use super::gradient;
use super::swatches::swatches;
use super::{Section, fold, switch};
use crate::app::UPRIGHT_PHONE;
use crate::app::{Action, App, Change};
use crate::dom::{El, el, matches_media, now};
use crate::words::t;
use fathom_scene::keys;
use gloo::render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;

/// Turns of the palette a second.
const CYCLING_SPEED: f64 = 0.08;
/// In seconds. After a stall the colours go on from where they were.
const LONGEST_FRAME: f64 = 0.25;

type Frame = RefCell<Option<AnimationFrame>>;

pub(super) fn install(app: App) {
    let (swatches, editor) = (swatches(app), el("div.group").children(gradient::editor(app)));
    let colour = Section::new(app, t("section-colour"), 50, |_| true);
    // A sheet shows only its first few rows, and the palette is what most visitors open it for.
    let first = matches_media(UPRIGHT_PHONE)
        .then(|| Section::new(app, t("key-palette"), 20, keys::PALETTE.applies));
    first.as_ref().unwrap_or(&colour).body.child(&swatches);
    colour.body.children([
        control(app, &keys::COLOURING),
        control(app, &keys::TOLERANCE),
        control(app, &keys::INSIDE),
        control(app, &keys::DENSITY),
        control(app, &keys::OFFSET),
        control(app, &keys::RELIEF),
        fold(t("gradient"), [editor.clone(), cycling_switch(app)]),
    ]);
    app.watch(move |scene| {
        for part in [&swatches, &editor] {
            part.show((keys::PALETTE.applies)(scene));
        }
    });
}

/// Turns the offset steadily. It is the scene that changes, so a link holds the colours of its
/// moment.
fn cycling_switch(app: App) -> El {
    let frame = Rc::new(Frame::default());
    let switched = frame.clone();
    let field = switch(t("cycling"), t("cycling.help"), move |on| match on {
        true => cycle(app, switched.clone(), Change::Step),
        false => drop(switched.take()),
    });
    app.on_action(Action::Interrupt, move || {
        frame.take();
        field.input.set_checked(false);
    });
    field.element
}

fn cycle(app: App, frame: Rc<Frame>, change: Change) {
    let (since, next) = (now(), frame.clone());
    frame.replace(Some(request_animation_frame(move |_| {
        let offset = (app.scene().number(&keys::OFFSET)
            + CYCLING_SPEED * (now() - since).min(LONGEST_FRAME))
        .fract();
        cycle(app, next, Change::Amend);
        app.edit(&[(keys::OFFSET.key, &format!("{offset:.4}"))], change)
            .expect("a fraction is a valid offset");
    })));
}
