import { Loader } from "../../model/loader.ts";
import type { RuntimeClass } from "../../model/runtime-class.ts";
import type { ClassObject, JavaObject, JavaString, Reference } from "../../model/values.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { NativeMethods } from "../native.ts";

const PRIMITIVES: Readonly<Record<string, string>> = {
  boolean: "Z",
  byte: "B",
  char: "C",
  short: "S",
  int: "I",
  long: "J",
  float: "F",
  double: "D",
  void: "V",
};

/** The VM's side of a `ClassLoader`; null stands for the boot loader. */
export function loaderOf(runtime: Runtime, object: JavaObject | null): Loader {
  return object === null ? runtime.boot : (object.$handle as Loader);
}

export function classNatives(runtime: Runtime): NativeMethods {
  const mirror = (type: RuntimeClass | undefined): ClassObject | undefined => type && runtime.mirrorOf(type);
  return {
    javaName: ({ $handle }: ClassObject) => $handle.javaName,
    descriptorString: ({ $handle }: ClassObject) => $handle.descriptor,
    declaredFlags: ({ $handle }: ClassObject) => $handle.accessFlags,
    isPrimitive: ({ $handle }: ClassObject) => $handle.primitive !== undefined,
    getSuperclass: ({ $handle }: ClassObject) => ($handle.isInterface ? null : mirror($handle.superclass)),
    getComponentType: ({ $handle }: ClassObject) => mirror($handle.component),
    getInterfaces: ({ $handle }: ClassObject) =>
      runtime.arrays.from("[Ljava/lang/Class;", $handle.interfaces.map(mirror)),
    arrayType: ({ $handle }: ClassObject) => mirror(runtime.boot.arrayOf($handle)),
    isInstance: ({ $handle }: ClassObject, value: Reference | null) =>
      value !== null && runtime.checks.isInstance(value, $handle),
    isAssignableFrom: ({ $handle }: ClassObject, other: ClassObject) => $handle.isAssignableFrom(other.$handle),
    isFromLibrary: ({ $handle }: ClassObject) => $handle.loader === runtime.boot,
    loaderObject: ({ $handle }: ClassObject) => $handle.loader.object,
  };
}

export function classLoadingNatives(runtime: Runtime): NativeMethods {
  return {
    primitive: ({ $text }: JavaString) => runtime.mirrorOf(runtime.boot.loadType(PRIMITIVES[$text])),
    initialize: ({ $handle }: ClassObject) => runtime.initializer.initialize($handle),
  };
}

export function classLoaderNatives(runtime: Runtime): NativeMethods {
  const internal = (name: string): string => (name.includes("/") ? "" : name.replaceAll(".", "/"));
  const builtIn = (isApplication: boolean): Loader => (isApplication ? runtime.app : runtime.boot);
  const mirror = (type: RuntimeClass | undefined): ClassObject | undefined =>
    type && !type.primitive ? runtime.mirrorOf(type) : undefined;
  return {
    attach(self: JavaObject, isApplication: boolean) {
      const loader = isApplication ? runtime.app : new Loader(undefined, runtime.boot);
      loader.object = self;
      return loader;
    },
    findLoadedClass: (self: JavaObject, name: string | null) =>
      mirror(loaderOf(runtime, self).classes.get(internal(name ?? ""))),
    findBuiltIn: (isApplication: boolean, name: string) => mirror(builtIn(isApplication).find(internal(name))),
  };
}

export function definingNatives(runtime: Runtime): NativeMethods {
  return {
    define(self: JavaObject, name: JavaString | null, bytes: Int8Array) {
      const expected = name?.$text.replaceAll(".", "/");
      const content = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
      return runtime.calls.withClasses(
        () => loaderOf(runtime, self).define(content, expected),
        (type) => runtime.mirrorOf(type),
      );
    },
  };
}
