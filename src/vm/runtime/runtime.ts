import type { CodeCache } from "../host/code-cache.ts";
import type { FileSystem } from "../host/files.ts";
import type { Host } from "../host/host.ts";
import { type ClassCache, type ClassSource, Loader } from "../model/loader.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { ClassObject } from "../model/values.ts";
import { Arrays } from "./arrays.ts";
import { Boxes } from "./boxes.ts";
import { Calls } from "./calls.ts";
import { Checks } from "./checks.ts";
import { CodeUnit } from "./code-unit.ts";
import { Dispatch } from "./dispatch.ts";
import type { Engine } from "./engine.ts";
import { Exceptions } from "./exceptions.ts";
import { Faults } from "./faults.ts";
import { Heap } from "./heap.ts";
import { Initializer } from "./initializer.ts";
import { jdkHomeMount } from "./jdk-home.ts";
import { type Mount, virtualJarMount, withMounts } from "./mounted-files.ts";
import { StackTraces } from "./stack-traces.ts";
import { Strings } from "./strings.ts";
import { Monitors } from "./threads/monitors.ts";
import { Scheduler } from "./threads/scheduler.ts";

export interface RuntimeOptions {
  host: Host;
  /** Ours, and then the modules taken from a JDK. */
  library: readonly ClassSource[];
  /** The application, in search order. */
  classPath: readonly ClassSource[];
  properties: Readonly<Record<string, string>>;
  /** From `-Xmx` and `-Xss`. */
  heapBytes?: number;
  stackBytes?: number;
  /** Java's options as they were given, for a program that asks. They act through the other fields. */
  vmOptions?: readonly string[];
  /** Files that the program can open though the host does not have them. */
  mounts?: readonly Mount[];
  /** The release of the JDK whose modules are in the library. */
  javaRelease?: number;
  /** For classes and their compiled code. Its runs must all have the same sources, but for those that `mayChange`. */
  cache?: CodeCache;
}

/** How a VM tells whoever started it that the program is over. */
export interface Lifetime {
  lastUserThreadEnded(): void;
  halt(status: number): void;
}

/** The state of one running program, and all that running code calls on. Its parts reach each other through it. */
export class Runtime {
  readonly host: Host;
  readonly boot: Loader;
  readonly app: Loader;
  readonly scheduler: Scheduler;
  readonly heap: Heap;
  readonly monitors: Monitors;
  readonly strings: Strings;
  readonly engine: Engine;
  readonly dispatch: Dispatch = new Dispatch(this);
  readonly calls: Calls = new Calls(this);
  readonly initializer: Initializer = new Initializer(this);
  readonly arrays: Arrays = new Arrays(this);
  readonly boxes: Boxes = new Boxes(this);
  readonly checks: Checks = new Checks(this);
  readonly exceptions: Exceptions = new Exceptions(this);
  readonly faults: Faults = new Faults(this.exceptions);
  readonly stackTraces: StackTraces = new StackTraces(this);
  /** Run when the program ends, however it does, while its files are still open. */
  readonly beforeStop: (() => void)[] = [];
  private knownFiles: FileSystem | undefined;

  constructor(
    readonly options: RuntimeOptions,
    readonly lifetime: Lifetime,
    createEngine: (runtime: Runtime) => Engine,
  ) {
    this.host = options.host;
    const { cache } = options;
    const classCache = (prefix: string): ClassCache | undefined =>
      cache && {
        read: (name) => cache.findBytes(prefix + name),
        keep: (name, bytes) => cache.keepBytes(prefix + name, bytes),
      };
    this.boot = new Loader(options.library, undefined, classCache("library "));
    this.app = new Loader(options.classPath, this.boot, classCache("application "));
    this.scheduler = new Scheduler(this);
    this.heap = new Heap(this.host, this.scheduler, options.heapBytes);
    this.monitors = new Monitors(this);
    this.strings = new Strings(this);
    this.engine = createEngine(this);
  }

  /** The files that the program sees. */
  get files(): FileSystem {
    this.knownFiles ??= withMounts(this.host.files, [
      virtualJarMount(this.host.files, this.options.classPath),
      ...(this.options.mounts ?? []),
      jdkHomeMount(this.host, this.boot),
    ]);
    return this.knownFiles;
  }

  /** For code that is generated for a class. The cache must not grow with classes that come and go. */
  unitFor(type: RuntimeClass): CodeUnit {
    return new CodeUnit(type.isPackaged ? this.options.cache : undefined);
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
