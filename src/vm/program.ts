import { Access } from "../classfile/class-file.ts";
import type { Invocation } from "./invocation.ts";
import { GIVEN_ENCODINGS, LAUNCHER } from "./model/library-contract.ts";
import { lookUpMethod, resolveMethod } from "./model/resolution.ts";
import type { RuntimeClass } from "./model/runtime-class.ts";
import { encodingsGiven, refuseUnsupported, sizeGiven } from "./runtime/java-options.ts";
import type { Runtime, RuntimeOptions } from "./runtime/runtime.ts";
import { andThen } from "./runtime/threads/frames.ts";
import { JavaThread, reportingFailure } from "./runtime/threads/java-thread.ts";
import { createVm } from "./vm.ts";

export interface ProgramOptions extends Omit<RuntimeOptions, "vmOptions">, Invocation {
  /** Stops the program at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

const MAIN_DESCRIPTOR = "([Ljava/lang/String;)V";
// A deadlocked program has nothing pending, and must hang as it does on Java, not let the host exit with success.
const KEEP_ALIVE_MS = 2 ** 30;

/** Runs a program on a VM of its own, and resolves with its exit status. */
export function runProgram(options: ProgramOptions): Promise<number> {
  return new Promise((resolve, reject) => {
    const { host, signal } = options;
    signal?.throwIfAborted();
    refuseUnsupported(options.vmOptions);
    const sizes = { heapBytes: sizeGiven(options.vmOptions, "-Xmx"), stackBytes: sizeGiven(options.vmOptions, "-Xss") };
    let status = 0;
    let shuttingDown = false;
    const stop = (): void => {
      runtime.scheduler.stop();
      clearInterval(keepAlive);
      signal?.removeEventListener("abort", abort);
      for (const finish of runtime.beforeStop) finish();
      host.releaseIo();
      options.cache?.save();
    };
    const abort = (): void => {
      stop();
      reject(signal?.reason);
    };
    const halt = (exitStatus: number): void => {
      stop();
      resolve(exitStatus);
    };
    const lastUserThreadEnded = (): void => {
      if (shuttingDown || !runtime.boot.classes.get("java/lang/Shutdown")?.initialized) {
        halt(status);
        return;
      }
      shuttingDown = true;
      const runHooks = runtime.calls.libraryMethod("java/lang/Shutdown", "runHooks", "()V");
      runtime.scheduler.start(
        new JavaThread(
          reportingFailure(runtime, () => runtime.engine.invoke(runHooks, [])),
          false,
          null,
        ),
      );
    };
    const runtime: Runtime = createVm({ ...options, ...sizes }, { halt, lastUserThreadEnded });
    const keepAlive = setInterval(() => undefined, KEEP_ALIVE_MS);
    signal?.addEventListener("abort", abort);
    const body = reportingFailure(
      runtime,
      () => andThen(setEncodings(runtime, options), () => callMain(runtime, options)),
      () => {
        status = 1;
      },
    );
    runtime.scheduler.start(new JavaThread(body, false, null, sizes.stackBytes));
  });
}

function setEncodings({ calls, strings }: Runtime, { properties, javaRelease }: ProgramOptions): unknown {
  const names = encodingsGiven(properties, javaRelease);
  if (!names) return null;
  return calls.entryOf(calls.libraryMethod(GIVEN_ENCODINGS, "set", MAIN_DESCRIPTOR)).call(strings.arrayFrom(names));
}

function callMain(runtime: Runtime, { startingClass, switches, args }: ProgramOptions): unknown {
  const { calls, engine, strings } = runtime;
  const start = runtime.app.load(startingClass.replaceAll(".", "/"));
  const main = lookUpMethod(start, "main", MAIN_DESCRIPTOR) ?? lookUpMethod(start, "main", "()V");
  // An ordinary Java program goes without the launcher, which would load reflection.
  if (!main || main.accessFlags & Access.private || switches.length > 0 || hasEveMain(start)) {
    const launch = calls.libraryMethod(LAUNCHER, "main", MAIN_DESCRIPTOR);
    return calls.entryOf(launch).call(strings.arrayFrom([...switches, startingClass, ...args]));
  }
  const slots = main.descriptor === MAIN_DESCRIPTOR ? [strings.arrayFrom(args)] : [];
  if (main.isStatic) return andThen(runtime.initializer.initialize(start), () => engine.invoke(main, slots));
  // JLS 12.1.4: an instance method is called on a new instance.
  const construct = resolveMethod(start, { owner: start.name, name: "<init>", descriptor: "()V" }, false);
  return andThen(calls.allocatorOf(start).call(), (instance) =>
    andThen(engine.invoke(construct, [instance]), () => engine.invoke(main, [instance, ...slots])),
  );
}

function hasEveMain(type: RuntimeClass): boolean {
  return [...type.supertypes].some((each) => each.declaration.methods.some(({ name }) => name === "eveMain"));
}
