import type { Instruction } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { Activation } from "./activation.ts";

/** Returns the index of the next instruction. */
export function jump(activation: Activation, { op, operand, cases }: Instruction): number {
  const { slots, cold, index } = activation;
  if (cases) {
    const key = slots[--activation.top];
    return cold.body.indexAt(cases.find((each) => each.key === key)?.targetPc ?? operand);
  }
  // A return address is the index of the instruction to return to.
  if (op === Op.ret) return slots[operand] as number;
  if (op === Op.jsr) slots[activation.top++] = index + 1;
  else if (op !== Op.goto && !holds(op, activation)) return index + 1;
  cold.links[index] ??= cold.body.indexAt(operand);
  return cold.links[index] as number;
}

function holds(op: Op, activation: Activation): boolean {
  const slots = activation.slots as number[];
  if (op >= Op.ifnull) return (slots[--activation.top] === null) === (op === Op.ifnull);
  const right = op <= Op.ifle ? 0 : slots[--activation.top];
  const left = slots[--activation.top];
  // The relations come in this order from `ifeq`, and again from `if_icmpeq` and `if_acmpeq`.
  switch ((op - Op.ifeq) % 6) {
    case 0:
      return left === right;
    case 1:
      return left !== right;
    case 2:
      return left < right;
    case 3:
      return left >= right;
    case 4:
      return left > right;
    default:
      return left <= right;
  }
}
