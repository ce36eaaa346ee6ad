import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { onJava, onOurVm } from "../support/java.ts";
import { compileWithEve, drive } from "../support/screen.ts";
import { buildWell, command, environment, executeAsync } from "../support/targets.ts";
import { hasTool, repository, workspace } from "../support/workspace.ts";

const here = join(repository, "test/database");
const library = join(repository, "dist/eve.jar");
const { EVE_SDK, JAVA8, FUZZ_RUNS = "3000", CHROMIUM = "/usr/bin/chromium" } = process.env;
const CASES = ["types", "sorts", "objects", "encrypted", "sync"];
let classes = "";

beforeAll(() => {
  const sources = readdirSync(here).filter((name) => name.endsWith(".java"));
  classes = compileWithEve(...sources.map((name) => `test/database/${name}`), "examples/database/Books.java");
}, 60_000);

function copyOf(name) {
  const folder = workspace();
  cpSync(join(here, name), folder, { recursive: true });
  return folder;
}

async function linesOf(running) {
  const { status, stdout, stderr } = await running;
  expect(status, stderr).toBe(0);
  return stdout.trimEnd().split("\n");
}

const vm = (cwd, ...words) => linesOf(onOurVm(cwd, classes, ...words));
const java = (cwd, ...words) => linesOf(onJava(cwd, library + delimiter + classes, ...words));
const linesIn = (...path) =>
  readFileSync(join(here, ...path), "utf8")
    .trimEnd()
    .split("\n");

function start(cwd, ...words) {
  const running = executeAsync(cwd, [...command, "run", "-cp", classes, ...words]);
  onTestFinished(() => void running.child.kill("SIGKILL"));
  return running;
}

describe.each([
  ["our VM", vm],
  ["java", java],
])("on %s", { timeout: 60_000 }, (_name, run) => {
  test("the original's files read as they did on it", async () => {
    expect(await run(copyOf("recorded"), "Recorded")).toEqual(
      CASES.flatMap((name) => linesIn("recorded", `${name}.txt`)),
    );
  });

  test("files in the earlier text format are read, and migrated by the first writer", async () => {
    const folder = copyOf("earlier");
    const isText = (name) => readFileSync(join(folder, name), "latin1").startsWith("evemaker database 1");
    for (const [mode, staysText] of [
      ["r", true],
      ["rw", false],
      ["r", false],
    ]) {
      expect(await run(folder, "Earlier", mode)).toEqual(linesIn("earlier/expected.txt"));
      expect(["things.db", "dotted.dat"].map(isText)).toEqual([staysText, staysText]);
    }
  });

  test("what fails on the original works", async () => {
    const lines = await run(workspace(), "Differences");
    expect(lines.filter((line) => !line.endsWith(": true"))).toEqual([]);
    expect(lines).toHaveLength(12);
  });
});

test("a program written for the earlier format prints what it did", { timeout: 60_000 }, async () => {
  expect(await java(workspace(), "Earlier", "write")).toEqual(linesIn("earlier/expected.txt"));
});

test("a kill after any write leaves the records from before the change or after it", { timeout: 60_000 }, async () => {
  const folder = workspace();
  await java(folder, "Workload", "edit", "1", "40");
  const [moments] = await java(folder, "Mishaps", "kills");
  expect(Number.parseInt(moments, 10)).toBeGreaterThan(500);
});

test("a busy writer can be read, and when it is killed keeps every record that it had saved", {
  timeout: 60_000,
}, async () => {
  const folder = workspace();
  const writer = start(folder, "Workload", "log", "5", "10000000");
  await vi.waitFor(() => expect(writer.text.stdout.length).toBeGreaterThan(5000), { timeout: 30_000 });
  expect((await java(folder, "Workload", "list"))[0]).toMatch(/^\{\d+=\d+, /);
  writer.child.kill("SIGKILL");
  const steps = (await writer).stdout
    .split("\n")
    .slice(1, -1)
    .map((line) => line.split(" ").map(Number));
  const after = (done) => {
    const live = [...new Map(done)].filter(([, version]) => version > 0).sort(([a], [b]) => a - b);
    return `{${live.map(([key, version]) => `${key}=${version}`).join(", ")}}`;
  };
  const [found] = await java(folder, "Workload", "list");
  expect([after(steps.slice(0, -1)), after(steps)]).toContain(found);
});

test("a second program can read a database that is being written, and cannot write it", {
  timeout: 60_000,
}, async () => {
  const folder = workspace();
  const writer = start(folder, "Workload", "hold", "1", "30");
  await vi.waitFor(() => expect(writer.text.stdout.split("\n")).toHaveLength(3), { timeout: 30_000 });
  const { stderr } = await onJava(folder, library + delimiter + classes, "Workload", "edit", "2", "30");
  expect(stderr).toMatch(/IOException: Another program has the database .*work\.db open for writing/);
  expect(await java(folder, "Workload", "show")).toEqual([writer.text.stdout.split("\n")[1]]);
});

test("a damaged file gives an IOException that names the cause", { timeout: 60_000 }, async () => {
  const causes = await java(copyOf("recorded"), "Mishaps", "damage", FUZZ_RUNS, ...CASES.map((name) => `${name}.db`));
  expect(causes).toContain("The database momentN is damaged: the block at byte N runs past the end of the file");
  expect(causes).toContain("The database momentN is damaged: it has N records, and its header says N");
  expect(causes).not.toContain("null");
});

describe.runIf(EVE_SDK && JAVA8 && hasTool("xvfb-run"))(
  "with the original (needs EVE_SDK, JAVA8 and xvfb-run)",
  { timeout: 120_000 },
  () => {
    const original = (cwd, ...words) =>
      linesOf(
        executeAsync(
          cwd,
          [
            "xvfb-run",
            "-a",
            JAVA8,
            "-XX:-PrintWarnings",
            "-cp",
            join(EVE_SDK, "eve.jar") + delimiter + classes,
            ...words,
          ],
          environment,
        ),
      );

    test.each(["false", "true"])("each library goes on editing the other's file (encrypted: %s)", async (secret) => {
      const folder = workspace();
      let left = "";
      for (const [seed, run] of [java, original, vm, original].entries()) {
        const [found, after] = await run(
          folder,
          `-Dsecret=${secret}`,
          "Workload",
          run === vm ? "leave" : "edit",
          `${seed}`,
          "200",
        );
        if (left) expect(found).toBe(left);
        left = after;
      }
      expect(await java(folder, `-Dsecret=${secret}`, "Workload", "show")).toEqual([left]);
    });

    test("the original finds what we do in a file whose writer was killed", async () => {
      const folder = workspace();
      await java(folder, "Workload", "edit", "1", "40");
      await java(folder, "Mishaps", "kills");
      const ours = await java(folder, "Mishaps", "survivors");
      expect(ours.length).toBeGreaterThan(30);
      expect(await original(folder, "Mishaps", "survivors")).toEqual(ours);
    });
  },
);

test("the example prints what it finds, and its table saves an edit", { timeout: 60_000 }, async () => {
  const folder = workspace();
  const edit = 'click "Middlemarch"; click "Middlemarch"; key Control+A; type "Romola"; key Enter; close';
  expect((await drive(classes, "Books", edit, folder)).lines).toEqual(["Emma", "Persuasion"]);
  expect((await drive(classes, "Books", "texts; close", folder)).screens[0]).toContain("Romola");
});

test("the forms index, search, edit, add and delete records", { timeout: 60_000 }, async () => {
  const steps = [
    'click "Add Index"; click "(unsorted)"; click "By Name"; click "Show Records"; wait "Grace"; resize 900,400',
    'click "Search"; click "name:" 80,0; type "a*"; click "OK"; wait "2 of 3 records"; texts',
    'click "2.50"; click "2.50"; key Control+a; type "7.25"; key Enter',
    'click "Show All"; click "Alan"; click "Alan"; key Control+a; type "Zed"; key Enter',
    'click "Grace"; click "Delete"; click "Yes"; click "Add"; wait "3 records"',
    'click "10/12/15"; click "10/12/15"; wait "1815"; click "21"; wait "21-Dec-1815"; close; close',
  ];
  const { screens, lines } = await drive(classes, "Forms", steps.join("; "));
  expect(screens[0].filter((text) => ["Ada", "Alan", "Grace"].includes(text))).toEqual(["Ada", "Alan"]);
  expect(lines).toEqual(["Ada 30 7.25", "Zed 40 0", "null -1 0", "18151221", "1 indexes"]);
});

test.runIf(existsSync(CHROMIUM))(
  "in a page, a database lasts to the next visit (needs /usr/bin/chromium or CHROMIUM)",
  { timeout: 60_000 },
  async () => {
    const folder = workspace({
      "evemaker.json": { name: "W", startingClass: "Workload", sources: [{ path: classes }], targets: ["applet"] },
    });
    buildWell(folder);
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    async function visit(query) {
      await page.goto(`${pathToFileURL(join(folder, "W/Applet/W.html"))}?${query}`);
      await page.locator("body[data-exit-status='0']").waitFor();
      return (await page.locator("#output .stdout").allTextContents()).join("").trimEnd().split("\n");
    }
    const [, left] = await visit("arg=edit&arg=1&arg=100");
    expect(left).toMatch(/^[1-9]\d* /);
    expect(await visit("arg=show")).toEqual([left]);
  },
);
