import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compileWithEve, drive } from "../support/screen.ts";
import { workspace } from "../support/workspace.ts";

let classes = "";
const play = (form: string, input: string, cwd?: string) => drive(classes, ["Dialogs", form], input, cwd);

beforeAll(() => {
  classes = compileWithEve("test/ui/programs/Dialogs.java");
}, 60_000);

describe("ready-made forms", { timeout: 60_000 }, () => {
  test("an InputObject stays open until its values are valid", async () => {
    const { lines } = await play("input", 'click "OK"; wait "Too young"; key Enter; doubleclick "0"; type "36\\n"');
    expect(lines).toEqual(["Ada 36"]);
  });

  test("a table of fields is edited, loses a column and is exported", async () => {
    const cwd = workspace();
    const { lines } = await play(
      "table",
      `click "2"; key Control+a; type "7\\n"; click "Sharp" 0,23;
       click "Columns"; click "My Name"#2; click "OK";
       click "Export"; click "File"; click "Space"; click "OK"; click "Cancel"`,
      cwd,
    );
    expect(lines).toEqual(["7 true"]);
    expect(readFileSync(join(cwd, "TableData.txt"), "utf8")).toBe("Row Count Sharp\n1 7 true\n");
  });

  test("a ListObject's editor changes its objects", async () => {
    expect((await play("list", 'doubleclick "2"; type "5\\t"; click "OK"')).lines).toEqual(["5"]);
  });

  test("a FileInput takes the file that was chosen in a linked folder", async () => {
    const cwd = workspace();
    mkdirSync(join(cwd, "letters/old.2001"), { recursive: true });
    for (const name of ["a.txt", "b.png"]) writeFileSync(join(cwd, "letters", name), "text");
    const { lines, screens } = await play(
      "file",
      'wait "Cancel"; click 290,15; click "Places"; click "Letters"; texts; doubleclick "a.txt"; click "Cancel"',
      cwd,
    );
    expect(screens[0]).toContain("old.2001");
    expect(screens[0]).not.toContain("b.png");
    expect(screens[0]).not.toContain("Size");
    expect(lines).toEqual(["changed", "letters a.txt"]);
  });

  test("a Notepad offers to save before it opens another file", async () => {
    const cwd = workspace();
    writeFileSync(join(cwd, "note.txt"), "hello");
    writeFileSync(join(cwd, "other.txt"), "farewell");
    await play(
      "notepad",
      'wait "hello"; type "Oh "; click "File"; click "Open"; click "Yes"; doubleclick "other.txt"; wait "farewell"; close',
      cwd,
    );
    expect(readFileSync(join(cwd, "note.txt"), "utf8")).toBe("Oh hello");
  });

  test("an HtmlViewer follows links, names a missing page and goes back", async () => {
    const cwd = workspace();
    mkdirSync(join(cwd, "help"));
    writeFileSync(join(cwd, "help/one.html"), '<a href="../two.html">Onward</a>');
    writeFileSync(join(cwd, "two.html"), '<a href="none.html">Nowhere</a>');
    const { screens } = await play("viewer", 'click "Onward"; click "Nowhere"; texts; click "Back"; texts', cwd);
    expect(screens[0]).toEqual(expect.arrayContaining(["Nowhere", "none.html was not found."]));
    expect(screens[1]).toContain("Onward");
  });

  test("only the formatted stretch of a TextDisplay is a link", async () => {
    const { lines } = await play("formatted", 'click "see the"; click "here"; move "link"; wait "A tip"; click "link"');
    expect(lines).toEqual(["pressed target"]);
  });
});
