//! The link codec: readable `key=value` pairs in a URL fragment.

use crate::{LinkWarning, Problem, SceneError, keys};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

pub(crate) const VERSION: &str = "1";
/// The longest link that is read.
pub const MAX_LINK_BYTES: usize = 1 << 20;
const MAX_WARNINGS: usize = 8;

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

/// What a link says, before its values are read.
#[derive(Default)]
pub(crate) struct Decoded {
    pub pairs: Vec<(String, String)>,
    pub warnings: Vec<LinkWarning>,
    /// Links written here always follow a plane's centre with its zoom.
    pub lost_zoom: bool,
}

/// The fragment, starting with `#`.
pub(crate) fn encode(pairs: &[(String, String)]) -> String {
    let mut link = format!("#v={VERSION}");
    for (key, value) in pairs {
        link += &format!("&{key}={}", utf8_percent_encode(value, ESCAPED));
    }
    // Chat programs leave final punctuation out of a link, and `decode` drops it.
    match link.pop() {
        Some(last @ ('.' | ',' | ':' | ';' | ')' | '*' | '_' | '~')) => {
            format!("{link}%{:02X}", last as u32)
        }
        last => link + &String::from_iter(last),
    }
}

/// Reads a fragment or a whole address, also after a chat program has encoded, wrapped or
/// punctuated it. `is_valid` judges a key's value, to tell a last pair that has been cut short.
pub(crate) fn decode(link: &str, is_valid: fn(&str, &str) -> bool) -> Result<Decoded, SceneError> {
    if link.len() > MAX_LINK_BYTES {
        return Err(SceneError::new("link", Problem::LinkTooLong));
    }
    let fragment = fragment(link);
    let Decoded { mut pairs, mut warnings, .. } = Decoded::default();
    let parts: Vec<&str> = fragment.split('&').filter(|part| !part.is_empty()).collect();
    let mut versioned = false;
    for (index, part) in parts.iter().enumerate() {
        let (key, value) = part.split_once('=').unwrap_or((part, ""));
        let (key, value) = (unescaped(key).trim().to_lowercase(), unescaped(value));
        let may_be_cut = index > 0 && index + 1 == parts.len();
        if may_be_cut && is_cut_short(&key, &value, part, is_valid) {
            warnings.push(LinkWarning::CutShort);
        } else if key == "v" {
            if value.trim() != VERSION {
                return Err(SceneError::new(&key, Problem::LinkVersion(value)));
            }
            versioned = true;
        } else if keys::kind_of(&key).is_none() {
            if warnings.len() < MAX_WARNINGS {
                warnings.push(LinkWarning::UnknownKey(key));
            }
        } else if value.trim().is_empty() {
            return Err(SceneError::new(&key, Problem::NoValue));
        } else if !(key == keys::ITER.key && value.eq_ignore_ascii_case("auto")) {
            pairs.push((key, value));
        }
    }
    let has = |key: &str| pairs.iter().any(|(known, _)| known == key);
    let lost_zoom = versioned && has(keys::RE.key) && !has(keys::ZOOM.key);
    Ok(Decoded { pairs, warnings, lost_zoom })
}

pub(crate) fn unescaped(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into()
}

fn fragment(link: &str) -> String {
    let mut text = link.trim().replace("&amp;", "&");
    // An address that was encoded as a whole has no bare `#` before its keys, or no bare `=` in
    // them.
    for _ in 0..2 {
        if !text.rsplit('#').next().unwrap_or_default().contains('=') && text.contains('%') {
            text = unescaped(&text);
        }
    }
    let fragment = match text.split_once('#') {
        Some((_, fragment)) => fragment,
        None if text.contains("://") => "",
        None => &text,
    };
    let is_wrapping =
        |character: char| matches!(character, '\n' | '\r' | '\t' | '\u{200b}' | '\u{ad}');
    without_final_punctuation(&fragment.replace(is_wrapping, ""))
        .split('&')
        .map(unwrapped)
        .collect::<Vec<_>>()
        .join("&")
}

/// Spaces can only have got into a number by wrapping.
fn unwrapped(part: &str) -> String {
    let numeric = [
        &keys::RE,
        &keys::IM,
        &keys::ZOOM,
        &keys::JULIA,
        &keys::ITER,
        &keys::PALETTE,
        &keys::SKEW,
        &keys::solid::TARGET,
    ];
    if !numeric.iter().any(|param| part.split('=').next() == Some(param.key)) {
        return part.into();
    }
    ["%20", " ", "%0A", "%0D", "%0a", "%0d"]
        .iter()
        .fold(part.into(), |part, space| part.replace(space, ""))
}

fn without_final_punctuation(mut text: &str) -> &str {
    let count = |spellings: [&str; 2]| {
        spellings.iter().map(|spelling| text.matches(spelling).count()).sum::<usize>()
    };
    let mut unopened = count([")", "%29"]).saturating_sub(count(["(", "%28"]));
    loop {
        let marks =
            [".", ",", ";", ":", "!", "?", "'", "\"", ">", "]", "”", "’", "…", "%22", "%3E", " "];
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
fn is_cut_short(key: &str, value: &str, part: &str, is_valid: fn(&str, &str) -> bool) -> bool {
    if !part.contains('=') {
        return keys::all().any(|param| param.key.starts_with(key));
    }
    if keys::kind_of(key).is_none() {
        return false;
    }
    let completed = || {
        ["1", ",1", ",0,1", "0,1", ",0,0,1", "0,0,1"]
            .iter()
            .any(|ending| is_valid(key, &format!("{value}{ending}")))
    };
    let unfinished =
        value.ends_with(['e', 'E', '-', '+']) || [keys::JULIA.key, keys::SKEW.key].contains(&key);
    value.is_empty() || (unfinished && !is_valid(key, value) && completed())
}
