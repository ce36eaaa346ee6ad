import type { NativeTables } from "../native.ts";
import { usable } from "./intl.ts";

type NameStyle = "longOffset" | "long" | "short";

/** The furthest that a JavaScript date reaches from 1970, in milliseconds. */
const DATE_RANGE = 8.64e15;
/** Asking `Intl` is slow. No zone has changed its offset and changed it back within this time. */
const STEADY_SPAN_MS = 4 * 24 * 3600 * 1000;
const MOST_SPANS = 50_000;

const spanOffsets = new Map<string, number>();
const formats = new Map<string, Intl.DateTimeFormat>();

function nameAt(timeZone: string, time: number, timeZoneName: NameStyle, locale = "en-US"): string {
  const key = `${timeZone} ${timeZoneName} ${locale}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(usable(locale), { timeZone, timeZoneName });
  formats.set(key, format);
  const parts = format.formatToParts(Math.max(-DATE_RANGE, Math.min(DATE_RANGE, time)));
  return parts.find((part) => part.type === "timeZoneName")?.value ?? "";
}

function offsetAt(zone: string, time: number): number {
  const span = Math.floor(time / STEADY_SPAN_MS);
  const atStart = offsetAtStartOf(zone, span);
  return atStart === offsetAtStartOf(zone, span + 1) ? atStart : askForOffset(zone, time);
}

function offsetAtStartOf(zone: string, span: number): number {
  const key = `${zone} ${span}`;
  const known = spanOffsets.get(key);
  if (known !== undefined) return known;
  const offset = askForOffset(zone, span * STEADY_SPAN_MS);
  if (spanOffsets.size >= MOST_SPANS) spanOffsets.clear();
  spanOffsets.set(key, offset);
  return offset;
}

function askForOffset(zone: string, time: number): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(nameAt(zone, time, "longOffset")) ?? [];
  return ((sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))) | 0;
}

function exists(zone: string): boolean {
  try {
    askForOffset(zone, 0);
    return /^[A-Z]/.test(zone);
  } catch {
    return false;
  }
}

export const timeZoneNatives: NativeTables = {
  "evemaker/internal/time/Zones": ({ host }) => ({
    ...{ offsetAt, exists, zoneName: nameAt },
    hostZone: () => host.nameOfUtc?.() ?? new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC",
  }),
};
