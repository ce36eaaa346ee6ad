import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { onJava, onOurVm } from "../support/java.ts";
import { hasTool, repository, tool, workspace } from "../support/workspace.ts";
import { compiled } from "./programs.ts";

const FONT = join(repository, "node_modules/@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf");
const GIVEN = [
  "plain.png",
  "plain.bmp",
  "plain.gif",
  "-interlace plane interlaced.gif",
  "plain.jpg",
  "-interlace plane progressive.jpg",
  "-colorspace gray gray.jpg",
];

/** The share of the pixels that may differ from Java's by more than 4%. Java hints its glyphs, and we do not. */
const toleranceOf = (name) => (name === "text.png" ? 0.05 : 0.005);

test.skipIf(!hasTool("convert"))("pictures and metrics agree with java's (needs ImageMagick)", async () => {
  const [folder, classes] = [workspace(), compiled("Pictures")];
  const given = join(folder, "given");
  mkdirSync(given);
  for (const words of GIVEN) tool(given, "convert", "-size", "99x77", "-seed", "1", "plasma:", ...words.split(" "));
  const [ours, theirs] = await Promise.all([
    onOurVm(folder, classes, "Pictures", "ours", FONT, given),
    onJava(folder, classes, "-Djava.awt.headless=true", "Pictures", "theirs", FONT, given),
  ]);
  expect(ours).toEqual(theirs);
  const names = readdirSync(join(folder, "theirs"));
  expect(names).toHaveLength(25);
  for (const name of names) {
    const words = ["-metric", "AE", "-fuzz", "4%", `ours/${name}`, `theirs/${name}`, "null:"];
    const differing = Number(spawnSync("compare", words, { cwd: folder, encoding: "utf8" }).stderr);
    const pixels = name.startsWith("written") ? 123 * 77 : 240 * 200;
    expect.soft(differing / pixels, name).toBeLessThanOrEqual(toleranceOf(name));
  }
});
