//! The row of palettes: the built-in ones, the visitor's own, and the last one in use that was
//! neither.

use super::gradient::css_gradient;
use crate::app::{App, Change};
use crate::dom::{El, comes_from, el, listen, typed_key};
use crate::words::{named, refusal, t};
use fathom_scene::colour::{PALETTES, Palette};
use fathom_scene::{Scene, keys};
use gloo::utils::window;
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::KeyboardEvent;

/// A button, and its palette as a link has it.
type Swatch = (El, String);

struct Row {
    app: App,
    element: El,
    listed: RefCell<Vec<Swatch>>,
    /// From a link, a file or the editor. Without it, trying another palette would lose that one.
    unlisted: RefCell<Option<Swatch>>,
    in_use: RefCell<String>,
}

impl Row {
    fn add(&self, name: &str, palette: &Palette) -> Swatch {
        let (app, button, value) =
            (self.app, el("button.swatch").attr("type", "button"), palette.to_string());
        button
            .attr("aria-label", name)
            .attr("title", name)
            .css("background", &css_gradient(palette, "135deg", 16));
        let chosen = value.clone();
        self.element.child(&button.on_click(move || {
            app.edit(&[(keys::PALETTE.key, &chosen)], Change::Step)
                .unwrap_or_else(|error| app.error(&refusal(&error)));
        }));
        (button, value)
    }

    fn set_own(&self, palettes: &[(String, Palette)]) {
        let mut listed = self.listed.borrow_mut();
        listed.drain(PALETTES.len()..).for_each(|(button, _)| button.remove());
        listed.extend(palettes.iter().map(|(name, palette)| self.add(name, palette)));
        let is_listed =
            |(_, unlisted): &mut Swatch| listed.iter().any(|(_, value)| value == unlisted);
        self.unlisted.borrow_mut().take_if(is_listed).inspect(|(button, _)| button.remove());
    }

    /// Chooses the palette this many swatches on. The row goes round.
    fn turn(&self, by: isize) {
        let swatches: Vec<Swatch> =
            self.listed.borrow().iter().chain(&*self.unlisted.borrow()).cloned().collect();
        let current = swatches.iter().position(|(_, value)| *value == *self.in_use.borrow());
        let next = current.map_or(by.min(0), |current| current as isize + by);
        let (button, _) = &swatches[next.rem_euclid(swatches.len() as isize) as usize];
        button.click();
    }

    /// An unlisted palette gets its swatch only once it is left, so that the row does not grow
    /// under the editor.
    fn follow(&self, scene: &Scene) {
        let (current, listed, mut unlisted) =
            (scene.text(&keys::PALETTE), self.listed.borrow(), self.unlisted.borrow_mut());
        let left = self.in_use.replace(current.clone());
        let has_swatch =
            |palette: &str| listed.iter().chain(&*unlisted).any(|(_, value)| value == palette);
        if has_swatch(&current)
            && !has_swatch(&left)
            && let Ok(palette) = left.parse()
        {
            unlisted
                .replace(self.add(t("custom-palette"), &palette))
                .inspect(|(earlier, _)| earlier.remove());
        }
        listed
            .iter()
            .chain(&*unlisted)
            .for_each(|(button, value)| drop(button.pressed(*value == current)));
    }
}

pub(super) fn swatches(app: App) -> El {
    let element = el("div.swatches").attr("role", "group").attr("aria-label", t("key-palette"));
    let in_use = RefCell::new(app.scene().text(&keys::PALETTE));
    let row = Rc::new(Row {
        app,
        element: element.clone(),
        listed: RefCell::default(),
        unlisted: RefCell::default(),
        in_use,
    });
    for known in &PALETTES {
        let name = match named("palette", known.key) {
            name if known.colour_blind_safe => t!("colour-blind-safe", name = name),
            name => name.into(),
        };
        let palette = known.key.parse().expect("a built-in palette is valid");
        row.listed.borrow_mut().push(row.add(&name, &palette));
    }
    let own = row.clone();
    app.on_own_palettes(move |palettes| {
        own.set_own(palettes);
        own.follow(&app.scene());
    });
    let turned = row.clone();
    listen(&window(), "keydown", move |event: &KeyboardEvent| {
        let by = [("[", -1), ("]", 1)].into_iter().find(|(key, _)| *key == typed_key(event));
        // Many keyboards type a bracket with Control and Alt.
        let is_shortcut = event.meta_key() || (event.ctrl_key() && !event.alt_key());
        let is_typed = comes_from(event, "input[type=text], textarea, dialog");
        if let Some((_, by)) = by.filter(|_| !is_shortcut && !is_typed) {
            turned.turn(by);
        }
    });
    app.watch(move |scene| row.follow(scene));
    element
}
