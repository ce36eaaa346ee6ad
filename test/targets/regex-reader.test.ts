import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { expectSameAsJava } from "../support/java.ts";
import { buildWell, execute } from "../support/targets.ts";
import { javac, repository, tool, workspace } from "../support/workspace.ts";

const example = join(repository, "examples/regex-reader");
let folder = "";

beforeAll(() => {
  folder = workspace();
  cpSync(example, folder, { recursive: true, filter: (path) => !path.endsWith("build") });
  tool(folder, "javac", "-d", "build/classes", "src/RegexReader.java", "src/Rewrite.java");
  buildWell(folder, "--out-dir", "build");
}, 60_000);

const rewrite = (input, ...rules) => execute(folder, [process.execPath, "build/Node/Rewrite.cjs", ...rules], { input });

test("the script rewrites a long text as JavaScript's patterns do", () => {
  const line = "red colour, 2024-02-29 \u{1f600}\n";
  const { stdout } = rewrite(line.repeat(1000), String.raw`(\d+)-(\d+)-(\d+)`, "$3.$2.$1", "colou?r", "hue");
  expect(stdout).toBe(
    line
      .replace(/(\d+)-(\d+)-(\d+)/, "$3.$2.$1")
      .replace(/colou?r/, "hue")
      .repeat(1000),
  );
});

test("a wrong pattern, and one that would hold the whole stream, are refused in words", () => {
  expect(rewrite("a", "(", "")).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Unclosed group/) });
  expect(rewrite("a".repeat(70_000), "a+b", "")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^A pattern needs more/),
  });
});

test("a source that gives one character at a time is rewritten as the whole text would be", async () => {
  const Trickle = String.raw`import java.io.*;
    public class Trickle {
      public static void main(String[] args) throws IOException {
        String text = "one two\r\n  three  \nab abc \ud83d\ude00 end\n";
        for (String pattern : "\\w+ \\b (?m)^ (?m)\\s+$ $ ^o ab(?!c) (?<=t)\\w x* (?s)two.*?ab \\R [^a-z]".split(" ")) {
          Reader slow = new StringReader(text) {
            public int read(char[] into, int at, int length) throws IOException { return super.read(into, at, 1); }
          };
          StringWriter out = new StringWriter();
          new RegexReader(slow).replace(pattern, "<$0>").transferTo(out);
          // Java's search for an empty match steps into a surrogate pair.
          String whole = text.replaceAll(pattern, "<$0>").replace("\ud83d<>\ude00", "\ud83d\ude00");
          if (!out.toString().equals(whole)) throw new AssertionError(pattern + " gave " + out);
          System.out.println(pattern + " " + whole.length());
        }
      }
    }`;
  const classes = javac({
    "Trickle.java": Trickle,
    "RegexReader.java": readFileSync(join(example, "src/RegexReader.java")),
  });
  expect(execute(classes, ["java", "Trickle"])).toMatchObject({ status: 0, stderr: "" });
  await expectSameAsJava(classes, "Trickle");
});
