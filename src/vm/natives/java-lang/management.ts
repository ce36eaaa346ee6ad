import type { MachineFigures } from "../../host/host.ts";
import type { JavaObject } from "../../model/values.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { JavaThread } from "../../runtime/threads/java-thread.ts";
import type { NativeMethods } from "../native.ts";

export function figureNatives({ app, boot, host, options, scheduler }: Runtime): NativeMethods {
  return {
    uptime: () => performance.now(),
    vmOptions: () => options.vmOptions ?? [],
    ofMachine: (name: keyof MachineFigures) => host.machine?.()[name] ?? -1,
    classCount: () => boot.classes.size + app.classes.size,
    startedThreads: () => scheduler.counts.started,
    peakThreads(resets: boolean) {
      if (resets) scheduler.counts.peak = scheduler.threads.size;
      return scheduler.counts.peak;
    },
    blockingThread: ({ $handle }: JavaObject) => ($handle as JavaThread | null)?.entering?.owner?.object,
  };
}
