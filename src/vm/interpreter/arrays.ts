import { Op } from "../../classfile/opcodes.ts";
import type { JavaArray, Reference, ReferenceArray } from "../model/values.ts";
import { lengthOf } from "../runtime/arrays.ts";
import type { Activation } from "./activation.ts";

/** Loads or stores an element, or takes the length. Returns the new top. */
export function accessArray({ slots, interpreter }: Activation, op: Op, top: number): number {
  const { checks, faults } = interpreter.runtime;
  if (op === Op.arraylength) {
    if (slots[top - 1] === null) throw faults.nullPointer();
    slots[top - 1] = lengthOf(slots[top - 1] as JavaArray);
    return top;
  }
  const stores = op >= Op.iastore;
  const load = stores ? op - Op.iastore + Op.iaload : op;
  const width = load === Op.laload || load === Op.daload ? 2 : 1;
  const first = stores ? top - 2 - width : top - 2;
  const array = slots[first] as ReferenceArray | null;
  if (array === null) throw faults.nullPointer();
  const index = slots[first + 1] as number;
  const at = load === Op.laload ? index * 2 : index;
  const value = elementOf(load, array, at);
  if (value === undefined) throw faults.outOfBounds(array, index);
  if (!stores) {
    slots[first] = value;
    if (load === Op.laload) slots[first + 1] = elementOf(load, array, at + 1);
    return first + width;
  }
  if (op === Op.aastore && slots[first + 2] !== null) checks.store(array, slots[first + 2] as Reference);
  setElement(load, array, at, slots[first + 2]);
  if (load === Op.laload) setElement(load, array, at + 1, slots[first + 3]);
  return first;
}

// The branches are alike, but the engine is quick only where an access has seen at most four kinds of array.
function elementOf(load: Op, array: ReferenceArray, at: number): unknown {
  if (load === Op.aaload) return array[at];
  return load < Op.aaload ? array[at] : array[at];
}

function setElement(load: Op, array: ReferenceArray, at: number, value: unknown): void {
  if (load === Op.aaload) array[at] = value;
  else if (load < Op.aaload) array[at] = value;
  else array[at] = value;
}
