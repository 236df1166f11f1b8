//! Bookmarks and saved palettes as versioned JSON.

use crate::error::Error;
use crate::text::{MAX_TEXT_BYTES, decode};
use fathom_message::{Message, message, quoted};
use fathom_scene::colour::Palette;
use serde_json::{Value, json};

const FORMAT: &str = "fathom-library";
const VERSION: u64 = 1;
const MAX_WARNINGS: usize = 20;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Library {
    pub bookmarks: Vec<Bookmark>,
    pub palettes: Vec<SavedPalette>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bookmark {
    pub name: String,
    /// Kept as it was written, so that no key of a later release is lost. It is checked when it is
    /// opened.
    pub link: String,
    /// A `data:` URL of a PNG, JPEG or WebP image.
    pub thumbnail: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SavedPalette {
    pub name: String,
    /// A value of the link key `palette`.
    pub colours: String,
}

impl Library {
    pub fn to_json(&self) -> String {
        let bookmark = |saved: &Bookmark| json!({ "name": saved.name, "link": saved.link, "thumbnail": saved.thumbnail });
        let palette =
            |saved: &SavedPalette| json!({ "name": saved.name, "colours": saved.colours });
        let bookmarks: Value = self.bookmarks.iter().map(bookmark).collect();
        let palettes: Value = self.palettes.iter().map(palette).collect();
        json!({ "format": FORMAT, "version": VERSION, "bookmarks": bookmarks, "palettes": palettes }).to_string()
    }

    /// The library, and warnings that name the damaged items that were left out. Unknown fields are
    /// ignored.
    pub fn read(bytes: &[u8]) -> Result<(Library, Vec<Message>), Error> {
        if bytes.len() > MAX_TEXT_BYTES {
            return Err(Error::LibraryTooLarge);
        }
        // Pasted text may have a heading or a code fence around it.
        let text = decode(bytes);
        let object = text
            .find('{')
            .zip(text.rfind('}'))
            .and_then(|(start, end)| text.get(start..=end))
            .unwrap_or(&text);
        let root: Value = serde_json::from_str(object)
            .map_err(|cause| Error::LibraryDamaged { cause: cause.to_string() })?;
        if root["format"] != FORMAT {
            return Err(Error::NotLibrary);
        }
        match root["version"]
            .to_string()
            .trim_matches('"')
            .trim_end_matches(".0")
            .parse::<u64>()
            .ok()
        {
            Some(VERSION) => {}
            Some(version) if version > VERSION => {
                return Err(Error::NewerLibrary { version });
            }
            _ => return Err(Error::NoLibraryVersion),
        }
        let mut warnings = Vec::new();
        let bookmarks = items(&root, "bookmarks", bookmark, &mut warnings)?;
        let palettes = items(&root, "palettes", palette, &mut warnings)?;
        Ok((Library { bookmarks, palettes }, warnings))
    }
}

type Reader<T> = fn(String, &Value) -> Option<T>;

fn items<T>(
    root: &Value,
    key: &str,
    read: Reader<T>,
    warnings: &mut Vec<Message>,
) -> Result<Vec<T>, Error> {
    let list = match &root[key] {
        Value::Null => &[][..],
        Value::Array(list) => list,
        _ => return Err(Error::NotList { key: key.to_string() }),
    };
    let mut items = Vec::new();
    for (index, item) in list.iter().enumerate() {
        let name = item["name"].as_str().unwrap_or("Untitled");
        match read(name.into(), item) {
            Some(item) => items.push(item),
            None if index - items.len() < MAX_WARNINGS => {
                warnings.push(message!(
                    "warn-item",
                    key = key,
                    number = index + 1,
                    name = quoted(name)
                ));
            }
            None => {}
        }
    }
    if list.len() - items.len() > MAX_WARNINGS {
        warnings.push(message!("warn-items", key = key, count = list.len() - items.len()));
    }
    Ok(items)
}

fn bookmark(name: String, item: &Value) -> Option<Bookmark> {
    let link = item["link"].as_str().filter(|link| link.contains('='))?.into();
    Some(Bookmark {
        name,
        link,
        thumbnail: item["thumbnail"].as_str().filter(|url| is_inline_image(url)).map(Into::into),
    })
}

/// Any other address would make the page load something from elsewhere.
fn is_inline_image(url: &str) -> bool {
    let parts = url.strip_prefix("data:image/").and_then(|rest| rest.split_once(";base64,"));
    parts.is_some_and(|(kind, data)| {
        ["png", "jpeg", "webp"].contains(&kind)
            && data.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+/=".contains(&byte))
    })
}

fn palette(name: String, item: &Value) -> Option<SavedPalette> {
    let colours = item["colours"].as_str()?.trim().to_lowercase();
    colours.parse::<Palette>().is_ok().then_some(SavedPalette { name, colours })
}
