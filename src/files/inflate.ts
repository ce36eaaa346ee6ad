/** Loads zlib only when it is used, since many programs start without. */
export function inflate(deflated: Uint8Array): Uint8Array {
  // Room for all of it at once spares joining the pieces.
  return process.getBuiltinModule("node:zlib").inflateRawSync(deflated, { chunkSize: 64 + 4 * deflated.length });
}
