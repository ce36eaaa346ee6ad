import { Access } from "../../classfile/class-file.ts";
import { Op } from "../../classfile/opcodes.ts";
import { bootstrapOf, isConcatenation } from "../linking/bootstraps.ts";
import type { DynamicLinker } from "../linking/dynamic-linker.ts";
import { bodyOf, type MethodBody } from "../model/bytecode/method-body.ts";
import { requireHeadroom } from "../model/headroom.ts";
import type { RuntimeMethod } from "../model/members.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { JavaObject } from "../model/values.ts";
import { listCall } from "../runtime/closures/running-calls.ts";
import { MAY_EVALUATE } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { CallSite } from "../runtime/stack-traces.ts";
import { Activation, ColdMethod } from "./activation.ts";
import { execute, GOT_HOT } from "./execute.ts";

// A synchronized method leaves its monitor untaken until it unwinds, which only compiled code knows how to do.
const NEVER_INTERPRETED = Access.native | Access.abstract | Access.synchronized;

/** What the interpreter leaves to the engine: when a method is hot, and what runs it then. */
export interface Tiering {
  /** The heat at which a method is compiled. */
  readonly compileAfter: number;
  /** Undefined if this call of the method is not to be interpreted. */
  coldFormOf(method: RuntimeMethod): ColdMethod | undefined;
  /** Finishes a call that has got hot, from where it stands. */
  takeOver(activation: Activation): unknown;
}

/** Runs methods until they are hot. Most never are, and compiling one takes as long as a hundred calls of it here. */
export class Interpreter {
  /** How many interpreted calls are on the JavaScript stack. */
  nesting = 0;
  /** How many different methods it has been asked to run. */
  methodCount = 0;
  private innermost: Activation | undefined;
  private readonly linksByClass = new WeakMap<RuntimeClass, Map<number, unknown>>();

  constructor(
    readonly runtime: Runtime,
    readonly dynamicLinker: DynamicLinker,
    readonly tiering: Tiering,
  ) {}

  /** Null for a method that only the compiler can run. */
  prepare(method: RuntimeMethod): ColdMethod | null {
    const { owner } = method;
    // A loader written in Java may block in the middle of resolving, which the compiler handles by starting again.
    if (method.accessFlags & NEVER_INTERPRETED || !owner.loader.sources) return null;
    requireHeadroom();
    this.methodCount++;
    const body = bodyOf(method);
    if (concatenates(body)) return null;
    const classLinks = this.linksByClass.get(owner) ?? new Map<number, unknown>();
    this.linksByClass.set(owner, classLinks);
    return new ColdMethod(body, classLinks);
  }

  /** Innermost first. */
  callsOnStack(): CallSite[] {
    const calls: CallSite[] = [];
    for (let call = this.innermost; call; call = call.caller)
      calls.push({ body: call.body, pc: call.pcOf(call.index) });
    return calls;
  }

  call(cold: ColdMethod, values: unknown[]): unknown {
    const activation = new Activation(this, cold);
    const { argumentLocals } = cold;
    for (let at = 0; at < argumentLocals.length; at++) activation.slots[argumentLocals[at]] = values[at];
    return this.run(activation, undefined);
  }

  /** Goes on from where the activation stands, by throwing `exception` if there is one. */
  run(activation: Activation, exception: JavaObject | undefined): unknown {
    const result = MAY_EVALUATE
      ? this.interpretJava(activation, exception)
      : this.interpretListed(activation, exception);
    return result === GOT_HOT ? this.tiering.takeOver(activation) : result;
  }

  private interpretListed(activation: Activation, exception: unknown): unknown {
    return listCall("interpretJava", () => this.interpretJava(activation, exception));
  }

  // `StackTraces` finds interpreted calls in the engine's stack by this method's name.
  private interpretJava(activation: Activation, exception: unknown): unknown {
    activation.caller = this.innermost;
    this.innermost = activation;
    this.nesting++;
    try {
      for (let pending = exception; ; ) {
        if (pending !== undefined) {
          if (!enterHandler(activation, pending as JavaObject)) throw pending;
          if (++activation.cold.heat >= this.tiering.compileAfter) return GOT_HOT;
        }
        try {
          return execute(this, activation);
        } catch (thrown) {
          try {
            pending = this.runtime.exceptions.from(thrown);
          } catch (overflow) {
            // With the stack nearly full the conversion can overflow it again, and a `finally` must run all the same.
            pending = overflow;
          }
        }
      }
    } finally {
      this.innermost = activation.caller;
      this.nesting--;
    }
  }
}

function concatenates({ instructions, method, pool }: MethodBody): boolean {
  for (const { op, operand } of instructions) {
    if (op === Op.invokedynamic && isConcatenation(bootstrapOf(method.owner, pool.dynamic(operand)))) return true;
  }
  return false;
}

function enterHandler(activation: Activation, exception: JavaObject): boolean {
  const { body, index } = activation;
  const { pc } = body.instructions[index];
  for (const { startPc, endPc, handlerPc, catchType } of body.code.handlers) {
    if (pc < startPc || pc >= endPc) continue;
    if (catchType !== undefined && !isInstance(exception, catchType, body.method.owner)) continue;
    activation.index = body.indexAt(handlerPc);
    activation.top = body.code.maxLocals;
    activation.slots[activation.top++] = exception;
    return true;
  }
  return false;
}

// By name first, so that no class is loaded only to find that it does not match.
function isInstance(exception: JavaObject, className: string, from: RuntimeClass): boolean {
  for (let type: RuntimeClass | undefined = exception.type; type; type = type.superclass) {
    if (type.name === className) return type === from.loader.find(className);
  }
  return false;
}
