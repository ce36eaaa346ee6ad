import type { Cryptography } from "../../vm/host/cryptography.ts";

export function createNodeCryptography(): Cryptography {
  const crypto = process.getBuiltinModule("node:crypto");
  return {
    startHash: (algorithm) => orUndefined(() => crypto.createHash(algorithm)),
  };
}

function orUndefined<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
