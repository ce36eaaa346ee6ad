import { type JavaObject, type JavaString, VOID } from "../../model/values.ts";
import { reserve } from "../../runtime/heap.ts";
import { longToString } from "../../runtime/long.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { NativeMethods } from "../native.ts";
import { copyText, textFromChars } from "./string.ts";

/**
 * The content is the first `$count` of `$chars`, and then `$tail`. A builder starts with only the tail, where appending
 * and `toString` cost next to nothing. It moves to the array when it is edited, or has grown long a character at a time.
 */
interface Builder extends JavaObject {
  $chars: Uint16Array | null;
  $count: number;
  $tail: string;
}

const LONG_TAIL = 256;
const SHORT_PIECE = 24;
/** What the engine allocates to join two strings. */
const JOINT_BYTES = 32;

/** Moves the tail into the array, and leaves room for `extra` more characters. */
function settle(self: Builder, extra: number): Uint16Array {
  const { $count, $tail } = self;
  const length = $count + $tail.length;
  let chars = self.$chars;
  if (chars === null || chars.length < length + extra) {
    const capacity = Math.max(length * 2, length + extra, 32);
    reserve(capacity * Uint16Array.BYTES_PER_ELEMENT);
    const larger = new Uint16Array(capacity);
    if (chars !== null && $count > 0) larger.set(chars);
    chars = larger;
    self.$chars = chars;
  }
  copyText($tail, 0, $tail.length, chars, $count);
  self.$count = length;
  self.$tail = "";
  return chars;
}

function add(self: Builder, text: string): unknown {
  if (self.$count === 0 || text.length > SHORT_PIECE) {
    reserve(JOINT_BYTES + text.length);
    self.$tail += text;
  } else {
    const chars = withRoom(self, text.length);
    copyText(text, 0, text.length, chars, self.$count);
    self.$count += text.length;
  }
  return VOID;
}

function withRoom(self: Builder, extra: number): Uint16Array {
  const chars = self.$chars;
  return chars !== null && self.$tail.length === 0 && self.$count + extra <= chars.length ? chars : settle(self, extra);
}

export function stringBuilderNatives({ strings }: Runtime): NativeMethods {
  return {
    clear(self: Builder) {
      self.$count = 0;
      self.$tail = "";
      return VOID;
    },
    length: (self: Builder) => self.$count + self.$tail.length,
    editable: withRoom,
    "add(Ljava/lang/String;)V": (self: Builder, string: JavaString | null) =>
      add(self, string === null ? "null" : string.$text),
    "add(I)V": (self: Builder, value: number) => add(self, `${value}`),
    "add(J)V": (self: Builder, low: number, high: number) => add(self, longToString(low, high)),
    "add(C)V"(self: Builder, code: number) {
      if (self.$count === 0 && self.$tail.length < LONG_TAIL) self.$tail += String.fromCharCode(code);
      else withRoom(self, 1)[self.$count++] = code;
      return VOID;
    },
    toString: ({ $chars, $count, $tail }: Builder) =>
      strings.from($count === 0 ? $tail : textFromChars($chars as Uint16Array, 0, $count) + $tail),
  };
}
