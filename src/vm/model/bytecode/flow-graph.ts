import type { Code, ExceptionHandler } from "../../../classfile/attributes.ts";
import type { Instruction } from "../../../classfile/instructions.ts";
import { Op } from "../../../classfile/opcodes.ts";

/** Instructions that run in a row under the same handlers, or else the choice among those handlers. */
export interface Block {
  /** Indexes of instructions; `end` is past the last. */
  start: number;
  end: number;
  /** A branch's target comes before its fall-through, and a switch's default before its cases. */
  successors: Block[];
  /** Where exceptions go. */
  catcher: Block | undefined;
  /** Of a catcher: the class that each successor catches. */
  catchTypes: (string | undefined)[] | undefined;
}

/** The basic blocks of a method that has been verified. */
export class FlowGraph {
  /** In the order of the code, and then the catchers. */
  readonly blocks: Block[] = [];
  private readonly blockByPc = new Map<number, Block>();

  constructor(
    readonly instructions: readonly Instruction[],
    code: Code,
  ) {
    this.split(code);
    const codeBlocks = this.blocks.length;
    for (let index = 0; index < codeBlocks; index++) this.connect(this.blocks[index]);
    if (code.handlers.length > 0) this.addCatchers(code.handlers);
  }

  blockContaining(index: number): Block {
    return this.blocks.find((block) => block.start <= index && index < block.end) as Block;
  }

  private blockAt(pc: number): Block {
    return this.blockByPc.get(pc) as Block;
  }

  private split({ handlers }: Code): void {
    const { instructions } = this;
    const leaders = new Set<number>();
    for (const { startPc, endPc, handlerPc } of handlers) leaders.add(startPc).add(endPc).add(handlerPc);
    for (let index = 0; index < instructions.length; index++) {
      const { op, operand, cases } = instructions[index];
      if (op >= Op.ifeq && (isConditional(op) || op === Op.goto || op === Op.jsr || cases)) leaders.add(operand);
      if (cases) for (const { targetPc } of cases) leaders.add(targetPc);
    }
    let start = 0;
    for (let end = 1; end <= instructions.length; end++) {
      const { op } = instructions[end - 1];
      const transfers = op >= Op.ifeq && (op <= Op.return || op === Op.athrow || isConditional(op));
      if (!transfers && end < instructions.length && !leaders.has(instructions[end].pc)) continue;
      const block: Block = { start, end, successors: [], catcher: undefined, catchTypes: undefined };
      this.blocks.push(block);
      this.blockByPc.set(instructions[start].pc, block);
      start = end;
    }
  }

  private connect(block: Block): void {
    const { op, operand, cases } = this.instructions[block.end - 1];
    const nextPc = this.instructions[block.end]?.pc;
    if (cases) {
      block.successors = [this.blockAt(operand), ...cases.map(({ targetPc }) => this.blockAt(targetPc))];
    } else if (op === Op.goto || op === Op.jsr) {
      block.successors = [this.blockAt(operand)];
    } else if (op === Op.ret) {
      block.successors = this.returnSites(operand);
    } else if (isConditional(op)) {
      block.successors = [this.blockAt(operand), this.blockAt(nextPc)];
    } else if (op !== Op.athrow && (op < Op.ireturn || op > Op.return)) {
      block.successors = [this.blockAt(nextPc)];
    }
  }

  /** What follows each `jsr` whose subroutine may keep its return address in that local. */
  private returnSites(local: number): Block[] {
    const { instructions } = this;
    return instructions.flatMap(({ op, operand }, index) => {
      if (op !== Op.jsr || index + 1 === instructions.length) return [];
      const first = instructions[this.blockAt(operand).start];
      return first.op === Op.astore && first.operand !== local ? [] : [this.blockAt(instructions[index + 1].pc)];
    });
  }

  private addCatchers(handlers: readonly ExceptionHandler[]): void {
    const catchers = new Map<string, Block>();
    for (const block of this.blocks) {
      const { pc } = this.instructions[block.start];
      const covering = handlers.filter(({ startPc, endPc }) => startPc <= pc && pc < endPc);
      if (covering.length === 0 || !this.mayThrow(block)) continue;
      const key = covering.map(({ handlerPc, catchType }) => `${handlerPc};${catchType}`).join(";");
      block.catcher = catchers.get(key) ?? {
        start: block.start,
        end: block.start,
        successors: covering.map(({ handlerPc }) => this.blockAt(handlerPc)),
        catcher: undefined,
        catchTypes: covering.map(({ catchType }) => catchType),
      };
      catchers.set(key, block.catcher);
    }
    this.blocks.push(...catchers.values());
  }

  private mayThrow({ start, end }: Block): boolean {
    for (let index = start; index < end; index++) {
      const { op } = this.instructions[index];
      if (op >= Op.getstatic ? !isConditional(op) : op === Op.ldc || usesArrayOrDivides(op)) return true;
    }
    return false;
  }
}

export function isConditional(op: Op): boolean {
  return (op >= Op.ifeq && op <= Op.if_acmpne) || op === Op.ifnull || op === Op.ifnonnull;
}

function usesArrayOrDivides(op: Op): boolean {
  return (
    (op >= Op.iaload && op <= Op.saload) || (op >= Op.iastore && op <= Op.sastore) || (op >= Op.idiv && op <= Op.lrem)
  );
}
