export interface Hash {
  update(bytes: Uint8Array): unknown;
  copy(): Hash;
  digest(): Uint8Array;
}

/** Encrypts or decrypts one message, with no padding. */
export interface Cipher {
  update(bytes: Uint8Array): Uint8Array;
  /** Ends an authenticated encryption, and gives its tag. */
  seal(): Uint8Array;
  /** Ends an authenticated decryption, and says whether the tag is right. */
  verify(tag: Uint8Array): boolean;
}

export interface CipherRequest {
  algorithm: string;
  encrypts: boolean;
  key: Uint8Array;
  iv: Uint8Array | null;
  /** For a cipher that authenticates. */
  authentication?: { data: Uint8Array; tagLength: number };
}

/** A key that the host has parsed. */
export type HostKey = object;

export interface SignatureKind {
  /** Null for EdDSA, which hashes by itself. */
  digest: string | null;
  /** For ECDSA: the two numbers side by side, in place of DER. */
  isPlain: boolean;
}

/**
 * Primitives that answer at once, named as OpenSSL names them. Undefined means that the host lacks the algorithm or
 * refuses the input, and the library then computes or complains by itself.
 */
export interface Cryptography {
  startHash(algorithm: string): Hash | undefined;
  startCipher(request: CipherRequest): Cipher | undefined;
  pbkdf2(
    digest: string,
    password: Uint8Array,
    salt: Uint8Array,
    iterations: number,
    length: number,
  ): Uint8Array | undefined;
  /** From PKCS #8 or X.509's SubjectPublicKeyInfo. */
  importKey(encoded: Uint8Array, isPrivate: boolean): HostKey | undefined;
  /** The public key and then the private one, encoded as above. `kind` is a NIST curve, or such as "x25519". */
  generateKeyPair(kind: string): [Uint8Array, Uint8Array];
  sign(kind: SignatureKind, key: HostKey, data: Uint8Array): Uint8Array;
  verify(kind: SignatureKind, key: HostKey, data: Uint8Array, signature: Uint8Array): boolean;
  agree(privateKey: HostKey, publicKey: HostKey): Uint8Array | undefined;
  /** The base must be below the modulus. */
  modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint | undefined;
  /** The authorities that the host's own TLS trusts, in DER. */
  trustedCertificates(): Uint8Array[];
}
