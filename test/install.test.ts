import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  DRAWN,
  drawingProject,
  environment,
  execute,
  expectProbeRuns,
  probeProject,
  windowsNode,
} from "./support/targets.ts";
import { filesUnder, repository, runsSlowTests, tool, workspace, writeFiles } from "./support/workspace.ts";

const INSTALL_MS = 400_000;
const QUICKLY = ["--prefer-offline", "--no-audit", "--no-fund"];
const canInstall =
  existsSync(join(repository, ".git")) &&
  execute(workspace(), ["npm", "view", "commander", "name", "--prefer-offline", "--fetch-retries=0"]).status === 0;

function succeed(folder, words, env = environment) {
  const { status, stdout, stderr } = execute(folder, words, { env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** The files that git would commit. A copy, since npm builds in what it packs while other tests use dist/. */
function copyOfSources() {
  const folder = workspace();
  const names = tool(repository, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const name of names.filter((each) => each && existsSync(join(repository, each)))) {
    cpSync(join(repository, name), join(folder, name));
  }
  return folder;
}

function tarball() {
  const folder = copyOfSources();
  cpSync(join(repository, "dist"), join(folder, "dist"), { recursive: true });
  symlinkSync(join(repository, "node_modules"), join(folder, "node_modules"));
  return join(folder, JSON.parse(succeed(folder, ["npm", "pack", "--json", "--ignore-scripts"]))[0].filename);
}

function gitUrl() {
  const folder = copyOfSources();
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-qm", "Copy"]]) tool(folder, "git", ...args);
  return `git+file://${folder}`;
}

/** A path that holds Node, npm and a shell, and no Java. */
function withoutJava() {
  const PATH = workspace();
  for (const name of ["node", "npm", "sh"])
    symlinkSync(tool(".", "sh", "-c", `command -v ${name}`).trim(), join(PATH, name));
  return { ...environment, PATH, JAVA_HOME: "" };
}

describe
  .runIf(canInstall)
  .each([["a tarball", tarball, withoutJava()], ...(runsSlowTests ? [["a git URL", gitUrl, environment]] : [])])(
  "installed from %s (needs a checkout and npm's registry)",
  (_, source, installEnvironment) => {
    const env = withoutJava();
    const home = workspace({ "package.json": { private: true } });
    const installed = join(home, "node_modules/evemaker");
    const evemaker = join(home, "node_modules/.bin/evemaker");

    beforeAll(() => void succeed(home, ["npm", "install", ...QUICKLY, source()], installEnvironment), INSTALL_MS);

    test("it holds what it needs and no more, with the licences", () => {
      const needed = /^(bin|docs|schema|templates|dist\/(cli|lib|stubs|types))\/|^(package\.json|README\.md|LICENSE)$/;
      expect(filesUnder(installed).filter((name) => !needed.test(name))).toEqual([
        "data/eve-java-api.tsv",
        "data/eve-no-effect.tsv",
        "dist/THIRD-PARTY-LICENSES.txt",
        "dist/classlib.eve",
        "dist/eve.jar",
        "dist/jdk-release.txt",
        "dist/jdk.eve",
        "dist/platform-api.tsv.gz",
      ]);
      expect(readFileSync(join(installed, "dist/THIRD-PARTY-LICENSES.txt"), "utf8")).toMatch(
        /Open Font License.*^pako /ims,
      );
    });

    test("without Java, it runs a program and makes every target", () => {
      const windows = windowsNode ? ["windows", "windows-console", "exe-jar"] : [];
      const folder = probeProject({ targets: ["linux", "node", "jar", "applet", ...windows] });
      succeed(folder, [evemaker, "build", ...(windowsNode ? ["--runtime", windowsNode] : [])], env);
      succeed(folder, [evemaker, "check"], env);
      const opened = ["P.eve", "P/Applet/P.html", ...(windowsNode ? ["P/Exe/P.exe"] : [])].map((file) => [
        evemaker,
        "run",
        file,
      ]);
      for (const launch of [["P/Linux/P"], ["P/Node/P.cjs"], ...opened]) expectProbeRuns(folder, launch, { env });
      expectProbeRuns(folder, ["java", "-jar", "P/Jar/P.jar"]);
    });

    test("a program draws, with the optional packages and the font", () => {
      expect(execute(drawingProject(), [evemaker, "run", "evemaker.json"], { env })).toEqual(DRAWN);
    });

    test("the library imports, with types that check", () => {
      writeFiles(home, {
        "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", types: [] }, files: ["use.mts"] },
        "use.mts": `
        import { readEve, writeEve } from "evemaker";
        // @ts-expect-error: the types are real, so a number is no archive.
        const misuse = () => readEve(1);
        console.log(readEve(writeEve([{ name: "a", data: new Uint8Array(1) }]))[0].name);`,
      });
      succeed(home, [process.execPath, join(repository, "node_modules/typescript/bin/tsc")]);
      expect(succeed(home, ["node", "use.mjs"], env)).toBe("a\n");
    });
  },
);

test.runIf(canInstall && runsSlowTests)(
  "a git URL installs globally too (needs SLOW_TESTS)",
  { timeout: INSTALL_MS },
  () => {
    const prefix = workspace();
    succeed(prefix, ["npm", "install", "--global", "--prefix", prefix, "--omit=optional", ...QUICKLY, gitUrl()]);
    expectProbeRuns(probeProject(), [join(prefix, "bin/evemaker"), "run", "evemaker.json"]);
  },
);
