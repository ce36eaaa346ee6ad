import { join } from "node:path";
import { type Diagnostic, toDiagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { countOf, someOf } from "../diagnostics/wording.ts";
import { chooseModules } from "../jdk/modules.ts";
import type { Project } from "../project/project.ts";
import { findTarget, type TargetKind, unknownTargetHint } from "../project/target-names.ts";
import { type PlannedTarget, planAdvancedTarget, planTarget } from "../targets/plan.ts";
import { programOf } from "../targets/program.ts";
import { RuntimeFinder } from "../targets/runtime/finder.ts";
import type { TargetJob, WrittenTarget } from "../targets/target.ts";
import type { App } from "./app.ts";
import type { BuildOutput } from "./archive.ts";
import type { BuildOptions } from "./build.ts";
import { gapWarnings } from "./gap-warnings.ts";
import { checkOptions } from "./launch-options.ts";
import { checkFileName } from "./outputs.ts";
import { findSdk } from "./platform.ts";
import { programFilesOf } from "./program-files.ts";
import { opensWindows } from "./windows-use.ts";
import { writeTarget } from "./write-target.ts";

/** Builds the chosen targets. One that fails adds a diagnostic, and does not stop the others. */
export async function buildTargets(app: App, options: BuildOptions, diagnostics: Diagnostic[]): Promise<BuildOutput[]> {
  const { project } = app;
  let targets: PlannedTarget[];
  let context: Omit<TargetJob, "packing">;
  try {
    targets = planTargets(project, options, diagnostics);
    if (targets.length === 0) return [];
    // A JDK that is given only for its runtime need not be taken apart for our VM, whose gaps then do not count.
    const forVm: BuildOptions & { target?: string } = targets.every(({ isApp }) => isApp)
      ? { ...options, jdks: [], target: targets[0].name }
      : options;
    if (project.settings.targetOptions.alwaysCheck && !(await passesCheck(project, forVm, diagnostics))) return [];
    const program = programOf(project, await programFilesOf(app, options, diagnostics));
    const runtimes = new RuntimeFinder(options.runtimes ?? [], options);
    const jdk = await chooseModules(forVm, diagnostics);
    let windowed: Promise<boolean> | undefined;
    const isWindowed = (): Promise<boolean> => (windowed ??= opensWindows(program, jdk, options));
    context = { program, task: options, diagnostics, runtimes, jdk, jdks: options.jdks ?? [], isWindowed };
  } catch (error) {
    diagnostics.push(toDiagnostic(error));
    return [];
  }
  const outputs: BuildOutput[] = [];
  const built: PlannedTarget[] = [];
  const written: WrittenTarget[] = [];
  for (const target of targets) {
    try {
      checkFolder(target, targets, project.file);
      checkOptions(context.program, target.runsOn(), diagnostics);
      const result = await writeTarget(target, join(app.outputs.targetsFolder, target.folder), context);
      outputs.push(...result.outputs);
      written.push(result.written);
      built.push(target);
    } catch (error) {
      diagnostics.push(failureOf(target, error, project, options));
    }
  }
  diagnostics.push(
    ...(await gapWarnings(context.program, built, context.jdk, options).catch((error) => [toDiagnostic(error)])),
  );
  if ((options.packages ?? project.settings.packages).length === 0 || written.length === 0) return outputs;
  const { writePackages } = await import("./packages.ts");
  const isComplete = written.length === targets.length;
  return [...outputs, ...(await writePackages({ written, isComplete }, app.outputs.targetsFolder, context, options))];
}

function planTargets(project: Project, options: BuildOptions, diagnostics: Diagnostic[]): PlannedTarget[] {
  const { settings, file, format } = project;
  const kinds = new Set<TargetKind>();
  for (const name of new Set(options.targets ?? settings.targets)) {
    const kind = findTarget(name);
    if (kind) {
      kinds.add(kind);
      continue;
    }
    diagnostics.push({
      // Jewel built for devices that Eve never ran on.
      severity: format === "jnf" && !options.targets ? "warning" : "error",
      code: "unknown-target",
      file,
      message: `There is no target "${name}".`,
      hint: unknownTargetHint(name),
    });
  }
  const sdk = options.sdk === undefined ? undefined : findSdk(options.sdk);
  return [
    ...[...kinds].flatMap((kind) => planTarget(kind, project, sdk)),
    ...(options.targets ? [] : settings.advancedTargets).map((target) => planAdvancedTarget(target, project, sdk)),
  ];
}

async function passesCheck(project: Project, options: BuildOptions, diagnostics: Diagnostic[]): Promise<boolean> {
  const { check } = await import("./check.ts");
  const { missingClasses, missingMembers, passed, diagnostics: found } = await check(project, options);
  diagnostics.push(...found.filter(({ severity }) => severity === "error"));
  const counts = ({ likely }: { likely?: true }): boolean => likely || !project.settings.check.platformOnly;
  const missing = [
    ...missingClasses.filter(counts).map(({ name }) => name),
    ...missingMembers.filter(counts).map(({ owner, name }) => `${owner}.${name}`),
  ];
  if (missing.length === 0) return passed;
  diagnostics.push({
    severity: "error",
    code: "missing-dependencies",
    file: project.file,
    message: `No target was built, because the program needs ${countOf(missing.length, "missing class or member", "missing classes or members")}: ${someOf(missing)}.`,
    hint: 'Run "evemaker check" to see what needs each, or turn off targetOptions.alwaysCheck.',
  });
  return false;
}

function checkFolder(target: PlannedTarget, all: readonly PlannedTarget[], file: string): void {
  checkFileName(target.folder, "advanced target's name", file);
  if (all.find(({ folder }) => folder.toLowerCase() === target.folder.toLowerCase()) === target) return;
  const message = `Another target is written to the folder "${target.folder}".`;
  throw new EveMakerError("duplicate-target", { file, message, hint: "Give each advanced target a name of its own." });
}

function failureOf(target: PlannedTarget, error: unknown, project: Project, options: BuildOptions): Diagnostic {
  const { code, file = project.file, message, hint } = toDiagnostic(error);
  // An old project lists every device of its day, and should build all the same.
  const severity = code === "needs-sdk" && !options.targets ? "warning" : "error";
  return { severity, code, file, message: `The target "${target.name}" was not built. ${message}`, hint };
}
