import type { Runtime } from "../runtime/runtime.ts";

/**
 * The body of a Java `native` method. Values are converted by the method's descriptor, both ways:
 *
 * | Java | TypeScript |
 * |---|---|
 * | `boolean` | boolean |
 * | `byte`, `char`, `short`, `int`, `float`, `double` | number |
 * | `long` | bigint |
 * | `String`, `String[]` | string, string[] (a copy); either may be null |
 * | `byte[]` and `boolean[]`, `char[]`, `int[]`, ... | Int8Array, Uint16Array, Int32Array, ... (not copied) |
 * | `long[]` | BigInt64Array |
 * | anything else | as it is; a host value may rest in an `Object` field that Java only hands back |
 *
 * An instance method gets its receiver first. Returning a Promise blocks the calling Java thread alone.
 */
export type Native = (...args: never[]) => unknown;

/** By method name, or by name and descriptor (`"read([BII)I"`) to tell overloads apart. */
export type NativeMethods = Record<string, Native>;

/** By internal class name. A class's factory runs once, when the first of its natives is called. */
export type NativeTables = Record<string, (runtime: Runtime) => NativeMethods>;
