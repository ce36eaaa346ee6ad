import { withFolders } from "./folders.ts";
import { MANIFEST_ENTRY } from "./manifest.ts";
import { directoryEnd, directoryHeader, joined, localHeader, STORED, type ZipRecord } from "./zip-records.ts";

/** The files of a jar, or of something that stands for one. */
export interface JarFiles {
  names(): Iterable<string>;
  has(name: string): boolean;
  read(name: string): Uint8Array | undefined;
}

let crcTable: Uint32Array | undefined;

/** A jar of the files, made at once and in memory, for a program that opens a jar that it does not have. */
export function storedJar(files: JarFiles): Uint8Array {
  const pieces: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let headerOffset = 0;
  // JarInputStream finds a manifest only at the start.
  const names = new Set([...(files.has(MANIFEST_ENTRY) ? [MANIFEST_ENTRY] : []), ...files.names()]);
  for (const name of withFolders(names)) {
    const data = files.read(name) ?? new Uint8Array(0);
    const sizes = { checksum: crc32(data), size: data.length, storedSize: data.length };
    const record: ZipRecord = {
      name: new TextEncoder().encode(name),
      method: STORED,
      isStreamed: false,
      ...sizes,
      headerOffset,
    };
    const header = localHeader(record);
    pieces.push(header, data);
    directory.push(directoryHeader(record));
    headerOffset += header.length + data.length;
  }
  const listing = joined(directory);
  return joined([...pieces, listing, directoryEnd(directory.length, headerOffset, listing.length)]);
}

// A page has no zlib.
function crc32(bytes: Uint8Array): number {
  crcTable ??= Uint32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ crcTable[(crc ^ bytes[at]) & 0xff];
  return ~crc >>> 0;
}
