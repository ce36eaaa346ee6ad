import { Op } from "../../classfile/opcodes.ts";
import type { Emitter } from "./emitter.ts";
import { derived, type Relation, type Value } from "./operand-stack.ts";

const INT_OPERATORS: Partial<Record<Op, string>> = {
  [Op.ishl]: "<<",
  [Op.ishr]: ">>",
  [Op.iand]: "&",
  [Op.ior]: "|",
  [Op.ixor]: "^",
};

/** The operators of the opcodes from `iadd` on, which come in fours: int, long, float, double. */
const OPERATORS = "+-*/%";

function operatorOf(op: Op): string {
  return OPERATORS[(op - Op.iadd) >> 2];
}

/** Arithmetic, conversions and comparisons that involve no `long`. */
export function compileArithmetic(out: Emitter, op: Op): void {
  const { stack } = out;
  const { fround } = Math;
  switch (op) {
    case Op.fadd:
    case Op.fsub:
    case Op.fmul:
    case Op.fdiv:
    case Op.frem: {
      const right = stack.pop();
      const left = stack.pop();
      stack.push(derived(`${out.refer(fround)}(${left.js}${operatorOf(op)}${right.js})`, left, right));
      break;
    }
    case Op.dadd:
    case Op.dsub:
    case Op.dmul:
    case Op.ddiv:
    case Op.drem: {
      const right = stack.popDouble();
      const left = stack.popDouble();
      stack.pushWide(derived(`(${left.js}${operatorOf(op)}${right.js})`, left, right));
      break;
    }
    case Op.ineg:
      stack.push(around("(0-", stack.pop(), "|0)"));
      break;
    case Op.fneg:
      stack.push(around("(-", stack.pop(), ")"));
      break;
    case Op.dneg:
      stack.pushWide(around("(-", stack.popDouble(), ")"));
      break;
    case Op.i2b:
      stack.push(around("(", stack.pop(), "<<24>>24)"));
      break;
    case Op.i2c:
      stack.push(around("(", stack.pop(), "&65535)"));
      break;
    case Op.i2s:
      stack.push(around("(", stack.pop(), "<<16>>16)"));
      break;
    case Op.i2f:
    case Op.d2f:
      stack.push(around(`${out.refer(fround)}(`, op === Op.d2f ? stack.popDouble() : stack.pop(), ")"));
      break;
    case Op.i2d:
    case Op.f2d:
      stack.pushWide(stack.pop());
      break;
    case Op.f2i:
    case Op.d2i: {
      const value = stack.atom(op === Op.d2i ? stack.popDouble() : stack.pop());
      const { js } = value;
      stack.push(derived(`(${js}>2147483647?2147483647:${js}<-2147483648?-2147483648:${js}|0)`, value));
      break;
    }
    case Op.fcmpl:
    case Op.fcmpg:
    case Op.dcmpl:
    case Op.dcmpg: {
      const right = stack.atom(op >= Op.dcmpl ? stack.popDouble() : stack.pop());
      const left = stack.atom(op >= Op.dcmpl ? stack.popDouble() : stack.pop());
      stack.push(compareFloating(left, right, op === Op.fcmpg || op === Op.dcmpg));
      break;
    }
    default:
      compileIntOperation(out, op);
  }
}

function compileIntOperation(out: Emitter, op: Op): void {
  const { stack } = out;
  const divides = op === Op.idiv || op === Op.irem;
  const right = divides ? stack.popAtom() : stack.pop();
  const left = stack.pop();
  if (divides && !right.constant) out.failIf(`${right.js}===0`, "divisionByZero()");
  let js: string;
  if (op === Op.imul) js = `${out.refer(Math.imul)}(${left.js},${right.js})`;
  else if (op === Op.iushr) js = `(${left.js}>>>${right.js}${(right.constant ?? 0) & 31 ? "" : "|0"})`;
  else if (op > Op.irem) js = `(${left.js}${INT_OPERATORS[op]}${right.js})`;
  else js = `(${asInt(left)}${operatorOf(op)}${asInt(right)}|0)`;
  stack.push(derived(js, left, right));
}

/** Once an operation has overflowed, the engine does it in floating point unless it can see that operands are ints. */
export function asInt(value: Value): string {
  return value.isAtom && value.constant === undefined ? `(${value.js}|0)` : value.js;
}

function around(before: string, value: Value, after: string): Value {
  return derived(before + value.js + after, value);
}

function compareFloating(left: Value, right: Value, nanIsGreater: boolean): Value {
  const a = left.js;
  const b = right.js;
  const result = derived(
    nanIsGreater ? `(${a}<${b}?-1:${a}===${b}?0:1)` : `(${a}>${b}?1:${a}===${b}?0:-1)`,
    left,
    right,
  );
  // JavaScript's orderings are all false for NaN, so one that must be true for it is written as a negated opposite.
  const opposites: Partial<Record<Relation, Relation>> = nanIsGreater
    ? { ">": "<=", ">=": "<" }
    : { "<": ">=", "<=": ">" };
  result.compareWithZero = (relation) => (opposites[relation] ? `!(${a}${opposites[relation]}${b})` : a + relation + b);
  return result;
}
