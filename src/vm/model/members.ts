import { Access, type MemberInfo } from "../../classfile/class-file.ts";
import { type MethodDescriptor, parseMethodDescriptor } from "../../classfile/descriptor.ts";
import type { MethodBody } from "./bytecode/method-body.ts";
import type { Entry } from "./entry.ts";
import { JavaError } from "./java-error.ts";
import type { RuntimeClass } from "./runtime-class.ts";
import type { Callable } from "./values.ts";

const parsedDescriptors = new Map<string, MethodDescriptor>();

export function methodTypeOf(descriptor: string): MethodDescriptor {
  let parsed = parsedDescriptors.get(descriptor);
  if (!parsed) {
    parsed = parseMethodDescriptor(descriptor);
    if (!parsed) throw new JavaError("java/lang/ClassFormatError", `Illegal method descriptor ${descriptor}`);
    parsedDescriptors.set(descriptor, parsed);
  }
  return parsed;
}

/** Where the arguments of a `Callable` lie among the locals or on the stack, in which a `double` takes two slots. */
export function argumentPositions(descriptor: string, hasReceiver: boolean): { positions: number[]; width: number } {
  const positions = hasReceiver ? [0] : [];
  let width = positions.length;
  for (const type of methodTypeOf(descriptor).parameters) {
    positions.push(width++);
    if (type === "J") positions.push(width++);
    else if (type === "D") width++;
  }
  return { positions, width };
}

export class RuntimeMethod {
  readonly name: string;
  readonly descriptor: string;
  readonly accessFlags: number;
  body: MethodBody | undefined;
  /** The method's interpreted and compiled forms, which only `engine/` looks into. */
  tiers: unknown;
  /** Set once the method has been compiled or bound to a native. */
  code: Callable | undefined;
  /** True if `code` is known never to unwind, so that callers need not test for it. */
  neverUnwinds = false;
  entry: Entry | undefined;
  /** An entry that first initialises the owner. */
  initializingEntry: Entry | undefined;

  constructor(
    readonly owner: RuntimeClass,
    readonly info: MemberInfo,
  ) {
    this.name = info.name;
    this.descriptor = info.descriptor;
    this.accessFlags = info.accessFlags;
  }

  get isStatic(): boolean {
    return (this.accessFlags & Access.static) !== 0;
  }
}

/** Where a static field's value lives. */
export interface StaticCell {
  value: unknown;
  high?: number;
}

export class RuntimeField {
  readonly name: string;
  readonly descriptor: string;
  readonly accessFlags: number;
  cell: StaticCell | undefined;

  constructor(
    readonly owner: RuntimeClass,
    readonly info: MemberInfo,
    /** The property that holds an instance field: an identifier, unique in the class and its superclasses. */
    readonly key: string,
  ) {
    this.name = info.name;
    this.descriptor = info.descriptor;
    this.accessFlags = info.accessFlags;
  }

  get isStatic(): boolean {
    return (this.accessFlags & Access.static) !== 0;
  }

  /** The property that holds the high half of a `long`. */
  get highKey(): string {
    return `h${this.key}`;
  }
}

export function isReferenceType(descriptor: string): boolean {
  return descriptor[0] === "L" || descriptor[0] === "[";
}
