import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { applications, playOffline } from "../support/applications.ts";
import { CHROMIUM, screenshotPath } from "../support/places.ts";
import { buildWell } from "../support/targets.ts";
import { evemaker, filesUnder, tool, workspace, writeFiles } from "../support/workspace.ts";

const CACHES = 60;
const DETAILS_TAB = "58,14";
const DESCRIPTION_TAB = "142,14";
const LIST_TAB = "20,14";

/** The names run against the codes, so that sorting by name reverses the table. */
function gpx() {
  const field = (name, text) => `<groundspeak:${name}>${text}</groundspeak:${name}>`;
  const waypoint = (_, index) => `<wpt lat="50.${100 + index}" lon="8.${300 - index}">
    <time>2008-01-01T00:00:00</time><name>GC${1000 + index}</name><sym>Geocache</sym>
    <type>Geocache|Traditional Cache</type>
    <groundspeak:cache id="${index}" available="True" archived="False">
      ${field("name", `Oak ${99 - index}`)}${field("owner", "Ada")}${field("container", "Small")}
      ${field("difficulty", 2)}${field("terrain", 1.5)}${field("type", "Traditional Cache")}
      <groundspeak:long_description html="False">Under tree ${index}</groundspeak:long_description>
    </groundspeak:cache></wpt>`;
  const waypoints = Array.from({ length: CACHES }, waypoint).join("\n");
  return `<?xml version="1.0" encoding="utf-8"?>\n<gpx version="1.0" creator="Groundspeak">${waypoints}</gpx>`;
}

/** Returns the folder that holds the archive and its resources. */
function buildFromSource() {
  const folder = workspace();
  for (const part of ["src", "lib", "deploy", "resources", "res_noewe"]) {
    cpSync(join(applications, "cachewolf", part), join(folder, part), { recursive: true });
  }
  // Subversion filled this in, and the program parses it.
  const version = join(folder, "src/cachewolf/Version.java");
  writeFileSync(
    version,
    readFileSync(version, "latin1").replace("Revision$", () => "Revision: 1 $"),
    "latin1",
  );
  const classPath = [evemaker(folder, ["classpath"]).stdout.trim(), "lib/lib-folder"].join(delimiter);
  const sources = filesUnder(join(folder, "src")).filter((name) => name.endsWith(".java"));
  const options = ["-nowarn", "--release", "8", "-encoding", "windows-1252", "-cp", classPath, "-d", "bin"];
  tool(folder, "javac", ...options, ...sources.map((name) => join("src", name)));
  expect(evemaker(folder, ["build", "deploy/cw-eve-pc.enf", "-e"]).status).toBe(0);
  cpSync(join(folder, "deploy/cachewolf.eve"), join(folder, "res_noewe/CacheWolf.eve"));
  return join(folder, "res_noewe");
}

describe.skipIf(!applications)("CacheWolf (needs EVE_APPS and unshare)", () => {
  test("as a page, imports an uploaded file and has it after a reload", { timeout: 400_000 }, async () => {
    const folder = join(buildFromSource(), "../deploy");
    rmSync(join(folder, "../res_noewe/CacheWolf.eve"));
    expect(evemaker(folder, ["convert", "cw-eve-pc.enf", "cachewolf.json"]).status).toBe(0);
    const settings = JSON.parse(readFileSync(join(folder, "cachewolf.json"), "utf8"));
    writeFiles(folder, { "cachewolf.json": { ...settings, files: [{ path: "../res_noewe" }] } });
    buildWell(folder, "cachewolf.json", "-t", "applet");
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    onTestFinished(() => browser.close());
    const page = await (await browser.newContext({ offline: true })).newPage();
    onTestFinished(() => page.screenshot({ path: screenshotPath("cachewolf-page") }));
    const screen = page.locator("#screen");
    const press = async (role, name, clickCount = 1) => {
      await page.waitForTimeout(500);
      const { x, y, width, height } = await screen.getByRole(role, { name, exact: true }).last().boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2, { clickCount });
    };
    const enter = async (text) => {
      await page.keyboard.press("Control+a");
      await page.keyboard.type(text);
    };
    await page.goto(pathToFileURL(join(folder, "CacheWolf/Applet/CacheWolf.html")).href);
    await page
      .locator("#add-files")
      .setInputFiles({ name: "caches.gpx", mimeType: "text/xml", buffer: Buffer.from(gpx()) });
    await press("button", "OK");
    await press("textbox", "Name:");
    await enter("/home\n");
    await press("button", "New");
    await screen.getByRole("dialog", { name: "Create new profile:" }).waitFor();
    await enter("trip\n");
    await screen.getByRole("button", { name: "Parse" }).waitFor();
    await screen.getByText("Not set").last().dispatchEvent("click");
    await enter("N 50 06.000 E 008 18.000");
    for (const name of ["Parse", "Apply"]) await press("button", name);
    for (const name of ["Application", "Import", "Import GPX"]) await press("menuitem", name);
    await press("textbox", "Name:");
    await enter("/home/caches.gpx\n");
    await press("checkbox", "Download Images");
    await press("button", "OK");
    await screen.getByText(`Tot: ${CACHES}`).waitFor({ state: "attached" });
    for (const name of ["Application", "Save"]) await press("menuitem", name);
    await page.waitForTimeout(1000);
    expect((await page.locator("#output .stderr").allTextContents()).join("")).toBe("");

    await page.reload();
    await press("option", "trip");
    await press("button", "OK");
    await screen.getByText(`Tot: ${CACHES}`).waitFor({ state: "attached" });
  });

  test("imports caches into a new profile, and has them after a restart", { timeout: 240_000 }, async () => {
    const folder = buildFromSource();
    const data = workspace();
    writeFileSync(join(data, "caches.gpx"), gpx());
    const codesIn = (texts) => texts.filter((text) => /^GC\d+$/.test(text));

    const [imported, sorted, scrolled, details] = await playOffline(folder, "CacheWolf.eve", [
      `click "OK"; wait "Name:"; click "Name:" 80,0; key Control+a; type "${data}"; key Enter`,
      'wait "New"; click "New"; wait "New profile name"; type "trip"; key Enter',
      'wait "Parse"; click "Not set"; key Control+a; type "N 50 06.000 E 008 18.000"; click "Parse"; click "Apply"',
      'wait "Application"; click "Application"; click "Import"; click "Import GPX"',
      'wait "caches.gpx"; doubleclick "caches.gpx"; wait "Download Images"; click "Download Images"; click "OK"',
      `wait "Tot: ${CACHES}"; wait 500; texts`,
      // The selected cache stays in view.
      `click "Name"; wait 500; texts; screenshot "${screenshotPath("cachewolf-table")}"`,
      'move "Oak 90"; wheel -30; wait "Oak 40"; texts',
      `click "Oak 42"; click ${DETAILS_TAB}; wait "Owner:"; texts; screenshot "${screenshotPath("cachewolf-details")}"`,
      `click ${DESCRIPTION_TAB}; wait "Under"; wait "57"`,
      `click ${LIST_TAB}; click "Application"; click "Save"; wait 1000`,
    ]);
    expect(codesIn(imported)[0]).toBe("GC1000");
    expect(codesIn(sorted).slice(-2)).toEqual(["GC1001", "GC1000"]);
    expect(codesIn(scrolled)[0]).toBe("GC1059");
    expect(details).toEqual(expect.arrayContaining(["GC1057", "Oak 42", "Ada", "Traditional"]));

    const [restarted] = await playOffline(folder, "CacheWolf.eve", [
      `wait "trip"; click "trip"; click "OK"; wait "Tot: ${CACHES}"; texts`,
    ]);
    expect(restarted).toEqual(expect.arrayContaining(["GC1059", "Oak 40"]));
  });
});
