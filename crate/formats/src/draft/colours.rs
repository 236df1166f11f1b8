//! Other programs' ways to run through a palette, as Fathom's keys.

use super::{Draft, accepts};
use crate::error::Result;
use fathom_message::{Argument, message, quoted};
use fathom_scene::colour::{ColourStop, Exterior, Palette, Rgb};
use fathom_scene::keys;

/// How finely a turn of the palette is searched for changes of colour. The colour pass is no finer.
const PLACES: usize = 2048;
/// A run of one colour that is longer than this gets a stop at both ends, to keep its edges.
const LONG_RUN: usize = 16;

impl Draft<'_> {
    /// Unlit colours that go once round the palette in `period`, starting at `offset` of the way.
    /// The period is in iterations, in their logarithm for `log`, or in turns for `argument`.
    pub fn cycle(&mut self, colouring: &str, period: f64, offset: f64) {
        let unit = match colouring {
            "linear" => Exterior::LINEAR_PERIOD,
            "log" => Exterior::LOG_PERIOD,
            "argument" => 1.0,
            _ => Exterior::BANDS_PERIOD,
        };
        let density = unit / period;
        if !accepts(&keys::DENSITY, density) {
            return self.warn(message!("warn-cycle"));
        }
        self.set("colouring", colouring);
        self.set("density", density);
        self.set("offset", offset.rem_euclid(1.0));
        self.set("relief", 0);
    }

    /// Colours by any function of the smooth count, up to `limit`. The function goes into the
    /// places of the palette's stops.
    pub fn colour_by_count(&mut self, limit: f64, colour: impl Fn(f64) -> Rgb) -> Result<()> {
        let period = ((limit + 2.0).ln() * 10.0).ceil() / 10.0;
        self.cycle("log", period, 0.0);
        self.trace_palette(|turns| colour((turns * period).exp()))
    }

    /// Colours by any function of the angle of z at escape, in turns from 0 to 1.
    pub fn colour_by_angle(&mut self, colour: impl Fn(f64) -> Rgb) -> Result<()> {
        self.cycle("argument", 1.0, 0.0);
        self.trace_palette(colour)
    }

    /// A stop for each run of one colour, and one at each end of the turn.
    fn trace_palette(&mut self, colour: impl Fn(f64) -> Rgb) -> Result<()> {
        let stop = |place: usize| {
            let position = (place as f64 / PLACES as f64 * 1e4).round() / 1e4;
            ColourStop { position: position as f32, colour: colour(position) }
        };
        let all: Vec<ColourStop> = (0..PLACES).map(stop).collect();
        let runs = all[1..PLACES - 1].chunk_by(|a, b| a.colour == b.colour);
        let stops = runs.flat_map(|run| match run {
            [first, .., last] if run.len() > LONG_RUN => vec![first, last],
            _ => vec![&run[run.len() / 2]],
        });
        let stops = stops.chain([&all[0], &all[PLACES - 1]]);
        self.set("palette", Palette::new(stops.cloned().collect())?);
        Ok(())
    }

    /// For a palette whose colouring Fathom lacks. One of many unlike colours is slowed to the pace
    /// of Fathom's own, as it would otherwise show as noise.
    pub fn pace(&mut self, palette: &Palette) {
        const USUAL_TRAVEL: f32 = 2.0;
        self.set("palette", palette);
        let density = USUAL_TRAVEL / palette.travel();
        if density < 0.5 {
            self.set("density", format!("{density:.1e}"));
        }
    }

    pub fn ask_for_colours(&mut self, file: &str) {
        self.warn(message!("warn-colours-elsewhere", file = quoted(file)));
    }

    /// Takes the nearest thing that Fathom has to a setting, and says so.
    pub fn approximate(&mut self, setting: impl Into<Argument>, key: &str, value: &str) {
        self.set(key, value);
        self.warn(message!("warn-stand-in", setting = setting, key = key, value = value));
    }
}
