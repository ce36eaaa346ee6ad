import type { Input } from "../build/contents.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { createNodeHost, type NodeHostOptions } from "../host/node/host.ts";
import type { NodeIoOptions } from "../host/node/io.ts";
import { chooseModules, type JdkModules, type JdkOptions, sourceOf } from "../jdk/modules.ts";
import { packagePath } from "../package/files.ts";
import { runProgram } from "../vm/program.ts";
import { openClassLibrary } from "./class-sources.ts";
import { type Launch, type LaunchOptions, prepareLaunch, surroundingsOf } from "./launch.ts";

export interface RunOptions extends LaunchOptions, NodeIoOptions, JdkOptions {
  /** `java` is the installed JVM with our `eve.*` library. The default is `bundled`. */
  vm?: "bundled" | "java";
  /** An Eve SDK, whose library then replaces ours. It needs `vm: "java"`, which it implies. */
  sdk?: string;
  /** Replaces the process's environment. */
  env?: Record<string, string | undefined>;
  /** Draws the windows off screen, saves them to this PNG once the program is at rest, and stops the program. */
  screenshot?: string;
  /** Milliseconds to let the program run on before the screenshot. */
  after?: number;
  /** Clicks and keys to give an off-screen program, which is then stopped: `click "OK"; type "abc"; texts`. */
  input?: string;
  /** Called, before the program starts, with each warning about the input. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export interface RunResult {
  /** The program's exit status. */
  status: number;
  diagnostics: Diagnostic[];
}

/**
 * Runs a project, an archive, a jar, a class file or a class by name, in this process. The program uses the process's
 * standard streams unless others are given, and `System.exit` ends only the program.
 */
export async function run(input: Input, options: RunOptions = {}): Promise<RunResult> {
  return await runInProcess(input, { ...options, shared: true });
}

export async function runInProcess(input: Input, options: RunOptions & NodeHostOptions): Promise<RunResult> {
  const diagnostics: Diagnostic[] = [];
  return await runLaunch(await prepareLaunch(input, options, diagnostics), options, diagnostics);
}

export async function runLaunch(
  launch: Launch,
  options: RunOptions & NodeHostOptions,
  diagnostics: Diagnostic[] = [],
): Promise<RunResult> {
  const modules = await chooseModules(options, diagnostics);
  for (const diagnostic of diagnostics) options.onDiagnostic?.(diagnostic);
  if (options.vm === "java" || options.sdk !== undefined) {
    if (options.screenshot !== undefined || options.input !== undefined) {
      const message = "Screenshots and scripted input need the bundled VM.";
      throw new EveMakerError("needs-bundled-vm", { message, hint: "Leave out --vm java and --sdk." });
    }
    return { status: await (await import("./installed-java.ts")).runOnJava(launch, options), diagnostics };
  }
  if (options.screenshot === undefined && options.input === undefined) {
    return { status: await runOnBundledVm(launch, modules, options), diagnostics };
  }
  const { runOffscreen } = await import("./offscreen-run.ts");
  const status = await runOffscreen(
    (display, signal) => runOnBundledVm(launch, modules, { ...options, display, signal, shared: true }),
    options,
  );
  return { status, diagnostics };
}

function runOnBundledVm(launch: Launch, modules: JdkModules, options: RunOptions & NodeHostOptions): Promise<number> {
  return runProgram({
    ...launch,
    host: createNodeHost(options),
    library: [openClassLibrary(), sourceOf(modules)],
    javaRelease: modules.release,
    classPath: launch.classPath.map(({ source }) => source),
    ...surroundingsOf(launch, [process.execPath, packagePath("bin/evemaker.js"), "run"]),
    signal: options.signal,
  });
}
