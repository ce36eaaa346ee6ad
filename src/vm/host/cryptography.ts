export interface Hash {
  update(bytes: Uint8Array): unknown;
  copy(): Hash;
  digest(): Uint8Array;
}

/** Primitives that answer at once, named as OpenSSL names them. */
export interface Cryptography {
  /** Undefined if the host lacks the algorithm. */
  startHash(algorithm: string): Hash | undefined;
}
