//! The GPU back end. Pixels stay on the GPU: on the way to the screen, only a few counters are ever
//! read back.

mod answer;
mod device;
mod guard;
mod health;
mod kernel;
mod known;
mod known_answers;
mod memory;
mod one_shader;
mod orbit_buffers;
pub mod pace;
mod painter;
#[cfg_attr(target_arch = "wasm32", path = "browser.rs")]
#[cfg_attr(not(target_arch = "wasm32"), path = "native.rs")]
mod platform;
mod queue;
mod scheduler;
mod screen;
mod shader;
mod sheet;
mod starts;
mod traced;
mod trust;
mod tuned_orbits;
pub(crate) mod twins;
mod workload;

pub use answer::Readback;
pub use device::Gpu;
pub(crate) use guard::{GpuWork, Guarded, Halt};
pub use health::{Failure, Refusal};
pub use kernel::sources;
pub(crate) use kernel::{minify, shaders};
pub use known::{Kind, Known};
pub(crate) use memory::Buffer;
pub(crate) use one_shader::OneShader;
pub(crate) use orbit_buffers::stored;
pub(crate) use painter::GpuPainter;
#[cfg(not(target_arch = "wasm32"))]
pub use platform::wait;
use scheduler::{Kernels, Scheduler};
pub use screen::Screen;
pub(crate) use shader::{Binding, Shader, Source};
pub(crate) use traced::{tape_cost, traced_function};
pub(crate) use workload::{Items, LANES, SIDE, Turns, Workload};
