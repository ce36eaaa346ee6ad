import { methodTypeOf, type RuntimeMethod } from "../../classes/members.ts";
import { defineSynthetic } from "../../classes/synthetic.ts";
import { andThen } from "../../threads/frames.ts";
import type { ClassObject, JavaObject } from "../../values.ts";
import type { Vm } from "../../vm.ts";
import type { NativeMethods } from "../native.ts";
import { loaderOf } from "./classes.ts";

const DISPATCH = "(Ljava/lang/reflect/Proxy;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;";

export function proxyNatives(vm: Vm): NativeMethods {
  const { boxes, linker } = vm;
  const dispatch = linker.entryOf(linker.libraryMethod("java/lang/reflect/Proxy", "dispatch", DISPATCH));
  return {
    define(loader: JavaObject | null, name: string, interfaces: ClassObject[], methods: JavaObject[]) {
      const type = defineSynthetic(loaderOf(vm, loader), {
        name,
        superclass: vm.boot.load("java/lang/reflect/Proxy"),
        interfaces: Array.from(interfaces, ({ $handle }) => $handle),
        fields: [],
        methods: Array.from(methods, ({ $handle }) => ($handle as RuntimeMethod).info),
      });
      for (const [index, method] of type.methods.entries()) {
        const { parameters, result } = methodTypeOf(method.descriptor);
        method.code = (...slots) =>
          andThen(dispatch.call(slots[0], methods[index], boxes.boxAll(parameters, slots, 1)), (value) =>
            boxes.unbox(result, value),
          );
      }
      return vm.mirrorOf(type);
    },
  };
}
