import type { RuntimeMethod } from "../model/members.ts";
import { methodTypeOf } from "../model/method-type.ts";
import { type Callable, type JavaString, LongArray, VOID } from "../model/values.ts";
import { CodeUnit } from "../runtime/code-unit.ts";
import { fromBigInt, toBigInt } from "../runtime/long.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Native } from "./native.ts";

type Conversion = (...values: never[]) => unknown;

const STRING = "Ljava/lang/String;";

const ARGUMENTS: Readonly<Record<string, Conversion | undefined>> = {
  Z: (flag: number) => flag !== 0,
  J: toBigInt,
  [STRING]: textOf,
  [`[${STRING}`]: (array: (JavaString | null)[] | null) => array && Array.from(array, textOf),
  "[J": (array: LongArray | null) => array && new BigInt64Array(array.buffer, array.byteOffset, array.length / 2),
};

/** Wraps a native in the conversions that `Native` describes. Generated, so that a hot one is inlined whole. */
export function adapt(runtime: Runtime, method: RuntimeMethod, native: Native): Callable {
  const { parameters, result } = methodTypeOf(method.descriptor);
  const unit = runtime.unitFor(method.owner);
  const slots = method.isStatic ? [] : ["self"];
  const values = [...slots];
  for (const [index, type] of parameters.entries()) {
    const names = type === "J" ? `a${index},h${index}` : `a${index}`;
    slots.push(names);
    values.push(ARGUMENTS[type] ? `${unit.refer(ARGUMENTS[type])}(${names})` : names);
  }
  const convert = resultConversion(runtime, result);
  const wait = (promise: Promise<never>): unknown => runtime.scheduler.await(promise, convert);
  return unit.evaluate(
    `(function ${CodeUnit.label(method.name)}(${slots}){` +
      `try{var result=${unit.refer(native)}(${values})}catch(e){throw ${unit.refer(runtime.exceptions.from)}(e)}` +
      `return typeof result==="object"&&result instanceof ${unit.refer(Promise)}` +
      `?${unit.refer(wait)}(result):${unit.refer(convert)}(result)})`,
  );
}

function textOf(string: JavaString | null): string | null {
  return string === null ? null : string.$text;
}

function resultConversion({ strings }: Runtime, descriptor: string): Conversion {
  switch (descriptor) {
    case "V":
      return () => VOID;
    case "Z":
      return (flag: boolean) => (flag ? 1 : 0);
    case "J":
      return fromBigInt;
    case "F":
      return Math.fround;
    case "D":
      return (value: number) => +value;
    case STRING:
      return (text: string | null | undefined) => strings.fromNullable(text);
    case `[${STRING}`:
      return (texts: string[] | null | undefined) => (texts ? strings.arrayFrom(texts) : null);
    case "[J":
      return (array: BigInt64Array | null) =>
        array && new LongArray(array.buffer as ArrayBuffer, array.byteOffset, array.length * 2);
    case "[B":
      return (array: Int8Array | Uint8Array | null | undefined) => (array ? asBytes(array) : null);
    default:
      return descriptor.length === 1 ? (value: number) => value | 0 : (value: unknown) => value ?? null;
  }
}

function asBytes(array: Int8Array | Uint8Array): Int8Array {
  return array instanceof Int8Array ? array : new Int8Array(array.buffer, array.byteOffset, array.length);
}
