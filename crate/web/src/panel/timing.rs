//! The engine's figures: the time and steps of each stage, and a graph of recent frames.

use super::Section;
use crate::app::App;
use crate::dom::{El, el};
use crate::host::Status;
use crate::throttle::throttled;
use crate::words::{activity, duration, number, say, t, technique};

const GRAPH_WIDTH: f64 = 600.0;
const GRAPH_HEIGHT: f64 = 112.0;
const GRAPH_FRAMES: usize = 100;
/// The top of the graph, in frames of the target rate.
const GRAPH_RANGE: f64 = 3.0;

pub(super) fn readout(app: App, section: &Section) -> [El; 4] {
    let (summary, rows, caption) = (el("p.muted"), el("tbody"), el("p.muted"));
    let graph = el("canvas.frame-graph").attr("role", "img").attr("aria-label", t("timing-graph"));
    graph.attr("width", &GRAPH_WIDTH.to_string()).attr("height", &GRAPH_HEIGHT.to_string());
    let heading = el("tr").children(
        [t("timing-stage"), t("timing-time"), t("timing-steps")]
            .map(|title| el("th").attr("scope", "col").text(title)),
    );
    let table = el("table").children([el("thead").child(&heading), rows.clone()]);
    let elements = [summary.clone(), table, graph.clone(), caption.clone()];

    let (stage, watched) = (app.pane().stage(), section.clone());
    let update = throttled(move || {
        if !watched.is_open() {
            return;
        }
        let status = stage.status();
        summary.text(&t!(
            "timing-summary",
            reason = app.host().reason(),
            method = technique(status.technique)
        ));
        rows.clear().children(status.stages.iter().map(|stage| {
            let cells =
                [say(activity(stage.activity)), duration(stage.ms), number(stage.steps as f64)];
            el("tr").children(cells.map(|cell| el("td").text(&cell)))
        }));
        let budget = 1000.0 / f64::from(app.host().options().target_fps);
        draw_frames(&graph, &status, budget);
        caption.text(&t!("timing-frames", time = duration(budget)));
    });
    update();
    section.on_toggle(update.clone());
    stage.on_change(update);
    elements
}

fn draw_frames(graph: &El, status: &Status, budget: f64) {
    let Some(context) = graph.context() else { return };
    let pitch = GRAPH_WIDTH / GRAPH_FRAMES as f64;
    context.clear_rect(0.0, 0.0, GRAPH_WIDTH, GRAPH_HEIGHT);
    for (age, &milliseconds) in status.frame_times.iter().rev().take(GRAPH_FRAMES).enumerate() {
        let frames = f64::from(milliseconds) / budget;
        let height = (frames / GRAPH_RANGE).min(1.0) * GRAPH_HEIGHT;
        context.set_fill_style_str(if frames > 1.2 { "#ffc46b" } else { "#6f7b91" });
        context.fill_rect(
            GRAPH_WIDTH - (age + 1) as f64 * pitch,
            GRAPH_HEIGHT - height,
            pitch - 2.0,
            height,
        );
    }
    context.set_fill_style_str("#a5adbd");
    context.fill_rect(0.0, GRAPH_HEIGHT * (1.0 - 1.0 / GRAPH_RANGE), GRAPH_WIDTH, 1.0);
}
