import { Tag } from "../../classfile/constant-pool.ts";
import { classAt } from "../linking/class-links.ts";
import { highHalf, lowHalf } from "../runtime/long.ts";
import type { Emitter } from "./emitter.ts";
import { Need } from "./needs.ts";
import { fixed, number, type Value } from "./operand-stack.ts";

/** An object known at compile time, by its name. */
export function objectConstant(name: string): Value {
  const value = fixed(name);
  value.nonNull = true;
  return value;
}

export function compileLdc(out: Emitter, index: number): void {
  const { pool, stack } = out;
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
    case Tag.Class:
      if (pool.tag(index) === Tag.Class) out.uses(classAt(out.owner, index));
      stack.push(objectConstant(out.need(Need.objectConstant, index)));
      break;
    default: {
      const descriptor = pool.tag(index) === Tag.Dynamic ? pool.dynamic(index).descriptor : "Ljava/lang/Object;";
      out.call(`${out.need(Need.computedConstant, index)}.call()`, descriptor, true);
    }
  }
}
