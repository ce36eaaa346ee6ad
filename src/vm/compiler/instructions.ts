import type { Instruction } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import { SHUFFLES } from "../model/bytecode/shuffles.ts";
import { compileArithmetic } from "./arithmetic.ts";
import { compileArrayLength, compileArrayLoad, compileArrayStore, compileNewArray } from "./array-access.ts";
import { compileInvoke, compileInvokeDynamic } from "./calls.ts";
import { compileLdc } from "./constants.ts";
import type { Emitter } from "./emitter.ts";
import { compileFieldAccess } from "./fields.ts";
import { compileLongArithmetic } from "./long-arithmetic.ts";
import { compileNew, compileTypeTest } from "./objects.ts";
import { fixed, local, number } from "./operand-stack.ts";

/** Compiles an instruction that goes on to the next one. */
export function compileInstruction(out: Emitter, instruction: Instruction): void {
  const { op, operand } = instruction;
  if (op <= Op.ldc) compileConstant(out, op, operand);
  else if (op <= Op.aload) compileLoad(out, op, operand);
  else if (op <= Op.saload) compileArrayLoad(out, op);
  else if (op <= Op.astore) compileStore(out, op, operand);
  else if (op <= Op.sastore) compileArrayStore(out, op);
  else if (op <= Op.swap) compileShuffle(out, op);
  else if (op === Op.iinc) compileIncrement(out, instruction);
  else if (op <= Op.dcmpg) compileLongArithmetic(out, op) || compileArithmetic(out, op);
  else if (op <= Op.putfield) compileFieldAccess(out, op, operand);
  else if (op <= Op.invokeinterface) compileInvoke(out, op, operand);
  else if (op === Op.invokedynamic) compileInvokeDynamic(out, operand);
  else if (op === Op.new) compileNew(out, operand);
  else if (op === Op.arraylength) compileArrayLength(out);
  else if (op === Op.checkcast || op === Op.instanceof) compileTypeTest(out, op, operand);
  else if (op === Op.monitorenter)
    out.call(`${out.refer(out.runtime.monitors)}.enter(${out.stack.pop().js})`, "V", true);
  else if (op === Op.monitorexit)
    out.call(`${out.refer(out.runtime.monitors)}.exit(${out.stack.pop().js})`, "V", false);
  else compileNewArray(out, instruction);
}

function compileConstant(out: Emitter, op: Op, operand: number): void {
  const { stack } = out;
  if (op === Op.sipush) stack.push(number(operand));
  else if (op === Op.ldc) compileLdc(out, operand);
  else if (op >= Op.dconst_0) stack.pushWide(number(op - Op.dconst_0));
  else if (op >= Op.fconst_0) stack.push(number(op - Op.fconst_0));
  else if (op >= Op.lconst_0) stack.pushWide(number(op - Op.lconst_0), number(0));
  else if (op === Op.aconst_null) stack.push(fixed("null"));
}

function compileLoad({ stack, context }: Emitter, op: Op, index: number): void {
  const value = local(index);
  value.nonNull = index === 0 && context.keepsReceiver;
  if (op === Op.lload) stack.pushWide(value, local(index + 1));
  else if (op === Op.dload) stack.pushWide(value);
  else stack.push(value);
}

function compileStore(out: Emitter, op: Op, index: number): void {
  const { stack } = out;
  if (op !== Op.lstore) {
    const value = op === Op.dstore ? stack.popDouble() : stack.pop();
    stack.detachFrom(index);
    out.emit(`l${index}=${value.js};`);
    return;
  }
  const popped = stack.pop();
  const low = stack.pop();
  const high = stack.readsLocal(popped, index) ? stack.evaluate(popped.js) : popped;
  stack.detachFrom(index);
  stack.detachFrom(index + 1);
  out.emit(`l${index}=${low.js};l${index + 1}=${high.js};`);
}

function compileIncrement(out: Emitter, { operand, extra }: Instruction): void {
  out.stack.detachFrom(operand);
  out.emit(`l${operand}=l${operand}+${number(extra).js}|0;`);
  out.node.incrementsLocal = true;
}

function compileShuffle({ stack }: Emitter, op: Op): void {
  const [taken, left] = SHUFFLES[op - Op.pop];
  const popped = Array.from({ length: taken }, () => stack.pop()).reverse();
  const values = left.length > taken ? popped.map((value) => stack.atom(value)) : popped;
  for (const index of left) stack.push(values[index]);
}
