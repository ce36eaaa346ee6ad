export interface OpenMode {
  read: boolean;
  write: boolean;
  create: boolean;
  /** With `create`: fail with EEXIST when the file is there. */
  exclusive: boolean;
  truncate: boolean;
  append: boolean;
}

export interface OpenFile {
  /** Gives -1 at the end. Pipes and devices ignore the position, and may have to wait. */
  read(into: Uint8Array, position: number): number | Promise<number>;
  /** Writes all the bytes; in append mode, at the end whatever the position. */
  write(bytes: Uint8Array, position: number): void;
  size(): number;
  resize(size: number): void;
  sync(): void;
  close(): void;
}

export interface FileStatus {
  kind: "file" | "directory" | "link" | "other";
  size: number;
  /** Times are milliseconds since 1970. */
  modified: number;
  accessed: number;
  created: number;
  /** The nine POSIX permission bits. */
  permissions: number;
  /** Absent where files have no owners. */
  userId?: number;
  groupId?: number;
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
  makeDirectory(path: string): void;
  /** Removes a file, a link or an empty directory. */
  remove(path: string): void;
  rename(from: string, to: string): void;
  realPath(path: string): string;
  setModified(path: string, time: number): void;
  setPermissions(path: string, permissions: number): void;
  makeLink(path: string, target: string, symbolic: boolean): void;
  readLink(path: string): string;
  /** Total, free and usable bytes of the volume that holds the path. */
  space(path: string): [number, number, number];
}
