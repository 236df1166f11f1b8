//! Pictures of ray-marched solids.

mod cpu;
mod gpu;

use crate::gpu::{GpuWork, Kind, Refusal, Source};
use crate::{Activity, Gpu, Method, Painter, Spec, Technique};
use fathom_scene::{BuiltinSolid, Scene, Size};
use fathom_solid::{Picture, Purpose};
use fathom_tape::Target;
use std::rc::Rc;

fn picture_of(spec: &Spec) -> Picture {
    let solid = spec.scene.solid().expect("only a solid is given to these painters");
    let is_on = |method| spec.options.is_on(method);
    let target = Target::best(is_on(Method::Fused)).filter(|_| is_on(Method::Compiled));
    let Spec { shown, is_draft, .. } = *spec;
    let purpose = Purpose { shortcuts: is_on(Method::Marching), shown, is_draft, target };
    Picture::new(solid, spec.scene.colouring(), spec.size, purpose)
}

fn kind(spec: &Spec, picture: &Picture) -> Kind {
    match () {
        _ if picture.is_traced() => Kind::Paths,
        _ if picture.is_deep() => Kind::DeepSolid,
        _ => Kind::Solid(spec.scene.solid().map_or("", |solid| solid.key)),
    }
}

pub(crate) fn cpu_painter(spec: Spec) -> Box<dyn Painter> {
    let picture = picture_of(&spec);
    Box::new(cpu::CpuPainter::new(spec, picture))
}

pub(crate) fn gpu_work(gpu: &Rc<Gpu>, spec: Spec) -> Result<Box<dyn GpuWork>, Refusal> {
    let picture = picture_of(&spec);
    crate::painter::admit(gpu, &spec, kind(&spec, &picture))?;
    if !picture.suits_gpu() {
        return Err(Refusal::Precision);
    }
    Ok(Box::new(gpu::GpuPainter::new(gpu, spec, picture)))
}

pub(crate) fn source(spec: &Spec) -> Source {
    gpu::source(&picture_of(spec))
}

/// The shader of a solid as it first appears.
pub(crate) fn home_source(solid: &BuiltinSolid) -> Source {
    let scene = Scene::from_link(&format!("f={}", solid.key)).expect("a solid's key is a link");
    let solid = scene.solid().expect("that link shows a solid");
    let purpose = Purpose { shortcuts: true, shown: true, is_draft: true, target: None };
    gpu::source(&Picture::new(solid, scene.colouring(), Size::new(1, 1), purpose))
}

/// Takes a spec that asks for another number of samples of the same picture. Nothing else can be
/// kept.
fn revise(own: &mut Spec, spec: &Spec) -> bool {
    let is_same = (&own.scene, own.size, own.region, &own.options)
        == (&spec.scene, spec.size, spec.region, &spec.options);
    if is_same {
        *own = spec.clone();
    }
    is_same
}

fn wanted_rays(spec: &Spec, picture: &Picture) -> u32 {
    picture.rays(spec.samples.min(spec.options.quality).max(1))
}

fn activity(covered: bool) -> Activity {
    if covered { Activity::Smoothing } else { Activity::Pixels }
}

fn technique(picture: &Picture) -> Technique {
    Technique::SphereTracing { shortcuts: picture.has_shortcuts() }
}
