import { Access } from "../../classfile/class-file.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { RuntimeMethod } from "../classes/members.ts";
import { bodyOf, type MethodBody } from "../classes/method-body.ts";
import type { RuntimeClass } from "../classes/runtime-class.ts";
import { compiledFormOf } from "../compiler/compiled-method.ts";
import { isConcatenation } from "../compiler/concatenation.ts";
import { requireHeadroom } from "../runtime/headroom.ts";
import type { JavaObject } from "../values.ts";
import type { Vm } from "../vm.ts";
import { Activation, ColdMethod, HEAT_PER_CALL } from "./activation.ts";
import { execute, GOT_HOT } from "./execute.ts";

// Code that is compiled late makes V8 optimise its callers again, which costs a short computation a fifth of its time.
const EAGER = 2 * HEAT_PER_CALL;
// Building a form runs a thousand methods a few dozen times each.
const PATIENT = 2000;
// A program that has run this many different methods is a large one, and runs most of them only a few times.
const MANY_METHODS = 600;
const SELECTIVE = 200;
// An interpreted call takes ten times the stack of a compiled one.
const DEEPEST_NESTING = 150;
// A synchronized method leaves its monitor untaken until it unwinds, which only compiled code knows how to do.
const NEVER_INTERPRETED = Access.native | Access.abstract | Access.synchronized;

/** Runs methods until they are hot. Most never are, and compiling one takes as long as a hundred calls of it here. */
export class Interpreter {
  /** The heat at which a method is compiled. */
  compileAfter: number;
  /** The innermost interpreted call on the JavaScript stack. */
  innermost: Activation | undefined;
  private nesting = 0;
  private methodCount = 0;

  constructor(private readonly vm: Vm) {
    this.compileAfter = Number(vm.options.properties["evemaker.compileAfter"] ?? EAGER);
  }

  expectScreen(): void {
    if (this.compileAfter === EAGER || this.compileAfter === SELECTIVE) this.compileAfter = PATIENT;
  }

  /** Undefined if the method should be compiled. */
  coldFormOf(method: RuntimeMethod): ColdMethod | undefined {
    if (method.cold === undefined) method.cold = this.prepare(method);
    const { cold } = method;
    if (!cold || cold.heat >= this.compileAfter || this.nesting >= DEEPEST_NESTING) return undefined;
    // Running a `finally` takes stack here, so an overflow has to come before its `try`.
    if (cold.body.code.handlers.length > 0) requireHeadroom();
    return cold;
  }

  /** Whether a call of the method that has not returned is being interpreted. */
  isInside(method: RuntimeMethod): boolean {
    let call = this.innermost;
    while (call && call.body.method !== method) call = call.caller;
    return call !== undefined;
  }

  call(cold: ColdMethod, values: unknown[]): unknown {
    const activation = new Activation(this, cold);
    const { argumentLocals } = cold;
    for (let at = 0; at < argumentLocals.length; at++) activation.slots[argumentLocals[at]] = values[at];
    return this.run(activation, undefined);
  }

  /** Goes on from where the activation stands, by throwing `exception` if there is one. */
  run(activation: Activation, exception: JavaObject | undefined): unknown {
    const result = this.interpretJava(activation, exception);
    if (result !== GOT_HOT) return result;
    const { body, index, slots, top } = activation;
    return compiledFormOf(this.vm, body.method).takeOver(index, slots, top);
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
          if (++activation.cold.heat >= this.compileAfter) return GOT_HOT;
        }
        try {
          return execute(this.vm, activation);
        } catch (thrown) {
          try {
            pending = this.vm.exceptions.from(thrown);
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

  private prepare(method: RuntimeMethod): ColdMethod | null {
    // A loader written in Java may block in the middle of resolving, which the compiler handles by starting again.
    if (method.accessFlags & NEVER_INTERPRETED || !method.owner.loader.sources) return null;
    requireHeadroom();
    if (++this.methodCount === MANY_METHODS && this.compileAfter === EAGER) this.compileAfter = SELECTIVE;
    const body = bodyOf(method);
    return this.concatenates(body) ? null : new ColdMethod(body);
  }

  private concatenates({ instructions, method, pool }: MethodBody): boolean {
    for (const { op, operand } of instructions) {
      if (op !== Op.invokedynamic) continue;
      if (isConcatenation(this.vm.dynamicLinker.bootstrapOf(method.owner, pool.dynamic(operand)))) return true;
    }
    return false;
  }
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
