import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ProjectSettings } from "./settings.ts";

/** Replaces the start of a path. `from` matches whole folder names, in any letter case and with either slash. */
export interface PathMapping {
  from: string;
  to: string;
}

/** What gives a project's paths their meaning on this machine. */
export interface PathRules {
  /** The folder that relative paths start from. */
  base: string;
  /** `guessed` marks the one that was not given but worked out from paths of another machine. */
  mappings: (PathMapping & { guessed?: boolean })[];
}

const DRIVE_OR_SHARE = /^([a-z]:|\/\/)/i;

export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

export function isAbsoluteAnywhere(path: string): boolean {
  return /^([a-z]:|[\\/])/i.test(path);
}

/** Of `lib/*` or `lib/*.jar`: `lib/`. */
export function wildcardFolder(path: string): string | undefined {
  return /^(.*[\\/]|)\*(?:\.jar)?$/is.exec(path)?.[1];
}

/** What must exist for a source to be found. */
export function placeOfSource({ path }: { path: string }): string {
  return wildcardFolder(path) ?? path;
}

/** Undefined if no mapping applies. The longest prefix wins. */
export function mapPath(path: string, mappings: readonly PathMapping[]): string | undefined {
  const slashed = withSlashes(path);
  const matches = mappings
    .map(({ from, to }) => ({ from: withSlashes(from).replace(/\/+$/, "").toLowerCase(), to }))
    .filter(({ from }) => `${slashed}/`.toLowerCase().startsWith(`${from}/`))
    .sort((a, b) => b.from.length - a.from.length);
  return matches.length > 0 ? join(matches[0].to, slashed.slice(matches[0].from.length)) : undefined;
}

/** The absolute path as the project spells it. */
export function resolveExactly({ base, mappings }: PathRules, path: string): string {
  return mapPath(path, mappings) ?? (isOtherSystems(path) ? withSlashes(path) : resolve(base, withSlashes(path)));
}

/** The absolute path of an input. Projects from Windows are careless about letter case, so that is forgiven. */
export function resolveInput(rules: PathRules, path: string): string {
  const exact = resolveExactly(rules, path);
  return findIgnoringCase(exact) ?? exact;
}

/** The absolute path of an output. One on a drive that this machine lacks goes into the base folder. */
export function resolveOutput(rules: PathRules, path: string): string {
  const exact = resolveExactly(rules, path);
  return isOtherSystems(exact)
    ? join(rules.base, basename(exact))
    : join(resolveInput(rules, dirname(exact)), basename(exact));
}

export interface PathContext {
  /** Absolute. */
  file: string;
  /** The folders to try as the base, in order. The last is the project's own. */
  bases: string[];
  mappings: PathMapping[];
}

/** Chooses one base for the whole project: the first under which its sources exist. */
export function choosePathRules(settings: ProjectSettings, context: PathContext, diagnostics: Diagnostic[]): PathRules {
  const { file, bases, mappings } = context;
  const paths = [...new Set(settings.sources.map(placeOfSource))];
  const found = (rules: PathRules): number => paths.filter((path) => existsSync(resolveInput(rules, path))).length;
  const plain = bases.map((base) => ({ base, mappings }));
  const complete = plain.find((rules) => found(rules) === paths.length);
  if (complete) return complete;

  const own = plain[plain.length - 1];
  const foreign = paths.filter((path) => isAbsoluteAnywhere(path) && !mapPath(path, mappings));
  for (const from of candidatePrefixes(
    foreign.filter((path) => !existsSync(resolveInput(own, path))),
    settings.output,
  )) {
    const rules = { base: own.base, mappings: [...mappings, { from, to: own.base, guessed: true }] };
    if (found(rules) < paths.length) continue;
    diagnostics.push({
      severity: "warning",
      code: "foreign-paths",
      file,
      message: `The project's paths are from another machine, so "${from}" was taken to be the project's folder.`,
      hint: `To make that explicit, pass --map "${from}=${own.base}".`,
    });
    return rules;
  }
  // The build will fail. The best match makes its message name only what is really missing.
  return plain.reduceRight((best, rules) => (found(rules) > found(best) ? rules : best));
}

/** The folders that hold all of `paths`, outermost first, so that as much as possible of each path must match. */
function candidatePrefixes(paths: string[], output: string): string[] {
  if (paths.length === 0) return [];
  const parts = withSlashes(paths[0]).replace(/\/+$/, "").split("/").slice(0, 256);
  const rest = (path: string, from: string): string | undefined => mapPath(path, [{ from, to: "." }]);
  return parts
    .map((_, index) => parts.slice(0, index + 1).join("/") || "/")
    .filter((from) => paths.every((path) => rest(path, from) !== undefined))
    .filter((from) => {
      // The project's folder always exists, so a source that maps to just that proves nothing by itself.
      const isOnlyEvidence = paths.every((path) => /^\.[\\/]?$/.test(rest(path, from) ?? ""));
      return !isOnlyEvidence || rest(output, from) !== undefined;
    });
}

function isOtherSystems(path: string): boolean {
  if (process.platform === "win32") return /^[a-z]:/i.test(path) && !existsSync(`${path.slice(0, 2)}/`);
  return DRIVE_OR_SHARE.test(withSlashes(path)) && !existsSync(path);
}

function findIgnoringCase(path: string): string | undefined {
  if (existsSync(path)) return path;
  if (dirname(path) === path || path.length > 4096 || isOtherSystems(path)) return undefined;
  const folder = findIgnoringCase(dirname(path));
  if (folder === undefined) return undefined;
  if (existsSync(join(folder, basename(path)))) return join(folder, basename(path));
  const fold = (name: string): string => name.normalize().toLowerCase();
  try {
    const matches = readdirSync(folder).filter((name) => fold(name) === fold(basename(path)));
    return matches.length === 1 ? join(folder, matches[0]) : undefined;
  } catch {
    return undefined;
  }
}
