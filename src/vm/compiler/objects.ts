import { Op } from "../../classfile/opcodes.ts";
import { resolveInstantiable } from "../classes/resolution.ts";
import type { RuntimeClass } from "../classes/runtime-class.ts";
import { JavaError } from "../natives/native.ts";
import type { Vm } from "../vm.ts";
import type { CodeUnit } from "./code-unit.ts";
import type { Emitter } from "./emitter.ts";
import { derived, number, type Value } from "./operand-stack.ts";

export function compileNew(out: Emitter, index: number): void {
  const type = resolveInstantiable(out.owner, out.pool.className(index));
  // Making a constructor has a cost, and many a `new` is on a path that never runs.
  const isReady = out.isReady(type);
  const allocator = (): string => `${out.refer(out.vm.linker.allocatorOf(type))}.call()`;
  if (isReady && (type.Instance || !type.initialized)) {
    out.call(`new ${out.refer(out.vm.dispatch.constructorOf(type))}`, "L", false);
  } else {
    out.call(allocator(), "L", !isReady);
  }
  (out.stack.slots.at(-1) as Value).nonNull = true;
}

/** `checkcast` and `instanceof`. */
export function compileTypeTest(out: Emitter, op: Op, index: number): void {
  const { stack, vm, unit } = out;
  const value = stack.popAtom();
  const type = loadUnlessNull(out, index, value);
  if (op === Op.checkcast) {
    if (type) out.emit(castStatement(vm, unit, value.js, type));
    stack.push(value);
  } else if (type) {
    const condition = `${value.js}!==null&&${instanceTest(vm, unit, value.js, type)}`;
    const result = derived(`(${condition}?1:0)`, value);
    result.compareWithZero = (relation) =>
      relation === "!==" ? condition : relation === "===" ? `!(${condition})` : undefined;
    stack.push(result);
  } else {
    stack.push(number(0));
  }
}

export function castStatement(vm: Vm, unit: CodeUnit, value: string, type: RuntimeClass): string {
  if (!type.superclass) return "";
  const quickTest = type.component ? `${value}.type!==${unit.refer(type)}` : `${value}.${type.markerKey}!==true`;
  return `if(${value}!==null&&${quickTest})${unit.refer(vm.checks)}.cast(${value},${unit.refer(type)});`;
}

/** A condition on a value that is not null. */
function instanceTest(vm: Vm, unit: CodeUnit, value: string, type: RuntimeClass): string {
  if (!canHoldArray(type)) return `${value}.${type.markerKey}===true`;
  return `${unit.refer(vm.checks)}.isInstance(${value},${unit.refer(type)})`;
}

/** Arrays are the engine's own objects, with none of our markers or methods. */
export function canHoldArray({ component, superclass, name }: RuntimeClass): boolean {
  return component !== undefined || !superclass || name === "java/lang/Cloneable" || name === "java/io/Serializable";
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
