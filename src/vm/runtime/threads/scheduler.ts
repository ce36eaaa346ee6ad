import { type JavaObject, longResult, VOID } from "../../model/values.ts";
import type { Runtime } from "../runtime.ts";
import { andThen, attempt, unwinding } from "./frames.ts";
import { JavaThread, ThreadState } from "./java-thread.ts";
import { Timers } from "./timers.ts";

const BACK_EDGES_PER_CLOCK_READ = 4000;
const SWITCHES_PER_CLOCK_READ = 32;
const SLICE_MS = 4;
const TRACE_DEPTH = 1024;

/** Runs the green threads in turn, and lets the host's event loop run between them. */
export class Scheduler {
  /** Generated code reads this. Until it changes, the engine folds every check that it guards away. */
  readonly mode = { concurrent: false };
  /** Back edges left until a loop asks `sliceIsOver`. */
  budget = BACK_EDGES_PER_CLOCK_READ;
  current: JavaThread = new JavaThread(() => VOID, true, null);
  readonly threads = new Set<JavaThread>();
  readonly counts = { started: 0, peak: 0 };
  readonly timers = new Timers();
  private readonly runnable: JavaThread[] = [];
  private runIsDue = false;
  private stopped = false;
  private resumeAtOnce = false;
  private atomicDepth = 0;
  private inPlaceDepth = 0;
  private turnStart = 0;

  constructor(private readonly runtime: Runtime) {}

  start(thread: JavaThread): void {
    this.threads.add(thread);
    this.counts.started++;
    this.counts.peak = Math.max(this.counts.peak, this.threads.size);
    if (this.threads.size > 1 || this.runtime.host.mustStayResponsive) this.mode.concurrent = true;
    this.wake(thread);
  }

  /** Runs no more Java code. */
  stop(): void {
    this.stopped = true;
    this.timers.cancelAll();
  }

  /** Unwinds the current thread, which stays still until `wake`. */
  park(state = ThreadState.waiting): undefined {
    this.current.state = state;
    return undefined;
  }

  wake(thread: JavaThread, result: unknown = VOID): void {
    thread.state = ThreadState.runnable;
    thread.result = result;
    this.runnable.push(thread);
    this.scheduleRun();
  }

  /** Goes to the back of the queue. */
  yield(): undefined {
    this.wake(this.current);
    return undefined;
  }

  /** Moves the thread's frames off the JavaScript stack and goes on at once, with no other thread in between. */
  unwindThen(next: () => unknown): unknown {
    this.resumeAtOnce = true;
    return andThen(undefined, next);
  }

  /** Like `unwindThen`, and throws the exception into the caller. */
  unwindWith(exception: JavaObject): undefined {
    this.resumeAtOnce = true;
    this.current.exception = exception;
    return undefined;
  }

  /** Blocks the current thread until the promise settles. */
  await<T>(promise: Promise<T>, next: (value: T) => unknown): unknown {
    const thread = this.current;
    let outcome: () => unknown;
    const resume = (settled: () => unknown): void => {
      outcome = settled;
      this.wake(thread);
    };
    promise.then(
      (value) => resume(() => next(value)),
      (reason) =>
        resume(() => {
          throw reason;
        }),
    );
    // As on HotSpot, a thread inside a native call counts as runnable.
    return andThen(this.park(ThreadState.runnable), () => outcome());
  }

  /**
   * Calls Java code on behalf of machine code, whose frames cannot be saved. If the call blocks, the other threads run
   * from here, and `pause` stands in for the event loop. The caller's own Java frames must have been unwound.
   */
  completeInPlace(call: () => unknown, pause: (milliseconds: number) => void): unknown {
    this.inPlaceDepth++;
    try {
      return this.runInPlace(call, pause);
    } finally {
      this.inPlaceDepth--;
    }
  }

  private runInPlace(call: () => unknown, pause: (milliseconds: number) => void): unknown {
    const thread = this.current;
    let outcome: { result?: unknown; thrown?: unknown; high?: number } | undefined;
    // Returning undefined without saving a frame stops the thread here, with its outer frames in place.
    const settle = (settled: typeof outcome): undefined => {
      outcome = settled;
      return undefined;
    };
    attempt(
      call,
      (result) => settle({ result, high: longResult.high }),
      (thrown) => settle({ thrown }),
    );
    this.adoptUnwound(thread);
    if (this.resumeAtOnce) this.runnable.unshift(Object.assign(thread, { result: VOID }));
    this.resumeAtOnce = false;
    while (!outcome && !this.stopped) {
      const idle = this.timers.fireDue();
      const next = this.runnable.shift();
      this.turnStart = performance.now();
      if (next) this.resume(next);
      else if (idle < Number.POSITIVE_INFINITY) pause(idle);
      else this.abandon();
    }
    this.current = thread;
    if (!outcome) throw this.runtime.exceptions.create("java/lang/InternalError", "The VM has stopped");
    if ("thrown" in outcome) throw outcome.thrown;
    longResult.high = outcome.high ?? 0;
    return outcome.result;
  }

  /** Calls Java code from a place that cannot unwind. The code must not block. */
  atomically(call: () => unknown): unknown {
    this.atomicDepth++;
    try {
      const result = call();
      if (result !== undefined) return result;
      this.forgetUnwound();
      this.resumeAtOnce = false;
      throw this.runtime.exceptions.create(
        "java/lang/IllegalStateException",
        "A thread cannot block inside a native call",
      );
    } finally {
      this.atomicDepth--;
    }
  }

  get canUnwind(): boolean {
    return this.atomicDepth === 0;
  }

  /** Whether a promise can settle while the current thread waits for it. */
  get canAwait(): boolean {
    return this.atomicDepth === 0 && this.inPlaceDepth === 0;
  }

  get mayPreempt(): boolean {
    return this.atomicDepth === 0 && this.current.libraryInitializers === 0;
  }

  /** Called by a loop or a recursion whose budget has run out. If true, the thread has been queued and must unwind. */
  sliceIsOver(): boolean {
    this.budget = BACK_EDGES_PER_CLOCK_READ;
    if (!this.mayPreempt || performance.now() - this.turnStart < SLICE_MS) return false;
    return this.preempt();
  }

  /** Queues the thread, which must unwind, and lets the event loop run. */
  preempt(): true {
    this.yield();
    this.turnStart = Number.NEGATIVE_INFINITY;
    return true;
  }

  /** Has the next poll go back to the event loop, even in a program with one thread. */
  endTurnSoon(): void {
    if (!this.mode.concurrent) this.mode.concurrent = true;
    this.budget = 0;
    this.turnStart = Number.NEGATIVE_INFINITY;
  }

  private abandon(): void {
    this.runtime.host.stderr(
      "A call from a native method into Java waits for input or is deadlocked, and cannot go on.\n",
    );
    this.runtime.lifetime.halt(1);
  }

  private scheduleRun(): void {
    if (this.runIsDue || this.stopped) return;
    this.runIsDue = true;
    this.runtime.host.defer(() => this.runtime.heap.during(() => this.run()));
  }

  private run(): void {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = TRACE_DEPTH;
    this.turnStart = performance.now();
    try {
      for (let switches = 1; !this.stopped && this.turnStart >= 0; switches++) {
        const thread = this.runnable.shift();
        if (!thread) break;
        this.resume(thread);
        if (switches % SWITCHES_PER_CLOCK_READ === 0 && performance.now() - this.turnStart > SLICE_MS) break;
      }
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
      this.runIsDue = false;
    }
    if (this.runnable.length > 0) this.scheduleRun();
  }

  private resume(thread: JavaThread): void {
    this.current = thread;
    let { result } = thread;
    for (let frame = thread.top; frame; frame = thread.top) {
      if (this.stopped) return;
      thread.top = frame.next;
      thread.depth--;
      const { exception } = thread;
      thread.exception = undefined;
      try {
        result = frame.owner.continuationAt(frame.site)(frame.takeValues(), result, exception);
      } catch (thrown) {
        this.forgetUnwound();
        thread.exception = this.runtime.exceptions.from(thrown);
        continue;
      }
      if (result !== undefined) continue;
      this.adoptUnwound(thread);
      if (!this.resumeAtOnce) return;
      this.resumeAtOnce = false;
      result = VOID;
    }
    this.end(thread);
  }

  private adoptUnwound(thread: JavaThread): void {
    if (!unwinding.outermost) return;
    unwinding.outermost.next = thread.top;
    thread.top = unwinding.innermost;
    thread.depth += unwinding.count;
    this.forgetUnwound();
  }

  private forgetUnwound(): void {
    unwinding.innermost = null;
    unwinding.outermost = null;
    unwinding.count = 0;
  }

  private end(thread: JavaThread): void {
    thread.state = ThreadState.terminated;
    this.threads.delete(thread);
    if (thread.object) this.runtime.monitors.wakeAll(thread.object);
    if (thread.daemon) return;
    for (const other of this.threads) if (!other.daemon) return;
    this.runtime.lifetime.lastUserThreadEnded();
  }
}
