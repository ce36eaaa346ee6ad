// A JNI call function takes its Java arguments in one of three forms: `...`, a `va_list`, or an array of `jvalue`.

import type { Address } from "../host/foreign.ts";
import { type JniEnvironment, POINTER_SIZE } from "./environment.ts";

/** Gives the next argument, of the type with that descriptor. */
export type NextArgument = (descriptor: string) => unknown;

export interface ArgumentForm {
  /** What follows the function's fixed parameters. */
  signature: string;
  reader(values: readonly (number | bigint)[]): NextArgument;
}

const SYSV_INTEGER_REGISTERS = 6;
const SYSV_FLOAT_REGISTERS = 8;
// Reading a few words too many from the caller's stack is harmless.
const STACK_WORDS = 24;

/** The three forms, in the table's order, for a function with `fixedCount` parameters after the `JNIEnv*`. */
export function argumentForms(env: JniEnvironment, fixedCount: number): ArgumentForm[] {
  const array: ArgumentForm = { signature: "P", reader: ([address]) => memoryReader(env, Number(address), false) };
  const { convention } = env.foreign;
  if (convention === "windows-x64") {
    const list: ArgumentForm = { signature: "P", reader: ([address]) => memoryReader(env, Number(address), true) };
    return [{ signature: "J".repeat(STACK_WORDS), reader: (words) => wordReader(env, [...words]) }, list, array];
  }
  if (convention === "sysv-x64") {
    const integers = SYSV_INTEGER_REGISTERS - 1 - fixedCount;
    const signature = "J".repeat(integers) + "D".repeat(SYSV_FLOAT_REGISTERS) + "J".repeat(STACK_WORDS);
    const list: ArgumentForm = { signature: "P", reader: ([address]) => sysvListReader(env, Number(address)) };
    return [{ signature, reader: (values) => sysvRegisterReader(env, values, integers) }, list, array];
  }
  const absent: ArgumentForm = { signature: "", reader: () => env.unsupported("A JNI call with variable arguments") };
  return [absent, absent, array];
}

function isFloating(descriptor: string): boolean {
  return descriptor === "F" || descriptor === "D";
}

/** `promoted` is C's rule for variable arguments, by which a `float` is passed as a `double`. */
function decode(word: DataView, descriptor: string, promoted: boolean): unknown {
  switch (descriptor) {
    case "Z":
      return word.getUint8(0);
    case "B":
      return word.getInt8(0);
    case "C":
      return word.getUint16(0, true);
    case "S":
      return word.getInt16(0, true);
    case "I":
      return word.getInt32(0, true);
    case "J":
      return word.getBigInt64(0, true);
    case "F":
      return promoted ? Math.fround(word.getFloat64(0, true)) : word.getFloat32(0, true);
    case "D":
      return word.getFloat64(0, true);
    default:
      return Number(word.getBigUint64(0, true));
  }
}

function memoryReader(env: JniEnvironment, start: Address, promoted: boolean): NextArgument {
  let index = 0;
  return (descriptor) => decode(env.data(start + POINTER_SIZE * index++, POINTER_SIZE), descriptor, promoted);
}

function wordReader(env: JniEnvironment, words: (number | bigint)[]): NextArgument {
  return (descriptor) => {
    const word = words.shift() ?? env.unsupported(`A JNI call with more than ${STACK_WORDS} variable arguments`);
    return decode(new DataView(BigInt64Array.of(BigInt(word)).buffer), descriptor, true);
  };
}

function sysvRegisterReader(
  env: JniEnvironment,
  values: readonly (number | bigint)[],
  integerCount: number,
): NextArgument {
  const integers = values.slice(0, integerCount);
  const floats = values.slice(integerCount, integerCount + SYSV_FLOAT_REGISTERS).map(Number);
  const fromIntegers = wordReader(env, integers);
  const fromStack = wordReader(env, values.slice(integerCount + SYSV_FLOAT_REGISTERS));
  return (descriptor) => {
    if (!isFloating(descriptor)) return (integers.length > 0 ? fromIntegers : fromStack)(descriptor);
    const value = floats.shift();
    return value === undefined ? fromStack(descriptor) : descriptor === "F" ? Math.fround(value) : value;
  };
}

// System V ABI 3.5.7: u32 gp_offset, u32 fp_offset, void* overflow_arg_area, void* reg_save_area.
function sysvListReader(env: JniEnvironment, list: Address): NextArgument {
  const integersEnd = SYSV_INTEGER_REGISTERS * 8;
  const integers = { offset: env.data(list, 8).getUint32(0, true), step: 8, end: integersEnd };
  const floats = {
    offset: env.data(list, 8).getUint32(4, true),
    step: 16,
    end: integersEnd + SYSV_FLOAT_REGISTERS * 16,
  };
  const fromStack = memoryReader(env, env.readPointer(list + 8), true);
  const saved = env.readPointer(list + 16);
  return (descriptor) => {
    const registers = isFloating(descriptor) ? floats : integers;
    if (registers.offset >= registers.end) return fromStack(descriptor);
    registers.offset += registers.step;
    return decode(env.data(saved + registers.offset - registers.step, 8), descriptor, true);
  };
}
