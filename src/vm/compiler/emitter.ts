import type { ConstantPool } from "../../classfile/constant-pool.ts";
import type { Instruction } from "../../classfile/instructions.ts";
import type { DynamicLinker } from "../linking/dynamic-linker.ts";
import type { FlowGraph } from "../model/bytecode/flow-graph.ts";
import type { RuntimeMethod } from "../model/members.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { longResult } from "../model/values.ts";
import { CodeUnit } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { saveFrame } from "../runtime/threads/frames.ts";
import type { Node } from "./layout.ts";
import { OperandStack } from "./operand-stack.ts";

/** How a saved frame goes on: after its call, with a result of some width, or with the same instruction. */
export enum Resume {
  afterVoid,
  afterSingle,
  afterLong,
  afterDouble,
  again,
  /** The result first replaces one of the instruction's operands. */
  againWithResult,
}

/** What the emitter needs to know about the method, whichever of its functions is being written. */
export interface MethodContext {
  readonly runtime: Runtime;
  readonly dynamicLinker: DynamicLinker;
  readonly method: RuntimeMethod;
  readonly pool: ConstantPool;
  readonly graph: FlowGraph;
  /** True for an instance method that never assigns local 0. */
  readonly keepsReceiver: boolean;
  /** True if, besides, the method is synchronized. */
  readonly locksReceiver: boolean;
  /** Registers a place where the method may unwind. Returns its number and the locals to save there. */
  addSite(index: number, resume: Resume, height: number, resultSlot: number): { site: number; locals: string[] };
}

/** Collects the statements of one generated function. */
export class Emitter {
  readonly unit = new CodeUnit();
  readonly stack = new OperandStack((statement) => this.emit(statement));
  readonly runtime: Runtime;
  readonly pool: ConstantPool;
  readonly owner: RuntimeClass;
  /** Set once the method calls itself, or a method that it may be: it then counts its depth in `depth`. */
  recurses = false;
  /** Set once a tight loop counts in `turns`. */
  countsTurns = false;
  /** Set once the method joins strings. */
  concatenates = false;
  mayUnwind = false;
  node!: Node;
  /** The index of the instruction being compiled. */
  index = 0;

  constructor(
    readonly context: MethodContext,
    /** An expression for the method's own function. */
    readonly self: string,
    /** Whether this function stands for a monitor, in `lock`, that it has not taken. */
    readonly impliesLock: boolean,
  ) {
    this.runtime = context.runtime;
    this.pool = context.pool;
    this.owner = context.method.owner;
  }

  get instruction(): Instruction {
    return this.context.graph.instructions[this.index];
  }

  /** An expression for the high half of the `long` that a call has just returned. */
  get resultHigh(): string {
    return `${this.refer(longResult)}.high`;
  }

  /** An expression for the VM's `Checks`. */
  get checks(): string {
    return this.refer(this.runtime.checks);
  }

  refer(value: unknown): string {
    return this.unit.refer(value);
  }

  emit(statement: string): void {
    this.node.statements.push(statement);
    this.node.pcs.push(this.instruction.pc);
  }

  /** A statement that saves the frame, with the operand stack as it stands, and returns. */
  unwind(resume: Resume, resultSlot = this.stack.slots.length): string {
    const { slots } = this.stack;
    const { site, locals } = this.context.addSite(this.index, resume, slots.length, resultSlot);
    const frame = `${this.refer(this.context)},${site},[${[...locals, ...slots.map((slot) => slot.js)]}]`;
    this.mayUnwind = true;
    if (this.impliesLock) return `return ${this.refer(this.runtime.monitors)}.saveLockedFrame(${frame},lock);`;
    return `return ${this.refer(saveFrame)}(${frame});`;
  }

  /** Emits a call whose operands have been popped, and pushes its result. */
  call(expression: string, result: string, mayUnwind: boolean): void {
    const { stack } = this;
    if (mayUnwind) this.node.communicates = true;
    if (result === "V") {
      this.emit(mayUnwind ? `if(${expression}===void 0)${this.unwind(Resume.afterVoid)}` : `${expression};`);
      return;
    }
    stack.releaseOperands();
    const value = stack.newTemporary();
    const resume = result === "J" ? Resume.afterLong : result === "D" ? Resume.afterDouble : Resume.afterSingle;
    const assignment = `${value.js}=${expression}`;
    this.emit(mayUnwind ? `if((${assignment})===void 0)${this.unwind(resume)}` : `${assignment};`);
    if (result === "J") stack.pushWide(value, stack.evaluate(this.resultHigh));
    else if (result === "D") stack.pushWide(value);
    else stack.push(value);
  }

  isReady(type: RuntimeClass): boolean {
    return this.runtime.initializer.isReadyFor(this.owner, type);
  }

  /** Call before popping any operand. */
  ensureInitialized(type: RuntimeClass): void {
    if (this.isReady(type)) return;
    const name = this.refer(type);
    const initialize = this.refer(this.runtime.initializer.initialize);
    this.emit(`if(!${name}.initialized&&${initialize}(${name})===void 0)${this.unwind(Resume.again)}`);
  }
}
