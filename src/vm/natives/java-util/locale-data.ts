import type { NativeTables } from "../native.ts";
import { remembered, upTo, usable, valueOfPart } from "./intl.ts";

const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;
const SECOND_LANGUAGES = "de-BE de-LU en-HK en-IN en-MT en-PH es-US fr-BE fr-CH it-CH nl-SR ru-UA sv-FI zh-SG";
/** Between them these fall in every plural category that a whole number can. */
const PLURAL_SAMPLES = [1, 2, 3, 5];

const partsOf = (tag: string, number: number, options: Intl.NumberFormatOptions) =>
  new Intl.NumberFormat(usable(tag), options).formatToParts(number);

function numberPattern(tag: string, style: "percent" | "currency"): string {
  const symbols: Record<string, string> = {
    ...{ currency: "\u00a4", decimal: "", fraction: "", minusSign: "-", percentSign: "%" },
    integer: style === "percent" ? "#,##0" : "#,##0.00",
  };
  const currencySign = tag.includes("-cf-account") ? "accounting" : "standard";
  // Intl sets a symbol of letters apart from the digits, which Java does not.
  const [positive, negative] = [0.01, -0.01].map((number) =>
    partsOf(tag, number, { style, currency: "EUR", currencyDisplay: "narrowSymbol", currencySign })
      .map(({ type, value }) => symbols[type] ?? value)
      .join(""),
  );
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

/** In the order of the constants of `LocaleData`. */
const numberSymbols = remembered((tag: string) => {
  const plain = partsOf(tag, -1234567.5, {});
  const money = partsOf(tag, 1234567.5, { style: "currency", currency: "EUR" });
  return [
    ...[plain, money].flatMap((parts) => [valueOfPart(parts, "group") ?? ",", valueOfPart(parts, "decimal")]),
    valueOfPart(partsOf(tag, 0, {}), "integer"),
    valueOfPart(plain, "minusSign"),
    valueOfPart(partsOf(tag, 1, { style: "percent" }), "percentSign"),
    valueOfPart(partsOf(tag, 1, { notation: "scientific" }), "exponentSeparator"),
    valueOfPart(partsOf(tag, Number.NaN, {}), "nan"),
  ].map((symbol = "") => symbol.replace(DIRECTION_MARKS, ""));
});

const pluralRules = remembered((tag: string) => new Intl.PluralRules(usable(tag)));

function compactPatterns(tag: string, compactDisplay: "short" | "long"): string[] {
  const format = new Intl.NumberFormat(usable(tag), { notation: "compact", compactDisplay, numberingSystem: "latn" });
  return upTo(15).map((power) => {
    const forms = new Map<string, string>();
    for (const sample of PLURAL_SAMPLES) {
      const parts = format.formatToParts(sample * 10 ** power).filter(({ type }) => type !== "group");
      if (!valueOfPart(parts, "compact")) return "";
      const shown = Number(parts.flatMap(({ type, value }) => (type === "integer" ? value : [])).join("") || 1);
      const pattern = parts.map(({ type, value }) => (type === "integer" ? "0".repeat(value.length) : `'${value}'`));
      const form = pattern.join("").replaceAll("''", "");
      forms.set(pluralRules(tag).select(shown), form);
      if (!forms.has("other") && sample === PLURAL_SAMPLES.at(-1)) forms.set("other", form);
    }
    return `{${[...forms].map(([category, form]) => `${category}:${form}`).join(" ")}}`;
  });
}

function displayName(tag: string, type: Intl.DisplayNamesType, code: string): string {
  try {
    return new Intl.DisplayNames(usable(tag), { type }).of(code) ?? code;
  } catch {
    return code;
  }
}

/** Intl has no list of its locales. These are its languages, alone and with the countries that mostly speak them. */
function availableTags(languages: string[], countries: string[]): string[] {
  const spoken = Intl.NumberFormat.supportedLocalesOf(languages);
  const pairs = [...spoken, ...countries.map((country) => `und-${country}`)].map((tag) => {
    const { language, region } = new Intl.Locale(tag).maximize();
    return `${language}-${region}`;
  });
  return [...spoken, ...Intl.NumberFormat.supportedLocalesOf([...pairs, ...SECOND_LANGUAGES.split(" ")])];
}

export const localeNatives: NativeTables = {
  "evemaker/internal/host/LocaleData": () => ({
    numberSymbols,
    numberPattern: remembered(numberPattern),
    compactPatterns: remembered(compactPatterns),
    displayName: remembered(displayName),
    availableTags: remembered(availableTags),
    pluralCategory: (tag: string, number: number) => pluralRules(tag).select(number),
    currencySymbol: remembered((tag: string, currency: string) =>
      valueOfPart(partsOf(tag, 0, { style: "currency", currency }), "currency"),
    ),
  }),
};
