//! Pictures of ray-marched solids.

mod cpu;
mod gpu;

use crate::{Gpu, Painter, Progress, Spec};
use fathom_core::solid::Picture;
use std::rc::Rc;

pub(crate) fn painter(spec: Spec, gpu: Option<&Rc<Gpu>>) -> Result<Box<dyn Painter>, String> {
    let picture = Picture::new(&spec.scene, spec.size, spec.options.is_on("marching"), spec.shown);
    Ok(match gpu {
        Some(gpu) => Box::new(gpu::GpuPainter::new(gpu.clone(), spec, picture)),
        None => Box::new(cpu::CpuPainter::new(spec, picture)),
    })
}

/// Takes a spec that asks for another number of samples of the same picture. Nothing else can be kept.
fn revise(own: &mut Spec, spec: &Spec) -> bool {
    let is_same =
        (&own.scene, own.size, own.region, &own.options) == (&spec.scene, spec.size, spec.region, &spec.options);
    if is_same {
        *own = spec.clone();
    }
    is_same
}

fn wanted_rays(spec: &Spec, picture: &Picture) -> u32 {
    picture.rays(spec.samples.min(spec.options.quality).max(1))
}

fn activity(covered: bool) -> &'static str {
    if covered { Progress::SMOOTHING } else { Progress::PIXELS }
}

fn method(picture: &Picture) -> String {
    if picture.has_shortcuts() { "Cone and sphere tracing" } else { "Plain sphere tracing" }.into()
}
