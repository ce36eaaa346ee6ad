// What `Unsafe` reaches by an object and an offset. Objects have no layout here, so a field's offset is only a number that
// stands for it. Arrays of primitives and allocated memory are bytes, as on a little-endian machine.

import { JavaError } from "../../model/java-error.ts";
import { isReferenceType, type RuntimeField } from "../../model/members.ts";
import { type JavaObject, longResult, type PrimitiveArray, type ReferenceArray } from "../../model/values.ts";
import { reserve } from "../../runtime/heap.ts";
import { readWide, WIDE_ACCESS, writeWide } from "../java-lang/byte-views.ts";
import type { NativeMethods } from "../native.ts";

export const ARRAY_BASE = 16;
export const REFERENCE_BYTES = 4;
// The JDK updates a narrow field through the word around it, so each field has a word to itself.
const FIELD_BYTES = 8;

interface Place {
  descriptor: string;
  key: string;
  highKey: string;
}

const word = new Int8Array(FIELD_BYTES);

/** An offset is the two halves of a `long`. An address has a null holder, and the number of its block as its high half. */
export class RawMemory {
  private readonly places: Place[] = [];
  private readonly offsets = new WeakMap<RuntimeField, number>();
  private readonly blocks = new Map<number, Int8Array>();
  private readonly lentBlocks = new WeakMap<Int8Array, number>();
  private readonly lent = new Map<number, WeakRef<Int8Array>>();
  private readonly collected = new FinalizationRegistry<number>((block) => this.lent.delete(block));
  private blockCount = 0;

  offsetOf(field: RuntimeField): number {
    if (!this.offsets.has(field)) {
      const { descriptor, isStatic, key, highKey } = field;
      const place = isStatic ? { descriptor, key: "value", highKey: "high" } : { descriptor, key, highKey };
      this.offsets.set(field, (this.places.push(place) + 1) * FIELD_BYTES);
    }
    return this.offsets.get(field) as number;
  }

  /** Returns the block's number. `earlier` is that of a block to copy and free. */
  allocate(size: number, earlier = 0): number {
    reserve(size);
    const block = new Int8Array(size);
    block.set(this.blocks.get(earlier)?.subarray(0, size) ?? []);
    this.free(earlier);
    this.blocks.set(++this.blockCount, block);
    return this.blockCount;
  }

  /** The number of a block that is the array itself, for as long as that lives. */
  blockOf(array: Int8Array): number {
    let block = this.lentBlocks.get(array);
    if (block === undefined) {
      block = ++this.blockCount;
      this.lentBlocks.set(array, block);
      this.lent.set(block, new WeakRef(array));
      this.collected.register(array, block);
    }
    return block;
  }

  free(block: number): void {
    this.blocks.delete(block);
  }

  /** As a method's result. `descriptor` is that of a primitive, or `L`. */
  read(descriptor: string, holder: unknown, offset: number, high: number): unknown {
    if (Array.isArray(holder)) return holder[indexIn(holder as ReferenceArray, offset)];
    if (holder === null || ArrayBuffer.isView(holder)) {
      const access = WIDE_ACCESS[descriptor];
      const bytes = this.bytesOf(holder, high);
      return readWide(access, bytes, startIn(bytes, holder, offset, access.bytes), true);
    }
    const { descriptor: own, key, highKey } = this.placeAt(offset);
    const [value, upper] = [(holder as JavaObject)[key], own === "J" ? ((holder as JavaObject)[highKey] as number) : 0];
    if (own !== descriptor && !isReferenceType(own)) return reinterpret(own, descriptor, value as number, upper);
    longResult.high = upper;
    return value;
  }

  write(descriptor: string, holder: unknown, offset: number, high: number, value: unknown, valueHigh: number): void {
    if (Array.isArray(holder)) {
      holder[indexIn(holder as ReferenceArray, offset)] = value;
    } else if (holder === null || ArrayBuffer.isView(holder)) {
      const access = WIDE_ACCESS[descriptor];
      const bytes = this.bytesOf(holder, high);
      writeWide(access, bytes, startIn(bytes, holder, offset, access.bytes), true, value as number, valueHigh);
    } else {
      const { descriptor: own, key, highKey } = this.placeAt(offset);
      const isSame = own === descriptor || isReferenceType(own);
      (holder as JavaObject)[key] = isSame ? value : reinterpret(descriptor, own, value as number, valueHigh);
      if (own === "J") (holder as JavaObject)[highKey] = isSame ? valueHigh : longResult.high;
    }
  }

  /** Of an array of primitives, or of allocated memory. */
  range(holder: unknown, offset: number, high: number, length: number): Int8Array {
    const bytes = this.bytesOf(holder, high);
    const start = startIn(bytes, holder, offset, length);
    return bytes.subarray(start, start + length);
  }

  private bytesOf(holder: unknown, block: number): Int8Array {
    if (holder instanceof Int8Array) return holder;
    if (holder === null) return this.blocks.get(block) ?? this.lent.get(block)?.deref() ?? fault();
    const { buffer, byteOffset, byteLength } = holder as PrimitiveArray;
    return new Int8Array(buffer, byteOffset, byteLength);
  }

  private placeAt(offset: number): Place {
    return this.places[offset / FIELD_BYTES - 2] ?? fault();
  }
}

const memories = new WeakMap<object, RawMemory>();

export function memoryOf(runtime: object): RawMemory {
  const memory = memories.get(runtime) ?? new RawMemory();
  memories.set(runtime, memory);
  return memory;
}

export function directBufferNatives(runtime: object): NativeMethods {
  return { addressOf: (array: Int8Array) => BigInt(memoryOf(runtime).blockOf(array)) << 32n };
}

function reinterpret(from: string, to: string, value: number, high: number): number {
  writeWide(WIDE_ACCESS[from], word.fill(0), 0, true, value, high);
  return readWide(WIDE_ACCESS[to], word, 0, true);
}

function startIn(bytes: Int8Array, holder: unknown, offset: number, length: number): number {
  const start = holder === null ? offset >>> 0 : offset - ARRAY_BASE;
  return start >= 0 && start + length <= bytes.length ? start : fault();
}

function indexIn(array: ReferenceArray, offset: number): number {
  const index = (offset - ARRAY_BASE) / REFERENCE_BYTES;
  return array[index] === undefined ? fault() : index;
}

function fault(): never {
  throw new JavaError("java/lang/InternalError", "a fault occurred in an unsafe memory access operation");
}
