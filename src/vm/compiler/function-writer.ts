import { BlockCompiler } from "./blocks.ts";
import { controlFlowFor } from "./control-flow.ts";
import type { Emitter } from "./emitter.ts";
import { sliceIsOver } from "./entry-checks.ts";
import type { Layout, Node } from "./layout.ts";
import { Need } from "./needs.ts";
import { Resume } from "./sites.ts";

const TIGHT_TURNS_PER_SLICE = 2 ** 22;

export interface FunctionBody {
  /** Starts on the line of the function's header. */
  source: string;
  /** By line number in the finished script. */
  pcByLine: number[];
}

/** Compiles a layout. Each change of pc starts a new line, which is how a stack trace finds it. */
export function writeBody(out: Emitter, layout: Layout, height: number, isContinuation: boolean): FunctionBody {
  const { nodes } = layout;
  out.flow = controlFlowFor(layout);
  new BlockCompiler(out).compileFrom(nodes[0], height, isContinuation);
  for (const node of nodes)
    if (node.height >= 0 && startsTurn(layout, node)) node.prefix = poll(out, layout, node) + node.prefix;
  const scaffolding = out.flow.scaffolding();
  const pcByLine = [0, 0];
  let source = "";
  let lastPc = 0;
  for (const { position, prefix, statements, pcs, suffix } of nodes) {
    source += scaffolding[position] + prefix;
    for (let index = 0; index < statements.length; index++) {
      if (pcs[index] !== lastPc) {
        lastPc = pcs[index];
        pcByLine.push(lastPc);
        source += "\n";
      }
      source += statements[index];
    }
    source += suffix;
  }
  return { source: source + scaffolding[nodes.length], pcByLine };
}

/** Declares the locals that are not parameters, and the compiler's own variables. */
export function declarations(
  { stack, countsTurns }: Emitter,
  locals: readonly string[],
  extra: readonly string[],
): string {
  const names = [...locals, ...extra];
  if (countsTurns) names.push("turns=0");
  for (let index = 0; index < stack.stackVariableCount; index++) names.push(`s${index}`);
  for (let index = 0; index < stack.temporaryCount; index++) names.push(`t${index}`);
  return names.length > 0 ? `var ${names};` : "";
}

function startsTurn({ reducible }: Layout, node: Node): boolean {
  return reducible ? node.isLoopHeader : node.predecessors.some((source) => source.position >= node.position);
}

/** An innermost loop that counts, and neither allocates nor can hear from another thread. Most end soon. */
function isTight({ nodes, reducible }: Layout, node: Node): boolean {
  if (!reducible) return false;
  const loop = nodes.slice(node.position, node.loopEnd);
  const isSimple = loop.every((each) => !each.communicates && (each === node || !each.isLoopHeader));
  return isSimple && loop.some((each) => each.incrementsLocal);
}

/** For a tight loop: it has a way out, and either an array bounds it or its method cannot start a thread. */
function endsByItself({ nodes }: Layout, { position, loopEnd }: Node): boolean {
  const loop = nodes.slice(position, loopEnd);
  const leaves = (target: Node): boolean => target.position < position || target.position >= loopEnd;
  if (!loop.some((each) => each.successors.some(leaves))) return false;
  return loop.some((each) => each.indexesArray) || !nodes.some((each) => each.communicates);
}

// No call returns into the loop, so the engine still hoists what does not change in it.
function tightLoopIsDue(out: Emitter): string {
  const { scheduler } = out.runtime;
  const name = out.refer(scheduler);
  out.countsTurns = true;
  return `${out.refer(scheduler.mode)}.concurrent&&(turns=turns+1|0)>${TIGHT_TURNS_PER_SLICE}&&${name}.mayPreempt`;
}

function poll(out: Emitter, layout: Layout, node: Node): string {
  if (node.block.catchTypes) return "";
  out.index = node.block.start;
  out.stack.startBlock(node.height);
  if (!isTight(layout, node)) return `if(${sliceIsOver(out)})${out.unwind(Resume.again)}`;
  // Until the engine optimises it, even a poll that never fires slows such a loop by a tenth.
  if (endsByItself(layout, node) && out.assume(Need.isAlone)) return "";
  return `if(${tightLoopIsDue(out)}){${out.refer(out.runtime.scheduler)}.preempt();${out.unwind(Resume.again)}}`;
}
