import { toJavaBytes, unsigned } from "../bytes.ts";
import type { NativeMethods } from "../native.ts";

const ANY_SURROGATE = /[\ud800-\udfff]/;
const LONE_SURROGATES = /[\ud800-\udfff]/gu;
const SHORT_TEXT = 48;
const ARGUMENTS_PER_CALL = 8192;

/** Java encodes half a surrogate pair as "?", where JavaScript would write U+FFFD. */
export function wellFormed(text: string): string {
  return ANY_SURROGATE.test(text) ? text.replace(LONE_SURROGATES, "?") : text;
}

let encoder: TextEncoder | undefined;

export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(wellFormed(text));
}

function shortAscii(text: string): Int8Array | undefined {
  if (text.length > SHORT_TEXT) return undefined;
  const bytes = new Int8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0x7f) return undefined;
    bytes[i] = unit;
  }
  return bytes;
}

export function textNatives(): NativeMethods {
  let decoder: TextDecoder | undefined;
  return {
    encodeUtf8: (text: string) => shortAscii(text) ?? toJavaBytes(encodeUtf8(text)),
    decodeValidUtf8(bytes: Int8Array, offset: number, length: number): string | null {
      decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
      try {
        return decoder.decode(unsigned(bytes, offset, length));
      } catch {
        return null;
      }
    },
    decodeLatin1(bytes: Int8Array, offset: number, length: number): string {
      let text = "";
      for (let done = 0; done < length; done += ARGUMENTS_PER_CALL) {
        const part = unsigned(bytes, offset + done, Math.min(ARGUMENTS_PER_CALL, length - done));
        text += Reflect.apply(String.fromCharCode, null, part);
      }
      return text;
    },
  };
}
