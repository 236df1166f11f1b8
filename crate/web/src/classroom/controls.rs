//! The classroom's sections of the panel.

use super::orbits::list_text;
use super::shows::Show;
use super::{Room, table};
use crate::app::Change;
use crate::dom::{El, button, el, icon_button};
use crate::panel::{Section, control, fold, set_explained, switch, term};
use crate::words::{no_snap, sentence, t};
use fathom_dynamics::{self as dynamics, SlicedTask, Snapped, Target, complex_text};
use fathom_message::digits;
use fathom_number::{Ext, Real};
use fathom_scene::keys::classroom::{self as keys, is_classroom};
use fathom_scene::linked::marked;
use fathom_scene::{Pin, Point, Scene, View, Zoom};
use std::cell::RefCell;
use wasm_bindgen_futures::spawn_local;

/// The least zoom at which the two sets begin to look alike.
const COMPARING_ZOOM: f64 = 300.0;
const OVERLAY_TERMS: &str = "critical,period,equipotentials,rays,inverse,cobweb,bifurcation";

pub(super) fn install(room: Room) {
    let app = room.app();
    let with_example = |control: El, example: &str| {
        control.find("input[type=text]").map(|input| input.attr("placeholder", example));
        control
    };
    let point = Section::new(app, t("section-c"), 10, keys::is_linked);
    point.body.children([
        control(app, &keys::C),
        snapping(room),
        travelling(room),
        twin_switch(room),
    ]);

    let start = with_example(control(app, &keys::Z0), t("start-example"));
    let clear =
        icon_button("close", t("orbit-remove"), move || room.set(&keys::Z0, "", Change::Step));
    start.find(".field-row").map(|row| row.child(&clear));
    app.watch(move |scene| drop(clear.show(scene.has(&keys::Z0))));
    let orbit = Section::new(app, t("section-orbit"), 12, is_classroom);
    orbit.body.children([start, length_control(room), pin_list(room), table::build(room)]);

    let overlays = Section::new(app, t("section-overlays"), 14, is_classroom);
    let common = [
        &keys::AXES,
        &keys::CIRCLE,
        &keys::CRITICAL,
        &keys::PERIODS,
        &keys::POTENTIAL,
        &keys::CYCLES,
    ];
    overlays.body.children(common.map(|param| control(app, param)));
    overlays
        .body
        .child(&with_example(control(app, &keys::RAYS), &t!("verbatim", text = "1/7, 2/7")));
    overlays.body.children(
        [&keys::INVERSE, &keys::COBWEB, &keys::BIFURCATION].map(|param| control(app, param)),
    );
    overlays.body.child(&term(t("overlay-terms"), OVERLAY_TERMS));

    let views = [&keys::JULIA_CENTRE, &keys::JULIA_ZOOM, &keys::JULIA_ROTATION]
        .map(|param| control(app, param));
    point.body.child(&fold(t("julia-view"), views));
}

/// The key's own field, with a slider over the lengths that a lesson needs.
fn length_control(room: Room) -> El {
    const LONGEST: f64 = 200.0;
    let field = control(room.app(), &keys::LENGTH);
    let slider = el("input")
        .attr("type", "range")
        .attr("aria-label", &t!("slider", name = t("key-length")))
        .attr("min", "1");
    slider
        .attr("max", &LONGEST.to_string())
        .on_value("input", move |text| room.set(&keys::LENGTH, &text, Change::Gesture));
    field.find("input").map(|input| input.class("short", true).before_with_node_1(&slider));
    room.add_readout(move |scene| {
        let share = (scene.number(&keys::LENGTH) / LONGEST).min(1.0);
        slider
            .set_value(&scene.text(&keys::LENGTH))
            .css("--filled", &format!("{:.1}%", 100.0 * share));
    });
    field
}

fn labelled(label: &str, buttons: impl IntoIterator<Item = El>) -> El {
    let group = el("div.field").attr("role", "group").attr("aria-label", label);
    group.children([el("span.muted").text(label), el("div.buttons").children(buttons)])
}

/// The scene with both panes centred on c, and locked together.
fn twinned(scene: &Scene, ratio: &str, least_zoom: f64) -> Option<Scene> {
    let zoom = Zoom::new(scene.view().zoom.value().max(Ext::from(least_zoom)));
    scene
        .with_view(View { centre: marked(scene), zoom, ..scene.view().clone() })
        .with(keys::TWIN.key, ratio)
        .ok()
}

fn twin_switch(room: Room) -> El {
    let field = switch(t("key-twin"), t("key-twin.help"), move |is_on| {
        let scene = room.scene();
        let changed =
            if is_on { twinned(&scene, "1,0", 0.0) } else { scene.with(keys::TWIN.key, "").ok() };
        changed.into_iter().for_each(|scene| room.app().open(scene));
    });
    room.add_readout(move |scene| drop(field.input.set_checked(scene.has(&keys::TWIN))));
    field.element
}

async fn snap(room: Room, target: Target, compares: bool, outcome: El) {
    let (app, scene) = (room.app(), room.scene());
    room.stop_show();
    let (task, c) = (app.task(t("snap-seeking")), marked(&scene));
    let job = SlicedTask::new(move |pacer| dynamics::snap(scene, c, target, pacer));
    let Some(found) = task.unless_cancelled(app.host().finish(job)).await else { return };
    let Snapped { c, preperiod, period, ratio } = match found
        .map_err(sentence)
        .and_then(|found| found.map_err(|cause| no_snap(cause).into()))
    {
        Ok(found) => found,
        Err(error) => return drop(outcome.text(&error)),
    };
    let Some(mut scene) = room.scene().with(keys::C.key, &c.to_string()).ok().filter(is_classroom)
    else {
        return;
    };
    if let Some(ratio) = ratio.filter(|_| compares || scene.has(&keys::TWIN)).map(Point::from_f64) {
        let ratio = Point { re: ratio.re.rounded(6), im: ratio.im.rounded(6) };
        scene = twinned(&scene, &ratio.to_string(), COMPARING_ZOOM).unwrap_or(scene);
    }
    app.open(scene);
    set_explained(
        &outcome,
        &match target {
            Target::Nucleus => {
                t!("snapped-nucleus", period = period)
            }
            Target::Misiurewicz => {
                t!("snapped-misiurewicz", preperiod = preperiod, period = period)
            }
        },
    );
}

fn snapping(room: Room) -> El {
    let outcome = el("p.muted.snapped").attr("role", "status");
    let snapper = |(plain, label, target, compares)| {
        let outcome = outcome.clone();
        let meaning = if target == Target::Nucleus { "nucleus" } else { "misiurewicz" };
        el("div.row.snapper").children([
            term(plain, meaning),
            button(label, move || spawn_local(snap(room, target, compares, outcome.clone()))),
        ])
    };
    let rows = [
        (t("snap-bulb"), t("snap-nucleus"), Target::Nucleus, false),
        (t("snap-tip"), t("snap-misiurewicz"), Target::Misiurewicz, false),
        (t("snap-alike"), t("snap-compare"), Target::Misiurewicz, true),
    ];
    let group = el("div.group")
        .children([labelled(t("snap"), rows.map(snapper)).class("stacked", true), outcome.clone()]);
    let (shown, known) = (group.clone(), RefCell::new(String::new()));
    room.add_readout(move |scene| {
        shown.show(keys::is_multibrot(scene));
        if known.replace(scene.text(&keys::C)) != *known.borrow() {
            outcome.clear();
        }
    });
    group
}

fn travelling(room: Room) -> El {
    let cardioid = button(t("cardioid"), move || room.toggle_show(Show::Cardioid));
    let draw = button(t("draw-path"), move || room.begin_path());
    let path = button(t("your-path"), move || room.toggle_show(Show::Path));
    let erase =
        icon_button("trash", t("remove-path"), move || room.set(&keys::PATH, "", Change::Step));
    let group = labelled(t("move-along"), [&cardioid, &draw, &path, &erase].map(El::clone));
    room.add_readout(move |scene| {
        cardioid.show(keys::is_multibrot(scene)).pressed(room.playing() == Some(Show::Cardioid));
        draw.pressed(room.0.hand.is_drawing());
        path.show(scene.has(&keys::PATH)).pressed(room.playing() == Some(Show::Path));
        erase.show(scene.has(&keys::PATH));
    });
    group
}

fn pin_list(room: Room) -> El {
    let list = el("ol.entries").attr("aria-label", t("key-pins")).show(false);
    let (shown, known) = (list.clone(), RefCell::new(String::new()));
    room.add_readout(move |scene| {
        if known.replace(scene.text(&keys::PINS)) == *known.borrow() {
            return;
        }
        let pins = scene.classroom().map_or(Vec::new(), |classroom| classroom.pins.to_vec());
        shown.clear().show(!pins.is_empty()).children(pins.iter().enumerate().map(
            |(index, pin)| {
                let (number, written) =
                    (index + 1, |it: &Point| digits(complex_text(it.to_f64(), 4)));
                let name = match pin {
                    Pin::Parameter(c) => t!("pin-c", number = number, point = written(c)),
                    Pin::Start(start) => t!("pin-start", number = number, point = written(start)),
                };
                let others = list_text(&[&pins[..index], &pins[index + 1..]].concat());
                let remove = move || room.set(&keys::PINS, &others, Change::Step);
                el("li").children([
                    el("span").text(&name),
                    icon_button("trash", &t!("pin-remove", number = number), remove),
                ])
            },
        ));
    });
    list
}
