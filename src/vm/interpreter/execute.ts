import { Op } from "../../classfile/opcodes.ts";
import { SHUFFLES } from "../model/bytecode/shuffles.ts";
import {
  type JavaArray,
  type JavaObject,
  longResult,
  type Reference,
  type ReferenceArray,
  VOID,
} from "../model/values.ts";
import { lengthOf } from "../runtime/arrays.ts";
import type { Checks } from "../runtime/checks.ts";
import type { Activation } from "./activation.ts";
import { calculate } from "./arithmetic.ts";
import { jump } from "./branches.ts";
import type { Interpreter } from "./interpreter.ts";
import { executeLinked } from "./objects.ts";

/** Returned when compiled code should go on from where the activation stands. */
export const GOT_HOT: unique symbol = Symbol("got hot");

/** Runs instructions until the method returns, throws, unwinds or gets hot. */
export function execute(interpreter: Interpreter, activation: Activation): unknown {
  const { checks, monitors } = interpreter.runtime;
  const { slots, cold } = activation;
  const { instructions } = cold.body;
  let { top } = activation;
  for (let { index } = activation; ; ) {
    activation.index = index;
    const instruction = instructions[index++];
    const { op, operand } = instruction;
    switch (op) {
      case Op.nop:
        break;
      case Op.sipush:
        slots[top++] = operand;
        break;
      case Op.aconst_null:
        slots[top++] = null;
        break;
      case Op.fconst_0:
      case Op.fconst_1:
      case Op.fconst_2:
        slots[top++] = op - Op.fconst_0;
        break;
      case Op.lconst_0:
      case Op.lconst_1:
      case Op.dconst_0:
      case Op.dconst_1:
        slots[top++] = op === Op.lconst_1 || op === Op.dconst_1 ? 1 : 0;
        slots[top++] = 0;
        break;
      case Op.iload:
      case Op.fload:
      case Op.aload:
        slots[top++] = slots[operand];
        break;
      case Op.lload:
      case Op.dload:
        slots[top++] = slots[operand];
        slots[top++] = slots[operand + 1];
        break;
      case Op.istore:
      case Op.fstore:
      case Op.astore:
        slots[operand] = slots[--top];
        break;
      case Op.lstore:
      case Op.dstore:
        slots[operand + 1] = slots[--top];
        slots[operand] = slots[--top];
        break;
      case Op.iinc:
        slots[operand] = ((slots[operand] as number) + instruction.extra) | 0;
        break;
      case Op.iaload:
      case Op.laload:
      case Op.faload:
      case Op.daload:
      case Op.aaload:
      case Op.baload:
      case Op.caload:
      case Op.saload:
        top = loadElement(checks, op, slots, top);
        break;
      case Op.iastore:
      case Op.lastore:
      case Op.fastore:
      case Op.dastore:
      case Op.aastore:
      case Op.bastore:
      case Op.castore:
      case Op.sastore:
        top = storeElement(checks, op, slots, top);
        break;
      case Op.arraylength:
        slots[top - 1] = lengthOf(notNull(checks, slots[top - 1]) as JavaArray);
        break;
      case Op.pop:
      case Op.pop2:
      case Op.dup:
      case Op.dup_x1:
      case Op.dup_x2:
      case Op.dup2:
      case Op.dup2_x1:
      case Op.dup2_x2:
      case Op.swap:
        top = shuffle(op, slots, top);
        break;
      case Op.ifeq:
      case Op.ifne:
      case Op.iflt:
      case Op.ifge:
      case Op.ifgt:
      case Op.ifle:
      case Op.if_icmpeq:
      case Op.if_icmpne:
      case Op.if_icmplt:
      case Op.if_icmpge:
      case Op.if_icmpgt:
      case Op.if_icmple:
      case Op.if_acmpeq:
      case Op.if_acmpne:
      case Op.ifnull:
      case Op.ifnonnull:
      case Op.goto:
      case Op.jsr:
      case Op.ret:
      case Op.lookupswitch: {
        activation.top = top;
        const target = jump(activation, instruction);
        ({ top } = activation);
        // A loop never runs long here, so it need not offer other threads their turn.
        if (target < index && ++cold.heat >= interpreter.tiering.compileAfter) {
          activation.index = target;
          return GOT_HOT;
        }
        index = target;
        break;
      }
      case Op.ldc:
      case Op.getstatic:
      case Op.putstatic:
      case Op.getfield:
      case Op.putfield:
      case Op.invokevirtual:
      case Op.invokespecial:
      case Op.invokestatic:
      case Op.invokeinterface:
      case Op.invokedynamic:
      case Op.new:
      case Op.newarray:
      case Op.anewarray:
      case Op.multianewarray:
      case Op.checkcast:
      case Op.instanceof:
        activation.top = top;
        if (!executeLinked(interpreter, activation, instruction)) return undefined;
        ({ top } = activation);
        break;
      case Op.monitorenter:
        activation.top = --top;
        if (monitors.enter(slots[top] as JavaObject) === undefined) return activation.suspend("V");
        break;
      case Op.monitorexit:
        monitors.exit(slots[--top] as JavaObject);
        break;
      case Op.athrow:
        throw notNull(checks, slots[top - 1]);
      case Op.return:
        return VOID;
      case Op.ireturn:
      case Op.freturn:
      case Op.areturn:
        return slots[top - 1];
      case Op.dreturn:
        return slots[top - 2];
      case Op.lreturn:
        longResult.high = slots[top - 1] as number;
        return slots[top - 2];
      default:
        top = calculate(checks, op, slots as number[], top);
    }
  }
}

function notNull(checks: Checks, value: unknown): unknown {
  return value ?? checks.nullPointer();
}

function shuffle(op: Op, slots: unknown[], top: number): number {
  if (op === Op.pop) return top - 1;
  if (op === Op.dup) {
    slots[top] = slots[top - 1];
    return top + 1;
  }
  const [taken, left] = SHUFFLES[op - Op.pop];
  const first = top - taken;
  const values = slots.slice(first, top);
  for (let at = 0; at < left.length; at++) slots[first + at] = values[left[at]];
  return first + left.length;
}

function loadElement(checks: Checks, op: Op, slots: unknown[], top: number): number {
  const array = slots[top - 2] as JavaArray;
  const index = slots[top - 1] as number;
  const value = array[op === Op.laload ? index * 2 : index];
  if (value === undefined) checks.outOfBounds(array, index);
  slots[top - 2] = value;
  if (op === Op.laload) slots[top - 1] = array[index * 2 + 1];
  return op === Op.laload || op === Op.daload ? top : top - 1;
}

function storeElement(checks: Checks, op: Op, slots: unknown[], top: number): number {
  const first = top - (op === Op.lastore || op === Op.dastore ? 4 : 3);
  const array = slots[first] as ReferenceArray;
  const index = slots[first + 1] as number;
  const value = slots[first + 2];
  const at = op === Op.lastore ? index * 2 : index;
  if (array[at] === undefined) checks.outOfBounds(array, index);
  if (op === Op.aastore && value !== null) checks.store(array, value as Reference);
  array[at] = value;
  if (op === Op.lastore) array[at + 1] = slots[first + 3];
  return first;
}
