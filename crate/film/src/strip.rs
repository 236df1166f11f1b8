//! The exponential map of a dive: a strip whose columns are angles about the pole, and whose rows are
//! logarithms of the radius.
//!
//! ```text
//! texel (u, v) shows  exp(δ (v + ½) + i δ (u + ½)),   δ = 2π / width
//! ```
//!
//! in pixels of the deepest view. The map is conformal, so texels are square, and a zoom or a turn
//! only slides a frame along it. The width gives one texel to a pixel at a frame's corners. Nearer the
//! pole a pixel covers more, and reads a level at which the strip has been halved a few times.
//!
//! The strip is made in lengths, and only those under the current frame are kept.

use crate::FilmError;
use crate::dive::{Dive, Pose};
use crate::filter::{encoded, light};
use crate::picture::Studio;
use crate::rings::{Ring, Rings, ring_size};
use fathom_engine::pool::{Slice, TaskGroup, Work};
use fathom_engine::{References, Request};
use fathom_scene::Size;
use std::f64::consts::TAU;
use std::sync::Arc;
use wide::f32x4;

/// The last level has from this many columns to twice as many.
const FEWEST_COLUMNS: f64 = 12.0;
/// Pixels nearer the pole than this show what lies at this radius.
pub(crate) const INNERMOST: f64 = 1.5;
/// A level is left for the next when that still has this many texels across a pixel.
pub(crate) const LEAST_DENSITY: f64 = 1.3;
/// A row is followed by its first texels again, so that the filter need not wrap.
const WRAP: usize = 3;
/// A strip holds about ten doublings. For frames larger than this it holds three, and the rest of the
/// way to the pole is a second strip, of smaller rings.
const MOST_PIXELS_FOR_ONE: usize = 2_500_000;
const SECOND_STRIP_LEVEL: u32 = 3;
const SECOND_STRIP_HALVINGS: u32 = 2;
/// An orbit is computed to its limit before the first ring. Beyond this, each ring computes what it needs.
const LONGEST_HELD_ORBIT: u32 = 1 << 26;
/// A generous cost of a texel or a pixel, to fit the work to a slice.
pub(crate) const NANOSECONDS_PER_TEXEL: usize = 60;

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub width: usize,
    /// The last level. A length has one row there.
    pub top: u32,
}

impl Layout {
    fn new(frame: Size) -> Layout {
        let round = TAU * frame.middle().x.hypot(frame.middle().y);
        let top = (round / FEWEST_COLUMNS).log2() as u32;
        Layout { width: ((round / f64::from(1 << top)).ceil() as usize) << top, top }
    }

    /// δ.
    pub fn step(self) -> f64 {
        TAU / self.width as f64
    }

    /// Of a length, in the logarithm of the radius.
    pub fn span(self) -> f64 {
        self.step() * f64::from(1 << self.top)
    }
}

/// The texels of a length of the strip, at each level.
type Length = Vec<Vec<u32>>;

/// Makes a length from the rings that cover it.
struct Unrolling {
    layout: Layout,
    /// The logarithm of its inner radius.
    inner: f64,
    rings: Vec<Arc<Ring>>,
    /// The cosine and the sine of each column.
    directions: Arc<[[f32; 2]]>,
    levels: Length,
}

impl Unrolling {
    fn add_row(&mut self, row: usize) {
        let depth = self.inner + self.layout.step() * (row as f64 + 0.5);
        let mut sums = vec![f32x4::ZERO; self.layout.width];
        for ring in &self.rings {
            let (radius, (sin, cos)) = ((depth - ring.shift[0]).exp(), ring.shift[1].sin_cos());
            let (along, aside) = ((radius * cos) as f32, (radius * sin) as f32);
            for (sum, [x, y]) in sums.iter_mut().zip(self.directions.iter()) {
                *sum += ring.weighted(x * along + y * aside, y * along - x * aside);
            }
        }
        let mut texels: Vec<u32> =
            sums.iter().map(|sum| encoded(*sum / sum.to_array()[3])).collect();
        for (level, rows) in self.levels.iter_mut().enumerate() {
            rows.extend_from_slice(&texels);
            rows.extend_from_slice(&texels[..WRAP]);
            if row >> level & 1 == 0 {
                break;
            }
            let above = &rows[rows.len() - 2 * (texels.len() + WRAP)..];
            let pair = |row: &[u32], at: usize| light(row[2 * at]) + light(row[2 * at + 1]);
            let mean = |at| encoded((pair(above, at) + pair(&texels, at)) * 0.25);
            texels = (0..texels.len() / 2).map(mean).collect();
        }
    }
}

impl Work for Unrolling {
    fn advance(&mut self, slice: Slice) -> bool {
        let Layout { width, top } = self.layout;
        if self.levels.is_empty() {
            let room = |level| Vec::with_capacity(((width >> level) + WRAP) << (top - level));
            self.levels = (0..=top).map(room).collect();
        }
        let first = self.levels[0].len() / (width + WRAP);
        let end = (first + 1 + slice.nanoseconds / NANOSECONDS_PER_TEXEL / width).min(1 << top);
        (first..end).for_each(|row| self.add_row(row));
        if end == 1 << top {
            self.rings.clear();
        }
        self.rings.is_empty()
    }
}

/// The lengths of a strip that lie under a frame.
pub(crate) struct Window {
    pub layout: Layout,
    /// The number of the innermost.
    pub first: i32,
    /// How much smaller than the whole strip it is.
    pub halvings: u32,
    /// The first level of the whole strip that it serves.
    pub from_level: u32,
    lengths: Vec<Arc<Length>>,
}

impl Window {
    /// Of one of its own levels, counted from the innermost.
    #[inline(always)]
    pub fn row(&self, level: u32, row: usize) -> &[u32] {
        let bits = self.layout.top - level;
        let length = &self.lengths[(row >> bits).min(self.lengths.len() - 1)];
        &length[level as usize][(row & ((1 << bits) - 1)) * ((self.layout.width >> level) + WRAP)..]
    }
}

struct Strip {
    layout: Layout,
    halvings: u32,
    from_level: u32,
    /// The least and the greatest radius that it serves in a frame.
    radii: [f64; 2],
    rings: Rings,
    directions: Arc<[[f32; 2]]>,
    /// Each by its number, with the work that makes it.
    lengths: Vec<(i32, TaskGroup<Unrolling>, Option<Arc<Length>>)>,
}

pub(crate) struct Map {
    dive: Dive,
    /// For the deepest ring.
    request: Request,
    has_orbit: bool,
    strips: Vec<Strip>,
}

impl Map {
    /// `request` is for a frame.
    pub fn new(dive: &Dive, request: Request) -> Map {
        let request = Request { references: References::default(), ..request };
        let whole = Layout::new(request.size);
        let strip = |halvings: u32, from_level, radii| {
            let layout = Layout { width: whole.width >> halvings, top: whole.top - halvings };
            let direction = |column: usize| {
                let (sin, cos) = (layout.step() * (column as f64 + 0.5)).sin_cos();
                [cos as f32, sin as f32]
            };
            let directions = (0..layout.width).map(direction).collect();
            let rings = Rings::new(dive, request.clone(), f64::from(1 << halvings));
            Strip { layout, halvings, from_level, radii, rings, directions, lengths: Vec::new() }
        };
        let border = 1.0 / whole.step() / LEAST_DENSITY / f64::from(1 << SECOND_STRIP_LEVEL);
        let strips = match request.size.area() > MOST_PIXELS_FOR_ONE {
            true => vec![
                strip(0, 0, [border, f64::MAX]),
                strip(SECOND_STRIP_HALVINGS, SECOND_STRIP_LEVEL, [INNERMOST, border]),
            ],
            false => vec![strip(0, 0, [INNERMOST, f64::MAX])],
        };
        Map { dive: dive.clone(), request, has_orbit: false, strips }
    }

    /// What a frame reads, or `None` while some of it is being made.
    pub fn gather(
        &mut self,
        pose: &Pose,
        studio: &mut Studio,
    ) -> Result<Option<Vec<Window>>, FilmError> {
        if !self.has_orbit && !self.hold_orbit(studio) {
            return Ok(None);
        }
        self.has_orbit = true;
        let middle = self.request.size.middle();
        let corner = middle.x.hypot(middle.y) + pose.pole.distance(middle);
        let mut windows = Vec::new();
        for strip in &mut self.strips {
            let Strip { layout, halvings, from_level, radii: [least, most], .. } = *strip;
            // The filter reaches two rows further, of the level that is read there.
            let reach = |radius: f64| (4.0 * LEAST_DENSITY / radius).min(2.0 * layout.span());
            let most = most.min(corner);
            let number = |depth: f64| ((depth + pose.shift[0]) / layout.span()).floor() as i32;
            let (first, last) = (
                number(least.ln() - reach(least) - pose.blur[0].abs() / 2.0),
                number(most.ln() + reach(most) + pose.blur[0].abs() / 2.0),
            );
            // One to spare at each end, as a blur may grow faster than the frames move.
            strip.lengths.retain(|(number, ..)| (first - 1..=last + 1).contains(number));
            for step in 0..=last - first {
                // Rings are then needed in one order from the first frame to the last.
                let number = if self.dive.is_inward() { last - step } else { first + step };
                if strip.lengths.iter().any(|(known, ..)| *known == number) {
                    continue;
                }
                let inner = f64::from(number) * layout.span();
                let Some(rings) = strip.rings.covering([inner, inner + layout.span()], studio)?
                else {
                    return Ok(None);
                };
                let (directions, levels) = (strip.directions.clone(), Vec::new());
                let mut tasks = TaskGroup::new(1, self.request.priority);
                tasks.give(vec![Unrolling { layout, inner, rings, directions, levels }]);
                strip.lengths.push((number, tasks, None));
            }
            let mut lengths = Vec::new();
            for number in first..=last {
                let Some((_, tasks, length)) = strip.lengths.iter_mut().find(|it| it.0 == number)
                else {
                    continue;
                };
                *length = length.take().or_else(|| Some(Arc::new(tasks.collect()?.levels)));
                let Some(length) = length else { return Ok(None) };
                lengths.push(length.clone());
            }
            windows.push(Window { layout, first, halvings, from_level, lengths });
        }
        Ok(Some(windows))
    }

    /// Returns whether the one orbit that serves all rings is ready.
    fn hold_orbit(&self, studio: &Studio) -> bool {
        let surveyed = self.request.survey.as_ref().map(|(limit, _)| *limit);
        let request = Request { size: ring_size(self.request.size), ..self.request.clone() };
        let limit = self.dive.scene.iteration_limit().or(surveyed);
        limit.filter(|limit| *limit <= LONGEST_HELD_ORBIT).is_none_or(|limit| {
            request.references.hold(&self.dive.scene, &request, limit, studio.gpu.is_some())
        })
    }
}
