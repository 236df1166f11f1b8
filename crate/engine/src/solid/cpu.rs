//! A solid on the CPU: tiles, handed to the pool from the middle outward.

use crate::pool::{self, Slice, TaskGroup};
use crate::{Backend, Band, Image, Method, Painter, Progress, RenderError, Spec, Technique};
use fathom_scene::{Rect, Size};
use fathom_solid::{Picture, Tile, Work};
use std::rc::Rc;
use std::sync::Arc;

struct Piece {
    tile: Tile,
    picture: Arc<Picture>,
    rays: u32,
    adaptive: bool,
    work: Work,
}

impl pool::Work for Piece {
    fn advance(&mut self, slice: Slice) -> bool {
        self.tile.advance(
            &self.picture,
            self.rays,
            self.adaptive,
            slice.nanoseconds as u64,
            &mut self.work,
        )
    }
}

pub(super) struct CpuPainter {
    spec: Spec,
    picture: Arc<Picture>,
    /// The tiles that are not with the task group.
    tiles: Vec<Tile>,
    tasks: TaskGroup<Piece>,
    /// How many rays for each pixel have been handed out.
    rays: u32,
    image: Rc<Image>,
    progress: Progress,
}

fn tiles_of(picture: &Picture, region: Rect) -> Vec<Tile> {
    // A small picture needs small tiles, to have enough to go round.
    let side = if picture.traced(region).0.area() < 60_000 { 16 } else { 32 };
    // Each traces an apron for the denoiser.
    let side = picture.enlargement as i32 * if picture.is_traced() { 3 * side - 6 } else { side };
    let corners = |from: i32, to: i32| (from - from.rem_euclid(side)..to).step_by(side as usize);
    let row =
        |y| corners(region.x, region.right()).map(move |x| Rect::between(x, y, x + side, y + side));
    corners(region.y, region.bottom())
        .flat_map(row)
        .map(|cell| Tile::new(picture, cell.intersection(region)))
        .collect()
}

impl CpuPainter {
    pub fn new(spec: Spec, picture: Picture) -> CpuPainter {
        CpuPainter {
            tiles: tiles_of(&picture, spec.region),
            picture: Arc::new(picture),
            tasks: TaskGroup::new(spec.options.thread_count(), spec.priority),
            rays: 0,
            image: Image::bitmap(if spec.shown { spec.region_size() } else { Size::new(1, 1) }),
            progress: Progress::default(),
            spec,
        }
    }

    fn hand_out(&mut self, rays: u32) {
        let (middle, adaptive) =
            (self.spec.size.middle(), self.spec.options.is_on(Method::Adaptive));
        let from_middle = |tile: &Tile| {
            (f64::from(tile.part.x) - middle.x).hypot(f64::from(tile.part.y) - middle.y)
        };
        self.tiles.sort_by_cached_key(|tile| from_middle(tile) as u32);
        let piece = |tile| Piece {
            tile,
            picture: self.picture.clone(),
            rays,
            adaptive,
            work: Work::default(),
        };
        // The pool may have started since the last stage.
        self.tasks = TaskGroup::new(self.spec.options.thread_count(), self.spec.priority);
        self.tasks.give(self.tiles.drain(..).map(piece).collect());
        self.rays = rays;
    }
}

impl Painter for CpuPainter {
    fn advance(&mut self) -> Result<Progress, RenderError> {
        while let Some(Piece { tile, work, .. }) = self.tasks.collect() {
            self.progress.steps += work.evaluations;
            self.progress.samples += work.rays;
            if self.spec.shown {
                let rect = tile.part.moved([-self.spec.region.x, -self.spec.region.y]);
                self.image.write(rect, tile.colours.chunks(rect.width as usize));
            }
            self.tiles.push(tile);
        }
        let wanted = super::wanted_rays(&self.spec, &self.picture);
        if self.tasks.outstanding() == 0 {
            self.progress.covered = self.rays > 0;
            if self.rays < wanted {
                self.hand_out(wanted);
            }
        }
        let (done, left) = (self.tiles.len(), self.tasks.outstanding());
        self.progress.finished = self.progress.covered && left == 0;
        self.progress.fraction = done as f64 / (done + left).max(1) as f64;
        self.progress.activity = super::activity(self.progress.covered);
        Ok(self.progress)
    }

    fn image(&self) -> Rc<Image> {
        self.image.clone()
    }

    fn revise(&mut self, spec: &Spec) -> bool {
        super::revise(&mut self.spec, spec)
    }

    fn read(&mut self, band: &mut Band) -> Result<bool, RenderError> {
        for tile in &self.tiles {
            let (own, rect) = (tile.part, tile.part.intersection(band.rect));
            if rect.area() > 0 {
                let rows = tile.colours.chunks(own.width as usize).skip((rect.y - own.y) as usize);
                band.write_colours(rect, rows.map(|row| &row[(rect.x - own.x) as usize..]));
            }
        }
        Ok(true)
    }

    fn backend(&self) -> Backend {
        Backend::Cpu
    }

    fn technique(&self) -> Technique {
        super::technique(&self.picture)
    }
}
