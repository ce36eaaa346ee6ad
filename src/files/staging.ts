import { closeSync, mkdirSync, openSync, readdirSync, realpathSync, rmSync, writeSync } from "node:fs";
import { dirname, join } from "node:path";
import { EveMakerError } from "../diagnostics/error.ts";
import type { Chunks } from "./packed-file.ts";
import { type Replacement, replaceTogether } from "./replacing.ts";
import { statIfThere, writing } from "./system-error.ts";

const STAGING_NAME = /^\.evemaker-(\d+)-[a-z0-9]*\.tmp$/;

export function isStagingName(name: string): boolean {
  return STAGING_NAME.test(name);
}

export function stagingPathIn(folder: string): string {
  return join(folder, `.evemaker-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Output files that are written beside their places, and renamed only once all of them are whole. */
export class Staging {
  private readonly staged: Replacement[] = [];
  private readonly sweptFolders = new Set<string>();

  /** Returns the number of bytes written. */
  async write(output: string, chunks: Chunks, mode = 0o666): Promise<number> {
    const path = destinationOf(output);
    const folder = dirname(path);
    const temporary = stagingPathIn(folder);
    const descriptor = writing(output, () => {
      mkdirSync(folder, { recursive: true });
      return openSync(temporary, "wx", mode);
    });
    this.staged.push({ temporary, path, aside: stagingPathIn(folder) });
    this.sweep(folder);
    return await writeAndClose(descriptor, chunks, output);
  }

  commit(): void {
    replaceTogether(this.staged);
    this.staged.length = 0;
  }

  discard(): void {
    for (const { temporary } of this.staged.splice(0)) rmSync(temporary, { force: true });
  }

  /** Removes what killed builds left behind. */
  private sweep(folder: string): void {
    if (this.sweptFolders.has(folder)) return;
    this.sweptFolders.add(folder);
    try {
      for (const name of readdirSync(folder)) {
        const owner = STAGING_NAME.exec(name)?.[1];
        if (owner && !isRunning(Number(owner))) rmSync(join(folder, name), { force: true });
      }
    } catch {
      // Litter that we may not remove is no reason to fail the build.
    }
  }
}

/** Runs `work`, then puts all that it wrote in place. If it fails, nothing changes. */
export async function withStaging<T>(work: (staging: Staging) => Promise<T>): Promise<T> {
  const staging = new Staging();
  try {
    const result = await work(staging);
    staging.commit();
    return result;
  } finally {
    staging.discard();
  }
}

export async function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  await withStaging((staging) => staging.write(path, [typeof content === "string" ? Buffer.from(content) : content]));
}

/** Returns the number of bytes. */
export async function writeAndClose(descriptor: number, chunks: Chunks, file: string): Promise<number> {
  let total = 0;
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; ) at += writing(file, () => writeSync(descriptor, chunk, at));
      total += chunk.length;
    }
  } finally {
    writing(file, () => closeSync(descriptor));
  }
  return total;
}

// A rename would replace a link or a device itself, and not what it stands for.
function destinationOf(output: string): string {
  const existing = statIfThere(output);
  if (!existing) return output;
  if (existing.isFile()) return writing(output, () => realpathSync.native(output));
  throw new EveMakerError("not-a-file", {
    file: output,
    message: `The output cannot replace this ${existing.isDirectory() ? "folder" : "pipe or device"}.`,
    hint: "Name an ordinary file as the output.",
  });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}
