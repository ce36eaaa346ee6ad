import { Access, type MemberInfo } from "../../classfile/class-file.ts";
import type { MethodBody } from "./bytecode/method-body.ts";
import type { Entry } from "./entry.ts";
import { Kind, kindOf } from "./method-type.ts";
import type { RuntimeClass } from "./runtime-class.ts";
import type { Callable } from "./values.ts";

export class RuntimeMethod {
  readonly name: string;
  readonly descriptor: string;
  readonly accessFlags: number;
  body: MethodBody | undefined;
  readonly isStatic: boolean;
  /** The method's interpreted and compiled forms, which the layers below `interpreter/` do not look into. */
  cold: unknown;
  compiled: unknown;
  /** The property through which generated code calls it and all that override it, once any does. */
  dispatchKey: string | undefined;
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
    this.isStatic = (info.accessFlags & Access.static) !== 0;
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
  readonly isStatic: boolean;
  readonly kind: Kind;
  /** The property that holds the high half of a `long`. */
  readonly highKey: string;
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
    this.isStatic = (info.accessFlags & Access.static) !== 0;
    this.kind = kindOf(info.descriptor);
    this.highKey = this.kind === Kind.long ? `h${key}` : "";
  }
}

export function isReferenceType(descriptor: string): boolean {
  return descriptor[0] === "L" || descriptor[0] === "[";
}
