import type { ConstantPool } from "../../classfile/constant-pool.ts";
import type { Instruction } from "../../classfile/instructions.ts";
import type { DynamicLinker } from "../linking/dynamic-linker.ts";
import type { MethodBody } from "../model/bytecode/method-body.ts";
import type { RuntimeMethod } from "../model/members.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { type Callable, longResult } from "../model/values.ts";
import type { CodeUnit } from "../runtime/code-unit.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { saveFrame } from "../runtime/threads/frames.ts";
import type { ControlFlow } from "./control-flow.ts";
import type { Node } from "./layout.ts";
import { helpersOf, meet, Need, needNumber } from "./needs.ts";
import { OperandStack } from "./operand-stack.ts";
import { Resume, siteNumber } from "./sites.ts";

const MANY_EXCEPTIONS = 8;
const NULL_POINTER = "java/lang/NullPointerException";

/** What the emitter needs to know about the method, whichever of its functions is being written. */
export interface MethodContext {
  readonly runtime: Runtime;
  readonly dynamicLinker: DynamicLinker;
  readonly method: RuntimeMethod;
  readonly body: MethodBody;
  /** The method's own function. */
  readonly code: Callable;
  /** True for an instance method that never assigns local 0. */
  readonly keepsReceiver: boolean;
  /** The locals that a frame saves at that instruction. */
  localsLiveAt(index: number): number[];
}

/** Collects the statements of one generated function. */
export class Emitter {
  readonly unit: CodeUnit;
  /** The `needNumber` of each value of `unit`, and of each thing that the code takes for granted. */
  readonly needs: number[] = [];
  readonly assumptions: number[] = [];
  /** Whether the code would be right in any run of the program that meets those. */
  isPortable: boolean;
  readonly stack = new OperandStack((statement) => this.emit(statement));
  readonly runtime: Runtime;
  readonly pool: ConstantPool;
  readonly instructions: readonly Instruction[];
  readonly owner: RuntimeClass;
  /** Set once the method calls itself, or a method that it may be: it then counts its depth in `depth`. */
  recurses = false;
  /** Set once a tight loop counts in `turns`. */
  countsTurns = false;
  mayUnwind = false;
  /** Whether its checks fail so often that a `throw` of the engine's would be too slow for them. */
  readonly expectsFaults: boolean;
  mayHoldLongArray: boolean | undefined;
  flow!: ControlFlow;
  node!: Node;
  /** The index of the instruction being compiled. */
  index = 0;
  private readonly names = new Map<number, string>();

  constructor(
    readonly context: MethodContext,
    /** An expression for the method's own function. */
    readonly self: string,
    /** Whether this function stands for a monitor, in `lock`, that it has not taken. */
    readonly impliesLock: boolean,
  ) {
    this.runtime = context.runtime;
    this.pool = context.body.pool;
    this.instructions = context.body.instructions;
    this.owner = context.method.owner;
    const { code, exceptionsMet } = context.body;
    this.expectsFaults =
      exceptionsMet >= MANY_EXCEPTIONS || code.handlers.some(({ catchType }) => catchType === NULL_POINTER);
    this.isPortable = this.owner.isPackaged;
    this.unit = this.runtime.unitFor(this.owner);
  }

  get instruction(): Instruction {
    return this.instructions[this.index];
  }

  /** An expression for the high half of the `long` that a call has just returned. */
  get resultHigh(): string {
    return `${this.refer(longResult)}.high`;
  }

  /** An expression for the VM's `Checks`. */
  get checks(): string {
    return this.refer(this.runtime.checks);
  }

  /** The name of one of `helpersOf`. Anything else, such as an error, ties the code to this run. */
  refer(value: unknown): string {
    const place = helpersOf(this.runtime).indexOf(value);
    if (place >= 0) return this.need(Need.helper, place);
    this.isPortable = false;
    return this.unit.refer(value);
  }

  /** The name of the value that meets a need which always can be met. */
  need(need: Need, operand = 0): string {
    return this.ifMet(need, operand) as string;
  }

  ifMet(need: Need, operand = 0): string | undefined {
    const number = needNumber(need, operand);
    let name = this.names.get(number);
    if (name === undefined) {
      const value = meet(this.context, number);
      if (value === undefined) return undefined;
      name = this.unit.referAnew(value);
      this.names.set(number, name);
      this.needs.push(number);
    }
    return name;
  }

  /** Whether something holds. If so, the code may count on it. */
  assume(need: Need, operand = 0): boolean {
    const number = needNumber(need, operand);
    if (this.assumptions.includes(number)) return true;
    if (meet(this.context, number) === undefined) return false;
    this.assumptions.push(number);
    return true;
  }

  /** Call for each class whose shape the code depends on. */
  uses(type: RuntimeClass): RuntimeClass {
    if (!type.isPackaged) this.isPortable = false;
    return type;
  }

  emit(statement: string): void {
    this.node.statements.push(statement);
    this.node.pcs.push(this.instruction.pc);
  }

  /** `fault` is a call of a method of `Faults`. */
  failIf(condition: string, fault: string): void {
    const exception = `${this.refer(this.runtime.faults)}.${fault}`;
    this.emit(`if(${condition})${this.expectsFaults ? `{${this.throwing(exception)}}` : `throw ${exception};`}`);
  }

  /** Statements that go straight to the node's handlers, or leave the method. */
  throwing(exception: string): string {
    const { node } = this;
    if (node.catcher) return `s0=${exception};${this.flow.jump(node, node.catcher)};`;
    this.mayUnwind = true;
    return `return ${this.refer(this.runtime.exceptions.raise)}(${exception});`;
  }

  /** A statement that saves the frame, with the operand stack as it stands, and returns. */
  unwind(resume: Resume): string {
    const { slots } = this.stack;
    const locals = this.context.localsLiveAt(this.index);
    let saved = locals.length > 0 ? `l${locals.join(",l")}` : "";
    for (let at = 0; at < slots.length; at++) saved += saved ? `,${slots[at].js}` : slots[at].js;
    const frame = `${this.need(Need.context)},${siteNumber(this.instruction.pc, resume, slots.length)},[${saved}]`;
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
}
