import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compileWithEve, drive } from "../support/screen.ts";
import { workspace } from "../support/workspace.ts";

const examples = ["Charts", "Sprites", "Tables", "Trees", "Editors", "Html"];
let classes = "";
const play = (name, input, cwd?) => drive(classes, name, input, cwd);

beforeAll(() => {
  classes = compileWithEve(
    ...examples.map((name) => `examples/ui/${name}.java`),
    "test/ui/programs/TableClicks.java",
    "test/ui/programs/BoundMenus.java",
    "test/ui/programs/Search.java",
    "test/ui/programs/ChooseMany.java",
  );
}, 60_000);

describe("drawing and images", { timeout: 60_000 }, () => {
  test("a control paints again after each click", async () => {
    const { screens } = await play("Charts", 'wait "Points: 0"; click 30,60; click 100,120; texts');
    expect(screens).toEqual([["Points: 2"]]);
  });

  test("an image is clicked, and dragged by the place where it is held", async () => {
    const steps = 'wait "Drag"; click 40,50; texts; drag 40,50 to 130,50; texts; click 40,50; texts';
    expect((await play("Sprites", steps)).screens).toEqual([["Clicked at 10"], ["Left at 100"], ["Missed"]]);
  });
});

describe("tables", { timeout: 60_000 }, () => {
  test("a click makes the calls that the original makes, in its order", async () => {
    expect((await play("TableClicks", 'click "2/0"')).lines).toEqual([
      "penPressed (0,2)",
      "select 2,0",
      "50000 null (0,2,1,1)",
      "cursorTo 2,0 false",
      "50001 2/0 (0,0,0,0)",
    ]);
  });

  test("a header selects its column, and Shift extends a selection", async () => {
    const { lines } = await play("Tables", 'click "Number"; click "#1"; Shift+click "=9"');
    expect(lines).toEqual(["selected (0,0,1,100000)", "selected (0,1,1,1)", "selected (0,1,2,3)"]);
  });

  test("an edited cell keeps its text while the table is scrolled to its end and back", async () => {
    const { screens } = await play("Tables", 'click "note 3"; type "cube?\\n"; key End; texts; key Home; texts');
    expect(screens[0].slice(-3)).toEqual(["#99999", "=9999800001", "note 99999"]);
    expect(screens[1].slice(12, 15)).toEqual(["#3", "=9", "cube?"]);
  });
});

test("trees open by key and by double click", { timeout: 60_000 }, async () => {
  const { lines, screens } = await play(
    "Trees",
    'click "Europe"; key ArrowRight; key ArrowDown; doubleclick "x1"; texts; click "Oslo"; key ArrowLeft; key ArrowLeft; texts',
  );
  expect(lines).toEqual(["1 Europe", "2 Oslo", "2 Oslo", "1 Europe"]);
  expect(screens[0]).toEqual(expect.arrayContaining(["Oslo", "Rome", "x10", "x11"]));
  expect(screens[1]).not.toContain("Rome");
});

describe("editors", { timeout: 60_000 }, () => {
  test("fields follow their controls, and controls their fields", async () => {
    const { lines, screens } = await play(
      "Editors",
      'click "Ada"; key End; type "m\\n"; click "One more"; click "Breakfast"; texts',
    );
    expect(lines).toEqual(["guest: Adam 2 false", "breakfast: Adam 3 true"]);
    expect(screens[0]).toContain("3");
  });

  test("the file chooser enters a folder, applies its mask and returns a file", async () => {
    const folder = workspace();
    mkdirSync(join(folder, "papers"));
    for (const name of ["gift.txt", "photo.png"]) writeFileSync(join(folder, "papers", name), "");
    const steps =
      'click "Attach"; doubleclick "papers"; wait "gift.txt"; texts; click "gift.txt"; click "OK"; wait 200; texts';
    const [chooser, form] = (await play("Editors", steps, folder)).screens;
    expect(chooser).not.toContain("photo.png");
    expect(form).toContain("gift.txt");
    expect(form).not.toContain("Cancel");
  });
});

test("HTML shows entities and lists, reports links and jumps to anchors", { timeout: 60_000 }, async () => {
  const { lines, screens } = await play("Html", 'click "menu"; texts; click "skip"; texts');
  expect(lines).toEqual(["menu.html", "#end"]);
  expect(screens[0].join(" ")).toMatch(/^Tea & cake .* 1\. Boil water 2\. Wait/);
  expect(screens[0]).not.toContain("Goodbye");
  expect(screens[1]).toContain("Goodbye");
});

test("a menu's field takes the chosen item, and a cell's menu stays with its cell", { timeout: 60_000 }, async () => {
  const steps = 'click "Drinks"; click "Milk"; rightclick "0/0"; click "Rename"; rightclick "1/0"; texts';
  const { lines, screens } = await play("BoundMenus", steps);
  expect(lines).toEqual(["chosen: Milk", "cell: Rename"]);
  expect(screens[0]).toContain("Drinks");
  expect(screens[0]).not.toContain("Rename");
});

test("a search form picks a database's records", { timeout: 60_000 }, async () => {
  const { lines } = await play("Search", 'click "name:" 80,0; type "a*"; click "OK"', workspace());
  expect(lines).toEqual(["Ada", "Alan"]);
});

test("several chosen files are named within their folder", { timeout: 60_000 }, async () => {
  const folder = workspace({ "a.gpx": "", "b.loc": "" });
  const { lines } = await play("ChooseMany", 'click "a.gpx"; Control+click "b.loc"; click "OK"', folder);
  expect(lines).toEqual(["a.gpx true", "b.loc true"]);
});
