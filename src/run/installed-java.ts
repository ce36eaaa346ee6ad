import { spawn } from "node:child_process";
import { mkdtempSync, openSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { Readable } from "node:stream";
import { findSdk } from "../build/platform.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { memoryFile } from "../files/packed-file.ts";
import { writeAndClose } from "../files/staging.ts";
import { zipChunks } from "../zip/writer.ts";
import { libraryJarPath } from "./class-sources.ts";
import type { ClassPlace, Launch } from "./launch.ts";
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
    const properties = Object.entries(launch.properties).map(([name, value]) =>
      name === "evemaker.assertions" ? "-ea" : `-D${name}=${value}`,
    );
    const classPath = [library, ...places].join(delimiter);
    return await spawnJava(
      [...properties, "-cp", classPath, launcher, ...launch.switches, launch.startingClass, ...launch.args],
      options,
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function readableByJava({ path, source, names }: ClassPlace, jarPath: string): Promise<string> {
  if (!names || /\.(jar|zip)$/i.test(path)) return path;
  const files = names.map((name) => memoryFile(name, source.read(name) as Uint8Array));
  await writeAndClose(openSync(jarPath, "w"), zipChunks(files), jarPath);
  return jarPath;
}

function spawnJava(args: string[], { cwd, env, stdin, stdout, stderr, signal }: RunOptions): Promise<number> {
  const home = (env ?? process.env).JAVA_HOME;
  const command = home ? join(home, "bin", "java") : "java";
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
