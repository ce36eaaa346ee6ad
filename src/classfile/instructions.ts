import { Op } from "./opcodes.ts";
import { ClassReader, damagedClassFile } from "./reader.ts";

/**
 * One instruction in a normal form, so that readers meet fewer cases:
 * `iload_1` and `wide iload` are `iload`, `iconst_2` and `bipush` are `sipush`,
 * `ldc_w` and `ldc2_w` are `ldc`, `goto_w` is `goto`, `jsr_w` is `jsr`, and `tableswitch` is `lookupswitch`.
 */
export interface Instruction {
  pc: number;
  op: Op;
  /** A constant-pool index, local index, immediate value, array type, or the pc of a (default) target. */
  operand: number;
  /** The increment of `iinc`, or the dimensions of `multianewarray`. */
  extra: number;
  cases: SwitchCase[] | undefined;
}

export interface SwitchCase {
  key: number;
  targetPc: number;
}

/** Throws an EveMakerError with the code `bad-class-file` for an unknown opcode or a cut-off instruction. */
export function decodeInstructions(bytecode: Uint8Array, file: string): Instruction[] {
  const reader = new ClassReader(bytecode, file);
  const instructions: Instruction[] = [];
  while (reader.offset < bytecode.length) instructions.push(decodeNext(reader));
  return instructions;
}

export function decodeAt(bytecode: Uint8Array, pc: number, file: string): Instruction {
  return decodeNext(new ClassReader(bytecode, file, pc));
}

/** By opcode. Zero for the switches and `wide`, whose lengths vary, and for what is no opcode. */
export const INSTRUCTION_LENGTHS: Uint8Array = new Uint8Array(256)
  .fill(1, 0, Op.jsr_w)
  .fill(2, Op.bipush, Op.aload + 1)
  .fill(3, Op.sipush, Op.sipush + 1)
  .fill(3, Op.ldc_w, Op.ldc2_w + 1)
  .fill(2, Op.istore, Op.astore + 1)
  .fill(3, Op.iinc, Op.iinc + 1)
  .fill(3, Op.ifeq, Op.jsr + 1);
INSTRUCTION_LENGTHS.set([2, 0, 0], Op.ret);
INSTRUCTION_LENGTHS.set([3, 3, 3, 3, 3, 3, 3, 5, 5, 3, 2, 3, 1, 1, 3, 3, 1, 1, 0, 4, 3, 3, 5, 5], Op.getstatic);

/** Where the instruction after the one at `pc` starts. */
export function nextPc(bytecode: Uint8Array, pc: number, file: string): number {
  const length = INSTRUCTION_LENGTHS[bytecode[pc]];
  if (length > 0) return pc + length;
  const reader = new ClassReader(bytecode, file, pc);
  decodeNext(reader);
  return reader.offset;
}

function decodeNext(reader: ClassReader): Instruction {
  const pc = reader.offset;
  let op: Op = reader.u1();
  let operand = 0;
  let extra = 0;
  let cases: SwitchCase[] | undefined;
  if (op >= Op.iload_0 && op <= Op.aload_3) {
    operand = (op - Op.iload_0) & 3;
    op = Op.iload + ((op - Op.iload_0) >> 2);
  } else if (op >= Op.istore_0 && op <= Op.astore_3) {
    operand = (op - Op.istore_0) & 3;
    op = Op.istore + ((op - Op.istore_0) >> 2);
  } else if (op >= Op.iconst_m1 && op <= Op.iconst_5) {
    operand = op - Op.iconst_0;
    op = Op.sipush;
  } else if (takesLocal(op) || op === Op.ldc || op === Op.newarray) {
    operand = reader.u1();
  } else if ((op >= Op.ifeq && op <= Op.jsr) || op === Op.ifnull || op === Op.ifnonnull) {
    operand = pc + s2(reader);
  } else if (op >= Op.getstatic && op <= Op.new) {
    operand = reader.u2();
    if (op === Op.invokeinterface || op === Op.invokedynamic) reader.skip(2);
  } else {
    switch (op) {
      case Op.bipush:
      case Op.sipush:
        operand = op === Op.bipush ? s1(reader) : s2(reader);
        op = Op.sipush;
        break;
      case Op.ldc_w:
      case Op.ldc2_w:
        operand = reader.u2();
        op = Op.ldc;
        break;
      case Op.anewarray:
      case Op.checkcast:
      case Op.instanceof:
        operand = reader.u2();
        break;
      case Op.multianewarray:
        operand = reader.u2();
        extra = reader.u1();
        break;
      case Op.iinc:
        operand = reader.u1();
        extra = s1(reader);
        break;
      case Op.goto_w:
      case Op.jsr_w:
        operand = pc + s4(reader);
        op = op === Op.goto_w ? Op.goto : Op.jsr;
        break;
      case Op.wide:
        op = reader.u1();
        operand = reader.u2();
        if (op === Op.iinc) extra = s2(reader);
        else if (!takesLocal(op)) throw damagedClassFile(reader.file, `opcode ${op} cannot be wide`);
        break;
      case Op.tableswitch:
      case Op.lookupswitch:
        reader.skip(3 - (pc & 3));
        operand = pc + s4(reader);
        cases = op === Op.tableswitch ? readTableCases(reader, pc) : readLookupCases(reader, pc);
        op = Op.lookupswitch;
        break;
      default:
        if (op > Op.jsr_w) throw damagedClassFile(reader.file, `there is no opcode ${op}`);
    }
  }
  return { pc, op, operand, extra, cases };
}

function takesLocal(op: Op): boolean {
  return (op >= Op.iload && op <= Op.aload) || (op >= Op.istore && op <= Op.astore) || op === Op.ret;
}

function readTableCases(reader: ClassReader, pc: number): SwitchCase[] {
  const low = s4(reader);
  const high = s4(reader);
  const cases: SwitchCase[] = [];
  for (let key = low; key <= high; key++) cases.push({ key, targetPc: pc + s4(reader) });
  return cases;
}

function readLookupCases(reader: ClassReader, pc: number): SwitchCase[] {
  const cases: SwitchCase[] = [];
  for (let count = s4(reader); count > 0; count--) cases.push({ key: s4(reader), targetPc: pc + s4(reader) });
  return cases;
}

function s1(reader: ClassReader): number {
  return (reader.u1() << 24) >> 24;
}

function s2(reader: ClassReader): number {
  return (reader.u2() << 16) >> 16;
}

function s4(reader: ClassReader): number {
  return reader.u4() | 0;
}
