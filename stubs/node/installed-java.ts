import { spawn, spawnSync } from "node:child_process";
import {
  createReadStream,
  existsSync,
  fstatSync,
  type ReadStream,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { constants } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { pipeline } from "node:stream";
import {
  APPLICATION_PART,
  type InnerPart,
  JAR_PART_PREFIX,
  JAVA_LIBRARY_PART,
  type Payload,
} from "../../src/targets/payload/format.ts";
import { javaOptionsAmong, withAppDir } from "../../src/vm/invocation.ts";
import { forClassVersion } from "../../src/vm/runtime/java-options.ts";
import { switchesBeside } from "./options-file.ts";
import { unpacked } from "./unpack.ts";
import { unseenErrors } from "./unseen-errors.ts";

const PROBE_TIMEOUT_MS = 30_000;
const LAST_WORDS_MS = 100;

/** Runs the application on an installed Java that is new enough for it. Undefined if there is none. */
export async function runOnInstalledJava(payload: Payload, args: readonly string[]): Promise<number | undefined> {
  const installed = installedJavas();
  if (installed.length === 0) return undefined;
  const { file } = payload.access;
  const { classVersion = 0, command, manifestOptions = [], searchesItsFolder } = payload.manifest;
  const library = jarOf(payload, JAVA_LIBRARY_PART);
  const libraries = payload.manifest.libraries?.map(({ name }) => name);
  const classPath = [
    library,
    jarOf(payload, APPLICATION_PART, libraries),
    ...(searchesItsFolder ? [dirname(file)] : []),
  ];
  // java.exe reads its command line in the system's code page, and the library's own path is checked by the probe.
  if (!isAscii(classPath[1]) && dirname(dirname(classPath[1])) !== dirname(dirname(library))) return undefined;
  const java = installed.find((each) => classVersionOf(each, library) >= classVersion);
  if (!java) return undefined;
  const { switches } = withAppDir(
    { ...command, switches: [...command.switches, ...switchesBeside(file)] },
    dirname(file),
  );
  // `JarMain` sets the properties that a command line might spoil.
  const options = javaOptionsAmong(switches).filter(
    (option) => isAscii(option) || process.platform !== "win32" || !option.startsWith("-D"),
  );
  const encode = (word: string): string =>
    `_${encodeURIComponent(Buffer.from(word).toString()).replaceAll("*", "%2A")}`;
  const words = [
    ...forClassVersion([...manifestOptions, ...options], () => classVersionOf(java, library)),
    "-Devemaker.arguments=encoded",
    "-cp",
    classPath.join(delimiter),
    "evemaker.launch.JarMain",
    ...[file, ...args].map(encode),
  ];
  // Ctrl-C reaches Java too, and it is for Java to end the program.
  process.on("SIGINT", () => undefined);
  return await new Promise((resolve) => {
    const relayed = relayedInput();
    // java.exe would open a console for a program that has none.
    const windowless = java.replace(/java\.exe$/, "javaw.exe");
    const program = payload.manifest.isWindowed && existsSync(windowless) ? windowless : java;
    const child = spawn(program, words, {
      env: withLibrariesIn(dirname(payload.access.file)),
      stdio: [relayed ? "pipe" : "inherit", "inherit", unseenErrors ? "pipe" : "inherit"],
    });
    child.stderr?.on("data", (bytes) => unseenErrors?.write(bytes));
    // The program may end without reading it all.
    if (relayed && child.stdin) pipeline(relayed, child.stdin, () => undefined);
    child
      .on("error", () => resolve(undefined))
      .on("exit", (status, signal) => {
        const end = (): void => resolve(status ?? 128 + (signal ? constants.signals[signal] : 0));
        // Java's last words may be on their way, and its own children may hold the pipe open for good.
        if (child.stderr) setTimeout(end, LAST_WORDS_MS);
        else end();
      });
  });
}

/** Under Wine, Java cannot read a Unix pipe, and Node cannot open it as one. Its bytes are then passed on. */
function relayedInput(): ReadStream | undefined {
  try {
    if (process.platform === "win32" && !fstatSync(0).isFile()) process.stdin.pause();
    return undefined;
  } catch {
    return createReadStream("", { fd: 0 });
  }
}

/** Our VM finds native libraries beside the program, and this makes Java do so. */
function withLibrariesIn(folder: string): NodeJS.ProcessEnv {
  const name = process.platform === "win32" ? "PATH" : "LD_LIBRARY_PATH";
  // Set in place, because only process.env knows that Windows ignores the case of names.
  process.env[name] = [process.env[name] || [], folder].flat().join(delimiter);
  return process.env;
}

function installedJavas(): string[] {
  const { JAVA_HOME, PATH = "" } = process.env;
  const folders = [...(JAVA_HOME ? [join(JAVA_HOME, "bin")] : []), ...PATH.split(delimiter)];
  const paths = folders.map((folder) =>
    join(folder.replaceAll('"', ""), process.platform === "win32" ? "java.exe" : "java"),
  );
  return [...new Set(paths)].filter((path) => isAbsolute(path) && existsSync(path));
}

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Its `libraries` are put around it, where its manifest looks for them. */
function jarOf(payload: Payload, name: string, libraries: readonly string[] = []): string {
  const { parts } = payload.manifest;
  const part = parts[name];
  if (part && "file" in part) return join(dirname(payload.access.file), part.file);
  const names = new Map([
    [`${name}.jar`, name],
    ...libraries.map((library) => [library, JAR_PART_PREFIX + library] as const),
  ]);
  const hashes = [...names.values()].map((each) => BigInt(`0x${(parts[each] as InnerPart).hash}`));
  const key = hashes.reduce((sum, hash) => BigInt.asUintN(128, sum * 31n + hash)).toString(16);
  const content = new Map(Array.from(names, ([path, each]) => [path, () => payload.read(each)]));
  return join(unpacked(key, content), `${name}.jar`);
}

/** 0 for a Java that does not work. A good answer is kept beside the library, since asking takes a start of Java. */
function classVersionOf(java: string, library: string): number {
  const { size, mtimeMs } = statSync(java);
  const identity = `${java} ${size} ${mtimeMs}`;
  const record = `${library}.probed`;
  const [known, knownVersion] = existsSync(record) ? readFileSync(record, "utf8").split("\n") : [];
  if (known === identity && Number(knownVersion) > 0) return Number(knownVersion);
  const { stdout } = spawnSync(java, ["-cp", library, "evemaker.launch.JavaProbe"], {
    encoding: "latin1",
    stdio: ["ignore", "pipe", "ignore"],
    timeout: PROBE_TIMEOUT_MS,
    windowsHide: true,
  });
  const version = Number(/class version (\d+)/.exec(stdout ?? "")?.[1] ?? 0);
  try {
    if (version > 0) writeFileSync(record, `${identity}\n${version}\n`);
  } catch {
    // It only saves time.
  }
  return version;
}
