import type { Foreign } from "../../vm/host/foreign.ts";
import { loadAddon } from "./addons.ts";

const C_TYPES: Readonly<Record<string, string>> = {
  V: "void",
  Z: "uint8_t",
  B: "int8_t",
  C: "uint16_t",
  S: "int16_t",
  I: "int32_t",
  J: "int64_t",
  F: "float",
  D: "double",
  P: "uintptr_t",
};

/** Adds to `releases` what must be done once the program has ended. */
export function createNodeForeign(releases: (() => void)[]): Foreign {
  const koffi = loadAddon("koffi");
  const prototypeOf = ([result, ...parameters]: string): ReturnType<typeof koffi.proto> =>
    koffi.proto(
      C_TYPES[result],
      parameters.map((letter) => C_TYPES[letter]),
    );
  // koffi unloads a library that is collected.
  const libraries: unknown[] = [];
  return {
    convention: process.arch !== "x64" ? undefined : process.platform === "win32" ? "windows-x64" : "sysv-x64",
    open(path) {
      const library = koffi.load(path);
      libraries.push(library);
      return (symbol) => {
        try {
          return Number(koffi.address(library.symbol(symbol)));
        } catch {
          return undefined;
        }
      };
    },
    functionAt: (address, signature) => koffi.decode(BigInt(address), prototypeOf(signature)),
    addressOf(callback, signature) {
      const registered = koffi.register(callback, koffi.pointer(prototypeOf(signature)));
      // koffi has 8,192 callbacks for the whole process, and each program's JNIEnv takes over 200.
      releases.push(() => koffi.unregister(registered));
      return Number(registered);
    },
    allocate: (size) => Number(koffi.address(koffi.alloc("uint8_t", Math.max(size, 1)))),
    free: (address) => koffi.free(BigInt(address)),
    view: (address, size) => (size === 0 ? new Uint8Array(0) : new Uint8Array(koffi.view(BigInt(address), size))),
    // Asking for the buffer moves a small array's bytes out of the heap, where they could be moved again.
    placeOf: (bytes) => Number(koffi.address(new Uint8Array(bytes.buffer))) + bytes.byteOffset,
    pause: (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  };
}
