import { Op } from "../../classfile/opcodes.ts";
import { longResult } from "../model/values.ts";
import type { Checks } from "../runtime/checks.ts";
import { doubleToLong, fromBigInt, longToDouble, longToFloat, toBigInt } from "../runtime/long.ts";

const { fround } = Math;

/** Carries out arithmetic, a conversion or a comparison on the slots below `top`, and returns the new top. */
export function calculate(checks: Checks, op: Op, slots: number[], top: number): number {
  if (op >= Op.i2l) return op >= Op.lcmp ? compare(op, slots, top) : convert(op, slots, top);
  // The opcodes come in fours (int, long, float, double), and from the shifts on in twos.
  const kind = (op - Op.iadd) & (op < Op.ishl ? 3 : 1);
  const width = (kind & 1) + 1;
  const rightWidth = op >= Op.ineg && op <= Op.dneg ? 0 : op >= Op.ishl && op <= Op.lushr ? 1 : width;
  const right = top - rightWidth;
  const left = right - width;
  if (kind === 0) {
    slots[left] = onInts(checks, op, slots[left], slots[right]);
  } else if (kind === 1) {
    const b = rightWidth === 0 ? 0n : rightWidth === 1 ? BigInt(slots[right] & 63) : longAt(slots, right);
    putLong(slots, left, fromBigInt(onLongs(checks, op, longAt(slots, left), b)));
  } else {
    const result = onDoubles(op | 1, slots[left], slots[right]);
    slots[left] = kind === 2 ? fround(result) : result;
  }
  return right;
}

function onInts(checks: Checks, op: Op, a: number, b: number): number {
  switch (op) {
    case Op.iadd:
      return (a + b) | 0;
    case Op.isub:
      return (a - b) | 0;
    case Op.imul:
      return Math.imul(a, b);
    case Op.idiv:
      return b === 0 ? checks.divisionByZero() : (a / b) | 0;
    case Op.irem:
      return b === 0 ? checks.divisionByZero() : (a % b) | 0;
    case Op.ineg:
      return -a | 0;
    case Op.ishl:
      return a << b;
    case Op.ishr:
      return a >> b;
    case Op.iushr:
      return (a >>> b) | 0;
    case Op.iand:
      return a & b;
    case Op.ior:
      return a | b;
    default:
      return a ^ b;
  }
}

function onLongs(checks: Checks, op: Op, a: bigint, b: bigint): bigint {
  switch (op) {
    case Op.ladd:
      return a + b;
    case Op.lsub:
      return a - b;
    case Op.lmul:
      return a * b;
    case Op.ldiv:
      return b === 0n ? checks.divisionByZero() : a / b;
    case Op.lrem:
      return b === 0n ? checks.divisionByZero() : a % b;
    case Op.lneg:
      return -a;
    case Op.lshl:
      return a << b;
    case Op.lshr:
      return a >> b;
    case Op.lushr:
      return BigInt.asUintN(64, a) >> b;
    case Op.land:
      return a & b;
    case Op.lor:
      return a | b;
    default:
      return a ^ b;
  }
}

function onDoubles(op: Op, a: number, b: number): number {
  switch (op) {
    case Op.dadd:
      return a + b;
    case Op.dsub:
      return a - b;
    case Op.dmul:
      return a * b;
    case Op.ddiv:
      return a / b;
    case Op.drem:
      return a % b;
    default:
      return -a;
  }
}

function convert(op: Op, slots: number[], top: number): number {
  const at = (op >= Op.l2i && op <= Op.l2d) || (op >= Op.d2i && op <= Op.d2f) ? top - 2 : top - 1;
  const value = slots[at];
  switch (op) {
    case Op.i2l:
      slots[at + 1] = value >> 31;
      return at + 2;
    case Op.f2l:
    case Op.d2l:
      putLong(slots, at, doubleToLong(value));
      return at + 2;
    case Op.l2d:
      slots[at] = longToDouble(value, slots[at + 1]);
      return at + 2;
    case Op.i2d:
    case Op.f2d:
      return at + 2;
    case Op.l2f:
      slots[at] = longToFloat(value, slots[at + 1]);
      break;
    case Op.i2f:
    case Op.d2f:
      slots[at] = fround(value);
      break;
    case Op.f2i:
    case Op.d2i:
      slots[at] = Math.max(-0x80000000, Math.min(0x7fffffff, value)) | 0;
      break;
    case Op.i2b:
      slots[at] = (value << 24) >> 24;
      break;
    case Op.i2c:
      slots[at] = value & 0xffff;
      break;
    case Op.i2s:
      slots[at] = (value << 16) >> 16;
      break;
  }
  return at + 1;
}

function compare(op: Op, slots: number[], top: number): number {
  const width = op === Op.fcmpl || op === Op.fcmpg ? 1 : 2;
  const left = top - 2 * width;
  const a = op === Op.lcmp ? longAt(slots, left) : slots[left];
  const b = op === Op.lcmp ? longAt(slots, left + width) : slots[left + width];
  const ifUnordered = op === Op.fcmpg || op === Op.dcmpg ? 1 : -1;
  slots[left] = a < b ? -1 : a > b ? 1 : a === b ? 0 : ifUnordered;
  return left + 1;
}

function longAt(slots: number[], at: number): bigint {
  return toBigInt(slots[at], slots[at + 1]);
}

function putLong(slots: number[], at: number, low: number): void {
  slots[at] = low;
  slots[at + 1] = longResult.high;
}
