import { Access } from "../../classfile/class-file.ts";
import { Op } from "../../classfile/opcodes.ts";
import { fieldAt, memberOwnerAt } from "../linking/class-links.ts";
import type { RuntimeField } from "../model/members.ts";
import { isWide, Kind } from "../model/method-type.ts";
import { objectConstant } from "./constants.ts";
import type { Emitter } from "./emitter.ts";
import { Need } from "./needs.ts";
import { fixed } from "./operand-stack.ts";
import { Resume } from "./sites.ts";

export function compileFieldAccess(out: Emitter, op: Op, index: number): void {
  const { stack } = out;
  const isStatic = op <= Op.putstatic;
  const reads = op === Op.getstatic || op === Op.getfield;
  const field = fieldAt(out.owner, index, isStatic);
  if (field.owner !== out.owner) out.uses(memberOwnerAt(out.owner, index));
  const isLong = field.kind === Kind.long;
  if (op === Op.getstatic && pushSettledValue(out, field, index)) return;
  if (isStatic && !out.assume(Need.fieldIsReady, index)) initializeOwner(out, index);
  const upper = !reads && isWide(field.kind) ? stack.pop() : undefined;
  const value = reads ? undefined : stack.pop();
  const holder = isStatic ? out.need(Need.cell, index) : stack.pop().js;
  const place = `${holder}.${isStatic ? "value" : field.key}`;
  const highPlace = isLong ? `${holder}.${isStatic ? "high" : field.highKey}` : "";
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
  if (field.kind === Kind.double) stack.pushWide(stack.evaluate(place));
  else stack.push(stack.evaluate(place));
}

/** Call before popping any operand. */
function initializeOwner(out: Emitter, index: number): void {
  const name = out.need(Need.fieldOwner, index);
  const initialize = out.refer(out.runtime.initializer.initialize);
  out.emit(`if(!${name}.initialized&&${initialize}(${name})===void 0)${out.unwind(Resume.again)}`);
}

/** The engine takes the value for a constant. Returns false if it may yet change. */
function pushSettledValue(out: Emitter, { accessFlags, owner, kind }: RuntimeField, index: number): boolean {
  // `System.setOut` and its kin change final fields (JLS 17.5.4).
  if (!(accessFlags & Access.final) || owner.name === "java/lang/System") return false;
  const name = out.ifMet(Need.settledValue, index);
  if (name === undefined) return false;
  if (kind === Kind.long) out.stack.pushWide(fixed(name), fixed(out.need(Need.settledHigh, index)));
  else if (kind === Kind.double) out.stack.pushWide(fixed(name));
  else out.stack.push(kind === Kind.reference ? objectConstant(name) : fixed(name));
  return true;
}
