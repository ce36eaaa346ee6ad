import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { evemaker, javac, repository } from "../support/workspace.ts";

const appWith = (members) =>
  javac(
    { "App.java": `public class App ${members}` },
    "-nowarn",
    "--release",
    "8",
    "-cp",
    join(repository, "dist/eve.jar"),
  );

test.each([
  ["embedded", '{ Object o = new eve.util.mVector().size() + " " + new java.util.Hashtable().size(); }', []],
  ["mobile", "extends eve.ui.Form { Object o = new eve.sys.Time(); }", ["eve.ui.Form"]],
  ["desktop", "extends eve.ui.Form { Object o = new eve.fx.print.PdfPrinter(); }", ["eve.fx.print.PdfPrinter"]],
  [
    undefined,
    '{ enum Kind { A } Object o = Kind.A + "".format(""); }',
    ["java.lang.Enum", "static java.lang.String java.lang.String.format(java.lang.String, java.lang.Object[])"],
  ],
  [undefined, "{ Runnable r = () -> {}; }", ["java.lang.invoke.LambdaMetafactory"]],
])("the smallest edition is %s for %s", async (smallest, members, needs) => {
  const { edition, passed } = await check(appWith(members), { edition: true });
  expect([edition.smallest, edition.fits, passed]).toEqual([smallest, smallest !== undefined, smallest !== undefined]);
  expect(edition.needs.map(({ name }) => name)).toEqual(needs);
});

test("a named edition decides the exit status, and --ignore lets a class be absent", () => {
  const classes = appWith("extends eve.ui.Form { Object o = new eve.fx.print.PdfPrinter(); }");
  const run = (...words) => evemaker(classes, ["check", ...words]);
  expect(run(".", "--edition", "Mobile")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(
      "eve.fx.print.PdfPrinter is in the Desktop edition\n  needed by App\nIt does not fit the Mobile edition. The smallest edition of Eve that it fits is Desktop.\n",
    ),
  });
  expect(run(".", "--edition", "desktop").status).toBe(0);
  expect(run(".", "--edition", "mobile", "--ignore", "eve.fx.print.*").status).toBe(0);
  expect(run("--edition", ".").stdout).toContain("it fits is Desktop.");
  expect(run(".", "--edition", "mobil").stderr).toContain('Did you mean "mobile"?');
});

test("check warns of a field or a hook that has no effect, and still passes", async () => {
  const members =
    "extends eve.ui.Canvas { { doubleBuffer = true; scrollPercent = 5; } public boolean canScreenScroll() { return false; } }";
  const { diagnostics, passed } = await check(appWith(members));
  expect(passed).toBe(true);
  expect(diagnostics.map(({ code, message }) => `${code}: ${message}`)).toEqual([
    "member-without-effect: App uses eve.ui.ControlBase.doubleBuffer, which has no effect here: windows are always buffered.",
    "member-without-effect: App overrides eve.ui.Canvas.canScreenScroll, which has no effect here: scrolling always paints again.",
  ]);
});
