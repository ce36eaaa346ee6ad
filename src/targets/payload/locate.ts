import type { ByteSource } from "../../eveformat/reader.ts";
import { endsInPayload, rangeOf, viewOf } from "./format.ts";

export const RT_RCDATA = 10;
export const PAYLOAD_RESOURCE = "EVEMAKER_APPLICATION";

const RESOURCE_DIRECTORY = 2;
const CERTIFICATE_DIRECTORY = 4;
const HIGH_BIT = 0x80000000;

export function executableFormat(source: ByteSource): "pe" | "elf" | undefined {
  const head = String.fromCharCode(...source.subarray(0, 4));
  return head.startsWith("MZ") ? "pe" : head === "\x7fELF" ? "elf" : undefined;
}

/** The part of an executable that ends with its payload. */
export function locatePayload(executable: ByteSource): ByteSource | undefined {
  const candidates = [() => executable, () => findResource(executable, RT_RCDATA, PAYLOAD_RESOURCE)];
  for (const candidate of [...candidates, () => beforeSignature(executable)]) {
    const found = candidate();
    if (found && endsInPayload(found)) return found;
  }
  return undefined;
}

/** A resource of a Windows executable, found without reading the rest of it. */
export function findResource(executable: ByteSource, type: number | string, name: string): ByteSource | undefined {
  return withPeHeaders(executable, ({ directory, offsetOf }) => {
    const root = offsetOf(directory(RESOURCE_DIRECTORY));
    const keyOf = (field: number): number | string => {
      if (field < HIGH_BIT) return field;
      const at = root + field - HIGH_BIT;
      const length = viewOf(executable, at, 2).getUint16(0, true);
      const text = viewOf(executable, at + 2, 2 * length);
      return String.fromCharCode(...Array.from({ length }, (_, index) => text.getUint16(2 * index, true)));
    };
    // The levels are type, name and language.
    let table = root;
    for (const wanted of [type, name, undefined]) {
      const header = viewOf(executable, table, 16);
      const entries = viewOf(executable, table + 16, 8 * (header.getUint16(12, true) + header.getUint16(14, true)));
      let at = 0;
      while (wanted !== undefined && keyOf(entries.getUint32(at, true)) !== wanted) at += 8;
      table = root + (entries.getUint32(at + 4, true) % HIGH_BIT);
    }
    const data = viewOf(executable, table, 8);
    const [start, length] = [offsetOf(data.getUint32(0, true)), data.getUint32(4, true)];
    return start + length <= executable.length ? rangeOf(executable, start, length) : undefined;
  });
}

/** Signing pads a file to a multiple of eight bytes, and puts the signature after that. */
function beforeSignature(executable: ByteSource): ByteSource | undefined {
  return withPeHeaders(executable, ({ directory }) => {
    const signature = directory(CERTIFICATE_DIRECTORY);
    if (signature < 8 || signature > executable.length) return undefined;
    const lastByte = executable.subarray(signature - 8, signature).findLastIndex((byte) => byte !== 0);
    return rangeOf(executable, 0, signature - 7 + lastByte);
  });
}

export function isSigned(executable: ByteSource): boolean {
  return withPeHeaders(executable, ({ directory }) => directory(CERTIFICATE_DIRECTORY) !== 0) ?? false;
}

interface PeHeaders {
  /** The address of one of the data directories. */
  directory(index: number): number;
  offsetOf(address: number): number;
}

/** A read past the end of a table means that the thing looked for is not there. */
function withPeHeaders<T>(executable: ByteSource, use: (headers: PeHeaders) => T): T | undefined {
  if (executableFormat(executable) !== "pe") return undefined;
  try {
    const start = viewOf(executable, 0x3c, 4).getUint32(0, true);
    const header = viewOf(executable, start, 24);
    const optional = viewOf(executable, start + 24, header.getUint16(20, true));
    const sections = viewOf(executable, start + 24 + optional.byteLength, 40 * header.getUint16(6, true));
    const directories = optional.getUint16(0, true) === 0x20b ? 112 : 96;
    return use({
      directory: (index) => optional.getUint32(directories + 8 * index, true),
      offsetOf(address) {
        for (let at = 0; ; at += 40) {
          const inside = address - sections.getUint32(at + 12, true);
          if (inside >= 0 && inside < sections.getUint32(at + 16, true))
            return sections.getUint32(at + 20, true) + inside;
        }
      },
    });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
