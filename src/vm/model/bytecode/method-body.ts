import { type Code, readCode, readLineNumbers } from "../../../classfile/attributes.ts";
import type { ClassFile } from "../../../classfile/class-file.ts";
import type { ConstantPool } from "../../../classfile/constant-pool.ts";
import { decodeInstructions, type Instruction } from "../../../classfile/instructions.ts";
import { JavaError } from "../java-error.ts";
import type { RuntimeMethod } from "../members.ts";
import { FlowGraph } from "./flow-graph.ts";
import { verify } from "./verifier.ts";

/** A method's bytecode, which is decoded only if something needs its instructions. */
export class MethodBody {
  readonly classFile: ClassFile;
  readonly pool: ConstantPool;
  readonly code: Code;
  /** Only the class library is trusted. */
  isVerified: boolean;
  /** While it was interpreted, whether it caught them or not. */
  exceptionsMet = 0;
  private knownInstructions: readonly Instruction[] | undefined;
  private knownGraph: FlowGraph | undefined;

  constructor(readonly method: RuntimeMethod) {
    const { owner } = method;
    const classFile = owner.classFile as ClassFile;
    const code = readCode(classFile, method.info);
    if (!code) throw new JavaError("java/lang/ClassFormatError", `${owner.name}.${method.name} has no code`);
    this.classFile = classFile;
    this.pool = classFile.pool;
    this.code = code;
    this.isVerified = owner.loader === owner.loader.boot;
  }

  /** Call before running it. */
  verify(): void {
    if (!this.isVerified) verify(this);
    this.isVerified = true;
  }

  get instructions(): readonly Instruction[] {
    this.knownInstructions ??= decodeInstructions(this.code.bytecode, this.classFile.file);
    return this.knownInstructions;
  }

  get graph(): FlowGraph {
    this.knownGraph ??= new FlowGraph(this.instructions, this.code);
    return this.knownGraph;
  }

  /** The index of the instruction that starts at `pc`. */
  indexAt(pc: number): number {
    const { instructions } = this;
    let low = 0;
    for (let high = instructions.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (instructions[middle].pc < pc) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** -1 if the class has no line numbers. */
  lineAt(pc: number): number {
    let best = { startPc: -1, line: -1 };
    for (const entry of readLineNumbers(this.classFile, this.code)) {
      if (entry.startPc <= pc && entry.startPc > best.startPc) best = entry;
    }
    return best.line;
  }
}

export function bodyOf(method: RuntimeMethod): MethodBody {
  method.body ??= new MethodBody(method);
  return method.body;
}
