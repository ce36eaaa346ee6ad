// Java's modified UTF-8 (JVMS 4.4.7): U+0000 takes two bytes, and each surrogate takes three.

// Engines limit the number of arguments in one call.
const CHARS_PER_CALL = 8192;

/** One character for each element. */
export function stringFromCodeUnits(units: Uint8Array | Uint16Array): string {
  if (units.length <= CHARS_PER_CALL) return Reflect.apply(String.fromCharCode, null, units);
  let text = "";
  for (let start = 0; start < units.length; start += CHARS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(start, start + CHARS_PER_CALL));
  }
  return text;
}

/** As `stringFromCodeUnits` of the first `length` bytes. Node's own way is twenty times as fast. */
export function latin1Text(bytes: Uint8Array, length: number): string {
  return (
    globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, length).toString("latin1") ??
    stringFromCodeUnits(bytes.subarray(0, length))
  );
}

/** Returns undefined if the bytes are not modified UTF-8. */
export function decodeModifiedUtf8(bytes: Uint8Array): string | undefined {
  const units = new Uint16Array(bytes.length);
  const continues = (index: number): boolean => index < bytes.length && (bytes[index] & 0xc0) === 0x80;
  let count = 0;
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at];
    if (lead < 0x80) {
      units[count++] = lead;
      at += 1;
    } else if ((lead & 0xe0) === 0xc0 && continues(at + 1)) {
      units[count++] = ((lead & 0x1f) << 6) | (bytes[at + 1] & 0x3f);
      at += 2;
    } else if ((lead & 0xf0) === 0xe0 && continues(at + 1) && continues(at + 2)) {
      units[count++] = ((lead & 0x0f) << 12) | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f);
      at += 3;
    } else {
      return undefined;
    }
  }
  return stringFromCodeUnits(units.subarray(0, count));
}

export function encodeModifiedUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0 && unit < 0x80) {
      bytes[length++] = unit;
    } else if (unit < 0x800) {
      bytes[length++] = 0xc0 | (unit >> 6);
      bytes[length++] = 0x80 | (unit & 0x3f);
    } else {
      bytes[length++] = 0xe0 | (unit >> 12);
      bytes[length++] = 0x80 | ((unit >> 6) & 0x3f);
      bytes[length++] = 0x80 | (unit & 0x3f);
    }
  }
  return bytes.subarray(0, length);
}
