import { Tag } from "../../classfile/constant-pool.ts";
import type { Instruction } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import { resolveCall } from "../linking/call-targets.ts";
import { isSignaturePolymorphic } from "../linking/method-handles.ts";
import type { MethodBody } from "../model/bytecode/method-body.ts";
import type { Entry } from "../model/entry.ts";
import { argumentPositions, methodTypeOf, type RuntimeMethod } from "../model/members.ts";
import { resolveField, resolveInstantiable } from "../model/resolution.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { primitiveArrayElement } from "../runtime/arrays.ts";
import { highHalf, lowHalf } from "../runtime/long.ts";
import type { ColdMethod } from "./activation.ts";
import type { Interpreter } from "./interpreter.ts";

/** Calls `entry` if there is one, and otherwise `method`. */
export class CallLink {
  readonly positions: readonly number[];
  readonly width: number;
  readonly result: string;
  entry: Entry | undefined;
  method: RuntimeMethod | undefined;
  isDirect = true;

  constructor(
    descriptor: string,
    readonly hasReceiver: boolean,
  ) {
    ({ positions: this.positions, width: this.width } = argumentPositions(descriptor, hasReceiver));
    this.result = methodTypeOf(descriptor).result;
  }
}

/**
 * What an instruction refers to: a `CallLink`, a field, a class, or the slots of a constant.
 * Instructions of one class that are alike share it.
 */
export function link(interpreter: Interpreter, { body, classLinks }: ColdMethod, instruction: Instruction): unknown {
  const { op, operand } = instruction;
  const key = op * 0x10000 + operand;
  let linked = classLinks.get(key);
  if (linked === undefined) {
    linked = resolve(interpreter, body, instruction);
    // Each `invokedynamic` is a call site of its own.
    if (op !== Op.invokedynamic) classLinks.set(key, linked);
  }
  return linked;
}

function resolve(interpreter: Interpreter, body: MethodBody, { op, operand, pc }: Instruction): unknown {
  const { pool, method } = body;
  const { owner } = method;
  if (op === Op.ldc) return constantAt(interpreter, body, operand);
  if (op <= Op.putfield) return resolveField(owner, pool.memberRef(operand), op <= Op.putstatic);
  if (op <= Op.invokeinterface) return callAt(interpreter, body, op, operand);
  if (op === Op.invokedynamic) {
    return callThrough(
      interpreter.dynamicLinker.callSiteAt(method, pc, operand),
      pool.dynamic(operand).descriptor,
      false,
    );
  }
  if (op === Op.new) return resolveInstantiable(owner, pool.className(operand));
  if (op === Op.newarray) return interpreter.runtime.boot.load(`[${primitiveArrayElement(operand)}`);
  const type: RuntimeClass = owner.loader.load(pool.className(operand));
  return op === Op.anewarray ? owner.loader.arrayOf(type) : type;
}

function callAt(interpreter: Interpreter, { pool, method: { owner } }: MethodBody, op: Op, index: number): CallLink {
  const ref = pool.memberRef(index);
  if (isSignaturePolymorphic(ref))
    return callThrough(interpreter.dynamicLinker.handleCallAt(owner, index), ref.descriptor, true);
  const call = new CallLink(ref.descriptor, op !== Op.invokestatic);
  ({ method: call.method, isDirect: call.isDirect } = resolveCall(owner, op, ref));
  return call;
}

function callThrough(entry: Entry, descriptor: string, hasReceiver: boolean): CallLink {
  const call = new CallLink(descriptor, hasReceiver);
  call.entry = entry;
  return call;
}

function constantAt(
  interpreter: Interpreter,
  { pool, method: { owner } }: MethodBody,
  index: number,
): unknown[] | CallLink {
  switch (pool.tag(index)) {
    case Tag.Integer:
      return [pool.integer(index)];
    case Tag.Float:
      return [pool.float(index)];
    case Tag.Long:
      return [lowHalf(pool.long(index)), highHalf(pool.long(index))];
    case Tag.Double:
      return [pool.double(index), null];
    case Tag.String:
      return [interpreter.runtime.strings.intern(pool.string(index))];
    case Tag.Class:
      return [interpreter.runtime.mirrorOf(owner.loader.load(pool.className(index)))];
    default: {
      const type = pool.tag(index) === Tag.Dynamic ? pool.dynamic(index).descriptor : "Ljava/lang/Object;";
      return callThrough(interpreter.dynamicLinker.constantAt(owner, index), `()${type}`, false);
    }
  }
}
