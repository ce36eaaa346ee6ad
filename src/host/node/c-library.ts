import { loadAddon } from "./addons.ts";

export type CFunction = (...values: unknown[]) => number;

const TYPES: Readonly<Record<string, string>> = {
  v: "void",
  i: "int32_t",
  h: "intptr_t",
  p: "void *",
  s: "str",
  w: "str16",
  ".": "...",
};

/**
 * Functions of a shared library, each looked up on its first call. A signature is the result's letter and then the
 * parameters': v void, i int, h a handle, long or address as a number, p a buffer, s and w UTF-8 and UTF-16 text.
 */
export function openCLibrary<Name extends string>(
  file: string,
  signatures: Record<Name, string>,
): Record<Name, CFunction> {
  const library = loadAddon("koffi").load(file);
  const functions = {} as Record<Name, CFunction>;
  for (const name of Object.keys(signatures) as Name[]) {
    const [result, ...parameters] = Array.from(signatures[name], (letter) => TYPES[letter]);
    let found: CFunction | undefined;
    functions[name] = (...values) => {
      found ??= library.func(name, result, parameters);
      return found(...values);
    };
  }
  return functions;
}

/** The address of a function that C can call. */
export function cCallback(signature: string, body: (...values: number[]) => number): bigint {
  const koffi = loadAddon("koffi");
  const [result, ...parameters] = Array.from(signature, (letter) => TYPES[letter]);
  return koffi.register(body, koffi.pointer(koffi.proto(result, parameters)));
}

/** It holds for as long as the buffer is in use. */
export function cAddress(buffer: Buffer): bigint {
  return loadAddon("koffi").address(buffer);
}

/** Memory that C owns. */
export function cMemory(address: number | bigint, size: number): Buffer {
  return size === 0 ? Buffer.alloc(0) : Buffer.from(loadAddon("koffi").view(BigInt(address), size));
}
