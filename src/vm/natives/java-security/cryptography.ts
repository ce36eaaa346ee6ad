import type { Cipher, Cryptography, Hash, HostKey } from "../../host/cryptography.ts";
import type { Host } from "../../host/host.ts";
import { toJavaBytes, unsigned } from "../bytes.ts";
import type { NativeMethods } from "../native.ts";

const copied = (bytes: Uint8Array | undefined): Int8Array | undefined => bytes && toJavaBytes(bytes);

function contains(whole: Uint8Array, part: Uint8Array): boolean {
  if (part.length === 0) return true;
  for (let at = whole.indexOf(part[0]); at >= 0; at = whole.indexOf(part[0], at + 1)) {
    if (part.every((byte, index) => whole[at + index] === byte)) return true;
  }
  return false;
}

export function cryptographyNatives(host: Host): NativeMethods {
  let loaded: Cryptography | undefined;
  let trusted: Uint8Array[] | undefined;
  const crypto = (): Cryptography => {
    loaded ??= (host.cryptography as () => Cryptography)();
    return loaded;
  };
  return {
    fillRandom: (bytes: Int8Array) => host.fillSecureRandom(unsigned(bytes)),
    isPresent: () => host.cryptography !== undefined,

    startHash: (algorithm: string) => crypto().startHash(algorithm),
    addToHash: (hash: Hash, bytes: Int8Array, offset: number, length: number) =>
      void hash.update(unsigned(bytes, offset, length)),
    copyHash: (hash: Hash) => hash.copy(),
    finishHash: (hash: Hash) => copied(hash.digest()),
    pbkdf2: (digest: string, password: Int8Array, salt: Int8Array, iterations: number, length: number) =>
      copied(crypto().pbkdf2(digest, unsigned(password), unsigned(salt), iterations, length)),

    startCipher: (
      algorithm: string,
      encrypts: boolean,
      key: Int8Array,
      iv: Int8Array | null,
      data: Int8Array | null,
      tagLength: number,
    ) =>
      crypto().startCipher({
        algorithm,
        encrypts,
        key: unsigned(key),
        iv: iv && unsigned(iv),
        authentication: data ? { data: unsigned(data), tagLength } : undefined,
      }),
    transform: (cipher: Cipher, bytes: Int8Array, offset: number, length: number, output: Int8Array, at: number) =>
      output.set(cipher.update(unsigned(bytes, offset, length)), at),
    seal: (cipher: Cipher) => copied(cipher.seal()),
    isAuthentic: (cipher: Cipher, tag: Int8Array) => cipher.verify(unsigned(tag)),

    importKey: (encoded: Int8Array, isPrivate: boolean) => crypto().importKey(unsigned(encoded), isPrivate),
    generateKeyPair: (kind: string) => crypto().generateKeyPair(kind),
    halfOf: (pair: Uint8Array[], isPrivate: boolean) => copied(pair[Number(isPrivate)]),
    sign: (digest: string | null, isPlain: boolean, key: HostKey, data: Int8Array) =>
      copied(crypto().sign({ digest, isPlain }, key, unsigned(data))),
    verify: (digest: string | null, isPlain: boolean, key: HostKey, data: Int8Array, signature: Int8Array) =>
      crypto().verify({ digest, isPlain }, key, unsigned(data), unsigned(signature)),
    agree: (privateKey: HostKey, publicKey: HostKey) => copied(crypto().agree(privateKey, publicKey)),
    trustedCertificate(index: number, part: Int8Array) {
      trusted ??= crypto().trustedCertificates();
      const encoded = trusted.at(index);
      return encoded && (contains(encoded, unsigned(part)) ? toJavaBytes(encoded) : new Int8Array());
    },
  };
}
