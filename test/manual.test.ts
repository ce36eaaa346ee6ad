import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { codeBlocks } from "./support/documents.ts";
import { cacheRuntime, environment, execute, windowsNode } from "./support/targets.ts";
import { bin, filesUnder, repository, workspace, writeFiles } from "./support/workspace.ts";

const commands = workspace();
symlinkSync(bin, join(commands, "evemaker"));
const env = { ...environment, PATH: `${commands}:${environment.PATH}` };

function shell(folder, line) {
  const { status, stdout, stderr } = execute(folder, ["sh", "-ec", line], { env });
  expect(status, `${line}\n${stderr}`).toBe(0);
  return stdout;
}

describe.runIf(windowsNode)("the commands (need the Windows runtime that .ci/run fetches)", () => {
  beforeAll(() => cacheRuntime("windows-x64/node.exe", windowsNode));

  test("of the tutorial print what it shows", () => {
    const folder = workspace();
    for (const { language, text, file } of codeBlocks("docs/tutorial.md")) {
      if (language !== "console") writeFiles(folder, { [file]: text });
      for (const step of language === "console" ? text.split(/^\$ /m).slice(1) : []) {
        const [line, ...shown] = step.trimEnd().split("\n");
        const printed = shell(folder, line);
        for (const expected of shown) expect(printed).toContain(expected);
      }
    }
    expect(existsSync(join(folder, "dist/ExeConsole/Greet.exe"))).toBe(true);
  });

  test("of the README make what it names", () => {
    const folder = workspace({
      "src/App.java": 'class App { public static void main(String[] a) { System.out.println("ran"); } }',
    });
    const { text } = codeBlocks("README.md").find((block) => block.text.includes("evemaker init"));
    expect(shell(folder, text)).toMatch(/^ran$/m);
    const named = text.match(/App\/[\w/.]+/g);
    expect(filesUnder(folder)).toEqual(expect.arrayContaining(named));
  });
});

test("the README's example builds and runs", () => {
  const folder = workspace();
  for (const name of ["package.json", "examples/hello"])
    cpSync(join(repository, name), join(folder, name), { recursive: true });
  symlinkSync(dirname(bin), join(folder, "bin"));
  const [line] = /npm run example/.exec(readFileSync(join(repository, "README.md"), "utf8"));
  expect(shell(folder, line)).toMatch(/^Hello, world!$/m);
});

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...filesUnder(join(repository, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test.each(pages)("the links of %s lead somewhere", (page) => {
  const read = (path) => readFileSync(path, "utf8");
  const anchorsOf = (text) =>
    text.match(/(?<=^#+ ).*/gm).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const path = join(repository, page);
  const broken = [...read(path).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor && !anchorsOf(read(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

const IN_THE_READERS_PROJECT = ["src/main/resources", "src/greet/Main.java"];

test.each(pages)("the paths that %s cites exist", (page) => {
  const prose = readFileSync(join(repository, page), "utf8").replace(/^ *```.*?^ *```/gms, "");
  const cited =
    prose.match(
      /(?<=`)(\.ci|bench|bin|classlib|docs|examples|schema|scripts|src|stubs|templates|test)\/[\w./-]*(?=`)/g,
    ) ?? [];
  expect(cited.filter((path) => !IN_THE_READERS_PROJECT.includes(path) && !existsSync(join(repository, path)))).toEqual(
    [],
  );
});
