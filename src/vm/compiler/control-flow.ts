import type { Layout, Node } from "./layout.ts";

/** Writes jumps between nodes, and the statements around the nodes that make those jumps legal. */
export interface ControlFlow {
  /** A statement that goes to `target`. */
  jump(source: Node, target: Node): string;
  /** Call once all jumps are written. Element `n` goes before node `n`, and the last one after them all. */
  scaffolding(): string[];
}

// The engine's parser recurses once for each level, and a switch needs a level for each of its targets.
const MOST_SWITCH_TARGETS = 600;

export function controlFlowFor({ nodes, reducible }: Layout): ControlFlow {
  const tooWide = ({ successors }: Node): boolean =>
    successors.length > MOST_SWITCH_TARGETS && new Set(successors).size > MOST_SWITCH_TARGETS;
  return reducible && !nodes.some(tooWide) ? structured(nodes) : dispatched(nodes);
}

/** A jump back continues a labelled loop, and a jump forward breaks out of a labelled block that ends at the target. */
function structured(nodes: readonly Node[]): ControlFlow {
  return {
    jump(source, target) {
      if (target.position <= source.position) return `continue L${target.position}`;
      target.firstJumpFrom = Math.min(target.firstJumpFrom, source.position);
      return `break B${target.position}`;
    },
    scaffolding() {
      const opening = new Array<string>(nodes.length + 1).fill("");
      const closing = opening.slice();
      const finished: { start: number; end: number }[] = [];
      const openLoops: Node[] = [];
      const enclose = (from: number, end: number, open: string, close: string): void => {
        let start = from;
        // Statements must nest, so this one grows to hold any finished one that it would cut through.
        for (let last = finished.at(-1); last && last.end > start; last = finished.at(-1)) {
          start = Math.min(start, last.start);
          finished.pop();
        }
        finished.push({ start, end });
        opening[start] = open + opening[start];
        closing[end] += close;
      };
      for (let position = 0; position <= nodes.length; position++) {
        while (openLoops.at(-1)?.loopEnd === position) {
          const header = (openLoops.pop() as Node).position;
          enclose(header, position, `L${header}:for(;;){`, "break}");
        }
        const node: Node | undefined = nodes[position];
        if (node && node.firstJumpFrom < position) enclose(node.firstJumpFrom, position, `B${position}:{`, "}");
        if (node?.isLoopHeader) openLoops.push(node);
      }
      return closing.map((close, position) => close + opening[position]);
    },
  };
}

/** A switch inside a loop, which can express any graph but is slower. */
function dispatched(nodes: readonly Node[]): ControlFlow {
  return {
    jump: (_, target) => `{next=${target.position};continue}`,
    scaffolding: () => [
      ...nodes.map(({ position }) => (position === 0 ? "for(var next=0;;)switch(next){case 0:" : `case ${position}:`)),
      "}",
    ],
  };
}
