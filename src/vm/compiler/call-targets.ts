import { Access } from "../../classfile/class-file.ts";
import type { MemberRef } from "../../classfile/constant-pool.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { RuntimeMethod } from "../classes/members.ts";
import { lookUpMethod, resolveMethod } from "../classes/resolution.ts";
import type { RuntimeClass } from "../classes/runtime-class.ts";
import type { Vm } from "../vm.ts";
import type { CodeUnit } from "./code-unit.ts";
import { canHoldArray } from "./objects.ts";

export interface CallTarget {
  method: RuntimeMethod;
  /** The class that the call names. */
  named: RuntimeClass;
  /** Whether `method` is what runs, whatever the receiver. */
  isDirect: boolean;
}

export function resolveCall(from: RuntimeClass, op: Op, ref: MemberRef): CallTarget {
  const named = from.loader.load(ref.owner);
  let method = resolveMethod(from, ref, op === Op.invokestatic);
  const { superclass } = from;
  if (op === Op.invokespecial && ref.name !== "<init>" && named !== from && !named.isInterface && superclass) {
    method = lookUpMethod(superclass, ref.name, ref.descriptor) ?? method;
  }
  const isFinal =
    (method.accessFlags & (Access.private | Access.final)) !== 0 || (named.accessFlags & Access.final) !== 0;
  return { method, named, isDirect: op === Op.invokestatic || op === Op.invokespecial || isFinal };
}

/** An expression for the function to call. A virtual one also checks `receiver` for null; a direct one does not. */
export function calleeOf(vm: Vm, unit: CodeUnit, target: CallTarget, receiver: string, ownerIsReady: boolean): string {
  const { method } = target;
  if (target.isDirect) return directCallee(vm, unit, method, ownerIsReady);
  const member = `${receiver}.${vm.dispatch.keyOf(method)}`;
  if (!canHoldArray(target.named)) return member;
  return `(${member}??${unit.refer((...slots: unknown[]) => vm.linker.invoke(method, slots))})`;
}

export function directCallee(vm: Vm, unit: CodeUnit, method: RuntimeMethod, ownerIsReady = false): string {
  if (method.accessFlags & Access.native) vm.natives.bindIfLeaf(method);
  if (method.code && (ownerIsReady || !method.isStatic)) return unit.refer(method.code);
  return `${unit.refer(vm.linker.entryOf(method, ownerIsReady))}.call`;
}
