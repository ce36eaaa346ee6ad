import type { Block } from "../model/bytecode/flow-graph.ts";

/** A block in its place in the generated code. Code that resumes inside a loop holds some blocks more than once. */
export class Node {
  /** In the order of the block's successors. */
  successors: Node[] = [];
  catcher: Node | undefined;
  readonly predecessors: Node[] = [];
  position = -1;
  /** The header of the innermost loop around this node. A header's is that of the loop around its own. */
  loop: Node | undefined;
  isLoopHeader = false;
  /** Of a loop header: the position after its loop. */
  loopEnd = 0;
  /** Slots on the operand stack on entry; negative until a jump to here has been compiled. */
  height = -1;
  /** The position of the first node that jumps forward to here. */
  firstJumpFrom = Number.POSITIVE_INFINITY;
  prefix = "";
  readonly statements: string[] = [];
  suffix = "";
  /** The pc of each statement. */
  readonly pcs: number[] = [];
  /** Whether it may wait for another thread, by a call or a volatile read, or for the collector. */
  communicates = false;
  incrementsLocal = false;
  indexesArray = false;

  constructor(readonly block: Block) {}
}

export interface Layout {
  nodes: Node[];
  /** If so, every loop is a run of nodes entered only at its first, and all other jumps go forward. */
  reducible: boolean;
}

/** Lays out the blocks reachable from `entry`. `copyOf` numbers the copy of a target that a jump from a copy goes to. */
export function layOut(entry: Block, copyOf: (target: Block, fromCopy: number) => number = () => 0): Layout {
  const nodes = reversePostorder(entry, copyOf);
  if (nodes.length === 1 && nodes[0].predecessors.length === 0) return { nodes, reducible: true };
  if (!findLoops(nodes)) return { nodes, reducible: false };
  return { nodes: nodes.some((node) => node.isLoopHeader) ? gatherLoops(nodes) : nodes, reducible: true };
}

/**
 * A layout that starts at `entry`, which stands for the rest of the block `within`. Jumping into the middle of a loop
 * cannot be written in JavaScript, so the rest of the current turn of each loop around it is peeled off.
 */
export function layOutResumption(whole: Layout, within: Block, entry: Block): Layout {
  if (!whole.reducible) return layOut(entry);
  const nodeOf = new Map(whole.nodes.map((node) => [node.block, node]));
  const start = nodeOf.get(within) as Node;
  const loops: Node[] = [];
  for (let loop = start.isLoopHeader ? start : start.loop; loop; loop = loop.loop) loops.push(loop);
  return layOut(entry, (target, fromCopy) => {
    const { position } = nodeOf.get(target) as Node;
    const turnsFinished = loops.filter((loop) => position <= loop.position || position >= loop.loopEnd).length;
    return Math.max(fromCopy, turnsFinished);
  });
}

function reversePostorder(entry: Block, copyOf: (target: Block, fromCopy: number) => number): Node[] {
  const copies: Map<Block, Node>[] = [new Map()];
  const order: Node[] = [];
  const root = new Node(entry);
  copies[0].set(entry, root);
  const path = [{ node: root, copy: 0, edge: entry.successors.length }];
  while (path.length > 0) {
    const step = path[path.length - 1];
    const { node } = step;
    const { successors, catcher } = node.block;
    if (step.edge < 0) {
      order.push(node);
      path.pop();
      continue;
    }
    // The catcher is visited first and the fall-through last, which puts them last and next in the result.
    const index = successors.length - 1 - step.edge--;
    const target = index < 0 ? catcher : successors[index];
    if (!target) continue;
    const copy = copyOf(target, step.copy);
    copies[copy] ??= new Map();
    let next = copies[copy].get(target);
    if (!next) {
      next = new Node(target);
      copies[copy].set(target, next);
      path.push({ node: next, copy, edge: target.successors.length });
    }
    next.predecessors.push(node);
    if (index < 0) node.catcher = next;
    else node.successors.push(next);
  }
  return numbered(order.reverse());
}

/** Marks the natural loops, innermost first. Returns false if some cycle has two ways in. */
function findLoops(nodes: readonly Node[]): boolean {
  let reducible = true;
  for (let position = nodes.length - 1; position >= 0; position--) {
    const header = nodes[position];
    const pending = header.predecessors.filter((source) => source.position >= position);
    header.isLoopHeader = pending.length > 0;
    for (let node = pending.pop(); node && reducible; node = pending.pop()) {
      while (node.loop) node = node.loop;
      if (node === header) continue;
      if (node.position < position) reducible = false;
      node.loop = header;
      pending.push(...node.predecessors);
    }
  }
  return reducible;
}

function gatherLoops(nodes: readonly Node[]): Node[] {
  const members = new Map<Node | undefined, Node[]>();
  for (const node of nodes) {
    const siblings = members.get(node.loop);
    if (siblings) siblings.push(node);
    else members.set(node.loop, [node]);
  }
  const order: Node[] = [];
  const place = (node: Node): void => {
    order.push(node);
    if (!node.isLoopHeader) return;
    members.get(node)?.forEach(place);
    node.loopEnd = order.length;
  };
  members.get(undefined)?.forEach(place);
  return numbered(order);
}

function numbered(nodes: Node[]): Node[] {
  for (let position = 0; position < nodes.length; position++) nodes[position].position = position;
  return nodes;
}
