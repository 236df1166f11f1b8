//! The places where the classroom, solids and files plug into the page.

use super::App;
use crate::dom::{El, by_id, el};
use crate::listeners::Listeners;
use fathom_scene::colour::Palette;
use fathom_scene::{Mode, Point, Scene, Zoom, keys};
use std::cell::RefCell;
use std::rc::Rc;

/// The bar's tabs. The active one follows from the scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Explore,
    Classroom,
    Solid,
}

impl Tab {
    pub fn of(scene: &Scene) -> Tab {
        if scene.mode() == Mode::Solid {
            Tab::Solid
        } else if keys::find("mode").is_some_and(|mode| scene.text(mode) == "classroom") {
            Tab::Classroom
        } else {
            Tab::Explore
        }
    }
}

/// What a visitor can ask for, from the bar or elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Gallery,
    Share,
    Export,
    /// Export a figure for paper.
    Worksheet,
    /// Import a file.
    Open,
    Help,
    /// The address has become a film's.
    Film,
    /// Escape, Back, or a scene opened from elsewhere: whatever moves by itself should stop.
    Interrupt,
}

/// Places that take elements from any feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// In the share dialog, under the link. Refresh it on [`Action::Share`].
    Share,
    /// The row of buttons at the top of the gallery dialog.
    GalleryButtons,
    /// In the gallery dialog, above the places. Refresh it on [`Action::Gallery`].
    Gallery,
    /// Under the places.
    GalleryEnd,
    /// The row of buttons under the gradient editor.
    GradientButtons,
}

/// What pasted text says about where to look.
pub struct Place {
    pub point: Point,
    pub zoom: Option<Zoom>,
}

type Entrance = Rc<dyn Fn(&Scene) -> Scene>;
type PlaceParser = Rc<dyn Fn(&str) -> Option<Place>>;
type PaletteListeners = Listeners<dyn Fn(&[(String, Palette)])>;

#[derive(Default)]
pub(super) struct Extensions {
    entrances: RefCell<[Option<Entrance>; 3]>,
    actions: Listeners<dyn Fn(Action)>,
    place_parser: RefCell<Option<PlaceParser>>,
    palette_listeners: PaletteListeners,
}

impl App {
    pub fn tab(self) -> Tab {
        Tab::of(&self.scene())
    }

    /// Says which scene a press on an inactive tab opens, given the latest 2D scene. A later call
    /// replaces an earlier. Explore starts with one that drops the keys of
    /// [`fathom_scene::keys::classroom::KEYS`].
    pub fn on_tab(self, tab: Tab, entrance: impl Fn(&Scene) -> Scene + 'static) {
        self.0.extensions.entrances.borrow_mut()[tab as usize] = Some(Rc::new(entrance));
    }

    pub(crate) fn enter(self, tab: Tab, latest_plane: &Scene) {
        let entrance = self.0.extensions.entrances.borrow()[tab as usize].clone();
        if let Some(entrance) = entrance.filter(|_| tab != self.tab()) {
            // The classroom's panes lie beside the panel, not under it.
            let plane = match tab {
                Tab::Classroom => self.pane().centred(latest_plane),
                _ => latest_plane.clone(),
            };
            self.open(entrance(&plane));
        }
    }

    /// Listeners run in the order they were added, within the visitor's click.
    pub fn on_action(self, action: Action, listener: impl Fn() + 'static) {
        self.0.extensions.actions.add(Rc::new(move |asked| {
            if asked == action {
                listener();
            }
        }));
    }

    pub fn act(self, action: Action) {
        self.0.extensions.actions.all().for_each(|listener| listener(action));
    }

    /// Stops whatever moves by itself.
    pub fn interrupt(self) {
        self.act(Action::Interrupt);
    }

    pub fn slot(self, slot: Slot) -> El {
        by_id(match slot {
            Slot::Share => "share-slot",
            Slot::GalleryButtons => "gallery-buttons",
            Slot::Gallery => "gallery-slot",
            Slot::GalleryEnd => "gallery-end",
            Slot::GradientButtons => "gradient-slot",
        })
    }

    /// Sets the named palettes that follow the built-in ones in the swatch row.
    pub fn set_own_palettes(self, palettes: &[(String, Palette)]) {
        self.0.extensions.palette_listeners.all().for_each(|listener| listener(palettes));
    }

    pub(crate) fn on_own_palettes(self, listener: impl Fn(&[(String, Palette)]) + 'static) {
        self.0.extensions.palette_listeners.add(Rc::new(listener));
    }

    /// Supplies the reader of text that is pasted or typed into a coordinate or point field and is
    /// not plain `RE,IM`.
    pub fn set_place_parser(self, parser: impl Fn(&str) -> Option<Place> + 'static) {
        self.0.extensions.place_parser.replace(Some(Rc::new(parser)));
    }

    pub fn parse_place(self, text: &str) -> Option<Place> {
        let parser = self.0.extensions.place_parser.borrow().clone();
        text.parse().ok().map(|point| Place { point, zoom: None }).or_else(|| parser?(text))
    }

    /// Adds a titled table to the help dialog. Each row has keys, with ` / ` between alternatives,
    /// and what they do.
    pub fn add_keys(self, title: &str, rows: &[(&str, &str)]) {
        let rows = rows.iter().flat_map(|(keys, effect)| {
            [
                el("dt").children(keys.split(" / ").map(|key| el("kbd").text(key))),
                el("dd").text(effect),
            ]
        });
        by_id("help-keys")
            .child(&el("section").children([el("h3").text(title), el("dl.keys").children(rows)]));
    }
}
