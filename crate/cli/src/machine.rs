//! The GPU and the terminal.

use crate::arguments::{Backend, Common};
use fathom_engine::Gpu;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::rc::Rc;
use std::time::Duration;

pub fn gpu(arguments: &Common) -> Result<Option<Rc<Gpu>>, String> {
    let request = || pollster::block_on(Gpu::request(|| ()));
    let gpu = (arguments.backend == Backend::Gpu).then(request).transpose();
    gpu.map_err(|cause| format!("backend: the GPU cannot be used, because {cause}"))
}

/// The kernels' vector width is fixed when they are compiled.
fn has_unused_vectors() -> bool {
    #[cfg(target_arch = "x86_64")]
    return !cfg!(target_feature = "avx2") && is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// It shows only on a terminal, and leaves nothing behind.
pub fn progress_bar(arguments: &Common, length: u64, counter: &str) -> ProgressBar {
    let bar = if arguments.quiet { ProgressBar::hidden() } else { ProgressBar::new(length) };
    if !bar.is_hidden() && arguments.backend == Backend::Cpu && has_unused_vectors() {
        eprintln!(
            "note: this build leaves AVX2 unused. Install with RUSTFLAGS=\"-C target-cpu=native\" for more speed."
        );
    }
    let style = ProgressStyle::with_template(&format!("{{wide_bar}} {counter}, {{elapsed}} so far, {{eta}} left"));
    bar.set_style(style.expect("the template is valid"));
    bar.enable_steady_tick(Duration::from_millis(250));
    bar.with_finish(ProgressFinish::AndClear)
}
