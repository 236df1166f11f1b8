//! The compiler of routines.
//!
//! ```text
//! tape -> lower -> operations on one vector -> schedule -> a loop over several -> wasm or x86
//! ```
//!
//! Only a tape's operations, indices and literals reach the code, never a user's text.

#[cfg(target_arch = "wasm32")]
mod browser;
mod elementary;
mod ir;
mod lower;
#[cfg(target_arch = "x86_64")]
mod registers;
mod schedule;
mod wasm;
#[cfg(target_arch = "x86_64")]
mod x86;
#[cfg(target_arch = "x86_64")]
mod x86_single;

#[cfg(target_arch = "wasm32")]
use browser as host;
#[cfg(target_arch = "x86_64")]
use x86 as host;

use crate::{Call, Lanes, Routine};

/// A processor with no back end, on which routines are interpreted.
#[cfg(not(any(target_arch = "wasm32", target_arch = "x86_64")))]
mod host {
    pub(super) enum Loaded {}

    pub(super) fn targets() -> Vec<super::Target> {
        Vec::new()
    }

    impl Loaded {
        pub fn new(_: &super::schedule::Code) -> Option<Loaded> {
            None
        }

        pub fn call(&self, _: &mut [super::Lanes], _: &[f64], _: &super::Call) -> u32 {
            match *self {}
        }
    }
}

/// A set of vector instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vectors {
    /// WebAssembly's, with 2 lanes.
    Simd128,
    /// 4 lanes.
    Avx2,
    /// 8 lanes.
    Avx512,
}

/// What code is made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    /// The instructions.
    pub vectors: Vectors,
    /// Whether products and sums may be rounded together. Without that, all targets give the same
    /// bits. In WebAssembly it takes relaxed SIMD.
    pub fused: bool,
}

impl Target {
    /// Those that run here, slowest first.
    pub fn available() -> Vec<Target> {
        thread_local!(static AVAILABLE: Vec<Target> = host::targets());
        AVAILABLE.with(Vec::clone)
    }

    /// The fastest that runs here, which is fused only if that is allowed.
    pub fn best(may_fuse: bool) -> Option<Target> {
        thread_local!(static BEST: [Option<Target>; 2] = [false, true].map(|may_fuse| {
            Target::available().into_iter().rfind(|target| may_fuse || !target.fused)
        }));
        BEST.with(|best| best[usize::from(may_fuse)])
    }
}

/// How many chunks a function takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Span {
    One,
    /// As many as hide the latency of each other's operations.
    Several,
}

/// A routine from one first phase, as code that can be called.
pub(crate) struct Function {
    loaded: host::Loaded,
    constants: Vec<f64>,
    chunks: usize,
}

impl Function {
    pub fn new(routine: &Routine, phase: usize, span: Span, target: Target) -> Option<Function> {
        if !Target::available().contains(&target) {
            return None;
        }
        let code = schedule::schedule(routine, phase, span, target);
        let loaded = host::Loaded::new(&code)?;
        Some(Function { loaded, constants: code.constants, chunks: code.chunks })
    }

    pub fn chunks(&self) -> usize {
        self.chunks
    }

    /// The caller has checked that the slices hold all that the routine reads.
    #[inline]
    pub fn call(&self, rows: &mut [Lanes], call: &Call) -> u32 {
        self.loaded.call(rows, &self.constants, call)
    }
}

impl Routine {
    /// A WebAssembly module for one chunk, and the constants that it must be given.
    ///
    /// It imports `env.memory`, and exports `run(rows, uniforms, constants, orbit, steps)`, which
    /// takes four addresses and returns the steps taken.
    pub fn to_wasm(&self, first_phase: usize, fused: bool) -> (Vec<u8>, Vec<f64>) {
        let target = Target { vectors: Vectors::Simd128, fused };
        let code = schedule::schedule(self, first_phase, Span::One, target);
        (wasm::module(&code, false), code.constants)
    }
}
