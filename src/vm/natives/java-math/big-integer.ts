import type { Host } from "../../host/host.ts";
import { JavaError } from "../../model/java-error.ts";
import { compose, FLOAT } from "../java-lang/float-text.ts";
import type { NativeTables } from "../native.ts";

const abs = (value: bigint) => (value < 0n ? -value : value);
const withoutSignBits = (value: bigint) => (value < 0n ? ~value : value);

/** The host refuses integers above about a billion bits. */
function bounded(compute: () => bigint): bigint {
  try {
    return compute();
  } catch {
    throw new JavaError("java/lang/ArithmeticException", "BigInteger would overflow supported range");
  }
}

function parse(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  if (digits[0] === "-") return -parse(digits.slice(1), radix);
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  const half = digits.length >> 1;
  return parse(digits.slice(0, -half), radix) * BigInt(radix) ** BigInt(half) + parse(digits.slice(-half), radix);
}

function fromBytes(bytes: Int8Array, offset: number, length: number, signed: boolean): bigint {
  let hex = "0x0";
  for (const byte of bytes.subarray(offset, offset + length)) hex += (byte & 0xff).toString(16).padStart(2, "0");
  return signed ? BigInt.asIntN(length * 8, BigInt(hex)) : BigInt(hex);
}

function toBytes(value: bigint, target: Int8Array): void {
  const hex = BigInt.asUintN(target.length * 8, value)
    .toString(16)
    .padStart(target.length * 2, "0");
  for (let i = 0; i < target.length; i++) target[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
}

function bits(value: bigint): number {
  const hex = withoutSignBits(value).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

/** Over the 32-bit words of the magnitude, the highest first. */
function hash(value: bigint): number {
  const hex = abs(value).toString(16);
  let result = 0;
  for (let end = hex.length % 8 || 8; end <= hex.length; end += 8) {
    result = (Math.imul(result, 31) + Number.parseInt(hex.slice(Math.max(end - 8, 0), end), 16)) | 0;
  }
  return value < 0n ? -result | 0 : result;
}

function powerMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === "1") result = (result * base) % modulus;
  }
  return result;
}

/** Below these, loading OpenSSL or calling it costs more than it saves. */
const HOST_POWER = { modulus: 1n << 500n, exponent: 1n << 100n };

function powerModOn(host: Host): typeof powerMod {
  return (base, exponent, modulus) => {
    const pays = modulus > HOST_POWER.modulus && exponent > HOST_POWER.exponent && (modulus & 1n) === 1n;
    return (
      (pays ? host.cryptography?.().modularPower(base, exponent, modulus) : undefined) ??
      powerMod(base, exponent, modulus)
    );
  };
}

function commonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export const bigIntegerNatives: NativeTables = {
  "java/math/BigInteger": ({ host }) => ({
    ...{ parse, fromBytes, toBytes, bits, hash, commonDivisor },
    powerMod: powerModOn(host),
    fromLong: (value: bigint) => value,
    toLong: (a: bigint) => BigInt.asIntN(64, a),
    toInt: (a: bigint) => Number(BigInt.asIntN(32, a)),
    toDouble: (a: bigint) => Number(a),
    toFloat: (a: bigint) => Math.fround(compose(a, 0, FLOAT)),
    toText: (a: bigint, radix: number) => a.toString(radix),
    sign: (a: bigint) => (a < 0n ? -1 : a > 0n ? 1 : 0),
    order: (a: bigint, b: bigint) => (a < b ? -1 : a > b ? 1 : 0),
    ones: (a: bigint) => withoutSignBits(a).toString(2).replaceAll("0", "").length,
    shift: (a: bigint, left: number) => bounded(() => a << BigInt(left)),
    power: (a: bigint, exponent: number) => bounded(() => a ** BigInt(exponent)),
    plus: (a: bigint, b: bigint) => a + b,
    minus: (a: bigint, b: bigint) => a - b,
    times: (a: bigint, b: bigint) => bounded(() => a * b),
    quotient: (a: bigint, b: bigint) => a / b,
    rest: (a: bigint, b: bigint) => a % b,
    bitAnd: (a: bigint, b: bigint) => a & b,
    bitOr: (a: bigint, b: bigint) => a | b,
    bitXor: (a: bigint, b: bigint) => a ^ b,
  }),
};
