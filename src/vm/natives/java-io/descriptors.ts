import type { FileSystem, OpenFile } from "../../host/files.ts";
import type { IoHost } from "../../host/io.ts";
import { HostError } from "../../host/streams.ts";
import { unsigned } from "../bytes.ts";
import { attempt } from "../io-failures.ts";
import type { NativeMethods } from "../native.ts";
import { encodeUtf8, wellFormed } from "./text.ts";

/** An open file with the position that its streams and channel share. */
interface Cursor {
  readonly file: OpenFile;
  readonly append: boolean;
  position: number;
}

const MAX_INT = 0x7fffffff;

function advance(cursor: Cursor, count: number): number {
  if (count > 0) cursor.position += count;
  return count;
}

function write(cursor: Cursor, bytes: Uint8Array): void {
  cursor.file.write(bytes, cursor.position);
  cursor.position += bytes.length;
}

export function consoleNatives(host: IoHost): NativeMethods {
  return {
    isTerminal: () => host.terminal?.() !== undefined,
    setRaw: (isRaw: boolean) => host.terminal?.()?.setRaw(isRaw),
  };
}

/** The natives of java.io.FileDescriptor. */
export function descriptorNatives(host: IoHost, files: FileSystem): NativeMethods {
  const writeStandard = (stream: number, data: string | Uint8Array): void =>
    attempt(() => {
      if (stream === 0) throw new HostError("EBADF");
      if (stream === 1) host.stdout(data);
      else host.stderr(data);
    });
  return {
    readStandard: (bytes: Int8Array, offset: number, length: number) =>
      attempt(() => host.stdin.read(unsigned(bytes, offset, length), 0)),
    availableStandard: () => attempt(() => host.stdin.available()),
    writeStandard: (stream: number, bytes: Int8Array, offset: number, length: number) =>
      writeStandard(stream, unsigned(bytes, offset, length)),
    printStandard: (stream: number, text: string) => writeStandard(stream, wellFormed(text)),

    openFile(path: string, flags: number): Cursor {
      const [read, write, create, exclusive, truncate, append] = [1, 2, 4, 8, 16, 32].map((bit) => (flags & bit) !== 0);
      const file = attempt(() => files.open(path, { read, write, create, exclusive, truncate, append }));
      return { file, append, position: 0 };
    },
    readFile: (cursor: Cursor, bytes: Int8Array, offset: number, length: number) =>
      attempt(() => {
        const count = cursor.file.read(unsigned(bytes, offset, length), cursor.position);
        return typeof count === "number" ? advance(cursor, count) : count.then((late) => advance(cursor, late));
      }),
    writeFile: (cursor: Cursor, bytes: Int8Array, offset: number, length: number) =>
      attempt(() => write(cursor, unsigned(bytes, offset, length))),
    printFile: (cursor: Cursor, text: string) => attempt(() => write(cursor, encodeUtf8(text))),
    availableInFile: (cursor: Cursor) =>
      attempt(() => Math.max(0, Math.min(cursor.file.size() - cursor.position, MAX_INT))),
    positionInFile: (cursor: Cursor) => attempt(() => BigInt(cursor.append ? cursor.file.size() : cursor.position)),
    seekFile(cursor: Cursor, position: bigint): void {
      cursor.position = Number(position);
    },
    sizeOfFile: (cursor: Cursor) => attempt(() => BigInt(cursor.file.size())),
    resizeFile(cursor: Cursor, size: bigint): void {
      attempt(() => cursor.file.resize(Number(size)));
      cursor.position = Math.min(cursor.position, Number(size));
    },
    syncFile: (cursor: Cursor) => attempt(() => cursor.file.sync()),
    closeFile: (cursor: Cursor) => attempt(() => cursor.file.close()),
  };
}
