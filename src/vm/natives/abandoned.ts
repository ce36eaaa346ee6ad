import type { Runtime } from "../runtime/runtime.ts";

const FEW = 256;

/** Closes the files or sockets that a program drops without closing them, as Java's cleaners do. */
export class Abandoned {
  private readonly registry = new FinalizationRegistry<() => unknown>((close) => this.closeQuietly(close));
  private count = 0;
  private collectAt = FEW;
  private hasStopped = false;

  constructor(private readonly runtime: Runtime) {
    // The host closes them then, and may give their descriptors to others.
    runtime.beforeStop.push(() => {
      this.hasStopped = true;
    });
  }

  /** `close` must not refer to the handle. */
  watch<T extends object>(handle: T, close: () => unknown): T {
    this.registry.register(handle, close, handle);
    // Not all that needs a descriptor can wait for a collection.
    if (++this.count >= this.collectAt) {
      this.collectAt *= 2;
      this.runtime.scheduler.endTurnSoon();
      void this.runtime.heap.collectBetweenTurns();
    }
    return handle;
  }

  forget(handle: object): void {
    if (this.registry.unregister(handle)) this.countClosed();
  }

  /** If the system has no descriptor left, collects and tries again. */
  retrying<T>(open: () => T): T | Promise<T> {
    const { heap, scheduler } = this.runtime;
    try {
      return open();
    } catch (error) {
      if ((error as { code?: string }).code !== "EMFILE" || !scheduler.canAwait) throw error;
      return heap.collectBetweenTurns().then(open);
    }
  }

  private countClosed(): void {
    this.collectAt = Math.min(this.collectAt, --this.count * 2 + FEW);
  }

  private async closeQuietly(close: () => unknown): Promise<void> {
    this.countClosed();
    try {
      if (!this.hasStopped) await close();
    } catch {
      // Nobody is left to tell.
    }
  }
}
