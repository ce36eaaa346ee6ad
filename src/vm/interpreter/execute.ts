// The interpreter's loop. It reads the bytecode in place, and holds only the common instructions: the engine optimises it
// as a whole, and starts again each time that it meets a case that has never run.

import { INSTRUCTION_LENGTHS } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { CallLink } from "../linking/class-links.ts";
import type { RuntimeField } from "../model/members.ts";
import { Kind } from "../model/method-type.ts";
import { type JavaObject, VOID } from "../model/values.ts";
import { type Activation, GOT_HOT, UNWOUND } from "./activation.ts";
import { accessArray } from "./arrays.ts";
import { invoke } from "./calls.ts";
import { executeLinked } from "./objects.ts";
import { executeRare, RETURNED } from "./rare.ts";

/** Runs instructions until the method returns, throws, unwinds or gets hot. */
export function execute(activation: Activation): unknown {
  const { cold } = activation;
  const { bytecode, links } = cold;
  const slots = activation.slots;
  const ints = slots as number[];
  let { top, pc } = activation;
  for (;;) {
    const op = bytecode[pc];
    let target = -1;
    // A case that jumps breaks out of the switch, and any other continues the loop.
    switch (op) {
      case Op.aconst_null:
        slots[top++] = null;
        pc++;
        continue;
      case Op.iconst_m1:
      case Op.iconst_0:
      case Op.iconst_1:
      case Op.iconst_2:
      case Op.iconst_3:
      case Op.iconst_4:
      case Op.iconst_5:
        slots[top++] = op - Op.iconst_0;
        pc++;
        continue;
      case Op.bipush:
        slots[top++] = (bytecode[pc + 1] << 24) >> 24;
        pc += 2;
        continue;
      case Op.iload:
      case Op.fload:
      case Op.aload:
        slots[top++] = slots[bytecode[pc + 1]];
        pc += 2;
        continue;
      case Op.iload_0:
      case Op.iload_1:
      case Op.iload_2:
      case Op.iload_3:
      case Op.aload_0:
      case Op.aload_1:
      case Op.aload_2:
      case Op.aload_3:
        slots[top++] = slots[(op - Op.iload_0) & 3];
        pc++;
        continue;
      case Op.istore:
      case Op.fstore:
      case Op.astore:
        slots[bytecode[pc + 1]] = slots[--top];
        pc += 2;
        continue;
      case Op.istore_0:
      case Op.istore_1:
      case Op.istore_2:
      case Op.istore_3:
      case Op.astore_0:
      case Op.astore_1:
      case Op.astore_2:
      case Op.astore_3:
        slots[(op - Op.istore_0) & 3] = slots[--top];
        pc++;
        continue;
      case Op.iaload:
      case Op.aaload:
      case Op.baload:
      case Op.caload:
      case Op.iastore:
      case Op.aastore:
      case Op.bastore:
      case Op.castore:
      case Op.arraylength:
        activation.pc = pc++;
        top = accessArray(activation, op, top);
        continue;
      case Op.pop:
        top--;
        pc++;
        continue;
      case Op.dup:
        slots[top] = slots[top++ - 1];
        pc++;
        continue;
      case Op.iadd:
      case Op.isub:
        top--;
        ints[top - 1] = (ints[top - 1] + (op === Op.iadd ? ints[top] : -ints[top] | 0)) | 0;
        pc++;
        continue;
      case Op.iinc:
        ints[bytecode[pc + 1]] = (ints[bytecode[pc + 1]] + ((bytecode[pc + 2] << 24) >> 24)) | 0;
        pc += 3;
        continue;
      case Op.ifeq:
      case Op.ifne:
        if ((ints[--top] === 0) === (op === Op.ifeq)) break;
        pc += 3;
        continue;
      case Op.iflt:
      case Op.ifge:
        if (ints[--top] < 0 === (op === Op.iflt)) break;
        pc += 3;
        continue;
      case Op.ifgt:
      case Op.ifle:
        if (ints[--top] > 0 === (op === Op.ifgt)) break;
        pc += 3;
        continue;
      case Op.if_icmpeq:
      case Op.if_icmpne:
      case Op.if_acmpeq:
      case Op.if_acmpne:
        top -= 2;
        if ((slots[top] === slots[top + 1]) === ((op & 1) === (Op.if_icmpeq & 1))) break;
        pc += 3;
        continue;
      case Op.if_icmplt:
      case Op.if_icmpge:
        top -= 2;
        if (ints[top] < ints[top + 1] === (op === Op.if_icmplt)) break;
        pc += 3;
        continue;
      case Op.if_icmpgt:
      case Op.if_icmple:
        top -= 2;
        if (ints[top] > ints[top + 1] === (op === Op.if_icmpgt)) break;
        pc += 3;
        continue;
      case Op.ifnull:
      case Op.ifnonnull:
        if ((slots[--top] === null) === (op === Op.ifnull)) break;
        pc += 3;
        continue;
      case Op.goto:
        break;
      case Op.ireturn:
      case Op.freturn:
      case Op.areturn:
        return slots[top - 1];
      case Op.return:
        return VOID;
      case Op.getfield:
      case Op.putfield: {
        const field = links[(bytecode[pc + 1] << 8) | bytecode[pc + 2]] as RuntimeField | undefined;
        activation.pc = pc;
        if (field === undefined || field.isStatic || field.kind === Kind.long || field.kind === Kind.double) {
          top = executeLinked(activation, op, top);
          if (top === UNWOUND) return undefined;
        } else if (op === Op.getfield) {
          slots[top - 1] = (slots[top - 1] as JavaObject)[field.key];
        } else {
          top -= 2;
          (slots[top] as JavaObject)[field.key] = slots[top + 1];
        }
        pc += 3;
        continue;
      }
      case Op.invokevirtual:
      case Op.invokespecial:
      case Op.invokestatic:
      case Op.invokeinterface: {
        const link = links[(bytecode[pc + 1] << 8) | bytecode[pc + 2]] as CallLink | undefined;
        activation.pc = pc;
        top = link !== undefined && link.op === op ? invoke(activation, link, top) : executeLinked(activation, op, top);
        if (top === UNWOUND) return undefined;
        pc += op === Op.invokeinterface ? 5 : 3;
        continue;
      }
      case Op.ldc:
      case Op.ldc_w:
      case Op.ldc2_w:
      case Op.getstatic:
      case Op.putstatic:
      case Op.invokedynamic:
      case Op.new:
      case Op.anewarray:
      case Op.multianewarray:
      case Op.checkcast:
      case Op.instanceof:
        activation.pc = pc;
        top = executeLinked(activation, op, top);
        if (top === UNWOUND) return undefined;
        pc += INSTRUCTION_LENGTHS[op];
        continue;
      default:
        activation.pc = pc;
        top = executeRare(activation, op, top);
        if (top < 0) return top === RETURNED ? slots[0] : undefined;
        target = activation.pc;
    }
    if (target < 0) target = pc + (((bytecode[pc + 1] << 24) >> 16) | bytecode[pc + 2]);
    if (target <= pc) {
      cold.heat += pc + 3 - target;
      if (cold.heat >= cold.limit && leavesForCompiledCode(activation, target, top)) return GOT_HOT;
      if (givesWay(activation, target, top)) return undefined;
    }
    pc = target;
  }
}

function leavesForCompiledCode(activation: Activation, pc: number, top: number): boolean {
  activation.pc = pc;
  activation.top = top;
  return activation.interpreter.tiering.isHot(activation.cold);
}

function givesWay(activation: Activation, pc: number, top: number): boolean {
  const { scheduler } = activation.interpreter.runtime;
  if (!scheduler.mode.concurrent || --scheduler.budget >= 0 || !scheduler.sliceIsOver()) return false;
  activation.pc = pc;
  activation.suspend(top);
  return true;
}
