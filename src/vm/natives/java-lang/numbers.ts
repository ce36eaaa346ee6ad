import { JavaError } from "../../model/java-error.ts";
import type { NativeTables } from "../native.ts";
import { cos, exp, hypot, log, log10, pow, sin, tan } from "./elementary.ts";
import { compose, DOUBLE, decompose, FLOAT, floatToString, parseFloatText } from "./float-text.ts";

const bits = new DataView(new ArrayBuffer(8));
const usableRadix = (radix: number) => (radix >= 2 && radix <= 36 ? radix : 10);
const divisionByZero = () => new JavaError("java/lang/ArithmeticException", "/ by zero");

function fma(a: number, b: number, c: number): number {
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === 0 || b === 0) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const [[x, xExponent], [y, yExponent], [z, zExponent]] = [decompose(a), decompose(b), decompose(c)];
  const exponent = Math.min(xExponent + yExponent, zExponent);
  const sum = ((x * y) << BigInt(xExponent + yExponent - exponent)) + (z << BigInt(zExponent - exponent));
  return compose(sum, exponent);
}

export const numberNatives: NativeTables = {
  "java/lang/Math": () => {
    const { asin, acos, atan, atan2, sinh, cosh, tanh } = Math;
    const { expm1, log1p, sqrt, cbrt } = Math;
    const { floor, ceil, abs, min, max, random } = Math;
    return {
      ...{ sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh },
      ...{ exp, expm1, log, log10, log1p, sqrt, cbrt, pow, hypot, fma },
      ...{ floor, ceil, abs, min, max, random },
      multiplyHigh: (a: bigint, b: bigint) => (a * b) >> 64n,
    };
  },
  // V8 takes these from fdlibm, whose results StrictMath is specified to give.
  "java/lang/StrictMath": () => ({
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    exp: Math.exp,
    log: Math.log,
    log10: Math.log10,
  }),
  "java/lang/Integer": () => ({
    "toString(I)Ljava/lang/String;": (value: number) => `${value}`,
    "toString(II)Ljava/lang/String;": (value: number, radix: number) => value.toString(usableRadix(radix)),
    toUnsignedString: (value: number, radix: number) => (value >>> 0).toString(usableRadix(radix)),
    numberOfLeadingZeros: Math.clz32,
    divideUnsigned(dividend: number, divisor: number) {
      if (divisor === 0) throw divisionByZero();
      return ((dividend >>> 0) / (divisor >>> 0)) | 0;
    },
  }),
  "java/lang/Long": () => ({
    "toString(J)Ljava/lang/String;": (value: bigint) => `${value}`,
    "toString(JI)Ljava/lang/String;": (value: bigint, radix: number) => value.toString(usableRadix(radix)),
    toUnsignedString: (value: bigint, radix: number) => BigInt.asUintN(64, value).toString(usableRadix(radix)),
    divideUnsigned(dividend: bigint, divisor: bigint) {
      if (divisor === 0n) throw divisionByZero();
      return BigInt.asIntN(64, BigInt.asUintN(64, dividend) / BigInt.asUintN(64, divisor));
    },
  }),
  "java/lang/Float": () => ({
    "toString(F)Ljava/lang/String;": (value: number) => floatToString(value, FLOAT),
    parseFloat: (text: string | null) => parseFloatText(text, FLOAT),
    floatToRawIntBits(value: number) {
      bits.setFloat32(0, value);
      return bits.getInt32(0);
    },
    intBitsToFloat(value: number) {
      bits.setInt32(0, value);
      return bits.getFloat32(0);
    },
  }),
  "java/lang/Double": () => ({
    "toString(D)Ljava/lang/String;": (value: number) => floatToString(value, DOUBLE),
    parseDouble: (text: string | null) => parseFloatText(text, DOUBLE),
    doubleToRawLongBits(value: number) {
      bits.setFloat64(0, value);
      return bits.getBigInt64(0);
    },
    longBitsToDouble(value: bigint) {
      bits.setBigInt64(0, value);
      return bits.getFloat64(0);
    },
  }),
};
