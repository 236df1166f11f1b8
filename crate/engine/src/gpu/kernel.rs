//! Puts together the WGSL of a plan's kernel.

use super::{Binding, Gpu, Shader, Source, scheduler, sheet, traced};
use crate::Spec;
use crate::painter::is_escape_time;
use fathom_escape::plan::{Float, Plan};
use fathom_scene::{Mode, SOLIDS};
use std::rc::Rc;

/// Copies a shader without its comments and its indentation, which visitors need not download, and
/// returns the length of that. With no room, it only measures.
pub(crate) const fn minify(text: &[u8], out: &mut [u8]) -> usize {
    let (mut at, mut length, mut is_comment, mut is_blank) = (0, 0, false, true);
    while at < text.len() {
        let byte = text[at];
        at += 1;
        is_comment = byte != b'\n' && (is_comment || (byte == b'/' && text[at] == b'/'));
        if !(is_comment || (is_blank && byte.is_ascii_whitespace())) {
            if length < out.len() {
                out[length] = byte;
            }
            (length, is_blank) = (length + 1, byte == b'\n');
        }
    }
    length
}

macro_rules! shaders {
    ($($name:literal),*) => {{
        use $crate::gpu::minify;
        const TEXT: &[u8] =
            concat!($(include_str!(concat!("../../../../shaders/", $name, ".wgsl"))),*).as_bytes();
        const SHORT: [u8; minify(TEXT, &mut [])] = {
            let mut short = [0; _];
            minify(TEXT, &mut short);
            short
        };
        const { match str::from_utf8(&SHORT) {
            Ok(text) => text,
            Err(_) => panic!("only whole lines' ends are cut"),
        } }
    }};
}
pub(crate) use shaders;

fn framed(kernel: &str, is_traced: bool) -> Source {
    use Binding::*;
    Source {
        text: [kernel, shaders!("common", "round", "lanes", "iterate")].concat(),
        bindings: &[Uniform, Write, Uniform, Write, Write, Write, Read, Read, Read, Read],
        entry_points: &["iterate"],
        is_traced,
    }
}

fn tuned(is_perturbed: bool) -> Source {
    framed(if is_perturbed { shaders!("table", "perturbed") } else { shaders!("plain") }, false)
}

pub(super) fn source(plan: &Plan) -> Source {
    plan.program.as_ref().map_or_else(
        || tuned(plan.perturbed),
        |program| framed(&traced::kernel(plan, program), true),
    )
}

/// The shaders that a visitor is likely to need, the likeliest first.
pub(super) fn likely_source(index: usize) -> Option<Source> {
    match index.checked_sub(2) {
        None => Some(tuned(index == 1)),
        Some(index) => SOLIDS.get(index).map(|solid| crate::solid::home_source(solid)),
    }
}

fn compute_sources(spec: &Spec) -> impl Iterator<Item = Source> {
    let own = match spec.scene.mode() {
        Mode::Solid => vec![crate::solid::source(spec)],
        _ if !is_escape_time(&spec.scene) => vec![crate::buddhabrot::source(spec)],
        _ => spec
            .plan(Float::Single)
            .iter()
            .map(source)
            .chain([sheet::source(&spec.paint().source)])
            .collect(),
    };
    own.into_iter().chain([scheduler::source()])
}

/// The WGSL of every shader that a picture on a screen takes.
pub fn sources(spec: &Spec) -> Vec<String> {
    compute_sources(spec).map(|source| source.text).chain([shaders!("present").into()]).collect()
}

impl Gpu {
    /// Starts to compile the shaders of a picture that cannot be begun yet. They are wanted while
    /// they are held.
    pub(crate) fn prepare(&self, spec: &Spec) -> Vec<Rc<Shader>> {
        let shaders = compute_sources(spec).map(|source| self.shader(source)).collect();
        self.start_compiles();
        shaders
    }
}
