import { type Code, readCode, readLineNumbers } from "../../../classfile/attributes.ts";
import type { ClassFile } from "../../../classfile/class-file.ts";
import type { ConstantPool } from "../../../classfile/constant-pool.ts";
import { decodeInstructions, type Instruction } from "../../../classfile/instructions.ts";
import { JavaError } from "../java-error.ts";
import type { RuntimeMethod } from "../members.ts";
import { FlowGraph } from "./flow-graph.ts";
import { verify } from "./verifier.ts";

/** A method's bytecode, decoded and verified. Only the class library is trusted. */
export class MethodBody {
  readonly classFile: ClassFile;
  readonly pool: ConstantPool;
  readonly code: Code;
  readonly instructions: readonly Instruction[];
  private knownGraph: FlowGraph | undefined;

  constructor(readonly method: RuntimeMethod) {
    const { owner } = method;
    const classFile = owner.classFile as ClassFile;
    const code = readCode(classFile, method.info);
    if (!code) throw new JavaError("java/lang/ClassFormatError", `${owner.name}.${method.name} has no code`);
    this.classFile = classFile;
    this.pool = classFile.pool;
    this.code = code;
    this.instructions = decodeInstructions(code.bytecode, classFile.file);
    if (owner.loader !== owner.loader.boot) verify(method, code, this.graph);
  }

  get graph(): FlowGraph {
    this.knownGraph ??= new FlowGraph(this.instructions, this.code);
    return this.knownGraph;
  }

  /** The index of the instruction that starts at `pc`. */
  indexAt(pc: number): number {
    let low = 0;
    for (let high = this.instructions.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.instructions[middle].pc < pc) low = middle + 1;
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
