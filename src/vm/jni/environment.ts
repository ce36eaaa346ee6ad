import { decodeModifiedUtf8 } from "../../bytes/modified-utf8.ts";
import type { Address, Foreign, ForeignFunction } from "../host/foreign.ts";
import type { Loader } from "../model/loader.ts";
import { isReferenceType, type RuntimeField, type RuntimeMethod } from "../model/members.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { type ClassObject, type JavaObject, longResult } from "../model/values.ts";
import { highHalf, lowHalf, toBigInt } from "../runtime/long.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { Handles } from "./handles.ts";

/** By index in the table: the function's signature after the `JNIEnv*` or `JavaVM*`, and its body. */
export type FunctionTable = Record<number, [signature: string, body: ForeignFunction]>;

/** The order in which JNI's families of functions take the types; `L` stands for every reference. */
export const TYPE_ORDER = "LZBCSIJFDV";

export const POINTER_SIZE = 8;
const PAGE_SIZE = 4096;

export function foreignType(descriptor: string): string {
  return isReferenceType(descriptor) ? "P" : descriptor;
}

/** What the functions of a `JNIEnv` share. One serves all green threads, since they share the host's thread. */
export class JniEnvironment {
  readonly handles = new Handles();
  /** A `jmethodID` or `jfieldID` is an index here, plus one. */
  readonly members: (RuntimeMethod | RuntimeField)[] = [];
  readonly registered = new Map<RuntimeMethod, Address>();
  pendingException: JavaObject | null = null;
  /** The loader of the native method that is running. */
  loader: Loader;

  constructor(
    readonly runtime: Runtime,
    readonly foreign: Foreign,
  ) {
    this.loader = runtime.app;
  }

  /** Builds a table of functions, and returns the pointer to a pointer to it that machine code expects. */
  publish(table: FunctionTable, length: number): Address {
    const block = this.foreign.allocate((length + 1) * POINTER_SIZE);
    this.writePointer(block, block + POINTER_SIZE);
    for (let index = 0; index < length; index++) {
      const [signature, body] = table[index] ?? ["P", () => this.unsupported(`JNI function number ${index}`)];
      const guarded = (_self: Address, ...values: never[]): unknown => {
        try {
          return body(...values) ?? 0;
        } catch (thrown) {
          this.pendingException = this.runtime.exceptions.from(thrown);
          return 0;
        }
      };
      const address = this.foreign.addressOf(guarded, `${signature[0]}P${signature.slice(1)}`);
      this.writePointer(block + (index + 1) * POINTER_SIZE, address);
    }
    return block;
  }

  /** Runs Java code to its end, letting other threads run while it blocks. */
  complete(call: () => unknown): unknown {
    return this.runtime.scheduler.completeInPlace(call, (milliseconds) => this.foreign.pause(milliseconds));
  }

  unsupported(what: string): never {
    throw this.runtime.exceptions.create("java/lang/UnsupportedOperationException", `${what} is not implemented`);
  }

  classAt(handle: Address): RuntimeClass {
    return this.handles.get<ClassObject>(handle).$handle;
  }

  idOf(member: RuntimeMethod | RuntimeField): Address {
    return this.members.indexOf(member) + 1 || this.members.push(member);
  }

  toSlots(descriptor: string, value: unknown): unknown[] {
    if (isReferenceType(descriptor)) return [this.handles.get(value as Address)];
    if (descriptor === "J") return [lowHalf(BigInt(value as number)), highHalf(BigInt(value as number))];
    return [descriptor === "Z" ? Number(value !== 0) : value];
  }

  fromSlots(descriptor: string, value: unknown, high: unknown = longResult.high): unknown {
    if (isReferenceType(descriptor)) return this.handles.create(value);
    return descriptor === "J" ? toBigInt(value as number, high as number) : value;
  }

  data(address: Address, size: number): DataView {
    return new DataView(this.foreign.view(address, size).buffer);
  }

  readPointer(address: Address): Address {
    return Number(this.data(address, POINTER_SIZE).getBigUint64(0, true));
  }

  writePointer(address: Address, value: Address): void {
    this.data(address, POINTER_SIZE).setBigUint64(0, BigInt(value), true);
  }

  readText(address: Address): string {
    const bytes: number[] = [];
    // A page at a time, since the memory after the terminator's page may not exist.
    for (let at = address; bytes.at(-1) !== 0; at = address + bytes.length) {
      const page = this.foreign.view(at, PAGE_SIZE - (at % PAGE_SIZE));
      bytes.push(...page.subarray(0, page.indexOf(0) + 1 || page.length));
    }
    const text = Uint8Array.from(bytes.slice(0, -1));
    return decodeModifiedUtf8(text) ?? new TextDecoder().decode(text);
  }

  /** A copy in memory that machine code can use, with a terminator. Sets `*isCopy`. */
  lend(content: ArrayBufferView, isCopy: Address): Address {
    const address = this.foreign.allocate(content.byteLength + 2);
    this.foreign
      .view(address, content.byteLength + 2)
      .fill(0)
      .set(bytesOf(content));
    if (isCopy !== 0) this.foreign.view(isCopy, 1)[0] = 1;
    return address;
  }
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
