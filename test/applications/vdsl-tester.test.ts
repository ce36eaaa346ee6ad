import { copyFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { applications, OFFLINE, playOffline } from "../support/applications.ts";
import { PLACES, screenshotPath } from "../support/places.ts";
import { evemaker, tool, workspace } from "../support/workspace.ts";

const GRAPHS = { GRAPHBIT: "Bits", GRAPHSNR: "SNR [dB]", GRAPHQLN: "QLN [dBm/Hz]", GRAPHHLOG: "Hlog [dB]" };
const BARS = "#0000ff";
const TABS = "#ffcc00";
const LINE_IS_UP = "#00ff00";

/** The shipped archive replays the modem dialogue in the file "comtrend". */
function copyOfApplication() {
  const folder = workspace();
  for (const name of ["VDSLTester.eve", "VDSLTester.enf", "comtrend"]) {
    copyFileSync(join(applications, "vdsl-tester", name), join(folder, name));
  }
  return folder;
}

function measure(picture, colour, format) {
  const mask = ["-alpha", "off", "-fill", "black", "+opaque", colour, "-fill", "white", "-opaque", colour];
  return tool(".", "convert", picture, ...mask, "-format", format, "info:");
}

const pixelsOf = (picture, colour) => Number(measure(picture, colour, "%[fx:mean*w*h]"));

describe.skipIf(!applications)("VDSLTester (needs EVE_APPS and unshare)", () => {
  test("nothing that it needs is missing", () => {
    expect(evemaker(copyOfApplication(), ["check", "VDSLTester.eve"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Nothing is missing"),
    });
  });

  test("fills its fields from the recorded dialogue, and draws each graph", async () => {
    const folder = copyOfApplication();
    const [info, day, quarter] = await playOffline(folder, "VDSLTester.eve", [
      'wait "88.103.200.42"; wait "SHOWTIME"; wait "-128.0"; texts',
      'click "1DAY"; wait "159773"; texts; click "15MIN"; wait "7252"; texts',
      ...Object.entries(GRAPHS).map(
        ([tab, title]) => `click "${tab}"; wait "${title}"; wait 1500; screenshot "${tab}.png"`,
      ),
    ]);
    expect(info).toEqual(expect.arrayContaining(["17a", "13142", "49240"]));
    expect(day).toContain("46882");
    expect(quarter).toContain("383");
    for (const tab of Object.keys(GRAPHS))
      expect(pixelsOf(join(folder, `${tab}.png`), BARS), tab).toBeGreaterThan(10_000);
  });

  const places = PLACES.filter(({ place }) => place !== "linux-dense");
  test.for(places)("built from its own project, runs as $place", { timeout: 240_000 }, async ({ place, open }) => {
    const folder = copyOfApplication();
    expect(evemaker(folder, ["extract", "VDSLTester.eve", "-o", "build/classes"]).status).toBe(0);
    // It looks for the dialogue beside the program.
    for (const target of ["Linux", "Jar", "Exe"])
      cpSync(join(folder, "comtrend"), join(folder, "VDSLTester", target, "comtrend"));
    const build = ["--map", "d:/Dokumenty/Programovani/JavaEve/VDSLTester=."];
    const program = await open(folder, "VDSLTester", { build, wrapper: OFFLINE });
    const name = `vdsl-tester-${place}`;
    async function expectShown(colour, pixels) {
      const count = async () => {
        await program.screenshot(name);
        return pixelsOf(screenshotPath(name), colour);
      };
      await expect.poll(count, { timeout: 40_000, interval: 500 }).toBeGreaterThan(pixels);
    }

    await expectShown(TABS, 5000);
    // A page has no file to replay.
    if (place === "page") return;
    await expectShown(LINE_IS_UP, 1000);
    // The middle of the row of tabs is that of a graph.
    const [width, height, left, top] = measure(screenshotPath(name), TABS, "%@").match(/\d+/g).map(Number);
    program.click(left + (width >> 1), top + (height >> 1));
    await expectShown(BARS, 10_000);
  });
});
