import { type JavaObject, VOID } from "../../model/values.ts";
import { longToDouble } from "../../runtime/long.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { JavaThread, reportingFailure } from "../../runtime/threads/java-thread.ts";
import type { NativeMethods } from "../native.ts";

export function threadNatives(runtime: Runtime): NativeMethods {
  const { scheduler, monitors, calls } = runtime;
  const run = calls.libraryMethod("java/lang/Thread", "run", "()V");
  return {
    current: () => scheduler.current.object,
    becomeCurrent(self: JavaObject) {
      scheduler.current.object = self;
      return scheduler.current;
    },
    spawn(self: JavaObject, daemon: number, stackSize: number) {
      const body = reportingFailure(runtime, () => calls.invokeVirtual(run, [self]));
      const thread = new JavaThread(body, daemon !== 0, self, stackSize || runtime.options.stackBytes);
      scheduler.start(thread);
      return thread;
    },
    stateOf: (thread: JavaThread) => thread.state,
    isFlagged: (thread: JavaThread) => (thread.interrupted ? 1 : 0),
    setFlag(thread: JavaThread, interrupted: number) {
      thread.interrupted = interrupted !== 0;
      if (interrupted) thread.stopWaiting?.();
      return VOID;
    },
    backtraceOf: (thread: JavaThread) => runtime.stackTraces.of(thread),
    liveThreads: () =>
      runtime.arrays.from(
        "[Ljava/lang/Thread;",
        [...scheduler.threads].flatMap(({ object }) => (object ? [object] : [])),
      ),
    yield: () => (scheduler.mode.concurrent ? scheduler.yield() : VOID),
    holdsLock: (object: JavaObject) => monitors.holdsLock(object),
    sleep(low: number, high: number) {
      if (high < 0) throw runtime.exceptions.create("java/lang/IllegalArgumentException", "timeout value is negative");
      return monitors.sleep(longToDouble(low, high));
    },
  };
}

export function parkingNatives({ monitors, scheduler }: Runtime): NativeMethods {
  return {
    park: (milliseconds: number) => monitors.park(milliseconds),
    unpark({ $handle }: JavaObject) {
      if ($handle) monitors.unpark($handle as JavaThread);
      return VOID;
    },
    setBlocker(blocker: unknown) {
      scheduler.current.blocker = blocker;
      return VOID;
    },
    blockerOf: ({ $handle }: JavaObject) => ($handle as JavaThread | null)?.blocker ?? null,
  };
}
