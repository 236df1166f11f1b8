//! A 2D picture on the CPU: a lattice of tiles, handed to the pool in order of their distance from
//! the focus.

use crate::job_source::JobSource;
use crate::painter::Outlet;
use crate::pool::{Slice, TaskGroup, Work};
use crate::{Activity, Backend, Band, Image, Painter, Progress, RenderError, Spec, Technique};
use fathom_escape::colour::{IterationStats, Paint};
use fathom_escape::cpu::{Tile, TileRequest};
use fathom_escape::job::Job;
use fathom_escape::plan::{Float, Plan, Symmetry};
use fathom_number::Budget;
use fathom_scene::{Pixel, Rect, Size};
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

/// A tile, and the one across the axis of symmetry that takes its samples.
struct Piece {
    tiles: Vec<(Tile, TileRequest)>,
    symmetry: Option<Symmetry>,
    finished: usize,
    /// The bands that have yet to take the finished tiles, if they are not to be kept.
    outlets: Vec<Outlet>,
    steps: u64,
    samples: u64,
}

impl Piece {
    /// Returns whether no band was busy.
    fn deliver(&mut self) -> bool {
        while let Some(outlet) = self.outlets.last() {
            let Ok(mut band) = outlet.try_lock() else { return false };
            self.tiles
                .iter()
                .for_each(|(tile, order)| band.write_tile(tile, order.region, order.job.limit));
            drop(band);
            self.outlets.pop();
            if self.outlets.is_empty() {
                self.tiles.clear();
            }
        }
        true
    }
}

impl Work for Piece {
    fn advance(&mut self, slice: Slice) -> bool {
        let mut budget = Budget::new(slice.nanoseconds);
        while self
            .tiles
            .get_mut(self.finished)
            .is_some_and(|(tile, order)| tile.work(order, &mut budget))
        {
            self.finished += 1;
            if let (1, [(source, _), (twin, order)], Some(symmetry)) =
                (self.finished, &mut self.tiles[..], self.symmetry)
            {
                twin.reflect(source, symmetry, order);
            }
        }
        self.steps += budget.steps;
        self.samples += self
            .tiles
            .iter_mut()
            .map(|(tile, _)| std::mem::take(&mut tile.sample_count))
            .sum::<u64>();
        self.finished == self.tiles.len() && self.deliver()
    }
}

/// Large tiles waste less on their aprons, but a small picture needs enough of them to go round.
pub(crate) fn cell_size(picture: Size) -> Size {
    match picture.area() {
        ..8_000 => Size::new(32, 16),
        8_000..60_000 => Size::new(32, 32),
        60_000..1_000_000 => Size::new(64, 64),
        _ => Size::new(128, 64),
    }
}

/// A corner of the lattice. On an axis of symmetry, cells are each other's mirror images.
pub(crate) fn anchor(plan: &Plan) -> [i32; 2] {
    plan.symmetry.map_or([0; 2], |symmetry| {
        symmetry.sums.map(|sum| sum.map_or(0, |sum| (sum + 1).div_euclid(2)))
    })
}

pub(crate) struct CpuPainter {
    spec: Spec,
    jobs: JobSource,
    paint: Arc<Paint>,
    anchor: [i32; 2],
    /// The tiles that are not with the task group.
    tiles: Vec<Tile>,
    tasks: Option<TaskGroup<Piece>>,
    pieces: usize,
    /// Whether a tile has come back with pixels at the end of the job's orbit.
    needs_longer_orbit: bool,
    image: Rc<Image>,
    progress: Progress,
}

fn plan_of(spec: &Spec) -> Plan {
    spec.plan(Float::Double).expect("doubles can draw every valid scene")
}

fn image_for(spec: &Spec) -> Rc<Image> {
    Image::bitmap(if spec.shown { spec.region_size() } else { Size::new(1, 1) })
}

impl CpuPainter {
    pub fn new(spec: Spec) -> CpuPainter {
        let plan = Arc::new(plan_of(&spec));
        CpuPainter {
            anchor: anchor(&plan),
            jobs: JobSource::new(plan, spec.limit),
            paint: spec.paint(),
            tiles: Vec::new(),
            tasks: None,
            pieces: 0,
            needs_longer_orbit: false,
            image: image_for(&spec),
            progress: Progress::default(),
            spec,
        }
    }

    fn regions(&self) -> impl Iterator<Item = Rect> + use<> {
        std::iter::once(self.spec.region).chain(self.spec.mirror_region)
    }

    fn hand_out(&mut self, job: &Arc<Job>) {
        let (spec, cell) = (&self.spec, cell_size(self.spec.size));
        let mut known: HashMap<Rect, Tile> =
            self.tiles.drain(..).map(|tile| (tile.cell, tile)).collect();
        let corner = |axis: usize, at: i32| {
            at - (at - self.anchor[axis]).rem_euclid([cell.width, cell.height][axis] as i32)
        };
        let mut cells: Vec<(Rect, Rect)> = Vec::new();
        for region in self.regions() {
            for y in (corner(1, region.y)..region.bottom()).step_by(cell.height as usize) {
                let columns = (corner(0, region.x)..region.right()).step_by(cell.width as usize);
                cells.extend(columns.map(|x| (Rect::new(x, y, cell.width, cell.height), region)));
            }
        }
        let focus = spec.focus.unwrap_or(spec.size.middle());
        let distance = |cell: &Rect| {
            focus.distance(Pixel {
                x: f64::from(cell.x + cell.right()) / 2.0,
                y: f64::from(cell.y + cell.bottom()) / 2.0,
            })
        };
        if spec.shown {
            cells.sort_by(|a, b| distance(&a.0).total_cmp(&distance(&b.0)));
        }

        // Supersampling is not worth starting while the orbit may still be too short.
        let is_last_job = job.is_last || self.progress.covered;
        let (samples, outlets) =
            if is_last_job { (spec.samples, &spec.outlets[..]) } else { (1, &[][..]) };
        let mut unassigned: HashMap<Rect, Rect> = cells.iter().copied().collect();
        let mut assign = |cell: Rect| {
            let (region, overlay, waves) =
                (unassigned.remove(&cell)?, spec.options.overlay, spec.waves);
            let order = TileRequest {
                job: job.clone(),
                paint: self.paint.clone(),
                region,
                sampling: spec.sampling(),
                samples,
                overlay,
                waves,
            };
            Some((known.remove(&cell).unwrap_or_else(|| Tile::new(cell)), order))
        };
        let symmetry = job.plan.symmetry.filter(|_| spec.waves == u32::MAX);
        let mut pieces = Vec::new();
        for (cell, _) in cells {
            let Some(first) = assign(cell) else { continue };
            let twin = symmetry.and_then(|Symmetry { sums: [x, y] }| {
                let image = |axis: usize, sum: Option<i32>, from: i32, length: u32| {
                    sum.map_or(from, |sum| corner(axis, sum - from - length as i32 / 2))
                };
                assign(Rect {
                    x: image(0, x, cell.x, cell.width),
                    y: image(1, y, cell.y, cell.height),
                    ..cell
                })
            });
            let tiles = std::iter::once(first).chain(twin).collect();
            pieces.push(Piece {
                tiles,
                symmetry,
                finished: 0,
                outlets: outlets.to_vec(),
                steps: 0,
                samples: 0,
            });
        }
        (self.pieces, self.needs_longer_orbit) = (pieces.len(), false);
        self.tasks.insert(TaskGroup::new(spec.options.thread_count(), spec.priority)).give(pieces);
    }

    fn take_in(&mut self, piece: Piece) {
        self.progress.steps += piece.steps;
        self.progress.samples += piece.samples;
        let is_final = self.jobs.is_last();
        for (index, (tile, order)) in piece.tiles.into_iter().enumerate() {
            let is_cut_short = !is_final && tile.is_undecided();
            self.needs_longer_orbit |= is_cut_short && index < piece.finished;
            if self.spec.shown && index < piece.finished && !is_cut_short {
                let rect = tile.cell.intersection(order.region);
                self.image.write(
                    rect.moved([-self.spec.region.x, -self.spec.region.y]),
                    tile.colours(rect),
                );
            }
            self.tiles.push(tile);
        }
    }

    /// The limit, if no orbit that fits in memory reaches the one that was asked for.
    pub fn lowered_limit(&self) -> Option<u32> {
        let job = self.jobs.job.as_ref()?;
        (job.is_last && job.limit < self.spec.limit).then_some(job.limit)
    }

    /// Of a finished picture.
    pub fn iteration_stats(&self) -> IterationStats {
        let rows = self
            .tiles
            .iter()
            .flat_map(|tile| tile.samples(tile.cell.intersection(self.spec.region)));
        IterationStats::of(
            rows.flat_map(|(counts, fractions)| {
                counts.iter().copied().zip(fractions.iter().copied())
            }),
        )
    }

    /// The counts of a finished picture, in row order.
    pub fn counts(&mut self) -> Vec<u32> {
        let area = self.spec.region.area();
        let mut band =
            Band { rect: self.spec.region, colours: vec![0; area], counts: vec![0; area] };
        self.copy_to(&mut band);
        band.counts
    }

    fn copy_to(&self, band: &mut Band) {
        for region in self.regions() {
            self.tiles.iter().for_each(|tile| band.write_tile(tile, region, self.spec.limit));
        }
    }
}

impl Painter for CpuPainter {
    fn advance(&mut self) -> Result<Progress, RenderError> {
        while let Some(piece) = self.tasks.as_mut().and_then(TaskGroup::collect) {
            self.take_in(piece);
        }
        if self.needs_longer_orbit && !self.progress.covered {
            self.jobs.anticipate(&self.spec);
        }
        if self.tasks.take_if(|tasks| tasks.outstanding() == 0).is_some() {
            let reached = self.jobs.is_last();
            if self.needs_longer_orbit && !self.progress.covered {
                self.jobs.extend(self.spec.limit)?;
            } else {
                self.progress.finished = reached || self.progress.covered || self.spec.samples == 1;
                self.progress.covered = true;
                if let Some(job) = self.jobs.job.clone().filter(|_| !self.progress.finished) {
                    self.hand_out(&job);
                }
            }
        }
        if let Some(job) = self.jobs.poll(&self.spec) {
            self.hand_out(&job);
        }

        let done = 1.0
            - self
                .tasks
                .as_ref()
                .map_or(0.0, |tasks| tasks.outstanding() as f64 / self.pieces as f64);
        (self.progress.activity, self.progress.fraction) = match self.jobs.awaited() {
            Some(progress) => (Activity::Reference, progress),
            None if self.progress.covered && self.spec.samples > 1 => (Activity::Smoothing, done),
            None => (Activity::Pixels, done),
        };
        Ok(self.progress)
    }

    fn image(&self) -> Rc<Image> {
        self.image.clone()
    }

    fn revise(&mut self, spec: &Spec) -> bool {
        let plan = plan_of(spec);
        let Some(shift) = spec.shift_from(&self.spec, &plan, &self.jobs.plan) else { return false };
        let paint = spec.paint();
        let same_picture =
            shift == [0, 0] && spec.limit == self.spec.limit && paint.colours_like(&self.paint);
        self.tasks
            .take()
            .into_iter()
            .flat_map(TaskGroup::recall)
            .for_each(|piece| self.take_in(piece));
        if shift != [0, 0] {
            self.tiles.iter_mut().for_each(|tile| tile.cell = tile.cell.moved(shift));
            self.anchor = [self.anchor[0] + shift[0], self.anchor[1] + shift[1]];
            self.image = image_for(spec);
        }
        self.jobs = self.jobs.revised(plan, shift == [0, 0], spec.limit);
        (self.spec, self.paint) = (spec.clone(), paint);
        self.progress.covered &= same_picture;
        self.progress.finished = false;
        true
    }

    fn read(&mut self, band: &mut Band) -> Result<bool, RenderError> {
        self.copy_to(band);
        Ok(true)
    }

    fn backend(&self) -> Backend {
        Backend::Cpu
    }

    fn technique(&self) -> Technique {
        Technique::of(&self.jobs.plan)
    }
}
