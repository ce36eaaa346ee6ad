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

/** An entry's high part ends 26 bits after the point, so that it adds and multiplies exactly. */
class Table {
  private readonly parts = new Float64Array(512).fill(Number.NaN);

  constructor(private readonly entry: (index: bigint) => bigint) {}

  high(index: number): number {
    if (Number.isNaN(this.parts[2 * index])) this.workOut(index);
    return this.parts[2 * index];
  }

  /** Call `high` first. */
  low(index: number): number {
    return this.parts[2 * index + 1];
  }

  private workOut(index: number): void {
    const fixed = this.entry(BigInt(index));
    const high = ((fixed + (1n << 101n)) >> 102n) << 102n;
    this.parts.set([toDouble(high), toDouble(fixed - high)], 2 * index);
  }
}

const LOGS = new Table((index) => fixedLog(128n, index));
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

function twoTo(exponent: number): number {
  if (TWO_TO[exponent + 1023] === 0) TWO_TO[exponent + 1023] = 2 ** exponent;
  return TWO_TO[exponent + 1023];
}

/** Adding this and taking it away rounds to a whole number, in less time than `Math.round`. */
const ROUNDING = 1.5 * 2 ** 52;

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

/** `rest` is the smaller. */
function normalize(high: number, rest: number): number {
  low[0] = high - (high + rest) + rest;
  return high + rest;
}

const isOrdinary = (x: number) => x > 1e-300 && x < 1e300;

function extendedLog(x: number): number {
  bits.setFloat64(0, x);
  const exponent = ((bits.getUint32(0) + 0x80000) >>> 20) - 1023;
  const mantissa = x * twoTo(-exponent);
  const index = (128 / mantissa + 0.5) | 0;
  // That times the mantissa is 1 + r. Taken in two pieces, the product loses nothing.
  const inverse = index / 128;
  const top = Math.fround(mantissa);
  const r = top * inverse - 1 + (mantissa - top) * inverse;
  const rTop = Math.fround(r);
  const square = r * r;
  const cubic = 1 / 3 - r / 4 + square * (1 / 5 - r * (1 / 6) + square * (1 / 7 - r / 8 + square * (1 / 9)));
  const whole = exponent * LN2_HIGH + LOGS.high(index);
  const linear = whole + r;
  const halfSquare = 0.5 * rTop * rTop;
  const high = linear - halfSquare;
  const lost = whole - linear + r + (linear - high - halfSquare) - 0.5 * (r - rTop) * (r + rTop);
  return normalize(high, exponent * LN2_LOW + LOGS.low(index) + lost + r * square * cubic);
}

function extendedExp(x: number, xLow: number): number {
  const steps = x * (64 / Math.LN2) + ROUNDING - ROUNDING;
  const rough = x - steps * (LN2_HIGH / 64);
  const correction = xLow - steps * (LN2_LOW / 64);
  const r = rough + correction;
  const rTop = Math.fround(r);
  const square = r * r;
  const curve = 1 / 2 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120) + square * (1 / 720 + r * (1 / 5040)));
  const tail = rough - rTop + correction + square * curve;
  const entry = POWERS_OF_TWO.high(steps & 63);
  const high = entry + entry * rTop;
  const rest = entry - high + entry * rTop + entry * tail + POWERS_OF_TWO.low(steps & 63) * (1 + rTop + tail);
  return (high + rest) * twoTo(steps >> 6);
}

/** The sine of `x` plus so many 64ths of a turn. */
function extendedSin(x: number, ahead: number): number {
  const steps = x * (32 / Math.PI) + ROUNDING - ROUNDING;
  const rough = x - steps * STEP_HIGH;
  const rLow = sumError(rough, -steps * STEP_MIDDLE) - steps * STEP_LOW;
  const rHigh = rough - steps * STEP_MIDDLE;
  const r = rHigh + rLow;
  const rTop = Math.fround(r);
  const square = r * r;
  const sinCurve = 1 / 6 - square * (1 / 120 - square * (1 / 5040 - square * (1 / 362880)));
  const sinTail = rHigh - rTop + rLow - r * square * sinCurve;
  const cosTail = -square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square * (1 / 40320))));
  const at = (steps + ahead) & 63;
  const across = (at + 16) & 63;
  const sine = SINES.high(at);
  const cosine = SINES.high(across);
  const high = sine + cosine * rTop;
  const lows = SINES.low(at) * (1 + cosTail) + SINES.low(across) * (rTop + sinTail);
  return normalize(high, sine - high + cosine * rTop + lows + cosine * sinTail + sine * cosTail);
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
  if (!isOrdinary(base) || !(Math.abs(exponent) < 1e30)) return base ** exponent;
  const logarithm = extendedLog(base);
  if (!(Math.abs(logarithm * exponent) < 700)) return base ** exponent;
  const logTop = Math.fround(logarithm);
  const top = Math.fround(exponent);
  return extendedExp(logTop * top, (logarithm - logTop + low[0]) * exponent + logTop * (exponent - top));
}

/** `Math.hypot` rescales by the larger argument, which loses the last bit even for small whole numbers. */
export function hypot(x: number, y: number): number {
  const sum = x * x + y * y;
  if (sum < 1e-290 || !(sum < 1e290)) return Math.hypot(x, y);
  return Math.sqrt(sum + (sumError(x * x, y * y) + productError(x, x) + productError(y, y)));
}
