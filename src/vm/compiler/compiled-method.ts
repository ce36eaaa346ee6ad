import { Access } from "../../classfile/class-file.ts";
import type { ConstantPool } from "../../classfile/constant-pool.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { DynamicLinker } from "../linking/dynamic-linker.ts";
import type { FlowGraph } from "../model/bytecode/flow-graph.ts";
import { liveLocals } from "../model/bytecode/liveness.ts";
import { bodyOf, type MethodBody } from "../model/bytecode/method-body.ts";
import { requireHeadroom } from "../model/headroom.ts";
import { argumentPositions, type RuntimeMethod } from "../model/members.ts";
import { type Callable, VOID } from "../model/values.ts";
import { CodeUnit } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Continuation, JavaFrames } from "../runtime/threads/frames.ts";
import { Emitter, type MethodContext, Resume } from "./emitter.ts";
import { countingReentries, depthCheck, monitorCheck } from "./entry-checks.ts";
import { declarations, writeBody } from "./function-writer.ts";
import { layOut, layOutResumption } from "./layout.ts";

/** A place where the method may unwind. */
interface Site {
  index: number;
  resume: Resume;
  height: number;
  /** The slot of the operand stack that the call's result goes to. */
  resultSlot: number;
  locals: string[];
  continuation: Continuation | undefined;
}

/** A method as JavaScript: one function for calls, and one more for each site that a thread has resumed at. */
export class CompiledMethod implements MethodContext, JavaFrames {
  readonly body: MethodBody;
  readonly pool: ConstantPool;
  readonly graph: FlowGraph;
  readonly keepsReceiver: boolean;
  readonly locksReceiver: boolean;
  private readonly label: string;
  private readonly sites: Site[] = [];
  private readonly siteNumbers = new Map<string, number>();
  private entry: Callable | undefined;
  private live: bigint[] | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly dynamicLinker: DynamicLinker,
    readonly method: RuntimeMethod,
  ) {
    this.body = bodyOf(method);
    this.pool = this.body.pool;
    this.graph = this.body.graph;
    this.label = CodeUnit.label(`${method.owner.name}_${method.name}`);
    const assignsFirstLocal = ({ op, operand }: { op: Op; operand: number }): boolean =>
      operand === 0 && op >= Op.istore && op <= Op.astore;
    this.keepsReceiver = !method.isStatic && !this.graph.instructions.some(assignsFirstLocal);
    this.locksReceiver = this.keepsReceiver && (method.accessFlags & Access.synchronized) !== 0;
  }

  get code(): Callable {
    this.entry ??= this.compileEntry();
    return this.entry;
  }

  addSite(index: number, resume: Resume, height: number, resultSlot: number): { site: number; locals: string[] } {
    const key = `${index} ${resume} ${resultSlot}`;
    let site = this.siteNumbers.get(key);
    if (site === undefined) {
      const locals = this.localsLiveAt(index);
      site = this.sites.push({ index, resume, height, resultSlot, locals, continuation: undefined }) - 1;
      this.siteNumbers.set(key, site);
    }
    return { site, locals: this.sites[site].locals };
  }

  continuationAt(number: number): Continuation {
    const site = this.sites[number];
    site.continuation ??= this.compileContinuation(site);
    return site.continuation;
  }

  pcOf(site: number): number {
    return this.graph.instructions[this.sites[site].index].pc;
  }

  /** Finishes a call that the interpreter began. `slots` holds the locals, and then the stack up to `top`. */
  takeOver(index: number, slots: readonly unknown[], top: number): unknown {
    const { maxLocals } = this.body.code;
    const height = top - maxLocals;
    const { site, locals } = this.addSite(index, Resume.again, height, height);
    // Begun as a copy, since in an array of nothing but numbers the engine would turn the ints into doubles.
    const saved = slots.slice();
    for (let at = 0; at < locals.length; at++) saved[at] = slots[Number(locals[at].slice(1))];
    saved.copyWithin(locals.length, maxLocals, top);
    return this.continuationAt(site)(saved, VOID, undefined);
  }

  private compileEntry(): Callable {
    const { method, label } = this;
    const isSynchronized = (method.accessFlags & Access.synchronized) !== 0 && method.name !== "<clinit>";
    const out = new Emitter(this, label, isSynchronized);
    const { source, pcByLine } = writeBody(out, layOut(this.graph.blocks[0]), 0, false);
    const parameters = parameterNames(method);
    const otherLocals = this.localNames().filter((name) => !parameters.includes(name));
    const body = isSynchronized ? monitorCheck(out, parameters) + source : source;
    const statements = [
      declarations(out, otherLocals, []),
      out.recurses ? depthCheck(out, parameters) : "",
      this.mayBeReentered(out) ? countingReentries(out, parameters, body) : body,
    ];
    const code = this.evaluate<Callable>(
      out,
      out.recurses ? [...parameters, "depth=0"] : parameters,
      statements,
      pcByLine,
    );
    method.neverUnwinds = !out.mayUnwind && !isSynchronized;
    return code;
  }

  private mayBeReentered({ recurses, concatenates }: Emitter): boolean {
    const { boot, engine } = this.runtime;
    // The library's recursion is shallow, and its speed matters more.
    if (this.method.owner.loader === boot) return false;
    // Such a method is never interpreted, so its recursion cannot have been seen.
    if (concatenates && this.method.descriptor.endsWith(")Ljava/lang/String;")) return true;
    return !recurses && engine.interpretedCalls().some(({ body }) => body === this.body);
  }

  private compileContinuation({ index, resume, height, resultSlot, locals }: Site): Continuation {
    requireHeadroom();
    const repeats = resume === Resume.again || resume === Resume.againWithResult;
    const within = this.graph.blockContaining(index);
    const rest = { ...within, start: repeats ? index : index + 1 };
    const layout = layOutResumption(layOut(this.graph.blocks[0]), within, rest);
    const out = new Emitter(this, "self", false);
    const stack = Array.from({ length: height }, (_, slot) => `s${slot}`);
    const results = resultValues(out, resume);
    out.index = index;
    const { source, pcByLine } = writeBody(out, layout, repeats ? height : height + results.length, true);
    const statements = [
      declarations(out, this.localNames(), out.recurses ? ["depth=0", `self=${out.refer(this.code)}`] : []),
      ...[...locals, ...stack].map((name, at) => `${name}=saved[${at}];`),
      ...results.map((value, at) => `s${resultSlot + at}=${value};`),
      source,
    ];
    return this.evaluate<Continuation>(out, ["saved", "result", "exception"], statements, pcByLine);
  }

  private evaluate<T>(out: Emitter, parameters: string[], statements: string[], pcByLine: number[]): T {
    const scriptName = this.runtime.stackTraces.register(this.body, pcByLine);
    return out.unit.evaluate<T>(`(function ${this.label}(${parameters}){${statements.join("")}})`, scriptName);
  }

  private localNames(): string[] {
    const names: string[] = [];
    for (let index = 0; index < this.body.code.maxLocals; index++) names.push(`l${index}`);
    return names;
  }

  private localsLiveAt(index: number): string[] {
    this.live ??= liveLocals(this.graph);
    const bits = this.live[index].toString(2);
    const names: string[] = [];
    for (let at = bits.indexOf("1"); at >= 0; at = bits.indexOf("1", at + 1)) names.push(`l${bits.length - 1 - at}`);
    return names;
  }
}

/** The locals that the arguments arrive in. A `double` takes two locals, and uses the first. */
function parameterNames({ isStatic, descriptor }: RuntimeMethod): string[] {
  return argumentPositions(descriptor, !isStatic).positions.map((local) => `l${local}`);
}

/** An expression for each slot of the result that a continuation is given. */
function resultValues(out: Emitter, resume: Resume): string[] {
  if (resume === Resume.afterLong) return ["result", out.resultHigh];
  if (resume === Resume.afterDouble) return ["result", "0"];
  return resume === Resume.afterSingle || resume === Resume.againWithResult ? ["result"] : [];
}
