import { Access } from "../../classfile/class-file.ts";
import { binaryName } from "../../classfile/descriptor.ts";
import { Entry } from "../model/entry.ts";
import { JavaError } from "../model/java-error.ts";
import { ClassNeeded } from "../model/loader.ts";
import type { RuntimeMethod } from "../model/members.ts";
import { describeMethod, lookUpMethod } from "../model/resolution.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import { type ClassObject, type JavaObject, type Reference, VOID } from "../model/values.ts";
import { CodeUnit } from "./code-unit.ts";
import type { Runtime } from "./runtime.ts";
import { andThen, attempt } from "./threads/frames.ts";

const FEW_ALLOCATIONS = 16;

/** The ways in which the VM and generated code reach Java methods. Any call here may unwind. */
export class Calls {
  constructor(private readonly runtime: Runtime) {}

  /** Runs an action that loads classes, again after each one that a loader written in Java has to supply. */
  withClasses<T>(action: () => T, next: (value: T) => unknown): unknown {
    let value: T;
    try {
      value = action();
    } catch (thrown) {
      if (!(thrown instanceof ClassNeeded)) throw thrown;
      return andThen(this.askLoader(thrown), () => this.withClasses(action, next));
    }
    return next(value);
  }

  invokeVirtual(method: RuntimeMethod, slots: unknown[]): unknown {
    if (method.accessFlags & Access.private) return this.runtime.engine.invoke(method, slots);
    return this.runtime.engine.invoke(
      this.runtime.dispatch.select(this.runtime.arrays.typeOf(slots[0] as Reference), method),
      slots,
    );
  }

  /** A method of the class library that the VM itself relies on. */
  libraryMethod(className: string, name: string, descriptor: string): RuntimeMethod {
    const owner = this.runtime.boot.load(className);
    const method = lookUpMethod(owner, name, descriptor);
    if (!method) throw new JavaError("java/lang/NoSuchMethodError", describeMethod(owner, name, descriptor));
    return method;
  }

  /** The entry for a direct call. For a static method it initialises the owner, unless `ownerIsReady`. */
  entryOf(method: RuntimeMethod, ownerIsReady = false): Entry {
    const { owner } = method;
    if (ownerIsReady || !method.isStatic) {
      method.entry ??= new Entry((slots, entry) => this.bindAndCall(method, slots, entry));
      return method.entry;
    }
    method.initializingEntry ??= new Entry((slots, entry) =>
      andThen(this.runtime.initializer.initialize(owner), () =>
        owner.initialized ? this.bindAndCall(method, slots, entry) : this.runtime.engine.invoke(method, slots),
      ),
    );
    return method.initializingEntry;
  }

  /** An entry that initialises the class and returns a new instance, with no constructor run. */
  allocatorOf(type: RuntimeClass): Entry {
    let uses = 0;
    type.allocator ??= new Entry((_, entry) =>
      andThen(this.runtime.initializer.initialize(type), () => {
        const Instance = this.runtime.dispatch.constructorOf(type);
        // Most are used too little to be worth code of their own.
        if (type.initialized && ++uses > FEW_ALLOCATIONS) {
          // Generated, so that each class has allocation feedback of its own.
          const unit = this.runtime.unitFor(type);
          entry.bind(unit.evaluate(`(function ${CodeUnit.label(type.name)}(){return new ${unit.refer(Instance)}})`));
        }
        return new Instance();
      }),
    );
    return type.allocator;
  }

  private bindAndCall(method: RuntimeMethod, slots: unknown[], entry: Entry): unknown {
    if (method.code) entry.bind(method.code);
    return this.runtime.engine.invoke(method, slots);
  }

  /** Afterwards the loader has the class, or knows why not. */
  askLoader({ loader, name }: ClassNeeded): unknown {
    const { strings, exceptions, boot } = this.runtime;
    const loadClass = this.libraryMethod("java/lang/ClassLoader", "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;");
    const missing = new JavaError("java/lang/NoClassDefFoundError", name);
    return attempt(
      () => this.invokeVirtual(loadClass, [loader.object, strings.from(binaryName(name))]),
      (found) => {
        const type = (found as ClassObject | null)?.$handle;
        if (type?.name === name) loader.classes.set(name, type);
        else loader.failures.set(name, missing);
        return VOID;
      },
      (thrown) => {
        const exception: JavaObject = exceptions.from(thrown);
        const notFound = boot.load("java/lang/ClassNotFoundException").isAssignableFrom(exception.type);
        loader.failures.set(name, notFound ? missing : exception);
        return VOID;
      },
    );
  }
}
