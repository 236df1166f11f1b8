//! The Engine section: how pictures are computed. Nothing here changes the scene.

use super::field::{Field, select, switch};
use super::{Section, timing};
use crate::app::{App, Dialog, Settings};
use crate::dom::{El, button, button_with_icon, el};
use crate::host::{Backend, Method, Options, Overlay};
use crate::words::{named, t};
use std::cell::Cell;
use wasm_bindgen_futures::spawn_local;

const FRAME_RATES: [u32; 5] = [15, 30, 60, 90, 120];

/// The section is filled when it is first opened, by which time the host knows its threads.
pub(super) fn install(app: App) {
    let section = Section::new(app, t("section-engine"), 90, |_| true).folded();
    let (opened, is_filled) = (section.clone(), Cell::new(false));
    section.on_toggle(move || {
        if opened.is_open() && !is_filled.replace(true) {
            fill(app, &opened);
        }
    });
}

/// A list that sets one of the engine's options, and remembers it.
fn option<T: Copy + PartialEq + 'static>(
    app: App,
    [label, help]: [&str; 2],
    choices: impl IntoIterator<Item = (T, impl AsRef<str>)>,
    of: fn(&mut Options) -> &mut T,
    remember: fn(&mut Settings, T),
) -> El {
    let (values, labels): (Vec<T>, Vec<_>) = choices.into_iter().unzip();
    let list = select(labels.iter().enumerate().map(|(index, label)| (index.to_string(), label)));
    let current = *of(&mut app.host().options());
    list.set_value(&values.iter().position(|value| *value == current).unwrap_or(0).to_string());
    list.on_value("change", move |index| {
        let Some(&value) = index.parse().ok().and_then(|index: usize| values.get(index)) else {
            return;
        };
        let mut options = app.host().options();
        *of(&mut options) = value;
        app.host().set_options(options);
        app.change_settings(|settings| remember(settings, value));
    });
    Field::new(label, help, list).element
}

fn options(app: App) -> [El; 5] {
    let counts = (1..=app.host().max_threads()).map(|count| (Some(count), count.to_string()));
    [
        option(
            app,
            [t("backend"), t("backend.help")],
            [(None, t("automatic")), (Some(Backend::Gpu), "GPU"), (Some(Backend::Cpu), "CPU")],
            |all| &mut all.backend,
            |settings, backend| {
                settings.backend = backend.map(|backend| backend.to_string());
            },
        ),
        option(
            app,
            [t("threads"), t("threads.help")],
            [(None, t("automatic").into())].into_iter().chain(counts),
            |all| &mut all.threads,
            |settings, threads| settings.threads = threads,
        ),
        option(
            app,
            [t("frame-rate"), t("frame-rate.help")],
            FRAME_RATES.map(|rate| (rate, t!("frames-a-second", count = rate))),
            |all| &mut all.target_fps,
            |settings, rate| settings.target_fps = Some(rate),
        ),
        option(
            app,
            [t("quality"), t("quality.help")],
            [
                (1, t("quality-draft")),
                (4, t("quality-good")),
                (16, t("quality-fine")),
                (64, t("quality-best")),
            ],
            |all| &mut all.quality,
            |settings, quality| settings.quality = Some(quality),
        ),
        option(
            app,
            [t("overlay"), t("overlay.help")],
            [
                (Overlay::None, t("none")),
                (Overlay::Work, t("overlay-work")),
                (Overlay::Samples, t("overlay-samples")),
            ],
            |all| &mut all.overlay,
            |_, _| (),
        ),
    ]
}

fn switches(app: App) -> impl Iterator<Item = El> {
    let easing = switch(t("easing"), t("easing.help"), move |on| {
        app.change_settings(|settings| settings.easing = Some(on));
    });
    easing.input.set_checked(app.eases());
    let methods = Method::ALL.iter().map(move |&method| {
        let [label, help] =
            ["", ".help"].map(|part| named("method", &[method.key(), part].concat()));
        let field = switch(label, help, move |on| {
            let mut options = app.host().options();
            options.set(method, on);
            app.host().set_options(options);
            app.change_settings(|settings| {
                settings.switches.retain(|(key, _)| key != method.key());
                settings.switches.push((method.key().into(), on));
            });
        });
        field.input.attr("name", method.key()).set_checked(app.host().options().is_on(method));
        field.element
    });
    [easing.element].into_iter().chain(methods)
}

fn fill(app: App, section: &Section) {
    let replay = button(t("replay"), move || app.pane().stage().replay_tracing());
    section.body.children(options(app)).children(timing::readout(app, section));
    section.body.child(&el("div.buttons").children([replay, checkup_button(app)]));
    section.body.child(&el("p.muted").text(t("engine-legend")));
    section.body.child(&el("h3").text(t("methods"))).children(switches(app));
}

fn checkup_button(app: App) -> El {
    let (dialog, report) = (Dialog::new(t("checkup")), el("pre.report").attr("tabindex", "0"));
    let shown = report.clone();
    let copy = button_with_icon("copy", t("checkup-copy"), move || {
        app.copy(t("report-copied"), &shown.text_content().unwrap_or_default())
    });
    dialog.element.class("wide", true);
    dialog.body.children([report.clone(), el("div.actions").child(&copy.class("primary", true))]);

    let start = button(t("checkup"), || ());
    let pressed = start.clone();
    start.on_click(move || {
        let (busy, dialog, report) =
            (pressed.flag("disabled", true), dialog.clone(), report.clone());
        app.interrupt();
        spawn_local(async move {
            let task = app.task(t("checkup-running"));
            if let Some(text) =
                task.unless_cancelled(app.host().checkup(|share| task.progress(share))).await
            {
                report.text(&text);
                app.log(t("checkup-done"));
                dialog.open();
            }
            busy.flag("disabled", false);
        });
    })
}
