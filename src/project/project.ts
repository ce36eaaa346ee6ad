import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { MAX_PROJECT_BYTES } from "../diagnostics/limits.ts";
import { someOf } from "../diagnostics/wording.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { reading, statIfThere } from "../files/system-error.ts";
import { parseEnf } from "./enf.ts";
import { asPlainJson, commentsIn, looksLikeJson } from "./json-comments.ts";
import { choosePathRules, type PathMapping, type PathRules } from "./paths.ts";
import type { ProjectSettings } from "./settings.ts";
import { decodeProjectText, projectLine } from "./text.ts";

export type ProjectFormat = "enf" | "jnf" | "json";

/** A loaded project. Change `settings` freely before building it. */
export interface Project {
  /** Absolute. */
  file: string;
  format: ProjectFormat;
  settings: ProjectSettings;
  paths: PathRules;
  /** Warnings from loading. `build`, `list` and `check` repeat them in their results. */
  diagnostics: Diagnostic[];
  /** The text of a JSON project that has comments. `saveProject` edits it, and so keeps them. */
  commentedText?: string;
}

export interface LoadOptions {
  /** Path prefixes to replace, as `--map FROM=TO` does. */
  map?: readonly PathMapping[];
  /** Stands in for the current directory. */
  cwd?: string;
}

/** Reads an `.enf`, `.jnf` or JSON project, told apart by content. A folder stands for the one project in it. */
export async function loadProject(path: string, options: LoadOptions = {}): Promise<Project> {
  const cwd = resolve(options.cwd ?? "");
  const file = findProjectFile(resolve(cwd, path));
  const diagnostics: Diagnostic[] = [];
  const source = new FileBytes(file);
  if (source.length > MAX_PROJECT_BYTES) {
    throw new EveMakerError("project-too-large", {
      file,
      message: "This file is larger than 16 MiB, which is the limit for a project.",
      hint: "Check that it is the project, and not one of its outputs.",
    });
  }
  const { settings, format, ...rest } = await parseProject(source.subarray(0, source.length), file, diagnostics);
  const bases = format === "json" ? [dirname(file)] : [cwd, dirname(file)];
  const mappings = (options.map ?? []).map(({ from, to }) => ({ from, to: resolve(cwd, to) }));
  const paths = choosePathRules(settings, { file, bases, mappings }, diagnostics);
  return { file, format, settings, paths, diagnostics, ...rest };
}

export async function parseProject(
  bytes: Uint8Array,
  file: string,
  diagnostics: Diagnostic[],
): Promise<Pick<Project, "settings" | "format" | "commentedText">> {
  const text = decodeProjectText(bytes, file, diagnostics);
  if (!/\S/.test(text)) {
    const hint = 'Restore it, or write a new one with "evemaker init --force".';
    throw new EveMakerError("not-a-project", { file, message: "This file is empty.", hint });
  }
  if (!looksLikeJson(text)) return parseEnf(projectLine(text, file, diagnostics), file);
  const { parseJsonProject } = await import("./json-reader.ts");
  return {
    settings: parseJsonProject(text, file),
    format: "json",
    ...(commentsIn(text).length > 0 && { commentedText: text }),
  };
}

/** `path` itself, or the one project in it if it is a folder. */
export function findProjectFile(path: string): string {
  if (!statIfThere(path)?.isDirectory()) return path;
  const names = projectsIn(path);
  if (names.length === 1) return join(path, names[0]);
  throw names.length === 0
    ? new EveMakerError("no-project", {
        file: path,
        message: "There is no project in this folder.",
        hint: 'Name one, or run "evemaker init" to write one.',
      })
    : new EveMakerError("several-projects", {
        file: path,
        message: `There are several projects in this folder: ${someOf(names, 6)}.`,
        hint: "Name the one that you mean.",
      });
}

export function projectsIn(folder: string): string[] {
  return reading(folder, () => readdirSync(folder))
    .filter((name) => !name.startsWith(".") && isProjectFile(join(folder, name)))
    .sort();
}

function isProjectFile(path: string): boolean {
  if (!/\.([ej]nf|json)$/i.test(path) || !statIfThere(path)?.isFile()) return false;
  if (/(\.[ej]nf|\bevemaker\.json)$/i.test(path)) return true;
  const head = asPlainJson(decodeProjectText(new FileBytes(path).subarray(0, 1 << 16), path, []));
  return /"sources"\s*:\s*\[\s*\{/.test(head) && /"startingClass"|"output"|project\.schema\.json/.test(head);
}
