import { TieredEngine } from "./engine/tiered-engine.ts";
import { Jni } from "./jni/jni.ts";
import { NativeRegistry } from "./natives/registry.ts";
import { type Lifetime, Runtime, type RuntimeOptions } from "./runtime/runtime.ts";

/** Wires the layers into one Java virtual machine, and returns its runtime. */
export function createVm(options: RuntimeOptions, lifetime: Lifetime): Runtime {
  return new Runtime(
    options,
    lifetime,
    (runtime) => new TieredEngine(runtime, [new NativeRegistry(runtime), new Jni(runtime)]),
  );
}
