import type { MethodBody } from "../model/bytecode/method-body.ts";
import { argumentPositions } from "../model/members.ts";
import { longResult } from "../model/values.ts";
import { type Continuation, type JavaFrames, saveFrame } from "../runtime/threads/frames.ts";
import type { Interpreter } from "./interpreter.ts";

/** A turn of a loop counts one. */
export const HEAT_PER_CALL = 4;

/** A method that has not run enough to be worth compiling. */
export class ColdMethod {
  /** Grows with each call and each turn of a loop. */
  heat = 0;
  /** By instruction: what it refers to, once it has run. */
  readonly links: unknown[];
  /** The locals, then the operand stack. Nulls keep the engine from storing ints as doubles, which would spread. */
  readonly emptySlots: unknown[] = [null];
  /** The local that each argument arrives in. */
  readonly argumentLocals: number[];

  constructor(
    readonly body: MethodBody,
    /** What has been resolved for any method of the class, by opcode and operand. */
    readonly classLinks: Map<number, unknown>,
  ) {
    const { method, code } = body;
    this.links = new Array(body.instructions.length);
    while (this.emptySlots.length < code.maxLocals + code.maxStack) this.emptySlots.push(null);
    this.argumentLocals = argumentPositions(method.descriptor, !method.isStatic).positions;
  }
}

/** One call of a cold method. Its slots hold what compiled code would, so that it can be handed over. */
export class Activation implements JavaFrames {
  // Declared only, since the engine runs field definitions as a call of their own.
  declare readonly slots: unknown[];
  /** The instruction that is running. */
  declare index: number;
  /** The first free slot. */
  declare top: number;
  /** The next interpreted call down the JavaScript stack. */
  declare caller: Activation | undefined;
  declare readonly cold: ColdMethod;
  declare private readonly interpreter: Interpreter;

  constructor(interpreter: Interpreter, cold: ColdMethod) {
    this.interpreter = interpreter;
    this.cold = cold;
    this.index = 0;
    this.caller = undefined;
    this.slots = cold.emptySlots.slice();
    this.top = cold.body.code.maxLocals;
    cold.heat += HEAT_PER_CALL;
  }

  get body(): MethodBody {
    return this.cold.body;
  }

  /** Takes what a call has just returned. */
  pushResult(type: string, result: unknown): void {
    if (type === "V") return;
    this.slots[this.top++] = result;
    if (type === "J") this.slots[this.top++] = longResult.high;
    else if (type === "D") this.slots[this.top++] = 0;
  }

  /** Unwinds. With a result type the instruction is over but for its result; without, it runs again. */
  suspend(resultType?: string): undefined {
    // What was popped must not keep objects alive.
    this.slots.fill(null, this.top);
    return saveFrame(this, this.index, [resultType]);
  }

  continuationAt(): Continuation {
    return ([resultType], result, exception) => {
      if (resultType !== undefined && !exception) {
        this.pushResult(resultType as string, result);
        this.index++;
      }
      return this.interpreter.run(this, exception);
    };
  }

  pcOf(index: number): number {
    return this.body.instructions[index].pc;
  }
}
