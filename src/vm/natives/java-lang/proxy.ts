import type { RuntimeMethod } from "../../model/members.ts";
import { methodTypeOf } from "../../model/method-type.ts";
import { defineSynthetic } from "../../model/synthetic.ts";
import type { ClassObject, JavaObject } from "../../model/values.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { andThen } from "../../runtime/threads/frames.ts";
import type { NativeMethods } from "../native.ts";
import { loaderOf } from "./classes.ts";

const DISPATCH = "(Ljava/lang/reflect/Proxy;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;";

export function proxyNatives(runtime: Runtime): NativeMethods {
  const { boxes, calls } = runtime;
  const dispatch = calls.entryOf(calls.libraryMethod("java/lang/reflect/Proxy", "dispatch", DISPATCH));
  return {
    define(loader: JavaObject | null, name: string, interfaces: ClassObject[], methods: JavaObject[]) {
      const type = defineSynthetic(loaderOf(runtime, loader), {
        name,
        superclass: runtime.boot.load("java/lang/reflect/Proxy"),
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
      return runtime.mirrorOf(type);
    },
  };
}
