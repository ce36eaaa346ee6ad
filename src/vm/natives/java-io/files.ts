import type { FileSystem } from "../../host/files.ts";
import { attempt } from "../io-failures.ts";
import type { NativeMethods } from "../native.ts";

/** In the order of the constants in evemaker.internal.host.HostFiles, where 0 stands for a missing file. */
const KINDS = ["file", "directory", "link", "other"];
const STATUS_LENGTH = 13;

export function fileNatives(files: FileSystem): NativeMethods {
  return {
    workingDirectory: () => files.workingDirectory,
    temporaryDirectory: () => files.temporaryDirectory,
    separator: () => files.separator.charCodeAt(0),
    readStatus(path: string, followLinks: boolean): BigInt64Array {
      const status = attempt(() => files.status(path, followLinks));
      if (!status) return new BigInt64Array(STATUS_LENGTH);
      const { kind, size, modified, accessed, created, permissions, userId = 0, groupId = 0, unix } = status;
      const times = [modified, accessed, created, unix?.changed ?? modified].map((time) => Math.round(time * 1000));
      const mode = unix?.mode ?? permissions | (kind === "directory" ? 0o040000 : 0o100000);
      const inode = [unix?.device ?? 0, unix?.inode ?? 0, unix?.links ?? 1, unix?.special ?? 0];
      return BigInt64Array.from([KINDS.indexOf(kind) + 1, size, ...times, mode, userId, groupId, ...inode], BigInt);
    },
    allows: (path: string, access: number) => files.allows(path, access),
    list: (path: string) => attempt(() => files.list(path)),
    makeDirectory: (path: string, permissions: number) => attempt(() => files.makeDirectory(path, permissions)),
    remove: (path: string) => attempt(() => files.remove(path)),
    rename: (from: string, to: string) => attempt(() => files.rename(from, to)),
    realPath: (path: string) => attempt(() => files.realPath(path)),
    setTimes: (path: string, modified: bigint, accessed: bigint, followLinks: boolean) =>
      attempt(() => files.setTimes(path, Number(modified) / 1000, Number(accessed) / 1000, followLinks)),
    setOwners: (path: string, userId: number, groupId: number, followLinks: boolean) =>
      attempt(() => files.setOwners(path, userId, groupId, followLinks)),
    setPermissions: (path: string, permissions: number) => attempt(() => files.setPermissions(path, permissions)),
    makeLink: (path: string, target: string, symbolic: boolean) =>
      attempt(() => files.makeLink(path, target, symbolic)),
    readLink: (path: string) => attempt(() => files.readLink(path)),
    space: (path: string, which: number) => attempt(() => BigInt(files.space(path)[which])),
  };
}
