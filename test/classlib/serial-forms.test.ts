import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { evemaker, javac, repository, tool, workspace } from "../support/workspace.ts";

const fixture = (name) => join(repository, "test/classlib/serial", name);
const classes = javac({ "Exchange.java": readFileSync(fixture("Exchange.java")) }, "-nowarn");
const folder = workspace();
const onJava = (...args) => tool(folder, "java", "-cp", classes, "Exchange", ...args);

function onOurs(...args) {
  const { stdout, stderr } = evemaker(folder, ["run", "-cp", classes, "Exchange", ...args]);
  return stdout + stderr;
}

test("library objects pass between Java and our VM in both directions", () => {
  const expected = onJava("write", "theirs.txt");
  expect(onOurs("read", "theirs.txt")).toBe(expected);
  onOurs("write", "ours.txt");
  expect(onJava("read", "ours.txt")).toBe(expected);
});

// Release 20bda19 wrote the file, with `Exchange earlier`.
test("what the first release wrote still loads", () => {
  expect(onOurs("read", fixture("first-release.txt"))).toBe(onJava("earlier", "unused.txt"));
});

test("the table of published forms gives Java's versions and fields", () => {
  const source = `import java.io.*;
    public class Forms {
      public static void main(String[] names) {
        for (String name : names) {
          try {
            ObjectStreamClass form = ObjectStreamClass.lookup(Class.forName(name));
            System.out.print(name + " " + form.getSerialVersionUID());
            for (ObjectStreamField field : form.getFields()) {
              System.out.print(" " + field.getName() + ":" + (field.isPrimitive() ? field.getTypeCode() : field.getTypeString()));
            }
            System.out.println();
          } catch (ClassNotFoundException ofLaterJava) {
            System.out.println(name);
          }
        }
      }
    }`;
  const rows = readFileSync(join(repository, "classlib/base/evemaker/internal/serial/published.txt"), "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line))
    .map((line) => line.replace(/(\w)=[\w.$]+/g, "$1").split(" "));
  const printed = tool(
    workspace(),
    "java",
    "-cp",
    javac({ "Forms.java": source }),
    "Forms",
    ...rows.map(([name]) => name),
  );
  const theirs = printed
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(" "));
  expect(theirs.filter((words) => words.length > 1).length).toBeGreaterThan(200);
  for (const [index, [name, version, kind, , ...fields]] of rows.entries()) {
    const compared = kind === "!" ? theirs[index].slice(0, 2) : theirs[index];
    if (compared.length > 1) expect([name, version, ...fields]).toEqual(compared);
  }
});
