import type { Readable, Writable } from "node:stream";
import { type ByteSink, type ByteSource, HostError } from "../../vm/host/streams.ts";

/** Lets callers wait until an event has made some condition true. */
export class Signal {
  private readonly waiters = new Set<() => void>();
  private readonly observers = new Set<() => void>();

  notify(): void {
    for (const check of [...this.waiters, ...this.observers]) {
      this.observers.delete(check);
      check();
    }
  }

  once(observer: () => void): void {
    this.observers.add(observer);
  }

  until(ready: () => boolean, timeoutMs: number): Promise<void> {
    if (ready()) return Promise.resolve();
    return new Promise((resolve, reject) => {
      const expire = (): void => {
        this.waiters.delete(check);
        reject(new HostError("ETIMEDOUT"));
      };
      const timer = timeoutMs > 0 ? setTimeout(expire, timeoutMs) : undefined;
      const check = (): void => {
        if (!ready()) return;
        this.waiters.delete(check);
        clearTimeout(timer);
        resolve();
      };
      this.waiters.add(check);
    });
  }
}

const READ_AHEAD_BYTES = 1 << 16;

/** Reads one or several Node streams as one source, which ends when they all have. */
export class StreamSource implements ByteSource {
  readonly changed = new Signal();
  private readonly chunks: Uint8Array[] = [];
  private readonly detachers: (() => void)[] = [];
  private buffered = 0;
  private unfinished: number;
  private failure: unknown;

  constructor(private readonly streams: Readable[]) {
    this.unfinished = streams.filter((stream) => !stream.readableEnded).length;
    for (const stream of streams) this.attach(stream);
  }

  read(into: Uint8Array, timeoutMs: number): number | Promise<number> {
    if (this.buffered > 0) return this.take(into);
    if (this.failure) throw this.failure;
    if (this.unfinished === 0) return -1;
    return this.changed.until(() => this.isReady(), timeoutMs).then(() => this.read(into, timeoutMs));
  }

  /** Whether `read` would not wait. If it would, more is asked for. */
  isReady(): boolean {
    if (this.buffered > 0 || this.unfinished === 0 || this.failure !== undefined) return true;
    for (const stream of this.streams) stream.resume();
    return false;
  }

  available(): number | Promise<number> {
    if (this.buffered > 0 || this.unfinished === 0) return this.buffered;
    for (const stream of this.streams) stream.resume();
    // Two turns of the event loop have a poll for input between them.
    return new Promise((resolve) => setImmediate(() => setImmediate(() => resolve(this.buffered))));
  }

  close(): void {
    for (const detach of this.detachers) detach();
    this.buffered = 0;
    this.failure = new HostError("EBADF");
    this.changed.notify();
  }

  private attach(stream: Readable): void {
    const onData = (data: Uint8Array | string): void => {
      const chunk = typeof data === "string" ? Buffer.from(data) : data;
      this.chunks.push(chunk);
      this.buffered += chunk.length;
      if (this.buffered >= READ_AHEAD_BYTES) stream.pause();
      this.changed.notify();
    };
    const onEnd = (): void => {
      this.unfinished--;
      this.changed.notify();
    };
    const onError = (error: Error): void => {
      this.failure ??= error;
      this.changed.notify();
    };
    stream.on("data", onData).on("end", onEnd).on("error", onError);
    this.detachers.push(() => stream.off("data", onData).off("end", onEnd).pause());
  }

  private take(into: Uint8Array): number {
    let count = 0;
    while (count < into.length && this.chunks.length > 0) {
      const chunk = this.chunks[0];
      const part = Math.min(chunk.length, into.length - count);
      into.set(chunk.subarray(0, part), count);
      count += part;
      if (part === chunk.length) this.chunks.shift();
      else this.chunks[0] = chunk.subarray(part);
    }
    this.buffered -= count;
    return count;
  }
}

export function streamSink(stream: Writable): ByteSink {
  // A failure reaches the writer through its callback; without a listener it would also end the process.
  stream.on("error", () => {});
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        if (!stream.writable) reject(new HostError("EPIPE"));
        else stream.write(bytes, (error) => (error ? reject(error) : resolve()));
      }),
    close: () => void stream.end(),
  };
}
