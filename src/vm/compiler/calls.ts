import { Op } from "../../classfile/opcodes.ts";
import { calleeOf, resolveCall } from "../linking/call-targets.ts";
import { isSignaturePolymorphic } from "../linking/method-handles.ts";
import { methodTypeOf } from "../model/members.ts";
import { compileConcatenation } from "./concatenation.ts";
import type { Emitter } from "./emitter.ts";
import { compileIntrinsic } from "./intrinsics.ts";

export function compileInvoke(out: Emitter, op: Op, index: number): void {
  const { stack, runtime, owner } = out;
  const ref = out.pool.memberRef(index);
  if (compileIntrinsic(out, ref)) return;
  const { parameters, result } = methodTypeOf(ref.descriptor);
  if (isSignaturePolymorphic(ref)) {
    const slots = popArguments(out, [`L${ref.owner};`, ...parameters]);
    out.call(`${out.refer(out.context.dynamicLinker.handleCallAt(owner, index))}.call(${slots})`, result, true);
    return;
  }
  const target = resolveCall(owner, op, ref);
  const { method, isDirect } = target;
  const slots = popArguments(out, parameters);
  const receiver = op === Op.invokestatic ? undefined : stack.popAtom();
  if (receiver) slots.unshift(receiver.js);
  if (receiver && isDirect && !receiver.nonNull && ref.name !== "<init>") {
    out.emit(`if(${receiver.js}===null)${out.checks}.nullPointer();`);
  }
  const caller = out.context.method;
  const recurses = isDirect ? method === caller : ref.name === caller.name && ref.descriptor === caller.descriptor;
  if (recurses && caller.isStatic === method.isStatic) {
    out.recurses = true;
    slots.push("depth+1");
  }
  const isReady = !method.isStatic || out.isReady(method.owner);
  const callee = recurses && isDirect ? out.self : calleeOf(runtime, out.unit, target, slots[0], isReady);
  out.call(`${callee}(${slots})`, result, !(isDirect && isReady && method.neverUnwinds));
}

export function compileInvokeDynamic(out: Emitter, index: number): void {
  if (compileConcatenation(out, index)) return;
  const { parameters, result } = methodTypeOf(out.pool.dynamic(index).descriptor);
  const entry = out.context.dynamicLinker.callSiteAt(out.context.method, out.instruction.pc, index);
  out.call(`${out.refer(entry)}.call(${popArguments(out, parameters)})`, result, true);
}

function popArguments({ stack }: Emitter, parameters: readonly string[]): string[] {
  const slots: string[] = [];
  for (let index = parameters.length - 1; index >= 0; index--) {
    if (parameters[index] === "J") slots.push(stack.pop().js);
    slots.push((parameters[index] === "D" ? stack.popDouble() : stack.pop()).js);
  }
  return slots.reverse();
}
