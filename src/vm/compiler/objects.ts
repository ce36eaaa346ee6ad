import { Op } from "../../classfile/opcodes.ts";
import { classAt } from "../linking/class-links.ts";
import { canHoldArray, castStatement } from "../linking/type-tests.ts";
import { JavaError } from "../model/java-error.ts";
import { instantiable } from "../model/resolution.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Emitter } from "./emitter.ts";
import { Need } from "./needs.ts";
import { derived, number, type Value } from "./operand-stack.ts";

export function compileNew(out: Emitter, index: number): void {
  const type = out.uses(instantiable(classAt(out.owner, index)));
  out.node.communicates = true;
  // Making a constructor has a cost, and many a `new` is on a path that never runs.
  const Instance = type.Instance || !type.initialized ? out.ifMet(Need.readyConstructor, index) : undefined;
  if (Instance) out.call(`new ${Instance}`, "L", false);
  else out.call(`${out.need(Need.allocator, index)}.call()`, "L", true);
  (out.stack.slots.at(-1) as Value).nonNull = true;
}

/** `checkcast` and `instanceof`. */
export function compileTypeTest(out: Emitter, op: Op, index: number): void {
  const { stack } = out;
  const value = stack.popAtom();
  const type = loadUnlessNull(out, index, value);
  if (op === Op.checkcast) {
    if (type) out.emit(castStatement(out.checks, value.js, type, out.need(Need.type, index)));
    stack.push(value);
  } else if (type) {
    const test = canHoldArray(type)
      ? `${out.checks}.isInstance(${value.js},${out.need(Need.type, index)})`
      : `${value.js}.${type.markerKey}===true`;
    const condition = `${value.js}!==null&&${test}`;
    const result = derived(`(${condition}?1:0)`, value);
    result.compareWithZero = (relation) =>
      relation === "!==" ? condition : relation === "===" ? `!(${condition})` : undefined;
    stack.push(result);
  } else {
    stack.push(number(0));
  }
}

// Null passes a test against a class that is missing.
function loadUnlessNull(out: Emitter, index: number, value: Value): RuntimeClass | undefined {
  try {
    return out.uses(classAt(out.owner, index));
  } catch (error) {
    if (!(error instanceof JavaError)) throw error;
    out.emit(`if(${value.js}!==null)${out.checks}.linkageError(${out.refer(error)});`);
    return undefined;
  }
}
