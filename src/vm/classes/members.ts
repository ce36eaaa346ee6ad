import { Access, type MemberInfo } from "../../classfile/class-file.ts";
import { type MethodDescriptor, parseMethodDescriptor } from "../../classfile/descriptor.ts";
import type { CompiledMethod } from "../compiler/compiled-method.ts";
import type { ColdMethod } from "../interpreter/activation.ts";
import type { Entry } from "../linking/entry.ts";
import { JavaError } from "../natives/native.ts";
import type { Callable } from "../values.ts";
import type { MethodBody } from "./method-body.ts";
import type { RuntimeClass } from "./runtime-class.ts";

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

export class RuntimeMethod {
  readonly name: string;
  readonly descriptor: string;
  readonly accessFlags: number;
  body: MethodBody | undefined;
  /** Null if the method is never interpreted. */
  cold: ColdMethod | null | undefined;
  compiled: CompiledMethod | undefined;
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
