import type { NativeTables } from "../native.ts";
import { arrayNatives } from "./arrays.ts";
import { numberNatives } from "./numbers.ts";
import { unicodeNatives } from "./unicode.ts";

/** The natives of the parts of the class library that need nothing from the VM or the host. */
export const libraryNatives: NativeTables = { ...arrayNatives, ...numberNatives, ...unicodeNatives };
