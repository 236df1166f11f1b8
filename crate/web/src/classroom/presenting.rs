//! In front of a class: presenter mode, and the invitation that fills the screen.

use super::Room;
use super::printing::{PRINTER, print_lesson};
use super::sharing::{Code, LONGEST_COARSE};
use crate::app::{App, Change, Dialog};
use crate::dom::{El, button_with_icon, by_id, el};
use crate::panel::{Field, Section, control, switch};
use crate::words::t;
use fathom_scene::keys::classroom::{self as keys, is_classroom};
use fathom_scene::{BUILT_IN_LESSONS, Scene};
use gloo::utils::window;
use std::cell::OnceCell;
use std::rc::Rc;

/// A built-in lesson has an address that is short enough to type.
fn short_address(app: App) -> Option<String> {
    let (scene, address) = (app.scene(), app.share_address());
    let name = BUILT_IN_LESSONS.into_iter().find(|name| *name == scene.text(&keys::LESSON))?;
    let site = address.split('#').next()?.trim_start_matches("https://");
    Some(format!("{site}#lesson={name}&step={}", scene.text(&keys::STEP)))
}

struct Invitation {
    dialog: Dialog,
    code: Code,
    typed: El,
    too_fine: El,
    /// A teacher's own lesson is all in its link, and so in its code.
    alone: Field,
}

impl Invitation {
    fn new(app: App) -> &'static Invitation {
        let this = &*Box::leak(Box::new(Invitation {
            dialog: Dialog::new(t("code-scan")),
            code: Code::new(),
            typed: el("p.typed.maths"),
            too_fine: el("p.muted").text(t("code-too-fine")),
            alone: switch(t("code-view-only"), "", |_| ()),
        }));
        this.alone.input.on_value("change", move |_| this.fill(app));
        let host = window().location().hostname().unwrap_or_default();
        let is_local = ["localhost", "127.0.0.1", "[::1]"].contains(&&*host);
        let warning = el("p.muted").text(t("code-only-here")).show(is_local);
        let Code { canvas, excuse } = &this.code;
        this.dialog.element.class("projector", true);
        this.dialog.body.children(
            [canvas, excuse, &this.typed, &this.too_fine, &this.alone.element, &warning]
                .map(El::clone),
        );
        this
    }

    fn fill(&self, app: App) {
        let (whole, short) = (app.share_address(), short_address(app));
        let has_choice = whole.len() > LONGEST_COARSE && app.scene().has(&keys::LESSON);
        let is_alone = has_choice && self.alone.input.checked();
        let address = if is_alone { app.address_of(&without_lesson(&app.scene())) } else { whole };
        self.code.show(&address);
        self.alone.element.show(has_choice);
        self.too_fine.show(address.len() > LONGEST_COARSE && self.code.excuse.hidden());
        self.typed.show(short.is_some()).text(&short.unwrap_or_default());
    }
}

pub(super) fn without_lesson(scene: &Scene) -> Scene {
    scene.with_pairs([(keys::LESSON.key, ""), (keys::STEP.key, "")]).unwrap_or_default()
}

fn invitation(app: App) -> impl Fn() + Clone + 'static {
    let built = Rc::new(OnceCell::new());
    move || {
        let invitation = built.get_or_init(|| Invitation::new(app));
        app.interrupt();
        invitation.fill(app);
        invitation.dialog.open();
    }
}

pub(super) fn install(room: Room) {
    let (app, invite) = (room.app(), invitation(room.app()));
    by_id("action-invite").on_click(invite.clone());
    let present = by_id("action-present").on_click(move || {
        let starts = !app.scene().flag(&keys::PRESENT);
        if starts {
            app.show_panel(false);
        }
        room.set(&keys::PRESENT, if starts { "1" } else { "" }, Change::Step);
    });
    app.watch(move |scene| drop(present.pressed(scene.flag(&keys::PRESENT))));

    // A narrow bar has no room for those two.
    let invite = button_with_icon("code", t("invite.help"), invite);
    let print = button_with_icon(PRINTER, t("print-lesson"), move || print_lesson(room));
    let shown = print.clone();
    app.watch(move |scene| drop(shown.show(scene.has(&keys::LESSON))));
    Section::new(app, t("present"), 16, is_classroom).body.children([
        control(app, &keys::PRESENT),
        invite,
        print,
    ]);
}
