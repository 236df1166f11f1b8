//! An entry in the making: the keys of one scene, from the settings of a file.

mod colours;
mod formula;
mod frame;
mod list;

pub(crate) use formula::constant;
pub(crate) use frame::Polar;
pub(crate) use list::{MAX_ENTRIES, gather};

use crate::Entry;
use crate::error::{Error, Result};
use crate::numbers::count;
use crate::settings::Settings;
use fathom_message::{Message, message, quoted};
use fathom_scene::colour::Palette;
use fathom_scene::{Param, Scene, keys};
use std::collections::BTreeMap;

const MAX_NAME: usize = 200;
/// Of the settings in one warning: how many are named, and the length of each name.
const MAX_NAMED: usize = 40;

#[derive(Clone)]
pub(crate) struct Draft<'a> {
    settings: &'a Settings,
    pairs: BTreeMap<String, String>,
    warnings: Vec<Message>,
}

impl<'a> Draft<'a> {
    pub fn new(settings: &'a Settings) -> Draft<'a> {
        Draft { settings, pairs: BTreeMap::new(), warnings: Vec::new() }
    }

    pub fn set(&mut self, key: &str, value: impl ToString) {
        self.pairs.insert(key.into(), value.to_string());
    }

    pub fn has(&self, key: &str) -> bool {
        self.pairs.contains_key(key)
    }

    pub fn warn(&mut self, warning: Message) {
        self.warnings.push(warning);
    }

    pub fn iterations(&mut self, text: &str) -> Result<()> {
        let limit = count("iterations", text)?;
        if limit.to_f64() > f64::from(keys::MAX_ITERATIONS) {
            self.warn(message!("warn-iterations", text = quoted(text.trim())));
            self.set("iter", keys::MAX_ITERATIONS);
        } else {
            self.set("iter", limit);
        }
        Ok(())
    }

    pub fn escape_radius(&mut self, radius: f64) {
        if accepts(&keys::BAILOUT, radius) {
            self.set("bailout", radius);
        } else {
            self.warn(message!("warn-radius"));
        }
    }

    /// The scene so far.
    pub fn scene(&self) -> Result<Scene> {
        Ok(formula::with_its_start(Scene::from_pairs(&self.pairs)?)?)
    }

    pub fn finish(self, name: &str) -> Result<Entry> {
        let scene = self.scene()?;
        self.close(name, scene)
    }

    pub fn finish_on(self, name: &str, current: &Scene) -> Result<Entry> {
        let scene = current.with_pairs(&self.pairs)?;
        self.close(name, scene)
    }

    /// The current scene with this palette.
    pub fn recolour(self, name: &str, palette: &Palette, current: &Scene) -> Result<Entry> {
        // By way of home, so that a deep centre is not printed and parsed again for each palette of
        // a file.
        let scene = current.at_home().with("palette", &palette.to_string())?;
        self.close(name, scene.with_view(current.view().clone()))
    }

    /// Every entry from another program's file ends here, where what is unread gets its warning.
    fn close(mut self, name: &str, scene: Scene) -> Result<Entry> {
        if self.settings.are_foreign() {
            return Err(Error::UnknownFormat);
        }
        let mut names = self.settings.unread(4 * MAX_NAMED, MAX_NAMED);
        if names.len() > MAX_NAMED {
            names.truncate(MAX_NAMED);
            names.push(message!("setting-more"));
        }
        if !names.is_empty() {
            self.warn(message!("warn-unread", settings = Message::list(names)));
        }
        Ok(entry(name, scene, self.warnings))
    }
}

fn accepts(param: &Param, number: f64) -> bool {
    param.kind.parse(&number.to_string()).is_ok()
}

pub(crate) fn entry(name: &str, scene: Scene, warnings: Vec<Message>) -> Entry {
    let name = name.chars().take(MAX_NAME).collect();
    Entry { name, scene, warnings, file_warnings: 0, left_out: Vec::new() }
}

/// For a palette that comes with no settings.
pub(crate) fn recoloured(
    name: &str,
    palette: &Palette,
    current: &Scene,
    warnings: Vec<Message>,
) -> Result<Entry> {
    let settings = Settings::default();
    Draft { warnings, ..Draft::new(&settings) }.recolour(name, palette, current)
}
