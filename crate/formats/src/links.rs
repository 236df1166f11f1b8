//! Links: Fathom's own, and those of mandelbrot.site, mandelbrot.page and the viewer whose links
//! have `?params=`.

use crate::Entry;
use crate::draft::{Draft, entry, gather};
use crate::error::{Error, Result};
use crate::numbers::{MAX_DIGITS, WINDOW_HEIGHT, decimal, float, zoom_for_span};
use crate::point::parse_point;
use crate::settings::Settings;
use base64::Engine;
use dashu_int::IBig;
use fathom_message::{Message, message};
use fathom_number::{Decimal, Ext};
use fathom_scene::{MAX_LINK_BYTES, Scene, keys};
use percent_encoding::percent_decode_str;
use serde_json::Value;

/// Whether a line is, or begins, a link.
pub(crate) fn is_link(line: &str) -> bool {
    let Some((before, _)) = line.split_once('=') else { return line.contains("://") };
    let is_key = |key: &str| key == "v" || keys::find(key).is_some();
    before.contains("://")
        || (before.contains(['#', '?']) && !before.contains(' '))
        || (line.contains('&') && is_key(&before.to_lowercase()))
}

pub(crate) fn read(name: &str, text: &str) -> Result<Vec<Entry>> {
    if text.len() > MAX_LINK_BYTES + 1 {
        return Err(Error::LinkTooLong);
    }
    let lines = || text.lines().filter(|line| !line.is_empty());
    if lines().nth(1).is_none()
        || !lines().all(|line| line.contains("://") || line.starts_with('#'))
    {
        return Ok(vec![read_one(name, text.trim_end())?]);
    }
    gather(lines().filter(|line| is_link(line)).enumerate().map(|(index, line)| {
        let name = format!("{name} {}", index + 1);
        let entry = read_one(&name, line);
        (name, entry)
    }))
}

pub(crate) fn read_fathom(name: &str, link: &str) -> Result<Entry> {
    let opened = Scene::open(link)?;
    Ok(entry(name, opened.scene, opened.warnings.iter().map(Message::from).collect()))
}

fn read_one(name: &str, link: &str) -> Result<Entry> {
    let joined = link.replace('\n', "").replace("&amp;", "&");
    let (address, fragment) = joined.split_once('#').unwrap_or((&joined, ""));
    let query = address
        .split_once('?')
        .map_or(address, |(_, query)| query)
        .trim_end_matches(['.', ',', ')', '>', '"']);
    let pairs = query.split('&').filter_map(|pair| pair.split_once('='));
    let decoded = |(key, value): (&str, &str)| {
        (key.to_lowercase(), percent_decode_str(value).decode_utf8_lossy().into_owned())
    };
    let query: Settings = pairs.map(decoded).collect();
    let has = |key| query.has(key);
    query.harmless("utm_* fbclid gclid");

    let mut draft = Draft::new(&query);
    if fragment.contains('=')
        || (!address.contains('?')
            && !has("z")
            && (address.contains("%23") || !address.contains("://")))
    {
        return read_fathom(name, link);
    } else if let Some(encoded) = query.get("params") {
        let others = query.keys().filter(|key| *key != "params");
        return encoded_json(name, encoded, others);
    } else if has("re") && has("im") && !has("zoom") {
        mandelbrot_site(&query, &mut draft)?;
    } else if has("c") || (address.contains("mandelbrot.page") && (has("z") || has("s"))) {
        mandelbrot_page(&query, &mut draft)?;
    } else {
        return Err(Error::LinkWithoutView);
    }
    draft.finish(name)
}

fn mandelbrot_site(query: &Settings, draft: &mut Draft) -> Result<()> {
    let level = float("z", query.get("z").unwrap_or("3"))?.clamp(-1e6, 1e6);
    let zoom = zoom_for_span("z", Ext::exp2(-level - 5.0) * WINDOW_HEIGHT)?;
    draft.place(
        query.get("re").unwrap_or_default(),
        query.get("im").unwrap_or_default(),
        &zoom.to_string(),
    )?;
    draft.set("power", decimal("e", query.get("e").unwrap_or("2"))?);
    if query.get("c").is_some() {
        draft.warn(message!("warn-scheme"));
    }
    query.get("i").map_or(Ok(()), |limit| draft.iterations(limit))
}

fn mandelbrot_page(query: &Settings, draft: &mut Draft) -> Result<()> {
    // A list of centres is a path, each step of which zooms further in.
    let centres = query.get("c").unwrap_or("-0.5");
    let last = centres.rsplit(',').find(|centre| !centre.trim().is_empty()).unwrap_or("-0.5");
    let centre =
        parse_point(&last.trim().replace(' ', "+").replace("+++", "+").replace("+-+", "-"))?.centre;
    if centres.contains(',') {
        draft.warn(message!("warn-path"));
    }
    let aspect = match query.get("a").and_then(|ratio| ratio.split_once(':')) {
        Some((width, height)) => float("a", width)? / float("a", height)?,
        None => 1.0,
    };
    let zoom = decimal("z", &query.get("z").unwrap_or("1").replace(' ', "+"))?.to_ext();
    if !(0.01..=100.0).contains(&aspect) || zoom <= Ext::ZERO {
        return Err(Error::LinkOutOfRange);
    }
    let width = match query.get("s") {
        Some(width) => decimal("s", width)?.to_ext(),
        None => Ext::from((2.5 * aspect).max(3.0)) / zoom,
    };
    draft.set("re", centre.re);
    draft.set("im", centre.im);
    draft.set("zoom", zoom_for_span("s", width * (1.0 / aspect.max(1.0)))?);
    draft.set("power", decimal("exponent", query.get("exponent").unwrap_or("2"))?);
    Ok(())
}

/// `others` are the link's further keys.
fn encoded_json<'a>(
    name: &str,
    encoded: &str,
    others: impl Iterator<Item = &'a str>,
) -> Result<Entry> {
    let standard = encoded.trim().trim_end_matches('=').replace([' ', '-'], "+").replace('_', "/");
    let json = base64::engine::general_purpose::STANDARD_NO_PAD
        .decode(standard)
        .map_err(|_| Error::LinkDamaged)?;
    let view: Value = serde_json::from_slice(&json).map_err(|_| Error::LinkDamaged)?;
    let fields = view.as_object().into_iter().flatten().filter(|(_, value)| !value.is_null());
    let fields = fields.map(|(key, value)| (key.clone(), value.to_string()));
    let settings: Settings = fields.chain(others.map(|key| (key.into(), "".into()))).collect();
    settings.harmless("center zoom smooth utm_* fbclid gclid");
    let mut draft = Draft::new(&settings);
    draft.set("re", fixed_point(&view["center"][0]).ok_or(Error::LinkDamaged)?);
    draft.set("im", fixed_point(&view["center"][1]).ok_or(Error::LinkDamaged)?);
    // That viewer's zoom sets the width. Giving it to the shorter side shows all that it showed.
    draft.set("zoom", fixed_point(&view["zoom"]).ok_or(Error::LinkDamaged)?);
    draft.orient(0.0, true);
    if let Some(limit) = settings.get("max_iter") {
        draft.iterations(limit.trim_matches('"'))?;
    }
    draft.finish(name)
}

/// `bigInt / 2^scale`, which is exactly `bigInt * 5^scale / 10^scale`.
fn fixed_point(value: &Value) -> Option<Decimal> {
    let digits: IBig =
        value["bigInt"].as_str().filter(|digits| digits.len() <= MAX_DIGITS)?.parse().ok()?;
    let scale = value["scale"].as_u64().filter(|scale| *scale <= MAX_DIGITS as u64)?;
    Some(Decimal::new(digits * IBig::from(5).pow(scale as usize), -(scale as i32)))
}
