import type { NativeTables } from "../native.ts";
import { arrayNatives } from "./arrays.ts";
import { bigIntegerNatives } from "./big-integer.ts";
import { localeNatives } from "./locale-data.ts";
import { numberNatives } from "./numbers.ts";
import { timeZoneNatives } from "./time-zones.ts";
import { unicodeNatives } from "./unicode.ts";

/** The natives of the parts of the class library that need nothing from the VM or the host. */
export const libraryNatives: NativeTables = {
  ...arrayNatives,
  ...bigIntegerNatives,
  ...localeNatives,
  ...numberNatives,
  ...timeZoneNatives,
  ...unicodeNatives,
};
