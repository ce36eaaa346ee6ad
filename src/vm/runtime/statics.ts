import { findAttribute } from "../../classfile/attributes.ts";
import { isReferenceType, type RuntimeField, type StaticCell } from "../model/members.ts";
import type { JavaObject } from "../model/values.ts";
import { highHalf, lowHalf } from "./long.ts";
import type { Strings } from "./strings.ts";

// One class for each kind, so that the engine keeps integers and doubles unboxed.
class IntCell {
  value = 0;
  high = 0;
}

class DoubleCell {
  value = 0;
}

class ReferenceCell {
  value: unknown = null;
}

/** A static field's storage, which starts with its ConstantValue if it has one. */
export function cellOf(field: RuntimeField, strings: Strings): StaticCell {
  if (field.cell) return field.cell;
  const { descriptor } = field;
  const isFloating = descriptor === "D" || descriptor === "F";
  const cell: StaticCell = isReferenceType(descriptor)
    ? new ReferenceCell()
    : new (isFloating ? DoubleCell : IntCell)();
  const { classFile } = field.owner;
  const index = classFile && findAttribute(classFile, field.info, "ConstantValue")?.u2();
  if (classFile && index !== undefined) {
    const { pool } = classFile;
    if (descriptor === "J") {
      cell.value = lowHalf(pool.long(index));
      cell.high = highHalf(pool.long(index));
    } else if (isFloating) {
      cell.value = descriptor === "D" ? pool.double(index) : pool.float(index);
    } else {
      cell.value = isReferenceType(descriptor) ? strings.intern(pool.string(index)) : pool.integer(index);
    }
  }
  field.cell = cell;
  return cell;
}

/** Where any field's value is, for code that is not generated. `target` is ignored for a static field. */
export function placeOf(
  field: RuntimeField,
  target: JavaObject,
  strings: Strings,
): { holder: Record<string, unknown>; key: string; highKey: string } {
  if (!field.isStatic) return { holder: target, key: field.key, highKey: field.highKey };
  return { holder: cellOf(field, strings) as unknown as Record<string, unknown>, key: "value", highKey: "high" };
}
