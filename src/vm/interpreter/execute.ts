import type { Instruction } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import { SHUFFLES } from "../compiler/instructions.ts";
import { lengthOf } from "../runtime/arrays.ts";
import type { Checks } from "../runtime/checks.ts";
import { type JavaArray, type JavaObject, longResult, type Reference, type ReferenceArray, VOID } from "../values.ts";
import type { Vm } from "../vm.ts";
import type { Activation } from "./activation.ts";
import { calculate } from "./arithmetic.ts";
import { executeLinked } from "./objects.ts";

/** Returned when compiled code should go on from where the activation stands. */
export const GOT_HOT: unique symbol = Symbol("got hot");

/** Runs instructions until the method returns, throws, unwinds or gets hot. */
export function execute(vm: Vm, activation: Activation): unknown {
  const { slots, cold } = activation;
  const { instructions } = cold.body;
  let { top } = activation;
  for (let { index } = activation; ; ) {
    activation.index = index;
    const instruction = instructions[index++];
    const { op, operand } = instruction;
    if (op <= Op.aload && op !== Op.ldc) {
      if (op >= Op.iload) {
        slots[top++] = slots[operand];
        if (op === Op.lload || op === Op.dload) slots[top++] = slots[operand + 1];
      } else if (op === Op.sipush) slots[top++] = operand;
      else top = pushConstant(op, slots, top);
    } else if (op === Op.ldc || (op >= Op.getstatic && op < Op.ifnull)) {
      if (op === Op.arraylength) slots[top - 1] = lengthOf(notNull(vm.checks, slots[top - 1]) as JavaArray);
      else if (op === Op.athrow) throw notNull(vm.checks, slots[top - 1]);
      else if (op === Op.monitorexit) vm.monitors.exit(slots[--top] as JavaObject);
      else if (op === Op.monitorenter) {
        activation.top = --top;
        if (vm.monitors.enter(slots[top] as JavaObject) === undefined) return activation.suspend("V");
      } else {
        activation.top = top;
        if (!executeLinked(vm, activation, instruction)) return undefined;
        ({ top } = activation);
      }
    } else if (op >= Op.ireturn && op <= Op.return) {
      if (op === Op.lreturn) longResult.high = slots[top - 1] as number;
      return op === Op.return ? VOID : slots[op === Op.lreturn || op === Op.dreturn ? top - 2 : top - 1];
    } else if (op >= Op.ifeq) {
      activation.top = top;
      const target = jump(activation, instruction);
      ({ top } = activation);
      // A loop never runs long here, so it need not offer other threads their turn.
      if (target < index && ++cold.heat >= vm.interpreter.compileAfter) {
        activation.index = target;
        return GOT_HOT;
      }
      index = target;
    } else if (op <= Op.saload) top = loadElement(vm.checks, op, slots, top);
    else if (op <= Op.astore) {
      if (op === Op.lstore || op === Op.dstore) slots[operand + 1] = slots[--top];
      slots[operand] = slots[--top];
    } else if (op <= Op.sastore) top = storeElement(vm.checks, op, slots, top);
    else if (op <= Op.swap) top = shuffle(op, slots, top);
    else if (op === Op.iinc) slots[operand] = ((slots[operand] as number) + instruction.extra) | 0;
    else top = calculate(vm.checks, op, slots as number[], top);
  }
}

function notNull(checks: Checks, value: unknown): unknown {
  return value ?? checks.nullPointer();
}

function pushConstant(op: Op, slots: unknown[], top: number): number {
  if (op === Op.nop) return top;
  const isFloat = op >= Op.fconst_0 && op <= Op.fconst_2;
  slots[top] =
    op === Op.aconst_null ? null : op - (isFloat ? Op.fconst_0 : op < Op.fconst_0 ? Op.lconst_0 : Op.dconst_0);
  if (isFloat || op === Op.aconst_null) return top + 1;
  slots[top + 1] = 0;
  return top + 2;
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

/** Returns the index of the next instruction. */
function jump(activation: Activation, { op, operand, cases }: Instruction): number {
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
