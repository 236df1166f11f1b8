//! Loads modules in a browser.
//!
//! A module's function goes into this thread's own function table, so that calling it does not pass
//! through JavaScript. The table must have been linked as growable.
//!
//! Engines start with a quick baseline compiler, and optimise what is hot on another thread. So
//! loading does not wait long enough to need a promise.

#![expect(unsafe_code, reason = "calls generated code")]

use super::ir::{Op, TernaryOp};
use super::schedule::{Code, Instruction};
use super::{Target, Vectors, wasm};
use crate::{Call, Lanes};
use js_sys::{ArrayBuffer, Object, Reflect, Uint8Array, WebAssembly};
use std::cell::RefCell;
use std::marker::PhantomData;
use wasm_bindgen::JsCast;

type Entry = unsafe extern "C" fn(*mut Lanes, *const f64, *const f64, *const f64, u32) -> u32;

thread_local!(static FREE_SLOTS: RefCell<Vec<u32>> = RefCell::default());

pub(super) struct Loaded {
    slot: u32,
    /// Each thread has its own table.
    _not_send: PhantomData<*const ()>,
}

/// An engine without relaxed SIMD refuses any module that holds such an instruction.
pub(super) fn targets() -> Vec<Target> {
    let loads = |target: &Target| {
        let op = if target.fused { TernaryOp::MulAdd } else { TernaryOp::Select };
        let instructions = [Op::Row(0), Op::Ternary(op, 0, 0, 0)].map(Instruction::Compute).into();
        let (constants, target, precision) = (Vec::new(), *target, Default::default());
        let probe = Code {
            instructions,
            variables: 0,
            constants,
            chunks: 1,
            orbit_width: 0,
            target,
            precision,
        };
        Loaded::new(&probe).is_some()
    };
    let all = [false, true].map(|fused| Target { vectors: Vectors::Simd128, fused });
    all.into_iter().filter(loads).collect()
}

impl Loaded {
    pub fn new(code: &Code) -> Option<Loaded> {
        let memory: WebAssembly::Memory = wasm_bindgen::memory().unchecked_into();
        let bytes = wasm::module(code, !memory.buffer().has_type::<ArrayBuffer>());
        let (imports, environment) = (Object::new(), Object::new());
        Reflect::set(&environment, &"memory".into(), &memory).ok()?;
        Reflect::set(&imports, &"env".into(), &environment).ok()?;
        let module = WebAssembly::Module::new(&Uint8Array::from(&bytes[..])).ok()?;
        let exports = WebAssembly::Instance::new(&module, &imports).ok()?.exports();
        let run = Reflect::get(&exports, &"run".into()).ok()?;

        let table: WebAssembly::Table = wasm_bindgen::function_table().unchecked_into();
        let slot = FREE_SLOTS.with_borrow_mut(Vec::pop).or_else(|| table.grow(1).ok())?;
        table.set(slot, run.unchecked_ref()).ok()?;
        Some(Loaded { slot, _not_send: PhantomData })
    }

    #[inline]
    pub fn call(&self, rows: &mut [Lanes], constants: &[f64], call: &Call) -> u32 {
        let Call { uniforms, orbit, steps, .. } = *call;
        // SAFETY: a function pointer is an index into the table, where `new` put a function of this
        // type. It touches only the parts of the slices that `Executable::check` found there.
        unsafe {
            let entry = std::mem::transmute::<u32, Entry>(self.slot);
            entry(rows.as_mut_ptr(), uniforms.as_ptr(), constants.as_ptr(), orbit.as_ptr(), steps)
        }
    }
}

impl Drop for Loaded {
    fn drop(&mut self) {
        _ = FREE_SLOTS.try_with(|slots| slots.borrow_mut().push(self.slot));
    }
}
