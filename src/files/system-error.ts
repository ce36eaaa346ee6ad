import { type Stats, statSync } from "node:fs";
import { EveMakerError } from "../diagnostics/error.ts";

const EXPLANATIONS: Readonly<Record<string, [code: string, cause: string, hint: string]>> = {
  ENOENT: ["file-not-found", "it does not exist", "Check the path."],
  ENOTDIR: ["not-a-folder", "a part of its path is a file", "Check the path."],
  EEXIST: ["not-a-folder", "a file is in the way", "Move that file, or choose another place."],
  EISDIR: ["not-a-file", "it is a folder", "Name a file."],
  EACCES: ["no-permission", "permission was denied", "Change the permissions, or choose another place."],
  EPERM: ["no-permission", "permission was denied", "Close any program that uses it, and check its permissions."],
  EBUSY: ["file-busy", "another program is using it", "Close that program."],
  EROFS: ["no-permission", "the disk is read-only", "Choose another place."],
  ENOSPC: ["disk-full", "the disk is full", "Free some space, or choose another place."],
  EDQUOT: ["disk-full", "the disk quota is used up", "Free some space, or choose another place."],
  EFBIG: ["disk-full", "the system allows no file this large", "Choose another place, or raise the limit."],
  ELOOP: ["link-loop", "it is a link that leads back to itself", "Remove the link."],
  ENAMETOOLONG: ["name-too-long", "its name is too long for this system", "Shorten the name."],
  ERR_INVALID_ARG_VALUE: ["bad-path", "its name holds a NUL character", "Correct the path."],
};

/** Words a failure of the operating system for the user. Any other error comes back as it is. */
export function explainSystemError(error: unknown, action: "read" | "write", file: string): unknown {
  if (!(error instanceof Error) || error instanceof EveMakerError) return error;
  const { code: systemCode, syscall } = error as NodeJS.ErrnoException;
  const known = EXPLANATIONS[systemCode ?? ""];
  if (!known && !syscall) return error;
  const [code, cause, hint] = known ?? [`${action}-failed`, error.message, undefined];
  return new EveMakerError(code, { file, message: `Cannot ${action} this: ${cause}.`, hint, cause: error });
}

export function reading<T>(file: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw explainSystemError(error, "read", file);
  }
}

export function writing<T>(file: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw explainSystemError(error, "write", file);
  }
}

/** Undefined for whatever cannot be looked at. */
export function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function changedWhileRead(file: string): EveMakerError {
  return new EveMakerError("source-changed", {
    file,
    message: "This file changed while it was being read.",
    hint: "Wait for the program that writes it, and try again.",
  });
}
