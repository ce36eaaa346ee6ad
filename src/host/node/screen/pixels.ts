/** Turns RGBA into the BGRA that X11 and Windows take, in place. */
export function toBgra(rgba: Uint8ClampedArray): Int32Array {
  const words = new Int32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    words[index] = (word & 0xff00ff00) | ((word & 0xff) << 16) | ((word >>> 16) & 0xff);
  }
  return words;
}
