import { spawn } from "node:child_process";
import { copyFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../../src/index.ts";
import { executeAsync } from "../support/targets.ts";
import { bin, evemaker, goldenFolder, javac, tool, workspace, writeFiles } from "../support/workspace.ts";

const GOLDEN_OUTPUT = {
  plain: "Hello from Eve\n",
  pooled: "square=9\nbig=5000000000\n4 7\n",
  "class-pool": "Hello from Eve\n",
  install: "Notes installed\n",
  "command-line": "abab 1.0\n",
  "two-commands": "second\n",
  masks: "masks\n",
  "non-ascii": "gruss ok\n",
  "zip-also": "zip also\n",
  splash: "Hello from Eve\n",
  "jar-source": "from a jar\n",
};

// Each is copied under a name that it was not built with, which the original VM cannot start.
test.each(Object.entries(GOLDEN_OUTPUT))("the original's archive of %s runs", (name, stdout) => {
  const folder = workspace();
  copyFileSync(join(goldenFolder, name, "expected.eve"), join(folder, "re named.eve"));
  copyFileSync(join(goldenFolder, "library/expected.eve"), join(folder, "Util.eve"));
  expect(evemaker(workspace(), ["run", join(folder, "re named.eve")])).toEqual({ status: 0, stdout, stderr: "" });
});

const classes = javac({
  "Show.java": `package demo;
    public class Show {
      public static void main(String[] args) throws Exception {
        if (args.length > 0 && args[0].equals("exit")) System.exit(3);
        if (args.length > 0 && args[0].equals("throw")) throw new IllegalStateException("oops");
        while (args.length > 0 && args[0].equals("spin")) args[0].length();
        if (args.length > 0 && args[0].equals("copy")) System.in.transferTo(System.out);
        System.out.println(String.join("|", args) + " " + System.getProperty("title"));
      }
    }`,
});

function project(command = {}) {
  const folder = workspace({
    "evemaker.json": {
      name: "Show",
      startingClass: "demo.Show",
      output: "Show.eve",
      sources: [{ path: "classes" }],
      command,
    },
  });
  cpSync(classes, join(folder, "classes"), { recursive: true });
  return folder;
}

describe.each([[[]], [["--vm", "java"]]])("with %j", (options) => {
  const show = (...words) => evemaker(classes, ["run", ...options, ...words]);

  test("the exit status is the program's, and a trace goes to standard error", () => {
    expect(show("demo.Show", "exit")).toEqual({ status: 3, stdout: "", stderr: "" });
    const { status, stdout, stderr } = show("demo.Show", "throw");
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(
      /^Exception in thread "main" java.lang.IllegalStateException: oops\n\tat demo.Show.main\(Show.java:5\)\n/,
    );
  });

  test("everything after the class is the program's", () => {
    const args = ["two words", "", 'say "hi"', "C:\\dir\\", "--help", "/w", "-cp"];
    expect(show("-Dtitle=My App", "/w", "320", "demo.Show", ...args).stdout).toBe(`${args.join("|")} My App\n`);
  });

  test("stored arguments arrive, unless others are given", () => {
    const folder = project({ vmOptions: "-Dtitle=My App", arguments: 'a "b c"' });
    evemaker(folder, ["build"]);
    for (const input of ["Show.eve", "evemaker.json", "."]) {
      expect(evemaker(folder, ["run", ...options, input]).stdout).toBe("a|b c My App\n");
    }
    expect(evemaker(folder, ["run", ...options, "Show.eve", "x"]).stdout).toBe("x My App\n");
  }, 30_000);
});

test("a class runs from its file, a jar, or a folder of jars", () => {
  const folder = workspace();
  tool(folder, "jar", "--create", "--file", "show.jar", "--main-class", "demo.Show", "-C", classes, ".");
  for (const words of [[join(classes, "demo/Show.class")], ["show.jar"], ["-cp", "*", "demo/Show"]]) {
    expect(evemaker(folder, ["run", ...words, "İş"]).stdout).toBe("İş null\n");
  }
});

test("what cannot run says why, with no stack trace", () => {
  const folder = workspace({ "Bad.class": "nonsense", "Source.java": "" });
  copyFileSync(join(goldenFolder, "library/expected.eve"), join(folder, "Util.eve"));
  const complaints = {
    "Gone.eve": "There is no such file",
    Source: "Compile it with javac first",
    "Bad.class": "not a valid class file",
    "Util.eve": "names no starting class",
  };
  for (const [input, complaint] of Object.entries(complaints)) {
    const { status, stderr } = evemaker(folder, ["run", input]);
    expect([status, stderr.includes(complaint), /^\s+at /m.test(stderr)], stderr).toEqual([1, true, false]);
  }
  expect(evemaker(folder, ["run"]).status).toBe(2);
  expect(evemaker(folder, ["run", "--nonsense", "Util.eve"]).status).toBe(2);
});

test("a program compiles against the printed class path, and starts at eveMain", () => {
  const library = evemaker(".", ["classpath"]).stdout.trim();
  const source =
    "public class A { public static void eveMain(String[] a) { System.out.println(eve.sys.Convert.toInt(a[0]) + 1); } }";
  expect(evemaker(javac({ "A.java": source }, "-cp", library), ["run", "A", "41"]).stdout).toBe("42\n");
});

test("the library runs programs side by side, with their own streams, and can stop one", async () => {
  const capture = async (args, options = {}) => {
    let text = "";
    const stdout = { write: (bytes) => (text += bytes) };
    const { status } = await run("demo.Show", { classPath: [classes], args, stdout, ...options });
    return [status, text];
  };
  const spinning = capture(["spin"], { signal: AbortSignal.timeout(300) });
  const stopped = expect(spinning).rejects.toMatchObject({ name: "TimeoutError" });
  expect(await Promise.all([capture(["copy"], { stdin: "in\n", switches: ["-Dtitle=T"] }), capture(["exit"])])).toEqual(
    [
      [0, "in\ncopy T\n"],
      [3, ""],
    ],
  );
  await stopped;
});

test("--watch starts the program again when a class changes", async () => {
  const folder = project();
  const child = spawn(process.execPath, [bin, "run", "--watch", "evemaker.json"], { cwd: folder });
  let output = "";
  child.stdout.on("data", (bytes) => (output += bytes));
  try {
    await expect.poll(() => output, { timeout: 20_000 }).toBe(" null\n");
    writeFiles(folder, { "classes/note.txt": "changed" });
    await expect.poll(() => output, { timeout: 20_000 }).toBe(" null\n null\n");
  } finally {
    child.kill();
  }
}, 60_000);

test("Ctrl-C runs the shutdown hooks of a busy program", async () => {
  const source = `public class A { public static void main(String[] args) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
    System.out.println("ready");
    for (;;) args.clone();
  } }`;
  const running = executeAsync(javac({ "A.java": source }), [process.execPath, bin, "run", "A"]);
  await expect.poll(() => running.text.stdout, { timeout: 20_000 }).toBe("ready\n");
  running.child.kill("SIGINT");
  expect(await running).toEqual({ status: 130, stdout: "ready\nhook\n", stderr: "" });
});
