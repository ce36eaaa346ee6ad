import type { NativeTables } from "../native.ts";
import { remembered, usable, valueOfPart } from "./intl.ts";

function numberPattern(tag: string, style: "percent" | "currency"): string {
  const symbols: Record<string, string> = {
    integer: style === "percent" ? "#,##0" : "#,##0.00",
    currency: "\u00a4",
    decimal: "",
    fraction: "",
  };
  const parts = new Intl.NumberFormat(usable(tag), { style, currency: "EUR" }).formatToParts(0);
  return parts.map(({ type, value }) => symbols[type] ?? value).join("");
}

const separators = remembered((tag) => {
  const parts = new Intl.NumberFormat(usable(tag), { numberingSystem: "latn" }).formatToParts(1234567.5);
  return (valueOfPart(parts, "group") ?? ",") + (valueOfPart(parts, "decimal") ?? ".");
});

function displayName(tag: string, type: Intl.DisplayNamesType, code: string): string {
  try {
    return new Intl.DisplayNames(usable(tag), { type }).of(code) ?? code;
  } catch {
    return code;
  }
}

const currencyFormat = (tag: string, currency: string) =>
  new Intl.NumberFormat(usable(tag), { style: "currency", currency });

const collators = remembered((key) => {
  const sensitivity = key[0] === "0" ? "base" : key[0] === "1" ? "accent" : "variant";
  return new Intl.Collator(usable(key.slice(1)), { sensitivity, ignorePunctuation: false });
});

export const localeNatives: NativeTables = {
  "evemaker/internal/host/LocaleData": () => ({
    ...{ numberPattern, separators, displayName },
    currencySymbol: (tag: string, code: string) => valueOfPart(currencyFormat(tag, code).formatToParts(0), "currency"),
    currencyDigits: (code: string) =>
      Intl.supportedValuesOf("currency").includes(code)
        ? currencyFormat("en", code).resolvedOptions().maximumFractionDigits
        : -1,
    collate: (tag: string, strength: number, a: string, b: string) => collators(strength + tag).compare(a, b),
  }),
};
