import { Tag } from "../../classfile/constant-pool.ts";
import { Op } from "../../classfile/opcodes.ts";
import { CallLink, callAt, classAt, fieldAt, objectConstantAt } from "../linking/class-links.ts";
import { ClassNeeded } from "../model/loader.ts";
import type { RuntimeField } from "../model/members.ts";
import { isWide, Kind } from "../model/method-type.ts";
import { instantiable } from "../model/resolution.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { JavaObject, Reference } from "../model/values.ts";
import { highHalf, lowHalf } from "../runtime/long.ts";
import { cellOf } from "../runtime/statics.ts";
import type { Activation } from "./activation.ts";
import { invoke } from "./calls.ts";

/** Carries out an instruction that names a constant, member or class, and returns the new top. */
export function executeLinked(activation: Activation, op: Op, top: number): number {
  const { bytecode } = activation.cold;
  const { pc } = activation;
  const index = op === Op.ldc ? bytecode[pc + 1] : (bytecode[pc + 1] << 8) | bytecode[pc + 2];
  try {
    if (op >= Op.new) return useClass(activation, op, index, top);
    if (op <= Op.ldc2_w) return loadConstant(activation, index, top);
    if (op <= Op.putfield) return accessField(activation, op, index, top);
    return invoke(activation, linkCall(activation, op, index), top);
  } catch (thrown) {
    // Only resolving throws this, and that comes before any effect.
    if (!(thrown instanceof ClassNeeded)) throw thrown;
    const outcome = activation.interpreter.runtime.calls.askLoader(thrown);
    return outcome === undefined ? activation.suspend(top) : executeLinked(activation, op, top);
  }
}

function linkCall({ cold, interpreter: { dynamicLinker }, pc }: Activation, op: Op, index: number): CallLink {
  const { method, pool } = cold.body;
  if (op !== Op.invokedynamic) return callAt(dynamicLinker, method.owner, op, index);
  // Each `invokedynamic` is a call site of its own, whatever constant it names.
  cold.callSites ??= new Map();
  let link = cold.callSites.get(pc);
  if (!link) {
    link = new CallLink(op, pool.dynamic(index).descriptor, undefined, dynamicLinker.callSiteAt(method, pc, index));
    cold.callSites.set(pc, link);
  }
  return link;
}

function loadConstant(activation: Activation, index: number, top: number): number {
  const { slots, interpreter } = activation;
  const { method, pool } = activation.cold.body;
  const tag = pool.tag(index);
  switch (tag) {
    case Tag.String:
    case Tag.Class:
      slots[top] = objectConstantAt(interpreter.runtime, method.owner, index);
      return top + 1;
    case Tag.Integer:
    case Tag.Float:
      slots[top] = tag === Tag.Integer ? pool.integer(index) : pool.float(index);
      return top + 1;
    case Tag.Long:
      slots[top] = lowHalf(pool.long(index));
      slots[top + 1] = highHalf(pool.long(index));
      return top + 2;
    case Tag.Double:
      slots[top] = pool.double(index);
      return top + 2;
    default: {
      const type = tag === Tag.Dynamic ? pool.dynamic(index).descriptor : "Ljava/lang/Object;";
      const entry = interpreter.dynamicLinker.constantAt(method.owner, index);
      return invoke(activation, new CallLink(Op.ldc, `()${type}`, undefined, entry), top);
    }
  }
}

function accessField(activation: Activation, op: Op, index: number, top: number): number {
  const { slots } = activation;
  const isStatic = op <= Op.putstatic;
  const field: RuntimeField = fieldAt(activation.cold.body.method.owner, index, isStatic);
  const { kind } = field;
  const width = isWide(kind) ? 2 : 1;
  const reads = op === Op.getstatic || op === Op.getfield;
  const value = reads ? top : top - width;
  const first = isStatic ? value : value - 1;
  if (isStatic) {
    if (!isInitialized(activation, field.owner)) return activation.suspend(top);
    const cell = cellOf(field, activation.interpreter.runtime.strings);
    if (reads) slots[first] = cell.value;
    else cell.value = slots[value];
    if (kind === Kind.long && reads) slots[first + 1] = cell.high;
    else if (kind === Kind.long) cell.high = slots[value + 1] as number;
  } else {
    const holder = slots[first] as JavaObject;
    if (reads) slots[first] = holder[field.key];
    else holder[field.key] = slots[value];
    if (kind === Kind.long && reads) slots[first + 1] = holder[field.highKey];
    else if (kind === Kind.long) holder[field.highKey] = slots[value + 1];
  }
  return reads ? first + width : first;
}

function useClass(activation: Activation, op: Op, index: number, top: number): number {
  const { slots, cold } = activation;
  const { arrays, checks, dispatch } = activation.interpreter.runtime;
  const last = slots[top - 1];
  // Null passes a test against a class that is missing.
  if (last === null && (op === Op.checkcast || op === Op.instanceof)) {
    if (op === Op.instanceof) slots[top - 1] = 0;
    return top;
  }
  const type = classAt(cold.body.method.owner, index);
  switch (op) {
    case Op.new:
      if (!isInitialized(activation, instantiable(type))) return activation.suspend(top);
      slots[top] = new (dispatch.constructorOf(type))();
      return top + 1;
    case Op.checkcast:
      checks.cast(last as Reference, type);
      return top;
    case Op.instanceof:
      slots[top - 1] = checks.isInstance(last as Reference, type) ? 1 : 0;
      return top;
    case Op.anewarray:
      slots[top - 1] = arrays.create(type.loader.arrayOf(type), last as number);
      return top;
    default: {
      const first = top - cold.bytecode[activation.pc + 3];
      slots[first] = arrays.createNested(type, slots.slice(first, top) as number[]);
      return first + 1;
    }
  }
}

/** False if the thread is unwinding. */
function isInitialized({ interpreter, cold }: Activation, type: RuntimeClass): boolean {
  if (type.initialized) return true;
  const { initializer } = interpreter.runtime;
  return initializer.isReadyFor(cold.body.method.owner, type) || initializer.initialize(type) !== undefined;
}
