import { expect, test } from "vitest";
import { PLACES } from "../support/places.ts";
import { compileWithEve } from "../support/screen.ts";
import { workspace } from "../support/workspace.ts";

const classes = compileWithEve("examples/ui/AddressBook.java");

test.each(PLACES)("a whole form is used with real input: $place", { timeout: 180_000 }, async ({ place, open }) => {
  const project = { name: "A", startingClass: "AddressBook", sources: [{ path: classes }] };
  const window = await open(workspace({ "evemaker.json": project }), "A");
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
  await click(200, 220);
  await window.type("Alan Turing");
  await click(462, 220);
  await printed("added Alan Turing to Work\n");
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
