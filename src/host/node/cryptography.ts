import type { CipherGCM, DecipherGCM, KeyObject } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Cipher, CipherRequest, Cryptography, HostKey, SignatureKind } from "../../vm/host/cryptography.ts";

type NodeCrypto = typeof import("node:crypto");

export function createNodeCryptography(): Cryptography {
  const crypto = process.getBuiltinModule("node:crypto");
  const signer = ({ isPlain }: SignatureKind, key: HostKey) =>
    ({ key: key as KeyObject, dsaEncoding: isPlain ? "ieee-p1363" : "der" }) as const;
  return {
    startHash: (algorithm) => orUndefined(() => crypto.createHash(algorithm)),
    startCipher: (request) => orUndefined(() => startCipher(crypto, request)),
    pbkdf2: (digest, password, salt, iterations, length) =>
      orUndefined(() => crypto.pbkdf2Sync(password, salt, iterations, length, digest)),
    importKey(encoded, isPrivate) {
      const source = { key: Buffer.from(encoded), format: "der" } as const;
      return orUndefined(() =>
        isPrivate
          ? crypto.createPrivateKey({ ...source, type: "pkcs8" })
          : crypto.createPublicKey({ ...source, type: "spki" }),
      );
    },
    generateKeyPair(kind) {
      const pair = kind.startsWith("P-")
        ? crypto.generateKeyPairSync("ec", { namedCurve: kind })
        : crypto.generateKeyPairSync(kind as "x25519");
      return [
        pair.publicKey.export({ format: "der", type: "spki" }),
        pair.privateKey.export({ format: "der", type: "pkcs8" }),
      ];
    },
    sign: (kind, key, data) => crypto.sign(kind.digest, data, signer(kind, key)),
    verify: (kind, key, data, signature) =>
      orUndefined(() => crypto.verify(kind.digest, data, signer(kind, key), signature)) === true,
    agree: (privateKey, publicKey) =>
      orUndefined(() =>
        crypto.diffieHellman({ privateKey: privateKey as KeyObject, publicKey: publicKey as KeyObject }),
      ),
    modularPower: (base, exponent, modulus) => orUndefined(() => modularPower(crypto, base, exponent, modulus)),
    trustedCertificates: () => trustedInPem().map((text) => Buffer.from(text.replace(/-----.*?-----/g, ""), "base64")),
  };
}

function orUndefined<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function startCipher(crypto: NodeCrypto, { algorithm, encrypts, key, iv, authentication }: CipherRequest): Cipher {
  const create = encrypts ? crypto.createCipheriv : crypto.createDecipheriv;
  const options: object = { authTagLength: authentication?.tagLength };
  const cipher = create(algorithm, key, iv, options) as CipherGCM & DecipherGCM;
  if (authentication) cipher.setAAD(authentication.data);
  else cipher.setAutoPadding(false);
  return {
    update: (bytes) => cipher.update(bytes),
    seal() {
      cipher.final();
      return cipher.getAuthTag();
    },
    verify: (tag) => orUndefined(() => cipher.setAuthTag(tag).final()) !== undefined,
  };
}

/** Node offers OpenSSL's exponentiation only as RSA's public operation, which takes any odd modulus. */
function modularPower(crypto: NodeCrypto, base: bigint, exponent: bigint, modulus: bigint): bigint {
  const bytesOf = (value: bigint, length = Math.ceil(value.toString(16).length / 2)): Buffer =>
    Buffer.from(value.toString(16).padStart(2 * length, "0"), "hex");
  const n = bytesOf(modulus);
  const key = crypto.createPublicKey({
    format: "jwk",
    key: { kty: "RSA", n: n.toString("base64url"), e: bytesOf(exponent).toString("base64url") },
  });
  const power = crypto.publicEncrypt({ key, padding: crypto.constants.RSA_NO_PADDING }, bytesOf(base, n.length));
  return BigInt(`0x${power.toString("hex")}`);
}

export function trustedInPem(): string[] {
  const tls: { rootCertificates: readonly string[]; getCACertificates?(): string[] } =
    process.getBuiltinModule("node:tls");
  if (tls.getCACertificates) return tls.getCACertificates();
  const extra = orUndefined(() => readFileSync(process.env.NODE_EXTRA_CA_CERTS ?? "", "latin1")) ?? "";
  return [
    ...tls.rootCertificates,
    ...(extra.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? []),
  ];
}
