import { Access } from "../../classfile/class-file.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { CallTarget } from "../linking/call-targets.ts";
import { callAt } from "../linking/class-links.ts";
import { canHoldArray } from "../linking/type-tests.ts";
import { methodTypeOf } from "../model/method-type.ts";
import { compileConcatenation } from "./concatenation.ts";
import type { Emitter } from "./emitter.ts";
import { compileIntrinsic } from "./intrinsics.ts";
import { callOperand, Need } from "./needs.ts";

export function compileInvoke(out: Emitter, op: Op, index: number): void {
  const { stack } = out;
  const ref = out.pool.memberRef(index);
  if (compileIntrinsic(out, ref)) return;
  const { target, type } = callAt(out.context.dynamicLinker, out.owner, op, index);
  const { parameters, result } = type;
  const call = callOperand(op, index);
  if (!target) {
    out.call(
      `${out.need(Need.entry, call)}.call(${popArguments(out, [`L${ref.owner};`, ...parameters])})`,
      result,
      true,
    );
    return;
  }
  const { method, isDirect } = target;
  out.uses(target.named);
  const slots = popArguments(out, parameters);
  const receiver = op === Op.invokestatic ? undefined : stack.popAtom();
  if (receiver) slots.unshift(receiver.js);
  if (receiver && isDirect && !receiver.nonNull && ref.name !== "<init>" && !out.expectsFaults)
    out.failIf(`${receiver.js}===null`, "nullPointer()");
  const caller = out.context.method;
  const recurses = isDirect ? method === caller : ref.name === caller.name && ref.descriptor === caller.descriptor;
  if (recurses && caller.isStatic === method.isStatic) {
    out.recurses = true;
    slots.push("depth+1");
  }
  if (!isDirect) {
    out.call(`${virtualCallee(out, target, call, slots[0])}(${slots})`, result, true);
  } else if (recurses) {
    out.call(`${out.self}(${slots})`, result, true);
  } else if (method.isStatic && !out.assume(Need.calleeIsReady, call)) {
    out.call(`${out.need(Need.initializingEntry, call)}.call(${slots})`, result, true);
  } else {
    if (method.accessFlags & Access.native) out.runtime.engine.bindIfLeaf(method);
    const callee = method.code ? out.need(Need.code, call) : `${out.need(Need.entry, call)}.call`;
    out.call(`${callee}(${slots})`, result, !(method.code && out.assume(Need.neverUnwinds, call)));
  }
}

/** It also checks `receiver` for null. */
function virtualCallee(out: Emitter, { method, named }: CallTarget, call: number, receiver: string): string {
  out.assume(Need.dispatchKey, call);
  const member = `${receiver}.${method.dispatchKey}`;
  return canHoldArray(named) ? `(${member}??${out.need(Need.onArrays, call)})` : member;
}

export function compileInvokeDynamic(out: Emitter, index: number): void {
  const { parameters, result } = methodTypeOf(out.pool.dynamic(index).descriptor);
  if (compileConcatenation(out, index, parameters)) return;
  out.call(`${out.need(Need.callSite, out.instruction.pc)}.call(${popArguments(out, parameters)})`, result, true);
}

function popArguments({ stack }: Emitter, parameters: readonly string[]): string[] {
  const slots: string[] = [];
  for (let index = parameters.length - 1; index >= 0; index--) {
    if (parameters[index] === "J") slots.push(stack.pop().js);
    slots.push((parameters[index] === "D" ? stack.popDouble() : stack.pop()).js);
  }
  return slots.reverse();
}
