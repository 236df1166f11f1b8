//! The current orbit as numbers: a plot of |z|, a table, and a CSV file.

use super::Room;
use super::orbits::{colour_of, shown_steps};
use super::storage::download;
use crate::dom::{El, button_with_icon, el};
use crate::panel::fold;
use crate::throttle::throttled;
use crate::words::{for_canvas, local, t};
use fathom_dynamics::{Visit, number_text};
use std::cell::RefCell;
use std::f64::consts::TAU;
use web_sys::Event;

/// The plot's canvas has two pixels for each CSS pixel.
const WIDTH: f64 = 580.0;
const HEIGHT: f64 = 220.0;
/// Left, top, right and bottom.
const MARGINS: [f64; 4] = [64.0, 22.0, 22.0, 40.0];
/// An escaping orbit runs off the top, or all before it would be flat.
const HIGHEST: f64 = 4.0;
const MOST_ROWS: usize = 200;

fn csv(visits: &[Visit]) -> String {
    let row = |(step, visit): (usize, &Visit)| {
        format!("{step},{},{}\r\n", visit.point, visit.value.norm())
    };
    std::iter::once("n,re,im,abs\r\n".into()).chain(visits.iter().enumerate().map(row)).collect()
}

fn plot(canvas: &El, visits: &[Visit], shown: usize) {
    let Some(context) = canvas.context() else { return };
    let largest = visits.iter().map(|visit| visit.value.norm()).fold(0.0, f64::max);
    let top = ((2.0 * largest).ceil() / 2.0)
        .clamp(0.5, HIGHEST.max(visits.first().map_or(0.0, |first| first.value.norm().ceil())));
    let ([left, above, right, below], last) = (MARGINS, visits.len().max(2) - 1);
    let x = |step: usize| left + (WIDTH - left - right) * step as f64 / last as f64;
    let y = |size: f64| HEIGHT - below - (HEIGHT - above - below) * (size / top).min(2.0);
    context.clear_rect(0.0, 0.0, WIDTH, HEIGHT);
    context.set_font("22px system-ui, sans-serif");
    context.set_text_baseline("middle");
    context.set_text_align("right");
    for size in [0.0, top / 2.0, top] {
        context.set_fill_style_str("#2a3140");
        context.fill_rect(left, y(size) - 1.0, WIDTH - left - right, 2.0);
        context.set_fill_style_str("#a5adbd");
        let _ = context.fill_text(&local(&number_text(size, 2)), left - 12.0, y(size));
    }
    let caption = for_canvas(&t!("plot-steps", last = last));
    let _ = context.fill_text(&caption, WIDTH - right, HEIGHT - 18.0);

    let points = || {
        visits
            .iter()
            .take(shown + 1)
            .enumerate()
            .map(|(step, visit)| (step, x(step), y(visit.value.norm())))
    };
    context.begin_path();
    points().for_each(|(_, x, y)| context.line_to(x, y));
    context.set_stroke_style_str("#6b7690");
    context.set_line_width(2.0);
    context.stroke();
    for (step, x, y) in points() {
        context.begin_path();
        let _ = context.arc(x, y, if last > 80 { 2.0 } else { 4.5 }, 0.0, TAU);
        context.set_fill_style_str(&colour_of(step as f64 / last as f64));
        context.fill();
    }
}

fn row(step: usize, visit: &Visit) -> El {
    let values = [visit.value.re, visit.value.im, visit.value.norm()]
        .map(|value| el("td").text(&local(&number_text(value, 5))));
    el("tr").child(&el("th").attr("scope", "row").text(&step.to_string())).children(values)
}

pub(super) fn build(room: Room) -> El {
    let canvas = el("canvas.size-plot")
        .attr("width", &WIDTH.to_string())
        .attr("height", &HEIGHT.to_string());
    canvas.attr("role", "img").attr("aria-label", t("plot"));
    let (rows, more) = (el("tbody"), el("p.muted").text(t("table-more")));
    let head = el("tr").children(
        ["n", "Re z", "Im z", "|z|"].map(|name| el("th").attr("scope", "col").text(name)),
    );
    let values =
        el("div.values").attr("tabindex", "0").attr("role", "group").attr("aria-label", t("table"));
    values.child(&el("table.maths").children([el("thead").child(&head), rows.clone()]));
    let save = button_with_icon("download", t("table-download"), move || {
        room.current_orbit(&room.scene()).inspect(|visits| download("orbit.csv", &csv(visits)));
    });
    let folded = fold(t("table-and-plot"), [canvas.clone(), values, more.clone(), save]);

    let (details, known) = (folded.clone(), RefCell::new(None));
    let update = throttled(move || {
        let scene = room.scene();
        let now = (room.current_orbit(&scene).unwrap_or_default(), shown_steps(&scene) as usize);
        if !details.has_attribute("open") || known.replace(Some(now.clone())).as_ref() == Some(&now)
        {
            return;
        }
        let (visits, shown) = now;
        plot(&canvas, &visits, shown);
        rows.clear().children(
            visits
                .iter()
                .take(MOST_ROWS.min(shown) + 1)
                .enumerate()
                .map(|(step, visit)| row(step, visit)),
        );
        more.show(visits.len() > MOST_ROWS + 1);
    });
    let on_toggle = update.clone();
    room.add_readout(move |_| update());
    folded.on("toggle", move |_: &Event| on_toggle())
}
