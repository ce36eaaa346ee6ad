import { JavaError } from "../../model/java-error.ts";

/** An IEEE 754 binary format: its significand's width, and the exponent of its smallest value. */
export interface FloatFormat {
  readonly precision: number;
  readonly minExponent: number;
}

export const FLOAT: FloatFormat = { precision: 24, minExponent: -149 };
export const DOUBLE: FloatFormat = { precision: 53, minExponent: -1074 };

const view = new DataView(new ArrayBuffer(8));
const bitLength = (value: bigint) => value.toString(2).length;

/** Splits a finite value into `significand * 2 ** exponent`. */
export function decompose(value: number, format: FloatFormat = DOUBLE): [significand: bigint, exponent: number] {
  view.setFloat64(0, value);
  const biased = (view.getUint16(0) >> 4) & 0x7ff;
  const significand = BigInt.asUintN(52, view.getBigUint64(0)) | (biased ? 1n << 52n : 0n);
  const exponent = Math.max(biased, 1) - 1075;
  const narrowed = Math.max(exponent + 53 - format.precision, format.minExponent);
  return [(value < 0 ? -significand : significand) >> BigInt(narrowed - exponent), narrowed];
}

/** The value nearest to `significand * 2 ** exponent`, ties to even. */
export function compose(significand: bigint, exponent: number, format: FloatFormat = DOUBLE): number {
  if (significand < 0n) return -compose(-significand, exponent, format);
  const length = bitLength(significand);
  if (significand === 0n || length + exponent < format.minExponent) return 0;
  const excess = Math.max(length - format.precision, format.minExponent - exponent, 0);
  let kept = significand >> BigInt(excess);
  const twiceRest = (significand - (kept << BigInt(excess))) * 2n;
  const unit = 1n << BigInt(excess);
  if (twiceRest > unit || (twiceRest === unit && kept & 1n)) kept++;
  return Number(kept) * 2 ** (exponent + excess);
}

/** Java 17 prints whole numbers below 2^63 with more digits than are needed to tell them apart. */
function wholeDigits(value: number, exponent: number): [digits: string, power: number] {
  const unit = 10n ** BigInt(Math.floor(Math.max(exponent - 2, 0) * Math.log10(2)));
  const digits = String(((BigInt(value) + unit / 2n) / unit) * unit);
  return [digits, digits.length - 1];
}

/** Steele and White's free-format digits, with Java 17's margins: the same on both sides, and never a lone digit. */
function significantDigits(value: number, format: FloatFormat): [digits: string, power: number] {
  const [significand, exponent] = decompose(value, format);
  if (Number.isInteger(value) && value < 2 ** 63) return wholeDigits(value, exponent);
  const power = Number(value.toExponential(20).split("e")[1]);
  const scale = (1n << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(-power, 0));
  const unit = (4n << BigInt(Math.max(-exponent, 0))) * 10n ** BigInt(Math.max(power, 0));
  let rest = significand * 4n * scale;
  let margin = significand & (significand - 1n) ? 2n * scale : scale;
  for (let digits = 0n, count = 1; ; count++) {
    digits = digits * 10n + rest / unit;
    rest %= unit;
    const low = rest < margin;
    const high = rest + margin > unit;
    if ((low || high) && (count > 1 || (power >= -3 && power < 8) || (high && digits === 9n))) {
      if (high && (!low || rest * 2n > unit || (rest * 2n === unit && digits & 1n))) digits++;
      const text = String(digits);
      return [text, power + text.length - count];
    }
    rest *= 10n;
    margin *= 10n;
  }
}

/** `Double.toString` and `Float.toString`. */
export function floatToString(value: number, format: FloatFormat): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${floatToString(-value, format)}`;
  if (value < 1e7) {
    if (Number.isInteger(value)) return `${value}.0`;
    if (format === DOUBLE && value >= 1e-3) return String(value);
  }
  const [padded, power] = significantDigits(value, format);
  const digits = padded.replace(/0+$/, "");
  if (power < -3 || power >= 7) return `${digits[0]}.${digits.slice(1) || "0"}E${power}`;
  if (power < 0) return `0.${"0".repeat(-power - 1)}${digits}`;
  return `${digits.slice(0, power + 1).padEnd(power + 1, "0")}.${digits.slice(power + 1) || "0"}`;
}

const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?[fd]?$/i;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

/** Rounding to a double first can land exactly between two floats, and then only the digits can decide. */
function nearestFloat(value: number, digits: string, power: number): number {
  const rounded = Math.fround(value);
  const other = 2 * value - rounded;
  if (rounded === value || !Number.isFinite(rounded) || Math.fround(other) !== other) return rounded;
  const numerator = (BigInt(digits) * 10n ** BigInt(Math.max(power, 0))) << 200n;
  const denominator = 10n ** BigInt(Math.max(-power, 0));
  return compose((numerator / denominator) | (numerator % denominator ? 1n : 0n), -200, FLOAT);
}

function parseMagnitude(text: string, format: FloatFormat): number | undefined {
  if (text === "NaN" || text === "Infinity") return Number(text);
  const [matched, whole, fraction = "", power = "0"] = DECIMAL.exec(text) ?? [];
  if (matched) {
    const value = Number.parseFloat(text);
    return format === DOUBLE ? value : nearestFloat(value, whole + fraction, Number(power) - fraction.length);
  }
  const hex = HEXADECIMAL.exec(text);
  if (!hex) return undefined;
  const hexFraction = hex[2] ?? "";
  const value = compose(BigInt(`0x${hex[1]}${hexFraction}`), Number(hex[3]) - 4 * hexFraction.length, format);
  return format === DOUBLE ? value : Math.fround(value);
}

/** `Double.parseDouble` and `Float.parseFloat`. */
export function parseFloatText(source: string | null, format: FloatFormat): number {
  if (source === null) throw new JavaError("java/lang/NullPointerException");
  const text = source.replace(/^[\0- ]+|[\0- ]+$/g, "");
  const magnitude = parseMagnitude(text.replace(/^[+-]/, ""), format);
  if (magnitude !== undefined) return text[0] === "-" ? -magnitude : magnitude;
  let message = `For input string: "${text}"`;
  if (text === "") message = "empty String";
  else if (/^[+-]?\d*\.\d*\./.test(text)) message = "multiple points";
  throw new JavaError("java/lang/NumberFormatException", message);
}
