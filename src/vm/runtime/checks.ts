import { describePlaces } from "../model/access.ts";
import type { RuntimeClass } from "../model/runtime-class.ts";
import type { Callable, Reference, ReferenceArray } from "../model/values.ts";
import type { Runtime } from "./runtime.ts";

// A call that only passes on to a method of the same name is not preempted: the library counts on that.
const SHALLOW = 3;

/** The slow halves of the checks that generated code makes. */
export class Checks {
  /** Calls on the JavaScript stack of methods that are known to recurse by way of others. */
  reentries = 0;

  constructor(private readonly runtime: Runtime) {}

  /** For generated code that stands for no instruction. */
  nullArgument(): never {
    throw this.runtime.exceptions.create("java/lang/NullPointerException", null);
  }

  impossibleSize(length: number): never {
    if (length < 0) throw this.runtime.exceptions.create("java/lang/NegativeArraySizeException", `${length}`);
    throw this.runtime.exceptions.create("java/lang/OutOfMemoryError", "Requested array size exceeds VM limit");
  }

  /** Throws an error that linking met earlier, now that the instruction is reached. */
  linkageError(error: unknown): never {
    throw this.runtime.exceptions.from(error);
  }

  isInstance(value: Reference, type: RuntimeClass): boolean {
    return type.isAssignableFrom(this.runtime.arrays.typeOf(value));
  }

  cast(value: Reference, type: RuntimeClass): void {
    if (this.isInstance(value, type)) return;
    const actual = this.runtime.arrays.typeOf(value);
    const message = `class ${actual.javaName} cannot be cast to class ${type.javaName} (${describePlaces(actual, type)})`;
    throw this.runtime.exceptions.create("java/lang/ClassCastException", message);
  }

  store(array: ReferenceArray, value: Reference): void {
    if (this.isInstance(value, array.type.component as RuntimeClass)) return;
    throw this.runtime.exceptions.create("java/lang/ArrayStoreException", this.runtime.arrays.typeOf(value).javaName);
  }

  /** If true, the thread has been queued and must unwind. */
  recursionGivesWay(depth: number): boolean {
    const { scheduler } = this.runtime;
    return --scheduler.budget < 0 && depth > SHALLOW && scheduler.sliceIsOver();
  }

  /** Goes on with a deep recursion on an empty JavaScript stack, which alone is far smaller than Java's. */
  recurseDeeper(method: Callable, slots: unknown[]): unknown {
    const { scheduler, exceptions } = this.runtime;
    if (!scheduler.canUnwind) return method(...slots);
    if (scheduler.current.depth > scheduler.current.maxDepth)
      throw exceptions.create("java/lang/StackOverflowError", null);
    return scheduler.unwindThen(() => method(...slots));
  }
}
