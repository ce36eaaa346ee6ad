export interface OpenMode {
  read: boolean;
  write: boolean;
  create: boolean;
  /** With `create`: fail with EEXIST when the file is there. */
  exclusive: boolean;
  truncate: boolean;
  append: boolean;
  /** Fail with ELOOP on a symbolic link. */
  refuseLink?: boolean;
  /** A folder can be opened to be synchronised, and fails when it is read. */
  allowFolder?: boolean;
  /** Each write waits for the disk. */
  synchronous?: boolean;
  /** Of a file that is created. */
  permissions?: number;
}

export type LockKind = "shared" | "exclusive" | "none";

/** After `ended` the folder is gone. */
export type FolderChange = "created" | "deleted" | "modified" | "ended";
export type FolderListener = (change: FolderChange, name: string) => void;

/** Where keeping a change takes time, as in a page, the caller waits for it. */
export type Kept = void | Promise<void>;

export interface OpenFile {
  /** The same for each opening of one file. */
  readonly identity: string;
  /** Gives -1 at the end. Pipes and devices ignore the position, and may have to wait. */
  read(into: Uint8Array, position: number): number | Promise<number>;
  /** Writes all the bytes; in append mode, at the end whatever the position. */
  write(bytes: Uint8Array, position: number): Kept;
  size(): number;
  resize(size: number): void;
  sync(): Kept;
  /** False if another process holds a lock in the way. Absent where no other process can write the file. */
  lock?(kind: LockKind, start: bigint, length: bigint): boolean;
  close(): Kept;
}

export interface FileStatus {
  kind: "file" | "directory" | "link" | "other";
  size: number;
  /** Times are milliseconds since 1970, with a fraction. */
  modified: number;
  accessed: number;
  created: number;
  /** The nine POSIX permission bits. */
  permissions: number;
  /** Absent where files have no owners. */
  userId?: number;
  groupId?: number;
  /** As `stat` gives them. Absent where files have no inodes. */
  unix?: { device: number; inode: number; mode: number; links: number; special: number; changed: number };
}

/** A relative path starts at `workingDirectory`. Failures are errors with a POSIX `code`. */
export interface FileSystem {
  readonly workingDirectory: string;
  readonly temporaryDirectory: string;
  readonly separator: "/" | "\\";
  open(path: string, mode: OpenMode): OpenFile;
  /** Undefined when there is no such file. */
  status(path: string, followLinks: boolean): FileStatus | undefined;
  /** `access` is a sum of 4 (read), 2 (write) and 1 (execute). */
  allows(path: string, access: number): boolean;
  list(path: string): string[];
  makeDirectory(path: string, permissions?: number): Kept;
  /** Removes a file, a link or an empty directory. */
  remove(path: string): Kept;
  rename(from: string, to: string): Kept;
  realPath(path: string): string;
  setTimes(path: string, modified: number, accessed: number, followLinks: boolean): void;
  /** -1 keeps an owner as it is. */
  setOwners(path: string, userId: number, groupId: number, followLinks: boolean): void;
  setPermissions(path: string, permissions: number): void;
  makeLink(path: string, target: string, symbolic: boolean): void;
  readLink(path: string): string;
  /** Reports changes to a folder's entries, until the returned function is called. */
  watch(path: string, listener: FolderListener): () => void;
  /** Total, free and usable bytes of the volume that holds the path, and the size of its blocks. */
  space(path: string): [number, number, number, number];
}
