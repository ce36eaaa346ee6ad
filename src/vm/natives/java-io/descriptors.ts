import type { Kept, LockKind, OpenFile } from "../../host/files.ts";
import type { IoHost } from "../../host/io.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { Abandoned } from "../abandoned.ts";
import { unsigned } from "../bytes.ts";
import { attempt } from "../io-failures.ts";
import type { NativeMethods } from "../native.ts";
import { Mappings, readRange } from "./mappings.ts";
import { writeStandard } from "./standard-output.ts";
import { encodeUtf8, wellFormed } from "./text.ts";

/** An open file with the position that its streams and channel share. */
interface Cursor {
  readonly file: OpenFile;
  readonly append: boolean;
  position: number;
}

const MAX_INT = 0x7fffffff;
/** In the order of the constants in java.io.FileDescriptor. */
const LOCK_KINDS: readonly LockKind[] = ["none", "shared", "exclusive"];
const FLAGS = [1, 2, 4, 8, 16, 32, 64, 128, 256];

function advance(cursor: Cursor, count: number): number {
  if (count > 0) cursor.position += count;
  return count;
}

export function consoleNatives(host: IoHost): NativeMethods {
  return {
    isTerminal: () => host.terminal?.() !== undefined,
    setRaw: (isRaw: boolean) => host.terminal?.()?.setRaw(isRaw),
  };
}

/** The natives of java.io.FileDescriptor. */
export function descriptorNatives(runtime: Runtime): NativeMethods {
  const { host, files, beforeStop } = runtime;
  const mappings = new Mappings();
  beforeStop.push(() => mappings.finish());
  const abandoned = new Abandoned(runtime);
  const cursorOf = (file: OpenFile, append: boolean): Cursor =>
    abandoned.watch({ file, append, position: 0 }, () => mappings.close(file));
  const readAt = ({ file }: Cursor, into: Uint8Array, position: number): number | Promise<number> => {
    if (!mappings.isEmpty) mappings.save(file, position, position + into.length);
    return file.read(into, position);
  };
  const writeAt = ({ file, append }: Cursor, bytes: Uint8Array, position: number): Kept => {
    const kept = file.write(bytes, position);
    if (!mappings.isEmpty && !append) mappings.update(file, bytes, position);
    return kept;
  };
  const write = (cursor: Cursor, bytes: Uint8Array): Kept => {
    const kept = writeAt(cursor, bytes, cursor.position);
    cursor.position += bytes.length;
    return kept;
  };
  return {
    readStandard: (bytes: Int8Array, offset: number, length: number) =>
      attempt(() => host.stdin.read(unsigned(bytes, offset, length), 0)),
    availableStandard: () => attempt(() => host.stdin.available()),
    writeStandard: (stream: number, bytes: Int8Array, offset: number, length: number) =>
      attempt(() => writeStandard(runtime, stream, unsigned(bytes, offset, length))),
    printStandard: (stream: number, text: string) => attempt(() => writeStandard(runtime, stream, wellFormed(text))),

    openFile(path: string, flags: number, permissions: number): Cursor | Promise<Cursor> {
      const [read, write, create, exclusive, truncate, append, refuseLink, allowFolder, synchronous] = FLAGS.map(
        (bit) => (flags & bit) !== 0,
      );
      const mode = {
        read,
        write,
        create,
        exclusive,
        truncate,
        append,
        refuseLink,
        allowFolder,
        synchronous,
        permissions,
      };
      return attempt(() => abandoned.retrying(() => cursorOf(files.open(path, mode), append)));
    },
    readFile: (cursor: Cursor, bytes: Int8Array, offset: number, length: number) =>
      attempt(() => {
        const count = readAt(cursor, unsigned(bytes, offset, length), cursor.position);
        return typeof count === "number" ? advance(cursor, count) : count.then((late) => advance(cursor, late));
      }),
    writeFile: (cursor: Cursor, bytes: Int8Array, offset: number, length: number) =>
      attempt(() => write(cursor, unsigned(bytes, offset, length))),
    readFileAt: (cursor: Cursor, bytes: Int8Array, offset: number, length: number, position: bigint) =>
      attempt(() => readAt(cursor, unsigned(bytes, offset, length), Number(position))),
    writeFileAt: (cursor: Cursor, bytes: Int8Array, offset: number, length: number, position: bigint) =>
      attempt(() => writeAt(cursor, unsigned(bytes, offset, length), Number(position))),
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
    syncFile: ({ file }: Cursor) =>
      attempt(() => {
        mappings.save(file);
        return file.sync();
      }),
    closeFile(cursor: Cursor): Kept {
      abandoned.forget(cursor);
      return attempt(() => mappings.close(cursor.file));
    },
    identityOf: ({ file }: Cursor) => file.identity,
    lockFile: ({ file }: Cursor, kind: number, start: bigint, length: bigint) =>
      attempt(() => file.lock?.(LOCK_KINDS[kind], start, length) ?? true),
    mapFile: ({ file }: Cursor, start: bigint, length: number, isWritable: boolean) =>
      attempt(() => mappings.map(file, Number(start), length, isWritable)),
    copyOfFile: ({ file }: Cursor, start: bigint, length: number) =>
      attempt(() => {
        mappings.save(file);
        return new Int8Array(readRange(file, Number(start), length).buffer);
      }),
    force: (view: Int8Array, offset: number, length: number) => attempt(() => mappings.force(view, offset, length)),
    unmap: (view: Int8Array) => mappings.unmap(view),
  };
}
