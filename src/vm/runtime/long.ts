// A `long` is two signed 32-bit halves. A function that returns one returns the low half and leaves the high half in
// `longResult`. The compiler writes the simple operations in place; these are the rest.

import { longResult } from "../model/values.ts";

const TWO_32 = 4294967296;
const TWO_63 = 2 ** 63;
// A high half below this in size leaves the value within the 53 bits that a double holds exactly.
const EXACT_HIGH = 0x100000;
// A quotient estimated in floating point leaves less than the divisor plus 2^13, which up to here fits in an int.
const LARGEST_NARROW_DIVISOR = 0x7fff0000;
// What an estimate that is off by one leaves, up to twice the divisor, fits in an int.
const LARGEST_STEPPED_DIVISOR = 2 ** 30;

export function lowHalf(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

export function highHalf(value: bigint): number {
  return Number(BigInt.asIntN(32, value >> 32n));
}

export function toBigInt(low: number, high: number): bigint {
  return (BigInt(high) << 32n) | BigInt(low >>> 0);
}

export function fromBigInt(value: bigint): number {
  longResult.high = highHalf(value);
  return lowHalf(value);
}

export function longToDouble(low: number, high: number): number {
  return high * TWO_32 + (low >>> 0);
}

export function longToFloat(low: number, high: number): number {
  if (isExact(high)) return Math.fround(longToDouble(low, high));
  // Rounding twice, to double and then to float, can differ from rounding once. A sticky bit makes the first exact.
  return Math.fround(longToDouble(low & 0xfff ? (low & ~0xfff) | 0x800 : low, high));
}

export function doubleToLong(value: number): number {
  if (value >= TWO_63) {
    longResult.high = 0x7fffffff;
    return -1;
  }
  const whole = value <= -TWO_63 ? -TWO_63 : Math.trunc(value);
  longResult.high = Math.floor(whole / TWO_32) | 0;
  return whole | 0;
}

export function longToString(low: number, high: number): string {
  return isExact(high) ? `${longToDouble(low, high)}` : `${toBigInt(low, high)}`;
}

/** The high 32 bits of the product of two unsigned 32-bit numbers. */
export function multiplyHigh(a: number, b: number): number {
  const middle = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const carry = (Math.imul(a & 0xffff, b >>> 16) + (middle & 0xffff)) >>> 16;
  return (Math.imul(a >>> 16, b >>> 16) + (middle >>> 16) + carry) | 0;
}

/** The same in fewer steps, which take longer one after another. Rounding stays far below the bits that are wanted. */
export function multiplyHighInDoubles(a: number, b: number): number {
  return (((a >>> 0) * (b >>> 0) - (Math.imul(a, b) >>> 0)) / TWO_32 + 0.5) | 0;
}

export function shiftLeft(low: number, high: number, count: number): number {
  longResult.high = count & 32 ? low << count : (high << count) | ((low >>> 1) >>> ~count);
  return count & 32 ? 0 : low << count;
}

export function shiftRight(low: number, high: number, count: number): number {
  longResult.high = count & 32 ? high >> 31 : high >> count;
  return count & 32 ? high >> count : (low >>> count) | ((high << 1) << ~count);
}

export function shiftRightUnsigned(low: number, high: number, count: number): number {
  longResult.high = count & 32 ? 0 : (high >>> count) | 0;
  return count & 32 ? (high >>> count) | 0 : (low >>> count) | ((high << 1) << ~count);
}

/** The divisor is not zero. */
export function divide(low: number, high: number, byLow: number, byHigh: number): number {
  if (byHigh !== 0 || byLow <= 0) return divideWide(low, high, byLow, byHigh);
  if (high !== low >> 31) {
    return high >= 0 && byLow <= LARGEST_STEPPED_DIVISOR
      ? divideInSteps(low, high, byLow)
      : divideWide(low, high, byLow, 0);
  }
  const quotient = (low / byLow) | 0;
  longResult.high = quotient >> 31;
  return quotient;
}

/** Long division in base 2^32, of a dividend that is not negative. */
function divideInSteps(low: number, high: number, divisor: number): number {
  const quotientHigh = (high / divisor) | 0;
  const estimate = (longToDouble(low, (high - Math.imul(quotientHigh, divisor)) | 0) / divisor) | 0;
  const rest = (low - Math.imul(estimate, divisor)) | 0;
  longResult.high = quotientHigh;
  return (estimate + (rest >> 31) + (rest >= divisor ? 1 : 0)) | 0;
}

function divideWide(low: number, high: number, byLow: number, byHigh: number): number {
  if (!isExact(byHigh)) return fromBigInt(toBigInt(low, high) / toBigInt(byLow, byHigh));
  const divisor = longToDouble(byLow, byHigh);
  const estimate = Math.trunc(longToDouble(low, high) / divisor);
  const estimateLow = estimate | 0;
  let correction = 0;
  if (!isExact(high)) {
    const error = residue(low, high, estimate, byLow, byHigh);
    correction = (error - reduce(error, divisor, high)) / divisor;
  }
  const carry = Math.floor(((estimateLow >>> 0) + correction) / TWO_32);
  longResult.high = (Math.floor(estimate / TWO_32) + carry) | 0;
  return (estimateLow + correction) | 0;
}

/** The divisor is not zero. */
export function remainder(low: number, high: number, byLow: number, byHigh: number): number {
  if (high < 0 || byHigh !== 0 || byLow >>> 0 > LARGEST_NARROW_DIVISOR) return remainderWide(low, high, byLow, byHigh);
  return narrowRemainder(low, longToDouble(low, high), byLow);
}

/** `a * b % by`. The divisor is not zero. */
export function productRemainder(
  a: number,
  aHigh: number,
  b: number,
  bHigh: number,
  by: number,
  byHigh: number,
): number {
  const low = Math.imul(a, b);
  if ((aHigh | bHigh | byHigh | ((a | b) >> 31)) === 0 && by >>> 0 <= LARGEST_NARROW_DIVISOR)
    return narrowRemainder(low, a * b, by);
  return remainder(low, (multiplyHigh(a, b) + Math.imul(a, bHigh) + Math.imul(aHigh, b)) | 0, by, byHigh);
}

/** Of a dividend that is not negative. The reciprocal is ready before it is. */
function narrowRemainder(low: number, rounded: number, divisor: number): number {
  let rest = (low - Math.imul((rounded * (1 / divisor)) | 0, divisor)) | 0;
  if (rest >>> 0 >= divisor) rest = ((rest % divisor) + (rest % divisor < 0 ? divisor : 0)) | 0;
  longResult.high = 0;
  return rest;
}

function remainderWide(low: number, high: number, byLow: number, byHigh: number): number {
  if (!isExact(byHigh)) return fromBigInt(toBigInt(low, high) % toBigInt(byLow, byHigh));
  const divisor = longToDouble(byLow, byHigh);
  const dividend = longToDouble(low, high);
  const estimate = Math.trunc(dividend / divisor);
  const rest = isExact(high)
    ? dividend - estimate * divisor
    : reduce(residue(low, high, estimate, byLow, byHigh), divisor, high);
  longResult.high = Math.floor(rest / TWO_32) | 0;
  return rest | 0;
}

function isExact(high: number): boolean {
  return high < EXACT_HIGH && high > -EXACT_HIGH;
}

/** dividend - quotient * divisor. The quotient is a close estimate, so the result is small enough to be exact. */
function residue(low: number, high: number, quotient: number, byLow: number, byHigh: number): number {
  const quotientLow = quotient | 0;
  const quotientHigh = Math.floor(quotient / TWO_32) | 0;
  const productHigh =
    multiplyHigh(quotientLow, byLow) + Math.imul(quotientLow, byHigh) + Math.imul(quotientHigh, byLow);
  return ((high - productHigh) | 0) * TWO_32 + ((low >>> 0) - (Math.imul(quotientLow, byLow) >>> 0));
}

/** The remainder of `value`, with the sign of the dividend whose high half is given. */
function reduce(value: number, divisor: number, dividendHigh: number): number {
  const size = Math.abs(divisor);
  return value - (dividendHigh < 0 ? Math.ceil(value / size) : Math.floor(value / size)) * size;
}
