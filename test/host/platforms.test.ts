import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PLACES } from "../support/places.ts";
import { compileWithEve, drive } from "../support/screen.ts";
import { evemaker, tool, workspace } from "../support/workspace.ts";

const classes = compileWithEve("test/fixtures/Scribble.java");
// Red; red under XOR; white under XOR; inside and outside a clip; on and beside a line. Then Arial's width of a text.
const DRAWN = "ffff0000 ff00ffff ff000000 ff00ff00 ffffffff ff000000 ffffffff 59 true\n";

test.each(PLACES)("a window draws and takes input: $place", { timeout: 180_000 }, async ({ place, open }) => {
  const project = { name: "S", startingClass: "Scribble", sources: [{ path: classes }] };
  const window = await open(workspace({ "evemaker.json": project }), "S");
  const printed = (text) => expect.poll(window.output, { timeout: 90_000 }).toContain(text);
  await printed(DRAWN);
  await printed("ready\n");
  await window.click(100, 120);
  await printed("down 60,70 1\n");
  await window.click(100, 120, 3);
  await window.wheel();
  await printed("down 60,70 3\nwheel 1\n");
  await window.type("aZ");
  for (const key of ["Control+c", "ArrowLeft", "F2"]) await window.key(key);
  await printed("key U+61\nkey U+5a\nkey U+63 control\nkey ArrowLeft\nkey F2\n");
  await expect.poll(window.clipboard, { timeout: 10_000 }).toBe("copied é");
  await window.setClipboard("outside Ж");
  const paste = async () => {
    await window.key("Control+v");
    return await window.output();
  };
  await expect.poll(paste, { timeout: 20_000, interval: 500 }).toContain("pasted true\n");
  await window.screenshot(`scribble-${place}`);
  await window.key("Escape");
  expect(await window.status()).toBe(0);
});

test("off screen, a script finds texts, and its input arrives", async () => {
  const { screens, lines } = await drive(
    classes,
    "Scribble",
    'texts; click "Press" 1,2; type "é"; key Control+a; wheel -2; resize 320,150',
  );
  expect(screens).toEqual([["Press me", "Bold Grüße Ж", "mono ☃"]]);
  expect(lines).toEqual([
    DRAWN.trim(),
    "ready",
    "down 40,67 1",
    "key U+e9",
    "key U+61 control",
    "wheel -2",
    "size 320,150",
  ]);
});

test("--screenshot saves the window with no display", () => {
  const folder = workspace();
  const env = { ...process.env, DISPLAY: "" };
  expect(evemaker(folder, ["run", "--screenshot", "out.png", "-cp", classes, "Scribble"], { env }).status).toBe(0);
  const facts = tool(folder, "convert", "-format", "%w %h %[hex:p{15,15}] %[hex:p{65,15}]", "out.png", "info:");
  expect(facts).toBe("300 200 FF0000FF 00FF00FF");
});

test("what cannot be shown or played says why", () => {
  const folder = workspace();
  const fails = (...words) =>
    evemaker(folder, ["run", ...words, "-cp", classes, "Scribble"], { env: { ...process.env, DISPLAY: "" } });
  expect(fails()).toMatchObject({ status: 1, stderr: expect.stringContaining("DISPLAY is not set") });
  expect(fails("--input", "clack 1,2")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not understood: clack 1,2"),
  });
  expect(fails("--screenshot", "out.png", "--input", "key Escape").stderr).toContain("ended before the screenshot");
  expect(existsSync(join(folder, "out.png"))).toBe(false);
});
