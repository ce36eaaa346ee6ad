import { Op } from "../../classfile/opcodes.ts";
import type { DynamicLinker } from "../linking/dynamic-linker.ts";
import { liveLocals } from "../model/bytecode/liveness.ts";
import { bodyOf, type MethodBody } from "../model/bytecode/method-body.ts";
import { requireHeadroom } from "../model/headroom.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { type Callable, VOID } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { scriptNameOf } from "../runtime/stack-traces.ts";
import type { Continuation, JavaFrames } from "../runtime/threads/frames.ts";
import type { MethodContext } from "./emitter.ts";
import { meet } from "./needs.ts";
import { type Script, writeContinuation, writeEntry } from "./scripts.ts";
import { RESULT_KINDS, Resume, siteNumber, siteOf } from "./sites.ts";

/** A method as JavaScript: one function for calls, and one more for each site that a thread often resumes at. */
export class CompiledMethod implements MethodContext, JavaFrames {
  readonly body: MethodBody;
  private continuations: Map<number, Continuation> | undefined;
  /** By site, until it has a continuation. */
  private resumptions: Map<number, number> | undefined;
  private entry: Callable | undefined;
  private live: bigint[] | undefined;
  private knownKeepsReceiver: boolean | undefined;
  private isRestoring = false;

  constructor(
    readonly runtime: Runtime,
    readonly dynamicLinker: DynamicLinker,
    readonly method: RuntimeMethod,
  ) {
    this.body = bodyOf(method);
  }

  get code(): Callable {
    this.entry ??= this.restoreAt<Callable>(undefined) ?? this.compileAt<Callable>(undefined);
    return this.entry;
  }

  /** The code, if that takes no compiling. */
  restore(): Callable | undefined {
    this.entry ??= this.restoreAt(undefined);
    return this.entry;
  }

  get keepsReceiver(): boolean {
    this.knownKeepsReceiver ??=
      !this.method.isStatic &&
      !this.body.instructions.some(({ op, operand }) => operand === 0 && op >= Op.istore && op <= Op.astore);
    return this.knownKeepsReceiver;
  }

  continuationAt(site: number): Continuation {
    return this.continuations?.get(site) ?? this.findContinuation(site, true);
  }

  pcOf(site: number): number {
    return siteOf(site).pc;
  }

  /** Finishes a call that the interpreter began. `slots` holds the locals, and then the stack up to `top`. */
  takeOver(pc: number, slots: readonly unknown[], top: number): unknown {
    const { maxLocals } = this.body.code;
    const locals = this.localsLiveAt(this.body.indexAt(pc));
    // Begun as a copy, since in an array of nothing but numbers the engine would turn the ints into doubles.
    const saved = slots.slice();
    for (let at = 0; at < locals.length; at++) saved[at] = slots[locals[at]];
    saved.copyWithin(locals.length, maxLocals, top);
    const site = siteNumber(pc, Resume.again, top - maxLocals);
    return this.runtime.calls.withClasses(
      () => this.continuations?.get(site) ?? this.findContinuation(site, false),
      (continuation) => continuation(saved, VOID, undefined),
    );
  }

  localsLiveAt(index: number): number[] {
    this.live ??= liveLocals(this.body.graph);
    const bits = this.live[index].toString(2);
    const locals: number[] = [];
    for (let at = bits.indexOf("1"); at >= 0; at = bits.indexOf("1", at + 1)) locals.push(bits.length - 1 - at);
    return locals;
  }

  private findContinuation(site: number, mayInterpret: boolean): Continuation {
    requireHeadroom();
    const kept = this.restoreAt<Continuation>(site);
    const interpreted = !kept && mayInterpret && this.interpretFrom(site);
    if (interpreted) return interpreted;
    const continuation = kept ?? this.compileAt<Continuation>(site);
    this.continuations ??= new Map();
    this.continuations.set(site, continuation);
    return continuation;
  }

  private interpretFrom(site: number): Continuation | undefined {
    const { body } = this;
    const { pc, resume } = siteOf(site);
    this.resumptions ??= new Map();
    const times = this.resumptions.get(site) ?? 0;
    this.resumptions.set(site, times + 1);
    const locals = this.localsLiveAt(body.indexAt(pc));
    return this.runtime.engine.interpretFrom({ body, pc, locals, resultKind: RESULT_KINDS[resume] }, times);
  }

  /** Without a site, the entry. */
  private compileAt<T>(site: number | undefined): T {
    this.body.verify();
    const script: Script = site === undefined ? writeEntry(this) : writeContinuation(this, siteOf(site));
    const { out, source, pcByLine } = script;
    const traits = [site === undefined && !out.mayUnwind && !out.impliesLock ? 1 : 0];
    const notes = [out.assumptions, out.needs, pcByLine, traits];
    const name = scriptNameOf(this.method, site);
    return this.adopt(name, notes, out.unit.evaluateAs<T>(name, source, out.isPortable ? notes : undefined));
  }

  /** The same from an earlier run, if all that it counts on holds by now. */
  private restoreAt<T>(site: number | undefined): T | undefined {
    const name = scriptNameOf(this.method, site);
    const kept = this.method.owner.isPackaged ? this.runtime.options.cache?.findCode(name) : undefined;
    // Methods that different runs compiled may each need the other.
    if (!kept || this.isRestoring) return undefined;
    this.isRestoring = site === undefined;
    try {
      const values = this.meetAll(kept.notes[1]);
      if (!values || !this.meetAll(kept.notes[0])) return undefined;
      return this.adopt(name, kept.notes, kept.load()(...values) as T);
    } finally {
      this.isRestoring = false;
    }
  }

  private meetAll(needs: readonly number[]): unknown[] | undefined {
    const values: unknown[] = [null];
    for (let at = 0; at < needs.length; at++) {
      values[at] = meet(this, needs[at]);
      if (values[at] === undefined) return undefined;
    }
    return values;
  }

  private adopt<T>(name: string, notes: readonly (readonly number[])[], code: T): T {
    this.runtime.stackTraces.register(name, this.body, notes[2]);
    if (notes[3][0] === 1) this.method.neverUnwinds = true;
    return code;
  }
}
