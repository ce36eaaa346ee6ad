import { type Callable, longResult, VOID } from "../../model/values.ts";
import type { Faults } from "../../runtime/faults.ts";

/** A primitive of any width at any byte of a view. A `long` is two halves, as in a call. */
export interface WideAccess {
  bytes: number;
  read(view: DataView, at: number, isLittle: boolean): number;
  write(view: DataView, at: number, isLittle: boolean, value: number, high: number): void;
}

const byName = (kind: "Int16" | "Uint16" | "Int32" | "Float32" | "Float64", bytes: number): WideAccess => {
  const [get, set] = [DataView.prototype[`get${kind}`], DataView.prototype[`set${kind}`]];
  return {
    bytes,
    read: (view, at, isLittle) => get.call(view, at, isLittle),
    write: (view, at, isLittle, value) => set.call(view, at, value, isLittle),
  };
};

const BYTE: WideAccess = {
  bytes: 1,
  read: (view, at) => view.getInt8(at),
  write: (view, at, _, value) => view.setInt8(at, value),
};

/** By descriptor. */
export const WIDE_ACCESS: Readonly<Record<string, WideAccess>> = {
  Z: BYTE,
  B: BYTE,
  S: byName("Int16", 2),
  C: byName("Uint16", 2),
  I: byName("Int32", 4),
  F: byName("Float32", 4),
  D: byName("Float64", 8),
  J: {
    bytes: 8,
    read(view, at, isLittle) {
      longResult.high = view.getInt32(at + (isLittle ? 4 : 0), isLittle);
      return view.getInt32(at + (isLittle ? 0 : 4), isLittle);
    },
    write(view, at, isLittle, low, high) {
      view.setInt32(at + (isLittle ? 0 : 4), low, isLittle);
      view.setInt32(at + (isLittle ? 4 : 0), high, isLittle);
    },
  },
};

// A view of the array itself would cost more to make than the access, so the bytes pass through this one.
const scratch = new Int8Array(8);
const scratchView = new DataView(scratch.buffer);

export function readWide(access: WideAccess, bytes: Int8Array, at: number, isLittle: boolean): number {
  for (let index = 0; index < access.bytes; index++) scratch[index] = bytes[at + index];
  return access.read(scratchView, 0, isLittle);
}

export function writeWide(
  access: WideAccess,
  bytes: Int8Array,
  at: number,
  isLittle: boolean,
  value: number,
  high: number,
): void {
  access.write(scratchView, 0, isLittle, value, high);
  for (let index = 0; index < access.bytes; index++) bytes[at + index] = scratch[index];
}

/** The plain `get` or `set` of `MethodHandles.byteArrayViewVarHandle`. */
export function byteView(faults: Faults, descriptor: string, isLittle: boolean, writes: boolean): Callable {
  const access = WIDE_ACCESS[descriptor];
  const code = (bytes: Int8Array, at: number, value: number, high: number): number => {
    if (at < 0 || at > bytes.length - access.bytes) throw faults.outOfBounds(bytes.subarray(access.bytes - 1), at);
    if (!writes) return readWide(access, bytes, at, isLittle);
    writeWide(access, bytes, at, isLittle, value, high);
    return VOID;
  };
  return code as Callable;
}
