import type { Instruction } from "../../../classfile/instructions.ts";
import { Op } from "../../../classfile/opcodes.ts";
import type { Block, FlowGraph } from "./flow-graph.ts";

/** For each instruction, a bit for each local that may be read at or after it. A frame saves only these. */
export function liveLocals({ blocks, instructions }: FlowGraph): bigint[] {
  const before = new Array<bigint>(instructions.length).fill(0n);
  const atStart = (block: Block): bigint => (block.catchTypes ? atEnd(block) : before[block.start]);
  const atEnd = (block: Block): bigint => {
    let live = 0n;
    for (const successor of block.successors) live |= atStart(successor);
    return live;
  };
  const hasBackEdge = blocks.some((block) => block.successors.some((successor) => successor.start <= block.start));
  for (let changed = true; changed; changed &&= hasBackEdge || blocks.at(-1)?.catchTypes !== undefined) {
    changed = false;
    for (let position = blocks.length - 1; position >= 0; position--) {
      const block = blocks[position];
      const previous = before[block.start];
      const inHandlers = block.catcher ? atEnd(block.catcher) : 0n;
      let live = atEnd(block) | inHandlers;
      for (let index = block.end - 1; index >= block.start; index--) {
        const instruction = instructions[index];
        if (instruction.op >= Op.iload && instruction.op <= Op.ret) live = liveBefore(instruction, live, inHandlers);
        before[index] = live;
      }
      if (before[block.start] !== previous) changed = true;
    }
  }
  return before;
}

function liveBefore({ op, operand }: Instruction, after: bigint, inHandlers: bigint): bigint {
  if (op <= Op.aload || op === Op.iinc || op === Op.ret)
    return after | ((op === Op.lload ? 3n : 1n) << BigInt(operand));
  if (op < Op.istore || op > Op.astore) return after;
  return (after & ~((op === Op.lstore ? 3n : 1n) << BigInt(operand))) | inHandlers;
}
