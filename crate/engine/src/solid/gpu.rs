//! A solid on the GPU: cones once, then rounds of one ray for each pixel, in submissions of bounded length.

use crate::gpu::{Binding, Buffer, Readback, Shader};
use crate::pool::Priority;
use crate::{Backend, Band, Gpu, Image, Painter, Progress, Spec};
use fathom_core::cpu::Rect;
use fathom_core::solid::Picture;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

const SOURCES: [&str; 5] = [
    include_str!("../../../../shaders/common.wgsl"),
    include_str!("../../../../shaders/functions.wgsl"),
    include_str!("../../../../shaders/real.wgsl"),
    include_str!("../../../../shaders/solid/march.wgsl"),
    include_str!("../../../../shaders/solid/passes.wgsl"),
];
/// The side of a workgroup.
const GROUP: u32 = 8;
const MOST_GROUPS: f64 = 65_535.0;
/// The length of a submission that no screen is waiting behind.
const OFF_SCREEN_MS: f64 = 60.0;
/// Most orbits end long before their last level, so this many levels count as one of the pace's steps.
const LEVELS_PER_STEP: f64 = 8.0;

fn shader(gpu: &Gpu, picture: &Picture) -> Rc<Shader> {
    use Binding::{Picture, Read, Uniform, Write};
    // Tracing takes milliseconds, and every frame of motion has a new painter.
    thread_local!(static TRACED: RefCell<BTreeMap<&'static str, String>> = RefCell::default());
    let source = TRACED.with_borrow_mut(|traced| {
        traced.entry(picture.shader_name()).or_insert_with(|| SOURCES.concat() + &picture.wgsl()).clone()
    });
    gpu.shader(source, &[Uniform, Uniform, Uniform, Read, Read, Write, Write, Write, Picture])
}

/// A pass over a rectangle of cells or pixels, which may take several submissions.
struct Sweep {
    rect: Rect,
    /// In workgroups.
    done: u32,
}

impl Sweep {
    fn groups(&self) -> [u32; 2] {
        [self.rect.width, self.rect.height].map(|side| side.div_ceil(GROUP))
    }

    fn total(&self) -> u32 {
        self.groups().iter().product()
    }

    /// Takes up to this many of the workgroups that are left.
    fn take(&mut self, most: u32) -> u32 {
        let taken = most.min(self.total() - self.done);
        self.done += taken;
        taken
    }

    fn uniform(&self) -> [u32; 8] {
        // A prime stride reaches every workgroup unless it divides their number, and no region has enough for both.
        let stride = if self.total().is_multiple_of(7919) { 7907 } else { 7919 };
        let Rect { x, y, width, height } = self.rect;
        [x as u32, y as u32, width, height, self.done, stride, 0, 0]
    }
}

struct Submission {
    counters: Readback,
    /// The most steps that it could have run, and the time that it was meant to take.
    allowed: f64,
    ms: f64,
}

pub(super) struct GpuPainter {
    gpu: Rc<Gpu>,
    spec: Spec,
    picture: Picture,
    shader: Rc<Shader>,
    bindings: wgpu::BindGroup,
    /// In the order of the shader's bindings.
    buffers: [Buffer; 8],
    image: Rc<Image>,
    view: wgpu::TextureView,
    cells: Sweep,
    pixels: Sweep,
    /// How many rounds of rays are complete.
    rounds: u32,
    in_flight: Option<Submission>,
    progress: Progress,
    /// The colours, with their row length.
    reading: Option<(Readback, usize)>,
}

impl GpuPainter {
    pub fn new(gpu: Rc<Gpu>, spec: Spec, picture: Picture) -> GpuPainter {
        let (traced, rect) = picture.traced(spec.region);
        let mut cells = Sweep { rect, done: 0 };
        if !picture.has_shortcuts() {
            cells.take(u32::MAX);
        }
        let [frame, form] = picture.uniforms().map(|words| {
            let buffer = gpu.uniform(4 * words.len());
            gpu.queue.write_buffer(&buffer, 0, bytemuck::cast_slice(&words));
            buffer
        });
        let (shot, sweeps, ramp) = (gpu.uniform(64), gpu.storage(96), gpu.storage_of(&picture.ramp));
        let (free_depths, films) = (gpu.storage(4 * rect.area()), gpu.storage(16 * traced.area()));
        let buffers = [frame, form, shot, sweeps, ramp, free_depths, films, gpu.storage(8)];

        let (shader, (image, view)) = (shader(&gpu, &picture), gpu.image(spec.region_size()));
        let mut resources: Vec<_> = buffers.iter().map(|buffer| buffer.as_entire_binding()).collect();
        resources.push(wgpu::BindingResource::TextureView(&view));
        GpuPainter {
            bindings: shader.bind(&resources),
            pixels: Sweep { rect: traced, done: 0 },
            rounds: 0,
            in_flight: None,
            progress: Progress::default(),
            reading: None,
            gpu,
            spec,
            picture,
            shader,
            buffers,
            image,
            view,
            cells,
        }
    }

    fn steps_per_evaluation(&self) -> f64 {
        self.picture.worst_case().1.max(LEVELS_PER_STEP) / LEVELS_PER_STEP
    }

    /// Sends as many workgroups as the pace allows if every ray took all its steps.
    fn submit(&mut self) {
        let frame_ms = 1e3 / f64::from(self.spec.options.target_fps);
        let is_watched = self.spec.shown || self.spec.priority == Priority::Background;
        // A software adapter spends a whole frame on presenting, whatever else it is given.
        let ms = if is_watched { frame_ms * if self.gpu.is_software { 2.0 } else { 0.6 } } else { OFF_SCREEN_MS };
        let group_steps = f64::from(GROUP * GROUP) * self.picture.worst_case().0 * self.steps_per_evaluation();
        let most = (self.shader.pace.get().allowance(ms) / group_steps).clamp(1.0, MOST_GROUPS) as u32;

        let [_, _, shot, sweeps, .., counters] = &self.buffers;
        let ray = self.picture.shot(self.rounds, self.spec.options.is_on("adaptive"));
        self.gpu.queue.write_buffer(shot, 0, bytemuck::cast_slice(&ray.uniform()));
        let Rect { x, y, width, height } = self.spec.region;
        let region = [x as u32, y as u32, width, height, self.picture.enlargement, 0, 0, 0];
        let words = [self.cells.uniform(), self.pixels.uniform(), region];
        self.gpu.queue.write_buffer(sweeps, 0, bytemuck::cast_slice(&words));
        let mut encoder = self.gpu.encoder();
        encoder.clear_buffer(counters, 0, None);
        let cones = self.cells.take(most);
        let rays = self.pixels.take(most - cones);
        for (entry_point, groups) in [("send_cones", cones), ("send_rays", rays)] {
            if groups > 0 {
                self.shader.run(&mut encoder, entry_point, &self.bindings, [groups, 1]);
            }
        }
        if self.pixels.done == self.pixels.total() {
            self.shader.run(
                &mut encoder,
                "develop_all",
                &self.bindings,
                [width, height].map(|side| side.div_ceil(GROUP)),
            );
        }
        let allowed = f64::from(cones + rays) * group_steps;
        self.in_flight = Some(Submission { counters: self.gpu.submit_and_read(encoder, counters), allowed, ms });
    }

    fn collect(&mut self) -> Result<(), String> {
        let Some(Submission { counters, allowed, ms }) = &self.in_flight else { return Ok(()) };
        let Some((counts, elapsed)) = counters.take()? else { return Ok(()) };
        let ran = f64::from(counts[0]) * self.steps_per_evaluation();
        self.shader.pace.set(self.shader.pace.get().after(*allowed, ran, elapsed, *ms));
        self.progress.steps += u64::from(counts[0]);
        self.progress.samples += u64::from(counts[1]);
        self.in_flight = None;
        if self.pixels.done == self.pixels.total() {
            (self.pixels.done, self.rounds) = (0, self.rounds + 1);
            self.image.touch();
        }
        Ok(())
    }
}

impl Painter for GpuPainter {
    fn advance(&mut self) -> Result<Progress, String> {
        self.gpu.check()?;
        self.collect()?;
        let wanted = super::wanted_rays(&self.spec, &self.picture);
        let rounds = f64::from(self.rounds) + f64::from(self.pixels.done) / f64::from(self.pixels.total());
        if self.in_flight.is_none() && self.rounds < wanted {
            self.submit();
        }
        self.progress.covered = self.rounds > 0;
        self.progress.finished = self.in_flight.is_none();
        self.progress.fraction = (rounds / f64::from(wanted)).min(1.0);
        self.progress.activity = super::activity(self.progress.covered);
        Ok(self.progress)
    }

    fn image(&self) -> Rc<Image> {
        self.image.clone()
    }

    fn revise(&mut self, spec: &Spec) -> bool {
        super::revise(&mut self.spec, spec)
    }

    fn read(&mut self, band: &mut Band) -> Result<bool, String> {
        let (colours, row_length) = self.reading.get_or_insert_with(|| self.gpu.read_picture(&self.view));
        let Some((words, _)) = colours.take()? else { return Ok(false) };
        let (own, rect) = (self.spec.region, self.spec.region.intersection(band.rect));
        let rows = words.chunks(*row_length).skip((rect.y - own.y) as usize);
        band.write_colours(rect, rows.map(|row| &row[(rect.x - own.x) as usize..]));
        Ok(true)
    }

    fn backend(&self) -> Backend {
        Backend::Gpu
    }

    fn method(&self) -> String {
        super::method(&self.picture)
    }
}
