import { Op } from "../../classfile/opcodes.ts";
import { longResult } from "../model/values.ts";
import type { Faults } from "../runtime/faults.ts";
import {
  divide,
  doubleToLong,
  longToDouble,
  longToFloat,
  multiplyHigh,
  remainder,
  shiftLeft,
  shiftRight,
  shiftRightUnsigned,
} from "../runtime/long.ts";

const { fround } = Math;

/** Carries out arithmetic, a conversion or a comparison on the slots below `top`, and returns the new top. */
export function calculate(faults: Faults, op: Op, slots: number[], top: number): number {
  if (op >= Op.i2l) return op >= Op.lcmp ? compare(op, slots, top) : convert(op, slots, top);
  // The opcodes come in fours (int, long, float, double), and from the shifts on in twos.
  const kind = (op - Op.iadd) & (op < Op.ishl ? 3 : 1);
  const width = (kind & 1) + 1;
  const rightWidth = op >= Op.ineg && op <= Op.dneg ? 0 : op >= Op.ishl && op <= Op.lushr ? 1 : width;
  const right = top - rightWidth;
  const left = right - width;
  if (kind === 0) {
    slots[left] = onInts(faults, op, slots[left], slots[right]);
  } else if (kind === 1) {
    putLong(slots, left, onLongs(faults, op, slots[left], slots[left + 1], slots[right], slots[right + 1]));
  } else {
    const result = onDoubles(op | 1, slots[left], slots[right]);
    slots[left] = kind === 2 ? fround(result) : result;
  }
  return right;
}

function onInts(faults: Faults, op: Op, a: number, b: number): number {
  switch (op) {
    case Op.imul:
      return Math.imul(a, b);
    case Op.idiv:
    case Op.irem:
      if (b === 0) throw faults.divisionByZero();
      return (op === Op.idiv ? a / b : a % b) | 0;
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

/** Gives a `long` as a method returns one. A shift's count is in `byLow`. */
function onLongs(faults: Faults, op: Op, low: number, high: number, byLow: number, byHigh: number): number {
  switch (op) {
    case Op.ladd:
      return halves(low + byLow, high + byHigh + ((low + byLow) >>> 0 < low >>> 0 ? 1 : 0));
    case Op.lsub:
      return halves(low - byLow, high - byHigh - (low >>> 0 < byLow >>> 0 ? 1 : 0));
    case Op.lmul:
      return halves(Math.imul(low, byLow), multiplyHigh(low, byLow) + Math.imul(low, byHigh) + Math.imul(high, byLow));
    case Op.ldiv:
    case Op.lrem:
      if ((byLow | byHigh) === 0) throw faults.divisionByZero();
      return (op === Op.ldiv ? divide : remainder)(low, high, byLow, byHigh);
    case Op.lneg:
      return halves(-low, low === 0 ? -high : ~high);
    case Op.lshl:
      return shiftLeft(low, high, byLow);
    case Op.lshr:
      return shiftRight(low, high, byLow);
    case Op.lushr:
      return shiftRightUnsigned(low, high, byLow);
    case Op.land:
      return halves(low & byLow, high & byHigh);
    case Op.lor:
      return halves(low | byLow, high | byHigh);
    default:
      return halves(low ^ byLow, high ^ byHigh);
  }
}

function halves(low: number, high: number): number {
  longResult.high = high | 0;
  return low | 0;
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
  const differing = op === Op.lcmp && slots[left + 1] !== slots[left + 3] ? 1 : 0;
  // Low halves are unsigned.
  const isLow = op === Op.lcmp && differing === 0;
  const a = isLow ? slots[left] >>> 0 : slots[left + differing];
  const b = isLow ? slots[left + width] >>> 0 : slots[left + width + differing];
  const ifUnordered = op === Op.fcmpg || op === Op.dcmpg ? 1 : -1;
  slots[left] = a < b ? -1 : a > b ? 1 : a === b ? 0 : ifUnordered;
  return left + 1;
}

function putLong(slots: number[], at: number, low: number): void {
  slots[at] = low;
  slots[at + 1] = longResult.high;
}
