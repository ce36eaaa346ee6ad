import { describePlaces } from "../classes/access.ts";
import type { RuntimeClass } from "../classes/runtime-class.ts";
import type { Callable, JavaArray, Reference, ReferenceArray } from "../values.ts";
import type { Vm } from "../vm.ts";
import { lengthOf } from "./arrays.ts";

/** The slow halves of the checks that generated code makes. */
export class Checks {
  /** Calls on the JavaScript stack of methods that are known to recurse by way of others. */
  reentries = 0;

  constructor(private readonly vm: Vm) {}

  nullPointer(): never {
    throw this.vm.exceptions.createNullPointer();
  }

  /** For generated code that stands for no instruction. */
  nullArgument(): never {
    throw this.vm.exceptions.create("java/lang/NullPointerException", null);
  }

  divisionByZero(): never {
    throw this.vm.exceptions.create("java/lang/ArithmeticException", "/ by zero");
  }

  outOfBounds(array: JavaArray, index: number): never {
    const message = `Index ${index} out of bounds for length ${lengthOf(array)}`;
    throw this.vm.exceptions.create("java/lang/ArrayIndexOutOfBoundsException", message);
  }

  outOfString(index: number): never {
    throw this.vm.exceptions.create("java/lang/StringIndexOutOfBoundsException", `String index out of range: ${index}`);
  }

  impossibleSize(length: number): never {
    if (length < 0) throw this.vm.exceptions.create("java/lang/NegativeArraySizeException", `${length}`);
    throw this.vm.exceptions.create("java/lang/OutOfMemoryError", "Requested array size exceeds VM limit");
  }

  /** Throws an error that linking met earlier, now that the instruction is reached. */
  linkageError(error: unknown): never {
    throw this.vm.exceptions.from(error);
  }

  isInstance(value: Reference, type: RuntimeClass): boolean {
    return type.isAssignableFrom(this.vm.arrays.typeOf(value));
  }

  cast(value: Reference, type: RuntimeClass): void {
    if (this.isInstance(value, type)) return;
    const actual = this.vm.arrays.typeOf(value);
    const message = `class ${actual.javaName} cannot be cast to class ${type.javaName} (${describePlaces(actual, type)})`;
    throw this.vm.exceptions.create("java/lang/ClassCastException", message);
  }

  store(array: ReferenceArray, value: Reference): void {
    if (this.isInstance(value, array.type.component as RuntimeClass)) return;
    throw this.vm.exceptions.create("java/lang/ArrayStoreException", this.vm.arrays.typeOf(value).javaName);
  }

  /** Goes on with a deep recursion on an empty JavaScript stack, which alone is far smaller than Java's. */
  recurseDeeper(method: Callable, slots: unknown[]): unknown {
    const { scheduler, exceptions } = this.vm;
    if (!scheduler.canUnwind) return method(...slots);
    if (scheduler.current.depth > scheduler.current.maxDepth)
      throw exceptions.create("java/lang/StackOverflowError", null);
    return scheduler.unwindThen(() => method(...slots));
  }
}
