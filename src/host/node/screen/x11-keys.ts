import { Modifier } from "../../../vm/host/display.ts";
import { longAt, type Xlib } from "./xlib.ts";

const NAVIGATION = ["Home", "ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown", "PageUp", "PageDown", "End"];

/** By keysym. */
const KEY_NAMES = new Map<number, string>([
  [0xff08, "Backspace"],
  [0xff09, "Tab"],
  [0xfe20, "Tab"],
  [0xff0d, "Enter"],
  [0xff8d, "Enter"],
  [0xff1b, "Escape"],
  [0xffff, "Delete"],
  [0xff9f, "Delete"],
  [0xff63, "Insert"],
  [0xff9e, "Insert"],
  [0xff67, "ContextMenu"],
  [0xffe1, "Shift"],
  [0xffe2, "Shift"],
  [0xffe3, "Control"],
  [0xffe4, "Control"],
  [0xffe9, "Alt"],
  [0xffea, "Alt"],
  ...NAVIGATION.flatMap((name, index): [number, string][] => [
    [0xff50 + index, name],
    [0xff95 + index, name],
  ]),
  ...Array.from({ length: 12 }, (_, index): [number, string] => [0xffbe + index, `F${index + 1}`]),
]);

const UNICODE_KEYSYMS = 0x1000000;
const TEXT_CAPACITY = 256;

/** From the `state` of a key, button or motion event. */
export function modifiersOf(state: number): number {
  return (state & 1 ? Modifier.shift : 0) | (state & 4 ? Modifier.control : 0) | (state & 8 ? Modifier.alt : 0);
}

/** The keys that an event stands for. An input method may give several characters at once. */
export function keysOf(x: Xlib, event: Buffer, inputContext: number): string[] {
  const text = Buffer.alloc(TEXT_CAPACITY);
  const symbol = Buffer.alloc(8);
  const length = inputContext
    ? x.Xutf8LookupString(inputContext, event, text, TEXT_CAPACITY, symbol, Buffer.alloc(4))
    : x.XLookupString(event, text, 0, symbol, null);
  const keysym = longAt(symbol, 0);
  const name = KEY_NAMES.get(keysym);
  if (name) return [name];
  const typed = inputContext ? text.toString("utf8", 0, length) : "";
  if (typed >= " ") return [...typed];
  // With Control held the text is a control character, and the keysym still names the letter.
  const isCharacter = (keysym >= 0x20 && keysym <= 0xff) || keysym >> 24 === 1;
  return isCharacter ? [String.fromCodePoint(keysym % UNICODE_KEYSYMS)] : [];
}
