import type { NativeTables } from "../native.ts";

export const sortNatives: NativeTables = {
  "java/util/Arrays": () => ({
    // Typed arrays sort as Java does: by value, with -0 before 0 and NaN last.
    sortPrimitives(array: Int32Array, from: number, to: number) {
      array.subarray(from, to).sort();
    },
  }),
};
