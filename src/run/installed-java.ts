import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, openSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { Readable } from "node:stream";
import { findSdk } from "../build/platform.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { lastOfEachName } from "../files/packed-file.ts";
import { writeAndClose } from "../files/staging.ts";
import { forClassVersion } from "../vm/runtime/java-options.ts";
import { zipChunks } from "../zip/writer.ts";
import type { ClassPlace } from "./class-places.ts";
import { libraryJarPath } from "./class-sources.ts";
import type { Launch } from "./launch.ts";
import type { RunOptions } from "./run.ts";

/** Runs the program on the installed JVM, with our `eve.*` or an SDK's, and resolves with its exit status. */
export async function runOnJava(launch: Launch, options: RunOptions): Promise<number> {
  const { sdk } = options;
  const [library, launcher] =
    sdk === undefined ? [libraryJarPath(), "evemaker.launch.Launcher"] : [join(findSdk(sdk), "eve.jar"), "Eve"];
  const scratch = mkdtempSync(join(tmpdir(), "evemaker-run-"));
  try {
    const places = await Promise.all(
      launch.classPath.map((place, index) => readableByJava(place, join(scratch, `${index}.jar`))),
    );
    const folder = launch.properties["evemaker.program.directory"];
    const given = [
      ...(folder ? [`-Devemaker.program.directory=${folder}`] : []),
      ...(launch.manifestOptions ?? []),
      ...launch.vmOptions,
    ];
    const javaOptions = forClassVersion(given, () => classVersionOf(options));
    const classPath = [library, ...places].join(delimiter);
    return await spawnJava(
      [...javaOptions, "-cp", classPath, launcher, ...launch.switches, launch.startingClass, ...launch.args],
      options,
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function readableByJava({ path, files }: ClassPlace, jarPath: string): Promise<string> {
  if (!files) return path;
  await writeAndClose(openSync(jarPath, "w"), zipChunks(lastOfEachName(files), { asJar: true }), jarPath);
  return jarPath;
}

function javaCommand({ env = process.env }: RunOptions): string {
  return env.JAVA_HOME ? join(env.JAVA_HOME, "bin", "java") : "java";
}

function classVersionOf(options: RunOptions): number {
  const words = ["-cp", libraryJarPath(), "evemaker.launch.JavaProbe"];
  const { stdout } = spawnSync(javaCommand(options), words, { env: options.env, encoding: "latin1" });
  return Number(/class version (\d+)/.exec(stdout ?? "")?.[1]);
}

function spawnJava(args: string[], options: RunOptions): Promise<number> {
  const { cwd, env, stdin, stdout, stderr, signal } = options;
  const command = javaCommand(options);
  const stdio = [stdin, stdout, stderr].map((given) => (given === undefined ? "inherit" : "pipe"));
  const child = spawn(command, args, { cwd, env, signal, stdio });
  if (stdin !== undefined && child.stdin) {
    // The program may end without reading it all.
    child.stdin.on("error", () => undefined);
    (stdin instanceof Readable ? stdin : Readable.from([Buffer.from(stdin)])).pipe(child.stdin);
  }
  child.stdout?.on("data", (bytes) => stdout?.write(bytes));
  child.stderr?.on("data", (bytes) => stderr?.write(bytes));
  return new Promise((resolve, reject) => {
    child.on("close", (status, killedBy) => resolve(status ?? 128 + (killedBy ? constants.signals[killedBy] : 0)));
    child.on("error", (cause) => {
      const hint = "Install Java 8 or later, set JAVA_HOME, or leave out --vm java.";
      const message = "Java could not be started.";
      reject(
        signal?.aborted ? signal.reason : new EveMakerError("java-not-found", { file: command, message, hint, cause }),
      );
    });
  });
}
