import { Access } from "../../classfile/class-file.ts";
import type { ConstantPool } from "../../classfile/constant-pool.ts";
import { Op } from "../../classfile/opcodes.ts";
import { methodTypeOf, type RuntimeMethod } from "../classes/members.ts";
import { bodyOf, type MethodBody } from "../classes/method-body.ts";
import { requireHeadroom } from "../runtime/headroom.ts";
import type { Continuation, JavaFrames } from "../threads/frames.ts";
import { type Callable, VOID } from "../values.ts";
import type { Vm } from "../vm.ts";
import { CodeUnit } from "./code-unit.ts";
import { Emitter, type MethodContext, Resume } from "./emitter.ts";
import type { FlowGraph } from "./flow-graph.ts";
import { declarations, writeBody } from "./function-writer.ts";
import { layOut, layOutResumption } from "./layout.ts";
import { liveLocals } from "./liveness.ts";

/** A place where the method may unwind. */
interface Site {
  index: number;
  resume: Resume;
  height: number;
  locals: string[];
  continuation: Continuation | undefined;
}

// Self-calls in a row before the frames move to the heap. Well within the JavaScript stack, even for large frames.
const RECURSION_PER_STACK = 1000;
// The same for calls that come back through other methods, whose frames lie in between.
const REENTRIES_PER_STACK = 400;

export function compiledFormOf(vm: Vm, method: RuntimeMethod): CompiledMethod {
  method.compiled ??= new CompiledMethod(vm, method);
  return method.compiled;
}

function countingReentries(out: Emitter, parameters: readonly string[], source: string): string {
  const { checks } = out;
  const isFull = `${checks}.reentries>${REENTRIES_PER_STACK}&&${out.refer(out.vm.scheduler)}.canUnwind`;
  const goDeeper = `if(${isFull})return ${checks}.recurseDeeper(${out.self},[${parameters}]);`;
  out.mayUnwind = true;
  return `${goDeeper}${checks}.reentries++;try{${source}}finally{${checks}.reentries--}`;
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
  private readonly siteNumbers = new Map<number, number>();
  private entry: Callable | undefined;
  private live: bigint[] | undefined;

  constructor(
    readonly vm: Vm,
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

  addSite(index: number, resume: Resume, height: number): { site: number; locals: string[] } {
    const key = resume * 0x10000 + index;
    let site = this.siteNumbers.get(key);
    if (site === undefined) {
      site = this.sites.push({ index, resume, height, locals: this.localsLiveAt(index), continuation: undefined }) - 1;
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
    const { site, locals } = this.addSite(index, Resume.again, top - maxLocals);
    // Begun as a copy, since in an array of nothing but numbers the engine would turn the ints into doubles.
    const saved = slots.slice();
    for (let at = 0; at < locals.length; at++) saved[at] = slots[Number(locals[at].slice(1))];
    saved.copyWithin(locals.length, maxLocals, top);
    return this.continuationAt(site)(saved, VOID, undefined);
  }

  private compileEntry(): Callable {
    const { method, vm, label } = this;
    const isSynchronized = (method.accessFlags & Access.synchronized) !== 0 && method.name !== "<clinit>";
    const out = new Emitter(this, label, isSynchronized);
    const { source, pcByLine } = writeBody(out, layOut(this.graph.blocks[0]), 0, false);
    const parameters = method.isStatic ? [] : ["l0"];
    let next = parameters.length;
    for (const type of methodTypeOf(method.descriptor).parameters) {
      parameters.push(`l${next++}`);
      if (type === "J") parameters.push(`l${next}`);
      if (type === "J" || type === "D") next++;
    }
    const others = this.localNames().filter((name) => !parameters.includes(name));
    let prologue = declarations(out, others, []);
    if (out.recurses) {
      prologue += `if(depth>${RECURSION_PER_STACK})return ${out.checks}.recurseDeeper(${label},[${parameters}]);`;
    }
    if (isSynchronized) {
      const monitors = out.refer(vm.monitors);
      prologue += `var lock=${method.isStatic ? out.refer(vm.mirrorOf(method.owner)) : "l0"};`;
      prologue += `if(${out.refer(vm.scheduler.mode)}.concurrent&&lock.header?.owner&&${monitors}.isHeldByAnother(lock))`;
      prologue += `return ${monitors}.callWhenFree(lock,${label},[${parameters}]);`;
    }
    const body = !out.recurses && this.isReentered() ? countingReentries(out, parameters, source) : source;
    if (out.recurses) parameters.push("depth=0");
    const text = `(function ${label}(${parameters}){${prologue}${body}})`;
    const code = out.unit.evaluate<Callable>(text, vm.stackTraces.register(this.body, pcByLine));
    method.neverUnwinds = !out.mayUnwind && !isSynchronized;
    return code;
  }

  // The library's recursion is shallow, and its speed matters more.
  private isReentered(): boolean {
    const { method, vm } = this;
    return method.owner.loader !== vm.boot && vm.interpreter.isInside(method);
  }

  private compileContinuation({ index, resume, height, locals }: Site): Continuation {
    requireHeadroom();
    const within = this.graph.blockContaining(index);
    const rest = { ...within, start: resume < Resume.again ? index + 1 : index };
    const layout = layOutResumption(layOut(this.graph.blocks[0]), within, rest);
    const out = new Emitter(this, "self", false);
    const stack = Array.from({ length: height }, (_, slot) => `s${slot}`);
    let prologue = [...locals, ...stack].map((name, at) => `${name}=saved[${at}];`).join("");
    const results = [[], ["result"], ["result", out.resultHigh], ["result", "0"]][resume] ?? [];
    prologue += results.map((value, at) => `s${height + at}=${value};`).join("");
    if (resume >= Resume.replaceSlot) prologue += `s${resume - Resume.replaceSlot}=result;`;
    out.index = index;
    const { source, pcByLine } = writeBody(out, layout, height + results.length, true);
    const variables = declarations(
      out,
      this.localNames(),
      out.recurses ? ["depth=0", `self=${out.refer(this.code)}`] : [],
    );
    const text = `(function ${this.label}(saved,result,exception){${variables}${prologue}${source}})`;
    return out.unit.evaluate<Continuation>(text, this.vm.stackTraces.register(this.body, pcByLine));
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
