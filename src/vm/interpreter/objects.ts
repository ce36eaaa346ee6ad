import type { Instruction } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { RuntimeField, RuntimeMethod } from "../model/members.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Callable, JavaObject, Reference } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { cellOf } from "../runtime/statics.ts";
import { Activation } from "./activation.ts";
import type { Interpreter } from "./interpreter.ts";
import { CallLink, link } from "./links.ts";

/** Carries out an instruction that names a constant, member or class. Returns false if the thread is unwinding. */
export function executeLinked(interpreter: Interpreter, activation: Activation, instruction: Instruction): boolean {
  const { runtime } = interpreter;
  const { op } = instruction;
  const { slots, cold, index } = activation;
  const last = activation.top - 1;
  // Null passes a test against a class that is missing.
  if ((op === Op.checkcast || op === Op.instanceof) && slots[last] === null) {
    if (op === Op.instanceof) slots[last] = 0;
    return true;
  }
  cold.links[index] ??= link(interpreter, cold, instruction);
  const linked = cold.links[index];
  if (linked instanceof CallLink) return call(interpreter, activation, linked);
  const type = linked as RuntimeClass;
  switch (op) {
    case Op.ldc:
      slots[activation.top++] = (linked as unknown[])[0];
      if ((linked as unknown[]).length > 1) slots[activation.top++] = (linked as unknown[])[1];
      return true;
    case Op.getstatic:
    case Op.putstatic:
      return accessStatic(runtime, activation, linked as RuntimeField, op === Op.getstatic);
    case Op.getfield:
      readField(activation, linked as RuntimeField);
      return true;
    case Op.putfield:
      writeField(activation, linked as RuntimeField);
      return true;
    case Op.new:
      if (!ensureInitialized(runtime, activation, type)) return false;
      slots[activation.top++] = new (runtime.dispatch.constructorOf(type))();
      return true;
    case Op.checkcast:
      runtime.checks.cast(slots[last] as Reference, type);
      return true;
    case Op.instanceof:
      slots[last] = runtime.checks.isInstance(slots[last] as Reference, type) ? 1 : 0;
      return true;
    case Op.multianewarray: {
      const first = activation.top - instruction.extra;
      slots[first] = runtime.arrays.createNested(type, slots.slice(first, activation.top) as number[]);
      activation.top = first + 1;
      return true;
    }
    default:
      slots[last] = runtime.arrays.create(type, slots[last] as number);
      return true;
  }
}

function ensureInitialized({ initializer }: Runtime, activation: Activation, type: RuntimeClass): boolean {
  if (type.initialized || initializer.isReadyFor(activation.body.method.owner, type)) return true;
  if (initializer.initialize(type) !== undefined) return true;
  activation.suspend();
  return false;
}

function call(interpreter: Interpreter, activation: Activation, link: CallLink): boolean {
  const { runtime } = interpreter;
  const { slots } = activation;
  const { positions, entry, hasReceiver } = link;
  const method = link.method as RuntimeMethod;
  if (!entry && !hasReceiver && !ensureInitialized(runtime, activation, method.owner)) return false;
  const first = activation.top - link.width;
  if (hasReceiver && slots[first] === null) runtime.checks.nullPointer();
  activation.top = first;
  const target = link.isDirect
    ? method
    : runtime.dispatch.select(runtime.arrays.typeOf(slots[first] as Reference), method);
  const cold = entry || target.code ? undefined : interpreter.tiering.coldFormOf(target);
  let result: unknown;
  if (cold) {
    const callee = new Activation(interpreter, cold);
    for (let at = 0; at < link.width; at++) callee.slots[at] = slots[first + at];
    result = interpreter.run(callee, undefined);
  } else if (!entry && target.code && link.width <= 3 && link.width === positions.length) {
    result = callWithFew(target.code, slots, first, link.width);
  } else {
    const values = slots.slice(first, first + positions.length);
    for (let at = 0; at < values.length; at++) values[at] = slots[first + positions[at]];
    result = entry ? entry.call(...values) : runtime.engine.invoke(target, values);
  }
  if (result === undefined) activation.suspend(link.result);
  else activation.pushResult(link.result, result);
  return result !== undefined;
}

// Most calls, and far quicker than spreading an array before the engine has optimised this code.
function callWithFew(code: Callable, slots: unknown[], first: number, count: number): unknown {
  if (count < 2) return count === 0 ? code() : code(slots[first]);
  return count === 2 ? code(slots[first], slots[first + 1]) : code(slots[first], slots[first + 1], slots[first + 2]);
}

function widthOf({ descriptor }: RuntimeField): number {
  return descriptor === "J" || descriptor === "D" ? 2 : 1;
}

function accessStatic(runtime: Runtime, activation: Activation, field: RuntimeField, reads: boolean): boolean {
  if (!ensureInitialized(runtime, activation, field.owner)) return false;
  const { slots } = activation;
  const cell = cellOf(field, runtime.strings);
  const at = reads ? activation.top : activation.top - widthOf(field);
  if (reads) {
    slots[at] = cell.value;
    if (field.descriptor === "J") slots[at + 1] = cell.high;
  } else {
    cell.value = slots[at];
    if (field.descriptor === "J") cell.high = slots[at + 1] as number;
  }
  activation.top = reads ? at + widthOf(field) : at;
  return true;
}

function readField(activation: Activation, field: RuntimeField): void {
  const { slots } = activation;
  const at = activation.top - 1;
  const holder = slots[at] as JavaObject;
  slots[at] = holder[field.key];
  if (field.descriptor === "J") slots[at + 1] = holder[field.highKey];
  activation.top = at + widthOf(field);
}

function writeField(activation: Activation, field: RuntimeField): void {
  const { slots } = activation;
  const at = activation.top - widthOf(field) - 1;
  const holder = slots[at] as JavaObject;
  holder[field.key] = slots[at + 1];
  if (field.descriptor === "J") holder[field.highKey] = slots[at + 2];
  activation.top = at;
}
