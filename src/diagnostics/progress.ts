export interface Progress {
  /** What is going on, such as `Packing`. */
  stage: string;
  done: number;
  /** Undefined while it is not known. */
  total: number | undefined;
}

/** The options of every long call. */
export interface TaskOptions {
  /** Cancels the call, which then rejects with the signal's reason and leaves earlier outputs whole. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

const BREATH_MS = 30;

/** One stage of work. File access is synchronous, for speed, so this is what lets signals and timers through. */
export class Stage {
  private done = 0;
  private lastBreath = Date.now();

  constructor(
    private readonly options: TaskOptions,
    private readonly stage: string,
    private readonly total?: number,
  ) {
    this.report();
  }

  async advance(amount = 1): Promise<void> {
    this.done += amount;
    if (this.done !== this.total && Date.now() - this.lastBreath < BREATH_MS) return;
    await new Promise(setImmediate);
    this.lastBreath = Date.now();
    this.report();
  }

  /** Passes chunks on, and advances by `weight` for each of their bytes. */
  async *track(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>, weight = 1): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      yield chunk;
      await this.advance(weight * chunk.length);
    }
  }

  private report(): void {
    this.options.onProgress?.({ stage: this.stage, done: this.done, total: this.total });
    this.options.signal?.throwIfAborted();
  }
}
