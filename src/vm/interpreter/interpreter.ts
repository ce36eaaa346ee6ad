import type { DynamicLinker } from "../linking/dynamic-linker.ts";
import { requireHeadroom } from "../model/headroom.ts";
import { argumentPositions, methodTypeOf } from "../model/method-type.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { JavaObject } from "../model/values.ts";
import { listCall } from "../runtime/closures/running-calls.ts";
import { MAY_EVALUATE } from "../runtime/code-unit.ts";
import type { SavedPlace } from "../runtime/engine.ts";
import { findCatchType } from "../runtime/exceptions.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { CallSite } from "../runtime/stack-traces.ts";
import type { Continuation } from "../runtime/threads/frames.ts";
import { Activation, type ColdMethod, GOT_HOT } from "./activation.ts";
import { execute } from "./execute.ts";

/** An interpreted call takes ten times the stack of a compiled one, so a deeper call is compiled however cold. */
const DEEPEST_NESTING = 150;
/** A throw takes as long as this many bytes of bytecode. */
const HEAT_OF_THROW = 200;

/** What the interpreter leaves to the engine: when a method is hot, and what runs it then. */
export interface Tiering {
  /** For a method that has reached its limit. If it is not hot, it gets a higher one. */
  isHot(cold: ColdMethod): boolean;
  /** Finishes a call that has got hot, from where it stands. */
  takeOver(activation: Activation): unknown;
}

/** Runs methods until they are hot. Most never are, and compiling one takes as long as hundreds of calls of it here. */
export class Interpreter {
  /** How many interpreted calls are on the JavaScript stack. */
  private nesting = 0;
  private innermost: Activation | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly dynamicLinker: DynamicLinker,
    readonly tiering: Tiering,
  ) {}

  mayRun(cold: ColdMethod): boolean {
    return cold.heat < cold.limit && this.nesting < DEEPEST_NESTING;
  }

  /** Innermost first. */
  callsOnStack(): CallSite[] {
    const calls: CallSite[] = [];
    for (let call = this.innermost; call; call = call.caller) calls.push({ body: call.body, pc: call.pc });
    return calls;
  }

  call(cold: ColdMethod, values: unknown[]): unknown {
    const activation = new Activation(this, cold);
    const { slots } = activation;
    if (cold.takesDouble) {
      const { descriptor, isStatic } = cold.body.method;
      const locals = argumentPositions(methodTypeOf(descriptor), !isStatic);
      for (let at = 0; at < locals.length; at++) slots[locals[at]] = values[at];
    } else {
      for (let at = 0; at < values.length; at++) slots[at] = values[at];
    }
    return this.start(activation);
  }

  /** For a frame that compiled code saved. */
  continuationOf(cold: ColdMethod, { pc, locals, resultKind }: SavedPlace): Continuation {
    return (values, result, exception) => {
      const activation = new Activation(this, cold);
      activation.pc = pc;
      for (let at = 0; at < values.length; at++)
        activation.slots[at < locals.length ? locals[at] : activation.top++] = values[at];
      return activation.continuationAt()([resultKind], result, exception);
    };
  }

  /** Runs a call whose arguments are in its locals. */
  start(activation: Activation): unknown {
    const { cold } = activation;
    // Running a `finally` takes stack here, so an overflow has to come before its `try`.
    if (cold.hasFinally) requireHeadroom();
    return cold.isSynchronized ? this.runLocked(activation) : this.run(activation, undefined);
  }

  /** Goes on from where the activation stands, by throwing `exception` if there is one. */
  run(activation: Activation, exception: JavaObject | undefined): unknown {
    const result = MAY_EVALUATE
      ? this.interpretJava(activation, exception)
      : this.interpretListed(activation, exception);
    return result === GOT_HOT ? this.tiering.takeOver(activation) : result;
  }

  /** As compiled code does, it takes the monitor only if it unwinds. */
  private runLocked(activation: Activation): unknown {
    const { runtime } = this;
    const { isStatic, owner } = activation.body.method;
    const lock = isStatic ? runtime.mirrorOf(owner) : (activation.slots[0] as JavaObject);
    const run = (): unknown => this.run(activation, undefined);
    if (runtime.monitors.isHeldByAnother(lock)) return runtime.monitors.callWhenFree(lock, run, []);
    const result = run();
    return result === undefined ? runtime.monitors.holdWhileUnwound(lock) : result;
  }

  private interpretListed(activation: Activation, exception: unknown): unknown {
    return listCall("interpretJava", () => this.interpretJava(activation, exception));
  }

  /** May give `GOT_HOT`. `StackTraces` finds interpreted calls in the engine's stack by this method's name. */
  interpretJava(activation: Activation, exception: unknown): unknown {
    activation.caller = this.innermost;
    this.innermost = activation;
    this.nesting++;
    try {
      for (let pending = exception; ; ) {
        if (pending !== undefined) {
          const { cold } = activation;
          cold.heat += HEAT_OF_THROW;
          cold.body.exceptionsMet++;
          if (!enterHandler(activation, pending as JavaObject)) throw pending;
          if (cold.heat >= cold.limit && this.tiering.isHot(cold)) return GOT_HOT;
        }
        try {
          return execute(activation);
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

function enterHandler(activation: Activation, exception: JavaObject): boolean {
  const { body, pc } = activation;
  for (const { startPc, endPc, handlerPc, catchType } of body.code.handlers) {
    if (pc < startPc || pc >= endPc) continue;
    if (catchType !== undefined && !isInstance(exception, catchType, body.method.owner)) continue;
    activation.pc = handlerPc;
    activation.top = body.code.maxLocals;
    activation.slots[activation.top++] = exception;
    return true;
  }
  return false;
}

// By name first, so that no class is loaded only to find that it does not match.
function isInstance(exception: JavaObject, className: string, from: RuntimeClass): boolean {
  for (let type: RuntimeClass | undefined = exception.type; type; type = type.superclass) {
    if (type.name === className) return type === findCatchType(from.loader, className);
  }
  return false;
}
