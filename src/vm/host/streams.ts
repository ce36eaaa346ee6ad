/** A failure of the host's I/O. Any error with a POSIX `code`, as Node's have, is understood in the same way. */
export class HostError extends Error {
  constructor(readonly code: string) {
    super(code);
  }
}

/** Bytes that arrive over time. */
export interface ByteSource {
  /** Gives at least one byte, or -1 at the end. Fails with ETIMEDOUT after `timeoutMs`, unless that is 0. */
  read(into: Uint8Array, timeoutMs: number): number | Promise<number>;
  /** How many bytes `read` would give without waiting. */
  available(): number | Promise<number>;
  close(): void;
}

export interface ByteSink {
  /** The caller may reuse `bytes` once the call, or its promise, is done. */
  write(bytes: Uint8Array): void | Promise<void>;
  close(): void;
}

/** Standard output or error. A string is well-formed and stands for its UTF-8 bytes; bytes are only lent. */
export type StandardOutput = (data: string | Uint8Array) => void;
