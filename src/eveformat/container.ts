// The .eve container. Integers are big-endian.
//
//   "Wrp1" | u4 N | u4 offsets[N + 1] | entries, sorted by name
//   entry:   u2 L | name, padded with zeros to L so that the data is aligned to 4 | data up to the next offset

import { readU4 } from "../bytes/big-endian.ts";
import { EveMakerError } from "../diagnostics/error.ts";

export const MAGIC = 0x57727031;
export const OFFSETS_START = 8;

export const POOL_ENTRY = "_UtfPool_";
export const INFO_ENTRY = "_EveMaker.info_";
export const INSTALL_ENTRY = "_install_.txt";
export const START_CLASS_ENTRY = "META-INF/EveStartClass.txt";

/** A file in an archive. */
export interface EveFile {
  /** Case-sensitive, with `/` between folders. */
  name: string;
  data: Uint8Array;
}

export function hasEveMagic(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && readU4(bytes, 0) === MAGIC;
}

export function damagedArchive(file: string, problem: string): EveMakerError {
  return new EveMakerError("bad-archive", {
    file,
    message: `This is not a valid .eve archive: ${problem}.`,
    hint: "Build the archive again, or replace it with a whole copy.",
  });
}
