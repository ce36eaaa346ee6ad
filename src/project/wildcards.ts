// As on Java's class path, `lib/*` stands for every jar in a folder.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { splitCommandLine } from "../eveformat/command-line.ts";
import { reading, statIfThere } from "../files/system-error.ts";
import { resolveInput, wildcardFolder } from "./paths.ts";
import type { Project } from "./project.ts";

/** Sorted. */
export function jarsIn(folder: string): string[] {
  if (!statIfThere(folder)?.isDirectory()) return [];
  const names = reading(folder, () => readdirSync(folder)).filter((name) => /^[^.].*\.jar$/is.test(name));
  return names.filter((name) => statIfThere(join(folder, name))?.isFile()).sort();
}

export function asCommandText(words: readonly string[]): string {
  return words.map((word) => (word.includes(" ") ? `"${word}"` : word)).join(" ");
}

/** A jar that the project also names is not taken again. A wildcard whose folder is missing stays, to be reported. */
export function expandWildcards(project: Project): Project {
  const { settings, paths } = project;
  const extra = splitCommandLine(settings.command.extraArchives);
  const written = [...settings.sources.map(({ path }) => path), ...extra];
  if (written.every((path) => wildcardFolder(path) === undefined)) return project;
  const taken = new Set(written.map((path) => resolveInput(paths, path)));
  const expand = (path: string): string[] => {
    const folder = wildcardFolder(path);
    if (folder === undefined || !statIfThere(resolveInput(paths, folder))?.isDirectory()) return [path];
    const jars = jarsIn(resolveInput(paths, folder)).map((name) => folder + name);
    return jars.filter((jar) => !taken.has(resolveInput(paths, jar)) && taken.add(resolveInput(paths, jar)));
  };
  const sources = settings.sources.flatMap((source) => expand(source.path).map((path) => ({ ...source, path })));
  const hasWildcard = extra.some((path) => wildcardFolder(path) !== undefined);
  const extraArchives = hasWildcard ? asCommandText(extra.flatMap(expand)) : settings.command.extraArchives;
  return { ...project, settings: { ...settings, sources, command: { ...settings.command, extraArchives } } };
}
