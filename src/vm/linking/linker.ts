import { Access } from "../../classfile/class-file.ts";
import { binaryName } from "../../classfile/descriptor.ts";
import { ClassNeeded, type Loader } from "../classes/loader.ts";
import type { RuntimeMethod } from "../classes/members.ts";
import { describeMethod, lookUpMethod } from "../classes/resolution.ts";
import type { RuntimeClass } from "../classes/runtime-class.ts";
import { CodeUnit } from "../compiler/code-unit.ts";
import { compiledFormOf } from "../compiler/compiled-method.ts";
import { JavaError } from "../natives/native.ts";
import { requireHeadroom } from "../runtime/headroom.ts";
import { andThen, attempt } from "../threads/frames.ts";
import { type Callable, type ClassObject, type JavaObject, type Reference, VOID } from "../values.ts";
import type { Vm } from "../vm.ts";
import { Entry } from "./entry.ts";

/** Calls methods for the rest of the VM, and turns them into code once they are hot. Any call here may unwind. */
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

  invoke(method: RuntimeMethod, slots: unknown[]): unknown {
    if (method.code) return method.code(...slots);
    const { interpreter } = this.vm;
    const cold = interpreter.coldFormOf(method);
    if (cold) return interpreter.call(cold, slots);
    return this.withClasses(
      () => this.link(method),
      (code) => code(...slots),
    );
  }

  invokeVirtual(method: RuntimeMethod, slots: unknown[]): unknown {
    if (method.accessFlags & Access.private) return this.invoke(method, slots);
    return this.invoke(this.vm.dispatch.select(this.vm.arrays.typeOf(slots[0] as Reference), method), slots);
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
    if (method.code) entry.bind(method.code);
    return this.invoke(method, slots);
  }

  private link(method: RuntimeMethod): Callable {
    const { accessFlags, owner, name, descriptor } = method;
    if (accessFlags & Access.abstract) {
      throw this.vm.exceptions.create("java/lang/AbstractMethodError", describeMethod(owner, name, descriptor));
    }
    requireHeadroom();
    method.code = accessFlags & Access.native ? this.vm.natives.bind(method) : compiledFormOf(this.vm, method).code;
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
