import type {
  FileStatus,
  FileSystem,
  FolderChange,
  FolderListener,
  Kept,
  OpenFile,
  OpenMode,
} from "../../vm/host/files.ts";
import { HostError } from "../../vm/host/streams.ts";

const CAPACITY = 2 ** 30;
const UMASK = 0o022;
const OWNER_READ = 0o400;
const OWNER_WRITE = 0o200;

/** A file or a directory. */
export interface FileNode {
  isDirectory: boolean;
  /** The first `size` bytes are the content, and the rest are zeros. */
  bytes: Uint8Array;
  size: number;
  modified: number;
  /** Absent until a program sets it. */
  accessed?: number;
  created: number;
  permissions: number;
}

/** Where the files are kept beyond the page's life. */
export interface Keeper {
  /** What is at the path has been changed, added or removed. */
  noteChange(path: string): void;
  /** Resolves once the changes so far have been tried. With a path, it rejects if that file could not be kept. */
  settle(path?: string): Kept;
}

/** A POSIX file system without links, held in memory. */
export class MemoryFiles implements FileSystem {
  readonly workingDirectory = "/home";
  readonly temporaryDirectory = "/tmp";
  readonly separator = "/";
  /** By absolute path. */
  readonly nodes = new Map<string, FileNode>();
  keeper: Keeper | undefined;
  /** Of the nodes that have a name. */
  private readonly paths = new WeakMap<FileNode, string>();
  private readonly watches = new Set<{ folder: string; listener: FolderListener }>();
  private readonly identities = new WeakMap<FileNode, number>();
  private identityCount = 0;

  constructor() {
    for (const path of ["/", this.workingDirectory, this.temporaryDirectory]) this.restore(path, newNode(true));
  }

  /** Puts back what an earlier visit kept. */
  restore(path: string, node: FileNode): void {
    this.nodes.set(path, node);
    this.paths.set(node, path);
  }

  open(path: string, mode: OpenMode): OpenFile {
    const existing = this.nodes.get(this.absolute(path));
    if (existing && mode.create && mode.exclusive) throw new HostError("EEXIST");
    const node = existing ?? (mode.create ? this.add(path, newNode(false, mode.permissions)) : this.find(path));
    if (node.isDirectory && (mode.write || !mode.allowFolder)) throw new HostError("EISDIR");
    const needed = (mode.read ? OWNER_READ : 0) | (mode.write ? OWNER_WRITE : 0);
    if (existing && (node.permissions & needed) !== needed) throw new HostError("EACCES");
    if (mode.truncate && existing) this.resize(node, 0);
    if (!this.identities.has(node)) this.identities.set(node, ++this.identityCount);
    let isOpen = true;
    const usable = (isAllowed = true): FileNode => {
      if (!isOpen || !isAllowed) throw new HostError("EBADF");
      return node;
    };
    const settle = (): Kept =>
      (mode.write || !existing) && this.paths.has(node) ? this.keeper?.settle(this.paths.get(node)) : undefined;
    return {
      identity: `${this.identities.get(node)}`,
      read(into, position) {
        if (node.isDirectory) throw new HostError("EISDIR");
        const { bytes, size } = usable(mode.read);
        const part = bytes.subarray(position, Math.min(position + into.length, size));
        into.set(part);
        return position >= size ? -1 : part.length;
      },
      write: (bytes, position) => {
        const { size } = usable(mode.write);
        const start = mode.append ? size : position;
        this.resize(node, Math.max(size, start + bytes.length));
        node.bytes.set(bytes, start);
        return mode.synchronous ? settle() : undefined;
      },
      size: () => usable().size,
      resize: (size) => this.resize(usable(mode.write), size),
      sync: () => (this.paths.has(usable()) ? this.keeper?.settle(this.paths.get(node)) : undefined),
      close() {
        isOpen = false;
        return settle();
      },
    };
  }

  status(path: string): FileStatus | undefined {
    const node = this.nodes.get(this.absolute(path));
    if (!node) return undefined;
    const { size, modified, accessed = modified, created, permissions } = node;
    return { kind: node.isDirectory ? "directory" : "file", size, modified, accessed, created, permissions };
  }

  allows(path: string, access: number): boolean {
    const node = this.nodes.get(this.absolute(path));
    return node !== undefined && ((node.permissions >> 6) & access) === access;
  }

  list(path: string): string[] {
    if (!this.find(path).isDirectory) throw new HostError("ENOTDIR");
    const start = this.absolute(path).replace(/\/?$/, "/").length;
    return this.below(path).flatMap((each) => (each.includes("/", start) ? [] : each.slice(start)));
  }

  makeDirectory(path: string, permissions?: number): Kept {
    if (this.status(path)) throw new HostError("EEXIST");
    this.add(path, newNode(true, permissions));
    return this.keeper?.settle();
  }

  remove(path: string): Kept {
    const node = this.find(path);
    if (this.absolute(path) === "/") throw new HostError("EBUSY");
    if (node.isDirectory && this.below(path).length > 0) throw new HostError("ENOTEMPTY");
    this.unname(this.absolute(path));
    this.report("deleted", this.absolute(path));
    return this.keeper?.settle();
  }

  rename(from: string, to: string): Kept {
    const [source, target] = [this.absolute(from), this.absolute(to)];
    const node = this.find(source);
    if (source === target) return;
    if (source === "/" || target.startsWith(`${source}/`)) throw new HostError("EINVAL");
    const replaced = this.nodes.get(target);
    if (replaced && replaced.isDirectory !== node.isDirectory)
      throw new HostError(node.isDirectory ? "ENOTDIR" : "EISDIR");
    if (replaced?.isDirectory && this.below(target).length > 0) throw new HostError("ENOTEMPTY");
    if (!this.find(`${target}/..`).isDirectory) throw new HostError("ENOTDIR");
    if (replaced) this.unname(target);
    this.report("deleted", source);
    for (const path of [source, ...(node.isDirectory ? this.below(source).sort() : [])]) {
      this.add(target + path.slice(source.length), this.unname(path));
    }
    return this.keeper?.settle();
  }

  realPath(path: string): string {
    this.find(path);
    return this.absolute(path);
  }

  setTimes(path: string, modified: number, accessed: number): void {
    this.changed(Object.assign(this.find(path), { modified, accessed }));
  }

  setOwners(path: string, userId: number, groupId: number): void {
    this.find(path);
    // Every file belongs to the one user and group, number 0.
    if (userId > 0 || groupId > 0) throw new HostError("EPERM");
  }

  watch(path: string, listener: FolderListener): () => void {
    const watch = { folder: this.realPath(path), listener };
    this.watches.add(watch);
    return () => this.watches.delete(watch);
  }

  setPermissions(path: string, permissions: number): void {
    this.changed(Object.assign(this.find(path), { permissions }));
  }

  makeLink(): never {
    throw new HostError("EPERM");
  }

  readLink(path: string): never {
    this.find(path);
    throw new HostError("EINVAL");
  }

  space(): [number, number, number, number] {
    const free = Math.max(CAPACITY - [...this.nodes.values()].reduce((total, { size }) => total + size, 0), 0);
    return [CAPACITY, free, free, 1];
  }

  absolute(path: string): string {
    const steps: string[] = [];
    for (const step of (path.startsWith("/") ? path : `${this.workingDirectory}/${path}`).split("/")) {
      if (step === "..") steps.pop();
      else if (step !== "" && step !== ".") steps.push(step);
    }
    // As in POSIX, the empty path names nothing.
    return path === "" ? "" : `/${steps.join("/")}`;
  }

  private find(path: string): FileNode {
    const node = this.nodes.get(this.absolute(path));
    if (!node) throw new HostError("ENOENT");
    return node;
  }

  /** The absolute paths of all that lies under a folder. */
  below(path: string): string[] {
    const prefix = this.absolute(path).replace(/\/?$/, "/");
    return [...this.nodes.keys()].filter((each) => each !== prefix && each.startsWith(prefix));
  }

  private add(path: string, node: FileNode): FileNode {
    const absolute = this.absolute(path);
    if (!this.find(absolute && `${absolute}/..`).isDirectory) throw new HostError("ENOTDIR");
    this.restore(absolute, node);
    this.report("created", absolute);
    this.keeper?.noteChange(absolute);
    return node;
  }

  private unname(path: string): FileNode {
    const node = this.find(path);
    this.nodes.delete(path);
    this.paths.delete(node);
    this.keeper?.noteChange(path);
    return node;
  }

  private resize(node: FileNode, size: number): void {
    if (size > CAPACITY) throw new HostError("ENOSPC");
    if (size > node.bytes.length) {
      const larger = new Uint8Array(Math.min(Math.max(size, 2 * node.bytes.length), CAPACITY));
      larger.set(node.bytes);
      node.bytes = larger;
    }
    node.bytes.fill(0, size, node.size);
    node.size = size;
    node.modified = Date.now();
    this.changed(node);
  }

  private changed(node: FileNode): void {
    const path = this.paths.get(node);
    if (path === undefined) return;
    this.keeper?.noteChange(path);
    this.report("modified", path);
  }

  private report(change: FolderChange, path: string): void {
    const slash = path.lastIndexOf("/");
    for (const { folder, listener } of this.watches) {
      if (folder === (path.slice(0, slash) || "/")) listener(change, path.slice(slash + 1));
      else if (folder === path && change === "deleted") listener("ended", "");
    }
  }
}

/** Replaces a file, or makes it and the folders above it. */
export function writeWholeFile(files: MemoryFiles, path: string, bytes: Uint8Array): Kept {
  makeFolders(files, `${path}/..`);
  const file = files.open(path, {
    read: false,
    write: true,
    create: true,
    exclusive: false,
    truncate: true,
    append: false,
  });
  file.write(bytes, 0);
  return file.close();
}

export function makeFolders(files: MemoryFiles, path: string): void {
  if (files.status(path)) return;
  makeFolders(files, `${path}/..`);
  void files.makeDirectory(path);
}

/** A copy of a file's content. Undefined for a folder, and where nothing is. */
export function readWholeFile(files: MemoryFiles, path: string): Uint8Array<ArrayBuffer> | undefined {
  const node = files.nodes.get(files.absolute(path));
  return node && !node.isDirectory ? node.bytes.slice(0, node.size) : undefined;
}

function newNode(isDirectory: boolean, asked = isDirectory ? 0o777 : 0o666): FileNode {
  const now = Date.now();
  const permissions = asked & ~UMASK;
  return { isDirectory, bytes: new Uint8Array(0), size: 0, modified: now, created: now, permissions };
}
