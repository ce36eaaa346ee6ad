import { encodeModifiedUtf8, stringFromCodeUnits } from "../../bytes/modified-utf8.ts";
import type { Address } from "../host/foreign.ts";
import { JavaError } from "../model/java-error.ts";
import { BUFFER_MEMORY, DIRECT_BUFFER } from "../model/library-contract.ts";
import {
  type JavaObject,
  type JavaString,
  LongArray,
  type PrimitiveArray,
  type ReferenceArray,
} from "../model/values.ts";
import { lengthOf } from "../runtime/arrays.ts";
import { bytesOf, type FunctionTable, type JniEnvironment, TYPE_ORDER } from "./environment.ts";

const JNI_COMMIT = 1;
const JNI_ABORT = 2;

/** The JNI functions on strings, by their index in the table. */
export function stringFunctions(env: JniEnvironment): FunctionTable {
  const { handles, foreign, runtime } = env;
  const textAt = (handle: Address): string => handles.get<JavaString>(handle).$text;
  const unitsOf = (text: string): Uint16Array =>
    Uint16Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
  const region = (handle: Address, start: number, count: number): string => {
    checkRegion(start, count, textAt(handle).length, "java/lang/StringIndexOutOfBoundsException");
    return textAt(handle).slice(start, start + count);
  };
  const write = (to: Address, content: Uint8Array): void => foreign.view(to, content.length).set(content);
  const newString = (units: Address, count: number): Address =>
    handles.create(
      runtime.strings.from(stringFromCodeUnits(new Uint16Array(foreign.view(units, count * 2).slice().buffer))),
    );
  const getChars = (handle: Address, isCopy: Address): Address => env.lend(unitsOf(textAt(handle)), isCopy);
  const release = (_: Address, copy: Address): void => foreign.free(copy);
  const newStringUtf = (text: Address): Address => text && handles.create(runtime.strings.from(env.readText(text)));
  const getUtfChars = (handle: Address, isCopy: Address): Address =>
    env.lend(encodeModifiedUtf8(textAt(handle)), isCopy);
  const getRegion = (handle: Address, start: number, count: number, to: Address): void =>
    write(to, bytesOf(unitsOf(region(handle, start, count))));
  const getUtfRegion = (handle: Address, start: number, count: number, to: Address): void =>
    write(to, Uint8Array.from([...encodeModifiedUtf8(region(handle, start, count)), 0]));
  return {
    163: ["PPI", newString],
    164: ["IP", (handle: Address) => textAt(handle).length],
    165: ["PPP", getChars],
    166: ["VPP", release],
    167: ["PP", newStringUtf],
    168: ["IP", (handle: Address) => encodeModifiedUtf8(textAt(handle)).length],
    169: ["PPP", getUtfChars],
    170: ["VPP", release],
    220: ["VPIIP", getRegion],
    221: ["VPIIP", getUtfRegion],
    224: ["PPP", getChars],
    225: ["VPP", release],
  };
}

/** The JNI functions on arrays, by their index in the table. */
export function arrayFunctions(env: JniEnvironment): FunctionTable {
  const { handles, foreign, runtime } = env;
  const arrayAt = (handle: Address): PrimitiveArray => handles.get<PrimitiveArray>(handle);
  const elementsAt = (handle: Address, index: number): ReferenceArray => {
    const array = handles.get<ReferenceArray>(handle);
    if (index < 0 || index >= array.length) throw runtime.faults.outOfBounds(array, index);
    return array;
  };
  const region = (handle: Address, start: number, count: number): Uint8Array => {
    const array = arrayAt(handle);
    checkRegion(start, count, lengthOf(array), "java/lang/ArrayIndexOutOfBoundsException");
    const size = array instanceof LongArray ? 8 : array.BYTES_PER_ELEMENT;
    return bytesOf(array).subarray(start * size, (start + count) * size);
  };
  const newObjectArray = (length: number, type: Address, initial: Address): Address => {
    const array = runtime.arrays.create(runtime.boot.arrayOf(env.classAt(type)), length) as ReferenceArray;
    return handles.create(array.fill(handles.get(initial)));
  };
  const getElement = (handle: Address, index: number): Address => handles.create(elementsAt(handle, index)[index]);
  const setElement = (handle: Address, index: number, value: Address): void => {
    const array = elementsAt(handle, index);
    if (handles.get(value) !== null) runtime.checks.store(array, handles.get(value));
    array[index] = handles.get(value);
  };
  const getElements = (handle: Address, isCopy: Address): Address => env.lend(arrayAt(handle), isCopy);
  const releaseElements = (handle: Address, copy: Address, mode: number): void => {
    const bytes = bytesOf(arrayAt(handle));
    if (mode !== JNI_ABORT) bytes.set(foreign.view(copy, bytes.length));
    if (mode !== JNI_COMMIT) foreign.free(copy);
  };
  const getRegion = (handle: Address, start: number, count: number, to: Address): void => {
    const bytes = region(handle, start, count);
    foreign.view(to, bytes.length).set(bytes);
  };
  const setRegion = (handle: Address, start: number, count: number, from: Address): void => {
    const bytes = region(handle, start, count);
    bytes.set(foreign.view(from, bytes.length));
  };
  const table: FunctionTable = {
    171: ["IP", (handle: Address) => lengthOf(arrayAt(handle))],
    172: ["PIPP", newObjectArray],
    173: ["PPI", getElement],
    174: ["VPIP", setElement],
    222: ["PPP", getElements],
    223: ["VPPI", releaseElements],
  };
  for (const [index, type] of [...TYPE_ORDER.slice(1, -1)].entries()) {
    table[175 + index] = [
      "PI",
      (length: number) => handles.create(runtime.arrays.create(runtime.boot.load(`[${type}`), length)),
    ];
    table[183 + index] = ["PPP", getElements];
    table[191 + index] = ["VPPI", releaseElements];
    table[199 + index] = ["VPIIP", getRegion];
    table[207 + index] = ["VPIIP", setRegion];
  }
  return table;
}

/** The JNI functions on direct byte buffers, by their index in the table. Machine code shares their memory. */
export function bufferFunctions(env: JniEnvironment): FunctionTable {
  const { handles, foreign, runtime } = env;
  const directAt = (handle: Address): JavaObject | undefined => {
    const buffer = handles.get<JavaObject | null>(handle);
    return buffer?.type?.name === DIRECT_BUFFER ? buffer : undefined;
  };
  const newBuffer = (address: Address, capacity: number | bigint): Address => {
    const view = foreign.view(address, Number(capacity));
    const bytes = new Int8Array(view.buffer, view.byteOffset, view.length);
    const [wrap] = runtime.boot.load(BUFFER_MEMORY).methodsNamed("direct");
    return handles.create(env.complete(() => runtime.calls.entryOf(wrap).call(bytes, 0, null)));
  };
  const getAddress = (handle: Address): Address => {
    const buffer = directAt(handle);
    return buffer ? foreign.placeOf(buffer.$array as Int8Array) + (buffer.$offset as number) : 0;
  };
  return {
    229: ["PPJ", newBuffer],
    230: ["PP", getAddress],
    231: ["JP", (handle: Address) => directAt(handle)?.$capacity ?? -1],
  };
}

function checkRegion(start: number, count: number, length: number, exception: string): void {
  if (start >= 0 && count >= 0 && start + count <= length) return;
  throw new JavaError(exception, `Array region ${start}..${start + count} out of bounds for length ${length}`);
}
