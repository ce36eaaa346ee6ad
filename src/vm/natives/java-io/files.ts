import type { FileSystem } from "../../host/files.ts";
import { attempt } from "../io-failures.ts";
import type { NativeMethods } from "../native.ts";

/** In the order of the constants in evemaker.internal.host.HostFiles, where 0 stands for a missing file. */
const KINDS = ["file", "directory", "link", "other"];

export function fileNatives(files: FileSystem): NativeMethods {
  return {
    workingDirectory: () => files.workingDirectory,
    temporaryDirectory: () => files.temporaryDirectory,
    separator: () => files.separator.charCodeAt(0),
    readStatus(path: string, followLinks: boolean): BigInt64Array {
      const status = attempt(() => files.status(path, followLinks));
      if (!status) return new BigInt64Array(8);
      const { kind, size, modified, accessed, created, permissions, userId = 0, groupId = 0 } = status;
      const numbers = [KINDS.indexOf(kind) + 1, size, modified, accessed, created, permissions, userId, groupId];
      return BigInt64Array.from(numbers, BigInt);
    },
    allows: (path: string, access: number) => files.allows(path, access),
    list: (path: string) => attempt(() => files.list(path)),
    makeDirectory: (path: string) => attempt(() => files.makeDirectory(path)),
    remove: (path: string) => attempt(() => files.remove(path)),
    rename: (from: string, to: string) => attempt(() => files.rename(from, to)),
    realPath: (path: string) => attempt(() => files.realPath(path)),
    setModified: (path: string, time: bigint) => attempt(() => files.setModified(path, Number(time))),
    setPermissions: (path: string, permissions: number) => attempt(() => files.setPermissions(path, permissions)),
    makeLink: (path: string, target: string, symbolic: boolean) =>
      attempt(() => files.makeLink(path, target, symbolic)),
    readLink: (path: string) => attempt(() => files.readLink(path)),
    space: (path: string, which: number) => attempt(() => BigInt(files.space(path)[which])),
  };
}
