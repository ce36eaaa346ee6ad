import { type Command, InvalidArgumentError, Option } from "commander";
import type { BuildOptions, BuildResult } from "../../build/build.ts";
import { hasErrors } from "../../diagnostics/diagnostic.ts";
import type { PathMapping } from "../../project/paths.ts";
import {
  findTarget,
  PACKAGE_KINDS,
  type PackageKind,
  TARGET_NAMES,
  unknownTargetHint,
} from "../../project/target-names.ts";
import { addExamples, jdkOption, jsonOption, mapOption, repeatable, runtimeOption, sdkOption } from "../options.ts";
import { interruptSignal, resultOf } from "../task.ts";
import { printDiagnostics, printJson, printLines, printOutputs } from "../terminal.ts";

interface Flags {
  target?: string[];
  package?: PackageKind[];
  archiveOnly?: boolean;
  output?: string[];
  outDir?: string;
  silent?: boolean;
  map?: PathMapping[];
  runtime?: string[];
  sdk?: string;
  jdk?: string[];
  watch?: boolean;
  json?: boolean;
}

interface Job {
  file: string;
  output: string | undefined;
}

export function addBuildCommand(program: Command): void {
  const command = program
    .command("build")
    .description("write a project's archive, then its targets")
    .argument("[project...]", ".enf, .jnf or .json projects (default: the one in the current directory)")
    .option("-t, --target <name>", `replace the project's targets (repeatable): ${TARGET_NAMES.join(", ")}`, addTarget)
    .addOption(
      // The choices are there for the help and for completion; a parser of our own makes the option repeatable.
      new Option("--package <kind>", "wrap each target that the kind suits (repeatable)")
        .choices(PACKAGE_KINDS)
        .argParser(addPackage),
    )
    .option("-e, --archive-only", "build the archive and no target")
    .option("-o, --output <file>", "write the archive of the project before it here", repeatable)
    .option("--out-dir <dir>", "put the targets' folders here")
    .option("-s, --silent", "print only errors")
    .option("-c", "accepted for the original's command mode")
    .option("--watch", "build again on every change")
    .addOption(mapOption())
    .addOption(runtimeOption())
    .addOption(jdkOption())
    .addOption(sdkOption())
    .addOption(jsonOption())
    .action((files: string[], flags: Flags) => run(pairOutputs(files, flags, command), flags));
  addExamples(command, {
    build: "Build the project in the current directory",
    "build -t windows -t linux -t applet": "Build two executables and a web page",
    "build -t windows-app --package setup": "Build a folder with a Java runtime, and its installer",
    "build -e a.enf -o a.eve b.enf -o b.eve": "Build two archives under other names",
    "build App.enf --map d:/work/App=.": "Build a project whose paths are from another machine",
  });
}

function addTarget(name: string, earlier: string[] | undefined): string[] {
  if (!findTarget(name)) throw new InvalidArgumentError(unknownTargetHint(name));
  return repeatable(name, earlier);
}

function addPackage(name: string, earlier: PackageKind[] = []): PackageKind[] {
  const kind = PACKAGE_KINDS.find((each) => each === name);
  if (!kind) throw new InvalidArgumentError(`The kinds are ${PACKAGE_KINDS.join(", ")}.`);
  return [...earlier, kind];
}

/** As in the original, `-o` belongs to the project before it. Commander forgets the order, so it is found again. */
function pairOutputs(files: string[], { output: outputs = [] }: Flags, command: Command): Job[] {
  const jobs: Job[] = (files.length > 0 ? files : ["."]).map((file) => ({ file, output: undefined }));
  const words = command.parent?.args.slice(1) ?? [];
  const takesValue = (word: string): boolean =>
    /^-[ces]*[ot]$/.test(word) || command.options.some(({ long, required }) => required && long === word);
  let seen = 0;
  const waiting = [...outputs];
  for (let index = 0; index < words.length && words[index] !== "--"; index++) {
    const word = words[index];
    if (/^(-[ces]*o|--output(=|$))/.test(word)) {
      const job = jobs[Math.max(seen - 1, 0)];
      if (job.output !== undefined || (seen === 0 && jobs.length > 1)) {
        command.error("error: give each project at most one --output, right after it");
      }
      job.output = waiting.shift();
    }
    if (takesValue(word)) index++;
    else if (!word.startsWith("-")) seen++;
  }
  return jobs;
}

async function run(jobs: Job[], flags: Flags): Promise<void> {
  if (flags.watch) return await watch(jobs, flags);
  const total: BuildResult = { outputs: [], diagnostics: [] };
  for (const job of jobs) {
    const result = await buildJob(job, flags);
    total.outputs.push(...result.outputs);
    total.diagnostics.push(...result.diagnostics);
    if (!flags.json) print(result, flags);
  }
  if (flags.json) printJson(total);
  if (hasErrors(total.diagnostics)) process.exitCode = 1;
}

async function watch(jobs: Job[], flags: Flags): Promise<void> {
  const { watchProject } = await import("../../build/watch.ts");
  const { findProjectFile } = await import("../../project/project.ts");
  const signal = interruptSignal();
  const watches = jobs
    .map((job) => ({ ...job, file: findProjectFile(job.file) }))
    .map((job) =>
      watchProject(job.file, { ...buildOptions(job, flags), map: flags.map, signal }, async () => {
        const result = await buildJob(job, flags);
        if (flags.json) printLines([JSON.stringify(result)]);
        else print(result, flags);
        if (!flags.silent) process.stderr.write("Watching for changes. Press Ctrl-C to stop.\n");
      }),
    );
  await Promise.all(watches);
}

function buildOptions({ output }: Job, flags: Flags): BuildOptions {
  const { target, archiveOnly, outDir, runtime, jdk, sdk } = flags;
  return { output, targets: target, packages: flags.package, archiveOnly, outDir, runtimes: runtime, jdks: jdk, sdk };
}

async function buildJob(job: Job, flags: Flags): Promise<BuildResult> {
  const { loadProject } = await import("../../project/project.ts");
  const { build } = await import("../../build/build.ts");
  return await resultOf(
    async (task) => build(await loadProject(job.file, { map: flags.map }), { ...buildOptions(job, flags), ...task }),
    { outputs: [] },
    flags.silent,
  );
}

function print({ outputs, diagnostics }: BuildResult, { silent }: Flags): void {
  printDiagnostics(diagnostics.filter(({ severity }) => !silent || severity === "error"));
  if (!silent) printOutputs(outputs);
}
