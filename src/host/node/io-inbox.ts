import { HostError } from "../../vm/host/streams.ts";
import { Signal } from "./io-streams.ts";

/** Arrivals that wait for the program to take them. */
export class Inbox<T> {
  readonly items: T[] = [];
  private readonly changed = new Signal();
  private closed = false;

  put(item: T): void {
    this.items.push(item);
    this.changed.notify();
  }

  isReady(observer: () => void): boolean {
    this.changed.once(observer);
    return this.closed || this.items.length > 0;
  }

  async take(timeoutMs: number): Promise<T> {
    for (;;) {
      await this.changed.until(() => this.closed || this.items.length > 0, timeoutMs);
      if (this.closed) throw new HostError("EBADF");
      const item = this.items.shift();
      if (item !== undefined) return item;
    }
  }

  close(): void {
    this.closed = true;
    this.changed.notify();
  }
}
