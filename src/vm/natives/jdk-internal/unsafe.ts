import { Access } from "../../../classfile/class-file.ts";
import { JavaError } from "../../model/java-error.ts";
import type { RuntimeField } from "../../model/members.ts";
import { type ClassObject, type JavaObject, type JavaString, longResult, VOID } from "../../model/values.ts";
import { longToDouble } from "../../runtime/long.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { cellOf } from "../../runtime/statics.ts";
import type { JavaThread } from "../../runtime/threads/java-thread.ts";
import { WIDE_ACCESS } from "../java-lang/byte-views.ts";
import type { NativeMethods } from "../native.ts";
import { ARRAY_BASE, memoryOf, type RawMemory, REFERENCE_BYTES } from "./raw-memory.ts";

const KINDS = {
  Boolean: "Z",
  Byte: "B",
  Short: "S",
  Char: "C",
  Int: "I",
  Long: "J",
  Float: "F",
  Double: "D",
  Reference: "L",
};

/** The natives of the JDK's `jdk.internal.misc.Unsafe`, on which its `sun.misc.Unsafe` stands too. Each gets the `Unsafe` first. */
export function unsafeNatives(runtime: Runtime): NativeMethods {
  const memory = memoryOf(runtime);
  return { ...accesses(memory), ...blocks(memory), ...layout(runtime, memory), ...control(runtime) };
}

function asLong(low: number, high = 0): number {
  longResult.high = high;
  return low;
}

function accesses(memory: RawMemory): NativeMethods {
  const methods: NativeMethods = {};
  for (const [kind, descriptor] of Object.entries(KINDS)) {
    const get = (_: unknown, holder: unknown, offset: number, high: number): unknown =>
      memory.read(descriptor, holder, offset, high);
    const put = (
      _: unknown,
      holder: unknown,
      offset: number,
      high: number,
      value: unknown,
      valueHigh: number,
    ): unknown => {
      memory.write(descriptor, holder, offset, high, value, valueHigh);
      return VOID;
    };
    const exchange =
      (givesOld: boolean) =>
      (_: unknown, holder: unknown, offset: number, high: number, ...values: unknown[]): unknown => {
        const old = get(_, holder, offset, high);
        const oldHigh = longResult.high;
        const isLong = descriptor === "J";
        const matches = old === values[0] && (!isLong || oldHigh === values[1]);
        if (matches) put(_, holder, offset, high, values[isLong ? 2 : 1], values[3] as number);
        longResult.high = oldHigh;
        return givesOld ? old : Number(matches);
      };
    Object.assign(methods, {
      [`get${kind}`]: get,
      [`get${kind}Volatile`]: get,
      [`put${kind}`]: put,
      [`put${kind}Volatile`]: put,
      [`compareAndSet${kind}`]: exchange(false),
      [`compareAndExchange${kind}`]: exchange(true),
    });
  }
  return methods;
}

function blocks(memory: RawMemory): NativeMethods {
  const copy = (
    _: unknown,
    from: unknown,
    at: number,
    high: number,
    to: unknown,
    toAt: number,
    toHigh: number,
    length: number,
  ): Int8Array => {
    const target = memory.range(to, toAt, toHigh, length);
    target.set(memory.range(from, at, high, length));
    return target;
  };
  return {
    allocateMemory0: (_: unknown, size: number, high: number) => asLong(0, memory.allocate(longToDouble(size, high))),
    reallocateMemory0: (_: unknown, _low: number, block: number, size: number, high: number) =>
      asLong(0, memory.allocate(longToDouble(size, high), block)),
    freeMemory0(_: unknown, _low: number, block: number) {
      memory.free(block);
      return VOID;
    },
    setMemory0: (_: unknown, holder: unknown, at: number, high: number, length: number, _high: number, value: number) =>
      memory.range(holder, at, high, length).fill(value),
    copyMemory0: copy,
    copySwapMemory0(...slots: [...Parameters<typeof copy>, lengthHigh: number, elementBytes: number]) {
      const copied = copy(...(slots.slice(0, 8) as Parameters<typeof copy>));
      for (let at = 0; at < copied.length; at += slots[9]) copied.subarray(at, at + slots[9]).reverse();
      return VOID;
    },
  };
}

function layout({ strings }: Runtime, memory: RawMemory): NativeMethods {
  const offsetOf = (_: unknown, { $handle }: JavaObject): number => asLong(memory.offsetOf($handle as RuntimeField));
  return {
    objectFieldOffset0: offsetOf,
    staticFieldOffset0: offsetOf,
    objectFieldOffset1(_: unknown, { $handle }: ClassObject, { $text }: JavaString) {
      const field = $handle.fields.find(({ name }) => name === $text);
      if (!field) throw new JavaError("java/lang/InternalError", `${$handle.javaName} has no field ${$text}`);
      return asLong(memory.offsetOf(field));
    },
    staticFieldBase0: (_: unknown, { $handle }: JavaObject) => cellOf($handle as RuntimeField, strings),
    arrayBaseOffset0: () => ARRAY_BASE,
    arrayIndexScale0: (_: unknown, { $handle }: ClassObject) =>
      WIDE_ACCESS[$handle.component?.primitive ?? ""]?.bytes ?? REFERENCE_BYTES,
  };
}

function control({ calls, initializer, monitors }: Runtime): NativeMethods {
  // One core never reorders memory, and these natives are bound by their names.
  const nothingToDo = (): unknown => VOID;
  return {
    registerNatives: nothingToDo,
    loadFence: nothingToDo,
    storeFence: nothingToDo,
    fullFence: nothingToDo,
    allocateInstance(_: unknown, { $handle }: ClassObject) {
      if ($handle.accessFlags & Access.abstract)
        throw new JavaError("java/lang/InstantiationException", $handle.javaName);
      return calls.allocatorOf($handle).call();
    },
    shouldBeInitialized0: (_: unknown, { $handle }: ClassObject) => Number(!initializer.isReady($handle)),
    ensureClassInitialized0: (_: unknown, { $handle }: ClassObject) => initializer.initialize($handle),
    throwException(_: unknown, thrown: unknown) {
      throw thrown;
    },
    park(_: unknown, isAbsolute: number, low: number, high: number) {
      const time = longToDouble(low, high);
      const milliseconds = isAbsolute ? time - Date.now() : time / 1e6;
      return milliseconds > 0 || (time === 0 && !isAbsolute) ? monitors.park(milliseconds) : VOID;
    },
    unpark(_: unknown, thread: JavaObject | null) {
      if (thread?.$handle) monitors.unpark(thread.$handle as JavaThread);
      return VOID;
    },
  };
}
