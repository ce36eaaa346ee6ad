import { isDeepStrictEqual } from "node:util";
import { applyEdits, type JSONPath, modify } from "jsonc-parser";
import { parseJsonProject } from "./json-reader.ts";
import { formatJsonProject } from "./json-writer.ts";
import type { ProjectSettings } from "./settings.ts";

/** Changes only the values that differ, so that the comments and the layout of `text` stay. */
export function editJsonProject(text: string, settings: ProjectSettings, file: string): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length };
  // New items of a list are written without their defaults.
  const short: unknown = JSON.parse(formatJsonProject(settings));
  let edited = text;
  for (const [path, value] of changes(parseJsonProject(text, file), settings, [])) {
    const written = typeof value === "object" ? (valueAt(short, path) ?? value) : value;
    edited = applyEdits(edited, modify(edited, path, written, { formattingOptions }));
  }
  return edited;
}

function changes(before: unknown, after: unknown, path: JSONPath): [JSONPath, unknown][] {
  if (isDeepStrictEqual(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after)) {
    const keepsPlaces = before.length === after.length || isDeepStrictEqual(before, after.slice(0, before.length));
    if (!keepsPlaces || before.length === 0) return [[path, after]];
    return after.flatMap((item, index) => changes(before[index], item, [...path, index]));
  }
  if (typeof before !== "object" || typeof after !== "object") return [[path, after]];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    changes(valueAt(before, [key]), valueAt(after, [key]), [...path, key]),
  );
}

function valueAt(json: unknown, path: JSONPath): unknown {
  return path.reduce((holder: unknown, key) => (holder as Record<string | number, unknown> | undefined)?.[key], json);
}
