import type { NativeTables } from "../native.ts";
import { remembered, upTo, usable, valueOfPart } from "./intl.ts";

type DateStyle = "full" | "long" | "medium" | "short";
type Width = "long" | "short" | "narrow";
type Options = Intl.DateTimeFormatOptions;
interface WeekInfo {
  firstDay: number;
  minimalDays?: number;
}

const HOUR_MS = 3_600_000;
/** A year in each era, in the order of Java's numbers for them. */
const ERA_YEARS: Record<string, number[]> = {
  japanese: [1800, 1900, 1920, 1950, 2000, 2020],
  roc: [1900, 2000],
  gregory: [-5, 2000],
};

const dateFormat = (tag: string, options: Options) =>
  new Intl.DateTimeFormat(usable(tag), { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn", ...options });

/** Java 17 has a plain space where later versions of the data have a narrow one. */
const spaced = (text: string): string => text.replaceAll("\u202f", " ");

function partsAt(times: number[], type: string, tag: string, options: Options): string[] {
  const format = dateFormat(tag, options);
  return times.map((time) => valueOfPart(format.formatToParts(time), type) ?? "");
}

/** Many languages inflect a name in a date, so it is taken from a whole date unless it stands alone. */
function months(tag: string, calendar: string, month: Width, standalone: boolean): string[] {
  const isLunar = calendar.startsWith("islamic");
  const times = upTo(12).map((index) => (isLunar ? Date.UTC(2023, 7, 2 + 29.5 * index) : Date.UTC(2023, index)));
  const alone = dateFormat(tag, { calendar: isLunar ? calendar : "gregory", month });
  const inDates = partsAt(times, "month", tag, { calendar, month, day: "numeric" });
  return inDates.map((name, index) => (standalone || /^\d+$/.test(name) ? alone.format(times[index]) : name));
}

function weekdays(tag: string, weekday: Width, standalone: boolean): string[] {
  const times = upTo(7).map((day) => Date.UTC(2023, 0, 1 + day));
  return partsAt(times, "weekday", tag, standalone ? { weekday } : { weekday, month: "long", day: "numeric" });
}

function eras(tag: string, calendar: string, era: Width): string[] {
  const times = (ERA_YEARS[calendar] ?? [2000, 2000]).map((year) => Date.UTC(year, 5));
  return partsAt(times, "era", tag, { calendar, era });
}

const halfDays = (tag: string): string[] =>
  partsAt([0, 13 * HOUR_MS], "dayPeriod", tag, { hour: "numeric", hour12: true });

function periodsByHour(tag: string, dayPeriod: Width): string[] {
  const times = upTo(24).map((hour) => (hour + 0.5) * HOUR_MS);
  return partsAt(times, "dayPeriod", tag, { hour: "numeric", hour12: true, dayPeriod });
}

/** Recovers a pattern from the parts of a date whose every field has one digit. */
function patternOf(tag: string, options: Options): string {
  const format = dateFormat(tag, options);
  const { hourCycle = "h23" } = format.resolvedOptions();
  const hour = { h11: "K", h12: "h", h23: "H", h24: "k" }[hourCycle];
  const numeric: Record<string, string> = { month: "M", day: "d", hour, minute: "m", second: "s" };
  const { dateStyle, timeStyle, month, weekday, timeZoneName } = options;
  const letters = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === "year") return /^\d\d$/.test(value) ? "yy" : "y";
    if (type === "era") return dateStyle === "short" && value.length === 1 ? "GGGGG" : "G";
    if (type === "weekday") return weekday === "short" ? "EEE" : "EEEE";
    if (type === "dayPeriod") return "a";
    if (type === "timeZoneName") return timeStyle === "full" || timeZoneName === "long" ? "zzzz" : "z";
    if (type === "month" && !/^\d+$/.test(value)) return dateStyle === "medium" || month === "short" ? "MMM" : "MMMM";
    return (
      numeric[type]?.repeat(value.length) ??
      spaced(value).replace(/[a-z']+/gi, (word) => `'${word.replaceAll("'", "''")}'`)
    );
  };
  const isLunar = options.calendar?.startsWith("islamic");
  return format
    .formatToParts(isLunar ? Date.UTC(2023, 7, 20, 4, 5, 6) : Date.UTC(2023, 1, 3, 4, 5, 6))
    .map(letters)
    .join("");
}

function styledPattern(tag: string, calendar: string, date: DateStyle | null, time: DateStyle | null): string {
  return patternOf(tag, { calendar, dateStyle: date ?? undefined, timeStyle: time ?? undefined });
}

/** A skeleton names fields without their order, as `yMMMd` does. */
function skeletonPattern(tag: string, calendar: string, skeleton: string): string {
  const size = (letters: string): number => [...skeleton].filter((letter) => letters.includes(letter)).length;
  const number = (letters: string) => ([undefined, "numeric", "2-digit"] as const)[Math.min(size(letters), 2)];
  const text = (letters: string) =>
    ([undefined, "short", "short", "short", "long", "narrow"] as const)[Math.min(size(letters), 5)];
  return patternOf(tag, {
    ...{ calendar, era: text("G"), year: number("y"), weekday: text("E"), day: number("d") },
    ...{ hour: number("hHjJC"), minute: number("m"), second: number("s") },
    month: size("M") > 2 ? text("M") : number("M"),
    hourCycle: size("h") ? "h12" : size("H") ? "h23" : undefined,
    timeZoneName: size("vz") ? (size("vz") > 3 ? "long" : "short") : undefined,
  });
}

/** The first day of the week (Sunday is 1) times ten, plus the least number of days in a year's first week. */
function weekRule(region: string): number {
  const isRegion = /^([A-Z]{2}|\d{3})$/.test(region);
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = new Intl.Locale(
    `en-${isRegion ? region : "001"}`,
  );
  const { firstDay, minimalDays } = locale.getWeekInfo?.() ?? locale.weekInfo ?? { firstDay: 1 };
  return ((firstDay % 7) + 1) * 10 + (minimalDays ?? (firstDay === 1 ? 4 : 1));
}

export const dateTextNatives: NativeTables = {
  "evemaker/internal/time/DateTexts": () => ({
    months: remembered(months),
    weekdays: remembered(weekdays),
    eras: remembered(eras),
    halfDays: remembered(halfDays),
    periodsByHour: remembered(periodsByHour),
    styledPattern: remembered(styledPattern),
    skeletonPattern: remembered(skeletonPattern),
    weekRule: remembered(weekRule),
  }),
};
