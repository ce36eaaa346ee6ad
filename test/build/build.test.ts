import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { sortLikeOriginal } from "../../src/build/collation.ts";
import { build, initProject, list, loadProject, readEve, watchProject } from "../../src/index.ts";
import { bin, codesOf, copyOfGolden, evemaker, javac, tool, workspace, writeFiles } from "../support/workspace.ts";

const library = (settings = {}) => ({
  output: "App.eve",
  sources: [{ path: "in" }],
  ...settings,
  archive: { commandLine: false, ...settings.archive },
});
const buildIn = async (folder, options = {}) => build(await loadProject(join(folder, "p.json")), options);
const entries = (folder) =>
  Object.fromEntries(
    readEve(readFileSync(join(folder, "App.eve"))).map(({ name, data }) => [name, Buffer.from(data).toString()]),
  );

describe("collecting", () => {
  test("a folder is visited in the order of Java's collator", () => {
    const names = [
      "ab.class",
      "A1.class",
      "A$2.class",
      "A$10.class",
      "A$1.class",
      "A.class",
      "A_b.class",
      "a-c",
      "a d",
      "é",
      "f",
      "ß",
      "st",
      "sr",
      "Ø",
      "z",
      "Ω",
      "語",
      "a~",
      "a(",
      "a+",
      "a#",
      "a@",
    ];
    const source = `public class Sort { public static void main(String[] a) {
      java.text.Collator c = java.text.Collator.getInstance(java.util.Locale.US); c.setStrength(0);
      java.util.List<String> in = java.util.List.of(${names.map((name) => JSON.stringify(name))});
      in.stream().sorted(c).forEach(name -> System.out.println(in.indexOf(name))); } }`;
    const order = tool(javac({ "Sort.java": source }), "java", "Sort")
      .trim()
      .split("\n");
    expect(sortLikeOriginal(names.map((name) => ({ name }))).map(({ name }) => name)).toEqual(
      order.map((at) => names[at]),
    );
  });

  test("the original's traps keep their result and get a warning", async () => {
    const result = await build(await loadProject(join(copyOfGolden("masks"), "project.enf")));
    expect(new Set(codesOf(result))).toEqual(new Set(["odd-mask", "prefix-without-slash", "duplicate-file"]));
  });

  test("outputs are never packed, whatever link they are reached by", async () => {
    const folder = workspace({ "p.json": library({ sources: [{ path: "." }], archive: { zip: true } }) });
    await buildIn(folder);
    const first = readFileSync(join(folder, "App.eve"));
    symlinkSync("App.eve", join(folder, "latest"));
    writeFiles(folder, { "Program/Jar/Program.jar": "an earlier target", ".evemaker-1-a.tmp": "another build" });
    await buildIn(folder);
    expect(readFileSync(join(folder, "App.eve"))).toEqual(first);
  });

  test("service lists of two jars are merged, though the first has no final newline", async () => {
    const name = "META-INF/services/demo.Codec";
    const sources = [{ path: "a.jar" }, { path: "b.jar" }];
    const folder = workspace({ [`a/${name}`]: "demo.A", [`b/${name}`]: "demo.B\n", "p.json": library({ sources }) });
    for (const jar of ["a", "b"]) tool(folder, "jar", "cfM", `${jar}.jar`, "-C", jar, ".");
    await buildIn(folder);
    expect(entries(folder)[name]).toBe("demo.A\ndemo.B\n");
  });

  test("a misspelt starting class suggests the nearest", async () => {
    const folder = workspace({
      "in/demo/Main.class": "",
      "p.json": { startingClass: "demo.Mian", sources: [{ path: "in" }] },
    });
    expect((await buildIn(folder)).diagnostics).toMatchObject([
      { code: "missing-starting-class", hint: 'Did you mean "demo.Main"?' },
    ]);
  });

  test("files too large to hold pass through a jar source, the archive and the zip unchanged", async () => {
    const text = Array.from({ length: 600_000 }, (_, i) => i).join();
    const folder = workspace({
      "in/big.txt": text,
      "p.json": library({ sources: [{ path: "in" }, { path: "a.jar", prefix: "j/" }], archive: { zip: true } }),
    });
    tool(folder, "jar", "cfM", "a.jar", "-C", "in", ".");
    await buildIn(folder);
    tool(folder, "jar", "xf", "App.zip");
    const copies = [
      entries(folder)["big.txt"],
      entries(folder)["j/big.txt"],
      readFileSync(join(folder, "j/big.txt"), "utf8"),
    ];
    expect(copies.map((copy) => copy === text)).toEqual([true, true, true]);
  });
});

describe("limits", () => {
  test("a link loop names the link", async () => {
    const folder = workspace({ "in/a/x": "", "p.json": library() });
    symlinkSync("..", join(folder, "in/a/back"));
    await expect(buildIn(folder)).rejects.toMatchObject({ code: "link-loop", file: join(folder, "in/a/back") });
  });

  test("folders may be 256 deep and no deeper", async () => {
    const folder = workspace({ [`in/${"d/".repeat(256)}x`]: "", "p.json": library() });
    await buildIn(folder);
    mkdirSync(join(folder, `in/${"d/".repeat(257)}`));
    await expect(buildIn(folder)).rejects.toMatchObject({ code: "folders-too-deep" });
  });

  test("2 GiB is refused before it is read, as a source and as an archive", async () => {
    const folder = workspace({ "in/huge.eve": "Wrp1", "p.json": library() });
    truncateSync(join(folder, "in/huge.eve"), 2 ** 31);
    await expect(buildIn(folder)).rejects.toMatchObject({ code: "archive-too-large" });
    await expect(list(join(folder, "in/huge.eve"))).rejects.toMatchObject({ code: "archive-too-large" });
  });

  test("the string pool holds 16,384 strings and no more", async () => {
    const classWith = (count) =>
      Buffer.concat([
        Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 45, (count + 1) >> 8, (count + 1) & 255]),
        ...Array.from({ length: count }, (_, i) => Buffer.from(`\x01\0\x05${String(i).padStart(5)}`)),
      ]);
    const folder = workspace({ "in/A.class": classWith(16_384), "p.json": library({ archive: { stringPool: true } }) });
    await buildIn(folder);
    expect(entries(folder)["A.class"]).toBe(classWith(16_384).toString());
    writeFiles(folder, { "in/A.class": classWith(16_385) });
    await expect(buildIn(folder)).rejects.toMatchObject({ code: "string-pool-full" });
  });
});

describe("a failed build leaves the earlier outputs whole, and no litter", () => {
  async function afterFailure(fail) {
    const folder = workspace({ "in/a.txt": "old", "p.json": library({ archive: { zip: true } }) });
    await buildIn(folder);
    const state = () => [
      readdirSync(folder),
      readFileSync(join(folder, "App.eve")),
      readFileSync(join(folder, "App.zip")),
    ];
    const before = state();
    writeFiles(folder, { "in/a.txt": "new".repeat(100_000) });
    await fail(folder);
    expect(state()).toEqual(before);
  }
  const during =
    (wanted, action) =>
    ({ stage }) =>
      stage === wanted && action();

  test.each(["Packing", "Zipping"])("a source that vanishes while %s", (stage) =>
    afterFailure(async (folder) => {
      const onProgress = during(stage, () => rmSync(join(folder, "in/a.txt"), { force: true }));
      await expect(buildIn(folder, { onProgress })).rejects.toMatchObject({ code: "file-not-found" });
    }),
  );

  test("a source that changes", () =>
    afterFailure(async (folder) => {
      const onProgress = during("Packing", () => writeFileSync(join(folder, "in/a.txt"), "short"));
      await expect(buildIn(folder, { onProgress })).rejects.toMatchObject({ code: "source-changed" });
    }));

  test.each(["Collecting", "Packing", "Zipping"])("cancelling while %s", (stage) =>
    afterFailure(async (folder) => {
      const controller = new AbortController();
      const options = { signal: controller.signal, onProgress: during(stage, () => controller.abort()) };
      await expect(buildIn(folder, options)).rejects.toMatchObject({ name: "AbortError" });
    }),
  );

  test("no room for the output", () =>
    afterFailure((folder) => {
      const run = spawnSync(
        "sh",
        ["-c", 'ulimit -f 64; exec "$@"', "sh", process.execPath, bin, "build", "p.json", "--json"],
        { cwd: folder },
      );
      expect([run.status, codesOf(JSON.parse(run.stdout))]).toEqual([1, ["disk-full"]]);
    }));

  test("an output that is the project", () =>
    afterFailure((folder) =>
      expect(buildIn(folder, { output: join(folder, "p.json") })).rejects.toMatchObject({ code: "output-is-input" }),
    ));
});

test("two builds at once both succeed, and what a killed build left is cleared", async () => {
  const deadProcess = spawnSync("true").pid;
  const folder = workspace({ "in/a.txt": "a", "p.json": library(), [`.evemaker-${deadProcess}-x.tmp`]: "half" });
  await Promise.all([buildIn(folder), buildIn(folder)]);
  expect([readdirSync(folder), entries(folder)["a.txt"]]).toEqual([["App.eve", "in", "p.json"], "a"]);
});

test("time zones and file dates leave no trace", () => {
  const folder = copyOfGolden("zip-also");
  const buildUnder = (TZ) => {
    evemaker(folder, ["build"], { env: { TZ } });
    return [readFileSync(join(folder, "Zipped.eve")), readFileSync(join(folder, "Zipped.zip"))];
  };
  const first = buildUnder("America/Los_Angeles");
  utimesSync(join(folder, "res/data.txt"), 0, 0);
  expect(buildUnder("Asia/Tokyo")).toEqual(first);
  expect(new Set(tool(folder, "jar", "tvf", "Zipped.zip").match(/ \d{4} (?=\S+$)/gm))).toEqual(new Set([" 1980 "]));
});

test("watching follows a change, and a source folder that is removed and made again", async () => {
  const folder = workspace({ "in/a.txt": "1", "p.json": library() });
  const controller = new AbortController();
  const seen = [];
  const watching = watchProject(join(folder, "p.json"), { signal: controller.signal }, async () => {
    seen.push(
      await buildIn(folder).then(
        () => entries(folder)["a.txt"],
        ({ code }) => code,
      ),
    );
  });
  const reaches = (value) => vi.waitFor(() => expect(seen.at(-1)).toBe(value), 10_000);
  await reaches("1");
  writeFiles(folder, { "in/a.txt": "22" });
  await reaches("22");
  rmSync(join(folder, "in"), { recursive: true });
  await reaches("source-not-found");
  writeFiles(folder, { "in/a.txt": "333" });
  await reaches("333");
  controller.abort();
  await watching;
});

test.each([".", "classes/shapes/Main.class"])(
  "init from %s finds the root, the starting class and the resources",
  async (from) => {
    const folder = copyOfGolden("pooled");
    const output = join(folder, "evemaker.json");
    await initProject(join(folder, from), { output });
    expect((await loadProject(output)).settings).toMatchObject({
      name: "Shapes",
      startingClass: "shapes.Main",
      sources: [
        { path: "classes", mask: "*.class" },
        { path: "res", mask: "*.*" },
      ],
    });
    await expect(initProject(folder, { output })).rejects.toMatchObject({ code: "project-exists" });
  },
);
