import { methodTypeOf, type RuntimeField, type RuntimeMethod } from "../../classes/members.ts";
import { placeOf } from "../../classes/statics.ts";
import { lengthOf } from "../../runtime/arrays.ts";
import { andThen } from "../../threads/frames.ts";
import { type ClassObject, type JavaArray, type JavaObject, type JavaString, longResult, VOID } from "../../values.ts";
import type { Vm } from "../../vm.ts";
import type { NativeMethods } from "../native.ts";

/** Uses fields and methods. The Java side has checked access, and made each value a box of exactly the right type. */
export function memberNatives(vm: Vm): NativeMethods {
  const { boxes, linker, initializer } = vm;
  const whenReady = (member: RuntimeField | RuntimeMethod, next: () => unknown): unknown =>
    member.isStatic ? andThen(initializer.initialize(member.owner), next) : next();
  return {
    typeOf: ({ $handle }: ClassObject, { $text }: JavaString) =>
      linker.withClasses(
        () => $handle.loader.loadType($text),
        (type) => vm.mirrorOf(type),
      ),
    allocate: ({ $handle }: ClassObject) => linker.allocatorOf($handle).call(),
    hasStaticInitializer: ({ $handle }: ClassObject) => ($handle.declaredMethod("<clinit>", "()V") ? 1 : 0),
    get: (field: RuntimeField, target: JavaObject) =>
      whenReady(field, () => {
        const { holder, key, highKey } = placeOf(field, target, vm.strings);
        return boxes.box(field.descriptor, holder[key], holder[highKey] as number | undefined);
      }),
    set: (field: RuntimeField, target: JavaObject, value: unknown) =>
      whenReady(field, () => {
        const { holder, key, highKey } = placeOf(field, target, vm.strings);
        holder[key] = boxes.unbox(field.descriptor, value);
        if (field.descriptor === "J") holder[highKey] = longResult.high;
        return VOID;
      }),
    invoke: (method: RuntimeMethod, isVirtual: number, target: unknown, values: unknown[]) =>
      whenReady(method, () => {
        const { parameters, result } = methodTypeOf(method.descriptor);
        const slots = boxes.unboxAll(parameters, values);
        if (!method.isStatic) slots.unshift(target);
        const outcome = isVirtual ? linker.invokeVirtual(method, slots) : linker.invoke(method, slots);
        return andThen(outcome, (value) => boxes.box(result, value, longResult.high));
      }),
  };
}

export function arrayNatives(vm: Vm): NativeMethods {
  return {
    create: ({ $handle }: ClassObject, length: number) => vm.arrays.create(vm.boot.arrayOf($handle), length),
    lengthOf: (array: JavaArray) => lengthOf(array),
  };
}
