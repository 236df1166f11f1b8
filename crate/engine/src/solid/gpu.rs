//! A solid on the GPU: a pass of cones, then passes of one ray for each pixel. See
//! `solid.wgsl`.

use crate::gpu::{
    Binding, GpuWork, Halt, Items, Kind, LANES, OneShader, SIDE, Source, Turns, Workload, shaders,
};
use crate::{Band, Gpu, Image, Method, Progress, Spec, Technique};
use fathom_scene::Rect;
use fathom_solid::Picture;
use std::rc::Rc;

const MOST_SLOTS: usize = 1 << 19;
/// In steps of z² + c: one level of a distance function, and developing a pixel.
const LEVEL_COST: f64 = 24.0;
const DEVELOP_COST: f64 = 64.0;
const DENOISE_COST: f64 = 640.0;
/// A ray cannot stop half way, so a round is sized as if every ray took this share of the most
/// levels that one can. Few come near that, as most orbits end long before their last level and
/// most rays before their last step.
const WORST_CASE_SHARE: f64 = 1.0 / 16.0;
/// The pass of cones comes before the first rays.
const CONE_PASSES: u32 = 1;

pub(super) fn source(picture: &Picture) -> Source {
    use Binding::{Picture, Read, Uniform, Write};
    const FRAME: &str = shaders!("common", "round", "lanes", "functions", "real", "solid");
    Source {
        text: [FRAME, &picture.wgsl()].concat(),
        bindings: &[Uniform, Write, Uniform, Read, Read, Write, Write, Write, Picture],
        entry_points: &["iterate", "iterate_first_pass", "develop_all"],
        is_traced: true,
    }
}

fn workgroups(rect: Rect) -> u32 {
    rect.width.div_ceil(SIDE) * rect.height.div_ceil(SIDE)
}

/// The shader's `Grid`.
fn grid(rect: Rect) -> [u32; 6] {
    // A prime stride reaches every workgroup unless it divides their number, and no region has
    // enough for both.
    let stride = if workgroups(rect).is_multiple_of(7919) { 7907 } else { 7919 };
    [rect.x as u32, rect.y as u32, rect.width, rect.height, stride, 0]
}

pub(super) struct GpuPainter {
    spec: Spec,
    picture: Picture,
    work: OneShader,
}

impl GpuPainter {
    pub fn new(gpu: &Rc<Gpu>, spec: Spec, picture: Picture) -> GpuPainter {
        let ((pixels, cells), (evaluations, levels)) =
            (picture.traced(spec.region), picture.worst_case());
        let turns = (WORST_CASE_SHARE * evaluations * levels).max(evaluations) as u32;
        let cones = if picture.has_shortcuts() { workgroups(cells) } else { 0 };
        let workload = Workload {
            items: Items::Fixed([cones * LANES, workgroups(pixels) * LANES]),
            slots: (workgroups(pixels) * LANES)
                .min(MOST_SLOTS.min(gpu.allowance() / 16) as u32 / LANES * LANES),
            turns: Turns { least: turns, usual: turns, most: turns },
            longest: turns.into(),
            step_cost: LEVEL_COST,
            swept: spec.region_size(),
            sweep_costs: [
                0.0,
                0.0,
                0.0,
                if picture.is_traced() { DENOISE_COST } else { DEVELOP_COST },
            ],
            stalls_at_limit: false,
        };

        let Rect { x, y, width, height } = spec.region;
        let rays = picture.rays(spec.options.quality.max(1));
        let (table, [moves, moves_end]) = picture.table(rays, spec.options.is_on(Method::Adaptive));
        let own = [x as u32, y as u32, width, height, picture.enlargement, moves, moves_end, 0];
        let buffers = vec![
            gpu.uniform_of(&picture.uniforms()),
            gpu.storage_of(&[&grid(cells)[..], &grid(pixels), &own].concat()),
            gpu.storage_of(&table),
            gpu.zeroed(4 * cells.area()),
            gpu.zeroed(16 * pixels.area()),
            gpu.zeroed(16 * if picture.is_traced() { pixels.area() } else { 1 }),
        ];
        GpuPainter { work: OneShader::new(gpu, source(&picture), workload, buffers), spec, picture }
    }
}

impl GpuWork for GpuPainter {
    fn advance(&mut self) -> Result<Progress, Halt> {
        let passes = CONE_PASSES + super::wanted_rays(&self.spec, &self.picture);
        Ok(self.work.advance(CONE_PASSES + 1, passes, &self.spec)?)
    }

    fn image(&self) -> Rc<Image> {
        self.work.image.clone()
    }

    fn revise(&mut self, spec: &Spec) -> bool {
        super::revise(&mut self.spec, spec)
    }

    fn read(&mut self, band: &mut Band) -> bool {
        self.work.read(band, self.spec.region)
    }

    fn technique(&self) -> Technique {
        super::technique(&self.picture)
    }

    fn kind(&self) -> Kind {
        super::kind(&self.spec, &self.picture)
    }
}
