import { Access } from "../../classfile/class-file.ts";
import { CompiledMethod } from "../compiler/compiled-method.ts";
import type { Activation, ColdMethod } from "../interpreter/activation.ts";
import { Interpreter, type Tiering } from "../interpreter/interpreter.ts";
import { DynamicLinker } from "../linking/dynamic-linker.ts";
import { requireHeadroom } from "../model/headroom.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { describeMethod } from "../model/resolution.ts";
import type { Callable } from "../model/values.ts";
import type { Engine, NativeSource } from "../runtime/engine.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { CallSite } from "../runtime/stack-traces.ts";
import { DEEPEST_NESTING, EAGER, MANY_METHODS, PATIENT, SELECTIVE } from "./thresholds.ts";

/** What `RuntimeMethod.tiers` holds. */
interface Tiers {
  /** Null if the method is never interpreted. */
  readonly cold: ColdMethod | null;
  compiled: CompiledMethod | undefined;
}

/** Interprets a method until it is hot, then compiles it. A native method's body comes from the first source that has one. */
export class TieredEngine implements Engine, Tiering {
  compileAfter: number;
  private readonly dynamicLinker: DynamicLinker;
  private readonly interpreter: Interpreter;

  constructor(
    private readonly runtime: Runtime,
    private readonly nativeSources: readonly NativeSource[],
  ) {
    this.compileAfter = Number(runtime.options.properties["evemaker.compileAfter"] ?? EAGER);
    this.dynamicLinker = new DynamicLinker(runtime);
    this.interpreter = new Interpreter(runtime, this.dynamicLinker, this);
  }

  invoke(method: RuntimeMethod, slots: unknown[]): unknown {
    if (method.code) return method.code(...slots);
    const cold = this.coldFormOf(method);
    if (cold) return this.interpreter.call(cold, slots);
    return this.runtime.calls.withClasses(
      () => this.link(method),
      (code) => code(...slots),
    );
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
    if (this.compileAfter === EAGER || this.compileAfter === SELECTIVE) this.compileAfter = PATIENT;
  }

  coldFormOf(method: RuntimeMethod): ColdMethod | undefined {
    const { cold } = this.tiersOf(method);
    if (!cold || cold.heat >= this.compileAfter || this.interpreter.nesting >= DEEPEST_NESTING) return undefined;
    // Running a `finally` takes stack in the interpreter, so an overflow has to come before its `try`.
    if (cold.body.code.handlers.length > 0) requireHeadroom();
    return cold;
  }

  takeOver({ body, index, slots, top }: Activation): unknown {
    return this.compiledFormOf(body.method).takeOver(index, slots, top);
  }

  private tiersOf(method: RuntimeMethod): Tiers {
    if (method.tiers === undefined) {
      method.tiers = { cold: this.interpreter.prepare(method), compiled: undefined } satisfies Tiers;
      if (this.interpreter.methodCount >= MANY_METHODS && this.compileAfter === EAGER) this.compileAfter = SELECTIVE;
    }
    return method.tiers as Tiers;
  }

  private compiledFormOf(method: RuntimeMethod): CompiledMethod {
    const tiers = this.tiersOf(method);
    tiers.compiled ??= new CompiledMethod(this.runtime, this.dynamicLinker, method);
    return tiers.compiled;
  }

  private link(method: RuntimeMethod): Callable {
    if (method.accessFlags & Access.abstract) throw this.noBody("java/lang/AbstractMethodError", method);
    requireHeadroom();
    method.code = method.accessFlags & Access.native ? this.nativeBodyOf(method) : this.compiledFormOf(method).code;
    return method.code;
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
