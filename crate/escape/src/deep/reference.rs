//! The reference that a picture is perturbed from, and when an earlier one will do.

use super::bla_table::BlaTable;
use super::blocks::WIDEST_SKIP;
use super::orbit::{End, Orbit, OrbitBuilder};
use super::skip_tables::SkipTables;
use super::table_work::TableWork;
use super::traced_orbit::TracedOrbit;
use crate::plan::{Float, Plan, off_centre};
use fathom_formula::{Arguments, MAX_PHASES};
use fathom_number::{Big, Complex, Ext, Real};
use fathom_scene::{Pixel, Point};
use std::sync::Arc;

/// Bits beyond those that tell pixels apart, against the rounding of a long orbit.
const GUARD_BITS: usize = 48;
/// Further bits, so that a zoom can go on this far before it needs a new orbit. A dive in progress
/// gets more.
const SPARE_BITS: usize = 16;
/// An orbit that lands on a pole itself would ask for more bits without end. It gets this many
/// times its own.
const MOST_WIDENING: usize = 32;
/// How far outside the view a reference may be, in radii of the view. Further costs `f32` offsets
/// their precision.
const MAX_DISTANCE: f64 = 4.0;
/// A table stays in use until the view is this much smaller than it was built for.
const TABLE_SLACK: f64 = 256.0;
/// An orbit whose derivative has fallen to 2 to this power is taken to be attracted to a cycle.
const ATTRACTED_EXPONENT: i32 = -64;
/// The most orbits that a reference has: one of each phase from the start and from an asymptote, and
/// that of a Julia plane's own point.
pub const MAX_TRACKS: usize = 2 * MAX_PHASES + 1;

/// What a picture asks of its reference.
#[derive(Clone)]
pub struct ReferenceRequest {
    /// The picture's plan.
    pub plan: Arc<Plan>,
    /// Pixels will iterate at least this far.
    pub iterations: u32,
    /// Where a zoom is heading. A reference there stays in view.
    pub focus: Option<Pixel>,
}

impl ReferenceRequest {
    fn bits(&self) -> usize {
        // Near a critical point, the offset between two pixels of a Julia set is squared.
        let depth = (-self.plan.finest.exponent()).max(0) as usize;
        let is_squared = self.plan.scene.is_dynamical() || self.plan.plane.formula.has_cuts();
        GUARD_BITS + if is_squared { 2 * depth } else { depth }
    }

    /// The largest offset of a pixel from a point.
    fn radius_about(&self, point: &Point) -> Ext {
        self.plan.scene.view().centre.offset_from(point).0.norm() + self.plan.radius()
    }

    /// How near a nucleus must be for one period of the orbit to serve: the error is this times the
    /// precision of a step. A skip has only 24 bits, in any float.
    fn nucleus_reach(&self) -> Ext {
        self.plan.spacing * if self.plan.float == Float::Single { 4e3 } else { 1e5 }
    }
}

/// An orbit that pixels follow, with its skips. It has none if BLA is off.
#[derive(Debug)]
pub struct Track {
    /// Its points.
    pub orbit: Arc<Orbit>,
    /// For a traced kernel.
    pub table: BlaTable,
    /// For the tuned ones.
    pub tuned: SkipTables,
}

/// What pixels are perturbed from.
#[derive(Debug)]
pub struct Reference {
    /// The point of the picture's plane that offsets are measured from.
    pub point: Point,
    /// Pixels rebase to the orbit from the formula's start. A hybrid has one of those for each phase
    /// that it may begin in, and an asymptote that is not the start adds as many again. Last comes
    /// the orbit of a Julia plane's own point.
    pub tracks: Vec<Track>,
    /// The one that pixels start on.
    pub first_track: usize,
    /// Whether a shrinking derivative proves that a pixel is inside.
    pub derivative_tells_inside: bool,
}

impl Reference {
    /// The count that pixels can be iterated to.
    pub fn reach(&self) -> u32 {
        self.tracks.iter().map(|track| track.orbit.reach()).min().unwrap_or(u32::MAX)
    }

    /// Whether no longer orbit would fit.
    pub fn is_full(&self) -> bool {
        self.tracks.iter().any(|track| track.orbit.end == End::Full)
    }
}

/// The point and the precision of a reference, which decide the pictures that it can serve.
#[derive(Clone)]
pub struct ReferenceSite {
    plan: Arc<Plan>,
    point: Point,
    bits: usize,
}

impl ReferenceSite {
    fn new(request: &ReferenceRequest) -> ReferenceSite {
        let plan = request.plan.clone();
        let mut pixel = request.focus.unwrap_or(plan.size.middle());
        if plan.plane.formula.has_poles() || plan.plane.formula.plane.is_some() {
            // People zoom straight at poles, where the orbit would dwarf every pixel's.
            pixel = off_centre(pixel, plan.size);
        }
        let ahead = if request.focus.is_some() { 64 + request.bits() / 8 } else { 0 };
        ReferenceSite {
            point: plan.scene.view().point_at(pixel, plan.size),
            bits: request.bits() + SPARE_BITS + ahead,
            plan,
        }
    }

    /// Whether this reference, extended if need be, is a good one for another picture.
    pub fn suits(&self, request: &ReferenceRequest) -> bool {
        let (own, other) = (&self.plan, &request.plan);
        own.scene.same_plane(&other.scene)
            && own.program.as_ref().map(|program| &program.orbits)
                == other.program.as_ref().map(|program| &program.orbits)
            && own.bailout == other.bailout
            && request.bits() <= self.bits
            && request.radius_about(&self.point) < other.radius() * MAX_DISTANCE
    }

    /// Whether it has so many more bits than a picture needs that a new orbit is quicker than more
    /// steps of this one.
    pub fn is_too_fine_for(&self, request: &ReferenceRequest) -> bool {
        self.bits >= 4 * request.bits()
    }
}

/// Computes a reference in small pieces, and keeps what it takes to extend it.
pub struct ReferenceBuilder {
    /// Where it is, and how precise.
    pub site: ReferenceSite,
    request: ReferenceRequest,
    orbits: Vec<OrbitBuilder>,
    /// Beyond those of the site, to make up for what the orbit loses near a pole.
    extra_bits: usize,
    /// The largest offset that the tables are for.
    table_radius: Ext,
    tracks: Vec<Track>,
    table: Option<TableWork>,
    finished: Option<Arc<Reference>>,
}

impl ReferenceBuilder {
    /// Nothing is computed until it is advanced.
    pub fn new(request: ReferenceRequest) -> ReferenceBuilder {
        let (orbits, tracks) = (Vec::new(), Vec::new());
        ReferenceBuilder {
            site: ReferenceSite::new(&request),
            request,
            orbits,
            extra_bits: 0,
            table_radius: Ext::ZERO,
            tracks,
            table: None,
            finished: None,
        }
    }

    /// The finished reference, if it meets a request as it is.
    pub fn serve(&self, request: &ReferenceRequest) -> Option<Arc<Reference>> {
        let reference = self.finished.as_ref().filter(|_| self.site.suits(request))?;
        let radius = request.radius_about(&self.site.point);
        let fits = (reference.reach() >= request.iterations || reference.is_full())
            && self.request.plan.skip_tolerance == request.plan.skip_tolerance
            && (radius <= self.table_radius && self.table_radius < radius * TABLE_SLACK)
            && !self.orbits.iter().any(|orbit| is_cut_too_short(orbit, request));
        fits.then(|| reference.clone())
    }

    /// Turns to a request that its site suits.
    pub fn redirect(&mut self, request: ReferenceRequest) {
        (self.finished, self.table) = (None, None);
        self.tracks.clear();
        self.orbits
            .iter_mut()
            .filter(|orbit| is_cut_too_short(orbit, &request))
            .for_each(OrbitBuilder::reopen);
        self.request = request;
    }

    /// Makes the next request build tables of its own.
    pub fn forget_tables(&mut self) {
        self.finished = None;
    }

    /// The big-number steps taken so far.
    fn steps(&self) -> u64 {
        self.orbits.iter().map(|builder| u64::from(builder.orbit.steps())).sum()
    }

    /// The count that its orbits could take pixels to as they are.
    pub fn reach(&self) -> u32 {
        self.orbits.iter().map(|builder| builder.orbit.reach()).min().unwrap_or(0)
    }

    /// Roughly the memory that it takes, with its tables.
    pub fn bytes(&self) -> usize {
        self.orbits.iter().map(|builder| 48 * builder.orbit.numbers()).sum()
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        (self.steps() as f64 / f64::from(self.request.iterations) / self.orbits.len().max(1) as f64)
            .min(1.0)
    }

    fn begin(&self) -> Vec<OrbitBuilder> {
        let plan = &self.request.plan;
        let scene = &plan.scene;
        let inputs = plan.inputs(&self.site.point, self.site.bits + self.extra_bits);
        let formula = &plan.plane.formula;
        let restart = Arguments {
            z: inputs.restart.clone(),
            c: inputs.c.clone(),
            memory: inputs.memory.clone(),
        };
        let asymptote = formula.asymptote.as_ref().filter(|asymptote| !asymptote.is_start);
        let fallen = asymptote.and_then(|_| formula.exact_asymptote(&inputs.c, &inputs.constants));
        let anchors = [Some(restart.clone()), fallen.map(|z| Arguments { z, ..restart })];
        let own = scene.is_dynamical().then(|| {
            let z = formula.exact_point(inputs.origin.clone(), &inputs.constants);
            (formula.exact_begin(Some(z), inputs.c.clone(), &inputs.constants), 0)
        });
        let in_every_phase =
            |at: Arguments<_>| (0..formula.phases()).map(move |phase| (at.clone(), phase));
        let builder = |(at, phase): (Arguments<Complex<Big>>, usize)| match &plan.program {
            None => OrbitBuilder::quadratic(&at.z, &at.c, plan.bailout, !scene.is_dynamical()),
            Some(program) => {
                let stepper =
                    TracedOrbit::new(&at, phase, formula, program, inputs.list(), plan.bailout);
                OrbitBuilder::traced(&at, stepper, plan.bailout)
            }
        };
        let starts = anchors.into_iter().flatten().flat_map(in_every_phase).chain(own);
        let mut orbits: Vec<OrbitBuilder> = starts.map(builder).collect();
        // Two fit in full, and a table of blocks is as large as that many orbits.
        let among = orbits.len().div_ceil(2) * (1 + formula.memory).min(WIDEST_SKIP);
        orbits.iter_mut().for_each(|orbit| orbit.share_room(among));
        orbits
    }

    fn first_track(&self) -> usize {
        if self.request.plan.scene.is_dynamical() { self.orbits.len() - 1 } else { 0 }
    }

    /// Works for about `nanoseconds`, and returns whether there is more to do.
    pub fn advance(&mut self, nanoseconds: usize, parallel: bool) -> bool {
        if self.orbits.is_empty() {
            self.orbits = self.begin();
        }
        let (steps, reach) =
            (self.request.iterations.saturating_add(2), self.request.nucleus_reach());
        let is_unfinished =
            self.orbits.iter_mut().any(|orbit| orbit.advance(steps, reach, nanoseconds, parallel));
        let lost = self.orbits[self.first_track()].bits_lost().min(MOST_WIDENING * self.site.bits);
        if lost > self.extra_bits + SPARE_BITS {
            self.extra_bits = lost + SPARE_BITS;
            self.orbits = self.begin();
            return true;
        }
        if is_unfinished {
            return true;
        }
        while self.tracks.len() < self.orbits.len() {
            let orbit = self.orbits[self.tracks.len()].orbit.clone();
            let Some(track) = self.advance_track(&orbit, nanoseconds, parallel) else {
                return true;
            };
            self.tracks.push(track);
        }
        // A Julia set has an inside only if its critical orbit is attracted.
        let derivative_tells_inside = !self.request.plan.scene.is_dynamical()
            || self.orbits[0].derivative.exponent() < ATTRACTED_EXPONENT;
        self.finished = Some(Arc::new(Reference {
            point: self.site.point.clone(),
            first_track: self.first_track(),
            tracks: std::mem::take(&mut self.tracks),
            derivative_tells_inside,
        }));
        false
    }

    fn advance_track(
        &mut self,
        orbit: &Arc<Orbit>,
        nanoseconds: usize,
        parallel: bool,
    ) -> Option<Track> {
        if self.tracks.is_empty() && self.table.is_none() {
            self.table_radius = self.request.radius_about(&self.site.point) * 2.0;
        }
        let plan = &self.request.plan;
        let mut track =
            Track { orbit: orbit.clone(), table: Default::default(), tuned: Default::default() };
        let Some(tolerance) = plan.skip_tolerance else {
            return Some(track);
        };
        if self.table.is_none() {
            let phase = self.tracks.len() % plan.plane.formula.phases();
            self.table = Some(TableWork::new(plan, orbit, phase, self.range_of_c(), tolerance));
        }
        self.table.as_mut()?.advance(plan, &mut track, nanoseconds, parallel)?;
        self.table = None;
        Some(track)
    }

    /// The reference's c, and the largest offset from it that a table must allow for.
    fn range_of_c(&self) -> (Complex<Ext>, Ext) {
        let (scene, formula) = (&self.request.plan.scene, &self.request.plan.plane.formula);
        let point = scene.julia().unwrap_or(&self.site.point);
        if scene.is_dynamical() || formula.plane.is_none() {
            let radius = if scene.is_dynamical() { Ext::ZERO } else { self.table_radius };
            return (point.to_f64().map(Ext::from), radius);
        }
        // A map is largest on the rim of a disc, unless it has a pole inside. Pixels that near a
        // pole are beyond every skip's radius from their first step on.
        let (point, constants) =
            (point.to_big(self.site.bits), formula.big_constants(self.site.bits));
        let c = formula.exact_point(point.clone(), &constants);
        let rim = (0..8).map(|index| {
            let offset =
                Complex::at_angle(0.8 * f64::from(index)).map(|part| self.table_radius * part);
            formula.exact_point(point.moved(offset), &constants).offset_from(&c).norm()
        });
        (c.to_ext(), rim.fold(Ext::ZERO, Real::max))
    }
}

/// Whether an orbit ends at a nucleus that a deeper view has left behind.
fn is_cut_too_short(builder: &OrbitBuilder, request: &ReferenceRequest) -> bool {
    builder.orbit.end == End::Periodic && !builder.returns_within(request.nucleus_reach())
}
