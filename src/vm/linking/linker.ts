import { Access } from "../../classfile/class-file.ts";
import { binaryName } from "../../classfile/descriptor.ts";
import { ClassNeeded, type Loader } from "../classes/loader.ts";
import type { RuntimeMethod } from "../classes/members.ts";
import { describeMethod, lookUpMethod, selectMethod } from "../classes/resolution.ts";
import type { RuntimeClass } from "../classes/runtime-class.ts";
import { CodeUnit } from "../compiler/code-unit.ts";
import { CompiledMethod } from "../compiler/compiled-method.ts";
import { JavaError } from "../natives/native.ts";
import { andThen, attempt } from "../threads/frames.ts";
import { type Callable, type ClassObject, type JavaObject, type Reference, VOID } from "../values.ts";
import type { Vm } from "../vm.ts";
import { Entry } from "./entry.ts";

// 16 kB of arguments.
const HEADROOM = new Array<number>(2048).fill(0);

/** Overflows the stack now if little is left. In the compiling of a regular expression, that ends V8. */
function requireHeadroom(): void {
  Reflect.apply(Boolean, undefined, HEADROOM);
}

/** Turns methods into code on their first call, and calls them for the rest of the VM. Any call here may unwind. */
export class Linker {
  constructor(private readonly vm: Vm) {}

  /** Runs an action that loads classes, again after each one that a loader written in Java has to supply. */
  withClasses<T>(action: () => T, next: (value: T) => unknown): unknown {
    let value: T;
    try {
      value = action();
    } catch (thrown) {
      if (!(thrown instanceof ClassNeeded)) throw thrown;
      return andThen(this.askLoader(thrown.loader, thrown.name), () => this.withClasses(action, next));
    }
    return next(value);
  }

  withCode(method: RuntimeMethod, next: (code: Callable) => unknown): unknown {
    return method.code ? next(method.code) : this.withClasses(() => this.link(method), next);
  }

  invoke(method: RuntimeMethod, slots: unknown[]): unknown {
    return this.withCode(method, (code) => code(...slots));
  }

  invokeVirtual(method: RuntimeMethod, slots: unknown[]): unknown {
    if (method.accessFlags & Access.private) return this.invoke(method, slots);
    return this.invoke(selectMethod(this.vm.arrays.typeOf(slots[0] as Reference), method), slots);
  }

  /** A method of the class library that the VM itself relies on. */
  libraryMethod(className: string, name: string, descriptor: string): RuntimeMethod {
    const owner = this.vm.boot.load(className);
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
      andThen(this.vm.initializer.initialize(owner), () =>
        owner.initialized ? this.bindAndCall(method, slots, entry) : this.invoke(method, slots),
      ),
    );
    return method.initializingEntry;
  }

  /** An entry that initialises the class and returns a new instance, with no constructor run. */
  allocatorOf(type: RuntimeClass): Entry {
    type.allocator ??= new Entry((_, entry) =>
      andThen(this.vm.initializer.initialize(type), () => {
        const Instance = this.vm.dispatch.constructorOf(type);
        if (type.initialized) {
          // Generated, so that each class has allocation feedback of its own.
          const unit = new CodeUnit();
          entry.bind(unit.evaluate(`(function ${CodeUnit.label(type.name)}(){return new ${unit.refer(Instance)}})`));
        }
        return new Instance();
      }),
    );
    return type.allocator;
  }

  private bindAndCall(method: RuntimeMethod, slots: unknown[], entry: Entry): unknown {
    return this.withCode(method, (code) => {
      entry.bind(code);
      return code(...slots);
    });
  }

  private link(method: RuntimeMethod): Callable {
    const { accessFlags, owner, name, descriptor } = method;
    if (accessFlags & Access.abstract) {
      throw this.vm.exceptions.create("java/lang/AbstractMethodError", describeMethod(owner, name, descriptor));
    }
    requireHeadroom();
    method.code = accessFlags & Access.native ? this.vm.natives.bind(method) : new CompiledMethod(this.vm, method).code;
    return method.code;
  }

  private askLoader(loader: Loader, name: string): unknown {
    const { strings, exceptions, boot } = this.vm;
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
