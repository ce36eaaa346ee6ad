import { asBuffer } from "../../bytes/as-buffer.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { EveFile } from "../../eveformat/container.ts";
import type { TargetKind } from "../../project/target-names.ts";
import { type FoundJdk, findJdk } from "../java-runtime/finder.ts";
import { linkRuntime, modulesOf } from "../java-runtime/link.ts";
import { neededModules } from "../java-runtime/needs.ts";
import { platformName } from "../platform.ts";
import { newestClassVersion } from "../program.ts";
import { systemNeedsOf } from "../system-libraries.ts";
import type { TargetFile, TargetJob } from "../target.ts";
import { type Launch, launchOf } from "./launch.ts";
import { shellLauncher } from "./shell-launcher.ts";

/** Class files of Java N have the version N + 44. */
const VERSION_OFFSET = 44;
const RUNS = /^(bin\/java|lib\/jspawnhelper)$/;

/** Where a system wants the parts. Each folder is empty or ends in a slash. */
export interface AppLayout {
  /** The launcher, and then what else belongs to this system. */
  files: TargetFile[];
  launcherFolder: string;
  runtimeFolder: string;
}

/** A folder with a launcher, the application's jars and a Java runtime that has only the modules that they need. */
export async function buildApp(job: TargetJob, wish: NonNullable<TargetKind["app"]>): Promise<TargetFile[]> {
  const { program, task, diagnostics } = job;
  const { system, architecture } = wish;
  const start = `${program.command.startingClass?.replaceAll(".", "/")}.class`;
  const [least, best] = [program.files.filter(({ name }) => name === start), program.files].map(
    (files) => newestClassVersion(files) - VERSION_OFFSET,
  );
  const found = await findJdk(
    { system, architecture, releases: { least, best } },
    { ...task, jdks: job.jdks },
    diagnostics,
  );
  const { jdk, platform, origin } = found;
  const launch = await launchOf(job, system === "windows" ? `${program.name}.exe` : program.name);
  const modules = neededModules(await modulesOf(jdk), launch.mentions, launch.options, program.project);
  const {
    files: [launcher, ...others],
    launcherFolder,
    runtimeFolder,
  } = await layOut(job, launch, found);
  const runtime = await linkRuntime(jdk, modules, task);
  if (system === "linux") diagnostics.push(systemLibrariesNote(runtime, job));
  return [
    {
      ...launcher,
      isExecutable: true,
      platform,
      runtime: `Java ${jdk.version} for ${platformName(platform)}, ${origin}`,
      app: {
        modules: modules.map(({ name }) => name),
        runtimeFolder: runtimeFolder.slice(0, -1),
        // AWT names its windows after the starting class.
        windowClass: launch.plainMain?.replaceAll(".", "-"),
      },
    },
    ...others,
    ...launch.files.map((file) => ({ ...file, name: launcherFolder + file.name })),
    ...runtime.map(({ name, data }) => ({
      name: runtimeFolder + name,
      content: [data],
      isExecutable: RUNS.test(name),
    })),
  ];
}

async function layOut(job: TargetJob, launch: Launch, found: FoundJdk): Promise<AppLayout> {
  const { platform } = found;
  if (platform.system === "windows") return await (await import("./windows.ts")).windowsLayout(job, launch, found);
  if (platform.system === "macos") return await (await import("./macos.ts")).macLayout(job, launch, platform);
  const script = shellLauncher(job.program, launch, { system: "linux", runtime: "runtime" });
  return { files: [{ name: job.program.name, content: [script] }], launcherFolder: "", runtimeFolder: "runtime/" };
}

function systemLibrariesNote(runtime: readonly EveFile[], { program }: TargetJob): Diagnostic {
  const own = program.nativeLibraries.map(({ file }) => ({ name: file.name, data: asBuffer(file.read()) }));
  const { libraries, glibc } = systemNeedsOf([...runtime, ...own]);
  return {
    severity: "note",
    code: "needs-system-libraries",
    message: `The Linux folder needs these on the machine where it runs: ${[`glibc 2.${glibc} or later`, ...libraries].join(", ")}.`,
    hint:
      libraries.length > 0
        ? "A deb asks for them. A runtime from a JDK such as Temurin, which --jdk can name, needs fewest."
        : undefined,
  };
}
