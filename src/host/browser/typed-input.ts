import { type ByteSource, HostError } from "../../vm/host/streams.ts";

/** Standard input that arrives as the user gives it. */
export class TypedInput implements ByteSource {
  private readonly chunks: Uint8Array[] = [];
  private readonly waiters = new Set<() => void>();
  private hasEnded = false;

  /** `onWanted` is called whenever the program asks for input that is not there yet. */
  constructor(private readonly onWanted: () => void) {}

  add(text: string): void {
    if (!this.hasEnded && text) this.chunks.push(new TextEncoder().encode(text));
    this.wake();
  }

  /** What was given so far can still be read. */
  close(): void {
    this.hasEnded = true;
    this.wake();
  }

  read(into: Uint8Array, timeoutMs: number): number | Promise<number> {
    const chunk = this.chunks.shift();
    if (chunk) {
      into.set(chunk.subarray(0, into.length));
      if (chunk.length > into.length) this.chunks.unshift(chunk.subarray(into.length));
      return Math.min(chunk.length, into.length);
    }
    if (this.hasEnded) return -1;
    this.onWanted();
    return new Promise<void>((resolve, reject) => {
      this.waiters.add(resolve);
      if (timeoutMs > 0) setTimeout(() => reject(new HostError("ETIMEDOUT")), timeoutMs);
    }).then(() => this.read(into, timeoutMs));
  }

  available(): number {
    if (this.chunks.length === 0 && !this.hasEnded) this.onWanted();
    return this.chunks.reduce((total, { length }) => total + length, 0);
  }

  private wake(): void {
    for (const waiter of this.waiters) waiter();
    this.waiters.clear();
  }
}
