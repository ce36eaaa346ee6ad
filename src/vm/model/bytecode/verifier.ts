// Verification by type inference (JVMS 4.10.2), down to the kind of each slot. It does not follow class types: the
// generated code is memory-safe without them. Every method that a program runs comes through here, so it reads the
// bytecode in place, and decodes only the rare instructions.

import { Tag } from "../../../classfile/constant-pool.ts";
import { isFieldDescriptor } from "../../../classfile/descriptor.ts";
import { decodeAt, INSTRUCTION_LENGTHS, type Instruction, nextPc } from "../../../classfile/instructions.ts";
import { Op } from "../../../classfile/opcodes.ts";
import { JavaError } from "../java-error.ts";
import { isWide, Kind, kindOf, methodTypeOf } from "../method-type.ts";
import type { MethodBody } from "./method-body.ts";
import { SHUFFLES } from "./shuffles.ts";
import { type Effect, fixedEffects, SLOTS_OF } from "./stack-effects.ts";

/** By pc: how many slots the instruction takes from the operand stack, and how many it leaves there. */
type SlotCounts = Map<number, [taken: number, left: number]>;

const CONSTANT_KINDS: Record<number, Kind | undefined> = {
  [Tag.Integer]: Kind.int,
  [Tag.Float]: Kind.float,
  [Tag.Long]: Kind.long,
  [Tag.Double]: Kind.double,
  [Tag.String]: Kind.reference,
  [Tag.Class]: Kind.reference,
  [Tag.MethodHandle]: Kind.reference,
  [Tag.MethodType]: Kind.reference,
};
const LONGEST_CODE = 0xffff;
const REFERENCE = SLOTS_OF[Kind.reference];
const BAD_TYPE = "Bad type on the operand stack";

/** What lies at a pc. */
enum Place {
  inside,
  instruction,
  /** Paths may meet here, or a handler's range begin. */
  junction,
}

let effects: (Effect | undefined)[] | undefined;
const places = new Uint8Array(LONGEST_CODE + 1);

/** Throws a VerifyError unless every reachable instruction gets the kinds of operand that it needs. */
export function verify(body: MethodBody): void {
  new Verifier(body, undefined).run();
}

/** Of each reachable instruction. */
export function stackEffectsOf(body: MethodBody): SlotCounts {
  const counts: SlotCounts = new Map();
  new Verifier(body, counts).run();
  return counts;
}

class Verifier {
  private readonly bytecode: Uint8Array;
  private readonly maxLocals: number;
  /** At each junction that has been reached: the locals, and then the stack. */
  private states: Map<number, Kind[]> | undefined;
  private readonly pending: number[] = [];
  private subroutineCalls: Instruction[] | undefined;
  /** As in `states`, with the stack up to `top`. */
  private slots: Kind[] = [];
  private top = 0;
  /** The lowest that `top` has been during this instruction. */
  private lowest = 0;
  private pc = 0;

  constructor(
    private readonly body: MethodBody,
    private readonly counts: SlotCounts | undefined,
  ) {
    this.bytecode = body.code.bytecode;
    this.maxLocals = body.code.maxLocals;
  }

  run(): void {
    const { slots, maxLocals } = this;
    const { isStatic, descriptor } = this.body.method;
    this.markPlaces();
    if (!isStatic) slots.push(Kind.reference);
    slots.push(...methodTypeOf(descriptor).slotKinds);
    if (slots.length > maxLocals) this.fail("The arguments do not fit in the locals");
    while (slots.length < maxLocals) slots.push(Kind.none);
    this.top = maxLocals;
    if (places[0] === Place.junction) this.flowTo(0);
    else this.walkFrom(0);
    for (let pc = this.pending.pop(); pc !== undefined; pc = this.pending.pop()) {
      this.slots = this.states?.get(pc)?.slice() ?? [];
      this.top = this.slots.length;
      this.walkFrom(pc);
    }
  }

  private markPlaces(): void {
    const { bytecode, pending: targets } = this;
    const { length } = bytecode;
    if (length === 0 || length > LONGEST_CODE) this.fail("Illegal code length");
    places.fill(Place.inside, 0, length);
    let last = 0;
    let pc = 0;
    while (pc < length) {
      last = pc;
      places[pc] = Place.instruction;
      const op = bytecode[pc];
      if (op >= Op.ifeq && (op <= Op.lookupswitch || op >= Op.ifnull)) this.listTargets(op, pc, targets);
      pc = INSTRUCTION_LENGTHS[op] ? pc + INSTRUCTION_LENGTHS[op] : nextPc(bytecode, pc, this.body.classFile.file);
    }
    if (pc > length || !(endsPath(bytecode[last]) || this.decode(last).op === Op.ret))
      this.fail("Control falls off the end of the code");
    for (const { startPc, handlerPc } of this.body.code.handlers) targets.push(startPc, handlerPc);
    for (let target = targets.pop(); target !== undefined; target = targets.pop()) {
      if (target < 0 || target >= length || places[target] === Place.inside) this.fail(`Bad jump target ${target}`);
      places[target] = Place.junction;
    }
  }

  private listTargets(op: Op, pc: number, targets: number[]): void {
    if (isShortJump(op)) {
      targets.push(this.targetAt(pc));
    } else if (op !== Op.ret) {
      const instruction = this.decode(pc);
      targets.push(instruction.operand);
      for (const { targetPc } of instruction.cases ?? []) targets.push(targetPc);
      if (instruction.op !== Op.jsr) return;
      targets.push(pc + INSTRUCTION_LENGTHS[op]);
      this.subroutineCalls ??= [];
      this.subroutineCalls.push(instruction);
    }
  }

  /** Goes on until the path ends or comes to a junction. */
  private walkFrom(start: number): void {
    const { bytecode, counts } = this;
    const hasHandlers = this.body.code.handlers.length > 0;
    effects ??= fixedEffects();
    for (let pc = start, localsChanged = true; ; ) {
      const op = bytecode[pc];
      const before = this.top;
      this.pc = pc;
      if (counts) this.lowest = before;
      if (hasHandlers && localsChanged) this.flowToHandlers();
      localsChanged = (op >= Op.istore && op <= Op.astore_3) || op === Op.wide;
      const effect = effects[op];
      if (effect === undefined) {
        if (!this.stepOnOperand(op)) return;
      } else {
        this.take(effect.taken);
        this.leave(effect.left);
      }
      counts?.set(pc, [before - this.lowest, this.top - this.lowest]);
      if (effect !== undefined && op >= Op.ifeq && !this.transfer(op)) return;
      pc += INSTRUCTION_LENGTHS[op] || (bytecode[pc + 1] === Op.iinc ? 6 : 4);
      if (places[pc] === Place.junction) break;
    }
    this.flowTo(nextPc(bytecode, this.pc, this.body.classFile.file));
  }

  /** Returns whether control may go on to the next instruction. */
  private transfer(op: Op): boolean {
    if (isShortJump(op)) {
      this.flowTo(this.targetAt(this.pc));
    } else if (op >= Op.ireturn && op <= Op.return) {
      const kind = op === Op.return ? Kind.none : Kind.int + op - Op.ireturn;
      if (kind !== methodTypeOf(this.body.method.descriptor).resultKind) this.fail("Wrong return type");
    } else if (op <= Op.lookupswitch || op === Op.goto_w) {
      const { operand, cases = [] } = this.decode(this.pc);
      this.flowTo(operand);
      for (const { targetPc } of cases) this.flowTo(targetPc);
    } else {
      return op !== Op.athrow;
    }
    return !endsPath(op);
  }

  /** The same, for an instruction whose effect depends on its operand or on the stack. */
  private stepOnOperand(op: Op): boolean {
    const { bytecode, pc } = this;
    if (op >= Op.iload_0 && op <= Op.aload_3) {
      this.load(Kind.int + ((op - Op.iload_0) >> 2), (op - Op.iload_0) & 3);
    } else if (op >= Op.getstatic && op <= Op.invokedynamic) {
      this.useMember(op, (bytecode[pc + 1] << 8) | bytecode[pc + 2]);
    } else if (op >= Op.istore_0 && op <= Op.astore_3) {
      this.store(Kind.int + ((op - Op.istore_0) >> 2), (op - Op.istore_0) & 3);
    } else if (op >= Op.pop && op <= Op.swap) {
      this.shuffle(op);
    } else if (op === Op.ldc_w || op === Op.ldc2_w) {
      this.leave(SLOTS_OF[this.constantKind((bytecode[pc + 1] << 8) | bytecode[pc + 2])]);
    } else if (op <= Op.iinc) {
      return this.stepOn(op, bytecode[pc + 1], 0);
    } else {
      const instruction = this.decode(pc);
      return this.stepOn(instruction.op, instruction.operand, instruction.extra);
    }
    return true;
  }

  private stepOn(op: Op, operand: number, extra: number): boolean {
    if (op === Op.ldc) this.leave(SLOTS_OF[this.constantKind(operand)]);
    else if (op <= Op.aload) this.load(Kind.int + op - Op.iload, operand);
    else if (op <= Op.astore) this.store(Kind.int + op - Op.istore, operand);
    else if (op === Op.iinc) this.expectLocal(Kind.int, operand);
    else if (op === Op.multianewarray) this.createNested(operand, extra);
    else if (op === Op.ret) this.leaveSubroutine(operand);
    else this.enterSubroutine(operand);
    return op !== Op.ret && op !== Op.jsr;
  }

  private load(kind: Kind, local: number): void {
    this.expectLocal(kind, local);
    this.leave(SLOTS_OF[kind]);
  }

  private store(named: Kind, local: number): void {
    const { slots } = this;
    const isAddress = named === Kind.reference && slots[this.top - 1] === Kind.returnAddress;
    const kinds = SLOTS_OF[isAddress ? Kind.returnAddress : named];
    this.take(kinds);
    if (local + kinds.length > this.maxLocals) this.fail("Illegal local variable number");
    for (let at = 0; at < kinds.length; at++) slots[local + at] = kinds[at];
    if (local > 0 && isWide(slots[local - 1])) slots[local - 1] = Kind.none;
  }

  private expectLocal(kind: Kind, local: number): void {
    if (local + SLOTS_OF[kind].length > this.maxLocals) this.fail("Illegal local variable number");
    // Callers of a subroutine may differ in the locals that it leaves alone, which merging would lose.
    if (this.slots[local] !== kind && !this.subroutineCalls) this.fail("Bad local variable type");
  }

  private constantKind(index: number): Kind {
    const { pool } = this.body;
    const tag = pool.tag(index);
    return tag === Tag.Dynamic
      ? kindOf(pool.dynamic(index).descriptor)
      : (CONSTANT_KINDS[tag] ?? this.fail("Bad constant"));
  }

  private useMember(op: Op, index: number): void {
    const { pool } = this.body;
    const descriptor = op === Op.invokedynamic ? pool.dynamic(index).descriptor : pool.memberDescriptor(index);
    if (op > Op.putfield) {
      const type = methodTypeOf(descriptor);
      this.take(type.slotKinds);
      if (op !== Op.invokestatic && op !== Op.invokedynamic) this.take(REFERENCE);
      this.leave(SLOTS_OF[type.resultKind]);
      return;
    }
    if (!isFieldDescriptor(descriptor)) this.fail("Bad field descriptor");
    const value = SLOTS_OF[kindOf(descriptor)];
    const reads = op === Op.getstatic || op === Op.getfield;
    if (!reads) this.take(value);
    if (op >= Op.getfield) this.take(REFERENCE);
    if (reads) this.leave(value);
  }

  private shuffle(op: Op): void {
    const { 0: count, 1: order } = SHUFFLES[op - Op.pop];
    const taken = this.slots.slice(Math.max(this.top - count, this.maxLocals), this.top);
    const left = order.map((index) => taken[index]);
    if (taken.length < count || !isWhole(taken) || !isWhole(left)) this.fail(BAD_TYPE);
    this.take(taken);
    this.leave(left);
  }

  private createNested(index: number, dimensions: number): void {
    const fits = dimensions > 0 && this.body.pool.className(index).startsWith("[".repeat(dimensions));
    if (!fits) this.fail("Illegal dimensions");
    this.take(new Array(dimensions).fill(Kind.int));
    this.leave(REFERENCE);
  }

  private enterSubroutine(start: number): void {
    this.leave(SLOTS_OF[Kind.returnAddress]);
    this.counts?.set(this.pc, [0, 1]);
    this.flowTo(start);
  }

  /** Goes on after each `jsr` whose subroutine may keep its return address in that local. */
  private leaveSubroutine(local: number): void {
    this.expectLocal(Kind.returnAddress, local);
    for (const { pc, operand } of this.subroutineCalls ?? []) {
      const first = this.decode(operand);
      if (first.op !== Op.astore || first.operand === local) this.flowTo(pc + INSTRUCTION_LENGTHS[this.bytecode[pc]]);
    }
  }

  private take(kinds: readonly Kind[]): void {
    const { length } = kinds;
    if (length === 0) return;
    const { slots } = this;
    const first = this.top - length;
    if (first < this.maxLocals) this.fail(BAD_TYPE);
    for (let at = 0; at < length; at++) if (slots[first + at] !== kinds[at]) this.fail(BAD_TYPE);
    this.top = first;
    this.lowest = first;
  }

  private leave(kinds: readonly Kind[]): void {
    const { length } = kinds;
    if (length === 0) return;
    const { slots, top } = this;
    for (let at = 0; at < length; at++) slots[top + at] = kinds[at];
    this.top = top + length;
    if (top + length > this.maxLocals + this.body.code.maxStack) this.fail("Operand stack overflow");
  }

  private flowToHandlers(): void {
    const { pc, maxLocals } = this;
    for (const { startPc, endPc, handlerPc } of this.body.code.handlers) {
      if (pc >= startPc && pc < endPc)
        this.merge(handlerPc, this.slots.slice(0, maxLocals).concat(REFERENCE), maxLocals + 1);
    }
  }

  private flowTo(target: number): void {
    this.merge(target, this.slots, this.top);
  }

  private merge(target: number, incoming: Kind[], length: number): void {
    this.states ??= new Map();
    const known = this.states.get(target);
    let hasChanged = known === undefined;
    if (known === undefined) this.states.set(target, incoming.slice(0, length));
    else if (known.length !== length) this.fail("Two paths meet with different operand stacks");
    for (let at = 0; known !== undefined && at < length; at++) {
      if (known[at] === incoming[at] || known[at] === Kind.none) continue;
      if (at >= this.maxLocals) this.fail("Two paths meet with different operand stacks");
      known[at] = Kind.none;
      hasChanged = true;
    }
    if (hasChanged) this.enqueue(target);
  }

  // The lowest pc goes first, so that most junctions have heard from all their paths before they are walked.
  private enqueue(pc: number): void {
    const { pending } = this;
    let at = pending.length;
    while (at > 0 && pending[at - 1] < pc) at--;
    if (at === 0 || pending[at - 1] !== pc) pending.splice(at, 0, pc);
  }

  private targetAt(pc: number): number {
    return pc + (((this.bytecode[pc + 1] << 24) >> 16) | this.bytecode[pc + 2]);
  }

  private decode(pc: number): Instruction {
    return decodeAt(this.bytecode, pc, this.body.classFile.file);
  }

  private fail(problem: string): never {
    const { owner, name, descriptor } = this.body.method;
    throw new JavaError("java/lang/VerifyError", `${problem} in ${owner.javaName}.${name}${descriptor} at ${this.pc}`);
  }
}

function isShortJump(op: Op): boolean {
  return (op >= Op.ifeq && op <= Op.goto) || op === Op.ifnull || op === Op.ifnonnull;
}

function endsPath(op: Op): boolean {
  return (op >= Op.goto && op <= Op.return) || op === Op.athrow || op >= Op.goto_w;
}

/** Whether no `long` or `double` is cut in two. */
function isWhole(kinds: readonly Kind[]): boolean {
  for (let at = 0; at < kinds.length; at++) {
    if (kinds[at] === Kind.upper || (isWide(kinds[at]) && kinds[++at] !== Kind.upper)) return false;
  }
  return true;
}
