//! The panel's sections for a solid, and the tools on its picture.

use super::input::capture_mouse;
use super::pilot::Pilot;
use super::{editor::editor, is_solid, picker::picker};
use crate::dom::{El, button, button_with_icon, el, icon_button};
use crate::panel::{Section, control, fold};
use crate::words::t;
use fathom_scene::keys::{POWER, solid as keys};
use fathom_scene::{Param, SOLIDS};

const SPIN_ICON: &str =
    "M12 3v9M8 16.6C5 16 3 14.6 3 13s2-3 5-3.6M16 9.4c3 .6 5 2 5 3.6 0 2.2-4 4-9 4M15 14l-3 3 3 3";
const ORBIT_ICON: &str =
    "M12 9a3 3 0 100 6 3 3 0 000-6zM7 8.2C4.6 9 3 10.4 3 12c0 3 4 6 9 6s9-3 9-6c0-1.6-1.6-3-4-3.8";
const FLY_ICON: &str = "M20.5 3.5l-17 7 7 3 3 7zM10.5 13.5l4-4";

fn camera_controls(pilot: Pilot) -> [El; 3] {
    let orbit = button_with_icon(ORBIT_ICON, t("camera-orbit"), move || pilot.set_flying(false));
    let fly = button_with_icon(FLY_ICON, t("camera-fly"), move || pilot.set_flying(true));
    let spin = button_with_icon(SPIN_ICON, t("auto-rotate"), move || pilot.toggle_spinning());
    let capture = button(t("mouse-look"), move || capture_mouse(pilot)).class("needs-mouse", true);
    let reset = button_with_icon("home", t("camera-reset"), move || pilot.reset());
    let (for_mouse, for_touch) = (el("span.needs-mouse"), el("span.needs-touch"));
    let controls = [
        el("div.segments")
            .attr("role", "group")
            .attr("aria-label", t("section-camera"))
            .children([orbit.clone(), fly.clone()]),
        el("p.muted").children([for_mouse.clone(), for_touch.clone()]),
        el("div.buttons").children([spin.clone(), capture.clone(), reset]),
    ];
    pilot.watch(move || {
        let flies = pilot.flies();
        orbit.pressed(!flies);
        fly.pressed(flies);
        spin.pressed(pilot.spins()).show(!flies || pilot.spins());
        capture.show(flies);
        let [with_mouse, with_touch] = match flies {
            true => [t("fly-mouse"), t("fly-touch")],
            false => [t("orbit-mouse"), t("orbit-touch")],
        };
        for_mouse.text(with_mouse);
        for_touch.text(with_touch);
    });
    controls
}

fn add_tools(pilot: Pilot) {
    let spin = icon_button(SPIN_ICON, t("auto-rotate"), move || pilot.toggle_spinning());
    pilot.app().pane().tools().child(&spin);
    let shown = spin.clone();
    pilot.app().watch(move |scene| drop(shown.show(is_solid(scene))));
    pilot.watch(move || drop(spin.pressed(pilot.spins())));
}

pub fn install(pilot: Pilot) {
    use keys::*;
    let app = pilot.app();
    let controls = |params: &[&'static Param]| {
        params.iter().map(|param| control(app, param)).collect::<Vec<_>>()
    };
    let section = |title: &str, order: u8| Section::new(app, title, order, is_solid);

    let mut parameters = vec![&POWER];
    for param in SOLIDS.iter().flat_map(|solid| solid.parameters) {
        if parameters.iter().all(|known| known.key != param.key) {
            parameters.push(param);
        }
    }
    let finer = [editor(app), fold(t("levels-and-cutting"), controls(&[&LEVELS, &CUT, &CUT_AT]))];
    section(t("section-solid"), 31)
        .body
        .children(picker(app))
        .children(controls(&parameters))
        .children(finer);
    section(t("section-camera"), 40).body.children(camera_controls(pilot)).child(&fold(
        t("lens"),
        controls(&[&FIELD_OF_VIEW, &APERTURE, &YAW, &PITCH, &DISTANCE, &TARGET]),
    ));
    let light = [&LIGHT_YAW, &LIGHT_PITCH, &HEADLIGHT, &SHADOWS, &SOFTNESS, &OCCLUSION, &BOUNCES];
    section(t("section-light"), 35).body.children(controls(&[&LOOK, &SKY])).children([
        fold(t("sun"), controls(&light)),
        fold(t("surface"), controls(&[&GLOSS, &METAL, &ROUGHNESS, &GLOW])),
        fold(t("air"), controls(&[&FOG, &SHAFTS, &EXPOSURE, &METERED])),
    ]);
    section(t("quality"), 70).folded().body.children(controls(&[&RESOLUTION, &DETAIL, &STEPS]));
    add_tools(pilot);
}
