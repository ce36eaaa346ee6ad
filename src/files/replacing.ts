import { renameSync, rmSync } from "node:fs";
import { statIfThere, writing } from "./system-error.ts";

// A virus scanner or an indexer holds a new file for a moment, and Windows then refuses to rename it.
const LOCKED = ["EBUSY", "EPERM", "EACCES"];
const PAUSES_MS = [10, 40, 100, 250, 500, 500, 500, 1000, 1000, 1000];

export interface Replacement {
  path: string;
  /** Holds the new content. */
  temporary: string;
  /** A free name in the same folder, for the old content. */
  aside: string;
}

/** Puts every file in its place, or leaves all as they were. */
export function replaceTogether(replacements: readonly Replacement[]): void {
  const done: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    renamePatiently(from, to);
    done.push([from, to]);
  };
  try {
    for (const replacement of replacements) {
      const { path, temporary, aside } = replacement;
      writing(path, () => {
        // Nothing can fail after the last, so that one is replaced in one step.
        if (replacement !== replacements.at(-1) && statIfThere(path)?.isFile()) move(path, aside);
        move(temporary, path);
      });
    }
  } catch (error) {
    for (const [from, to] of done.reverse()) attempt(() => renamePatiently(to, from));
    throw error;
  }
  // Windows keeps a program that is running. A later build sweeps it away.
  for (const { aside } of replacements) attempt(() => rmSync(aside, { force: true }));
}

function renamePatiently(from: string, to: string): void {
  for (let tries = 0; ; tries++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (tries === PAUSES_MS.length || !LOCKED.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      // The event loop stays still, so that Ctrl-C cannot come between two files.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES_MS[tries]);
    }
  }
}

function attempt(step: () => void): void {
  try {
    step();
  } catch {
    // The other files still get their turn.
  }
}
