//! What every kind of picture has in common, on either back end.

use crate::gpu::{GpuPainter, GpuWork, Guarded, Kind, Refusal};
use crate::pool::Priority;
use crate::{Activity, Backend, Gpu, Image, Method, Options, References, RenderError, Technique};
use fathom_escape::colour::{CountQuantiles, Paint};
use fathom_escape::cpu::{Sampling, Tile};
use fathom_escape::plan::{Float, Plan};
use fathom_escape::samples::copy_counts;
use fathom_number::simd;
use fathom_scene::{Mode, Pixel, Rect, Scene, Size};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

/// A picture to make.
#[derive(Clone)]
pub struct Spec {
    pub scene: Scene,
    /// Of the whole picture.
    pub size: Size,
    /// The part to make. It may reach a little outside.
    pub region: Rect,
    /// A second part, which is the mirror image of the first. Only the CPU's 2D painter is given
    /// one.
    pub mirror_region: Option<Rect>,
    pub limit: u32,
    pub tone: Option<CountQuantiles>,
    /// `options.quality` is the most samples that a pixel will get. Painting pauses after this
    /// many.
    pub samples: u32,
    pub options: Options,
    /// Whether it goes to a screen, rather than being [read](Painter::read).
    pub shown: bool,
    /// Whether it is to be quick, and will never be revised.
    pub is_draft: bool,
    /// Bands that a thread may copy its finished part to, while that is in its cache. Such parts
    /// are not kept.
    pub outlets: Vec<Outlet>,
    pub priority: Priority,
    pub focus: Option<Pixel>,
    pub references: References,
    /// Border tracing pauses after this many waves.
    pub waves: u32,
}

impl Spec {
    pub fn new(
        scene: &Scene,
        size: Size,
        limit: u32,
        options: &Options,
        references: &References,
    ) -> Spec {
        Spec {
            scene: scene.clone(),
            size,
            region: Rect::covering(size),
            mirror_region: None,
            limit,
            tone: None,
            samples: options.quality,
            options: options.clone(),
            shown: true,
            is_draft: false,
            outlets: Vec::new(),
            priority: Priority::Screen,
            focus: None,
            references: references.clone(),
            waves: u32::MAX,
        }
    }

    pub fn region_size(&self) -> Size {
        Size::new(self.region.width, self.region.height)
    }

    pub(crate) fn sampling(&self) -> Sampling {
        Sampling { quality: self.options.quality, adaptive: self.options.is_on(Method::Adaptive) }
    }

    pub(crate) fn plan(&self, float: Float) -> Option<Plan> {
        Plan::new(&self.scene, self.size, float, self.options.methods())
    }

    pub(crate) fn paint(&self) -> Arc<Paint> {
        thread_local!(static LAST: RefCell<Option<Arc<Paint>>> = RefCell::default());
        LAST.with_borrow_mut(|last| {
            let paint = Paint::new(
                self.scene.colouring().clone(),
                self.size,
                self.tone.as_ref(),
                last.as_deref(),
            );
            last.insert(Arc::new(paint)).clone()
        })
    }

    /// How many whole pixels the samples of an earlier picture must move to be this one's, if they
    /// can be.
    pub(crate) fn shift_from(
        &self,
        earlier: &Spec,
        plan: &Plan,
        earlier_plan: &Plan,
    ) -> Option<[i32; 2]> {
        if !is_escape_time(&self.scene)
            || (self.size, self.region) != (earlier.size, earlier.region)
            || !plan.samples_like(earlier_plan)
        {
            return None;
        }
        let (now, middle) = (
            self.scene.view().pixel_of(&earlier.scene.view().centre, self.size),
            self.size.middle(),
        );
        let whole = |shift: f64, side: u32| {
            ((shift - shift.round()).abs() < 2e-3 && shift.abs() < side.into())
                .then(|| shift.round() as i32)
        };
        Some([
            whole(now.x - middle.x, self.size.width)?,
            whole(now.y - middle.y, self.size.height)?,
        ])
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    /// Every pixel has a colour.
    pub covered: bool,
    /// All the samples that were asked for are in.
    pub finished: bool,
    /// Of the current activity.
    pub fraction: f64,
    pub activity: Activity,
    pub steps: u64,
    pub samples: u64,
    /// How long the work has kept a GPU, which is not how long it has been waited for. `None` on
    /// the CPU.
    pub gpu_ms: Option<f64>,
}

/// Whole rows of a picture.
#[derive(Clone, Debug, Default)]
pub struct Band {
    pub rect: Rect,
    /// RGBA in sRGB.
    pub colours: Vec<u32>,
    /// Escape counts. Empty if they were not asked for.
    pub counts: Vec<u32>,
}

impl Band {
    fn lines(rect: Rect, band: Rect, values: &mut [u32]) -> impl Iterator<Item = &mut [u32]> {
        let lines = values
            .chunks_exact_mut(band.width as usize)
            .skip((rect.y - band.y) as usize)
            .take(rect.height as usize);
        lines.map(move |line| &mut line[(rect.x - band.x) as usize..][..rect.width as usize])
    }

    /// Rows may be longer than the rectangle is wide.
    pub fn write_colours<'a>(&mut self, rect: Rect, rows: impl Iterator<Item = &'a [u32]>) {
        Band::lines(rect, self.rect, &mut self.colours)
            .zip(rows)
            .for_each(|(line, row)| simd::copy(line, row));
    }

    /// Copies the part of a finished tile that lies in the band, and in the region that it was made for.
    pub(crate) fn write_tile(&mut self, tile: &Tile, region: Rect, limit: u32) {
        let rect = tile.cell.intersection(region).intersection(self.rect);
        if rect.area() > 0 {
            self.write_colours(rect, tile.colours(rect));
            self.write_counts(rect, limit, tile.samples(rect).map(|(counts, _)| counts));
        }
    }

    pub(crate) fn write_counts<'a>(
        &mut self,
        rect: Rect,
        limit: u32,
        rows: impl Iterator<Item = &'a [u32]>,
    ) {
        Band::lines(rect, self.rect, &mut self.counts)
            .zip(rows)
            .for_each(|(line, row)| copy_counts(line, row, limit));
    }
}

/// A band that is being filled. Nobody waits for the lock, as a page's thread may not.
pub type Outlet = Arc<Mutex<Band>>;

/// Makes one picture. Dropping it cancels its work.
pub trait Painter {
    /// Takes in finished work and hands out more. It never waits.
    fn advance(&mut self) -> Result<Progress, RenderError>;

    /// For a picture that is shown. It covers the region.
    fn image(&self) -> Rc<Image>;

    /// Turns to a changed picture, keeping what still holds. Returns false, unchanged, if nothing
    /// does. A change of `samples` alone must always succeed.
    fn revise(&mut self, spec: &Spec) -> bool;

    /// Once finished, copies the part that lies in a band. Returns false if that is not ready yet.
    fn read(&mut self, band: &mut Band) -> Result<bool, RenderError>;

    fn backend(&self) -> Backend;

    /// The kind of its kernel, if it is on a GPU.
    fn kind(&self) -> Option<Kind> {
        None
    }

    /// Why it is on the CPU, if it was given a GPU.
    fn refusal(&self) -> Option<Refusal> {
        None
    }

    /// How it is computed.
    fn technique(&self) -> Technique;
}

/// Whether a scene is coloured by where each pixel's own orbit goes.
pub fn is_escape_time(scene: &Scene) -> bool {
    scene.mode() == Mode::Plane && !scene.colouring().exterior.is_buddhabrot()
}

/// A painter on the GPU if there is one and it can draw the scene, else on the CPU.
pub(crate) fn painter(spec: Spec, gpu: Option<&Rc<Gpu>>) -> Box<dyn Painter> {
    match gpu {
        Some(gpu) => Box::new(Guarded::new(gpu, spec)),
        None => cpu_painter(spec),
    }
}

pub(crate) fn cpu_painter(spec: Spec) -> Box<dyn Painter> {
    match spec.scene.mode() {
        Mode::Solid => crate::solid::cpu_painter(spec),
        Mode::Plane if is_escape_time(&spec.scene) => Box::new(crate::cpu::CpuPainter::new(spec)),
        Mode::Plane => Box::new(crate::buddhabrot::CpuPainter::new(spec)),
    }
}

pub(crate) fn admit(gpu: &Gpu, spec: &Spec, kind: Kind) -> Result<(), Refusal> {
    if spec.options.backend.is_none()
        && gpu.has_lost_race(kind, spec.options.thread_count()) == Some(true)
    {
        return Err(Refusal::Slower);
    }
    if gpu.has_room_for(spec.region_size()) { Ok(()) } else { Err(Refusal::Memory) }
}

pub(crate) fn gpu_work(gpu: &Rc<Gpu>, spec: Spec) -> Result<Box<dyn GpuWork>, Refusal> {
    let admit = |kind| admit(gpu, &spec, kind);
    Ok(match spec.scene.mode() {
        Mode::Solid => crate::solid::gpu_work(gpu, spec)?,
        Mode::Plane if is_escape_time(&spec.scene) => {
            let plan = spec.plan(Float::Single).ok_or(Refusal::Precision)?;
            admit(Kind::of_plan(&plan))?;
            Box::new(GpuPainter::new(gpu, spec, plan))
        }
        Mode::Plane => {
            admit(Kind::Buddhabrot)?;
            Box::new(crate::buddhabrot::GpuPainter::new(gpu, spec))
        }
    })
}
