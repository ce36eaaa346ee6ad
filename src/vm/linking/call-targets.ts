import { Access } from "../../classfile/class-file.ts";
import type { MemberRef } from "../../classfile/constant-pool.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { lookUpMethod, resolveClass, resolveMethod } from "../model/resolution.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Callable } from "../model/values.ts";
import type { CodeUnit } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { canHoldArray } from "./type-tests.ts";

export interface CallTarget {
  method: RuntimeMethod;
  /** The class that the call names. */
  named: RuntimeClass;
  /** Whether `method` is what runs, whatever the receiver. */
  isDirect: boolean;
}

export function resolveCall(
  from: RuntimeClass,
  op: Op,
  ref: MemberRef,
  named = resolveClass(from, ref.owner),
): CallTarget {
  let method = resolveMethod(from, ref, op === Op.invokestatic, named);
  const { superclass } = from;
  if (op === Op.invokespecial && ref.name !== "<init>" && named !== from && !named.isInterface && superclass) {
    method = lookUpMethod(superclass, ref.name, ref.descriptor) ?? method;
  }
  const isFinal =
    (method.accessFlags & (Access.private | Access.final)) !== 0 || (named.accessFlags & Access.final) !== 0;
  return { method, named, isDirect: op === Op.invokestatic || op === Op.invokespecial || isFinal };
}

/** An expression for the function to call. A virtual one also checks `receiver` for null; a direct one does not. */
export function calleeOf(
  runtime: Runtime,
  unit: CodeUnit,
  target: CallTarget,
  receiver: string,
  ownerIsReady: boolean,
): string {
  const { method } = target;
  if (target.isDirect) return directCallee(runtime, unit, method, ownerIsReady);
  const member = `${receiver}.${runtime.dispatch.keyOf(method)}`;
  return canHoldArray(target.named) ? `(${member}??${unit.refer(onArrays(runtime, method))})` : member;
}

/** What a virtual call of one of Object's methods runs on an array, which has no dispatch table. */
export function onArrays({ engine }: Runtime, method: RuntimeMethod): Callable {
  return (...slots) => engine.invoke(method, slots);
}

export function directCallee(runtime: Runtime, unit: CodeUnit, method: RuntimeMethod, ownerIsReady = false): string {
  if (method.accessFlags & Access.native) runtime.engine.bindIfLeaf(method);
  if (method.code && (ownerIsReady || !method.isStatic)) return unit.refer(method.code);
  return `${unit.refer(runtime.calls.entryOf(method, ownerIsReady))}.call`;
}
