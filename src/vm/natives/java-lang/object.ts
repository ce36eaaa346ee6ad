import type { Copier, RuntimeClass } from "../../model/runtime-class.ts";
import type { JavaObject, PrimitiveArray, Reference, ReferenceArray } from "../../model/values.ts";
import { newPrimitiveArray, newReferenceArray, type PrimitiveArrayConstructor } from "../../runtime/arrays.ts";
import { CodeUnit } from "../../runtime/code-unit.ts";
import { longToDouble } from "../../runtime/long.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { headerOf } from "../../runtime/threads/monitors.ts";
import type { NativeMethods } from "../native.ts";

let hashState = 0x2545f491;

/** A xorshift sequence: well spread, and the same on every run. */
export function identityHashCode(object: JavaObject): number {
  const header = headerOf(object);
  while (header.hash === 0) {
    hashState ^= hashState << 13;
    hashState ^= hashState >>> 17;
    hashState ^= hashState << 5;
    header.hash = hashState >>> 1;
  }
  return header.hash;
}

// Generated, so that each class is copied by code that has seen no other.
function writeCopier(runtime: Runtime, type: RuntimeClass): Copier {
  if (!runtime.boot.load("java/lang/Cloneable").isAssignableFrom(type)) {
    throw runtime.exceptions.create("java/lang/CloneNotSupportedException", type.javaName);
  }
  const unit = new CodeUnit();
  const keys = type.instanceFields.flatMap(({ descriptor, key, highKey }) =>
    descriptor === "J" ? [key, highKey] : [key],
  );
  const fields = keys.map((key) => `copy.${key}=original.${key};`).join("");
  const Instance = unit.refer(runtime.dispatch.constructorOf(type));
  return unit.evaluate(`(function clone(original){var copy=new ${Instance};${fields}return copy})`);
}

function clonePrimitives(array: PrimitiveArray): PrimitiveArray {
  const copy = newPrimitiveArray(array.constructor as PrimitiveArrayConstructor, array.length, array.byteLength);
  copy.set(array);
  return copy;
}

export function objectNatives(runtime: Runtime): NativeMethods {
  const cloneObject = (original: JavaObject): JavaObject => {
    const { type } = original;
    type.copy ??= writeCopier(runtime, type);
    return type.copy(original);
  };
  return {
    getClass: (self: Reference) => runtime.mirrorOf(runtime.arrays.typeOf(self)),
    hashCode: identityHashCode,
    clone(self: Reference) {
      if (ArrayBuffer.isView(self)) return clonePrimitives(self);
      if (!Array.isArray(self)) return cloneObject(self);
      const copy: ReferenceArray = newReferenceArray(self.type, self.length);
      for (let index = 0; index < self.length; index++) copy[index] = self[index];
      return copy;
    },
  };
}

export function monitorNatives({ monitors, exceptions }: Runtime): NativeMethods {
  return {
    notify: (self: JavaObject) => monitors.notify(self, false),
    notifyAll: (self: JavaObject) => monitors.notify(self, true),
    "wait()V": (self: JavaObject) => monitors.wait(self, 0),
    "wait(J)V"(self: JavaObject, low: number, high: number) {
      if (high < 0) throw exceptions.create("java/lang/IllegalArgumentException", "timeout value is negative");
      return monitors.wait(self, longToDouble(low, high));
    },
  };
}
