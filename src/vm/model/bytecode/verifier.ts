// Verification by type inference (JVMS 4.10.2), down to the kind of each slot. It does not follow class types: the
// generated code is memory-safe without them.
//
// A stack or a set of locals is a string with a letter for each slot: I int, F float, Jj long, Dd double,
// A reference, R return address, and ? for a local that holds nothing usable.

import type { Code } from "../../../classfile/attributes.ts";
import { type ConstantPool, Tag } from "../../../classfile/constant-pool.ts";
import { isFieldDescriptor } from "../../../classfile/descriptor.ts";
import type { Instruction } from "../../../classfile/instructions.ts";
import { Op } from "../../../classfile/opcodes.ts";
import { methodTypeOf, type RuntimeMethod } from "../members.ts";
import { type Block, type FlowGraph, verifyError } from "./flow-graph.ts";
import { SHUFFLES } from "./shuffles.ts";

type Effect = [taken: string, left: string];

interface State {
  stack: string;
  locals: string;
}

/** In the order in which opcodes come in families. */
const KINDS = ["I", "Jj", "F", "Dd", "A", "I", "I", "I"];
const CONVERSIONS = "IJ IF ID JI JF JD FI FJ FD DI DJ DF II II II".split(" ");
const DESCRIPTOR_KINDS = new Map(Object.entries({ V: "", J: "Jj", D: "Dd", F: "F", L: "A", "[": "A" }));
const CONSTANT_KINDS: Record<number, string | undefined> = {
  [Tag.Integer]: "I",
  [Tag.Float]: "F",
  [Tag.Long]: "Jj",
  [Tag.Double]: "Dd",
  [Tag.String]: "A",
  [Tag.Class]: "A",
  [Tag.MethodHandle]: "A",
  [Tag.MethodType]: "A",
};

/** Throws a VerifyError unless every reachable instruction gets the kinds of operand that it needs. */
export function verify(method: RuntimeMethod, code: Code, graph: FlowGraph): void {
  new Verifier(method, code, graph).run();
}

/** What each reachable instruction takes from the operand stack and leaves there. */
export function stackEffectsOf(method: RuntimeMethod, code: Code, graph: FlowGraph): Map<Instruction, Effect> {
  const effects = new Map<Instruction, Effect>();
  new Verifier(method, code, graph, effects).run();
  return effects;
}

class Verifier {
  private readonly states = new Map<Block, State>();
  private readonly pending: Block[] = [];
  private readonly pool: ConstantPool;
  // Callers of a subroutine may differ in the locals that it leaves alone, which merging would lose.
  private readonly checksLocals: boolean;
  private stack = "";
  private locals = "";
  private pc = 0;

  constructor(
    private readonly method: RuntimeMethod,
    private readonly code: Code,
    private readonly graph: FlowGraph,
    private readonly effects?: Map<Instruction, Effect>,
  ) {
    this.pool = method.owner.classFile?.pool as ConstantPool;
    this.checksLocals = !graph.instructions.some(({ op }) => op === Op.jsr);
  }

  run(): void {
    const { method, code, graph } = this;
    const parameters = (method.isStatic ? "" : "A") + kindsOf(methodTypeOf(method.descriptor).parameters);
    if (parameters.length > code.maxLocals) this.fail("The arguments do not fit in the locals");
    this.merge(graph.blocks[0], "", parameters.padEnd(code.maxLocals, "?"));
    for (let block = this.pending.pop(); block; block = this.pending.pop()) {
      ({ stack: this.stack, locals: this.locals } = this.states.get(block) as State);
      for (let index = block.start; index < block.end; index++) {
        if (block.catcher) this.merge(block.catcher, "A", this.locals);
        this.step(graph.instructions[index]);
      }
      for (const successor of block.successors) this.merge(successor, this.stack, this.locals);
    }
  }

  private merge(block: Block, stack: string, incoming: string): void {
    const known = this.states.get(block);
    if (known && known.stack !== stack) this.fail("Two paths meet with different operand stacks");
    if (known?.locals === incoming) return;
    const locals = known ? incoming.replace(/./g, (kind, at) => (known.locals[at] === kind ? kind : "?")) : incoming;
    if (known?.locals === locals) return;
    this.states.set(block, { stack, locals });
    this.pending.push(block);
  }

  private step(instruction: Instruction): void {
    const { op, operand } = instruction;
    this.pc = instruction.pc;
    const { 0: taken, 1: left } = this.effectOf(instruction);
    this.effects?.set(instruction, [taken, left]);
    if (!this.stack.endsWith(taken)) this.fail("Bad type on the operand stack");
    this.stack = this.stack.slice(0, this.stack.length - taken.length) + left;
    if (this.stack.length > this.code.maxStack) this.fail("Operand stack overflow");
    if (op >= Op.istore && op <= Op.astore) {
      this.expectLocal(operand, taken, false);
      this.locals = this.locals.slice(0, operand) + taken + this.locals.slice(operand + taken.length);
    } else if ((op >= Op.iload && op <= Op.aload) || op === Op.iinc || op === Op.ret) {
      this.expectLocal(operand, left || (op === Op.ret ? "R" : "I"), this.checksLocals);
    }
  }

  private expectLocal(index: number, kind: string, checkKind: boolean): void {
    if (index + kind.length > this.locals.length) this.fail("Illegal local variable number");
    if (checkKind && !this.locals.startsWith(kind, index)) this.fail("Bad local variable type");
  }

  private effectOf(instruction: Instruction): Effect {
    const { op, operand } = instruction;
    if (op <= Op.ldc) return ["", this.constantKind(op, operand)];
    if (op <= Op.aload) return ["", KINDS[op - Op.iload]];
    if (op <= Op.saload) return ["AI", KINDS[op - Op.iaload]];
    if (op <= Op.astore) return [op === Op.astore && this.stack.endsWith("R") ? "R" : KINDS[op - Op.istore], ""];
    if (op <= Op.sastore) return [`AI${KINDS[op - Op.iastore]}`, ""];
    if (op <= Op.swap) return this.shuffleEffect(op);
    if (op <= Op.dcmpg) return arithmeticEffect(op);
    if (op <= Op.lookupswitch || op >= Op.ifnull) return jumpEffect(op);
    if (op <= Op.return) {
      const kind = op === Op.return ? "" : KINDS[op - Op.ireturn];
      if (kind !== kindOf(methodTypeOf(this.method.descriptor).result)) this.fail("Wrong return type");
      return [kind, ""];
    }
    return op <= Op.invokedynamic ? this.memberEffect(op, operand) : this.objectEffect(instruction);
  }

  private constantKind(op: Op, index: number): string {
    if (op === Op.ldc) {
      const tag = this.pool.tag(index);
      if (tag === Tag.Dynamic) return kindOf(this.pool.dynamic(index).descriptor);
      return CONSTANT_KINDS[tag] ?? this.fail("Bad constant");
    }
    if (op === Op.sipush) return "I";
    return op >= Op.dconst_0 ? "Dd" : op >= Op.fconst_0 ? "F" : op >= Op.lconst_0 ? "Jj" : op === Op.nop ? "" : "A";
  }

  private shuffleEffect(op: Op): Effect {
    if (this.stack.endsWith("A") && (op === Op.dup || op === Op.pop)) return ["A", op === Op.dup ? "AA" : ""];
    const [count, order] = SHUFFLES[op - Op.pop];
    const taken = this.stack.slice(-count);
    const left = order.map((index) => taken[index]).join("");
    const isWhole = (slots: string): boolean => /^(?:[IFAR]|Jj|Dd)*$/.test(slots);
    if (taken.length < count || !isWhole(taken) || !isWhole(left)) this.fail("Bad type on the operand stack");
    return [taken, left];
  }

  private memberEffect(op: Op, index: number): Effect {
    const { descriptor } = op === Op.invokedynamic ? this.pool.dynamic(index) : this.pool.memberRef(index);
    if (op <= Op.putfield) {
      if (!isFieldDescriptor(descriptor)) this.fail("Bad field descriptor");
      const holder = op >= Op.getfield ? "A" : "";
      return op === Op.getstatic || op === Op.getfield
        ? [holder, kindOf(descriptor)]
        : [holder + kindOf(descriptor), ""];
    }
    const { parameters, result } = methodTypeOf(descriptor);
    return [(op === Op.invokestatic || op === Op.invokedynamic ? "" : "A") + kindsOf(parameters), kindOf(result)];
  }

  private objectEffect({ op, operand, extra }: Instruction): Effect {
    if (op === Op.new) return ["", "A"];
    if (op === Op.newarray || op === Op.anewarray) return ["I", "A"];
    if (op === Op.arraylength || op === Op.instanceof) return ["A", "I"];
    if (op !== Op.multianewarray) return ["A", op === Op.checkcast ? "A" : ""];
    if (extra === 0 || !this.pool.className(operand).startsWith("[".repeat(extra))) this.fail("Illegal dimensions");
    return ["I".repeat(extra), "A"];
  }

  private fail(problem: string): never {
    const { owner, name, descriptor } = this.method;
    throw verifyError(`${problem} in ${owner.javaName}.${name}${descriptor} at ${this.pc}`);
  }
}

function arithmeticEffect(op: Op): Effect {
  if (op <= Op.dneg) {
    const kind = KINDS[(op - Op.iadd) & 3];
    return [op >= Op.ineg ? kind : kind + kind, kind];
  }
  if (op <= Op.lxor) {
    const kind = KINDS[(op - Op.ishl) & 1];
    return [kind + (op <= Op.lushr ? "I" : kind), kind];
  }
  if (op === Op.iinc) return ["", ""];
  if (op <= Op.i2s) return [kindOf(CONVERSIONS[op - Op.i2l][0]), kindOf(CONVERSIONS[op - Op.i2l][1])];
  return [op === Op.lcmp ? "JjJj" : op <= Op.fcmpg ? "FF" : "DdDd", "I"];
}

function jumpEffect(op: Op): Effect {
  if (op <= Op.ifle || op === Op.lookupswitch) return ["I", ""];
  if (op <= Op.if_acmpne) return [op <= Op.if_icmple ? "II" : "AA", ""];
  return op >= Op.ifnull ? ["A", ""] : ["", op === Op.jsr ? "R" : ""];
}

function kindOf(descriptor: string): string {
  return DESCRIPTOR_KINDS.get(descriptor[0]) ?? "I";
}

function kindsOf(descriptors: readonly string[]): string {
  let kinds = "";
  for (let index = 0; index < descriptors.length; index++) kinds += kindOf(descriptors[index]);
  return kinds;
}
