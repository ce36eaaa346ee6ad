/** A script's value: it takes what the code refers to, and returns the code. */
export type CodeFactory = (...values: unknown[]) => unknown;

/** Generated code from an earlier run. */
export interface KeptCode {
  /** As they were given to `compile`. */
  readonly notes: readonly (readonly number[])[];
  load(): CodeFactory;
}

/**
 * What the runs of one built program leave for the next. It belongs to exactly that program and that VM, and may forget
 * anything.
 */
export interface CodeCache {
  has(key: string): boolean;
  findCode(key: string): KeptCode | undefined;
  /** Evaluates the source, and keeps it under the key. */
  compile(key: string, source: string, notes: KeptCode["notes"]): CodeFactory;
  findBytes(key: string): Uint8Array | undefined;
  keepBytes(key: string, bytes: Uint8Array): void;
  /** Called when the program ends. */
  save(): void;
}
