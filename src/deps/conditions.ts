// Reads from a method's jumps and handlers how surely each instruction runs, and whether it may fail.

import type { Code } from "../classfile/attributes.ts";
import type { ConstantPool } from "../classfile/constant-pool.ts";
import type { Instruction } from "../classfile/instructions.ts";
import { Op } from "../classfile/opcodes.ts";

/** A `try` whose handler carries on. */
export interface Recovery {
  startPc: number;
  endPc: number;
  catchType: string;
  /** It does not even look at the exception. */
  isSilent: boolean;
}

// A handler runs far more rarely than one side of an `if`.
const HANDLER_DEPTH = 3;
// Real handlers are shorter, and a damaged method could make the search quadratic.
const LONGEST_HANDLER = 200;

/**
 * By pc: how much deeper an instruction lies than the one before. It lies one deep for each place that a jump over it
 * leads to, so what follows an `if`, or an early return, is as sure as what came before.
 */
export function depthChangesIn({ bytecode, handlers }: Code, instructions: Instruction[]): Int32Array {
  const changes = new Int32Array(bytecode.length + 1);
  const deepen = (from: number, to: number, by: number): void => {
    changes[from] += by;
    changes[to] -= by;
  };
  const targets = new Set<number>();
  instructions.forEach(({ op, pc, operand, cases }, index) => {
    const isJump = (op >= Op.ifeq && op <= Op.goto) || op === Op.ifnull || op === Op.ifnonnull;
    if (!(isJump || cases) || operand <= pc || operand > bytecode.length) return;
    const next = instructions[index + 1]?.pc ?? bytecode.length;
    if (cases) deepen(next, operand, Math.ceil(Math.log2(cases.length + 1)));
    else if (!targets.has(operand) && !makesWhatIsNull(instructions, index)) deepen(next, operand, 1);
    targets.add(operand);
  });
  for (const handlerPc of new Set(handlers.filter(({ catchType }) => catchType).map((each) => each.handlerPc))) {
    const last = handlerBody(instructions, indexAt(instructions, handlerPc)).at(-1);
    if (last) deepen(handlerPc, last.pc + 1, HANDLER_DEPTH);
  }
  return changes;
}

/** `if (x == null) x = …` does run, the first time. */
function makesWhatIsNull(instructions: Instruction[], index: number): boolean {
  const [read, jump] = [instructions[index - 1], instructions[index]];
  if (jump.op !== Op.ifnonnull || (read?.op !== Op.getfield && read?.op !== Op.getstatic)) return false;
  const write = read.op === Op.getfield ? Op.putfield : Op.putstatic;
  const body = instructions.slice(index, Math.min(indexAt(instructions, jump.operand), index + LONGEST_HANDLER));
  return body.some(({ op, operand }) => op === write && operand === read.operand);
}

export function recoveriesIn({ handlers }: Code, instructions: Instruction[], pool: ConstantPool): Recovery[] {
  return handlers.flatMap(({ startPc, endPc, handlerPc, catchType }) => {
    if (!catchType) return [];
    const start = indexAt(instructions, handlerPc);
    const reportsCrash = ({ op, operand }: Instruction): boolean =>
      op >= Op.invokevirtual && op <= Op.invokestatic && /^(exit|printStackTrace)$/.test(pool.memberRef(operand).name);
    const body = handlerBody(instructions, start);
    const uses = usesOfException(instructions, start);
    const throws = [...body, ...uses].some((instruction) => instruction?.op === Op.athrow);
    return throws || body.some(reportsCrash) ? [] : [{ startPc, endPc, catchType, isSilent: uses.length === 0 }];
  });
}

/** A handler's first instructions, up to where it leaves or joins the code that follows the `try`. */
function handlerBody(instructions: Instruction[], start: number): Instruction[] {
  const before = instructions[start - 1];
  const joinPc = before?.op === Op.goto && before.operand > before.pc ? before.operand : Infinity;
  const body: Instruction[] = [];
  for (const instruction of instructions.slice(start, start + LONGEST_HANDLER)) {
    const { op, pc } = instruction;
    if (pc >= joinPc) break;
    body.push(instruction);
    if (op === Op.goto || op === Op.athrow || (op >= Op.ireturn && op <= Op.return)) break;
  }
  return body;
}

/** The instruction after each load of the variable that the handler puts its exception in. */
function usesOfException(instructions: Instruction[], start: number): Instruction[] {
  const [store, ...rest] = instructions.slice(start, start + LONGEST_HANDLER);
  if (store?.op !== Op.astore) return [];
  const uses: Instruction[] = [];
  for (const [index, { op, operand }] of rest.entries()) {
    if (op === Op.astore && operand === store.operand) break;
    if (op === Op.aload && operand === store.operand) uses.push(rest[index + 1]);
  }
  return uses;
}

/** Of the first instruction at or after `pc`. */
function indexAt(instructions: Instruction[], pc: number): number {
  let start = 0;
  for (let end = instructions.length; start < end; ) {
    const middle = (start + end) >> 1;
    if (instructions[middle].pc < pc) start = middle + 1;
    else end = middle;
  }
  return start;
}
