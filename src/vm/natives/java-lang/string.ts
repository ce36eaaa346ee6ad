import { stringFromCodeUnits } from "../../../bytes/modified-utf8.ts";
import { type JavaObject, type JavaString, VOID } from "../../model/values.ts";
import { longToString } from "../../runtime/long.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { NativeMethods } from "../native.ts";

// Up to here, joining characters gives a flat string and beats making a view of the array.
const SHORT_TEXT = 12;

export function textFromChars(chars: Uint16Array, offset: number, count: number): string {
  if (count > SHORT_TEXT)
    return stringFromCodeUnits(count === chars.length ? chars : chars.subarray(offset, offset + count));
  let text = "";
  for (let index = 0; index < count; index++) text += String.fromCharCode(chars[offset + index]);
  return text;
}

const SMALL_PARENT = 128;

/** The engine's slice keeps the whole text alive. A part is copied at each halving, so it keeps under twice its size. */
function partOf(text: string, start: number, end: number): string {
  const part = text.slice(start, end);
  const mayShare =
    part.length <= SHORT_TEXT || text.length < SMALL_PARENT || Math.clz32(part.length) === Math.clz32(text.length);
  return mayShare ? part : ` ${part}`.slice(1);
}

export function copyText(text: string, start: number, end: number, chars: Uint16Array, at: number): void {
  for (let index = start, to = at; index < end; index++, to++) chars[to] = text.charCodeAt(index);
}

/** The Java side checks ranges, except where a call is hot enough for the check to be here. */
export function stringNatives(runtime: Runtime): NativeMethods {
  const { strings, faults } = runtime;
  const { from } = strings;
  const changed = (self: JavaString, text: string): JavaString => (text === self.$text ? self : from(text));
  const character = (code: number): string | undefined =>
    code >>> 16 === 0 ? String.fromCharCode(code) : code >>> 0 <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  return {
    textOf: textFromChars,
    length: (self: JavaString) => self.$text.length,
    charAt: ({ $text }: JavaString, index: number) => {
      if (index >>> 0 >= $text.length) throw faults.outOfString(index);
      return $text.charCodeAt(index);
    },
    equals: (self: JavaString, other: JavaObject | null) =>
      self === other || (other !== null && self.$text === other.$text && other.type === self.type) ? 1 : 0,
    hashCode(self: JavaString) {
      if (self.$hash !== 0) return self.$hash;
      const text = self.$text;
      let hash = 0;
      for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
      self.$hash = hash;
      return hash;
    },
    compareTo({ $text: a }: JavaString, { $text: b }: JavaString) {
      const shared = Math.min(a.length, b.length);
      for (let index = 0; index < shared; index++) {
        const difference = a.charCodeAt(index) - b.charCodeAt(index);
        if (difference !== 0) return difference;
      }
      return a.length - b.length;
    },
    "indexOf(II)I"({ $text }: JavaString, code: number, start: number) {
      const sought = character(code);
      return sought === undefined ? -1 : $text.indexOf(sought, start);
    },
    "lastIndexOf(II)I"({ $text }: JavaString, code: number, start: number) {
      const sought = character(code);
      return sought === undefined || start < 0 ? -1 : $text.lastIndexOf(sought, start);
    },
    indexOf: (self: JavaString, sought: JavaString, start: number) => self.$text.indexOf(sought.$text, start),
    lastIndexOf: (self: JavaString, sought: JavaString, start: number) =>
      start < 0 ? -1 : self.$text.lastIndexOf(sought.$text, start),
    startsWith: ({ $text }: JavaString, { $text: prefix }: JavaString, offset: number) =>
      offset >= 0 && offset <= $text.length && $text.startsWith(prefix, offset) ? 1 : 0,
    substring(self: JavaString, start: number, end: number) {
      const { length } = self.$text;
      if (start >= 0 && start <= end && end <= length)
        return end - start === length ? self : from(partOf(self.$text, start, end));
      throw runtime.exceptions.create(
        "java/lang/StringIndexOutOfBoundsException",
        `begin ${start}, end ${end}, length ${length}`,
      );
    },
    concat: (self: JavaString, other: JavaString) => (other.$text === "" ? self : from(self.$text + other.$text)),
    replaceText(self: JavaString, sought: JavaString, replacement: JavaString) {
      if (!self.$text.includes(sought.$text)) return self;
      return from(self.$text.replaceAll(sought.$text, replacement.$text.replaceAll("$", "$$$$")));
    },
    repeated: (self: JavaString, count: number) => from(self.$text.repeat(count)),
    "toLowerCase()Ljava/lang/String;": (self: JavaString) => changed(self, self.$text.toLowerCase()),
    "toUpperCase()Ljava/lang/String;": (self: JavaString) => changed(self, self.$text.toUpperCase()),
    inCaseOf: (self: JavaString, upper: number, { $text: language }: JavaString) =>
      changed(self, upper ? self.$text.toLocaleUpperCase(language) : self.$text.toLocaleLowerCase(language)),
    copyChars(self: JavaString, start: number, end: number, chars: Uint16Array, at: number) {
      copyText(self.$text, start, end, chars, at);
      return VOID;
    },
    intern: (self: JavaString) => strings.canonical(self),
    "valueOf(C)Ljava/lang/String;": (code: number) => from(String.fromCharCode(code)),
    "valueOf(I)Ljava/lang/String;": (value: number) => from(`${value}`),
    "valueOf(J)Ljava/lang/String;": (low: number, high: number) => from(longToString(low, high)),
  };
}
