import { Access } from "../../classfile/class-file.ts";
import { Op } from "../../classfile/opcodes.ts";
import { isReferenceType, type RuntimeField } from "../model/members.ts";
import { resolveField } from "../model/resolution.ts";
import { cellOf } from "../runtime/statics.ts";
import { objectConstant } from "./constants.ts";
import type { Emitter } from "./emitter.ts";
import { number } from "./operand-stack.ts";

export function compileFieldAccess(out: Emitter, op: Op, index: number): void {
  const { stack } = out;
  const isStatic = op <= Op.putstatic;
  const reads = op === Op.getstatic || op === Op.getfield;
  const field = resolveField(out.owner, out.pool.memberRef(index), isStatic);
  const isLong = field.descriptor === "J";
  if (isStatic) out.ensureInitialized(field.owner);
  if (op === Op.getstatic && isSettled(field)) {
    pushCurrentValue(out, field);
    return;
  }
  const upper = !reads && (isLong || field.descriptor === "D") ? stack.pop() : undefined;
  const value = reads ? undefined : stack.pop();
  const holder = isStatic ? out.refer(cellOf(field, out.runtime.strings)) : stack.pop().js;
  const place = `${holder}.${isStatic ? "value" : field.key}`;
  const highPlace = `${holder}.${isStatic ? "high" : field.highKey}`;
  if (value) {
    out.emit(isLong ? `${place}=${value.js};${highPlace}=${upper?.js};` : `${place}=${value.js};`);
    return;
  }
  if (field.accessFlags & Access.volatile) out.node.communicates = true;
  if (isLong) {
    stack.pushWide(stack.evaluate(place), stack.evaluate(highPlace));
    return;
  }
  stack.releaseOperands();
  if (field.descriptor === "D") stack.pushWide(stack.evaluate(place));
  else stack.push(stack.evaluate(place));
}

// `System.setOut` and its kin change final fields (JLS 17.5.4).
function isSettled({ accessFlags, owner }: RuntimeField): boolean {
  return (accessFlags & Access.final) !== 0 && owner.initialized && owner.name !== "java/lang/System";
}

function pushCurrentValue(out: Emitter, field: RuntimeField): void {
  const { value, high } = cellOf(field, out.runtime.strings);
  if (isReferenceType(field.descriptor)) out.stack.push(objectConstant(out, value));
  else if (field.descriptor === "J") out.stack.pushWide(number(value as number), number(high as number));
  else if (field.descriptor === "D") out.stack.pushWide(number(value as number));
  else out.stack.push(number(value as number));
}
