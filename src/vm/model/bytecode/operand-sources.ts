import { Op } from "../../../classfile/opcodes.ts";
import type { Block } from "./flow-graph.ts";
import type { MethodBody } from "./method-body.ts";
import { SHUFFLES } from "./shuffles.ts";
import { stackEffectsOf } from "./verifier.ts";

/** For each slot of the operand stack, the index of the instruction that pushed it, if that is the same on all paths. */
type Sources = (number | undefined)[];

/** Tells which instruction pushed each operand of another. Copies and casts pass a value on. */
export class OperandSources {
  private readonly operands: Sources[] = [];

  constructor(body: MethodBody) {
    const { graph, instructions } = body;
    const effects = stackEffectsOf(body);
    const entries = new Map<Block, Sources>();
    const pending: Block[] = [];
    const merge = (block: Block, incoming: Sources): void => {
      const known = entries.get(block);
      if (known?.every((source, slot) => source === undefined || source === incoming[slot])) return;
      entries.set(block, known?.map((source, slot) => (source === incoming[slot] ? source : undefined)) ?? incoming);
      pending.push(block);
    };
    merge(graph.blocks[0], []);
    for (let block = pending.pop(); block; block = pending.pop()) {
      const stack = [...(entries.get(block) as Sources)];
      for (let index = block.start; index < block.end; index++) {
        const { op, pc } = instructions[index];
        const [taken, left] = effects.get(pc) ?? [0, 0];
        const operands = stack.splice(stack.length - taken);
        this.operands[index] = operands;
        if (op >= Op.pop && op <= Op.swap) stack.push(...SHUFFLES[op - Op.pop][1].map((at) => operands[at]));
        else stack.push(...(op === Op.checkcast ? operands : new Array(left).fill(index)));
      }
      if (block.catcher) merge(block.catcher, [undefined]);
      for (const successor of block.successors) merge(successor, stack);
    }
  }

  /** `slot` counts from the instruction's deepest operand. */
  of(index: number, slot: number): number | undefined {
    return this.operands[index]?.[slot];
  }
}
