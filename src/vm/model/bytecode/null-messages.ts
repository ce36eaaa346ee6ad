// The message of a NullPointerException from the VM (JEP 358). Programs print it, so the wording is HotSpot's.

import { readLocalVariables } from "../../../classfile/attributes.ts";
import type { MemberRef } from "../../../classfile/constant-pool.ts";
import { binaryName, sourceTypeName } from "../../../classfile/descriptor.ts";
import type { Instruction } from "../../../classfile/instructions.ts";
import { Op } from "../../../classfile/opcodes.ts";
import { methodTypeOf } from "../method-type.ts";
import type { MethodBody } from "./method-body.ts";
import { OperandSources } from "./operand-sources.ts";

/** In the order of the opcodes from `iaload`, and again from `iastore`. */
const ELEMENTS = ["int", "long", "float", "double", "object", "byte/boolean", "char", "short"];
const ACTIONS: Readonly<Record<number, string | undefined>> = {
  [Op.arraylength]: "read the array length",
  [Op.athrow]: "throw exception",
  [Op.monitorenter]: "enter synchronized block",
  [Op.monitorexit]: "exit synchronized block",
};
const LONGEST_PATH = 5;

/** Undefined if the instruction at `pc` needs no object. */
export function describeNullUse(body: MethodBody, pc: number): string | undefined {
  const index = body.indexAt(pc);
  const action = describeAction(body, body.instructions[index]);
  if (!action) return undefined;
  const names = new OperandNames(body);
  const source = names.sources.of(index, 0);
  const value = names.of(source, LONGEST_PATH);
  if (source === undefined || value === undefined) return `Cannot ${action}`;
  const isResult = isInvoke(body.instructions[source].op);
  return `Cannot ${action} because ${isResult ? "the return value of " : ""}"${value}" is null`;
}

export function isInvoke(op: Op): boolean {
  return op >= Op.invokevirtual && op <= Op.invokeinterface;
}

function describeAction({ pool }: MethodBody, { op, operand }: Instruction): string | undefined {
  if (op >= Op.iaload && op <= Op.saload) return `load from ${ELEMENTS[op - Op.iaload]} array`;
  if (op >= Op.iastore && op <= Op.sastore) return `store to ${ELEMENTS[op - Op.iastore]} array`;
  if (op === Op.getfield) return `read field "${pool.memberRef(operand).name}"`;
  if (op === Op.putfield) return `assign field "${pool.memberRef(operand).name}"`;
  if (isInvoke(op) && op !== Op.invokestatic) return `invoke "${describeCall(pool.memberRef(operand))}"`;
  return ACTIONS[op];
}

function describeCall({ owner, name, descriptor }: MemberRef): string {
  const parameters = methodTypeOf(descriptor).parameters.map((type) =>
    sourceTypeName(type).replace(/^java\.lang\.(?=Object|String)/, ""),
  );
  return `${shortName(owner)}.${name}(${parameters.join(", ")})`;
}

function shortName(className: string): string {
  return binaryName(className.replace(/^java\/lang\/(?=(Object|String)$)/, ""));
}

/** Writes an operand as the expression that gave it. */
class OperandNames {
  readonly sources: OperandSources;

  constructor(private readonly body: MethodBody) {
    this.sources = new OperandSources(body);
  }

  /** `source` is the index of the instruction that pushed the operand. */
  of(source: number | undefined, room: number): string | undefined {
    if (source === undefined || room === 0) return undefined;
    const { pool, instructions } = this.body;
    const { op, operand } = instructions[source];
    const holder = (): string | undefined => this.of(this.sources.of(source, 0), room - 1);
    if (op === Op.aconst_null) return "null";
    if (op === Op.sipush) return `${operand}`;
    if (op === Op.iload || op === Op.aload) return this.ofLocal(source);
    if (op === Op.iaload || op === Op.aaload) {
      return `${holder() ?? "<array>"}[${this.of(this.sources.of(source, 1), room) ?? "..."}]`;
    }
    if (op !== Op.getstatic && op !== Op.getfield && !isInvoke(op)) return undefined;
    const ref = pool.memberRef(operand);
    if (isInvoke(op)) return describeCall(ref);
    const prefix = op === Op.getstatic ? shortName(ref.owner) : holder();
    return prefix === undefined ? ref.name : `${prefix}.${ref.name}`;
  }

  private ofLocal(load: number): string {
    const { classFile, code, instructions, method } = this.body;
    const { pc, operand: slot } = instructions[load];
    const declared = readLocalVariables(classFile, code).find(
      ({ startPc, length, index }) => index === slot && startPc <= pc && pc <= startPc + length,
    );
    if (declared) return declared.name;
    const assigns = ({ op, operand }: Instruction): boolean => op >= Op.istore && op <= Op.astore && operand === slot;
    if (instructions.slice(0, load).some(assigns)) return `<local${slot}>`;
    const parameters = methodTypeOf(method.descriptor).parameters.flatMap((type, at) =>
      new Array<string>(type === "J" || type === "D" ? 2 : 1).fill(`<parameter${at + 1}>`),
    );
    return (method.isStatic ? parameters : ["this", ...parameters])[slot] ?? `<local${slot}>`;
  }
}
