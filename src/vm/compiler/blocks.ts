import type { Instruction } from "../../classfile/instructions.ts";
import { Op } from "../../classfile/opcodes.ts";
import { isConditional } from "../model/bytecode/flow-graph.ts";
import { JavaError } from "../model/java-error.ts";
import { findCatchType, isThrowable } from "../runtime/exceptions.ts";
import type { Emitter } from "./emitter.ts";
import { compileInstruction } from "./instructions.ts";
import type { Node } from "./layout.ts";
import { checkForNull } from "./null-checks.ts";
import { derived, local, number, type Relation, type Value } from "./operand-stack.ts";

/** In the order of the opcodes from `ifeq`, and again from `if_icmpeq` and `if_acmpeq`. */
const RELATIONS: readonly Relation[] = ["===", "!==", "<", ">=", ">", "<="];

/** Compiles each node that control reaches, with its jumps and its exception handling. */
export class BlockCompiler {
  private readonly pending: Node[] = [];

  constructor(private readonly out: Emitter) {}

  /** A continuation starts by throwing its `exception`, if it has one. */
  compileFrom(entry: Node, height: number, isContinuation: boolean): void {
    const { out } = this;
    out.node = entry;
    if (isContinuation) out.emit(`if(exception!==void 0){${out.throwing("exception")}}`);
    this.reach(entry, height);
    for (let node = this.pending.pop(); node; node = this.pending.pop()) {
      out.node = node;
      out.index = Math.min(node.block.start, out.instructions.length - 1);
      out.stack.startBlock(node.height);
      if (node.block.catchTypes) this.compileCatcher(node, node.block.catchTypes);
      else this.compileCode(node);
      if (node.catcher) this.guard(node, node.catcher);
    }
  }

  private compileCode(node: Node): void {
    const { out } = this;
    const { instructions } = out;
    try {
      for (let index = node.block.start; index < node.block.end; index++) {
        out.index = index;
        out.stack.releaseOperands();
        const instruction = instructions[index];
        if (index === node.block.end - 1 && this.compileTransfer(node, instruction)) return;
        if (out.expectsFaults) checkForNull(out, instruction);
        compileInstruction(out, instruction);
      }
    } catch (error) {
      if (!(error instanceof JavaError || isThrowable(error))) throw error;
      // A missing class or member is an error only if the instruction is reached (JVMS 5.4).
      out.emit(`${out.checks}.linkageError(${out.refer(error)});`);
      return;
    }
    out.stack.endBlock();
    this.continueAt(node, node.successors[0]);
  }

  private compileTransfer(node: Node, instruction: Instruction): boolean {
    const { out } = this;
    const { stack } = out;
    const { op, operand, cases } = instruction;
    if (isConditional(op)) {
      const test = stack.endBlock(this.popCondition(op));
      out.emit(`if(${test.js})${this.jump(node, node.successors[0])};`);
      this.continueAt(node, node.successors[1]);
    } else if (op === Op.goto || op === Op.jsr) {
      // A return address is the pc to return to.
      if (op === Op.jsr) stack.push(number(out.instructions[out.index + 1].pc));
      stack.endBlock();
      this.continueAt(node, node.successors[0]);
    } else if (cases) {
      const [fallback, ...targets] = node.successors;
      this.compileSwitch(node, stack.pop(), targets, (index) => cases[index].key);
      this.continueAt(node, fallback);
    } else if (op === Op.ret) {
      this.compileSwitch(
        node,
        local(operand),
        node.successors,
        (index) => out.instructions[node.successors[index].block.start].pc,
      );
    } else if (op === Op.athrow) {
      const exception = stack.popAtom().js;
      out.emit(out.throwing(`${exception}??${out.refer(out.runtime.faults)}.nullPointer()`));
    } else if (op === Op.lreturn) {
      out.emit(`${out.resultHigh}=${stack.pop().js};return ${stack.pop().js};`);
    } else if (op >= Op.ireturn && op <= Op.return) {
      out.emit(`return ${op === Op.return ? 0 : (op === Op.dreturn ? stack.popDouble() : stack.pop()).js};`);
    } else {
      return false;
    }
    return true;
  }

  private popCondition(op: Op): Value {
    const { stack } = this.out;
    const right = stack.pop();
    if (op >= Op.ifnull) return derived(`${right.js}${RELATIONS[op - Op.ifnull]}null`, right);
    const relation = RELATIONS[(op - Op.ifeq) % RELATIONS.length];
    if (op <= Op.ifle) return derived(right.compareWithZero?.(relation) ?? `${right.js}${relation}0`, right);
    const left = stack.pop();
    return derived(left.js + relation + right.js, left, right);
  }

  private compileSwitch(node: Node, selector: Value, targets: Node[], keyAt: (index: number) => number): void {
    const { js } = this.out.stack.endBlock(selector);
    const labels = new Map<Node, string>();
    targets.forEach((target, index) => {
      labels.set(target, `${labels.get(target) ?? ""}case ${keyAt(index)}:`);
    });
    let body = "";
    for (const [target, label] of labels) body += `${label}${this.jump(node, target)};`;
    this.out.emit(`switch(${js}){${body}}`);
  }

  private guard(node: Node, catcher: Node): void {
    this.reach(catcher, 1);
    node.prefix = "try{";
    node.suffix = `}catch(e){s0=e;${this.out.flow.jump(node, catcher)}}`;
  }

  private compileCatcher(node: Node, catchTypes: readonly (string | undefined)[]): void {
    const { out } = this;
    const convert = `s0=${out.refer(out.runtime.exceptions.from)}(s0);`;
    // With the stack nearly full the conversion can overflow it again, and a `finally` must run all the same.
    out.emit(catchTypes.includes(undefined) ? `try{${convert}}catch{}` : convert);
    for (const [index, name] of catchTypes.entries()) {
      if (name === undefined) {
        this.continueAt(node, node.successors[index]);
        return;
      }
      const type = findCatchType(out.owner.loader, name);
      if (type) out.emit(`if(s0.${out.uses(type).markerKey}===true)${this.jump(node, node.successors[index])};`);
      else out.isPortable = false;
    }
    out.emit(out.throwing("s0"));
  }

  private continueAt(node: Node, target: Node): void {
    if (target.position === node.position + 1) this.reach(target, this.out.stack.slots.length);
    else this.out.emit(`${this.jump(node, target)};`);
  }

  private jump(node: Node, target: Node): string {
    this.reach(target, this.out.stack.slots.length);
    return this.out.flow.jump(node, target);
  }

  private reach(node: Node, height: number): void {
    if (node.height >= 0) return;
    node.height = height;
    this.pending.push(node);
  }
}
