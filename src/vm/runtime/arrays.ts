import { JavaError } from "../model/java-error.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import {
  type JavaArray,
  LongArray,
  type PrimitiveArray,
  type Reference,
  type ReferenceArray,
} from "../model/values.ts";
import { reserve } from "./heap.ts";
import type { Runtime } from "./runtime.ts";

export interface PrimitiveArrayConstructor {
  new (length: number): PrimitiveArray;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): PrimitiveArray;
  readonly BYTES_PER_ELEMENT: number;
}

/** By the element's descriptor. Arrays of primitives are bare typed arrays, so the constructor tells the type. */
export const PRIMITIVE_ARRAYS: Readonly<Record<string, PrimitiveArrayConstructor>> = {
  Z: Uint8Array,
  B: Int8Array,
  C: Uint16Array,
  S: Int16Array,
  I: Int32Array,
  J: LongArray,
  F: Float32Array,
  D: Float64Array,
};

/** The descriptor that `newarray`'s operand stands for (JVMS table 6.5.newarray-A). */
export function primitiveArrayElement(operand: number): string {
  const element = "ZCFDBSIJ"[operand - 4];
  if (!element) throw new JavaError("java/lang/VerifyError", `There is no array type ${operand}`);
  return element;
}

const CLASS_NAMES = new Map<unknown, string>(
  Object.entries(PRIMITIVE_ARRAYS).map(([descriptor, Kind]) => [Kind, `[${descriptor}`]),
);

// Below this, a loop beats the call into the engine's `fill`.
const SHORT_ARRAY = 48;
const BYTES_PER_REFERENCE = 8;
export const ARRAY_OVERHEAD_BYTES = 96;
// The engine aborts the process, where Java throws, on a plain array much longer than this.
const LONGEST_REFERENCE_ARRAY = 2 ** 27 - 16;

// The system hands out memory that is never touched, so without a limit a hopeless request would seem to succeed.
const LARGEST_ARRAY_BYTES = 2 ** 32;
const LONGEST_JAVA_ARRAY = 2 ** 31 - 3;

/** By the element's descriptor. */
export function longestArrayOf(element: string): number {
  const Kind = PRIMITIVE_ARRAYS[element];
  if (!Kind) return LONGEST_REFERENCE_ARRAY;
  return Math.min(LARGEST_ARRAY_BYTES / (Kind === LongArray ? 8 : Kind.BYTES_PER_ELEMENT), LONGEST_JAVA_ARRAY);
}

export function lengthOf(array: JavaArray): number {
  return array instanceof LongArray ? array.length >> 1 : array.length;
}

// V8 keeps an array of up to 64 bytes inside its object. A larger one gets memory of its own, which takes ten times as
// long, so middling ones are cut from a shared slab. A live array keeps its whole slab, hence the small size.
export const LARGEST_INLINE_BYTES = 64;
const LARGEST_SLAB_PIECE = 1024;
const SLAB_BYTES = 8192;
const slab = { buffer: new ArrayBuffer(0), used: SLAB_BYTES };

/** `length` is in the typed array's own elements. */
export function newPrimitiveArray(Kind: PrimitiveArrayConstructor, length: number, bytes: number): PrimitiveArray {
  reserve(ARRAY_OVERHEAD_BYTES + bytes);
  if (bytes <= LARGEST_INLINE_BYTES || bytes > LARGEST_SLAB_PIECE) return new Kind(length);
  if (slab.used + bytes > SLAB_BYTES) {
    slab.buffer = new ArrayBuffer(SLAB_BYTES);
    slab.used = 0;
  }
  const offset = slab.used;
  slab.used += (bytes + 7) & ~7;
  return new Kind(slab.buffer, offset, length);
}

export function newReferenceArray(type: RuntimeClass, length: number): ReferenceArray {
  reserve(ARRAY_OVERHEAD_BYTES + length * BYTES_PER_REFERENCE);
  // An empty array that never held a reference would have another hidden class than the rest.
  const array = new Array(length || 1) as ReferenceArray;
  if (length > SHORT_ARRAY) array.fill(null);
  else for (let index = 0; index < array.length; index++) array[index] = null;
  if (length === 0) array.pop();
  array.type = type;
  return array;
}

export class Arrays {
  private lastKind: unknown = null;
  private lastType!: RuntimeClass;

  constructor(private readonly runtime: Runtime) {}

  /** The class of any object or array. */
  typeOf(value: Reference): RuntimeClass {
    const { type } = value as ReferenceArray;
    if (type) return type;
    const Kind = value.constructor;
    if (Kind !== this.lastKind) {
      this.lastType = this.runtime.boot.load(CLASS_NAMES.get(Kind) ?? "java/lang/Object");
      this.lastKind = Kind;
    }
    return this.lastType;
  }

  create(type: RuntimeClass, length: number): JavaArray {
    const primitive = type.component?.primitive;
    if (length >>> 0 > longestArrayOf(primitive ?? "L")) this.runtime.checks.impossibleSize(length);
    if (!primitive) return newReferenceArray(type, length);
    const Kind = PRIMITIVE_ARRAYS[primitive];
    const elements = primitive === "J" ? length * 2 : length;
    return newPrimitiveArray(Kind, elements, elements * Kind.BYTES_PER_ELEMENT);
  }

  createNested(type: RuntimeClass, lengths: readonly number[], level = 0): JavaArray {
    if (level === 0) for (const length of lengths) if (length < 0) this.runtime.checks.impossibleSize(length);
    const array = this.create(type, lengths[level]);
    if (level + 1 < lengths.length) {
      for (let index = 0; index < array.length; index++) {
        (array as ReferenceArray)[index] = this.createNested(type.component as RuntimeClass, lengths, level + 1);
      }
    }
    return array;
  }

  /** An array of one of the library's classes. */
  from(arrayClassName: string, elements: readonly unknown[]): ReferenceArray {
    const array = newReferenceArray(this.runtime.boot.load(arrayClassName), elements.length);
    for (let index = 0; index < elements.length; index++) array[index] = elements[index];
    return array;
  }
}
