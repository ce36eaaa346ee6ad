import { once } from "node:events";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { decodePng } from "../../src/icons/png.ts";
import { screenshotPath } from "../support/places.ts";
import { compileWithEve, drive } from "../support/screen.ts";
import { filesUnder, tool, workspace } from "../support/workspace.ts";

let classes = "";
const play = (method, argument, input) => drive(classes, ["Browsing", method, argument], input);

beforeAll(() => {
  classes = compileWithEve(
    "test/ui/programs/Browsing.java",
    "test/ui/programs/Overlays.java",
    "examples/ui/Notes.java",
    "examples/ui/AddressBook.java",
  );
}, 60_000);

describe("files", { timeout: 60_000 }, () => {
  test("a chooser views, renames, copies, moves and deletes, and asks before it replaces", async () => {
    const folder = workspace({ "one.txt": "first", "two.txt": "second", "box/two.txt": "older", "old/in/x.txt": "x" });
    const kept = workspace({ "kept.txt": "kept" });
    symlinkSync(kept, join(folder, "old/link"));
    const on = (name, command) => `rightclick "${name}"; click "${command}"`;
    const paste = 'doubleclick "box"; rightclick "Name" 0,150; click "Paste"';
    await play(
      "files",
      folder,
      `${on("one.txt", "View")}; wait "first"; click "OK";
       ${on("one.txt", "Rename")}; type "two.txt\\n"; wait "is already there"; key Enter;
       ${on("one.txt", "Rename")}; type "new.txt\\n"; ${on("new.txt", "Cut")}; ${paste}; wait "new.txt"; wait 200;
       click "Name:" 80,0; key Control+a; type "..\\n"; wait "old"; screenshot "${screenshotPath("file-chooser")}";
       ${on("two.txt", "Copy")}; ${paste}; wait "Replace two.txt?"; click "Yes"; wait "6 B"; wait 200;
       click "Name:" 80,0; key Control+a; type "..\\n";
       ${on("old", "Delete")}; wait "with all that is inside"; click "Yes"; wait 500`,
    );
    const contents = filesUnder(folder).map((name) => `${name}: ${readFileSync(join(folder, name))}`);
    expect(contents.sort()).toEqual(["box/new.txt: first", "box/two.txt: second", "two.txt: second"]);
    expect(existsSync(join(folder, "old"))).toBe(false);
    expect(filesUnder(kept)).toEqual(["kept.txt"]);
  });

  test("a chooser shows the icons that were associated, its own first", async () => {
    const picture = join(workspace(), "icons.png");
    await play("icons", workspace({ "x.A": "", "y.b": "" }), `wait "y.b"; screenshot "${picture}"`);
    const { data } = decodePng(readFileSync(picture), "screenshot");
    const count = (colour) =>
      data.filter((_, at) => at % 4 === 0 && data.subarray(at, at + 3).join() === colour).length;
    expect(["255,0,0", "0,255,0", "0,0,255"].map(count)).toEqual([256, 0, 256]);
  });

  test("a zip is browsed, and cannot be changed", async () => {
    const folder = workspace({ "inner/note.txt": "packed text" });
    tool(folder, "jar", "cfM", "a.zip", "inner");
    const input = 'doubleclick "inner"#2; rightclick "note.txt"; texts; click "View"; wait "packed text"';
    const { screens } = await play("zip", join(folder, "a.zip"), input);
    expect(screens[0]).toContain("Copy");
    expect(screens[0]).not.toContain("Delete");
  });

  test("dropped files reach a form that accepts them", async () => {
    const { lines } = await drive(classes, "Notes", 'drop "a b.txt" "c.png" on "Shopping"; wait "c.png"; close');
    expect(lines).toEqual(["a b.txt", "c.png"]);
  });
});

describe("pages", { timeout: 60_000 }, () => {
  test("a table's cells line up, span and nest, although their tags are never closed", async () => {
    const link = (name) => `<a href=${name}>${name}</a>`;
    const html = `<table border=1 width=100% cellpadding=4><tr bgcolor=silver><td width=25%>${link("a")}<td colspan=2>${link("b")}
      <tr><td rowspan=2 valign=bottom>${link("c")}<td>${link("d")} ${"word ".repeat(20)}<td align=right>${link("e")}
      <tr><td>${link("f")}<td><table><td>${link("g")}<td>${link("h")}</table></table>${link("i")}`;
    const { lines } = await play("table", html, `wait 1000; screenshot "${screenshotPath("html-table")}"; close`);
    const [a, b, c, d, e, f, g, h, i] = lines.map((line) => line.split(" ").map(Number)).map(([, x, y]) => ({ x, y }));
    expect([b.y, c.x, d.x, f.x, h.y]).toEqual([a.y, a.x, b.x, b.x, g.y]);
    expect(b.x).toBeGreaterThan(50);
    expect(e.y).toBeGreaterThan(d.y);
    expect(e.x).toBeGreaterThan(370);
    expect(c.y).toBeGreaterThanOrEqual(f.y);
    expect(h.x).toBeGreaterThan(g.x);
    expect(i.y).toBeGreaterThan(c.y);
  });

  test("a browser follows redirections and links, and a page from the web cannot lead to a file", async () => {
    const secret = join(workspace({ "secret.html": "Private" }), "secret.html");
    const pages = {
      "/site/first": `<p><a href="second">Next</a><p><a href="file://${secret}">Local</a><p><a href="gone">Broken</a>`,
      "/site/second": "Second page",
    };
    const server = createServer(({ url }, response) => {
      response.writeHead(url === "/" ? 302 : url in pages ? 200 : 404, url === "/" ? { location: "site/first" } : {});
      response.end(pages[url]);
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const input = `click "Local"; wait "was not found"; texts; click "Broken"; wait "status 404";
      click "Next"; wait "Second"; click "Back"; wait "Local"`;
    const { screens } = await play("web", `http://127.0.0.1:${server.address().port}/`, input);
    expect(screens[0]).not.toContain("Private");
  });
});

describe("windows", { timeout: 60_000 }, () => {
  async function greysAlong(alpha, input) {
    const folder = workspace();
    await play("shadow", alpha, input.map((step, at) => `${step}; screenshot "${folder}/${at}.png"`).join(";"));
    return input.map((_, at) => {
      const { data, width } = decodePng(readFileSync(`${folder}/${at}.png`), "screenshot");
      return [30, 45, 49, 52].map((x) => data[4 * (100 * width + x)]);
    });
  }

  test("a dialog has an edge and a shadow, which neither deepens nor stays behind", async () => {
    const [first, again, closed] = await greysAlong("1", ['wait "Again"', 'click "Again"', "close"]);
    const [page, shadow, edge, margin] = first;
    expect([page, margin]).toEqual([255, 0]);
    expect(shadow).toBeLessThan(page);
    expect(edge).toBeLessThan(shadow - 40);
    expect(again).toEqual(first);
    expect(closed).toEqual([255, 255, 255, 255]);
  });

  test("frameAlpha lets what is behind show through", async () => {
    const [first, again] = await greysAlong("0.5", ['wait "Again"', 'click "Again"']);
    expect(first[3]).toBeCloseTo(127.5, -0.5);
    expect(again).toEqual(first);
  });

  test("the input panel types, and leaves the form's last control in view", async () => {
    const input =
      'click "ABC"; click "H"; click "abc"; click "i"; click "123"; click "!"; wait "Nothing is saved."; click "Close"';
    expect((await drive(classes, ["/p5", "Notes"], input)).lines).toEqual(["Hi!"]);
  });

  test("resizeOnSIP shrinks a form, a dialog moves above the panel, and pop-ups work beside it", async () => {
    const input = `click "Size"; click "note"; click "Size"; click "Dialog"; wait "OK"; screenshot "${screenshotPath("dialog-above-panel")}"; click "OK";
      click "Popup"; key Control+a; click "q"; screenshot "${screenshotPath("popup-above-panel")}"; key Enter; click "Font";
      drag "Drag" to 200,35; wait 300; click "Copy Here"`;
    const { lines } = await drive(classes, ["/p5", "Overlays"], input);
    expect(lines).toEqual(["height 294", "height 189", "in view true", "Times 2 q", "copy qdropped"]);
  });
  test("F10 and Alt open the menu bar, and the view that has the focus shows it", async () => {
    const folder = workspace();
    const { screens } = await drive(
      classes,
      "AddressBook",
      `key F10; texts; key F10; texts; key Alt+b; texts; key Escape;
       click "Work"; screenshot "${folder}/tree.png"; click "Ada Lovelace"; screenshot "${folder}/table.png"`,
    );
    expect(screens.map((texts) => texts.includes("Quit"))).toEqual([true, false, true]);
    const hasOutline = (name, x) => {
      const { data, width } = decodePng(readFileSync(`${folder}/${name}.png`), name);
      return data[4 * (170 * width + x)] < 100;
    };
    // The left edges of the tree and of the table.
    expect(["tree", "table"].map((name) => [6, 156].map((x) => hasOutline(name, x)))).toEqual([
      [true, false],
      [false, true],
    ]);
  });
  test("a bare WindowSurface gives its events one by one", async () => {
    const { lines } = await play(
      "bare",
      "Bare",
      'wait "Bare 120"; click 30,40; key x; resize 200,90; wait "Bare 200"; close',
    );
    expect(lines).toEqual(["pen 30", "key x"]);
  });

  test("a row is resized up to its model's limit, and cells are copied from their menu", async () => {
    const input = 'drag 20,60 to 20,150; drag "1/0" to "1/1"; rightclick "1/1"; click "Copy"; close';
    expect((await play("rows", "50", input)).lines).toEqual(["50 1/0\t1/1"]);
  });
  test("a day is picked from the calendar", async () => {
    const { lines } = await play(
      "date",
      "-",
      `click "3-Feb-2008"; screenshot "${screenshotPath("calendar")}"; click "29"; close`,
    );
    expect(lines).toEqual(["29-Feb-2008"]);
  });

  test("a console reads keys, and its buttons clear and stop it", async () => {
    const { lines, screens } = await play("console", "T", 'wait "Name?"; type "a"; click "Clear"; texts; click "Stop"');
    expect([lines, screens]).toEqual([["a"], [["Stop", "Clear"]]]);
  });

  test("a registry's keys are searched, and their values shown", async () => {
    await play("registry", "-", 'click "a"; wait "value of a"; click "Search"; type "ba\\n"; wait "value of ba"');
  });
});
