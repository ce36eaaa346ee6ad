import { CodeUnit } from "../runtime/code-unit.ts";
import { BlockCompiler } from "./blocks.ts";
import { controlFlowFor } from "./control-flow.ts";
import { type Emitter, Resume } from "./emitter.ts";
import type { Layout, Node } from "./layout.ts";

export interface FunctionBody {
  /** Starts on the line of the function's header. */
  source: string;
  /** By line number in the finished script. */
  pcByLine: number[];
}

/** Compiles a layout. Each change of pc starts a new line, which is how a stack trace finds it. */
export function writeBody(out: Emitter, layout: Layout, height: number, isContinuation: boolean): FunctionBody {
  const { nodes } = layout;
  const flow = controlFlowFor(layout);
  new BlockCompiler(out, flow).compileFrom(nodes[0], height, isContinuation);
  for (const node of nodes)
    if (node.height >= 0 && needsPoll(layout, node)) node.prefix = poll(out, node) + node.prefix;
  const scaffolding = flow.scaffolding();
  const pcByLine = new Array<number>(CodeUnit.HEADER_LINES + 2).fill(0);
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
export function declarations({ stack }: Emitter, locals: readonly string[], extra: readonly string[]): string {
  const names = [...locals, ...extra];
  for (let index = 0; index < stack.stackVariableCount; index++) names.push(`s${index}`);
  for (let index = 0; index < stack.temporaryCount; index++) names.push(`t${index}`);
  return names.length > 0 ? `var ${names};` : "";
}

// An innermost loop that counts and cannot hear from another thread is taken to end by itself, and pays nothing.
function needsPoll({ nodes, reducible }: Layout, node: Node): boolean {
  if (!reducible) return node.predecessors.some((source) => source.position >= node.position);
  if (!node.isLoopHeader) return false;
  const loop = nodes.slice(node.position, node.loopEnd);
  const isSimple = loop.every((each) => !each.communicates && (each === node || !each.isLoopHeader));
  return !(isSimple && loop.some((each) => each.incrementsLocal));
}

function poll(out: Emitter, node: Node): string {
  if (node.block.catchTypes) return "";
  const { scheduler } = out.runtime;
  const name = out.refer(scheduler);
  out.index = node.block.start;
  out.stack.startBlock(node.height);
  const isDue = `${out.refer(scheduler.mode)}.concurrent&&--${name}.budget<0&&${name}.sliceIsOver()`;
  return `if(${isDue})${out.unwind(Resume.again)}`;
}
