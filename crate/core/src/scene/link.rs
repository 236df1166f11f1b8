//! The link: a scene as readable `key=value` pairs in a URL fragment.

use super::resolve::kind_of;
use super::{Mode, Scene, SceneError, keys};
use crate::quoted;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const VERSION: &str = "1";
pub const MAX_LINK_BYTES: usize = 1 << 20;
const MAX_WARNINGS: usize = 8;
const CUT_SHORT: &str = "The link seems to be cut short, so this may not be the view that was meant.";

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'+')
    .remove(b'.')
    .remove(b',')
    .remove(b'_')
    .remove(b'*')
    .remove(b'/')
    .remove(b'^')
    .remove(b'(')
    .remove(b')')
    .remove(b'@')
    .remove(b':')
    .remove(b';')
    .remove(b'~');

/// A scene, and what had to be overlooked to open it.
#[derive(Clone, Debug)]
pub struct Opened {
    pub scene: Scene,
    pub warnings: Vec<String>,
}

impl Scene {
    /// The fragment, starting with `#`.
    pub fn link(&self) -> String {
        let mut link = format!("#v={VERSION}");
        for (key, value) in self.pairs() {
            link += &format!("&{key}={}", utf8_percent_encode(&value, ESCAPED));
        }
        // Chat programs leave final punctuation out of a link, and `open` drops it.
        match link.pop() {
            Some(last @ ('.' | ',' | ':' | ';' | ')' | '*' | '_' | '~')) => format!("{link}%{:02X}", last as u32),
            last => link + &String::from_iter(last),
        }
    }

    /// Reads a fragment or a whole address, also after a chat program has encoded, wrapped or punctuated it.
    pub fn open(link: &str) -> Result<Opened, SceneError> {
        if link.len() > MAX_LINK_BYTES {
            return Err(SceneError::new("link", "may be at most 1 MB long"));
        }
        let fragment = fragment(link);
        let mut warnings = Vec::new();
        let mut pairs: Vec<(String, String)> = Vec::new();
        let parts: Vec<&str> = fragment.split('&').filter(|part| !part.is_empty()).collect();
        let mut versioned = false;
        for (index, part) in parts.iter().enumerate() {
            let (key, value) = part.split_once('=').unwrap_or((part, ""));
            let (key, value) = (decode(key).trim().to_lowercase(), decode(value));
            let may_be_cut = index > 0 && index + 1 == parts.len();
            if may_be_cut && is_cut_short(&key, &value, part) {
                warnings.push(CUT_SHORT.into());
            } else if key == "v" {
                check_version(&value)?;
                versioned = true;
            } else if kind_of(&key).is_none() {
                if warnings.len() < MAX_WARNINGS {
                    warnings.push(format!("The link's key {} is unknown and was ignored.", quoted(&key)));
                }
            } else if value.trim().is_empty() {
                return Err(SceneError::new(&key, "has no value"));
            } else if !(key == keys::ITER.key && value.eq_ignore_ascii_case("auto")) {
                pairs.push((key, value));
            }
        }

        let has = |key: &str| pairs.iter().any(|(known, _)| known == key);
        // Links written here always follow the centre with the zoom.
        let lost_zoom = versioned && has(keys::RE.key) && !has(keys::ZOOM.key);
        let scene = Scene::from_pairs(pairs)?;
        if lost_zoom && scene.mode() == Mode::Plane && !warnings.iter().any(|warning| warning == CUT_SHORT) {
            warnings.push(CUT_SHORT.into());
        }
        Ok(Opened { scene, warnings })
    }

    /// [`Scene::open`] without the warnings.
    pub fn from_link(link: &str) -> Result<Scene, SceneError> {
        Scene::open(link).map(|opened| opened.scene)
    }
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into()
}

fn check_version(version: &str) -> Result<(), SceneError> {
    if version.trim() == VERSION {
        return Ok(());
    }
    Err(SceneError::new("v", format!("this Fathom reads links of version {VERSION}, not {}", quoted(version))))
}

fn fragment(link: &str) -> String {
    let mut text = link.trim().replace("&amp;", "&");
    // An address that was encoded as a whole has no bare `#` before its keys, or no bare `=` in them.
    for _ in 0..2 {
        if !text.rsplit('#').next().unwrap_or_default().contains('=') && text.contains('%') {
            text = decode(&text);
        }
    }
    let fragment = match text.split_once('#') {
        Some((_, fragment)) => fragment,
        None if text.contains("://") => "",
        None => &text,
    };
    let is_wrapping = |character: char| matches!(character, '\n' | '\r' | '\t' | '\u{200b}' | '\u{ad}');
    without_final_punctuation(&fragment.replace(is_wrapping, ""))
        .split('&')
        .map(unwrapped)
        .collect::<Vec<_>>()
        .join("&")
}

/// Spaces can only have got into a number by wrapping.
fn unwrapped(part: &str) -> String {
    let numeric = [&keys::RE, &keys::IM, &keys::ZOOM, &keys::JULIA, &keys::ITER, &keys::PALETTE];
    if !numeric.iter().any(|param| part.split('=').next() == Some(param.key)) {
        return part.into();
    }
    ["%20", " ", "%0A", "%0D", "%0a", "%0d"].iter().fold(part.into(), |part, space| part.replace(space, ""))
}

fn without_final_punctuation(mut text: &str) -> &str {
    let count = |spellings: [&str; 2]| spellings.iter().map(|spelling| text.matches(spelling).count()).sum::<usize>();
    let mut unopened = count([")", "%29"]).saturating_sub(count(["(", "%28"]));
    loop {
        let marks = [".", ",", ";", ":", "!", "?", "'", "\"", ">", "]", "”", "’", "…", "%22", "%3E", " "];
        if let Some(rest) = marks.iter().find_map(|mark| text.strip_suffix(mark)) {
            text = rest;
        } else if let Some(rest) = text.strip_suffix(')').filter(|_| unopened > 0) {
            (text, unopened) = (rest, unopened - 1);
        } else {
            return text;
        }
    }
}

/// Whether the last part of a link is the beginning of a good one, rather than a bad one.
fn is_cut_short(key: &str, value: &str, part: &str) -> bool {
    if !part.contains('=') {
        return keys::all().any(|param| param.key.starts_with(key));
    }
    let Some(kind) = kind_of(key) else { return false };
    let completed = || ["1", ",1"].iter().any(|ending| kind.canonical(&format!("{value}{ending}")).is_ok());
    let unfinished = value.ends_with(['e', 'E', '-', '+']) || key == keys::JULIA.key;
    value.is_empty() || (unfinished && kind.canonical(value).is_err() && completed())
}
