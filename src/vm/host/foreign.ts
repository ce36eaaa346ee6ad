/** A place in the process's memory. Zero is null. */
export type Address = number;

/** A C function as JavaScript sees it. A 64-bit integer may arrive as a number or a bigint. */
export type ForeignFunction = (...values: never[]) => unknown;

/**
 * Calls between the VM and machine code. A signature is the result's letter and then the parameters': a primitive's
 * descriptor, `V`, or `P` for a pointer.
 */
export interface Foreign {
  /** How variable arguments are passed. Undefined where that is not implemented. */
  readonly convention: "sysv-x64" | "windows-x64" | undefined;
  /** Returns a function that looks up symbols. */
  open(path: string): (symbol: string) => Address | undefined;
  functionAt(address: Address, signature: string): (...values: unknown[]) => unknown;
  addressOf(callback: ForeignFunction, signature: string): Address;
  allocate(size: number): Address;
  free(address: Address): void;
  view(address: Address, size: number): Uint8Array;
  /** Where an array's bytes are. They stay there for as long as the array lives. */
  placeOf(bytes: Int8Array): Address;
  /** Stops the whole process, since machine code on the stack keeps the event loop from running. */
  pause(milliseconds: number): void;
}
