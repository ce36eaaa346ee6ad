// What a method does with other classes, and under which conditions. `references.ts` lists what it only names, too.

import { type BootstrapMethod, readBootstrapMethods, readCode } from "../classfile/attributes.ts";
import type { ClassFile, MemberInfo } from "../classfile/class-file.ts";
import { ReferenceKind, Tag } from "../classfile/constant-pool.ts";
import { decodeInstructions } from "../classfile/instructions.ts";
import { Op } from "../classfile/opcodes.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { depthChangesIn, type Recovery, recoveriesIn } from "./conditions.ts";
import { classesIn, literalArgument, loadsByName, type MemberUse, useBy, useOf } from "./references.ts";

export interface Step {
  /** `text` is a string, which may be a class's name; `lookUp` passes one to a class loader. */
  kind: "create" | "use" | "test" | "classLiteral" | "lookUp" | "text";
  /** Internal, and never that of an array. */
  name: string;
  use?: MemberUse;
  /** How many conditions, loops and catch clauses it lies in. */
  depth: number;
  /** The code is prepared for a class to be missing: in this step, or also in all that it calls. */
  guard: "step" | "call" | undefined;
}

const CLASS_NAME = /^[\w$]+([./][\w$]+)*$/;
const LINKAGE_FAILURES =
  /^java\/lang\/(Linkage|NoClassDefFound|NoSuchMethod|NoSuchField|IncompatibleClassChange)Error$/;
const LOOK_UP_FAILURES = /^java\/lang\/(ClassNotFound|ReflectiveOperation|)Exception$/;
const ANY_ERROR = /^java\/lang\/(Throwable|Error)$/;

/** A damaged method has none. It is for `check` to report. */
export function stepsOf(classFile: ClassFile, method: MemberInfo): Step[] {
  try {
    return readSteps(classFile, method);
  } catch (error) {
    if (error instanceof EveMakerError) return [];
    throw error;
  }
}

function readSteps(classFile: ClassFile, method: MemberInfo): Step[] {
  const code = readCode(classFile, method);
  if (!code) return [];
  const { pool } = classFile;
  const instructions = decodeInstructions(code.bytecode, classFile.file);
  const depthChanges = depthChangesIn(code, instructions);
  const recoveries = recoveriesIn(code, instructions, pool);
  const steps: Step[] = [];
  let depth = 0;
  let pc = 0;
  const add = (kind: Step["kind"], type: string, use?: MemberUse): void => {
    const name = type.startsWith("[") ? classesIn(type)[0] : type;
    if (name === undefined) return;
    const around = recoveries.filter(({ startPc, endPc }) => startPc <= pc && pc < endPc);
    steps.push({ kind, name, use, depth, guard: around.length === 0 ? undefined : guardOf(kind, around, method) });
  };
  const addConstant = (index: number): void => {
    const tag = pool.tag(index);
    if (tag === Tag.Class) add("classLiteral", pool.className(index));
    if (tag !== Tag.MethodHandle) return;
    const handle = pool.methodHandle(index);
    if (handle.kind === ReferenceKind.newInvokeSpecial) add("create", handle.owner);
    if (!handle.owner.startsWith("[")) add("use", handle.owner, useOf(handle));
  };
  instructions.forEach((instruction, index) => {
    const { op, operand } = instruction;
    pc = instruction.pc;
    depth += depthChanges[pc];
    if (op >= Op.getstatic && op <= Op.invokeinterface) {
      const use = useBy(instruction, pool);
      if (!use.owner.startsWith("[")) add("use", use.owner, use);
      const loaded = loadsByName(use) && literalArgument(use, instructions, index, pool);
      if (loaded) add(use.name === "class$" ? "classLiteral" : "lookUp", loaded.replaceAll(".", "/"));
    } else if (op === Op.new) {
      add("create", pool.className(operand));
    } else if (op === Op.checkcast || op === Op.instanceof || op === Op.anewarray || op === Op.multianewarray) {
      add("test", pool.className(operand));
    } else if (op === Op.ldc && pool.tag(operand) === Tag.String) {
      const text = pool.string(operand);
      if (CLASS_NAME.test(text)) add("text", text.replaceAll(".", "/"));
    } else if (op === Op.ldc) {
      addConstant(operand);
    } else if (op === Op.invokedynamic) {
      const { bootstrapIndex, descriptor } = pool.dynamic(operand);
      for (const made of classesIn(descriptor.slice(descriptor.lastIndexOf(")")))) add("test", made);
      const bootstrap = bootstrapsOf(classFile)[bootstrapIndex];
      if (bootstrap) add("use", bootstrap.handle.owner, useOf(bootstrap.handle));
      for (const argument of bootstrap?.argumentIndexes ?? []) addConstant(argument);
    }
  });
  return steps;
}

const bootstraps = new WeakMap<ClassFile, BootstrapMethod[]>();

function bootstrapsOf(classFile: ClassFile): BootstrapMethod[] {
  const all = bootstraps.get(classFile) ?? readBootstrapMethods(classFile);
  bootstraps.set(classFile, all);
  return all;
}

function guardOf(kind: Step["kind"], around: Recovery[], method: MemberInfo): Step["guard"] {
  const catches = (types: RegExp): Recovery[] => around.filter(({ catchType }) => types.test(catchType));
  if (kind === "lookUp" && catches(LOOK_UP_FAILURES).length > 0) return "step";
  const broad = catches(ANY_ERROR);
  // A `main` that logs whatever is thrown does not expect a class to be missing. An initialiser that does so is
  // choosing an implementation.
  const expects = ({ isSilent }: Recovery): boolean => isSilent || method.name === "<clinit>";
  if (catches(LINKAGE_FAILURES).length > 0 || broad.some(expects)) return "call";
  return broad.length > 0 ? "step" : undefined;
}
