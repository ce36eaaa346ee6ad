import { Op } from "../../classfile/opcodes.ts";
import { castStatement, instanceTest } from "../linking/type-tests.ts";
import { JavaError } from "../model/java-error.ts";
import { resolveInstantiable } from "../model/resolution.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Emitter } from "./emitter.ts";
import { derived, number, type Value } from "./operand-stack.ts";

export function compileNew(out: Emitter, index: number): void {
  const type = resolveInstantiable(out.owner, out.pool.className(index));
  out.node.communicates = true;
  // Making a constructor has a cost, and many a `new` is on a path that never runs.
  const isReady = out.isReady(type);
  const allocator = (): string => `${out.refer(out.runtime.calls.allocatorOf(type))}.call()`;
  if (isReady && (type.Instance || !type.initialized)) {
    out.call(`new ${out.refer(out.runtime.dispatch.constructorOf(type))}`, "L", false);
  } else {
    out.call(allocator(), "L", !isReady);
  }
  (out.stack.slots.at(-1) as Value).nonNull = true;
}

/** `checkcast` and `instanceof`. */
export function compileTypeTest(out: Emitter, op: Op, index: number): void {
  const { stack, runtime, unit } = out;
  const value = stack.popAtom();
  const type = loadUnlessNull(out, index, value);
  if (op === Op.checkcast) {
    if (type) out.emit(castStatement(runtime, unit, value.js, type));
    stack.push(value);
  } else if (type) {
    const condition = `${value.js}!==null&&${instanceTest(runtime, unit, value.js, type)}`;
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
    return out.owner.loader.load(out.pool.className(index));
  } catch (error) {
    if (!(error instanceof JavaError)) throw error;
    out.emit(`if(${value.js}!==null)${out.checks}.linkageError(${out.refer(error)});`);
    return undefined;
  }
}
