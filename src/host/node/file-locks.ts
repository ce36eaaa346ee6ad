// Node has no call that locks a file, so these go to the system through koffi. They are the locks that Java takes.

import { EveMakerError } from "../../diagnostics/error.ts";
import type { LockKind } from "../../vm/host/files.ts";
import { HostError } from "../../vm/host/streams.ts";
import { loadAddon } from "./addons.ts";
import { openCLibrary } from "./c-library.ts";

type Lock = (descriptor: number, kind: LockKind, start: bigint, length: bigint) => boolean;

const LONGEST = 2n ** 63n - 1n;
const ERROR_LOCK_VIOLATION = 33;

let systemLock: Lock | undefined;

export const lockRange: Lock = (...request) => {
  systemLock ??= openLock();
  return systemLock(...request);
};

function openLock(): Lock {
  try {
    return process.platform === "win32" ? windowsLock() : posixLock();
  } catch (error) {
    if (!(error instanceof EveMakerError)) throw error;
    // Failing would stop every embedded database, though nearly all of them run alone.
    process.stderr.write('warning: Other programs do not see this one\'s file locks. Run "npm install koffi".\n');
    return () => true;
  }
}

function posixLock(): Lock {
  const koffi = loadAddon("koffi");
  const isLinux = process.platform === "linux";
  const fcntl = koffi.load(null).func("int fcntl(int, int, ...)");
  // The command F_SETLK, the lock types, and the offsets in `struct flock`.
  const [command, types, typeAt, startAt] = isLinux
    ? [6, { shared: 0, exclusive: 1, none: 2 }, 0, 8]
    : [8, { shared: 1, exclusive: 3, none: 2 }, 20, 0];
  return (descriptor, kind, start, length) => {
    const request = Buffer.alloc(32);
    request.writeInt16LE(types[kind], typeAt);
    request.writeBigInt64LE(start, startAt);
    request.writeBigInt64LE(length === LONGEST ? 0n : length, startAt + 8);
    if (fcntl(descriptor, command, "void *", request) === 0) return true;
    const { EAGAIN, EACCES } = koffi.os.errno;
    if ([EAGAIN, EACCES].includes(koffi.errno())) return false;
    throw new HostError("ENOLCK");
  };
}

function windowsLock(): Lock {
  const node = openCLibrary(process.execPath, { uv_get_osfhandle: "hi" });
  const kernel = openCLibrary("kernel32.dll", { LockFileEx: "ihiiiip", UnlockFileEx: "ihiiip", GetLastError: "i" });
  // Looking the function up would overwrite the error that it is to fetch.
  kernel.GetLastError();
  return (descriptor, kind, start, length) => {
    const handle = node.uv_get_osfhandle(descriptor);
    const overlapped = Buffer.alloc(32);
    overlapped.writeBigInt64LE(start, 16);
    const halves = [length, length >> 32n].map((half) => Number(BigInt.asIntN(32, half)));
    // 1 is LOCKFILE_FAIL_IMMEDIATELY, and 2 LOCKFILE_EXCLUSIVE_LOCK.
    const isDone =
      kind === "none"
        ? kernel.UnlockFileEx(handle, 0, ...halves, overlapped)
        : kernel.LockFileEx(handle, kind === "shared" ? 1 : 3, 0, ...halves, overlapped);
    if (isDone || kernel.GetLastError() === ERROR_LOCK_VIOLATION) return Boolean(isDone);
    throw new HostError("ENOLCK");
  };
}
