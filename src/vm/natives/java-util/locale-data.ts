import type { NativeTables } from "../native.ts";

type DateStyle = "full" | "long" | "medium" | "short";
type DateField = "month" | "weekday" | "dayPeriod" | "era";
interface WeekInfo {
  firstDay: number;
  minimalDays?: number;
}

/** Java accepts any text as a language, and Intl only well-formed tags. */
function usable(tag: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? "en";
  } catch {
    return "en";
  }
}

function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

const valueOfPart = (parts: { type: string; value: string }[], type: string) =>
  parts.find((part) => part.type === type)?.value;

const dateFormat = (tag: string, options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(usable(tag), { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn", ...options });

function dateNames(tag: string, field: DateField, style: "long" | "short"): string[] {
  const count = (length: number) => Array.from({ length }, (_, index) => index);
  // Names are taken from whole dates, since many languages inflect a name that stands alone differently.
  const samples: Record<DateField, [Intl.DateTimeFormatOptions, number[]]> = {
    month: [{ month: style, day: "numeric" }, count(12).map((month) => Date.UTC(2023, month))],
    weekday: [{ weekday: style, month: "long", day: "numeric" }, count(7).map((day) => Date.UTC(2023, 0, 1 + day))],
    dayPeriod: [{ hour: "numeric", hour12: true }, [0, Date.UTC(2023, 0, 1, 13)]],
    era: [{ era: "short" }, [Date.UTC(-5, 0), 0]],
  };
  const [options, times] = samples[field];
  const format = dateFormat(tag, options);
  return times.map((time) => {
    const name = valueOfPart(format.formatToParts(time), field) ?? "";
    return /^\d+$/.test(name) ? dateFormat(tag, { month: style }).format(time) : name;
  });
}

/** Recovers a SimpleDateFormat pattern from the parts of a date whose every field has one digit. */
function datePattern(tag: string, dateStyle: DateStyle | null, timeStyle: DateStyle | null): string {
  const format = dateFormat(tag, { dateStyle: dateStyle ?? undefined, timeStyle: timeStyle ?? undefined });
  const hour = format.resolvedOptions().hour12 ? "h" : "H";
  const numeric: Record<string, string> = { month: "M", day: "d", hour, minute: "m", second: "s" };
  const letters = ({ type, value }: Intl.DateTimeFormatPart) => {
    if (type === "year") return value.length === 2 ? "yy" : "y";
    if (type === "weekday") return "EEEE";
    if (type === "dayPeriod") return "a";
    if (type === "timeZoneName") return timeStyle === "full" ? "zzzz" : "z";
    if (type === "month" && !/^\d+$/.test(value)) return dateStyle === "medium" ? "MMM" : "MMMM";
    return numeric[type]?.repeat(value.length) ?? value.replaceAll("\u202f", " ").replace(/[a-z']+/gi, "'$&'");
  };
  return format
    .formatToParts(Date.UTC(2023, 1, 3, 4, 5, 6))
    .map(letters)
    .join("");
}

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

/** The first day of the week (Sunday is 1) times ten, plus the least number of days in a year's first week. */
function weekRule(tag: string): number {
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = new Intl.Locale(usable(tag));
  const { firstDay, minimalDays } = locale.getWeekInfo?.() ?? locale.weekInfo ?? { firstDay: 1 };
  return ((firstDay % 7) + 1) * 10 + (minimalDays ?? (firstDay === 1 ? 4 : 1));
}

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
    ...{ dateNames, datePattern, numberPattern, separators, weekRule, displayName },
    currencySymbol: (tag: string, code: string) => valueOfPart(currencyFormat(tag, code).formatToParts(0), "currency"),
    currencyDigits: (code: string) =>
      Intl.supportedValuesOf("currency").includes(code)
        ? currencyFormat("en", code).resolvedOptions().maximumFractionDigits
        : -1,
    collate: (tag: string, strength: number, a: string, b: string) => collators(strength + tag).compare(a, b),
  }),
};
