//! Encodes code for x86-64, at the widest vectors that the processor turns out to have.

#![expect(unsafe_code, reason = "calls generated code")]

use super::ir::{BinaryOp, Op, Table, TernaryOp, UnaryOp};
use super::registers::{Allocator, Transfer};
use super::schedule::{Code, Instruction};
use super::x86_single::single;
use super::{Target, Vectors};
use crate::{CHUNK, Call, Lanes, Precision};
use iced_x86::Code::*;
use iced_x86::Register::{self, EAX, K1, R8D, R9, R10D, RCX, RDI, RDX, RSI};
use iced_x86::{BlockEncoder, IcedError, Instruction as Machine, InstructionBlock, MemoryOperand};
use memmap2::{Mmap, MmapMut};
use std::cell::Cell;

/// Rows, the three tables, steps and scratch memory: in RDI, RSI, RDX, RCX, R8 and R9.
type Entry = unsafe extern "sysv64" fn(
    *mut Lanes,
    *const f64,
    *const f64,
    *const f64,
    u32,
    *mut Slot,
) -> u32;

/// Registers that variables leave to other values.
const FEWEST_TEMPORARIES: usize = 4;
/// The predicates of `vcmppd`, and the rounding of `vroundpd`.
const LESS: i32 = 0x11;
const NOT_EQUAL: i32 = 0x04;
const DOWNWARD: i32 = 0x09;
/// The truth table of a ? b : c.
const SELECT: i32 = 0xca;

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Slot(#[expect(dead_code, reason = "only generated code reads it")] Lanes);

pub(super) struct Loaded {
    memory: Mmap,
    scratch: Vec<Cell<Slot>>,
}

pub(super) fn targets() -> Vec<Target> {
    let has_avx2 = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
    let has_avx512 = is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq");
    let all = [(Vectors::Avx2, has_avx2), (Vectors::Avx512, has_avx2 && has_avx512)];
    let present = all.into_iter().filter(|(_, is_present)| *is_present);
    present.flat_map(|(vectors, _)| [false, true].map(|fused| Target { vectors, fused })).collect()
}

impl Loaded {
    /// `None` where the system forbids making memory executable.
    pub fn new(code: &Code) -> Option<Loaded> {
        let (bytes, slots) = assemble(code).expect("every instruction has an encoding");
        let mut memory = MmapMut::map_anon(bytes.len()).ok()?;
        memory.copy_from_slice(&bytes);
        let scratch = vec![Cell::new(Slot([0.0; CHUNK])); slots];
        Some(Loaded { memory: memory.make_exec().ok()?, scratch })
    }

    #[inline]
    pub fn call(&self, rows: &mut [Lanes], constants: &[f64], call: &Call) -> u32 {
        let (uniforms, orbit) = (call.uniforms.as_ptr(), call.orbit.as_ptr());
        let scratch = self.scratch.as_ptr().cast::<Slot>().cast_mut();
        // SAFETY: the memory holds a function of this type, in instructions that the processor has.
        // It touches only its scratch cells, and the parts of the slices that `Executable::check`
        // found there.
        unsafe {
            let entry = std::mem::transmute::<*const u8, Entry>(self.memory.as_ptr());
            entry(rows.as_mut_ptr(), uniforms, constants.as_ptr(), orbit, call.steps, scratch)
        }
    }
}

fn at(base: Register, place: usize) -> MemoryOperand {
    MemoryOperand::with_base_displ(base, 8 * place as i64)
}

struct Assembler {
    is_wide: bool,
    is_single: bool,
    out: Vec<Machine>,
}

type Result<T = ()> = std::result::Result<T, IcedError>;

impl Assembler {
    fn vector(&self, index: usize) -> Register {
        (if self.is_wide { Register::ZMM0 } else { Register::YMM0 }) + index as u32
    }

    fn either(&self, narrow: iced_x86::Code, wide: iced_x86::Code) -> iced_x86::Code {
        if self.is_wide { wide } else { narrow }
    }

    fn emit(&mut self, instruction: Result<Machine>) -> Result {
        let mut instruction = instruction?;
        if self.is_single {
            instruction.set_code(single(instruction.code()));
        }
        self.out.push(instruction);
        Ok(())
    }

    fn label(&mut self, label: u64) {
        let mut nothing = Machine::with(Zero_bytes);
        nothing.set_ip(label);
        self.out.push(nothing);
    }

    fn load(&mut self, to: Register, from: MemoryOperand) -> Result {
        let code = self.either(VEX_Vmovupd_ymm_ymmm256, EVEX_Vmovupd_zmm_k1z_zmmm512);
        self.emit(Machine::with2(code, to, from))
    }

    fn store(&mut self, to: MemoryOperand, from: Register) -> Result {
        let code = self.either(VEX_Vmovupd_ymmm256_ymm, EVEX_Vmovupd_zmmm512_k1z_zmm);
        self.emit(Machine::with2(code, to, from))
    }

    fn copy(&mut self, to: Register, from: Register) -> Result {
        let code = self.either(VEX_Vmovapd_ymm_ymmm256, EVEX_Vmovapd_zmm_k1z_zmmm512);
        if to == from { Ok(()) } else { self.emit(Machine::with2(code, to, from)) }
    }

    /// Jumps if any lane of a mask is set, or only if all are.
    fn jump_if(&mut self, mask: Register, all: bool, label: u64) -> Result {
        if self.is_wide {
            self.emit(Machine::with2(EVEX_Vpmovq2m_kr_zmm, K1, mask))?;
            self.emit(Machine::with2(VEX_Kmovb_r32_kr, R10D, K1))?;
        } else {
            self.emit(Machine::with2(VEX_Vmovmskpd_r32_ymm, R10D, mask))?;
        }
        let every_lane = (1 << (4 << (u32::from(self.is_wide) + u32::from(self.is_single)))) - 1;
        self.emit(Machine::with2(Cmp_rm32_imm32, R10D, if all { every_lane } else { 0 }))?;
        self.emit(Machine::with_branch(if all { Je_rel32_64 } else { Jne_rel32_64 }, label))
    }

    fn compute(&mut self, op: Op, to: Register, from: &[Register]) -> Result {
        let instruction = match op {
            Op::Row(place) => return self.load(to, at(RDI, place)),
            Op::Splat(table, index) => {
                let base = match table {
                    Table::Uniforms => RSI,
                    Table::Constants => RDX,
                    Table::Orbit => RCX,
                };
                let code = self.either(VEX_Vbroadcastsd_ymm_m64, EVEX_Vbroadcastsd_zmm_k1z_xmmm64);
                Machine::with2(code, to, at(base, index))
            }
            Op::Unary(op, _) => self.unary(op, to, from[0]),
            Op::Binary(op, ..) => return self.binary(op, to, from[0], from[1]),
            Op::Ternary(TernaryOp::Select, ..) if !self.is_wide => {
                Machine::with4(VEX_Vblendvpd_ymm_ymm_ymmm256_ymm, to, from[2], from[1], from[0])
            }
            Op::Ternary(op, ..) => {
                self.copy(to, from[0])?;
                let fused =
                    |narrow, wide| Machine::with3(self.either(narrow, wide), to, from[1], from[2]);
                match op {
                    TernaryOp::MulAdd => fused(
                        VEX_Vfmadd231pd_ymm_ymm_ymmm256,
                        EVEX_Vfmadd231pd_zmm_k1z_zmm_zmmm512b64_er,
                    ),
                    TernaryOp::NegMulAdd => fused(
                        VEX_Vfnmadd231pd_ymm_ymm_ymmm256,
                        EVEX_Vfnmadd231pd_zmm_k1z_zmm_zmmm512b64_er,
                    ),
                    TernaryOp::Select => {
                        let code = EVEX_Vpternlogq_zmm_k1z_zmm_zmmm512b64_imm8;
                        Machine::with4(code, to, from[1], from[2], SELECT)
                    }
                }
            }
        };
        self.emit(instruction)
    }

    fn unary(&self, op: UnaryOp, to: Register, a: Register) -> Result<Machine> {
        let (narrow, wide, immediate) = match op {
            UnaryOp::Sqrt => {
                let code = self.either(VEX_Vsqrtpd_ymm_ymmm256, EVEX_Vsqrtpd_zmm_k1z_zmmm512b64_er);
                return Machine::with2(code, to, a);
            }
            UnaryOp::Floor => (
                VEX_Vroundpd_ymm_ymmm256_imm8,
                EVEX_Vrndscalepd_zmm_k1z_zmmm512b64_imm8_sae,
                DOWNWARD,
            ),
            UnaryOp::ShiftLeft(bits) => {
                (VEX_Vpsllq_ymm_ymm_imm8, EVEX_Vpsllq_zmm_k1z_zmmm512b64_imm8, bits.into())
            }
            UnaryOp::ShiftRight(bits) => {
                (VEX_Vpsrlq_ymm_ymm_imm8, EVEX_Vpsrlq_zmm_k1z_zmmm512b64_imm8, bits.into())
            }
        };
        Machine::with3(self.either(narrow, wide), to, a, immediate)
    }

    fn binary(&mut self, op: BinaryOp, to: Register, a: Register, b: Register) -> Result {
        let (narrow, wide) = match op {
            BinaryOp::Add => (VEX_Vaddpd_ymm_ymm_ymmm256, EVEX_Vaddpd_zmm_k1z_zmm_zmmm512b64_er),
            BinaryOp::Sub => (VEX_Vsubpd_ymm_ymm_ymmm256, EVEX_Vsubpd_zmm_k1z_zmm_zmmm512b64_er),
            BinaryOp::Mul => (VEX_Vmulpd_ymm_ymm_ymmm256, EVEX_Vmulpd_zmm_k1z_zmm_zmmm512b64_er),
            BinaryOp::Div => (VEX_Vdivpd_ymm_ymm_ymmm256, EVEX_Vdivpd_zmm_k1z_zmm_zmmm512b64_er),
            BinaryOp::Min => (VEX_Vminpd_ymm_ymm_ymmm256, EVEX_Vminpd_zmm_k1z_zmm_zmmm512b64_sae),
            BinaryOp::Max => (VEX_Vmaxpd_ymm_ymm_ymmm256, EVEX_Vmaxpd_zmm_k1z_zmm_zmmm512b64_sae),
            BinaryOp::And => (VEX_Vandpd_ymm_ymm_ymmm256, EVEX_Vandpd_zmm_k1z_zmm_zmmm512b64),
            BinaryOp::Or => (VEX_Vorpd_ymm_ymm_ymmm256, EVEX_Vorpd_zmm_k1z_zmm_zmmm512b64),
            BinaryOp::Xor => (VEX_Vxorpd_ymm_ymm_ymmm256, EVEX_Vxorpd_zmm_k1z_zmm_zmmm512b64),
            BinaryOp::Less => return self.compare(LESS, to, a, b),
            BinaryOp::NotEqual => return self.compare(NOT_EQUAL, to, a, b),
        };
        // Given a NaN, these two give their second operand.
        let (a, b) = if matches!(op, BinaryOp::Min | BinaryOp::Max) { (b, a) } else { (a, b) };
        self.emit(Machine::with3(self.either(narrow, wide), to, a, b))
    }

    fn compare(&mut self, predicate: i32, to: Register, a: Register, b: Register) -> Result {
        if !self.is_wide {
            return self.emit(Machine::with4(VEX_Vcmppd_ymm_ymm_ymmm256_imm8, to, a, b, predicate));
        }
        self.emit(Machine::with4(EVEX_Vcmppd_kr_k1_zmm_zmmm512b64_imm8_sae, K1, a, b, predicate))?;
        self.emit(Machine::with2(EVEX_Vpmovm2q_zmm_kr, to, K1))
    }
}

/// Machine code, and how many slots of scratch memory it needs. EAX counts the steps.
fn assemble(code: &Code) -> Result<(Vec<u8>, usize)> {
    const RETURN: u64 = 1;
    let mut asm = Assembler {
        is_wide: code.target.vectors == Vectors::Avx512,
        is_single: code.precision == Precision::Single,
        out: Vec::new(),
    };
    let registers = if asm.is_wide { 32 } else { 16 };
    // Variables that have no register have a slot. If there are many, values need the room more.
    let pinned = if code.variables + FEWEST_TEMPORARIES <= registers { code.variables } else { 0 };
    let mut allocator = Allocator::new(&code.instructions, registers - pinned, code.variables);
    let slot = |slot: usize| at(R9, slot * CHUNK);
    let mut loop_label = RETURN;

    asm.emit(Machine::with2(Mov_r32_imm32, EAX, 1))?;
    for (id, &instruction) in code.instructions.iter().enumerate() {
        let operands = instruction.operands();
        let from = allocator.read(&operands);
        let is_value = matches!(instruction, Instruction::Compute(_) | Instruction::Get(_));
        let to = asm.vector(if is_value { allocator.write(id, &from) } else { 0 });
        allocator.release(&operands);
        for transfer in allocator.transfers.drain(..) {
            match transfer {
                Transfer::Spill { register, slot: at } => asm.store(slot(at), asm.vector(register)),
                Transfer::Reload { register, slot: at } => asm.load(asm.vector(register), slot(at)),
            }?;
        }

        let from: Vec<Register> = from.into_iter().map(|register| asm.vector(register)).collect();
        let home = |variable: usize| registers - 1 - variable;
        match instruction {
            Instruction::Compute(op) => asm.compute(op, to, &from)?,
            Instruction::Get(index) if index < pinned => asm.copy(to, asm.vector(home(index)))?,
            Instruction::Get(index) => asm.load(to, slot(index))?,
            Instruction::Set(index, _) if index < pinned => {
                asm.copy(asm.vector(home(index)), from[0])?
            }
            Instruction::Set(index, _) => asm.store(slot(index), from[0])?,
            Instruction::Store(place, _) => asm.store(at(RDI, place), from[0])?,
            Instruction::ReturnIfAny(_) => asm.jump_if(from[0], false, RETURN)?,
            Instruction::Advance(all) => {
                asm.emit(Machine::with2(Add_rm64_imm32, RCX, 8 * code.orbit_width as i32))?;
                asm.emit(Machine::with1(Inc_rm32, EAX))?;
                if all.is_some() {
                    asm.jump_if(from[0], true, loop_label + 1)?;
                }
                asm.emit(Machine::with2(Cmp_r32_rm32, EAX, R8D))?;
                asm.emit(Machine::with_branch(Je_rel32_64, loop_label + 1))?;
            }
            Instruction::Loop => {
                asm.emit(Machine::with2(Xor_r32_rm32, EAX, EAX))?;
                loop_label += 2;
                asm.label(loop_label);
            }
            Instruction::EndLoop => {
                asm.emit(Machine::with_branch(Jmp_rel32_64, loop_label))?;
                asm.label(loop_label + 1);
            }
        }
    }
    asm.label(RETURN);
    asm.out.extend([VEX_Vzeroupper, Retnq].map(Machine::with));
    let block = BlockEncoder::encode(64, InstructionBlock::new(&asm.out, 0), 0)?;
    Ok((block.code_buffer, allocator.slots))
}
