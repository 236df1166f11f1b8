//! The status line: position, depth, iterations, back end, time and progress.

use crate::app::App;
use crate::dom::{by_id, listen};
use crate::host::{Backend, Stage, Status};
use crate::pane::Pane;
use crate::throttle::throttled;
use crate::words::{activity, depth, duration, local, refusal, say, subject, t};
use fathom_engine::Activity;
use fathom_message::digits;
use fathom_number::Decimal;
use fathom_scene::{Camera, Mode, Scene};
use std::cell::RefCell;
use web_sys::Event;

/// Quicker work is over before its progress could be read.
pub(super) const LONG_WORK_MS: f64 = 700.0;
/// A longer coordinate shows its two ends: where it is, and the digits that the pointer changes.
const LONGEST_COORDINATE: usize = 18;

pub(super) fn install(app: App) {
    let logged = RefCell::new(None::<Scene>);
    let update = throttled(move || {
        let (pane, status) = (app.pane(), app.pane().stage().status());
        let hovered = app.panes().into_iter().find(|pane| pane.hover().is_some());
        show_place(hovered.unwrap_or_else(|| app.active_pane()), &status);
        show_work(app, &status);
        if status.settled
            && !status.stopped
            && !pane.is_moving()
            && logged.replace(Some(pane.scene())) != Some(pane.scene())
        {
            log_render(app, &status);
        }
    });
    update();
    app.pane().stage().on_change(update.clone());
    for name in ["pointermove", "pointerout"] {
        let update = update.clone();
        listen(&by_id("panes"), name, move |_: &Event| update());
    }
    app.subscribe(move |_| update());
    by_id("status-stop").on_click(move || {
        let act = if app.pane().stage().status().stopped { Stage::resume } else { Stage::stop };
        app.interrupt();
        app.panes().iter().for_each(|pane| act(pane.stage()));
    });
}

fn coordinate(value: &Decimal, places: i32) -> String {
    let mut text = value.rounded(places).to_string();
    // Zeros keep the line from changing its length under a moving pointer.
    if !text.contains('e') && places > 0 {
        let written = text.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        text += if written == 0 { "." } else { "" };
        text += &"0".repeat((places as usize).saturating_sub(written));
    }
    if text.len() > LONGEST_COORDINATE {
        text = format!("{}…{}", &text[..8], &text[text.len() - 8..]);
    }
    local(&text).replace('-', "−")
}

fn show_place(active: Pane, status: &Status) {
    let scene = active.scene();
    let is_plane = scene.mode() == Mode::Plane;
    let [position, zoom, limit] =
        ["status-position", "status-zoom", "status-limit"].map(|id| by_id(id).show(is_plane));
    let camera = by_id("status-camera").show(!is_plane);
    if let Some(solid) = scene.solid() {
        let Camera { yaw, pitch, distance, .. } = solid.camera;
        let distance = Decimal::from_ext_significant(distance.into(), 3);
        let [yaw, pitch] =
            [yaw, pitch].map(|angle| format!("{:.0}°", angle.round() + 0.0).replace('-', "−"));
        let angles = t!("status-angles", around = yaw, above = pitch);
        position.show(true).class("maths", false).text(&angles);
        camera.text(&t!("status-distance", distance = digits(distance)));
        return;
    }
    let view = scene.view();
    let point = active
        .hover()
        .map_or_else(|| view.centre.clone(), |pixel| view.point_at(pixel, active.size()));
    let [re, im] = [&point.re, &point.im].map(|part| coordinate(part, view.places() - 5));
    position.class("maths", true).text(&match im.strip_prefix('−') {
        Some(magnitude) => format!("{re} − {magnitude}i"),
        None => format!("{re} + {im}i"),
    });
    zoom.text(&t!("status-zoom", zoom = depth(&view.zoom)));
    limit.show(status.limit > 0).text(&t!("status-iterations", count = status.limit));
}

fn backend(app: App) -> String {
    match (app.host().backend(), app.host().threads()) {
        (Backend::Gpu, _) => "GPU".into(),
        (Backend::Cpu, threads) => format!("CPU ×{threads}"),
    }
}

fn show_work(app: App, status: &Status) {
    let reason = say(app.host().reason());
    by_id("status-backend").text(&backend(app)).attr("title", &reason);
    by_id("status-reason").text(&reason).attr("title", &reason);
    by_id("status-time").text(&duration(status.ms));
    by_id("status-error")
        .show(status.error.is_some())
        .text(&status.error.map(refusal).unwrap_or_default());
    let is_long = !status.settled
        && status.error.is_none()
        && status.ms > LONG_WORK_MS
        && !app.pane().is_moving();
    let is_stopped = status.stopped && status.error.is_none();
    by_id("status").class("working", is_long || is_stopped);
    by_id("status-work").show(is_long || is_stopped);
    by_id("status-activity").text(&match status.activity {
        Activity::Pixels => t("status-drawing").into(),
        other => say(activity(other)),
    });
    by_id("status-stop").text(if is_stopped { t("status-resume") } else { t("status-stop") });
    by_id("status-progress").show(!is_stopped).attr("value", &format!("{:.2}", status.progress));
}

fn log_render(app: App, status: &Status) {
    let (scene, size) = (app.pane().scene(), app.pane().size());
    let (subject, size) = (subject(&scene), format!("{} × {}", size.width, size.height));
    let (time, device) = (duration(status.ms), backend(app));
    app.log(&match scene.mode() {
        Mode::Plane => t!(
            "log-plane",
            subject = subject,
            zoom = depth(&scene.view().zoom),
            size = size,
            time = time,
            device = device
        ),
        Mode::Solid => {
            t!("log-solid", subject = subject, size = size, time = time, device = device)
        }
    });
}
