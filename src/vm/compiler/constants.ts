import { Tag } from "../../classfile/constant-pool.ts";
import { highHalf, lowHalf } from "../runtime/long.ts";
import type { Emitter } from "./emitter.ts";
import { fixed, number, type Value } from "./operand-stack.ts";

/** An object known at compile time. */
export function objectConstant(out: Emitter, object: unknown): Value {
  const value = fixed(object === null ? "null" : out.refer(object));
  value.nonNull = object !== null;
  return value;
}

export function compileLdc(out: Emitter, index: number): void {
  const { pool, stack, runtime, owner } = out;
  switch (pool.tag(index)) {
    case Tag.Integer:
      stack.push(number(pool.integer(index)));
      break;
    case Tag.Float:
      stack.push(number(pool.float(index)));
      break;
    case Tag.Long:
      stack.pushWide(number(lowHalf(pool.long(index))), number(highHalf(pool.long(index))));
      break;
    case Tag.Double:
      stack.pushWide(number(pool.double(index)));
      break;
    case Tag.String:
      stack.push(objectConstant(out, runtime.strings.intern(pool.string(index))));
      break;
    case Tag.Class:
      stack.push(objectConstant(out, runtime.mirrorOf(owner.loader.load(pool.className(index)))));
      break;
    default: {
      const descriptor = pool.tag(index) === Tag.Dynamic ? pool.dynamic(index).descriptor : "Ljava/lang/Object;";
      out.call(`${out.refer(out.context.dynamicLinker.constantAt(owner, index))}.call()`, descriptor, true);
    }
  }
}
