import { decodeAt, INSTRUCTION_LENGTHS } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import { SHUFFLES } from "../model/bytecode/shuffles.ts";
import { isWide, Kind } from "../model/method-type.ts";
import { type JavaObject, longResult } from "../model/values.ts";
import { primitiveArrayElement } from "../runtime/arrays.ts";
import type { Activation } from "./activation.ts";
import { calculate } from "./arithmetic.ts";
import { accessArray } from "./arrays.ts";

/** Given in place of the new top when the method has returned. The first slot then holds the result. */
export const RETURNED = -2;

/** Carries out an instruction that `execute` lacks, and sets `pc` to the next one. Returns the new top. */
export function executeRare(activation: Activation, op: Op, top: number): number {
  if (op === Op.tableswitch || op === Op.lookupswitch) {
    activation.pc = switchTarget(activation.cold.bytecode, activation.pc, activation.slots[top - 1] as number);
    return top - 1;
  }
  if (op === Op.jsr || op === Op.ret || op === Op.wide || op >= Op.goto_w) return executeDecoded(activation, top);
  const newTop = op <= Op.dcmpg ? compute(activation, op, top) : act(activation, op, top);
  if (newTop >= 0) activation.pc += INSTRUCTION_LENGTHS[op];
  return newTop;
}

function compute(activation: Activation, op: Op, top: number): number {
  const { slots, pc } = activation;
  const { bytecode } = activation.cold;
  if (op >= Op.iadd) return calculate(activation.interpreter.runtime.faults, op, slots as number[], top);
  if (op >= Op.pop) return shuffle(op, slots, top);
  if (op >= Op.iastore || (op >= Op.iaload && op <= Op.saload)) return accessArray(activation, op, top);
  if (op >= Op.istore_0) return store(slots, top, Kind.int + ((op - Op.istore_0) >> 2), (op - Op.istore_0) & 3);
  if (op >= Op.istore) return store(slots, top, Kind.int + op - Op.istore, bytecode[pc + 1]);
  if (op >= Op.iload_0) return load(slots, top, Kind.int + ((op - Op.iload_0) >> 2), (op - Op.iload_0) & 3);
  if (op >= Op.iload) return load(slots, top, Kind.int + op - Op.iload, bytecode[pc + 1]);
  if (op === Op.nop) return top;
  const isSingle = op === Op.sipush || (op >= Op.fconst_0 && op <= Op.fconst_2);
  if (op === Op.sipush) slots[top] = ((bytecode[pc + 1] << 24) >> 16) | bytecode[pc + 2];
  else slots[top] = op - (op >= Op.dconst_0 ? Op.dconst_0 : isSingle ? Op.fconst_0 : Op.lconst_0);
  if (!isSingle) slots[top + 1] = 0;
  return isSingle ? top + 1 : top + 2;
}

function act(activation: Activation, op: Op, top: number): number {
  const { slots, pc, cold } = activation;
  const { arrays, boot, faults, monitors } = activation.interpreter.runtime;
  const last = slots[top - 1];
  switch (op) {
    case Op.newarray:
      slots[top - 1] = arrays.create(
        boot.arrayOf(boot.loadType(primitiveArrayElement(cold.bytecode[pc + 1]))),
        last as number,
      );
      return top;
    case Op.monitorenter:
      return monitors.enter(last as JavaObject) === undefined ? activation.suspend(top - 1, Kind.none) : top - 1;
    case Op.monitorexit:
      monitors.exit(last as JavaObject);
      return top - 1;
    case Op.athrow:
      throw last ?? faults.nullPointer();
    default:
      if (op === Op.lreturn) longResult.high = last as number;
      slots[0] = slots[top - 2];
      return RETURNED;
  }
}

/** For `wide`, far jumps and subroutines. A return address is the pc to return to. */
function executeDecoded(activation: Activation, top: number): number {
  const { slots, pc, cold } = activation;
  const { op, operand, extra } = decodeAt(cold.bytecode, pc, cold.body.classFile.file);
  if (op === Op.jsr) slots[top] = pc + INSTRUCTION_LENGTHS[cold.bytecode[pc]];
  if (op >= Op.goto) {
    activation.pc = op === Op.ret ? (slots[operand] as number) : operand;
    return op === Op.jsr ? top + 1 : top;
  }
  activation.pc += op === Op.iinc ? 6 : 4;
  if (op <= Op.aload) return load(slots, top, Kind.int + op - Op.iload, operand);
  if (op <= Op.astore) return store(slots, top, Kind.int + op - Op.istore, operand);
  slots[operand] = ((slots[operand] as number) + extra) | 0;
  return top;
}

function load(slots: unknown[], top: number, kind: Kind, local: number): number {
  slots[top] = slots[local];
  if (!isWide(kind)) return top + 1;
  slots[top + 1] = slots[local + 1];
  return top + 2;
}

function store(slots: unknown[], top: number, kind: Kind, local: number): number {
  const first = isWide(kind) ? top - 2 : top - 1;
  slots[local] = slots[first];
  if (isWide(kind)) slots[local + 1] = slots[first + 1];
  return first;
}

function shuffle(op: Op, slots: unknown[], top: number): number {
  const { 0: taken, 1: left } = SHUFFLES[op - Op.pop];
  const first = top - taken;
  const values = slots.slice(first, top);
  for (let at = 0; at < left.length; at++) slots[first + at] = values[left[at]];
  return first + left.length;
}

function switchTarget(bytecode: Uint8Array, pc: number, key: number): number {
  const table = (pc + 4) & ~3;
  const word = (index: number): number => {
    const at = table + 4 * index;
    return (bytecode[at] << 24) | (bytecode[at + 1] << 16) | (bytecode[at + 2] << 8) | bytecode[at + 3];
  };
  // After the default come the lowest and highest key and the jumps, or else a count and pairs in the order of their keys.
  if (bytecode[pc] === Op.tableswitch) return pc + word(key >= word(1) && key <= word(2) ? 3 + key - word(1) : 0);
  for (let low = 0, high = word(1); low < high; ) {
    const middle = (low + high) >> 1;
    const found = word(2 + 2 * middle);
    if (found === key) return pc + word(3 + 2 * middle);
    if (found < key) low = middle + 1;
    else high = middle;
  }
  return pc + word(0);
}
