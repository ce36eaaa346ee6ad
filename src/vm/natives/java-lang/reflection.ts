import type { RuntimeField, RuntimeMethod } from "../../model/members.ts";
import { methodTypeOf } from "../../model/method-type.ts";
import {
  type ClassObject,
  type JavaArray,
  type JavaObject,
  type JavaString,
  longResult,
  VOID,
} from "../../model/values.ts";
import { lengthOf } from "../../runtime/arrays.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { placeOf } from "../../runtime/statics.ts";
import { andThen } from "../../runtime/threads/frames.ts";
import type { NativeMethods } from "../native.ts";

/** Uses fields and methods. The Java side has checked access, and made each value a box of exactly the right type. */
export function memberNatives(runtime: Runtime): NativeMethods {
  const { boxes, calls, engine, initializer } = runtime;
  const whenReady = (member: RuntimeField | RuntimeMethod, next: () => unknown): unknown =>
    member.isStatic ? andThen(initializer.initialize(member.owner), next) : next();
  const dataOfHidden = new WeakMap<ClassObject, unknown>();
  return {
    typeOf: ({ $handle }: ClassObject, { $text }: JavaString) =>
      calls.withClasses(
        () => $handle.loader.signatureType($text),
        (type) => runtime.mirrorOf(type),
      ),
    allocate: ({ $handle }: ClassObject) => calls.allocatorOf($handle).call(),
    initialize: ({ $handle }: ClassObject) => initializer.initialize($handle),
    adopt(hidden: ClassObject, nestHost: ClassObject, data: unknown) {
      hidden.$handle.nestHost = nestHost.$handle;
      dataOfHidden.set(hidden, data);
      return VOID;
    },
    adoptedNestHost: ({ $handle }: ClassObject) => ($handle.nestHost ? runtime.mirrorOf($handle.nestHost) : null),
    classData: (type: ClassObject) => dataOfHidden.get(type) ?? null,
    hasStaticInitializer: ({ $handle }: ClassObject) => ($handle.declaredMethod("<clinit>", "()V") ? 1 : 0),
    get: (field: RuntimeField, target: JavaObject) =>
      whenReady(field, () => {
        const { holder, key, highKey } = placeOf(field, target, runtime.strings);
        return boxes.box(field.descriptor, holder[key], holder[highKey] as number | undefined);
      }),
    set: (field: RuntimeField, target: JavaObject, value: unknown) =>
      whenReady(field, () => {
        const { holder, key, highKey } = placeOf(field, target, runtime.strings);
        holder[key] = boxes.unbox(field.descriptor, value);
        if (field.descriptor === "J") holder[highKey] = longResult.high;
        return VOID;
      }),
    invoke: (method: RuntimeMethod, isVirtual: number, target: unknown, values: unknown[]) =>
      whenReady(method, () => {
        const { parameters, result } = methodTypeOf(method.descriptor);
        const slots = boxes.unboxAll(parameters, values);
        if (!method.isStatic) slots.unshift(target);
        const outcome = isVirtual ? calls.invokeVirtual(method, slots) : engine.invoke(method, slots);
        return andThen(outcome, (value) => boxes.box(result, value, longResult.high));
      }),
  };
}

export function arrayNatives(runtime: Runtime): NativeMethods {
  return {
    create: ({ $handle }: ClassObject, length: number) => runtime.arrays.create(runtime.boot.arrayOf($handle), length),
    lengthOf: (array: JavaArray) => lengthOf(array),
  };
}
