import { Op } from "../../classfile/opcodes.ts";
import {
  divide,
  doubleToLong,
  longToFloat,
  multiplyHigh,
  multiplyHighInDoubles,
  productRemainder,
  remainder,
  shiftLeft,
  shiftRight,
  shiftRightUnsigned,
} from "../runtime/long.ts";
import { asInt } from "./arithmetic.ts";
import type { Emitter } from "./emitter.ts";
import { derived, number, type Value } from "./operand-stack.ts";

type Halves = [low: Value, high: Value];

/** The instructions that take or give a `long`. Returns false for any other. */
export function compileLongArithmetic(out: Emitter, op: Op): boolean {
  const { stack } = out;
  switch (op) {
    case Op.ladd:
    case Op.lsub:
    case Op.lneg: {
      const right = popLong(out);
      add(out, op === Op.lneg ? [number(0), number(0)] : popLong(out), right, op !== Op.ladd);
      return true;
    }
    case Op.lmul:
      multiply(out, popLong(out), popLong(out));
      return true;
    case Op.ldiv:
    case Op.lrem: {
      const [byLow, byHigh] = popLong(out);
      const divisor = byHigh.constant === 0 ? (byLow.constant ?? 0) : 0;
      if (divisor > 0 && (divisor & (divisor - 1)) === 0) {
        divideByPowerOfTwo(out, popLong(out), divisor, op === Op.lrem);
        return true;
      }
      const high = stack.pop();
      const low = stack.pop();
      if (!byLow.constant) out.failIf(`(${byLow.js}|${byHigh.js})===0`, "divisionByZero()");
      const factors = op === Op.lrem && low.factors === high.factors ? low.factors : undefined;
      const helper = factors ? productRemainder : op === Op.ldiv ? divide : remainder;
      out.call(`${out.refer(helper)}(${factors ?? `${low.js},${high.js}`},${byLow.js},${byHigh.js})`, "J", false);
      return true;
    }
    case Op.lshl:
    case Op.lshr:
    case Op.lushr:
      shift(out, op, stack.pop(), popLong(out));
      return true;
    case Op.land:
    case Op.lor:
    case Op.lxor: {
      const operator = op === Op.land ? "&" : op === Op.lor ? "|" : "^";
      const [bHigh, bLow, aHigh, aLow] = [stack.pop(), stack.pop(), stack.pop(), stack.pop()];
      const combine = (a: Value, b: Value): Value => derived(`(${a.js}${operator}${b.js})`, a, b);
      stack.pushWide(combine(aLow, bLow), combine(aHigh, bHigh));
      return true;
    }
    case Op.lcmp: {
      const right = popLong(out);
      stack.push(compare(popLong(out), right));
      return true;
    }
    case Op.i2l: {
      const value = stack.popAtom();
      stack.pushWide(value, derived(`(${value.js}>>31)`, value));
      return true;
    }
    case Op.l2i:
      stack.pop();
      return true;
    case Op.l2f:
    case Op.l2d: {
      const high = stack.pop();
      const low = stack.pop();
      if (op === Op.l2f) stack.push(derived(`${out.refer(longToFloat)}(${low.js},${high.js})`, low, high));
      else stack.pushWide(derived(`(${high.js}*4294967296+(${low.js}>>>0))`, low, high));
      return true;
    }
    case Op.f2l:
    case Op.d2l:
      out.call(`${out.refer(doubleToLong)}(${(op === Op.d2l ? stack.popDouble() : stack.pop()).js})`, "J", false);
      return true;
    default:
      return false;
  }
}

function popLong({ stack }: Emitter): Halves {
  const high = stack.pop();
  const low = stack.popAtom();
  return [low, stack.atom(high)];
}

// The carry comes from the sign bits and not from a comparison, which would be an unpredictable branch.
function add({ stack }: Emitter, [aLow, aHigh]: Halves, [bLow, bHigh]: Halves, subtract: boolean): void {
  const sign = subtract ? "-" : "+";
  const a = aLow.js;
  const b = bLow.js;
  const low = stack.evaluate(`${asInt(aLow)}${sign}${asInt(bLow)}|0`);
  const carry = subtract ? `~${a}&${b}|~(${a}^${b})&${low.js}` : `${a}&${b}|(${a}|${b})&~${low.js}`;
  stack.pushWide(low, stack.evaluate(`(${asInt(aHigh)}${sign}${asInt(bHigh)}|0)${sign}((${carry})>>>31)|0`));
}

function multiply(out: Emitter, [aLow, aHigh]: Halves, [bLow, bHigh]: Halves): void {
  const { stack } = out;
  const imul = out.refer(Math.imul);
  // A product with a constant is mostly a hash, whose next step needs only the low half.
  const isByConstant = aLow.constant !== undefined || bLow.constant !== undefined;
  let high = `${out.refer(isByConstant ? multiplyHighInDoubles : multiplyHigh)}(${aLow.js},${bLow.js})`;
  if (bHigh.constant !== 0) high = `(${high}+${imul}(${aLow.js},${bHigh.js})|0)`;
  if (aHigh.constant !== 0) high = `(${high}+${imul}(${aHigh.js},${bLow.js})|0)`;
  const halves: Halves = [
    derived(`${imul}(${aLow.js},${bLow.js})`, aLow, bLow),
    derived(high, aLow, aHigh, bLow, bHigh),
  ];
  for (const half of halves) half.factors = `${aLow.js},${aHigh.js},${bLow.js},${bHigh.js}`;
  stack.pushWide(...halves);
}

// A shift rounds down and Java rounds towards zero, so a negative dividend first gets all but one of the divisor.
function divideByPowerOfTwo(out: Emitter, [low, high]: Halves, divisor: number, wantsRemainder: boolean): void {
  const { stack } = out;
  const bias = stack.evaluate(`${high.js}>>31&${divisor - 1}`);
  if (wantsRemainder) {
    const rest = stack.evaluate(`(${asInt(low)}+${bias.js}&${divisor - 1})-${bias.js}`);
    stack.pushWide(rest, derived(`(${rest.js}>>31)`, rest));
  } else {
    add(out, [low, high], [bias, number(0)], false);
    shift(out, Op.lshr, number(Math.log2(divisor)), popLong(out));
  }
}

function shift(out: Emitter, op: Op, count: Value, [low, high]: Halves): void {
  if (count.constant === undefined) {
    const helper = op === Op.lshl ? shiftLeft : op === Op.lshr ? shiftRight : shiftRightUnsigned;
    out.call(`${out.refer(helper)}(${low.js},${high.js},${count.js})`, "J", false);
    return;
  }
  const by = count.constant & 63;
  const of = (js: string): Value => derived(`(${js})`, low, high);
  const right = op === Op.lshr ? `${high.js}>>${by & 31}` : `${high.js}>>>${by & 31}|0`;
  if (by === 0) out.stack.pushWide(low, high);
  else if (op === Op.lshl && by >= 32) out.stack.pushWide(number(0), of(`${low.js}<<${by - 32}`));
  else if (op === Op.lshl) out.stack.pushWide(of(`${low.js}<<${by}`), of(`${high.js}<<${by}|${low.js}>>>${32 - by}`));
  else if (by >= 32) out.stack.pushWide(of(right), op === Op.lshr ? of(`${high.js}>>31`) : number(0));
  else out.stack.pushWide(of(`${low.js}>>>${by}|${high.js}<<${32 - by}`), of(right));
}

function compare([aLow, aHigh]: Halves, [bLow, bHigh]: Halves): Value {
  const test = (relation: string): string => {
    if (relation === "===") return `${aLow.js}===${bLow.js}&&${aHigh.js}===${bHigh.js}`;
    if (relation === "!==") return `${aLow.js}!==${bLow.js}||${aHigh.js}!==${bHigh.js}`;
    const lows = `${aLow.js}>>>0${relation}${bLow.js}>>>0`;
    return `${aHigh.js}${relation[0]}${bHigh.js}||${aHigh.js}===${bHigh.js}&&${lows}`;
  };
  const result = derived(`(${test("<")}?-1:${test("===")}?0:1)`, aLow, aHigh, bLow, bHigh);
  result.compareWithZero = test;
  return result;
}
