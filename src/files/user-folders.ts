import { readlinkSync } from "node:fs";
import { isAbsolute } from "node:path";

/** Undefined for a user who has neither HOME nor an account. */
export function homeFolder(): string | undefined {
  const os = process.getBuiltinModule("node:os");
  for (const find of [os.homedir, () => os.userInfo().homedir]) {
    try {
      const folder = find();
      if (isAbsolute(folder)) return folder;
    } catch {
      // The system has no record of this user.
    }
  }
  return undefined;
}

/** If the folder has been deleted, a path that does not exist: relative names must fail, and not lead elsewhere. */
export function workingFolder(): string {
  try {
    return process.cwd();
  } catch {
    return process.platform === "linux" ? readlinkSync("/proc/self/cwd") : "/(deleted)";
  }
}

/** For our own processes. `path.resolve` asks `process.cwd`, which would throw wherever a path is relative. */
export function surviveDeletedWorkingFolder(): void {
  try {
    process.cwd();
  } catch {
    const deleted = workingFolder();
    process.cwd = () => deleted;
  }
}
