import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { resolveExactly } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { type App, collectApp, missingFileWarnings } from "./app.ts";
import { type BuildOutput, writeArchives } from "./archive.ts";
import type { OutputOptions } from "./outputs.ts";
import { buildTargets } from "./targets.ts";

export interface BuildOptions extends OutputOptions, TaskOptions {
  /** Replaces the project's list of targets. */
  targets?: readonly string[];
  /** Builds the archive and no target. */
  archiveOnly?: boolean;
  /** The `programs` folder of an Eve SDK. */
  sdk?: string;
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
  const app = await collectApp(project, options, diagnostics);
  diagnostics.push(...missingFileWarnings(app));
  const outputs: BuildOutput[] = [];
  if (project.settings.archive.skip && !options.archiveOnly && !options.output) {
    const message = "The archive was not written, because the project says to skip it.";
    const hint = "Pass --archive-only to write it.";
    diagnostics.push({ severity: "note", code: "archive-skipped", file: project.file, message, hint });
  } else {
    if (!options.output) diagnostics.push(...movedOutputWarnings(app));
    outputs.push(...(await writeArchives(app, options, diagnostics)));
  }
  if (!options.archiveOnly) outputs.push(...(await buildTargets(app, options, diagnostics)));
  return { outputs, diagnostics };
}

function movedOutputWarnings({ project: { settings, paths, file }, outputs }: App): Diagnostic[] {
  if (!settings.output || resolveExactly(paths, settings.output) === outputs.archive) return [];
  const message = `The folder of the output "${settings.output}" is not on this machine, so it went to ${outputs.archive}.`;
  return [{ severity: "warning", code: "foreign-output", file, message, hint: "Pass --output or --map to choose." }];
}
