// What the entries of a class's constant pool resolve to. Each is resolved once, for both tiers.

import type { ClassFile } from "../../classfile/class-file.ts";
import { type ConstantPool, Tag } from "../../classfile/constant-pool.ts";
import { Op } from "../../classfile/opcodes.ts";
import type { Entry } from "../model/entry.ts";
import type { RuntimeField, RuntimeMethod } from "../model/members.ts";
import { type Kind, type MethodType, methodTypeOf } from "../model/method-type.ts";
import { resolveClass, resolveField } from "../model/resolution.ts";
import { RuntimeClass } from "../model/runtime-class.ts";
import type { JavaObject } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { type CallTarget, resolveCall } from "./call-targets.ts";
import type { DynamicLinker } from "./dynamic-linker.ts";
import { isSignaturePolymorphic } from "./method-handles.ts";

/** The shape of a call, and for the interpreter what it has learnt about it. */
export class CallLink {
  readonly type: MethodType;
  readonly hasReceiver: boolean;
  /** The slots of the arguments, with the receiver. */
  readonly width: number;
  readonly resultKind: Kind;
  /** What runs without a look at the receiver or at a class's initialisation, once that is known. */
  direct: RuntimeMethod | undefined;
  /** The last receiver's class, and what ran for it. */
  lastReceiver: RuntimeClass | null = null;
  lastSelected: RuntimeMethod | undefined;
  /** For another opcode that names the same constant. */
  next: CallLink | undefined;

  /** It has either a `target` or an `entry`. */
  constructor(
    readonly op: Op,
    descriptor: string,
    readonly target: CallTarget | undefined,
    readonly entry: Entry | undefined,
  ) {
    this.type = methodTypeOf(descriptor);
    this.hasReceiver = op >= Op.invokevirtual && op <= Op.invokeinterface && op !== Op.invokestatic;
    this.width = this.type.slotKinds.length + (this.hasReceiver ? 1 : 0);
    this.resultKind = this.type.resultKind;
  }
}

function poolOf(owner: RuntimeClass): ConstantPool {
  return (owner.classFile as ClassFile).pool;
}

export function linksOf(owner: RuntimeClass): unknown[] {
  owner.links ??= new Array(poolOf(owner).count).fill(undefined);
  return owner.links;
}

export function classAt(owner: RuntimeClass, index: number): RuntimeClass {
  const links = linksOf(owner);
  const known = links[index];
  if (known instanceof RuntimeClass) return known;
  const type = resolveClass(owner, poolOf(owner).className(index));
  links[index] = type;
  return type;
}

/** The object that a string or class constant stands for. */
export function objectConstantAt(runtime: Runtime, owner: RuntimeClass, index: number): JavaObject {
  const pool = poolOf(owner);
  if (pool.tag(index) === Tag.Class) return runtime.mirrorOf(classAt(owner, index));
  const links = linksOf(owner);
  links[index] ??= runtime.strings.intern(pool.string(index));
  return links[index] as JavaObject;
}

/** The class that a field or method is named by. */
export function memberOwnerAt(owner: RuntimeClass, index: number): RuntimeClass {
  return classAt(owner, poolOf(owner).memberOwner(index));
}

export function fieldAt(owner: RuntimeClass, index: number, isStatic: boolean): RuntimeField {
  const links = linksOf(owner);
  const known = links[index] as RuntimeField | undefined;
  if (known?.isStatic === isStatic) return known;
  const field = resolveField(owner, poolOf(owner).memberRef(index), isStatic, memberOwnerAt(owner, index));
  links[index] = field;
  return field;
}

export function callAt(linker: DynamicLinker, owner: RuntimeClass, op: Op, index: number): CallLink {
  const links = linksOf(owner);
  const first = links[index] as CallLink | undefined;
  for (let known = first; known; known = known.next) if (known.op === op) return known;
  const ref = poolOf(owner).memberRef(index);
  const link = isSignaturePolymorphic(ref)
    ? new CallLink(op, ref.descriptor, undefined, linker.handleCallAt(owner, index))
    : new CallLink(op, ref.descriptor, resolveCall(owner, op, ref, memberOwnerAt(owner, index)), undefined);
  link.next = first;
  links[index] = link;
  return link;
}
