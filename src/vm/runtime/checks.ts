import type { RuntimeClass } from "../classes/runtime-class.ts";
import type { Callable, JavaArray, Reference, ReferenceArray } from "../values.ts";
import type { Vm } from "../vm.ts";
import { lengthOf } from "./arrays.ts";

/** The slow halves of the checks that generated code makes. */
export class Checks {
  constructor(private readonly vm: Vm) {}

  nullPointer(): never {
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
    throw this.vm.exceptions.create(
      "java/lang/ClassCastException",
      this.describeCast(this.vm.arrays.typeOf(value), type),
    );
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

  // Programs print this message, so it follows HotSpot's.
  private describeCast(from: RuntimeClass, to: RuntimeClass): string {
    const placeOf = ({ loader }: RuntimeClass): string => {
      if (loader === this.vm.boot) return "module java.base of loader 'bootstrap'";
      return `unnamed module of loader ${loader === this.vm.app ? "'app'" : loader.object?.type.javaName}`;
    };
    const places =
      from.loader === to.loader
        ? `${from.javaName} and ${to.javaName} are in ${placeOf(from)}`
        : `${from.javaName} is in ${placeOf(from)}; ${to.javaName} is in ${placeOf(to)}`;
    return `class ${from.javaName} cannot be cast to class ${to.javaName} (${places})`;
  }
}
