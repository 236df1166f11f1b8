//! Import, export and bookmarks.

mod browser;
mod chooser;
pub mod export;
mod open;
mod preview;
mod remote;
mod shelf;
mod store;
mod timeline;

pub(crate) use browser::download;

use crate::app::{Action, App, Place};

pub fn install(app: &App) {
    let app = *app;
    open::install(app, shelf::Shelf::install(app));
    timeline::install(app);
    app.on_action(Action::Export, move || export::open(app, app.active_pane()));
    app.set_place_parser(|text| {
        let place = fathom_formats::parse_point(text).ok()?;
        Some(Place { point: place.centre, zoom: place.zoom })
    });
}
