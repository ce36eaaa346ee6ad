import { Access } from "../../classfile/class-file.ts";
import { jniSymbols } from "../../classfile/jni-names.ts";
import type { Address, Foreign } from "../host/foreign.ts";
import { JavaError } from "../model/java-error.ts";
import type { Loader } from "../model/loader.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { methodTypeOf } from "../model/method-type.ts";
import { type Callable, type JavaObject, longResult, VOID } from "../model/values.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { andThen, attempt } from "../runtime/threads/frames.ts";
import { arrayFunctions, bufferFunctions, stringFunctions } from "./data-functions.ts";
import { type FunctionTable, foreignType, JniEnvironment } from "./environment.ts";
import { memberFunctions } from "./member-functions.ts";
import { objectFunctions } from "./object-functions.ts";

const JNI_ENV_FUNCTIONS = 236;
const JAVA_VM_FUNCTIONS = 8;

/** The libraries that `System.loadLibrary` has opened. They are ordinary JNI libraries. */
export class NativeLibraries {
  private readonly env: JniEnvironment;
  private readonly envAddress: Address;
  private readonly javaVmAddress: Address;
  private readonly symbolFinders = new Map<string, (symbol: string) => Address | undefined>();

  constructor(
    private readonly runtime: Runtime,
    private readonly foreign: Foreign,
  ) {
    const env = new JniEnvironment(runtime, foreign);
    const functions = {
      ...objectFunctions(env, () => this.javaVmAddress),
      ...memberFunctions(env),
      ...stringFunctions(env),
      ...arrayFunctions(env),
      ...bufferFunctions(env),
    };
    // AttachCurrentThread, GetEnv and AttachCurrentThreadAsDaemon all give the one environment.
    const giveEnv: FunctionTable[number] = ["IP", (out: Address) => env.writePointer(out, this.envAddress)];
    this.env = env;
    this.envAddress = env.publish(functions, JNI_ENV_FUNCTIONS);
    this.javaVmAddress = env.publish({ 4: giveEnv, 5: ["I", () => 0], 6: giveEnv, 7: giveEnv }, JAVA_VM_FUNCTIONS);
  }

  open(path: string): unknown {
    if (this.symbolFinders.has(path)) return VOID;
    let find: (symbol: string) => Address | undefined;
    try {
      find = this.foreign.open(path);
    } catch (error) {
      throw new JavaError("java/lang/UnsatisfiedLinkError", `${path}: ${(error as Error).message}`);
    }
    this.symbolFinders.set(path, find);
    const onLoad = find("JNI_OnLoad");
    if (!onLoad) return VOID;
    return this.enter(this.runtime.app, () => this.foreign.functionAt(onLoad, "IPP")(this.javaVmAddress, 0));
  }

  bind(method: RuntimeMethod): Callable | undefined {
    const { env, runtime } = this;
    const address = env.registered.get(method) ?? this.findSymbol(method);
    if (!address) return undefined;
    const { parameters, result } = methodTypeOf(method.descriptor);
    const code = this.foreign.functionAt(address, `${foreignType(result)}PP${parameters.map(foreignType).join("")}`);
    const call = (self: unknown, slots: unknown[]): unknown => {
      const values = parameters.map((type) => env.fromSlots(type, slots.shift(), type === "J" ? slots.shift() : 0));
      const value = code(this.envAddress, env.handles.create(self), ...values);
      if (result === "V" || env.pendingException) return VOID;
      const [low, high = 0] = env.toSlots(result, value);
      longResult.high = high as number;
      return low;
    };
    return (...slots) => {
      const self = (method.isStatic ? runtime.mirrorOf(method.owner) : slots.shift()) as JavaObject;
      const run = (): unknown => this.enter(method.owner.loader, () => call(self, slots));
      return method.accessFlags & Access.synchronized ? this.whileLocked(self, run) : run();
    };
  }

  private findSymbol({ owner, name, descriptor }: RuntimeMethod): Address | undefined {
    const { short, long } = jniSymbols(owner.name, name, descriptor);
    const finders = [...this.symbolFinders.values()];
    return [short, long].flatMap((symbol) => finders.map((find) => find(symbol))).find(Boolean);
  }

  private whileLocked(object: JavaObject, run: () => unknown): unknown {
    const { monitors } = this.runtime;
    const release = (result: unknown): unknown => {
      monitors.exit(object);
      return result;
    };
    return andThen(monitors.enter(object), () =>
      attempt(run, release, (thrown) => {
        throw release(thrown);
      }),
    );
  }

  // The thread unwinds first, so that it really holds its monitors if a call back into Java lets others run.
  private enter(loader: Loader, call: () => unknown): unknown {
    const { env } = this;
    return this.runtime.scheduler.unwindThen(() => {
      const outer = { loader: env.loader, pendingException: env.pendingException };
      const depth = env.handles.openFrame();
      Object.assign(env, { loader, pendingException: null });
      try {
        const result = call();
        if (env.pendingException) throw env.pendingException;
        return result;
      } finally {
        env.handles.closeFrames(depth);
        Object.assign(env, outer);
      }
    });
  }
}
