import type { z } from "zod";
import { EveMakerError } from "../diagnostics/error.ts";
import { didYouMean } from "../diagnostics/wording.ts";
import { notAProject } from "./enf.ts";
import { asPlainJson } from "./json-comments.ts";
import { projectSchema } from "./schema.ts";
import {
  defaultAdvancedTarget,
  defaultFileType,
  defaultSettings,
  defaultSource,
  defaultSplashScreen,
  type ProjectSettings,
} from "./settings.ts";

const PROBLEMS_SHOWN = 10;

export function parseJsonProject(text: string, file: string): ProjectSettings {
  const json = parseJson(text, file);
  // "name" alone would let every package.json through to a page of complaints.
  if (!["sources", "startingClass", "output"].some((key) => Object.hasOwn(json, key))) throw notAProject(file);
  const result = validate(json);
  if (result.success) {
    const { $schema: _forEditors, ...settings } = result.data;
    return settings;
  }
  throw new EveMakerError("bad-project", {
    file,
    message: result.error.issues.slice(0, PROBLEMS_SHOWN).flatMap(describeIssue).join("\n"),
    hint: "The fields are listed in schema/project.schema.json, which editors can check as you type.",
  });
}

/** zod words every problem, and a long list can hold millions. So ever longer beginnings of the lists are tried. */
function validate(json: object): ReturnType<typeof projectSchema.safeParse> {
  for (let length = 1000; ; length *= 4) {
    let isWhole = true;
    const shortened = (value: unknown, depth: number): unknown => {
      if (Array.isArray(value)) {
        isWhole &&= value.length <= length;
        return value.slice(0, length);
      }
      if (depth === 0 || typeof value !== "object" || value === null) return value;
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, shortened(inner, depth - 1)]));
    };
    const result = projectSchema.safeParse(shortened(json, 2));
    if (isWhole || !result.success) return result;
  }
}

function parseJson(text: string, file: string): object {
  try {
    return Object(JSON.parse(asPlainJson(text)));
  } catch (error) {
    const problem = (error as Error).message.replace(/(?: in JSON)? at position (\d+).*/s, (_, position: string) => {
      const lines = text.slice(0, Number(position)).split(/\r\n?|\n/);
      return ` at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    });
    throw new EveMakerError("bad-project", {
      file,
      message: `This is not valid JSON: ${problem.replace(/\s+/g, " ")}.`,
      hint: 'Names and texts take double quotes, commas separate items, and a backslash is written "\\\\".',
      cause: error,
    });
  }
}

function describeIssue(issue: z.core.$ZodIssue): string[] {
  const place = (path: PropertyKey[]): string =>
    path.map((key, index) => (typeof key === "number" ? `[${key}]` : `${index > 0 ? "." : ""}${String(key)}`)).join("");
  if (issue.code !== "unrecognized_keys") {
    const message = issue.message
      .replace(/^Invalid (input|option): /, "")
      .replace("received undefined", "but it is missing");
    return [`"${place(issue.path)}": ${message}.`];
  }
  return issue.keys.slice(0, PROBLEMS_SHOWN).map((key) => {
    const suggestion = didYouMean(key, fieldsAt(issue.path)) ?? "";
    return `There is no field "${place([...issue.path, key])}". ${suggestion}`.trimEnd();
  });
}

function fieldsAt(path: PropertyKey[]): string[] {
  const objects: Record<string, unknown> = {
    ...defaultSettings(),
    "": defaultSettings(),
    sources: defaultSource(),
    files: defaultSource(),
    nativeLibraries: defaultSource(),
    fileTypes: defaultFileType(),
    screens: defaultSplashScreen(),
    advancedTargets: defaultAdvancedTarget(),
  };
  return Object.keys(objects[path.findLast((key) => typeof key === "string") ?? ""] ?? {});
}
