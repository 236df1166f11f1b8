//! Bookmarks and saved palettes in the browser's storage.
//!
//! Each item has a key of its own, and is a whole versioned library with one entry. So no tab ever
//! writes a list that another has changed, and an item from a newer release is left as it is.

use crate::dom::property;
use crate::words::t;
use fathom_formats::{Bookmark, Library, SavedPalette};
use std::cell::Cell;
use wasm_bindgen::JsValue;
use web_sys::Storage;

pub const BOOKMARKS: &str = "fathom.bookmark.";
pub const PALETTES: &str = "fathom.palette.";

#[derive(Clone)]
pub enum Item {
    Bookmark(Bookmark),
    Palette(SavedPalette),
}

impl Item {
    pub fn all_of(library: Library) -> impl Iterator<Item = Item> {
        library
            .bookmarks
            .into_iter()
            .map(Item::Bookmark)
            .chain(library.palettes.into_iter().map(Item::Palette))
    }

    pub fn library_of(items: impl IntoIterator<Item = Item>) -> Library {
        let mut library = Library::default();
        for item in items {
            match item {
                Item::Bookmark(bookmark) => library.bookmarks.push(bookmark),
                Item::Palette(palette) => library.palettes.push(palette),
            }
        }
        library
    }

    /// Its name, and its link or its colours.
    pub fn identity(&self) -> [&str; 2] {
        match self {
            Item::Bookmark(bookmark) => [&bookmark.name, &bookmark.link],
            Item::Palette(palette) => [&palette.name, &palette.colours],
        }
    }

    pub fn rename(&mut self, new: String) {
        let (Item::Bookmark(Bookmark { name, .. }) | Item::Palette(SavedPalette { name, .. })) =
            self;
        *name = new;
    }
}

fn explain(error: JsValue) -> String {
    let is_full =
        property(&error, "name").as_string().is_some_and(|name| name == "QuotaExceededError");
    if is_full { t("storage-full") } else { t("storage-blocked") }.into()
}

fn storage() -> Result<Storage, String> {
    crate::dom::storage().ok_or_else(|| t("storage-blocked").into())
}

/// Oldest first.
pub fn keys(prefix: &str) -> Result<Vec<String>, String> {
    let storage = storage()?;
    let all = (0..storage.length().map_err(explain)?)
        .filter_map(|index| storage.key(index).ok().flatten());
    let mut keys: Vec<String> = all.filter(|key| key.starts_with(prefix)).collect();
    keys.sort_unstable();
    Ok(keys)
}

/// `None` if it is gone, damaged or of a newer version.
pub fn get(key: &str) -> Option<Item> {
    let text = storage().ok()?.get_item(key).ok()??;
    Item::all_of(Library::read(text.as_bytes()).ok()?.0).next()
}

pub fn put(key: &str, item: &Item) -> Result<(), String> {
    storage()?.set_item(key, &Item::library_of([item.clone()]).to_json()).map_err(explain)
}

/// Gives the new key.
pub fn add(item: &Item) -> Result<String, String> {
    thread_local!(static LAST: Cell<u64> = const { Cell::new(0) });
    // The time orders the keys, and chance keeps those of two tabs apart.
    LAST.set((js_sys::Date::now() as u64).max(LAST.get() + 1));
    let prefix = if matches!(item, Item::Bookmark(_)) { BOOKMARKS } else { PALETTES };
    let key = format!(
        "{prefix}{:014}-{:08x}",
        LAST.get(),
        (js_sys::Math::random() * f64::from(u32::MAX)) as u32
    );
    put(&key, item).map(|()| key)
}

/// Changes an item as it is now, unless another tab has deleted it.
pub fn update(key: &str, change: impl FnOnce(&mut Item)) -> Result<(), String> {
    let Some(mut item) = get(key) else { return Ok(()) };
    change(&mut item);
    put(key, &item)
}

pub fn remove(key: &str) -> Result<(), String> {
    storage()?.remove_item(key).map_err(explain)
}
