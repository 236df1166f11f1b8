//! A picture of any size, off screen, streamed in bands so that its memory does not grow with its
//! height.

use crate::gpu::Refusal;
use crate::painter::{Outlet, is_escape_time, painter};
use crate::survey::{self, Survey};
use crate::{Activity, Backend, Band, Gpu, Painter, RenderError, Request, Spec, Stats, cpu};
use fathom_escape::colour::CountQuantiles;
use fathom_escape::plan::Float;
use fathom_scene::{Mode, Rect, Scene, Size};
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::{Arc, Mutex};
use web_time::Instant;

/// About how many pixels a band has. Each on a GPU waits for answers of its own, so those are
/// larger.
const BAND_PIXELS: u32 = 1 << 19;
const GPU_BAND_PIXELS: u32 = 1 << 21;
/// Well within every GPU's limit on textures.
const WIDEST_PIECE: u32 = 4096;
/// The next bands are being painted while one is taken away.
const BANDS_IN_HAND: usize = 3;

/// A band, or a band and its mirror image, with the painters of its pieces.
struct Stripe {
    /// Those that have not been given out yet, and the rows of each.
    bands: Vec<(Outlet, u32)>,
    painters: Vec<Box<dyn Painter>>,
    fraction: f64,
}

/// The parts of a region above, beside and below a hole. Some may be empty.
fn around(region: Rect, hole: Rect) -> [Rect; 4] {
    let hole = hole.intersection(region);
    if hole.area() == 0 {
        return [region, hole, hole, hole];
    }
    [
        Rect::between(region.x, region.y, region.right(), hole.y),
        Rect::between(region.x, hole.y, hole.x, hole.bottom()),
        Rect::between(hole.right(), hole.y, region.right(), hole.bottom()),
        Rect::between(region.x, hole.bottom(), region.right(), region.bottom()),
    ]
}

/// Dropping it cancels its work.
pub struct Render {
    scene: Scene,
    request: Request,
    gpu: Option<Rc<Gpu>>,
    /// The GPU's shortages of memory when the stripes were laid out.
    shortages: u32,
    survey: Option<Survey>,
    waiting: VecDeque<Vec<Rect>>,
    in_hand: VecDeque<Stripe>,
    /// The last band given out, and earlier ones whose memory can be used again.
    band: Band,
    spares: Vec<Band>,
    /// How many of the first stripe's painters have been read into the band.
    painters_read: usize,
    rows_done: u32,
    started: Instant,
    stats: Stats,
    refusal: Option<Refusal>,
}

impl Render {
    pub fn new(
        scene: &Scene,
        request: Request,
        gpu: Option<Rc<Gpu>>,
    ) -> Result<Render, RenderError> {
        Request::check_size(request.size)?;
        let limit = scene.iteration_limit().filter(|_| !scene.colouring().exterior.is_relative());
        let surveyed = is_escape_time(scene) && limit.is_none() && request.survey.is_none();
        let survey = surveyed.then(|| {
            let mut survey = Survey::new(
                scene,
                request.size,
                survey::SAMPLES,
                &request.options,
                &request.references,
            );
            survey.respecify(|spec| (spec.priority, spec.shown) = (request.priority, false));
            survey
        });
        let limit = scene
            .iteration_limit()
            .or(request.survey.as_ref().map(|(limit, _)| *limit))
            .unwrap_or(0);
        let backend = if gpu.is_some() { Backend::Gpu } else { Backend::Cpu };
        let stats = Stats {
            backend,
            threads: request.options.thread_count(),
            ms: 0.0,
            steps: 0,
            samples: 0,
            limit,
        };
        let mut render = Render {
            scene: scene.clone(),
            request,
            shortages: gpu.as_ref().map_or(0, |gpu| gpu.shortages()),
            gpu,
            survey,
            waiting: VecDeque::new(),
            in_hand: VecDeque::new(),
            band: Band::default(),
            spares: Vec::new(),
            painters_read: 0,
            rows_done: 0,
            started: Instant::now(),
            stats,
            refusal: None,
        };
        render.waiting = render.stripes();
        Ok(render)
    }

    fn spec(&self) -> Spec {
        let Request { size, options, references, priority, survey, .. } = &self.request;
        let tone = survey.as_ref().map(|(_, tone)| tone.clone());
        Spec {
            shown: false,
            priority: *priority,
            tone,
            ..Spec::new(&self.scene, *size, self.stats.limit, options, references)
        }
    }

    /// The width of a band's pieces, and its height.
    fn piece_size(&self) -> Size {
        let size = self.request.size;
        let Some(gpu) = &self.gpu else {
            let cell = cpu::cell_size(size).height;
            return Size::new(
                Size::LONGEST_SIDE,
                (BAND_PIXELS / size.width / cell * cell).clamp(cell, WIDEST_PIECE),
            );
        };
        let mut piece = Size::new(
            WIDEST_PIECE.min(size.width),
            (GPU_BAND_PIXELS / size.width).clamp(1, WIDEST_PIECE),
        );
        piece.height = piece.height.min(size.height);
        while !gpu.has_room_for(piece) && piece.area() > 1 {
            let longer =
                if piece.width > piece.height { &mut piece.width } else { &mut piece.height };
            *longer = longer.div_ceil(2);
        }
        piece
    }

    /// Those that are left. On a GPU they come in order, so it can start again from any row.
    fn stripes(&self) -> VecDeque<Vec<Rect>> {
        let size = self.request.size;
        let whole = Rect::between(0, self.rows_done as i32, size.width as i32, size.height as i32);
        let height = self.piece_size().height as i32;
        let plan = self
            .spec()
            .plan(Float::Double)
            .filter(|_| self.gpu.is_none() && is_escape_time(&self.scene));
        let axis = plan.as_ref().map_or(0, |plan| cpu::anchor(plan)[1]);
        let band = |top: i32| {
            Some(Rect::new(0, top, size.width, height as u32).intersection(whole))
                .filter(|rect| rect.area() > 0)
        };
        let tops = (-(-axis).rem_euclid(height)..size.height as i32).step_by(height as usize);
        let mirrors = !self.request.in_order
            && plan
                .and_then(|plan| plan.symmetry)
                .is_some_and(|symmetry| symmetry.sums[1].is_some());
        let stripe = |top: i32| match band(2 * axis - top - height).filter(|_| mirrors) {
            Some(_) if top >= axis => None,
            mirror => Some(band(top).into_iter().chain(mirror).collect::<Vec<_>>())
                .filter(|bands| !bands.is_empty()),
        };
        tops.filter_map(stripe).collect()
    }

    fn outlet(&mut self, rect: Rect) -> Outlet {
        let mut band = Band { rect, ..self.spares.pop().unwrap_or_default() };
        band.colours.resize(rect.area(), 0);
        band.counts.resize(
            if self.request.counts && is_escape_time(&self.scene) { rect.area() } else { 0 },
            0,
        );
        Arc::new(Mutex::new(band))
    }

    fn start_stripe(&mut self, rects: Vec<Rect>) -> Stripe {
        let outlets: Vec<Outlet> = rects.iter().map(|rect| self.outlet(*rect)).collect();
        let band = rects[0];
        let width = self.piece_size().width;
        let piece = |region: Rect| {
            painter(
                Spec {
                    region,
                    mirror_region: rects.get(1).copied(),
                    outlets: outlets.clone(),
                    ..self.spec()
                },
                self.gpu.as_ref(),
            )
        };
        let painters = (0..band.width)
            .step_by(width as usize)
            .map(|x| Rect { x: x as i32, width, ..band }.intersection(band))
            .flat_map(|region| around(region, self.request.hole))
            .filter(|region| region.area() > 0)
            .map(piece)
            .collect();
        let bands = outlets.into_iter().zip(rects.iter().map(|rect| rect.height)).collect();
        Stripe { bands, painters, fraction: 0.0 }
    }

    /// Does what it can without waiting, and gives the next band if it is ready. Call it again at
    /// once after a band.
    pub fn poll(&mut self) -> Result<Option<&Band>, RenderError> {
        if let Some(survey) = &mut self.survey {
            let Some(findings) = survey.advance()? else { return Ok(None) };
            self.stats.steps += survey.progress.steps;
            self.stats.limit = self.scene.iteration_limit().unwrap_or(findings.limit);
            (self.request.survey, self.survey) = (Some((findings.limit, findings.tone)), None);
        }
        if let Some(shortages) =
            self.gpu.as_ref().map(|gpu| gpu.shortages()).filter(|now| *now != self.shortages)
        {
            (self.in_hand, self.painters_read, self.shortages) = (VecDeque::new(), 0, shortages);
            self.waiting = self.stripes();
        }
        let most = match &self.gpu {
            // The second keeps a GPU at work while the first waits for an answer.
            Some(gpu) => 2 - usize::from(gpu.is_software || self.shortages > 0),
            // Each painter has its own threads, so several would exceed a limit on them.
            None if self.stats.threads < crate::pool::threads() => 1,
            None => BANDS_IN_HAND - usize::from(self.request.size.width > 16_384),
        };
        while self.in_hand.len() < most
            && let Some(rects) = self.waiting.pop_front()
        {
            let stripe = self.start_stripe(rects);
            self.in_hand.push_back(stripe);
        }

        let mut first = Vec::new();
        for (index, stripe) in self.in_hand.iter_mut().enumerate() {
            let mut all = Vec::new();
            for painter in &mut stripe.painters {
                all.push(painter.advance()?);
                if !all[all.len() - 1].finished {
                    break;
                }
            }
            let painted = all
                .iter()
                .filter(|progress| progress.activity != Activity::Reference)
                .map(|progress| progress.fraction);
            stripe.fraction =
                stripe.fraction.max(painted.sum::<f64>() / stripe.painters.len() as f64);
            if index == 0 {
                first = all;
            }
        }
        if first.last().is_none_or(|progress| !progress.finished) || !self.read_band()? {
            return Ok(None);
        }

        if let Some(stripe) = self.in_hand.pop_front_if(|stripe| stripe.bands.is_empty()) {
            self.stats.steps += first.iter().map(|progress| progress.steps).sum::<u64>();
            self.stats.samples += first.iter().map(|progress| progress.samples).sum::<u64>();
            if let Some(refusal) = stripe.painters.iter().find_map(|painter| painter.refusal()) {
                (self.stats.backend, self.refusal) = (Backend::Cpu, Some(refusal));
            }
        }
        self.rows_done += self.band.rect.height;
        self.stats.ms = self.started.elapsed().as_secs_f64() * 1e3;
        Ok(Some(&self.band))
    }

    fn read_band(&mut self) -> Result<bool, RenderError> {
        let stripe = &mut self.in_hand[0];
        let Some(Ok(mut band)) = stripe.bands.last().map(|(outlet, _)| outlet.try_lock()) else {
            return Ok(false);
        };
        while let Some(painter) = stripe.painters.get_mut(self.painters_read) {
            if !painter.read(&mut band)? {
                return Ok(false);
            }
            self.painters_read += 1;
        }
        self.painters_read = 0;
        self.spares.push(std::mem::replace(&mut self.band, std::mem::take(&mut band)));
        drop(band);
        stripe.bands.pop();
        Ok(true)
    }

    pub fn is_finished(&self) -> bool {
        self.rows_done == self.request.size.height
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let rows = |stripe: &Stripe| {
            stripe.bands.iter().map(|(_, rows)| f64::from(*rows)).sum::<f64>() * stripe.fraction
        };
        (f64::from(self.rows_done) + self.in_hand.iter().map(rows).sum::<f64>())
            / f64::from(self.request.size.height)
    }

    pub fn stats(&self) -> Stats {
        self.stats
    }

    /// Why the CPU has drawn some of it, if it was given a GPU.
    pub fn refusal(&self) -> Option<Refusal> {
        self.refusal.clone()
    }

    /// The limit and tone in use, once they are known. See [`Request::survey`].
    pub fn survey(&self) -> Option<(u32, CountQuantiles)> {
        self.request.survey.clone().filter(|_| self.scene.mode() == Mode::Plane)
    }

    /// Runs to the end, blocking the calling thread. It stops early if `take` fails.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn run<E: From<RenderError>>(
        &mut self,
        mut take: impl FnMut(&Band) -> Result<(), E>,
    ) -> Result<Stats, E> {
        crate::pool::start();
        while !self.is_finished() {
            match self.poll()? {
                Some(band) => take(band)?,
                None => crate::gpu::wait(self.gpu.as_deref()),
            }
        }
        Ok(self.stats)
    }

    /// The whole picture as one band, blocking the calling thread.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn whole(
        scene: &Scene,
        request: Request,
        gpu: Option<Rc<Gpu>>,
    ) -> Result<(Band, Stats), RenderError> {
        crate::pool::start();
        let rect = Rect::covering(request.size);
        let mut render = Render::new(scene, request, gpu)?;
        let mut whole = Band { rect, colours: vec![0; rect.area()], counts: Vec::new() };
        let stats = render.run::<RenderError>(|band| {
            whole.write_colours(band.rect, band.colours.chunks(rect.width as usize));
            if !band.counts.is_empty() {
                whole.counts.resize(rect.area(), 0);
                whole.counts[band.rect.y as usize * rect.width as usize..][..band.counts.len()]
                    .copy_from_slice(&band.counts);
            }
            Ok(())
        })?;
        Ok((whole, stats))
    }
}
