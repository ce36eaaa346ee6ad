import { dirname, join } from "node:path";
import type { ByteSource } from "../../src/eveformat/reader.ts";
import { inflate } from "../../src/files/inflate.ts";
import { openFile } from "../../src/files/open-file.ts";
import { damagedProgram, Payload } from "../../src/targets/payload/format.ts";
import { locatePayload } from "../../src/targets/payload/locate.ts";

/** The payload of the running executable, whatever name or link it was started by. */
export function ownPayload(): Payload {
  const source = locatePayload(openFile(process.execPath, damagedProgram));
  if (!source) throw damagedProgram(process.execPath);
  return payloadOf(source, process.execPath);
}

export function payloadOf(source: ByteSource, file: string): Payload {
  return new Payload(source, {
    file,
    inflate,
    openBeside: (name) => openFile(join(dirname(file), name), damagedProgram),
  });
}
