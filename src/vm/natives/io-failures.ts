import { JavaError } from "../model/java-error.ts";

/** The C library's words, which Java shows in its messages. */
const REASONS: Record<string, string> = {
  EACCES: "Permission denied",
  EADDRINUSE: "Address already in use",
  EADDRNOTAVAIL: "Cannot assign requested address",
  EBADF: "Bad file descriptor",
  EBUSY: "Device or resource busy",
  ECONNREFUSED: "Connection refused",
  ECONNRESET: "Connection reset",
  EEXIST: "File exists",
  EHOSTUNREACH: "No route to host",
  EINVAL: "Invalid argument",
  EIO: "Input/output error",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  EMFILE: "Too many open files",
  EMSGSIZE: "Message too long",
  ENAMETOOLONG: "File name too long",
  ENETUNREACH: "Network is unreachable",
  ENOENT: "No such file or directory",
  ENOLCK: "No locks available",
  ENOSPC: "No space left on device",
  ENOTDIR: "Not a directory",
  ENOTEMPTY: "Directory not empty",
  ENOTFOUND: "Name or service not known",
  EAI_AGAIN: "Temporary failure in name resolution",
  EPERM: "Operation not permitted",
  EPIPE: "Broken pipe",
  EROFS: "Read-only file system",
  EXDEV: "Invalid cross-device link",
  ERR_INVALID_ARG_VALUE: "Invalid file path",
};

export type Translate = (code: string, reason: string) => JavaError;

const toIoException: Translate = (_code, reason) => new JavaError("java/io/IOException", reason);

/** Runs host I/O, turning its failures, thrown or rejected, into Java exceptions. */
export function attempt<T>(action: () => T, translate: Translate = toIoException): T {
  try {
    const result = action();
    return result instanceof Promise ? (result.catch((error) => fail(error, translate)) as T) : result;
  } catch (error) {
    return fail(error, translate);
  }
}

function fail(error: unknown, translate: Translate): never {
  const { code, message } = error as { code?: unknown; message: string };
  throw typeof code === "string" ? translate(code, REASONS[code] ?? message) : error;
}
