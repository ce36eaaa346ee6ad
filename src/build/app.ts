import { existsSync, realpathSync, statSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { didYouMean } from "../diagnostics/wording.ts";
import { composeCommandLine } from "../eveformat/command-line.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { isAbsoluteAnywhere, resolveExactly, resolveInput } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { expandWildcards } from "../project/wildcards.ts";
import { appletParameterFiles } from "./applet-parameters.ts";
import { collectFiles, type SourceRule } from "./collect.ts";
import type { NamingJar } from "./libraries.ts";
import { type OutputOptions, type OutputPlan, outputPaths, planOutputs, sameFileTest } from "./outputs.ts";

/** An application, ready to be written as an archive or as any target. */
export interface App {
  /** Settings, and the rules for their paths. */
  project: Project;
  /** The user's files in order of collection, each name once, without generated entries. */
  files: PackedFile[];
  /** The sources, each with its manifest if that is packed. */
  jars: NamingJar[];
  /** As it is stored. */
  commandLine: string;
  outputs: OutputPlan;
}

export async function collectApp(
  written: Project,
  options: OutputOptions & TaskOptions,
  diagnostics: Diagnostic[],
): Promise<App> {
  const project = expandWildcards(written);
  const { settings, file } = project;
  const outputs = planOutputs(project, options);
  const sources = locateSources(project, diagnostics);
  refuseOverwritingInputs(outputs, [file, ...sources.map(({ path }) => path)]);
  const isOutput = sameFileTest(outputPaths(project, options));
  const { signal, onProgress } = options;
  const manifests = new Map<SourceRule, PackedFile[]>();
  const onManifest = (source: SourceRule, manifest: PackedFile): void => void manifests.set(source, [manifest]);
  const files = await collectFiles(sources, { file, isOutput, diagnostics, signal, onProgress, onManifest });
  files.push(...appletParameterFiles(settings.applet.parameters));
  const jars = sources.map((source) => ({ path: realpathSync(source.path), files: manifests.get(source) ?? [] }));
  const commandLine = composeCommandLine({ ...settings.command, startingClass: settings.startingClass });
  return { project, files, jars, commandLine, outputs };
}

/** Warns of names in the project that no packed file answers to. */
export function missingFileWarnings({ project: { settings, file }, files }: App): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const { startingClass, archive, install, command } = settings;
  const has = (wanted: string): boolean => files.some(({ name }) => name === wanted);
  const classFile = `${startingClass.trim().replaceAll(".", "/")}.class`;
  if (archive.commandLine && !has(classFile) && !(startingClass && command.extraArchives.trim())) {
    warnings.push({
      severity: "warning",
      code: "missing-starting-class",
      file,
      message: startingClass
        ? `The starting class "${startingClass}" is not among the packed files.`
        : "The project names no starting class.",
      hint: startingClass
        ? missingClassHint(startingClass, files)
        : "Name one, or turn the command line off for a library.",
    });
  }
  const icon = install.icon.trim();
  if (archive.installFile && icon && !has(`${icon}.png`)) {
    const hint =
      didYouMean(
        `${icon}.png`,
        files.map(({ name }) => name),
      ) ?? 'Name a packed PNG, without ".png".';
    const message = `The install icon "${icon}.png" is not among the packed files.`;
    warnings.push({ severity: "warning", code: "missing-install-icon", file, message, hint });
  }
  return warnings;
}

export function missingClassHint(className: string, files: readonly PackedFile[]): string {
  const classes = files
    .filter(({ name }) => name.endsWith(".class"))
    .map(({ name }) => name.slice(0, -6).replaceAll("/", "."));
  const wanted = className.replace(/\.(class|java)$/, "");
  const elsewhere = classes.find((name) => name.endsWith(`.${wanted}`) || wanted.endsWith(`.${name}`));
  return (
    didYouMean(wanted, classes) ??
    (elsewhere
      ? `There is a file for "${elsewhere}". Use that name, or make the source the folder where the packages start.`
      : "Compile it, and check that a source takes its folder.")
  );
}

function locateSources({ settings, paths, file }: Project, diagnostics: Diagnostic[]): SourceRule[] {
  const sources = settings.sources.map((source) => ({
    ...source,
    written: source.path,
    path: resolveInput(paths, source.path),
  }));
  const missing = sources.filter(({ path }) => !existsSync(path));
  if (missing.length > 0) {
    throw new EveMakerError("source-not-found", {
      file,
      message: missing
        .slice(0, 20)
        .map(
          ({ written, path }) =>
            `The source "${written}" does not exist${written === path ? "" : ` (looked for ${path})`}.`,
        )
        .join("\n"),
      hint: missing.some(({ written }) => isAbsoluteAnywhere(written))
        ? "Compile first. For paths from another machine, pass --map FROM=TO."
        : "Compile first, or correct the path.",
    });
  }
  if (sources.length === 0) {
    const hint = "Add a folder of class files.";
    diagnostics.push({ severity: "warning", code: "empty-source", file, message: "The project has no sources.", hint });
  }
  for (const { written, path } of sources) {
    if (path === resolveExactly(paths, written)) continue;
    const message = `The source "${written}" was taken to be ${path}, which differs in letter case.`;
    diagnostics.push({ severity: "warning", code: "path-case", file, message, hint: "Correct it in the project." });
  }
  return sources;
}

function refuseOverwritingInputs({ archive, zip }: OutputPlan, inputs: string[]): void {
  const isInput = sameFileTest(inputs);
  const clash = [archive, zip].find((path) => path && existsSync(path) && isInput(path, statSync(path)));
  if (clash === undefined) return;
  throw new EveMakerError("output-is-input", {
    file: clash,
    message: "The build would write over this, which is the project or one of its sources.",
    hint: "Choose another output.",
  });
}
