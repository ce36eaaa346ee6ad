import type { RuntimeClass } from "../classes/runtime-class.ts";
import { type JavaArray, LongArray, type PrimitiveArray, type Reference, type ReferenceArray } from "../values.ts";
import type { Vm } from "../vm.ts";

type PrimitiveArrayConstructor = new (length: number) => PrimitiveArray;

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

const CLASS_NAMES = new Map<unknown, string>(
  Object.entries(PRIMITIVE_ARRAYS).map(([descriptor, Kind]) => [Kind, `[${descriptor}`]),
);

// Below this, a loop beats the call into the engine's `fill`.
const SHORT_ARRAY = 48;
// The engine aborts the process, where Java throws, on a plain array much longer than this.
const LONGEST_REFERENCE_ARRAY = 2 ** 27 - 16;

export function lengthOf(array: JavaArray): number {
  return array instanceof LongArray ? array.length >> 1 : array.length;
}

export function newReferenceArray(type: RuntimeClass, length: number): ReferenceArray {
  if (length > LONGEST_REFERENCE_ARRAY) throw new RangeError("Invalid array length");
  // An empty array that never held a reference would have another hidden class than the rest.
  const array = new Array(length || 1) as ReferenceArray;
  if (length > SHORT_ARRAY) array.fill(null);
  else for (let index = 0; index < array.length; index++) array[index] = null;
  if (length === 0) array.pop();
  array.type = type;
  return array;
}

export class Arrays {
  constructor(private readonly vm: Vm) {}

  /** The class of any object or array. */
  typeOf(value: Reference): RuntimeClass {
    return (
      (value as ReferenceArray).type ?? this.vm.boot.load(CLASS_NAMES.get(value.constructor) ?? "java/lang/Object")
    );
  }

  create(type: RuntimeClass, length: number): JavaArray {
    if (length < 0) throw this.negativeSize(length);
    const primitive = type.component?.primitive;
    if (!primitive) return newReferenceArray(type, length);
    return new PRIMITIVE_ARRAYS[primitive](primitive === "J" ? length * 2 : length);
  }

  createNested(type: RuntimeClass, lengths: readonly number[], level = 0): JavaArray {
    if (level === 0) for (const length of lengths) if (length < 0) throw this.negativeSize(length);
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
    const array = newReferenceArray(this.vm.boot.load(arrayClassName), elements.length);
    for (let index = 0; index < elements.length; index++) array[index] = elements[index];
    return array;
  }

  negativeSize(length: number): unknown {
    return this.vm.exceptions.create("java/lang/NegativeArraySizeException", `${length}`);
  }
}
