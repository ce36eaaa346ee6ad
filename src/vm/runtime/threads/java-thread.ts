import { type JavaObject, type JavaString, VOID } from "../../model/values.ts";
import type { Runtime } from "../runtime.ts";
import { attempt, callbackFrames, Frame } from "./frames.ts";

/** The ordinals of `Thread.State`. */
export enum ThreadState {
  runnable = 1,
  blocked = 2,
  waiting = 3,
  timedWaiting = 4,
  terminated = 5,
}

// HotSpot's usual stack holds 10,000 to 25,000 calls.
const DEFAULT_MAX_DEPTH = 40_000;
const BYTES_PER_FRAME = 32;

/** A green thread: its saved frames, and what it waits for. */
export class JavaThread {
  /** The innermost saved frame. While the thread runs, these are the callers of what is on the JavaScript stack. */
  top: Frame | null;
  depth = 1;
  readonly maxDepth: number;
  state = ThreadState.runnable;
  /** What the top frame gets when the thread resumes. */
  result: unknown = VOID;
  /** If set, the top frame gets this to throw, and no result. */
  exception: JavaObject | undefined;
  interrupted = false;
  /** The monitor that it is blocked on. */
  entering: { owner: JavaThread | null } | undefined;
  /** Of `LockSupport`. */
  hasPermit = false;
  isParked = false;
  blocker: unknown = null;
  /** How many `java.lang` classes it is initialising. It is not preempted then, so the VM never has to wait for one. */
  libraryInitializers = 0;
  /** Ends the sleep or wait that the thread is in. */
  stopWaiting: (() => void) | undefined;

  constructor(
    body: () => unknown,
    readonly daemon: boolean,
    /** The `Thread`. The main thread has none until Java code asks. */
    public object: JavaObject | null,
    stackSize = 0,
  ) {
    this.top = new Frame(callbackFrames, 0, [body, undefined]);
    this.maxDepth = Math.max(DEFAULT_MAX_DEPTH, stackSize / BYTES_PER_FRAME);
  }
}

/** A thread's body that runs `body` and hands what it throws to the uncaught-exception handler, after `onFailure`. */
export function reportingFailure(runtime: Runtime, body: () => unknown, onFailure?: () => void): () => unknown {
  const finish = (): unknown => VOID;
  const report = (thrown: unknown): unknown => {
    onFailure?.();
    const exception = runtime.exceptions.from(thrown);
    const lastResort = (): unknown => {
      const message = (exception.$message as JavaString | null)?.$text ?? "";
      runtime.host.stderr(`Exception in the uncaught-exception handler for ${exception.type.javaName}: ${message}\n`);
      return VOID;
    };
    const handler = runtime.calls.libraryMethod("java/lang/Thread", "uncaught", "(Ljava/lang/Throwable;)V");
    return attempt(() => runtime.calls.entryOf(handler).call(exception), finish, lastResort);
  };
  return () => attempt(body, finish, report);
}
