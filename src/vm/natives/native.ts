import type { Host } from "../host.ts";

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

export interface NativeContext {
  readonly host: Host;
}

/** By internal class name. A class's factory runs once, when the first of its natives is called. */
export type NativeTables<Context = NativeContext> = Record<string, (context: Context) => NativeMethods>;

/** Thrown or rejected by a native, it becomes a Java exception of the named class. */
export class JavaError {
  constructor(
    /** An internal name, such as `java/io/IOException`. The class needs a constructor that takes a String. */
    readonly className: string,
    readonly message: string | null = null,
  ) {}
}
