import { Access } from "../../classfile/class-file.ts";
import { INSTRUCTION_LENGTHS } from "../../classfile/instructions.ts";
import { type CallLink, linksOf } from "../linking/class-links.ts";
import type { MethodBody } from "../model/bytecode/method-body.ts";
import { Kind, methodTypeOf } from "../model/method-type.ts";
import { longResult } from "../model/values.ts";
import { MAY_EVALUATE } from "../runtime/code-unit.ts";
import { type Continuation, type JavaFrames, saveFrame } from "../runtime/threads/frames.ts";
import type { Interpreter } from "./interpreter.ts";

/** A call counts as the method's length, up to what a long method usually runs of itself, and a fixed cost. */
const HEAT_OF_CALL = { fixed: 20, longest: 120 };

/** Returned when compiled code should go on from where the activation stands. */
export const GOT_HOT: unique symbol = Symbol("got hot");

/** Given in place of the new top of the stack when the thread is unwinding. */
export const UNWOUND = -1;

/** A method that has not run enough to be worth compiling. */
export class ColdMethod {
  /** Roughly the bytes of bytecode that it has run. */
  heat = 0;
  /** The heat at which the engine wants to see it again. */
  limit = 0;
  readonly heatPerCall: number;
  readonly bytecode: Uint8Array;
  readonly links: unknown[];
  readonly maxLocals: number;
  /** The locals, then the operand stack. Nulls keep the engine from storing ints as doubles, which would spread. */
  readonly emptySlots: unknown[] = [null];
  readonly takesDouble: boolean;
  readonly isSynchronized: boolean;
  readonly hasFinally: boolean;
  /** Whether starting it takes nothing but `interpretJava`. */
  readonly isPlain: boolean;
  /** By pc: each `invokedynamic` that has run. */
  callSites: Map<number, CallLink> | undefined;

  constructor(readonly body: MethodBody) {
    const { method, code } = body;
    this.heatPerCall = HEAT_OF_CALL.fixed + Math.min(code.bytecode.length, HEAT_OF_CALL.longest);
    this.bytecode = code.bytecode;
    this.links = linksOf(method.owner);
    this.maxLocals = code.maxLocals;
    for (let count = code.maxLocals + code.maxStack; count > 1; count--) this.emptySlots.push(null);
    this.takesDouble = methodTypeOf(method.descriptor).takesDouble;
    this.isSynchronized = (method.accessFlags & Access.synchronized) !== 0 && method.name !== "<clinit>";
    this.hasFinally = code.handlers.some(({ catchType }) => catchType === undefined);
    this.isPlain = MAY_EVALUATE && !this.isSynchronized && !this.hasFinally;
  }
}

/** One call of a cold method. Its slots hold what compiled code would, so that it can be handed over. */
export class Activation implements JavaFrames {
  // Declared only, since the engine runs field definitions as a call of their own.
  declare readonly slots: unknown[];
  /** Of the instruction that is running, if that can throw or unwind. */
  declare pc: number;
  /** The first free slot, when the activation is not running. */
  declare top: number;
  /** The next interpreted call down the JavaScript stack. */
  declare caller: Activation | undefined;
  declare readonly cold: ColdMethod;
  declare readonly interpreter: Interpreter;

  constructor(interpreter: Interpreter, cold: ColdMethod) {
    this.interpreter = interpreter;
    this.cold = cold;
    this.pc = 0;
    this.caller = undefined;
    this.slots = cold.emptySlots.slice();
    this.top = cold.maxLocals;
    cold.heat += cold.heatPerCall;
  }

  get body(): MethodBody {
    return this.cold.body;
  }

  /** Takes what a call has just returned, and gives the new top. */
  pushResult(top: number, kind: Kind, result: unknown): number {
    if (kind === Kind.none) return top;
    this.slots[top] = result;
    if (kind !== Kind.long && kind !== Kind.double) return top + 1;
    this.slots[top + 1] = longResult.high;
    return top + 2;
  }

  /** Unwinds. With a kind the instruction is over but for a result of that kind; without, it runs again. */
  suspend(top: number, resultKind?: Kind): typeof UNWOUND {
    this.top = top;
    // What was popped must not keep objects alive.
    this.slots.fill(null, top);
    saveFrame(this, this.pc, [resultKind]);
    return UNWOUND;
  }

  continuationAt(): Continuation {
    return (values, result, exception) => {
      if (values[0] !== undefined && !exception) {
        this.top = this.pushResult(this.top, values[0] as Kind, result);
        this.pc += INSTRUCTION_LENGTHS[this.cold.bytecode[this.pc]];
      }
      return this.interpreter.run(this, exception);
    };
  }

  pcOf(pc: number): number {
    return pc;
  }
}
