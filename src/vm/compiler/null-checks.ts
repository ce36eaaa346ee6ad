import type { Instruction } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import { isInvoke } from "../model/bytecode/null-messages.ts";
import { isWide, kindOf, methodTypeOf } from "../model/method-type.ts";
import type { Emitter } from "./emitter.ts";

/** Tests the object that an instruction uses. Left to itself, the engine takes 100 µs to word each `TypeError`. */
export function checkForNull(out: Emitter, instruction: Instruction): void {
  const above = slotsAboveObject(out, instruction);
  if (above === undefined) return;
  const { stack } = out;
  const place = stack.slots.length - 1 - above;
  if (stack.slots[place].nonNull) return;
  stack.slots[place] = stack.atom(stack.slots[place]);
  out.failIf(`${stack.slots[place].js}===null`, "nullPointer()");
}

function slotsAboveObject({ pool }: Emitter, { op, operand }: Instruction): number | undefined {
  if (op === Op.getfield || op === Op.arraylength || op === Op.monitorenter) return 0;
  if (op >= Op.iaload && op <= Op.saload) return 1;
  if (op >= Op.iastore && op <= Op.sastore) return op === Op.lastore || op === Op.dastore ? 3 : 2;
  if (op === Op.putfield) return isWide(kindOf(pool.memberDescriptor(operand))) ? 2 : 1;
  if (!isInvoke(op) || op === Op.invokestatic) return undefined;
  return methodTypeOf(pool.memberDescriptor(operand)).slotKinds.length;
}
