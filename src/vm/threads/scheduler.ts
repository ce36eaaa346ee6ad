import { type JavaObject, VOID } from "../values.ts";
import type { Vm } from "../vm.ts";
import { andThen, unwinding } from "./frames.ts";
import { JavaThread, ThreadState } from "./java-thread.ts";

const BACK_EDGES_PER_CLOCK_READ = 4000;
const SWITCHES_PER_CLOCK_READ = 32;
const SLICE_MS = 4;
const TRACE_DEPTH = 1024;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Runs the green threads in turn, and lets the host's event loop run between them. */
export class Scheduler {
  /** Generated code reads this. Until it changes, the engine folds every check that it guards away. */
  readonly mode = { concurrent: false };
  /** Back edges left until a loop asks `sliceIsOver`. */
  budget = BACK_EDGES_PER_CLOCK_READ;
  current: JavaThread = new JavaThread(() => VOID, true, null);
  readonly threads = new Set<JavaThread>();
  private readonly runnable: JavaThread[] = [];
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();
  private runIsDue = false;
  private stopped = false;
  private resumeAtOnce = false;
  private atomicDepth = 0;
  private turnStart = 0;

  constructor(private readonly vm: Vm) {}

  start(thread: JavaThread): void {
    this.threads.add(thread);
    if (this.threads.size > 1 || this.vm.host.mustStayResponsive) this.mode.concurrent = true;
    this.wake(thread);
  }

  /** Runs no more Java code. */
  stop(): void {
    this.stopped = true;
    for (const timer of this.timers) clearTimeout(timer);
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

  /** Returns a function that cancels the timer. */
  after(milliseconds: number, action: () => void): () => void {
    const due = performance.now() + milliseconds;
    let timer: ReturnType<typeof setTimeout>;
    const arm = (): void => {
      timer = setTimeout(fire, Math.min(Math.ceil(due - performance.now()), LONGEST_TIMEOUT_MS));
      this.timers.add(timer);
    };
    // Host timers may fire a little early, and Java's may not.
    const fire = (): void => {
      this.timers.delete(timer);
      if (performance.now() < due) arm();
      else action();
    };
    arm();
    return () => {
      clearTimeout(timer);
      this.timers.delete(timer);
    };
  }

  /** Calls Java code from a place that cannot unwind. The code must not block. */
  atomically(call: () => unknown): unknown {
    this.atomicDepth++;
    try {
      const result = call();
      if (result !== undefined) return result;
      this.forgetUnwound();
      this.resumeAtOnce = false;
      throw this.vm.exceptions.create("java/lang/IllegalStateException", "A thread cannot block inside a native call");
    } finally {
      this.atomicDepth--;
    }
  }

  get canUnwind(): boolean {
    return this.atomicDepth === 0;
  }

  /** Called by a loop whose budget has run out. If true, the thread has been queued and must unwind. */
  sliceIsOver(): boolean {
    this.budget = BACK_EDGES_PER_CLOCK_READ;
    if (this.atomicDepth > 0 || this.current.libraryInitializers > 0) return false;
    if (performance.now() - this.turnStart < SLICE_MS) return false;
    this.yield();
    this.turnStart = Number.NEGATIVE_INFINITY;
    return true;
  }

  private scheduleRun(): void {
    if (this.runIsDue || this.stopped) return;
    this.runIsDue = true;
    this.vm.host.defer(() => this.run());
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
    let exception: JavaObject | undefined;
    for (let frame = thread.top; frame; frame = thread.top) {
      thread.top = frame.next;
      thread.depth--;
      try {
        result = frame.owner.continuationAt(frame.site)(frame.values, result, exception);
        exception = undefined;
      } catch (thrown) {
        this.forgetUnwound();
        exception = this.vm.exceptions.from(thrown);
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
    if (thread.object) this.vm.monitors.wakeAll(thread.object);
    if (thread.daemon) return;
    for (const other of this.threads) if (!other.daemon) return;
    this.vm.lifetime.lastUserThreadEnded();
  }
}
