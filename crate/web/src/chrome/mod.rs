//! What surrounds the picture: the bar, its dialogs and the status line.

mod bar;
mod gallery;
mod help;
mod hint;
mod language;
mod precision;
mod share;
mod status;
mod waiting;

pub(crate) use waiting::explain_waits;

use crate::app::App;

pub(crate) fn install(app: App) {
    bar::install(app);
    gallery::install(app);
    share::install(app);
    help::install(app);
    hint::install(app);
    language::install(app);
    status::install(app);
    precision::install(app);
    explain_waits(app.pane());
}
