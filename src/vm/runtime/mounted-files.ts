import type { ByteSource } from "../../eveformat/reader.ts";
import type { FileStatus, FileSystem, OpenFile } from "../host/files.ts";
import { HostError } from "../host/streams.ts";
import type { ClassSource } from "../model/loader.ts";

/** The content of a file that exists only for the program. The path is absolute, with `/` and without `.` or `..`. */
export type Mount = (path: string) => ByteSource | undefined;

const READ = 4;

/** An absolute path in the form that a `Mount` is given. */
export function mountPath({ separator, workingDirectory }: FileSystem, path: string): string {
  const slashed = (text: string): string => text.replaceAll(separator, "/");
  const isAbsolute = slashed(path).startsWith("/") || (separator === "\\" && path[1] === ":");
  const [root, ...steps] = slashed(isAbsolute ? path : `${workingDirectory}/${path}`).split("/");
  const kept: string[] = [];
  for (const step of steps) {
    if (step === "..") kept.pop();
    else if (step !== "." && step !== "") kept.push(step);
  }
  return `${root}/${kept.join("/")}`;
}

export function virtualJarMount(files: FileSystem, classPath: readonly ClassSource[]): Mount {
  const jars = new Map(
    classPath.flatMap(({ virtualJar }) =>
      virtualJar ? [[mountPath(files, virtualJar.path), virtualJar] as const] : [],
    ),
  );
  return (path) => jars.get(path)?.open();
}

/** The host's files, and before them read-only ones such as the jars inside an executable. No folder lists those. */
export function withMounts(files: FileSystem, mounts: readonly Mount[]): FileSystem {
  const find = (path: string): ByteSource | undefined => {
    const absolute = mountPath(files, path);
    return mounts.reduce<ByteSource | undefined>((found, mount) => found ?? mount(absolute), undefined);
  };
  const own: Pick<FileSystem, "open" | "status" | "allows" | "realPath"> = {
    open(path, mode) {
      const content = find(path);
      if (content && mode.write) throw new HostError("EROFS");
      return content ? readOnly(content, mountPath(files, path)) : files.open(path, mode);
    },
    status(path, followLinks) {
      const content = find(path);
      return content ? statusOf(content) : files.status(path, followLinks);
    },
    allows: (path, access) => (find(path) ? (access & ~READ) === 0 : files.allows(path, access)),
    realPath: (path) => (find(path) ? mountPath(files, path).replaceAll("/", files.separator) : files.realPath(path)),
  };
  return {
    ...own,
    workingDirectory: files.workingDirectory,
    temporaryDirectory: files.temporaryDirectory,
    separator: files.separator,
    list: (path) => files.list(path),
    makeDirectory: (path, permissions) => files.makeDirectory(path, permissions),
    remove: (path) => files.remove(path),
    rename: (from, to) => files.rename(from, to),
    setTimes: (...request) => files.setTimes(...request),
    setOwners: (...request) => files.setOwners(...request),
    watch: (path, listener) => files.watch(path, listener),
    setPermissions: (path, permissions) => files.setPermissions(path, permissions),
    makeLink: (path, target, symbolic) => files.makeLink(path, target, symbolic),
    readLink: (path) => files.readLink(path),
    space: (path) => files.space(path),
  };
}

function statusOf({ length }: ByteSource): FileStatus {
  return { kind: "file", size: length, modified: 0, accessed: 0, created: 0, permissions: 0o444 };
}

function readOnly(content: ByteSource, identity: string): OpenFile {
  const refuse = (): never => {
    throw new HostError("EBADF");
  };
  return {
    identity,
    read(into, position) {
      if (position >= content.length) return -1;
      const bytes = content.subarray(position, Math.min(position + into.length, content.length));
      into.set(bytes);
      return bytes.length;
    },
    size: () => content.length,
    write: refuse,
    resize: refuse,
    sync: () => undefined,
    close: () => undefined,
  };
}
