interface Timer {
  due: number;
  action: () => void;
  handle?: ReturnType<typeof setTimeout>;
}

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** The timers of sleeping and waiting threads. */
export class Timers {
  private readonly pending = new Set<Timer>();

  /** Returns a function that cancels the timer. */
  after(milliseconds: number, action: () => void): () => void {
    const timer: Timer = { due: performance.now() + milliseconds, action };
    this.pending.add(timer);
    this.fireIfDue(timer, false);
    return () => this.cancel(timer);
  }

  cancelAll(): void {
    for (const timer of this.pending) this.cancel(timer);
  }

  /** For when the event loop cannot run. Returns the time until the next timer is due, or Infinity. */
  fireDue(): number {
    let soonest = Number.POSITIVE_INFINITY;
    for (const timer of this.pending) {
      const left = timer.due - performance.now();
      if (left <= 0) this.fireIfDue(timer, true);
      soonest = Math.min(soonest, Math.max(left, 0));
    }
    return soonest;
  }

  // Host timers may fire a little early, and Java's may not.
  private fireIfDue(timer: Timer, mayFire: boolean): void {
    const left = timer.due - performance.now();
    if (mayFire && left <= 0) {
      this.cancel(timer);
      timer.action();
    } else {
      timer.handle = setTimeout(
        () => this.fireIfDue(timer, true),
        Math.min(Math.ceil(Math.max(left, 0)), LONGEST_TIMEOUT_MS),
      );
    }
  }

  private cancel(timer: Timer): void {
    clearTimeout(timer.handle);
    this.pending.delete(timer);
  }
}
