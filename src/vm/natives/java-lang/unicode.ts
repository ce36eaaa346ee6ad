import type { NativeTables } from "../native.ts";

/** In the order of the constants of `Character.getType`, which skip 17. */
const CATEGORIES = "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";
const DECIMAL_DIGIT = 9;
const ROMAN_NUMERALS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 50, 100, 500, 1000];

const properties = new Map<string, RegExp | null>();
const types = new Map<number, number>();

function propertyPattern(property: string): RegExp | null {
  let pattern = properties.get(property);
  if (pattern === undefined) {
    try {
      pattern = /^[\w=]+$/.test(property) ? new RegExp(`\\p{${property}}`, "u") : null;
    } catch {
      pattern = null;
    }
    properties.set(property, pattern);
  }
  return pattern;
}

function hasProperty(point: number, property: string): boolean {
  return point >= 0 && point <= 0x10ffff && !!propertyPattern(property)?.test(String.fromCodePoint(point));
}

function getType(point: number): number {
  let type = types.get(point);
  if (type === undefined) {
    const index = CATEGORIES.split(" ").findIndex((category) => hasProperty(point, category));
    type = Math.max(index, 0);
    types.set(point, type);
  }
  return type;
}

/** JavaScript has only the full case mappings; where those give several characters, the simple one is derived. */
function changeCase(point: number, upper: boolean): number {
  if (point > 0x10ffff) return point;
  const text = String.fromCodePoint(point);
  const changed = upper ? text.toUpperCase() : text.toLowerCase();
  if (changed.length === text.length) return changed.codePointAt(0) ?? point;
  if (point === 0x130) return 0x69;
  if (point >= 0x1f80 && point <= 0x1faf) return point | 8;
  return point === 0x1fb3 || point === 0x1fc3 || point === 0x1ff3 ? point + 9 : point;
}

function numericValue(point: number): number {
  if (getType(point) === DECIMAL_DIGIT) {
    // Unicode lays out every set of decimal digits as ten in a row.
    let zero = point;
    while (getType(zero - 1) === DECIMAL_DIGIT) zero--;
    return (point - zero) % 10;
  }
  if (point >= 0x2160 && point <= 0x217f) return ROMAN_NUMERALS[point & 15];
  if (!hasProperty(point, "N")) return -1;
  const plain = /^\(?(\d+)[).]?$/.exec(String.fromCodePoint(point).normalize("NFKD"));
  return plain ? Number(plain[1]) : -2;
}

export const unicodeNatives: NativeTables = {
  "java/util/regex/Cluster": () => {
    const graphemes = new Intl.Segmenter("en");
    return { firstLength: (text: string) => graphemes.segment(text).containing(0)?.segment.length };
  },
  "java/lang/Character": () => ({ getType, hasProperty, changeCase, numericValue }),
  "java/util/regex/NamedClasses": () => ({
    hasProperty,
    isProperty: (property: string) => propertyPattern(property) !== null,
  }),
  "java/text/Normalizer": () => ({ toForm: (text: string, form: string) => text.normalize(form) }),
};
