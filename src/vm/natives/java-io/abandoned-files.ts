import type { OpenFile } from "../../host/files.ts";
import type { Runtime } from "../../runtime/runtime.ts";

const FEW_FILES = 256;

/** Closes the files that a program drops without closing them, as Java's cleaners do. */
export class AbandonedFiles {
  private readonly open = new Set<OpenFile>();
  private readonly registry = new FinalizationRegistry<OpenFile>((file) => this.closeQuietly(file));
  private collectAt = FEW_FILES;

  constructor(
    private readonly runtime: Runtime,
    private readonly closeFile: (file: OpenFile) => void,
  ) {
    // The host closes them then, and may give their numbers to others.
    runtime.beforeStop.push(() => this.open.clear());
  }

  /** Opens a file that stays open while its holder lives. If the system has no descriptor left, collects first. */
  watch<T extends { file: OpenFile }>(openHolder: () => T): T | Promise<T> {
    const { heap, scheduler } = this.runtime;
    try {
      return this.add(openHolder());
    } catch (error) {
      if ((error as { code?: string }).code !== "EMFILE" || !scheduler.canAwait) throw error;
      return heap.collectBetweenTurns().then(() => this.add(openHolder()));
    }
  }

  close(file: OpenFile): void {
    this.open.delete(file);
    this.registry.unregister(file);
    this.collectAt = Math.min(this.collectAt, this.open.size * 2 + FEW_FILES);
    this.closeFile(file);
  }

  private add<T extends { file: OpenFile }>(holder: T): T {
    this.open.add(holder.file);
    this.registry.register(holder, holder.file, holder.file);
    // Sockets and classes need descriptors too, and cannot wait for a collection.
    if (this.open.size >= this.collectAt) {
      this.collectAt *= 2;
      this.runtime.scheduler.endTurnSoon();
      void this.runtime.heap.collectBetweenTurns();
    }
    return holder;
  }

  private closeQuietly(file: OpenFile): void {
    try {
      if (this.open.has(file)) this.close(file);
    } catch {
      // Nobody is left to tell.
    }
  }
}
