import type { Host } from "../../host/host.ts";
import { assertsIn } from "../../runtime/java-options.ts";
import { doubleToLong } from "../../runtime/long.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { cellOf } from "../../runtime/statics.ts";
import { JavaThread, reportingFailure } from "../../runtime/threads/java-thread.ts";
import type { NativeMethods } from "../native.ts";

const vmProperties = (release: number): Record<string, string> => ({
  "java.version": `${release}`,
  "java.specification.version": `${release}`,
  "java.specification.name": "Java Platform API Specification",
  "java.vm.specification.version": `${release}`,
  "java.class.version": `${release + 44}.0`,
  "java.vendor": "evemaker",
  "java.vm.vendor": "evemaker",
  "java.vm.name": "evemaker",
  "java.vm.version": `${release}`,
  "java.vm.info": "mixed mode",
  "java.vm.specification.name": "Java Virtual Machine Specification",
  "java.vm.specification.vendor": "Oracle Corporation",
  "java.specification.vendor": "Oracle Corporation",
  "java.runtime.name": "evemaker",
  "java.runtime.version": `${release}`,
  "sun.arch.data.model": "64",
  "native.encoding": "UTF-8",
  "file.encoding": "UTF-8",
  "sun.jnu.encoding": "UTF-8",
});

export function systemNatives(runtime: Runtime): NativeMethods {
  const { host } = runtime;
  const { files } = host;
  let properties: Map<string, string> | undefined;
  const initialProperties = (): Map<string, string> => {
    const onWindows = files.separator === "\\";
    properties ??= new Map(
      Object.entries({
        ...vmProperties(runtime.options.javaRelease ?? 17),
        "file.separator": files.separator,
        "path.separator": onWindows ? ";" : ":",
        "line.separator": onWindows ? "\r\n" : "\n",
        "user.dir": files.workingDirectory,
        "java.io.tmpdir": files.temporaryDirectory,
        "java.home": files.workingDirectory,
        "java.class.path": "",
        ...host.properties(),
        ...runtime.options.properties,
      }),
    );
    return properties;
  };
  return {
    lineSeparator: () => runtime.options.properties["line.separator"] ?? (files.separator === "\\" ? "\r\n" : "\n"),
    assertsByOptions: (className: string) => assertsIn(className, runtime.options.vmOptions ?? []),
    initialProperty: (name: string) => initialProperties().get(name),
    initialProperties: () => [...initialProperties()].flat(),
    environment: () =>
      Object.entries(host.environment()).flatMap(([name, value]) => (value === undefined ? [] : [name, value])),
    getenv(name: string) {
      const value = host.environment()[name.toString()];
      return typeof value === "string" ? value : null;
    },
    setStream(name: string, stream: unknown) {
      const field = runtime.boot.load("java/lang/System").fields.find((each) => each.name === name);
      if (field) cellOf(field, runtime.strings).value = stream;
    },
  };
}

export function runtimeNatives({ host, heap, boot, options }: Runtime): NativeMethods {
  let collectionIsOwed = false;
  const memory = (): ReturnType<Host["memory"]> => {
    if (collectionIsOwed) host.collectGarbage?.();
    collectionIsOwed = false;
    return host.memory();
  };
  return {
    processId: () => host.processId ?? 0,
    availableProcessors: () => host.processorCount(),
    freeMemory: () => BigInt(memory().total - memory().used),
    totalMemory: () => BigInt(memory().total),
    maxMemory: () => BigInt(options.heapBytes ?? host.memory().limit),
    gc() {
      // Programs for small devices ask often. Without weak references, only the memory figures can tell.
      collectionIsOwed = !boot.classes.has("java/lang/ref/Reference");
      return collectionIsOwed ? undefined : heap.collectBetweenTurns();
    },
  };
}

export function rawRuntimeNatives({ lifetime, scheduler }: Runtime): NativeMethods {
  return {
    halt(_runtime: unknown, status: number) {
      lifetime.halt(status);
      return scheduler.park();
    },
  };
}

export function shutdownNatives(runtime: Runtime): NativeMethods {
  const { host, calls, scheduler } = runtime;
  return {
    exitOnSignals() {
      // The host hears of a signal only between turns, so a busy loop must give way.
      scheduler.mode.concurrent = true;
      const exit = calls.entryOf(calls.libraryMethod("java/lang/System", "exit", "(I)V"));
      host.onTerminate?.((status) =>
        scheduler.start(
          new JavaThread(
            reportingFailure(runtime, () => exit.call(status)),
            false,
            null,
          ),
        ),
      );
    },
  };
}

export function clockNatives(): NativeMethods {
  return {
    currentTimeMillis: () => doubleToLong(Date.now()),
    nanoTime: () => doubleToLong(performance.now() * 1e6),
  };
}
