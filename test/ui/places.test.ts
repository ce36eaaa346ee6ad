import { join } from "node:path";
import { expect, test } from "vitest";
import { encodePng } from "../../src/icons/png.ts";
import { PLACES } from "../support/places.ts";
import { compileWithEve } from "../support/screen.ts";
import { hasTool, workspace } from "../support/workspace.ts";

const classes = compileWithEve("examples/ui/AddressBook.java");
const ICON = encodePng({ width: 16, height: 16, data: Buffer.alloc(16 * 16 * 4, Buffer.of(0x12, 0x34, 0x56, 0xff)) });

test.each(PLACES)("a whole form is used with real input: $place", { timeout: 180_000 }, async ({ place, open }) => {
  const project = {
    name: "A",
    startingClass: "AddressBook",
    sources: [{ path: classes }],
    targetOptions: { icon: "icon.png" },
  };
  const folder = workspace({ "evemaker.json": project, "icon.png": ICON, "new names.txt": "Ken Thompson" });
  const window = await open(folder, "A");
  const printed = (text, timeout = 15_000) => expect.poll(window.output, { timeout }).toContain(text);
  await printed("ready at", 90_000);
  const [left, top] = /\((\d+),(\d+)/
    .exec(await window.output())
    .slice(1)
    .map(Number);
  const click = (x, y) => window.click(left + x, top + y);
  const pause = () => new Promise((resolve) => setTimeout(resolve, 1000));
  await pause();
  await click(70, 79);
  await printed("group Work\n");
  if ((place === "linux" || place === "jar") && hasTool("xprop")) {
    const properties = window.properties("Address");
    expect(properties).toContain('WM_CLASS = "A", "A"');
    // AWT sets the icon only where there is a window manager.
    if (place === "linux") expect(properties).toContain(`${0xff123456}`);
  }
  await click(200, 220);
  await window.type("Alan Turing");
  await click(462, 220);
  await printed("added Alan Turing to Work\n");
  if (place !== "linux-dense") {
    await window.drop(join(folder, "new names.txt"), left + 300, top + 150);
    await printed("added Ken Thompson to Work\n");
  }
  await click(230, 84);
  await click(20, 13);
  await pause();
  await click(45, 40);
  await printed("asking about Grace Hopper\n");
  await pause();
  await click(70, 58);
  await pause();
  await window.screenshot(`address-book-${place}`);
  await click(214, 134);
  await printed("removed Grace Hopper\n");
  expect(await window.output(), "the dialog is modal").not.toContain("group Friends");
  await click(20, 13);
  await pause();
  await click(35, 63);
  expect(await window.status()).toBe(0);
});
