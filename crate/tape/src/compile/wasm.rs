//! Encodes code as a WebAssembly module.

use super::ir::{BinaryOp, Id, Op, Table, TernaryOp, UnaryOp};
use super::schedule::{Code, Instruction};
use crate::Precision;
use wasm_encoder::{
    BlockType, CodeSection, ExportKind, ExportSection, Function, FunctionSection, ImportSection,
    InstructionSink, MemArg, MemoryType, Module, TypeSection, ValType,
};

/// The arguments, and then the one integer local. The tables lie between the first two.
const ROWS: u32 = 0;
const STEPS: u32 = 4;
const TAKEN: u32 = 5;
const FIRST_VECTOR: u32 = 6;

fn argument(table: Table) -> u32 {
    1 + table as u32
}

fn at(place: usize) -> MemArg {
    MemArg { offset: 8 * place as u64, align: 3, target: Default::default(), ordering: None }
}

/// `shared` is whether the memory that it will import is.
pub(super) fn module(code: &Code, shared: bool) -> Vec<u8> {
    let mut types = TypeSection::new();
    types.ty().function([ValType::I32; 5], [ValType::I32]);
    let mut imports = ImportSection::new();
    let maximum = shared.then_some(1 << 16);
    let memory = MemoryType { minimum: 1, maximum, memory64: false, shared, page_size_log2: None };
    imports.import("env", "memory", memory);
    let mut module = Module::new();
    module
        .section(&types)
        .section(&imports)
        .section(FunctionSection::new().function(0))
        .section(ExportSection::new().export("run", ExportKind::Func, 0))
        .section(CodeSection::new().function(&function(code)));
    module.finish()
}

/// A local for each value, and how many that takes. They are used again, as engines limit their
/// number and their first tier spends time on each.
fn locals(code: &Code) -> (Vec<u32>, u32) {
    let mut last_use: Vec<usize> = (0..code.instructions.len()).collect();
    for (index, instruction) in code.instructions.iter().enumerate() {
        instruction.operands().into_iter().for_each(|operand| last_use[operand] = index);
    }
    let (mut locals, mut free) = (Vec::new(), Vec::new());
    let mut end = FIRST_VECTOR + code.variables as u32;
    for (index, instruction) in code.instructions.iter().enumerate() {
        for operand in instruction.operands() {
            if last_use[operand] == index {
                last_use[operand] = usize::MAX;
                free.push(locals[operand]);
            }
        }
        let is_value = matches!(instruction, Instruction::Compute(_) | Instruction::Get(_));
        locals.push(match is_value {
            true => free.pop().unwrap_or_else(|| (end, end += 1).0),
            false => 0,
        });
    }
    (locals, end - FIRST_VECTOR)
}

fn function(code: &Code) -> Function {
    let (locals, count) = locals(code);
    let mut function = Function::new([(1, ValType::I32), (count, ValType::V128)]);
    let mut out = function.instructions();
    let variable = |index: usize| FIRST_VECTOR + index as u32;
    out.i32_const(1).local_set(TAKEN);
    for (instruction, &own) in code.instructions.iter().zip(&locals) {
        match *instruction {
            Instruction::Compute(op) => {
                compute(&mut out, op, code, &|id| locals[id]).local_set(own)
            }
            Instruction::Get(index) => out.local_get(variable(index)).local_set(own),
            Instruction::Set(index, id) => out.local_get(locals[id]).local_set(variable(index)),
            Instruction::Store(place, id) => {
                out.local_get(ROWS).local_get(locals[id]).v128_store(at(place))
            }
            Instruction::ReturnIfAny(id) => {
                out.local_get(TAKEN).local_get(locals[id]).v128_any_true().br_if(2).drop()
            }
            Instruction::Advance(all) => {
                if code.orbit_width > 0 {
                    let orbit = argument(Table::Orbit);
                    out.local_get(orbit).i32_const(8 * code.orbit_width as i32);
                    out.i32_add().local_set(orbit);
                }
                out.local_get(TAKEN).i32_const(1).i32_add().local_set(TAKEN);
                if let Some(id) = all {
                    out.local_get(locals[id]).i32x4_bitmask().i32_const(15).i32_eq().br_if(1);
                }
                out.local_get(TAKEN).local_get(STEPS).i32_eq().br_if(1)
            }
            Instruction::Loop => {
                out.i32_const(0).local_set(TAKEN).block(BlockType::Empty).loop_(BlockType::Empty)
            }
            Instruction::EndLoop => out.br(0).end().end(),
        };
    }
    out.local_get(TAKEN).end();
    function
}

fn compute<'a, 'b>(
    out: &'a mut InstructionSink<'b>,
    op: Op,
    code: &Code,
    local: &dyn Fn(Id) -> u32,
) -> &'a mut InstructionSink<'b> {
    macro_rules! either {
        ($out:expr, $double:ident, $single:ident) => {
            if code.precision == Precision::Double { $out.$double() } else { $out.$single() }
        };
    }
    match op {
        Op::Row(place) => out.local_get(ROWS).v128_load(at(place)),
        Op::Splat(table, index) => out.local_get(argument(table)).v128_load64_splat(at(index)),
        Op::Unary(op, a) => {
            out.local_get(local(a));
            match op {
                UnaryOp::Sqrt => either!(out, f64x2_sqrt, f32x4_sqrt),
                UnaryOp::Floor => either!(out, f64x2_floor, f32x4_floor),
                UnaryOp::ShiftLeft(bits) => {
                    either!(out.i32_const(bits.into()), i64x2_shl, i32x4_shl)
                }
                UnaryOp::ShiftRight(bits) => {
                    either!(out.i32_const(bits.into()), i64x2_shr_u, i32x4_shr_u)
                }
            }
        }
        Op::Binary(op, a, b) => {
            out.local_get(local(a)).local_get(local(b));
            match op {
                BinaryOp::Add => either!(out, f64x2_add, f32x4_add),
                BinaryOp::Sub => either!(out, f64x2_sub, f32x4_sub),
                BinaryOp::Mul => either!(out, f64x2_mul, f32x4_mul),
                BinaryOp::Div => either!(out, f64x2_div, f32x4_div),
                BinaryOp::Min => either!(out, f64x2_pmin, f32x4_pmin),
                BinaryOp::Max => either!(out, f64x2_pmax, f32x4_pmax),
                BinaryOp::Less => either!(out, f64x2_lt, f32x4_lt),
                BinaryOp::NotEqual => either!(out, f64x2_ne, f32x4_ne),
                BinaryOp::And => out.v128_and(),
                BinaryOp::Or => out.v128_or(),
                BinaryOp::Xor => out.v128_xor(),
            }
        }
        Op::Ternary(op, a, b, c) => {
            out.local_get(local(b)).local_get(local(c)).local_get(local(a));
            match op {
                TernaryOp::MulAdd => either!(out, f64x2_relaxed_madd, f32x4_relaxed_madd),
                TernaryOp::NegMulAdd => either!(out, f64x2_relaxed_nmadd, f32x4_relaxed_nmadd),
                TernaryOp::Select if code.target.fused => {
                    either!(out, i64x2_relaxed_laneselect, i32x4_relaxed_laneselect)
                }
                TernaryOp::Select => out.v128_bitselect(),
            }
        }
    }
}
