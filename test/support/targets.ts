import { spawn, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { writeChecked } from "../../src/targets/cache.ts";
import { NODE_RELEASE } from "../../src/targets/runtime/pins.ts";
import { bin, javac, repository, tool, workspace, writeFiles } from "./workspace.ts";

/** Where .ci/run puts a Node and a Java for Windows. */
const windowsTools = process.env.WINDOWS_TOOLS ?? join(repository, ".cache/windows");
const ifThere = (path) => (existsSync(path) ? path : undefined);
export const windowsNode = ifThere(join(windowsTools, "node/node.exe"));
export const windowsJavaHome = ifThere(join(windowsTools, "jdk/Library/lib/jvm"));
export const linuxNode = process.env.LINUX_RUNTIME ?? process.execPath;

/** The tests have a cache of their own, and can reach no mirror unless they start one. */
export const environment = {
  ...process.env,
  LANG: "C.UTF-8",
  LC_ALL: "C.UTF-8",
  EVEMAKER_CACHE: workspace(),
  EVEMAKER_NODE_MIRROR: "no-mirror:",
  EVEMAKER_JDK_MIRROR: "no-mirror:",
};

// A Node that needs shared libraries cannot be the runtime, so another stands in for the one that would be fetched.
if (process.env.LINUX_RUNTIME) await cacheRuntime(`linux-${process.arch}/node`, process.env.LINUX_RUNTIME);

export async function cacheRuntime(place, runtime) {
  await writeChecked(
    join(environment.EVEMAKER_CACHE, `runtimes/${NODE_RELEASE}-${place}`),
    readFileSync(runtime),
    () => {},
  );
}

export const ARGUMENTS = ["two words", "", 'say "hi"', "C:\\dir\\", "İş", "*", "--help"];
/** Node searches the whole command line for the first of these. */
export const NODE_ARGUMENTS =
  `--env-file absent --env-file=absent --env-file-if-exists absent --experimental-config-file
  absent --experimental-default-config-file --version --inspect-brk -e 1 --run x --v8-options --`.split(/\s+/);
export const argumentsIn = (output) => Array.from(output.matchAll(/^argument \[(.*)\]/gm), ([, word]) => word);
export const STATUSES = { exit: 3, throw: 1, return: 0 };

export function probeOutput(ending) {
  const words = ["two words", "", 'say "hi"', "C:\\dir\\", "#130#15f", "*", "--help"];
  const rest = `title [My App]\nresource [gr#fc#df]\ninput [${ending}]\nfile [right here]\n`;
  return words.map((word) => `argument [${word}]\n`).join("") + rest;
}

let probeClasses: string;

/** A project for test/fixtures/Probe.java, in a folder with an awkward name. */
export function probeProject(settings = {}, files = {}) {
  const source = readFileSync(join(repository, "test/fixtures/Probe.java"));
  probeClasses ??= javac({ "Probe.java": source }, "--release", "8", "-Xlint:-options");
  const folder = join(workspace(), "R&D café/my app 日本");
  mkdirSync(folder, { recursive: true });
  cpSync(probeClasses, join(folder, "classes"), { recursive: true });
  const usual = {
    name: "P",
    startingClass: "Probe",
    sources: [{ path: "classes" }],
    command: { vmOptions: "-Dtitle=My App" },
  };
  writeFiles(folder, {
    "evemaker.json": { ...usual, ...settings },
    "classes/data/gruss.txt": "grüß\n",
    "here.txt": "right here\n",
    ...files,
  });
  return folder;
}

export function execute(cwd, [program, ...args], { input = "", env = environment } = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env,
    input,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  return { status, stdout, stderr };
}

/** Leaves the event loop free, for a server in the test's own process. */
export function executeAsync(cwd, [program, ...args], env = environment, stdin = "ignore") {
  const child = spawn(program, args, { cwd, env, stdio: [stdin, "pipe", "pipe"] });
  const text = { stdout: "", stderr: "" };
  for (const name of Object.keys(text)) child[name].setEncoding("utf8").on("data", (part) => (text[name] += part));
  const ended = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...text })));
  return Object.assign(ended, { child, text });
}

export const command = [process.execPath, bin];

/** The result of `build --json`, with the exit status. */
export function buildIn(folder, args = [], env = environment) {
  const { status, stdout, stderr } = execute(folder, [...command, "build", "--json", ...args], { env });
  expect(stderr).toBe("");
  const result = JSON.parse(stdout);
  // That warning is about the Node that runs the tests.
  const diagnostics = result.diagnostics.filter(({ code }) => code !== "runtime-end-of-life");
  return { status, ...result, diagnostics };
}

export function buildWell(folder, ...args) {
  const result = buildIn(folder, args);
  expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return result;
}

/** Runs a built Probe, and expects all that it was given to arrive and its exit status to come back. */
export function expectProbeRuns(folder, launch, { endings = ["exit"], env = environment } = {}) {
  for (const ending of endings) {
    const { status, stdout, stderr } = execute(folder, [...launch, ...ARGUMENTS], { input: `${ending}\n`, env });
    const trace = /^Exception in thread "main" java.lang.IllegalStateException: as asked\r?\n(\tat .*\r?\n)+$/;
    expect(stderr).toMatch(ending === "throw" ? trace : /^$/);
    expect({ status, stdout }).toEqual({ status: STATUSES[ending], stdout: probeOutput(ending) });
  }
}

/** A project whose program prints 42, which it gets from the library that `compiler` builds as `library`. */
export function nativeProject(compiler, library) {
  const source = `public class A {
    static native int twice(int value);
    public static void main(String[] args) { System.loadLibrary("twice"); System.out.print(twice(21)); }
  }`;
  const folder = workspace({
    "evemaker.json": { name: "A", startingClass: "A", sources: [{ path: javac({ "A.java": source }) }] },
    "twice.cpp": 'extern "C" int Java_A_twice(void*, void*, int value) { return 2 * value; }',
  });
  mkdirSync(dirname(join(folder, library)), { recursive: true });
  tool(folder, compiler, "-shared", "-fPIC", "-o", library, "twice.cpp");
  return folder;
}

export const DRAWN = { status: 0, stdout: "ff102030 true", stderr: "" };

/** A trimmed project whose program draws off screen, measures text in the bundled font, and so gives `DRAWN`. */
export function drawingProject() {
  const source = `import evemaker.screen.*;
    public class D {
      public static void main(String[] args) {
        Surface surface = Platform.get().newSurface(2, 2);
        surface.fillRect(0, 0, 2, 2, 0xff102030);
        int[] pixel = new int[1];
        surface.readPixels(pixel, 0, 1, 1, 1, 1, 1);
        float width = Platform.get().typeface(false, false, false, 14).width("Hello");
        System.out.print(Integer.toHexString(pixel[0]) + " " + (width > 20 && width < 50));
      }
    }`;
  const sources = [{ path: javac({ "D.java": source }, "-cp", join(repository, "dist/eve.jar")) }];
  return workspace({
    "evemaker.json": { name: "D", startingClass: "D", sources, targetOptions: { library: "referenced" } },
  });
}

/** The VM that the last Probe in the folder ran on. */
export const vmUsedIn = (folder) => readFileSync(join(folder, "vm.txt"), "utf8");

export function listed(folder, file) {
  const { files, diagnostics } = JSON.parse(execute(folder, [...command, "list", "--json", file]).stdout);
  expect(diagnostics ?? []).toEqual([]);
  return files.map(({ name }) => name);
}
