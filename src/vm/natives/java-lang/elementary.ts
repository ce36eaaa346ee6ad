/**
 * Elementary functions that are almost always correctly rounded, as HotSpot's are. V8's miss the last bit for up to
 * one argument in six, `pow(10, n)` among them, and programs print that bit.
 *
 * Each function reduces its argument to a table entry and a short series, in double-double arithmetic: a value is a
 * high double plus a low one. Functions return the high part and leave the low part in `low[0]`, so nothing is allocated.
 */
const low = new Float64Array(1);

// Table entries are worked out when first needed, in fixed point with 128 fraction bits.
const ONE = 1n << 128n;
const LN2 = 0xb17217f7d1cf79abc9e3b39803f2f6afn;
const PI = 0x3243f6a8885a308d313198a2e03707344n;
const toDouble = (fixed: bigint) => Number(fixed) / 2 ** 128;
const lowPart = (fixed: bigint) => toDouble(fixed - BigInt(Number(fixed)));
/** The bits of a constant between two places after the point, few enough to multiply by an integer exactly. */
const slice = (fixed: bigint, from: number, to: number) =>
  toDouble((BigInt.asUintN(128 - from, fixed) >> BigInt(128 - to)) << BigInt(128 - to));

function series(first: bigint, next: (term: bigint, index: bigint) => bigint): bigint {
  let sum = 0n;
  for (let term = first, index = 1n; term !== 0n; term = next(term, index++)) sum += term;
  return sum;
}

function fixedLog(numerator: bigint, denominator: bigint): bigint {
  const [top, bottom] = [numerator - denominator, numerator + denominator];
  return series(
    (2n * ONE * top) / bottom,
    (term, n) => (term * top * top * (2n * n - 1n)) / (bottom * bottom * (2n * n + 1n)),
  );
}

const fixedExp = (x: bigint) => series(ONE, (term, n) => (term * x) / (n * ONE));
const fixedSin = (x: bigint) => series(x, (term, n) => ((-term * x * x) >> 256n) / (2n * n * (2n * n + 1n)));

class Table {
  private readonly parts = new Float64Array(256).fill(Number.NaN);

  constructor(private readonly entry: (index: bigint) => bigint) {}

  at(index: number): number {
    if (Number.isNaN(this.parts[2 * index])) this.workOut(index);
    low[0] = this.parts[2 * index + 1];
    return this.parts[2 * index];
  }

  private workOut(index: number): void {
    const fixed = this.entry(BigInt(index));
    this.parts.set([toDouble(fixed), lowPart(fixed)], 2 * index);
  }
}

const LOGS = new Table((index) => fixedLog(index, 64n));
const POWERS_OF_TWO = new Table((index) => fixedExp((LN2 * index) / 64n));
const SINES = new Table((index) => (index < 32n ? 1n : -1n) * fixedSin((PI * (index % 32n)) / 32n));
const LN2_HIGH = slice(LN2, 0, 32);
const LN2_LOW = slice(LN2, 32, 128);
const LOG10_E_LOW = 1.098319650216765e-17;
const STEP_HIGH = slice(PI / 32n, 0, 35);
const STEP_MIDDLE = slice(PI / 32n, 35, 67);
const STEP_LOW = slice(PI / 32n, 67, 128);

const bits = new DataView(new ArrayBuffer(8));

const TWO_TO = new Float64Array(2047);
for (let index = 1, power = 2 ** -1022; index < TWO_TO.length; index++, power *= 2) TWO_TO[index] = power;

const twoTo = (exponent: number): number => TWO_TO[exponent + 1023];

/** What rounding took from `a + b` (Knuth). */
function sumError(a: number, b: number): number {
  const bKept = a + b - a;
  return a - (a + b - bKept) + (b - bKept);
}

/** What rounding took from `a * b` (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = a * 134217729 - (a * 134217729 - a);
  const bHigh = b * 134217729 - (b * 134217729 - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function normalize(high: number, rest: number): number {
  low[0] = sumError(high, rest);
  return high + rest;
}

const isOrdinary = (x: number) => x > 1e-300 && x < 1e300;

function extendedLog(x: number): number {
  bits.setFloat64(0, x);
  const exponent = ((bits.getUint32(0) + 0x80000) >>> 20) - 1023;
  const mantissa = x * twoTo(-exponent);
  const index = (mantissa * 64 + 0.5) | 0;
  const near = index / 64;
  // log(mantissa / near) is twice the inverse hyperbolic tangent of this ratio.
  const sum = mantissa + near;
  const ratio = (mantissa - near) / sum;
  const ratioLow = (mantissa - near - ratio * sum - productError(ratio, sum) - ratio * sumError(mantissa, near)) / sum;
  const square = ratio * ratio;
  const tail = ratio * square * (1 / 3 + square * (1 / 5 + square * (1 / 7 + square / 9)));
  const entry = LOGS.at(index);
  const whole = exponent * LN2_HIGH;
  const rest = low[0] + exponent * LN2_LOW + sumError(whole, entry) + sumError(whole + entry, 2 * ratio);
  return normalize(whole + entry + 2 * ratio, rest + 2 * (ratioLow + tail));
}

function extendedExp(x: number, xLow: number): number {
  const steps = Math.round(x * (64 / Math.LN2));
  const r = normalize(x - (steps * LN2_HIGH) / 64, xLow - (steps * LN2_LOW) / 64);
  const tail = low[0] + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r / 5040)))));
  const entry = POWERS_OF_TWO.at(steps & 63);
  const rest = sumError(entry, entry * r) + productError(entry, r) + entry * tail + low[0] * (1 + r);
  return (entry + entry * r + rest) * twoTo(steps >> 6);
}

/** The sine of `x` plus so many 64ths of a turn. */
function extendedSin(x: number, ahead: number): number {
  const steps = Math.round(x * (32 / Math.PI));
  const rough = normalize(x - steps * STEP_HIGH, -steps * STEP_MIDDLE);
  const r = normalize(rough, low[0] - steps * STEP_LOW);
  const square = r * r;
  const sinTail = low[0] - r * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square / 362880)));
  const cosTail = -square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square / 40320)));
  const sine = SINES.at((steps + ahead) & 63);
  const sineLow = low[0];
  const cosine = SINES.at((steps + ahead + 16) & 63);
  const rest = sumError(sine, cosine * r) + productError(cosine, r) + sineLow + low[0] * r;
  return normalize(sine + cosine * r, rest + cosine * sinTail + sine * cosTail);
}

const isReducible = (x: number) => Math.abs(x) > 1e-9 && Math.abs(x) < 1e5;

export const sin = (x: number) => (isReducible(x) ? extendedSin(x, 0) : Math.sin(x));
export const cos = (x: number) => (isReducible(x) ? extendedSin(x, 16) : Math.cos(x));
export const exp = (x: number) => (Math.abs(x) < 700 ? extendedExp(x, 0) : Math.exp(x));
export const log = (x: number) => (isOrdinary(x) ? extendedLog(x) : Math.log(x));

export function tan(x: number): number {
  if (!isReducible(x)) return Math.tan(x);
  const sine = extendedSin(x, 0);
  const sineLow = low[0];
  const cosine = extendedSin(x, 16);
  const ratio = sine / cosine;
  return ratio + (sine - ratio * cosine - productError(ratio, cosine) + sineLow - ratio * low[0]) / cosine;
}

export function log10(x: number): number {
  if (!isOrdinary(x)) return Math.log10(x);
  const natural = extendedLog(x);
  return natural * Math.LOG10E + (productError(natural, Math.LOG10E) + low[0] * Math.LOG10E + natural * LOG10_E_LOW);
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base < 0 && Number.isInteger(exponent)) return (exponent % 2 ? -1 : 1) * pow(-base, exponent);
  if (!isOrdinary(base) || !isOrdinary(Math.abs(exponent))) return base ** exponent;
  const logarithm = extendedLog(base);
  const product = logarithm * exponent;
  if (Math.abs(product) < 700) return extendedExp(product, productError(logarithm, exponent) + low[0] * exponent);
  return base ** exponent;
}

/** `Math.hypot` rescales by the larger argument, which loses the last bit even for small whole numbers. */
export function hypot(x: number, y: number): number {
  const sum = x * x + y * y;
  if (sum < 1e-290 || !(sum < 1e290)) return Math.hypot(x, y);
  return Math.sqrt(sum + (sumError(x * x, y * y) + productError(x, x) + productError(y, y)));
}
