import { ReferenceKind } from "../../../classfile/constant-pool.ts";
import { parameterSlots } from "../../linking/conversions.ts";
import { defineLambda } from "../../linking/lambda-classes.ts";
import { linkage } from "../../linking/method-handles.ts";
import { castStatement } from "../../linking/type-tests.ts";
import { accessElements, accessField } from "../../linking/variables.ts";
import { isReferenceType, type RuntimeField, type RuntimeMethod } from "../../model/members.ts";
import { methodTypeOf } from "../../model/method-type.ts";
import type { RuntimeClass } from "../../model/runtime-class.ts";
import {
  type Callable,
  type ClassObject,
  type JavaObject,
  type JavaString,
  longResult,
  type Reference,
} from "../../model/values.ts";
import { CodeUnit } from "../../runtime/code-unit.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { andThen } from "../../runtime/threads/frames.ts";
import type { NativeMethods } from "../native.ts";
import { byteView } from "./byte-views.ts";

export function handleCodeNatives(runtime: Runtime): NativeMethods {
  const { boxes, faults } = runtime;
  const texts = (strings: JavaString[]): string[] => Array.from(strings, ({ $text }) => $text);
  return {
    ofMember: (kind: number, { $handle }: ClassObject, member: RuntimeField | RuntimeMethod) =>
      kind <= ReferenceKind.putStatic
        ? accessField(runtime, member as RuntimeField, kind <= ReferenceKind.getStatic ? "get" : "set")
        : callerOf(runtime, kind, $handle, member as RuntimeMethod),
    ofField: (field: RuntimeField, mode: JavaString) => accessField(runtime, field, mode.$text),
    ofElements: ({ $handle }: ClassObject, mode: JavaString) => accessElements(runtime, $handle, mode.$text),
    ofByteView: ({ $handle }: ClassObject, isBigEndian: number, writes: number) =>
      byteView(faults, $handle.descriptor, isBigEndian === 0, writes !== 0),
    ofBody(handle: JavaObject, { $text }: JavaString): Callable {
      const { parameters, result } = methodTypeOf($text);
      const callBody = linkage(runtime, "callBody");
      const unbox = (boxed: unknown): unknown => boxes.unbox(result, boxed);
      return (...slots) => andThen(callBody.call(handle, boxes.boxAll(parameters, slots, 0)), unbox);
    },
    withCasts: (code: Callable, { $text }: JavaString, casts: (ClassObject | null)[]) =>
      withCasts(
        runtime,
        code,
        $text,
        Array.from(casts, (type) => (type && !type.$handle.primitive ? type.$handle : undefined)),
      ),
    ofLambda(
      caller: ClassObject,
      site: JavaString,
      interfaces: ClassObject[],
      name: JavaString,
      methods: JavaString[],
      codes: Callable[],
      form: JavaString[] | null,
    ) {
      const descriptors = texts(methods);
      const shape = {
        caller: caller.$handle,
        captured: methodTypeOf(site.$text).parameters,
        interfaces: Array.from(interfaces, ({ $handle }) => $handle),
        name: name.$text,
        descriptors,
        form: form ? texts(form) : undefined,
      };
      return defineLambda(runtime, shape, (index, capturedSlots) => {
        const unit = new CodeUnit();
        const given = parameterSlots(methodTypeOf(descriptors[index]).parameters).flat();
        const call = `${unit.refer(codes[index])}(${[...capturedSlots.flat(), ...given]})`;
        return unit.evaluate(`(function run(${["self", ...given]}){return ${call}})`);
      });
    },
    callBoxed(code: Callable, { $text }: JavaString, values: unknown[]) {
      const { parameters, result } = methodTypeOf($text);
      const outcome = code(...boxes.unboxAll(parameters, values));
      return isReferenceType(result) ? outcome : andThen(outcome, (value) => boxes.box(result, value, longResult.high));
    },
  };
}

function callerOf(
  { calls, checks, engine }: Runtime,
  kind: number,
  named: RuntimeClass,
  method: RuntimeMethod,
): Callable {
  const entry = calls.entryOf(method);
  if (kind === ReferenceKind.invokeStatic) return (...slots) => entry.call(...slots);
  if (kind === ReferenceKind.newInvokeSpecial) {
    return (...slots) =>
      andThen(calls.allocatorOf(named).call(), (made) => andThen(entry.call(made, ...slots), () => made));
  }
  const isVirtual = kind !== ReferenceKind.invokeSpecial;
  return (...slots) => {
    if (slots[0] === null) checks.nullArgument();
    return isVirtual ? calls.invokeVirtual(method, slots) : engine.invoke(method, slots);
  };
}

/** `casts` has an entry for each parameter, and then one for the result. */
function withCasts(
  runtime: Runtime,
  code: Callable,
  descriptor: string,
  casts: (RuntimeClass | undefined)[],
): Callable {
  if (!casts.some(Boolean)) return code;
  const unit = new CodeUnit();
  const slots = parameterSlots(methodTypeOf(descriptor).parameters);
  const checks = slots.map(([name], index) =>
    casts[index] ? castStatement(unit.refer(runtime.checks), name, casts[index], unit.refer(casts[index])) : "",
  );
  const resultType = casts[slots.length];
  const castResult = (value: unknown): unknown => {
    if (value !== null && resultType) runtime.checks.cast(value as Reference, resultType);
    return value;
  };
  const call = `${unit.refer(code)}(${slots.flat()})`;
  const result = resultType ? `${unit.refer(andThen)}(${call},${unit.refer(castResult)})` : call;
  return unit.evaluate(`(function cast(${slots.flat()}){${checks.join("")}return ${result}})`);
}
