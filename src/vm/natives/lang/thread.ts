import { longToDouble } from "../../runtime/long.ts";
import { JavaThread, reportingFailure } from "../../threads/java-thread.ts";
import { type JavaObject, VOID } from "../../values.ts";
import type { Vm } from "../../vm.ts";
import type { NativeMethods } from "../native.ts";

export function threadNatives(vm: Vm): NativeMethods {
  const { scheduler, monitors, linker } = vm;
  const run = linker.libraryMethod("java/lang/Thread", "run", "()V");
  return {
    current: () => scheduler.current.object,
    becomeCurrent(self: JavaObject) {
      scheduler.current.object = self;
      return scheduler.current;
    },
    spawn(self: JavaObject, daemon: number, stackSize: number) {
      const body = reportingFailure(vm, () => linker.invokeVirtual(run, [self]));
      const thread = new JavaThread(body, daemon !== 0, self, stackSize);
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
    backtraceOf: (thread: JavaThread) => vm.stackTraces.of(thread),
    liveThreads: () =>
      vm.arrays.from(
        "[Ljava/lang/Thread;",
        [...scheduler.threads].flatMap(({ object }) => (object ? [object] : [])),
      ),
    yield: () => (scheduler.mode.concurrent ? scheduler.yield() : VOID),
    holdsLock: (object: JavaObject) => monitors.holdsLock(object),
    sleep(low: number, high: number) {
      if (high < 0) throw vm.exceptions.create("java/lang/IllegalArgumentException", "timeout value is negative");
      return monitors.sleep(longToDouble(low, high));
    },
  };
}
