import type { RuntimeClass } from "../../model/runtime-class.ts";
import {
  type JavaArray,
  type JavaObject,
  LongArray,
  type PrimitiveArray,
  type Reference,
  type ReferenceArray,
  VOID,
} from "../../model/values.ts";
import { lengthOf } from "../../runtime/arrays.ts";
import { CodeUnit } from "../../runtime/code-unit.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { NativeMethods } from "../native.ts";
import { identityHashCode } from "./object.ts";

/** Returns false, having copied nothing, if the range is not within both arrays. */
type Copy = (source: JavaArray, from: number, target: JavaArray, to: number, count: number) => boolean;

// A bulk copy first makes a view of the source, which costs about as much as this many elements.
const SHORT_COPY = 64;
// Within one array it needs none.
const SHORT_MOVE = 24;

/** Each kind of array gets a function of its own, since one that saw every kind would be slow for all. */
function writeCopy(name: string, isTyped: boolean): Copy {
  const bulk = "a===b?a.copyWithin(j,i,i+n):b.set(n===a.length?a:a.subarray(i,i+n),j)";
  return new CodeUnit().evaluate(
    `(function copy${name}(a,i,b,j,n){if(i<0||j<0||n<0||n>a.length-i||n>b.length-j)return false;` +
      (isTyped ? `if(n>(a===b?${SHORT_MOVE}:${SHORT_COPY}))${bulk};else ` : "") +
      "if(a===b&&i<j)while(n-->0)b[j+n]=a[i+n];else for(var k=0;k<n;k++)b[j+k]=a[i+k];return true})",
  );
}

export function arrayCopyNatives(runtime: Runtime): NativeMethods {
  let copyReferences: Copy | undefined;
  let copyChars: Copy | undefined;
  let copyBytes: Copy | undefined;
  let copyInts: Copy | undefined;
  let copyOthers: Copy | undefined;

  const copyQuickly: Copy = (source, from, target, to, count) => {
    if (Array.isArray(source)) {
      const { type } = target as ReferenceArray;
      if (type !== source.type && !(type?.component && type.isAssignableFrom(source.type))) return false;
      copyReferences ??= writeCopy("References", false);
      return copyReferences(source, from, target, to, count);
    }
    const Kind = source.constructor;
    if (Kind !== target.constructor || !ArrayBuffer.isView(source) || !ArrayBuffer.isView(target)) return false;
    if (Kind === Uint16Array) {
      copyChars ??= writeCopy("Chars", true);
      return copyChars(source, from, target, to, count);
    }
    if (Kind === Int8Array) {
      copyBytes ??= writeCopy("Bytes", true);
      return copyBytes(source, from, target, to, count);
    }
    if (Kind === Int32Array || Kind === LongArray) {
      const scale = Kind === LongArray ? 2 : 1;
      copyInts ??= writeCopy("Ints", true);
      return copyInts(source, from * scale, target, to * scale, count * scale);
    }
    copyOthers ??= writeCopy("Others", true);
    return copyOthers(source, from, target, to, count);
  };

  return {
    identityHashCode: (object: JavaObject | null) => (object === null ? 0 : identityHashCode(object)),
    arraycopy(source: PrimitiveArray, from: number, target: PrimitiveArray, to: number, count: number) {
      if (!copyQuickly(source, from, target, to, count)) copyWithChecks(runtime, source, from, target, to, count);
      return VOID;
    },
  };
}

function copyWithChecks(
  runtime: Runtime,
  source: JavaArray,
  from: number,
  target: JavaArray,
  to: number,
  count: number,
): void {
  const fail = (className: string, problem: string): never => {
    throw runtime.exceptions.create(className, `arraycopy: ${problem}`);
  };
  const elementOf = (array: JavaArray, role: string): RuntimeClass => {
    const type = runtime.arrays.typeOf(array);
    return type.component ?? fail("java/lang/ArrayStoreException", `${role} type ${type.javaName} is not an array`);
  };
  const nameOf = (element: RuntimeClass): string => (element.primitive ? element.name : "object array");
  const [sourceElement, targetElement] = [elementOf(source, "source"), elementOf(target, "destination")];
  const kind = nameOf(sourceElement);
  if (kind !== nameOf(targetElement)) {
    fail("java/lang/ArrayStoreException", `type mismatch: can not copy ${kind}[] into ${nameOf(targetElement)}[]`);
  }
  const outside = (role: string, index: number, array: JavaArray): never =>
    fail(
      "java/lang/ArrayIndexOutOfBoundsException",
      `${role} index ${index} out of bounds for ${kind}[${lengthOf(array)}]`,
    );
  if (from < 0) outside("source", from, source);
  if (to < 0) outside("destination", to, target);
  if (count < 0) fail("java/lang/ArrayIndexOutOfBoundsException", `length ${count} is negative`);
  if (from + count > lengthOf(source)) outside("last source", from + count, source);
  if (to + count > lengthOf(target)) outside("last destination", to + count, target);
  for (let index = 0; index < count; index++) {
    const element = source[from + index] as Reference | null;
    if (element !== null && !runtime.checks.isInstance(element, targetElement)) {
      const types = `${sourceElement.javaName}[] to the type of the destination array, ${targetElement.javaName}`;
      fail("java/lang/ArrayStoreException", `element type mismatch: can not cast one of the elements of ${types}`);
    }
    (target as ReferenceArray)[to + index] = element;
  }
}
