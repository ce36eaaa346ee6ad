import { Access } from "../../classfile/class-file.ts";
import { PREPARED_BY } from "../model/library-contract.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { type JavaObject, VOID } from "../model/values.ts";
import type { Runtime } from "./runtime.ts";
import { andThen, attempt } from "./threads/frames.ts";
import type { JavaThread } from "./threads/java-thread.ts";

/** An initialisation that is under way or has failed. */
interface Initialization {
  thread: JavaThread | undefined;
  waiters: JavaThread[];
}

/** Runs class initialisers in the order and with the errors of JVMS 5.5. */
export class Initializer {
  private readonly unfinished = new WeakMap<RuntimeClass, Initialization>();

  constructor(private readonly runtime: Runtime) {}

  /** Whether code may use the class with no check. A class that has no code to run is initialised on the spot. */
  isReady(type: RuntimeClass): boolean {
    if (!type.initialized && !this.unfinished.has(type) && !type.declaredMethod("<clinit>", "()V")) {
      type.initialized = initializedFirst(type).every((each) => this.isReady(each));
    }
    return type.initialized;
  }

  /** Code that is running shows that its class and the superclasses have at least begun to initialise. */
  isReadyFor(user: RuntimeClass, type: RuntimeClass): boolean {
    return type === user || (!type.isInterface && user.supertypes.has(type)) || this.isReady(type);
  }

  /** May unwind. Returns at once for a class that the current thread is initialising. */
  readonly initialize = (type: RuntimeClass): unknown => {
    if (this.isReady(type)) return VOID;
    const { scheduler, exceptions } = this.runtime;
    const initialization = this.unfinished.get(type);
    if (!initialization) return this.start(type);
    if (initialization.thread === scheduler.current) return VOID;
    if (!initialization.thread) {
      throw exceptions.create("java/lang/NoClassDefFoundError", `Could not initialize class ${type.javaName}`);
    }
    initialization.waiters.push(scheduler.current);
    return andThen(scheduler.park(), () => this.initialize(type));
  };

  private start(type: RuntimeClass): unknown {
    const { scheduler, engine } = this.runtime;
    const thread = scheduler.current;
    const initialization: Initialization = { thread, waiters: [] };
    const inLibrary = type.name.startsWith("java/lang/") ? 1 : 0;
    thread.libraryInitializers += inLibrary;
    this.unfinished.set(type, initialization);
    const finish = (succeeded: boolean): unknown => {
      thread.libraryInitializers -= inLibrary;
      type.initialized = succeeded;
      if (succeeded) this.unfinished.delete(type);
      initialization.thread = undefined;
      for (const waiter of initialization.waiters.splice(0)) scheduler.wake(waiter);
      return VOID;
    };
    const earlier = initializedFirst(type);
    const runFrom = (index: number): unknown => {
      if (index < earlier.length) return andThen(this.initialize(earlier[index]), () => runFrom(index + 1));
      const method = type.declaredMethod("<clinit>", "()V");
      return method ? engine.invoke(method, []) : VOID;
    };
    return attempt(
      () => runFrom(0),
      () => finish(true),
      (thrown) => {
        finish(false);
        throw this.asError(this.runtime.exceptions.from(thrown));
      },
    );
  }

  private asError(exception: JavaObject): JavaObject {
    if (this.runtime.boot.load("java/lang/Error").isAssignableFrom(exception.type)) return exception;
    return this.runtime.exceptions.create("java/lang/ExceptionInInitializerError", null, exception);
  }
}

/** The superclass, then the superinterfaces that have default methods, then any class that prepares this one. */
function initializedFirst(type: RuntimeClass): RuntimeClass[] {
  if (type.isInterface || !type.superclass) return [];
  const withDefaults = (each: RuntimeClass): RuntimeClass[] => {
    const inherited = each.interfaces.flatMap(withDefaults);
    const hasDefault = each.declaration.methods.some((info) => !(info.accessFlags & (Access.abstract | Access.static)));
    return hasDefault ? [...inherited, each] : inherited;
  };
  const preparer = PREPARED_BY.get(type.name);
  return [type.superclass, ...type.interfaces.flatMap(withDefaults), ...(preparer ? [type.loader.load(preparer)] : [])];
}
