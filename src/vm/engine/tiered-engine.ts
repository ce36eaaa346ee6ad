import { Access } from "../../classfile/class-file.ts";
import { CompiledMethod } from "../compiler/compiled-method.ts";
import { type Activation, ColdMethod } from "../interpreter/activation.ts";
import { Interpreter, type Tiering } from "../interpreter/interpreter.ts";
import { DynamicLinker } from "../linking/dynamic-linker.ts";
import { bodyOf, type MethodBody } from "../model/bytecode/method-body.ts";
import { requireHeadroom } from "../model/headroom.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { describeMethod } from "../model/resolution.ts";
import type { Callable } from "../model/values.ts";
import type { Engine, NativeSource, SavedPlace } from "../runtime/engine.ts";
import { findCatchType } from "../runtime/exceptions.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { type CallSite, scriptNameOf } from "../runtime/stack-traces.ts";
import type { Continuation } from "../runtime/threads/frames.ts";
import { heatToCompile, KEPT, MANY_METHODS, PATIENT, RESUMPTION_CALLS, USUAL } from "./thresholds.ts";

const COMPILE_AFTER = "evemaker.compileAfter";
const NO_BYTES = new Uint8Array(0);

/** Interprets a method until it is hot, then compiles it. A native method's body comes from the first source that has one. */
export class TieredEngine implements Engine, Tiering {
  private compileAfter: number;
  private methodCount = 0;
  /** Compiled methods, whose saved frames are interpreted at first. */
  private readonly resumed = new WeakMap<MethodBody, ColdMethod>();
  private readonly dynamicLinker: DynamicLinker;
  private readonly interpreter: Interpreter;

  constructor(
    private readonly runtime: Runtime,
    private readonly nativeSources: readonly NativeSource[],
  ) {
    this.compileAfter = Number(runtime.options.properties[COMPILE_AFTER] ?? (runtime.options.cache ? KEPT : USUAL));
    this.dynamicLinker = new DynamicLinker(runtime);
    this.interpreter = new Interpreter(runtime, this.dynamicLinker, this);
  }

  invoke(method: RuntimeMethod, slots: unknown[]): unknown {
    if (method.code) return method.code(...slots);
    const cold = method.cold as ColdMethod | undefined;
    if (cold && this.interpreter.mayRun(cold)) return this.interpreter.call(cold, slots);
    return this.runtime.calls.withClasses(
      () => this.chooseTier(method),
      (tier) => (tier instanceof ColdMethod ? this.interpreter.call(tier, slots) : tier(...slots)),
    );
  }

  restore(method: RuntimeMethod): Callable | undefined {
    if (method.code) return method.code;
    if (method.accessFlags & Access.native)
      return method.owner.loader === this.runtime.boot ? this.link(method) : undefined;
    if (!method.owner.isPackaged || !this.runtime.options.cache?.has(scriptNameOf(method))) return undefined;
    requireHeadroom();
    const code = this.compiledFormOf(method).restore();
    return code && bind(method, code);
  }

  interpretFrom(place: SavedPlace, times: number): Continuation | undefined {
    if (times >= this.compileAfter / RESUMPTION_CALLS) return undefined;
    const cold = this.resumed.get(place.body) ?? new ColdMethod(place.body);
    this.resumed.set(place.body, cold);
    return this.interpreter.continuationOf(cold, place);
  }

  bindIfLeaf(method: RuntimeMethod): void {
    if (method.code) return;
    for (const source of this.nativeSources) method.code ??= source.findLeaf?.(method);
    if (method.code) method.neverUnwinds = true;
  }

  interpretedCalls(): CallSite[] {
    return this.interpreter.callsOnStack();
  }

  expectScreen(): void {
    if (!(COMPILE_AFTER in this.runtime.options.properties)) this.compileAfter = PATIENT;
  }

  isHot(cold: ColdMethod): boolean {
    const hot = heatToCompile(this.compileAfter, cold.bytecode.length);
    // Kept code that could not be used yet is tried again each time that the heat has doubled.
    cold.limit = cold.body.method.compiled ? Math.min(2 * cold.heat + 1, hot) : hot;
    return cold.heat >= hot;
  }

  takeOver({ body, pc, slots, top }: Activation): unknown {
    return this.compiledFormOf(body.method).takeOver(pc, slots, top);
  }

  private chooseTier(method: RuntimeMethod): ColdMethod | Callable {
    if (method.accessFlags & (Access.native | Access.abstract)) return this.link(method);
    const restored = this.restore(method);
    if (restored) return restored;
    const cold = (method.cold as ColdMethod | undefined) ?? this.prepare(method);
    return this.isHot(cold) || !this.interpreter.mayRun(cold) ? this.link(method) : cold;
  }

  private prepare(method: RuntimeMethod): ColdMethod {
    const { loader } = method.owner;
    const body = bodyOf(method);
    if (!body.isVerified) this.verify(body);
    // A loader written in Java may block, and looking for a handler cannot.
    if (!loader.sources)
      for (const { catchType } of body.code.handlers) if (catchType) findCatchType(loader, catchType);
    if (++this.methodCount === MANY_METHODS) this.runtime.host.tuneEngine?.();
    const cold = new ColdMethod(body);
    method.cold = cold;
    return cold;
  }

  private verify(body: MethodBody): void {
    const cache = body.method.owner.isPackaged ? this.runtime.options.cache : undefined;
    const key = cache && `verified ${scriptNameOf(body.method)}`;
    if (key && cache.has(key)) {
      body.isVerified = true;
      return;
    }
    requireHeadroom();
    body.verify();
    if (key) cache.keepBytes(key, NO_BYTES);
  }

  private compiledFormOf(method: RuntimeMethod): CompiledMethod {
    method.compiled ??= new CompiledMethod(this.runtime, this.dynamicLinker, method);
    return method.compiled as CompiledMethod;
  }

  private link(method: RuntimeMethod): Callable {
    if (method.accessFlags & Access.abstract) throw this.noBody("java/lang/AbstractMethodError", method);
    requireHeadroom();
    return bind(
      method,
      method.accessFlags & Access.native ? this.nativeBodyOf(method) : this.compiledFormOf(method).code,
    );
  }

  private nativeBodyOf(method: RuntimeMethod): Callable {
    this.bindIfLeaf(method);
    let { code } = method;
    for (const source of this.nativeSources) code ??= source.find(method);
    if (!code) throw this.noBody("java/lang/UnsatisfiedLinkError", method);
    return code;
  }

  private noBody(errorClass: string, { owner, name, descriptor }: RuntimeMethod): unknown {
    return this.runtime.exceptions.create(errorClass, describeMethod(owner, name, descriptor));
  }
}

function bind(method: RuntimeMethod, code: Callable): Callable {
  method.code = code;
  method.cold = undefined;
  return code;
}
