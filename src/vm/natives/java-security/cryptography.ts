import type { Cryptography, Hash } from "../../host/cryptography.ts";
import type { Host } from "../../host/host.ts";
import { toJavaBytes, unsigned } from "../bytes.ts";
import type { NativeMethods } from "../native.ts";

export function cryptographyNatives(host: Host): NativeMethods {
  let loaded: Cryptography | undefined;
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
    finishHash: (hash: Hash) => toJavaBytes(hash.digest()),
  };
}
