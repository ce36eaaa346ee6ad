import fs from "node:fs";
import { isAbsolute, sep } from "node:path";
import type { FileStatus, FileSystem, OpenFile, OpenMode } from "../../vm/host/files.ts";
import { HostError } from "../../vm/host/streams.ts";
import { lockRange } from "./file-locks.ts";
import { watchFolder } from "./folder-watch.ts";
import type { OpenResources } from "./io-resources.ts";

export function createNodeFiles(workingDirectory: string, resources: OpenResources): FileSystem {
  const at = (path: string): string => locate(workingDirectory, path);
  return {
    workingDirectory,
    temporaryDirectory: (sep === "/" ? process.env.TMPDIR : process.env.TEMP) || "/tmp",
    separator: sep,
    open: (path, mode) => openFile(at(path), mode, resources),
    status: (path, followLinks) => statusOf(at(path), followLinks),
    allows(path, access) {
      try {
        fs.accessSync(at(path), access);
        return true;
      } catch {
        return false;
      }
    },
    list: (path) => fs.readdirSync(at(path)),
    makeDirectory: (path, permissions) => fs.mkdirSync(at(path), permissions),
    remove: (path) => (fs.lstatSync(at(path)).isDirectory() ? fs.rmdirSync(at(path)) : fs.unlinkSync(at(path))),
    rename: (from, to) => fs.renameSync(at(from), at(to)),
    realPath: (path) => fs.realpathSync.native(at(path)),
    setTimes: (path, modified, accessed, followLinks) =>
      (followLinks ? fs.utimesSync : fs.lutimesSync)(at(path), toSeconds(accessed), toSeconds(modified)),
    setOwners: (path, userId, groupId, followLinks) =>
      (followLinks ? fs.chownSync : fs.lchownSync)(at(path), userId, groupId),
    setPermissions: (path, permissions) => fs.chmodSync(at(path), permissions),
    makeLink: (path, target, symbolic) =>
      symbolic ? fs.symlinkSync(target, at(path)) : fs.linkSync(at(target), at(path)),
    readLink: (path) => fs.readlinkSync(at(path)),
    watch(path, listener) {
      const stop = watchFolder(at(path), listener);
      const forget = resources.add(stop);
      return () => {
        forget();
        stop();
      };
    },
    space(path) {
      const { bsize, blocks, bfree, bavail } = fs.statfsSync(at(path));
      return [blocks * bsize, bfree * bsize, bavail * bsize, bsize];
    },
  };
}

/** Half a microsecond more keeps the conversion from rounding down. Node takes a negative number for "now". */
function toSeconds(time: number): number | Date {
  return time < 0 ? new Date(time) : (time + 0.0005) / 1000;
}

/** Joins without normalising, because `link/..` is for the system to resolve. The empty path names no file. */
export function locate(workingDirectory: string, path: string): string {
  return path === "" || isAbsolute(path) ? path : workingDirectory + sep + path;
}

/** Writes everything, waiting where a pipe that someone made non-blocking is full. */
export function writeFully(descriptor: number, bytes: Uint8Array, position: number | null): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function statusOf(path: string, followLinks: boolean): FileStatus | undefined {
  const stats = (followLinks ? fs.statSync : fs.lstatSync)(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  return {
    kind: stats.isFile() ? "file" : stats.isDirectory() ? "directory" : stats.isSymbolicLink() ? "link" : "other",
    size: stats.size,
    modified: stats.mtimeMs,
    accessed: stats.atimeMs,
    created: stats.birthtimeMs || stats.mtimeMs,
    permissions: stats.mode & 0o777,
    userId: stats.uid,
    groupId: stats.gid,
    unix: {
      device: stats.dev,
      inode: stats.ino,
      mode: stats.mode,
      links: stats.nlink,
      special: stats.rdev,
      changed: stats.ctimeMs,
    },
  };
}

function flagsOf(mode: OpenMode): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND, O_NOFOLLOW = 0, O_SYNC = 0 } = fs.constants;
  const access = mode.write ? (mode.read ? O_RDWR : O_WRONLY) : O_RDONLY;
  const creation = (mode.create ? O_CREAT : 0) | (mode.exclusive ? O_EXCL : 0);
  const care = (mode.refuseLink ? O_NOFOLLOW : 0) | (mode.synchronous ? O_SYNC : 0);
  return access | creation | care | (mode.truncate ? O_TRUNC : 0) | (mode.append ? O_APPEND : 0);
}

function openFile(path: string, mode: OpenMode, resources: OpenResources): OpenFile {
  const descriptor = fs.openSync(path, flagsOf(mode), mode.permissions);
  const stats = fs.fstatSync(descriptor, { bigint: true });
  if (stats.isDirectory() && !mode.allowFolder) {
    fs.closeSync(descriptor);
    throw new HostError("EISDIR");
  }
  const seekable = stats.isFile() || stats.isBlockDevice();
  const forget = resources.add(() => fs.closeSync(descriptor));
  return {
    identity: `${stats.dev}:${stats.ino}`,
    lock: (kind, start, length) => lockRange(descriptor, kind, start, length),
    read(into, position) {
      if (seekable) return fs.readSync(descriptor, into, 0, into.length, position) || -1;
      return new Promise((resolve, reject) => {
        fs.read(descriptor, into, 0, into.length, null, (error, count) =>
          error ? reject(error) : resolve(count || -1),
        );
      });
    },
    write: (bytes, position) => writeFully(descriptor, bytes, seekable && !mode.append ? position : null),
    size: () => fs.fstatSync(descriptor).size,
    resize: (size) => fs.ftruncateSync(descriptor, size),
    sync: () => fs.fsyncSync(descriptor),
    close() {
      forget();
      fs.closeSync(descriptor);
    },
  };
}
