/** Part of a Java byte array, seen as unsigned bytes and not copied. */
export function unsigned(bytes: Int8Array, offset = 0, length = bytes.length - offset): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length);
}

/** A copy as a Java byte array that owns its whole buffer. */
export function toJavaBytes(bytes: Uint8Array): Int8Array {
  return new Int8Array(bytes);
}
