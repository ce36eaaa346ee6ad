import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import type { JdkOptions } from "../jdk/modules.ts";
import { resolveExactly } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import type { PackageKind } from "../project/target-names.ts";
import { type App, collectApp, missingFileWarnings } from "./app.ts";
import { type BuildOutput, writeArchives } from "./archive.ts";
import { strandedLibraryNotes } from "./libraries.ts";
import { checkFileName, type OutputOptions } from "./outputs.ts";

export interface BuildOptions extends OutputOptions, TaskOptions, JdkOptions {
  /** Replaces the project's list of targets. */
  targets?: readonly string[];
  /** Replaces the project's list of packages. */
  packages?: readonly PackageKind[];
  /** Builds the archive and no target. */
  archiveOnly?: boolean;
  /** The `programs` folder of an Eve SDK, whose stubs and libraries then go into the targets. */
  sdk?: string;
  /** Node executables to use as stubs, each matched to targets by its format. */
  runtimes?: readonly string[];
}

export interface BuildResult {
  outputs: BuildOutput[];
  /** A target that failed is an error here. */
  diagnostics: Diagnostic[];
}

/**
 * Writes the project's archive, then its targets. If the archive cannot be written, it rejects with an
 * EveMakerError and leaves earlier outputs as they were.
 */
export async function build(project: Project, options: BuildOptions = {}): Promise<BuildResult> {
  const diagnostics = [...project.diagnostics];
  const { name, output, targets, advancedTargets } = project.settings;
  const hasTargets = !options.archiveOnly && (options.targets ?? [...targets, ...advancedTargets]).length > 0;
  if (hasTargets || !(output || options.output)) checkFileName(name, "program's name", project.file);
  const app = await collectApp(project, options, diagnostics);
  diagnostics.push(...missingFileWarnings(app));
  const outputs: BuildOutput[] = [];
  if (project.settings.archive.skip && !options.archiveOnly && !options.output) {
    const message = "The archive was not written, because the project says to skip it.";
    const hint = "Pass --archive-only to write it.";
    diagnostics.push({ severity: "note", code: "archive-skipped", file: project.file, message, hint });
  } else {
    if (!options.output) diagnostics.push(...movedOutputWarnings(app));
    diagnostics.push(...strandedLibraryNotes(app));
    outputs.push(...(await writeArchives(app, options, diagnostics)));
  }
  if (!hasTargets && options.packages?.length) {
    const message = "No package was made, because no target was built.";
    diagnostics.push({
      severity: "error",
      code: "nothing-to-package",
      file: project.file,
      message,
      hint: "Name one with -t.",
    });
  }
  if (!hasTargets) return { outputs, diagnostics };
  const { buildTargets } = await import("./targets.ts");
  return { outputs: outputs.concat(await buildTargets(app, options, diagnostics)), diagnostics };
}

function movedOutputWarnings({ project: { settings, paths, file }, outputs }: App): Diagnostic[] {
  if (!settings.output || resolveExactly(paths, settings.output) === outputs.archive) return [];
  const message = `The folder of the output "${settings.output}" is not on this machine, so it went to ${outputs.archive}.`;
  return [{ severity: "warning", code: "foreign-output", file, message, hint: "Pass --output or --map to choose." }];
}
