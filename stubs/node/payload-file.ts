import { fstatSync, openSync, readSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ByteSource } from "../../src/eveformat/reader.ts";
import { reading } from "../../src/files/system-error.ts";
import { damagedProgram, Payload } from "../../src/targets/payload/format.ts";
import { locatePayload } from "../../src/targets/payload/locate.ts";

/** The payload of the running executable, whatever name or link it was started by. */
export function ownPayload(): Payload {
  const source = locatePayload(openFile(process.execPath));
  if (!source) throw damagedProgram(process.execPath);
  return payloadOf(source, process.execPath);
}

export function payloadOf(source: ByteSource, file: string): Payload {
  return new Payload(source, {
    file,
    inflate: (deflated) => process.getBuiltinModule("node:zlib").inflateRawSync(deflated),
    openBeside: (name) => openFile(join(dirname(file), name)),
  });
}

/** It stays open, so that the program runs on when its file is replaced. */
function openFile(path: string): ByteSource {
  const descriptor = reading(path, () => openSync(path, "r"));
  const length = fstatSync(descriptor).size;
  return {
    length,
    subarray(start, end) {
      const bytes = Buffer.allocUnsafe(Math.max(Math.min(end, length) - start, 0));
      for (let at = 0; at < bytes.length; ) {
        const count = readSync(descriptor, bytes, at, bytes.length - at, start + at);
        if (count === 0) throw damagedProgram(path);
        at += count;
      }
      return bytes;
    },
  };
}
