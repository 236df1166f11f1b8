//! What surrounds the picture: the bar, its dialogs and the status line.

mod bar;
mod gallery;
mod help;
mod share;
mod status;

use crate::app::App;
use fathom_core::scene::{Zoom, grouped};
use gloo::timers::callback::Timeout;
use std::cell::Cell;
use std::rc::Rc;

/// Figures that change faster than this cannot be read.
const READING_INTERVAL_MS: u32 = 100;

pub(crate) fn install(app: App) {
    bar::install(app);
    gallery::install(app);
    share::install(app);
    help::install(app);
    status::install(app);
}

/// A function that runs `update` soon, once for any number of calls until then.
pub(crate) fn throttled(update: impl Fn() + 'static) -> impl Fn() + Clone + 'static {
    let shared = Rc::new((Cell::new(false), update));
    move || {
        if !shared.0.replace(true) {
            let shared = shared.clone();
            let run = move || {
                shared.0.set(false);
                shared.1();
            };
            Timeout::new(READING_INTERVAL_MS, run).forget();
        }
    }
}

pub(crate) fn duration(milliseconds: f64) -> String {
    match milliseconds / 1000.0 {
        seconds if seconds < 1.0 => format!("{milliseconds:.0} ms"),
        seconds if seconds < 100.0 => format!("{seconds:.1} s"),
        seconds => format!("{:.0} min {:.0} s", (seconds / 60.0).floor(), seconds.floor() % 60.0),
    }
}

/// A zoom to the few digits that tell the depth.
fn depth(zoom: &Zoom) -> String {
    let rounded = fathom_core::number::Decimal::from_ext_significant(zoom.value(), 2);
    match zoom.value().to_f64() {
        value if (10.0..999_999.5).contains(&value) => grouped(value.round()),
        _ => rounded.to_string(),
    }
}
