import type { Runtime } from "../runtime/runtime.ts";

export const SEA_RESOURCE = "NODE_SEA_BLOB";

const MAGIC = 0x0143da20;
const NO_EXPERIMENTAL_WARNING = 1;
// Node looks for --env-file and --experimental-config-file, and their relatives, among the program's own arguments too.
// These are pieces of eight bytes, because that is how compilers put a short comparison into x64 code.
const GREEDY_OPTIONS = ["--env-fi", "onfig-fi", "fig-file"];
const SHARED_PART = "-fi";
const UNTYPED_CHARACTER = 0x01;

/**
 * Makes a Node runtime a single-executable application: a stub that looks for its script, and the blob that holds it.
 *
 *   u32 magic | u32 flags | the runtime's option bytes | string name | string code     (little-endian)
 *
 * A string is a u64 length and its bytes. Option bytes of 0 say to ignore NODE_OPTIONS, and that the code is CommonJS.
 */
export function prepareSea(runtime: Runtime, code: Buffer): { stub: Buffer; blob: Buffer } {
  // Every build changes the same bytes in the same way, so the runtime needs no copy.
  const stub = runtime.bytes;
  stub.write("1", runtime.fuseAt);
  // An older runtime has no such option, so the variables that it reads are renamed.
  for (const at of runtime.variablesAt) stub.write("EVE_", at);
  // One search for what they share takes a tenth of the time of three.
  for (let at = stub.indexOf(SHARED_PART); at >= 0; at = stub.indexOf(SHARED_PART, at + 1)) {
    for (const piece of GREEDY_OPTIONS) {
      const start = at - piece.lastIndexOf(SHARED_PART);
      if (stub.toString("latin1", start, start + piece.length) === piece) stub[start + 5] = UNTYPED_CHARACTER;
    }
  }
  const header = Buffer.alloc(8 + runtime.optionBytes);
  header.writeUInt32LE(MAGIC, 0);
  header.writeUInt32LE(NO_EXPERIMENTAL_WARNING, 4);
  return { stub, blob: Buffer.concat([header, ...counted(Buffer.from("evemaker")), ...counted(code)]) };
}

function counted(bytes: Buffer): Buffer[] {
  const length = Buffer.alloc(8);
  length.writeBigUInt64LE(BigInt(bytes.length));
  return [length, bytes];
}
