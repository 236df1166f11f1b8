//! Cyclic palettes, blended in Oklab so that steps look even.

use super::space::{Rgb, from_oklab, to_oklab};
use crate::Problem;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

/// The most colours in a palette.
pub const MAX_STOPS: usize = 4096;

/// A built-in palette.
pub struct NamedPalette {
    /// The value of `palette` in a link.
    pub key: &'static str,

    /// Built on lightness and a blue-to-yellow axis, which the common kinds of colour blindness
    /// keep.
    pub colour_blind_safe: bool,
    colours: &'static str,
}

const fn named(key: &'static str, colour_blind_safe: bool, colours: &'static str) -> NamedPalette {
    NamedPalette { key, colour_blind_safe, colours }
}

/// The first is the default.
pub static PALETTES: [NamedPalette; 14] = [
    named("fathom", false, "0a1a4a-14509e-2fa3cf-c4eef0-fff3d1-fbb543-dd5f2a-85215a-2c1660"),
    named("ember", false, "1c0a14-661028-c4331f-f58b24-ffe6a3-e9a25c-8f3a38"),
    named("lagoon", false, "04243a-07607a-1eb0a6-b4f0cd-fbf6dc-e9c07a-4f8f8c"),
    named("aurora", false, "0c1238-13587a-1fc198-d2f9a8-6fc9e0-7a63d6-4a1c7c"),
    named("orchid", false, "220c3c-63208c-c243a0-ff9fae-fff0de-9fb0f2-4548ad"),
    named("sunset", false, "1b1646-5b2a86-c2427c-fa7f52-ffd98a-f6f0dc-6e8fc4"),
    named("forest", false, "0b2018-1d5a3a-6da446-e6e79a-f5c869-a4622c-40281c"),
    named("copper", false, "1c100c-6b3118-c8763a-ffe0b4-8fd0c0-26827e-103c42"),
    named("candy", false, "ff8fb8-ffd9a0-fdfbd0-9ef0d0-7cc4ff-b79cff"),
    named("spectrum", false, "e5484d-f79a2e-f3e04a-4cc36a-25b7d3-4668e0-a14fd6"),
    named("glacier", true, "07142e-1a4280-5596d0-c9e9fa-ffffff-86a9c9-2c4668"),
    named("harbour", true, "00204d-31558c-8d99ac-f5efd0-ffd84a-b39528-4c4a44"),
    named("dusk", true, "1f1147-5646a8-b3a8e0-f7f3ee-fdb863-c76a10-54290c"),
    named("graphite", true, "17181c-6a6e78-f4f4f0-8c8880"),
];

/// A colour at a place in a palette.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColourStop {
    /// In [0, 1).
    pub position: f32,
    /// The colour there.
    pub colour: Rgb,
}

/// As text: a name, or `rrggbb` colours joined by `-`. They are spread evenly unless followed by
/// `@position`.
#[derive(Clone, Debug, PartialEq)]
pub struct Palette {
    name: Option<&'static str>,
    stops: Arc<[ColourStop]>,
}

fn blend(from: Rgb, to: Rgb, t: f32) -> Rgb {
    let (from, to) = (to_oklab(from), to_oklab(to));
    from_oklab(std::array::from_fn(|axis| from[axis] + (to[axis] - from[axis]) * t))
}

fn even_position(index: usize, count: usize) -> f32 {
    index as f32 / count as f32
}

impl Palette {
    /// Positions wrap into [0, 1). Stops at the same position keep their order, and make a hard
    /// edge.
    pub fn new(mut stops: Vec<ColourStop>) -> Result<Palette, Problem> {
        if stops.is_empty() || stops.len() > MAX_STOPS {
            return Err(Problem::PaletteSize(MAX_STOPS));
        }
        if stops.iter().any(|stop| !stop.position.is_finite()) {
            return Err(Problem::PalettePosition);
        }
        stops
            .iter_mut()
            .for_each(|stop| stop.position = stop.position.rem_euclid(1.0).fract() + 0.0);
        stops.sort_by(|a, b| a.position.total_cmp(&b.position));
        Ok(Palette { name: None, stops: stops.into() })
    }

    /// With equal steps between its colours.
    pub fn evenly_spread(colours: &[Rgb]) -> Result<Palette, Problem> {
        let stop =
            |(index, &colour)| ColourStop { position: even_position(index, colours.len()), colour };
        Palette::new(colours.iter().enumerate().map(stop).collect())
    }

    /// With positions that are short to write, each moved by less than the eye can tell.
    pub fn rounded(&self) -> Palette {
        // A crowd of stops needs finer steps, to stay apart.
        let steps = if self.stops.len() > 100 { 1e5 } else { 1e3 };
        let mut stops = self.stops.to_vec();
        for (index, stop) in stops.iter_mut().enumerate() {
            let even = even_position(index, self.stops.len());
            let rounded = (stop.position * steps).round().min(steps - 1.0) / steps;
            // An even position is not written at all.
            stop.position = if (even * steps).round() / steps == rounded { even } else { rounded };
        }
        Palette { name: self.name, stops: stops.into() }
    }

    /// In order of position.
    pub fn stops(&self) -> &[ColourStop] {
        &self.stops
    }

    /// How far the colour moves in one turn, in Oklab. For the named palettes that is about 2.
    pub fn travel(&self) -> f32 {
        let colours = self.stops.iter().map(|stop| to_oklab(stop.colour));
        let distance = |(from, to): ([f32; 3], [f32; 3])| {
            (0..3).map(|axis| (to[axis] - from[axis]).powi(2)).sum::<f32>().sqrt()
        };
        colours.clone().zip(colours.cycle().skip(1)).map(distance).sum()
    }

    /// This palette at t = 0 and the other at t = 1, blended in Oklab at the stops of both.
    pub fn lerp(&self, other: &Palette, t: f64) -> Palette {
        if self == other {
            return self.clone();
        }
        let mut positions: Vec<f32> =
            self.stops.iter().chain(&*other.stops).map(|stop| stop.position).collect();
        positions.sort_by(f32::total_cmp);
        positions.dedup();
        let stop = |&position: &f32| ColourStop {
            position,
            colour: blend(self.at(position), other.at(position), t as f32),
        };
        let stops = positions.iter().step_by(positions.len().div_ceil(MAX_STOPS)).map(stop);
        Palette { name: None, stops: stops.collect() }
    }

    /// The colour at a position, which wraps.
    pub fn at(&self, position: f32) -> Rgb {
        let (position, count) = (position.rem_euclid(1.0), self.stops.len());
        let next = self.stops.partition_point(|stop| stop.position <= position);
        let (before, after) = (self.stops[(next + count - 1) % count], self.stops[next % count]);
        let from = before.position - f32::from(next == 0);
        let t = (position - from) / (after.position + f32::from(next == count) - from).max(1e-9);
        blend(before.colour, after.colour, t)
    }
}

impl FromStr for Palette {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Palette, Problem> {
        if let Some(named) = PALETTES.iter().find(|named| named.key == text) {
            return Ok(Palette { name: Some(named.key), ..named.colours.parse()? });
        }
        let count = text.split('-').count();
        let stop = |(index, part): (usize, &str)| {
            let (hex, position) =
                part.split_once('@').map_or((part, None), |(hex, position)| (hex, Some(position)));
            let [_, colour @ ..] =
                u32::from_str_radix(hex, 16).ok().filter(|_| hex.len() == 6)?.to_be_bytes();
            Some(ColourStop {
                colour,
                position: position
                    .map_or(Some(even_position(index, count)), |text| text.parse().ok())?,
            })
        };
        let stops: Option<Vec<ColourStop>> = text.split('-').enumerate().map(stop).collect();
        Palette::new(stops.ok_or_else(|| Problem::NotAPalette(text.into()))?)
    }
}

impl fmt::Display for Palette {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(name) = self.name {
            return out.write_str(name);
        }
        for (index, ColourStop { position, colour: [red, green, blue] }) in
            self.stops.iter().enumerate()
        {
            write!(out, "{}{red:02x}{green:02x}{blue:02x}", if index == 0 { "" } else { "-" })?;
            if *position != even_position(index, self.stops.len()) {
                write!(out, "@{position}")?;
            }
        }
        Ok(())
    }
}
