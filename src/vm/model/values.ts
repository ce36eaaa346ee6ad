import type { RuntimeClass } from "./runtime-class.ts";

/**
 * A Java method as compiled code calls it. The receiver comes first, and a `long` takes two arguments, low half first.
 * It returns the result (0 for `void`, the low half of a `long`), or `undefined` when the thread is unwinding.
 */
export type Callable = (...slots: unknown[]) => unknown;

/** What a `void` method returns, since `undefined` means that the thread is unwinding. */
export const VOID = 0;

/** Holds the high half of a returned `long` until the caller, straight away, reads it. */
export const longResult: { high: number } = { high: 0 };

export interface JavaObject {
  readonly type: RuntimeClass;
  /** The monitor and identity hash, which `runtime/threads/monitors.ts` adds when they are first needed. */
  header?: unknown;
  /** Fields are named `$name`, and the high half of a `long` field `h$name`. */
  [key: string]: unknown;
}

export interface JavaString extends JavaObject {
  $text: string;
  $hash: number;
}

export interface ClassObject extends JavaObject {
  $handle: RuntimeClass;
}

export interface ReferenceArray<Element = unknown> extends Array<Element> {
  type: RuntimeClass;
}

/** A `long[]`: two elements for each value, low half first. */
export class LongArray extends Int32Array {}

export type PrimitiveArray =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Int32Array | Float32Array | Float64Array;

export type JavaArray = PrimitiveArray | ReferenceArray;

export type Reference = JavaObject | JavaArray;
