import type { JavaArray, JavaObject } from "../model/values.ts";
import { lengthOf } from "./arrays.ts";
import type { Exceptions } from "./exceptions.ts";

/** Makes the exceptions that instructions raise. The caller throws one, or goes straight to its handler. */
export class Faults {
  constructor(private readonly exceptions: Exceptions) {}

  nullPointer(): JavaObject {
    return this.exceptions.createNullPointer();
  }

  divisionByZero(): JavaObject {
    return this.exceptions.create("java/lang/ArithmeticException", "/ by zero");
  }

  outOfBounds(array: JavaArray, index: number): JavaObject {
    const message = `Index ${index} out of bounds for length ${lengthOf(array)}`;
    return this.exceptions.create("java/lang/ArrayIndexOutOfBoundsException", message);
  }

  outOfString(index: number): JavaObject {
    return this.exceptions.create("java/lang/StringIndexOutOfBoundsException", `String index out of range: ${index}`);
  }
}
