import { readdirSync, realpathSync, type Stats } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { EveMakerError } from "../diagnostics/error.ts";
import { statIfThere } from "../files/system-error.ts";
import { resolveOutput } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { TARGET_KINDS } from "../project/target-names.ts";

/** Beside the targets' folders. */
export const PACKAGES_FOLDER = "Packages";
export const CHECKSUMS_FILE = "SHA256SUMS";

export interface OutputOptions {
  /** Replaces the project's archive path. Relative to the current directory. */
  output?: string;
  /** Holds the targets' folders, in place of `<folder>/<name>`. */
  outDir?: string;
}

/** Absolute paths. */
export interface OutputPlan {
  archive: string;
  zip: string | undefined;
  /** Holds one folder for each target. */
  targetsFolder: string;
}

export function planOutputs({ file, settings, paths }: Project, options: OutputOptions): OutputPlan {
  const archive = options.output
    ? resolve(options.output)
    : resolveOutput(paths, settings.output || `${settings.name}.eve`);
  const beside = dirname(settings.targetOptions.besideProject ? file : archive);
  return {
    archive,
    zip: settings.archive.zip ? `${archive.replace(/\.eve$/, "")}.zip` : undefined,
    targetsFolder: options.outDir ? resolve(options.outDir) : join(beside, settings.name),
  };
}

/** Refuses a setting that is to name one file or folder, and would lead elsewhere. */
export function checkFileName(name: string, setting: string, file: string): void {
  const problem = /[/\\]/.test(name)
    ? "holds a path separator"
    : /\p{Cc}/u.test(name)
      ? "holds a control character"
      : /^(\.{1,2}|\s*)$/.test(name) && "cannot name a file";
  if (!problem) return;
  throw new EveMakerError("bad-program-name", {
    file,
    message: `The ${setting} "${name}" ${problem}.`,
    hint: "Give a plain name, and choose the folder with --out-dir or the project's output.",
  });
}

/** Every place that this build writes, or that the project's ordinary build does. */
export function outputPaths(project: Project, options: OutputOptions): string[] {
  const { name, advancedTargets } = project.settings;
  const usual = TARGET_KINDS.flatMap(({ folder }) => [folder, folder.replace(/arm$/, "mips")]);
  const folders = [...new Set(usual), PACKAGES_FOLDER, ...advancedTargets.map((target) => target.name)];
  return [planOutputs(project, options), planOutputs(project, {})].flatMap(({ archive, zip, targetsFolder }) => [
    archive,
    ...(zip ? [zip] : []),
    ...folders.map((folder) => join(targetsFolder, folder)).filter((folder) => holdsProgram(folder, name)),
  ]);
}

/** Tells whether a path is one of `paths`, through whatever links and spellings. */
export function sameFileTest(paths: readonly string[]): (path: string, stats: Stats) => boolean {
  const existing = paths.flatMap((path) => {
    const stats = statIfThere(path);
    return stats ? [{ inode: stats.ino, real: realpathSync.native(path) }] : [];
  });
  // The inode rules out nearly every file without a system call.
  return (path, stats) => existing.some(({ inode, real }) => inode === stats.ino && real === realpathSync.native(path));
}

// A folder that only shares a target's name, such as a package `Jar`, is the user's.
function holdsProgram(folder: string, name: string): boolean {
  if (!statIfThere(folder)?.isDirectory()) return false;
  const outputs = ["", ".exe", ".jar", ".zip", ".html", ".cjs", ".app"].map((extension) => name + extension);
  try {
    return readdirSync(folder).some((entry) => outputs.includes(entry) || entry === CHECKSUMS_FILE);
  } catch {
    return false;
  }
}
