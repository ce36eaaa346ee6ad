import { Dispatch } from "./classes/dispatch.ts";
import { Initializer } from "./classes/initializer.ts";
import { type ClassSource, Loader } from "./classes/loader.ts";
import type { RuntimeClass } from "./classes/runtime-class.ts";
import type { Host } from "./host.ts";
import { Interpreter } from "./interpreter/interpreter.ts";
import { DynamicLinker } from "./linking/dynamic-linker.ts";
import { Linker } from "./linking/linker.ts";
import { NativeRegistry } from "./natives/registry.ts";
import { Arrays } from "./runtime/arrays.ts";
import { Boxes } from "./runtime/boxes.ts";
import { Checks } from "./runtime/checks.ts";
import { Exceptions } from "./runtime/exceptions.ts";
import { watchHeap } from "./runtime/heap.ts";
import { StackTraces } from "./runtime/stack-traces.ts";
import { Strings } from "./runtime/strings.ts";
import { Monitors } from "./threads/monitors.ts";
import { Scheduler } from "./threads/scheduler.ts";
import type { ClassObject } from "./values.ts";

export interface VmOptions {
  host: Host;
  /** Holds `java.*` and `eve.*`. */
  library: readonly ClassSource[];
  /** The application, in search order. */
  classPath: readonly ClassSource[];
  properties: Readonly<Record<string, string>>;
}

/** How a VM tells whoever started it that the program is over. */
export interface Lifetime {
  lastUserThreadEnded(): void;
  halt(status: number): void;
}

/** One Java virtual machine: its parts, which reach each other through it. */
export class Vm {
  readonly host: Host;
  readonly boot: Loader;
  readonly app: Loader;
  readonly scheduler: Scheduler;
  readonly monitors: Monitors;
  readonly strings: Strings;
  readonly interpreter: Interpreter;
  readonly dispatch: Dispatch = new Dispatch(this);
  readonly linker: Linker = new Linker(this);
  readonly dynamicLinker: DynamicLinker = new DynamicLinker(this);
  readonly initializer: Initializer = new Initializer(this);
  readonly natives: NativeRegistry = new NativeRegistry(this);
  readonly arrays: Arrays = new Arrays(this);
  readonly boxes: Boxes = new Boxes(this);
  readonly checks: Checks = new Checks(this);
  readonly exceptions: Exceptions = new Exceptions(this);
  readonly stackTraces: StackTraces = new StackTraces(this);

  constructor(
    readonly options: VmOptions,
    readonly lifetime: Lifetime,
  ) {
    this.host = options.host;
    this.boot = new Loader(options.library);
    this.app = new Loader(options.classPath, this.boot);
    this.scheduler = new Scheduler(this);
    this.monitors = new Monitors(this);
    this.strings = new Strings(this);
    this.interpreter = new Interpreter(this);
    watchHeap(this.host);
  }

  /** The `java.lang.Class` of a class. */
  mirrorOf(type: RuntimeClass): ClassObject {
    if (!type.mirror) {
      type.mirror = new (this.dispatch.constructorOf(this.boot.load("java/lang/Class")))() as ClassObject;
      type.mirror.$handle = type;
    }
    return type.mirror;
  }
}
