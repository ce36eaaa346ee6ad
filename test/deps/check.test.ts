import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ClassPath } from "../../src/deps/class-path.ts";
import { Reachability } from "../../src/deps/reachability.ts";
import { check } from "../../src/index.ts";
import { survivesDamage } from "../support/mutations.ts";
import {
  codesOf,
  copyOfGolden,
  filesUnder,
  hasTool,
  javac,
  tool,
  workspace,
  writeFiles,
} from "../support/workspace.ts";

const MAIN = `package app;
import gone.*;
public class Main {
  FieldType field;
  void declared(Parameter p) throws Declared {}
  public static void main(String[] args) throws Exception {
    new Middle().run();
    Object grid = new Element[2][2];
    try { System.out.println(grid instanceof Tested); } catch (Caught e) {}
    Runnable r = Handle::run;
    Object literal = Literal.class;
    Class.forName("gone.ByName");
    Class.forName("gone.ByLongCall", true, Main.class.getClassLoader());
    Main.class.getResourceAsStream("/img/Logo.PNG");
    Main.class.getResourceAsStream("Help.txt");
  }
}
class Middle { void run() { new Sub(); } }
class Sub extends Base implements Face {}
class Unused { Object o = new OnlyUnused(); }
class CodecA {}
class CodecB { Object o = new ForCodec(); }
class UsesLib { void run(Lib lib) { new Lib(1).gone("", null); lib.count++; Lib.flips(); lib.inherited(); lib.byDefault(); lib.toString(); new int[0].clone(); } }
`;
const LIB_PARENTS = "class Parent { void inherited() {} } interface Mixin { default void byDefault() {} }";
const EMPTY_CLASSES = ["FieldType", "Parameter", "Element", "Tested", "Literal", "Base", "OnlyUnused", "ForCodec"];

let compiled = "";
beforeAll(() => {
  const gone = (name, declaration) => [`gone/${name}.java`, `package gone; public ${declaration}`];
  compiled = javac({
    "app/Main.java": MAIN,
    "app/Lib.java": `package app; class Lib extends Parent implements Mixin { Lib(int i) {} int count; void gone(String s, int[] a) {} static void flips() {} } ${LIB_PARENTS}`,
    ...Object.fromEntries([
      ...EMPTY_CLASSES.map((name) => gone(name, `class ${name} {}`)),
      gone("Face", "interface Face {}"),
      gone("Handle", "class Handle { public static void run() {} }"),
      gone("Caught", "class Caught extends RuntimeException {}"),
      gone("Declared", "class Declared extends Exception {}"),
    ]),
  });
}, 60_000);

function withoutGone(files = {}) {
  const folder = workspace(files);
  cpSync(join(compiled, "app"), join(folder, "app"), { recursive: true });
  return folder;
}

// What the class library lacks is not the subject here.
const own = (items) => items.filter(({ name, owner = name }) => !owner.startsWith("java."));
const missingNames = (result) => own(result.missingClasses).map(({ name }) => name);

test("every kind of reference is followed, and each missing class has its chain", async () => {
  const result = await check(withoutGone(), { main: "app.Main" });
  expect(
    Object.fromEntries(
      own(result.missingClasses).map(({ name, neededBy, how }) => [name, `${neededBy.join(" ")} ${how}`]),
    ),
  ).toEqual({
    "gone.Base": "app.Main app.Middle app.Sub extends",
    "gone.Face": "app.Main app.Middle app.Sub implements",
    "gone.ByLongCall": "app.Main asks a class loader for",
    "gone.ByName": "app.Main asks a class loader for",
    "gone.Caught": "app.Main catches",
    "gone.Declared": "app.Main declares that it throws",
    "gone.Element": "app.Main makes an array of",
    "gone.FieldType": "app.Main has a field of the type",
    "gone.Handle": "app.Main calls",
    "gone.Literal": "app.Main names",
    "gone.Parameter": "app.Main has a method that takes or returns",
    "gone.Tested": "app.Main casts to or tests for",
  });
  expect(own(result.missingMembers)).toEqual([]);
  expect(codesOf(result)).toContain("unused-classes-incomplete");
});

test("for a library, the missing classes are those of jdeps, and those loaded by name", async () => {
  const folder = withoutGone();
  const lines = tool(folder, "jdeps", "-verbose:class", "-filter:none", ".").matchAll(/^ .*-> (\S+) +not found/gm);
  const expected = new Set([...Array.from(lines, (match) => match[1]), "gone.ByName", "gone.ByLongCall"]);
  expect(missingNames(await check(folder))).toEqual([...expected].sort());
});

test("members are resolved through supertypes, and those that changed are missing", async () => {
  const folder = withoutGone();
  const changed = javac({
    "Lib.java": `package app; class Lib extends Parent implements Mixin { long count; void flips() {} } ${LIB_PARENTS}`,
  });
  cpSync(changed, folder, { recursive: true });
  const { missingMembers } = await check(folder, { main: "app.UsesLib" });
  expect(own(missingMembers).map(({ signature }) => signature)).toEqual([
    "new app.Lib(int)",
    "int app.Lib.count",
    "static void app.Lib.flips()",
    "void app.Lib.gone(java.lang.String, int[])",
  ]);
});

test("--keep and service lists add roots, and --why explains them", async () => {
  const folder = withoutGone({ "META-INF/services/demo.Codec": "app.CodecA # first\r\napp.CodecB\napp.CodecC" });
  const result = await check(folder, { main: "app.Parent", keep: ["*.Unus*"], why: "gone.ForCodec" });
  expect(missingNames(result)).toEqual(["app.CodecC", "gone.ForCodec", "gone.OnlyUnused"]);
  expect(result.unusedClasses).not.toContain("app.CodecA");
  expect(result.why).toEqual([
    { name: "app.CodecB", how: "listed in META-INF/services/demo.Codec" },
    { name: "gone.ForCodec", how: "creates" },
  ]);
});

test("--ignore lets classes be missing", async () => {
  expect(missingNames(await check(withoutGone(), { main: "app.Middle", ignore: ["gone.B*"] }))).toEqual(["gone.Face"]);
});

test("a multi-release, modular jar needs no option", async () => {
  const folder = withoutGone({
    "module-info.class": "x",
    "META-INF/versions/9/module-info.class": "x",
    "m.txt": "Multi-Release: true\nMain-Class: app.Middle\n",
  });
  mkdirSync(join(folder, "META-INF/versions/11/app"), { recursive: true });
  renameSync(join(folder, "app/Sub.class"), join(folder, "META-INF/versions/11/app/Sub.class"));
  renameSync(join(folder, "m.txt"), join(folder, "META-INF/MANIFEST.MF"));
  const result = await check(folder);
  expect(own(result.missingClasses).map(({ neededBy }) => neededBy)).toEqual([
    ["app.Middle", "app.Sub"],
    ["app.Middle", "app.Sub"],
  ]);
  expect([...result.unusedClasses, ...codesOf(result)].join()).not.toMatch(/module|META|bad-class/);
});

test("extra archives supply classes, for a project and for its archive", async () => {
  const folder = copyOfGolden("command-line");
  for (const input of ["project.enf", "expected.eve"])
    expect(missingNames(await check(join(folder, input)))).toEqual([]);
  rmSync(join(folder, "Util.eve"));
  const result = await check(join(folder, "expected.eve"));
  expect([missingNames(result), codesOf(result)]).toEqual([
    expect.arrayContaining(["util.Text"]),
    expect.arrayContaining(["missing-library"]),
  ]);
});

test("names that differ only in letter case get a warning", async () => {
  const folder = withoutGone({ "img/logo.png": "", "app/help.txt": "" });
  renameSync(join(folder, "app/Middle.class"), join(folder, "app/middle.class"));
  const { diagnostics } = await check(folder, { main: "app.Main" });
  expect(diagnostics.filter(({ code }) => code === "letter-case").map(({ message }) => message)).toEqual([
    'app.Main asks for "/img/Logo.PNG", but the packed file is "img/logo.png".',
    'app.Main asks for "Help.txt", but the packed file is "app/help.txt".',
    'app.Main asks for "app.Middle", but the packed file is "app/middle.class".',
  ]);
});

test("a class under the wrong name, or a damaged one, is reported", async () => {
  const folder = withoutGone({ "Main.class": readFileSync(join(compiled, "app/Main.class")) });
  writeFiles(folder, { "app/Sub.class": "text" });
  expect(codesOf(await check(folder))).toEqual(expect.arrayContaining(["misplaced-class", "bad-class-file"]));
});

describe("the graph", () => {
  test.skipIf(!hasTool("dot"))("is DOT that Graphviz reads (needs dot)", async () => {
    const folder = withoutGone();
    await check(folder, { main: "app.Middle", graph: join(folder, "g.dot") });
    const edges = tool(folder, "dot", "-Tplain", "g.dot").match(/^edge \S+ "(app|gone)\S+/gm);
    expect(edges.sort()).toEqual([
      'edge "app.Middle" "app.Sub"',
      'edge "app.Sub" "gone.Base"',
      'edge "app.Sub" "gone.Face"',
    ]);
  });

  test("keeps a hostile name as text in the page", async () => {
    const folder = withoutGone();
    await check(folder, { main: "</script>$&", graph: join(folder, "g.html") });
    const [, data] = /type="application\/json">(.*?)<\/script>/s.exec(readFileSync(join(folder, "g.html"), "utf8"));
    expect(JSON.parse(data).classes[0].name).toBe("<.script>$&");
  });
});

test("a damaged class gives only diagnostics", async () => {
  const folder = workspace({ "app/Main.class": "" });
  await survivesDamage(
    readFileSync(join(compiled, "app/Main.class")),
    (bytes) => {
      writeFileSync(join(folder, "app/Main.class"), bytes);
      return check(folder);
    },
    100,
  );
});

test("through the platform, only the methods that can run are followed", async () => {
  const classes = javac({
    "App.java": `class App { void run() { Shape s = Maker.make(); s.area(); s.describe(); } }
      interface Shape { void area(); default void describe() { new ByDefault(); } }
      class Maker { static Object table = new ByInitializer(); static Shape make() { return new Square(); } static Shape other() { return new Circle(); } }
      class Polygon { public void area() { new ByInheritance(); } void never() { new Never(); } }
      class Square extends Polygon implements Shape {}
      class Circle implements Shape { public void area() { new Never(); } }
      class ByDefault {} class ByInitializer {} class ByInheritance {} class Never {}`,
  });
  const sourceOf = (names) => (name) =>
    names.includes(`${name}.class`) ? [{ origin: name, read: () => readFileSync(join(classes, `${name}.class`)) }] : [];
  const platform = { find: sourceOf(filesUnder(classes)), assumes: () => true };
  const reachability = new Reachability(new ClassPath(sourceOf(["App.class"]), platform, []), { followPlatform: true });
  reachability.keepClass("App", "the starting class");
  await reachability.run();
  expect([...reachability.classes.keys()].sort().join(" ")).toBe(
    "App ByDefault ByInheritance ByInitializer Maker Polygon Shape Square java/lang/Object",
  );
});

test("a packed copy of a library class is left out, as the VM leaves it out", async () => {
  const classes = javac({
    "App.java": "class App { Object o = new eve.fx.Point(); }",
    "eve/fx/Point.java": "package eve.fx; public class Point { javax.smartcardio.Card onlyInJava; }",
  });
  const result = await check(classes);
  expect([result.missingClasses, codesOf(result)]).toEqual([[], ["shadowed-classes"]]);
});
