//! Tells a file's format by its content, and hands it to its reader.

use crate::companions::file_name;
use crate::draft::{Draft, gather, recoloured};
use crate::error::{Error, Result};
use crate::image::{self, Embedded};
use crate::settings::Settings;
use crate::{Companion, Entry, Library, foreign, links, palettes, parse_point, text};
use crate::{fractadyne, fractint, fraktaler, gnofract, kalles, xaos};
use fathom_message::{Message, message, quoted};
use fathom_scene::{Mode, Scene};

/// What a reader may need besides the text.
#[derive(Clone, Copy)]
struct Source<'a> {
    /// Without its folder and its extension.
    name: &'a str,
    /// In lower case.
    extension: &'a str,
    current: &'a Scene,
    companions: &'a [Companion],
}

/// Reads a file, or pasted text. The list is never empty. Palettes and bare points are applied to
/// `current`.
///
/// Where only some entries of a file open, the warnings of the first name the others.
pub fn import(name: &str, bytes: &[u8], current: &Scene) -> std::result::Result<Vec<Entry>, Error> {
    import_with(name, bytes, current, &[])
}

/// As [`import`], with other files for this one to refer to.
pub fn import_with(
    name: &str,
    bytes: &[u8],
    current: &Scene,
    companions: &[Companion],
) -> std::result::Result<Vec<Entry>, Error> {
    let (stem, extension) = split_name(name);
    let source = Source { name: stem, extension: &extension, current, companions };
    let Some(embedded) = image::embedded(bytes)? else {
        let foreign = foreign::by_extension(&extension).map(|name| Error::ForeignFormat { name });
        let text = text::tidy(bytes).map_err(|cause| foreign.clone().unwrap_or(cause))?;
        return read_known(source, bytes, &text).unwrap_or_else(|| {
            read_point(stem, &text, current).map_err(|cause| foreign.unwrap_or(cause))
        });
    };
    match embedded {
        Embedded::Link(link) => Ok(vec![links::read_fathom(stem, &link)?]),
        Embedded::Comment(comment) => {
            // Images carry all sorts of comments. Only parameters count.
            let text = text::tidy(&comment).unwrap_or_default();
            match read_parameters(Source { extension: "kfr", ..source }, &text) {
                Some(entries) => entries,
                None if text.contains("#v=") => links::read(stem, &text),
                None => Ok(vec![import_row(name, &image::first_row(bytes)?, current)?]),
            }
        }
    }
}

/// The current scene with the first row of an image, as RGBA, for its palette.
pub fn import_row(name: &str, rgba: &[u8], current: &Scene) -> std::result::Result<Entry, Error> {
    let warning = message!("warn-first-row");
    recoloured(split_name(name).0, &image::palette_from_row(rgba)?, current, vec![warning])
}

/// The name without its folder and extension, and the extension in lower case.
fn split_name(name: &str) -> (&str, String) {
    let file = file_name(name);
    let (stem, extension) =
        file.rsplit_once('.').filter(|(stem, _)| !stem.is_empty()).unwrap_or((file, ""));
    (stem.strip_suffix(".f3").unwrap_or(stem), extension.to_lowercase())
}

fn one(entry: Result<Entry>) -> Option<Result<Vec<Entry>>> {
    Some(entry.map(|entry| vec![entry]))
}

fn read_known(source: Source, bytes: &[u8], text: &str) -> Option<Result<Vec<Entry>>> {
    let Source { name, current, .. } = source;
    let first = text.lines().find(|line| !line.is_empty()).unwrap_or_default().to_lowercase();
    let heading: Vec<&str> = first.split_whitespace().take(2).collect();
    if first.is_empty() {
        Some(Err(Error::EmptyFile))
    } else if text.contains("\"fathom-library\"")
        || first.starts_with('{') && text.contains("\"format\"")
    {
        Some(read_library(bytes, current))
    } else if heading == ["gimp", "gradient"] {
        one(palettes::read_ggr(name, text, current))
    } else if heading == ["gimp", "palette"] {
        one(palettes::read_list(name, text, current))
    } else if let Some(entries) = read_parameters(source, text) {
        Some(entries)
    } else if palettes::is_map(text) {
        one(palettes::read_list(name, text, current))
    } else {
        links::is_link(&first).then(|| links::read(name, text))
    }
}

/// The formats of other fractal programs.
fn read_parameters(source: Source, text: &str) -> Option<Result<Vec<Entry>>> {
    let Source { name, extension, current, companions } = source;
    let lower = text.to_ascii_lowercase();
    let code = || lower.lines().map(text::uncommented).filter(|line| !line.starts_with('#'));
    let has_braces = code().any(|line| line.contains('{'));
    let fields = kalles::fields(text);
    if code().any(gnofract::is_telling) {
        one(gnofract::read(name, text))
    } else if code().any(fractadyne::is_telling) {
        one(fractadyne::read(name, text))
    } else if code().any(xaos::is_telling) {
        one(xaos::read(name, &lower))
    } else if let Some(name) = foreign::by_content(&lower) {
        Some(Err(Error::ForeignFormat { name }))
    } else if has_braces && code().any(|line| line.contains("gradient:")) {
        Some(palettes::read_ugr(text, current))
    } else if has_braces && fractint::is_telling(&lower) {
        Some(fractint::read(text, companions))
    } else if code().any(fraktaler::is_telling) {
        one(fraktaler::read(name, &lower, current))
    } else if kalles::are_telling(&fields) {
        one(kalles::read(name, extension, &fields, current))
    } else {
        None
    }
}

fn read_library(bytes: &[u8], current: &Scene) -> Result<Vec<Entry>> {
    let (library, warnings) = Library::read(bytes)?;
    let bookmarks = library
        .bookmarks
        .iter()
        .map(|saved| (saved.name.clone(), links::read_fathom(&saved.name, &saved.link)));
    let palettes = library.palettes.iter().map(|saved| {
        let palette = saved.colours.parse().map_err(Error::from);
        (
            saved.name.clone(),
            palette.and_then(|palette| recoloured(&saved.name, &palette, current, Vec::new())),
        )
    });
    let mut entries = gather(bookmarks.chain(palettes))?;
    entries[0].add_file_warnings(warnings);
    Ok(entries)
}

fn read_point(name: &str, text: &str, current: &Scene) -> Result<Vec<Entry>> {
    let lower = text.to_ascii_lowercase();
    let has_label = |label: &str| {
        let mut before = lower.split([':', '=']).map(str::trim_end);
        before.any(|part| part.rsplit([' ', '\n', ',']).next() == Some(label))
    };
    let looks_like_a_point = ["re", "im", "real", "x"].into_iter().any(has_label)
        || lower.trim_start().starts_with(|it: char| it.is_ascii_digit() || "(+-.".contains(it));
    let place = parse_point(text)
        .map_err(|cause| if looks_like_a_point { cause } else { Error::UnknownFormat })?;
    let settings = Settings::default();
    let mut draft = Draft::new(&settings);
    if !place.remarks.is_empty() {
        let words = Message::list(place.remarks.iter().take(8).map(|words| quoted(words)));
        draft.warn(message!("warn-words", words = words));
    }
    draft.set("re", place.centre.re);
    draft.set("im", place.centre.im);
    if let Some(zoom) = place.zoom {
        draft.set("zoom", zoom);
    }
    if let Some(limit) = place.iterations {
        draft.iterations(&limit.to_string())?;
    }
    Ok(vec![if current.mode() == Mode::Plane {
        draft.finish_on(name, current)?
    } else {
        draft.finish(name)?
    }])
}
