import { Loader } from "../../classes/loader.ts";
import type { RuntimeClass } from "../../classes/runtime-class.ts";
import type { ClassObject, JavaObject, JavaString, Reference } from "../../values.ts";
import type { Vm } from "../../vm.ts";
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
export function loaderOf(vm: Vm, object: JavaObject | null): Loader {
  return object === null ? vm.boot : (object.$handle as Loader);
}

export function classNatives(vm: Vm): NativeMethods {
  const mirror = (type: RuntimeClass | undefined): ClassObject | undefined => type && vm.mirrorOf(type);
  return {
    javaName: ({ $handle }: ClassObject) => $handle.javaName,
    descriptorString: ({ $handle }: ClassObject) => $handle.descriptor,
    accessFlags: ({ $handle }: ClassObject) => $handle.accessFlags,
    isPrimitive: ({ $handle }: ClassObject) => $handle.primitive !== undefined,
    getSuperclass: ({ $handle }: ClassObject) => ($handle.isInterface ? null : mirror($handle.superclass)),
    getComponentType: ({ $handle }: ClassObject) => mirror($handle.component),
    getInterfaces: ({ $handle }: ClassObject) => vm.arrays.from("[Ljava/lang/Class;", $handle.interfaces.map(mirror)),
    arrayType: ({ $handle }: ClassObject) => mirror(vm.boot.arrayOf($handle)),
    isInstance: ({ $handle }: ClassObject, value: Reference | null) =>
      value !== null && vm.checks.isInstance(value, $handle),
    isAssignableFrom: ({ $handle }: ClassObject, other: ClassObject) => $handle.isAssignableFrom(other.$handle),
    isFromLibrary: ({ $handle }: ClassObject) => $handle.loader === vm.boot,
    loaderObject: ({ $handle }: ClassObject) => $handle.loader.object,
  };
}

export function classLoadingNatives(vm: Vm): NativeMethods {
  return {
    primitive: ({ $text }: JavaString) => vm.mirrorOf(vm.boot.loadType(PRIMITIVES[$text])),
    initialize: ({ $handle }: ClassObject) => vm.initializer.initialize($handle),
  };
}

export function classLoaderNatives(vm: Vm): NativeMethods {
  const internal = (name: string): string => (name.includes("/") ? "" : name.replaceAll(".", "/"));
  const builtIn = (isApplication: boolean): Loader => (isApplication ? vm.app : vm.boot);
  const mirror = (type: RuntimeClass | undefined): ClassObject | undefined =>
    type && !type.primitive ? vm.mirrorOf(type) : undefined;
  return {
    attach(self: JavaObject, isApplication: boolean) {
      const loader = isApplication ? vm.app : new Loader(undefined, vm.boot);
      loader.object = self;
      return loader;
    },
    findLoadedClass: (self: JavaObject, name: string | null) =>
      mirror(loaderOf(vm, self).classes.get(internal(name ?? ""))),
    findBuiltIn: (isApplication: boolean, name: string) => mirror(builtIn(isApplication).find(internal(name))),
  };
}

export function definingNatives(vm: Vm): NativeMethods {
  return {
    define(self: JavaObject, name: JavaString | null, bytes: Int8Array) {
      const expected = name?.$text.replaceAll(".", "/");
      const content = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
      return vm.linker.withClasses(
        () => loaderOf(vm, self).define(content, expected),
        (type) => vm.mirrorOf(type),
      );
    },
  };
}
