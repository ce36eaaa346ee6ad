import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { allFilesOf } from "../../src/build/collect.ts";
import { opensWindows } from "../../src/build/windows-use.ts";
import { readImage } from "../../src/jdk/image.ts";
import { chooseModules } from "../../src/jdk/modules.ts";
import { defaultSettings } from "../../src/project/settings.ts";
import { descriptorsIn } from "../../src/targets/java-runtime/descriptors.ts";
import { findJdk } from "../../src/targets/java-runtime/finder.ts";
import { mentionsIn } from "../../src/targets/java-runtime/mentions.ts";
import { neededModules } from "../../src/targets/java-runtime/needs.ts";
import { TEMURIN_RELEASES } from "../../src/targets/java-runtime/pins.ts";
import { installedJdk, SWING_WINDOW } from "../support/apps.ts";
import { javac, tool, workspace } from "../support/workspace.ts";

const BODIES = {
  Hello: 'System.out.println("Hello " + args.length); String property = "java.awt.headless";',
  Database: "java.sql.DriverManager.getDrivers(); new java.beans.PropertyChangeSupport(args);",
  Formats: 'System.out.printf("%.2f", 1.5);',
  Window: SWING_WINDOW,
  Guarded: "try { new java.awt.Frame(); } catch (Throwable failure) {}",
  Picture: "new java.awt.image.BufferedImage(1, 1, 1).createGraphics();",
  Unused: "class Debugger { void show() { new javax.swing.JFrame(); } }",
};
const classes = javac(
  Object.fromEntries(
    Object.entries(BODIES).map(([name, body]) => [
      `${name}.java`,
      `class ${name} { public static void main(String[] args) { ${body} } }`,
    ]),
  ),
);
const filesOf = async (start) => (await allFilesOf(classes, {}, [])).filter(({ name }) => name.startsWith(start));

describe("the modules", () => {
  const all = descriptorsIn(readImage(join(installedJdk.home, "lib/modules")));
  async function modulesOf(start, options = [], app = {}) {
    const settings = defaultSettings();
    Object.assign(settings.app, app);
    return neededModules(all, await mentionsIn(await filesOf(start), {}), options, { settings }).map(
      ({ name }) => name,
    );
  }

  test("hold those that jdeps finds", async () => {
    const wanted = tool(classes, "jdeps", "--list-deps", "Database.class").trim().split(/\s+/);
    expect(wanted).toContain("java.sql");
    expect(await modulesOf("Database")).toEqual(expect.arrayContaining(wanted));
    expect(await modulesOf("Hello")).toEqual(["java.base"]);
  });

  test("follow the options and the project", async () => {
    expect(await modulesOf("Hello", ["-javaagent:a.jar"])).toEqual(["java.base", "java.instrument"]);
    expect(await modulesOf("Hello", ["--add-opens=java.compiler/javax.tools=ALL-UNNAMED"])).toContain("java.compiler");
    expect(await modulesOf("Formats")).toEqual(["java.base", "jdk.localedata"]);
    const app = { modules: ["jdk.net"], withoutModules: ["jdk.localedata"] };
    expect(await modulesOf("Formats", [], app)).toEqual(["java.base", "jdk.net"]);
  });
});

test.each([
  ["Hello", false],
  ["Window", true],
  ["Guarded", true],
  ["Picture", false],
  ["Unused", false],
])("whether %s opens windows is %s", async (startingClass, expected) => {
  const program = { project: { settings: defaultSettings() }, files: await filesOf(""), command: { startingClass } };
  expect(await opensWindows(program, await chooseModules({}, []), {})).toBe(expected);
});

test("the pinned JDK is fetched from a mirror once, and only if it has its checksum", async () => {
  const folder = workspace({ "jdk-21/Contents/Home/release": 'JAVA_VERSION="21.0.10"\n' });
  tool(folder, "tar", "czf", "jdk.tar.gz", "jdk-21");
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.end(readFileSync(join(folder, "jdk.tar.gz")));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const checksum = tool(folder, "sha256sum", "jdk.tar.gz").slice(0, 64);
  const variables = {
    EVEMAKER_CACHE: workspace(),
    EVEMAKER_JDK_MIRROR: `http://127.0.0.1:${server.address().port}`,
    no_proxy: "127.0.0.1",
    PATH: "",
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void (vi.unstubAllEnvs() && server.close()));
  const find = () => findJdk({ system: "macos", architecture: "arm64", releases: { least: 8, best: 8 } }, {}, []);
  await expect(find()).rejects.toMatchObject({ code: "jdk-not-found", message: expect.stringContaining("checksum") });
  TEMURIN_RELEASES[0].hashes.aarch64_mac = checksum;
  for (let time = 0; time < 2; time++) expect((await find()).jdk.home).toMatch(/Contents\/Home$/);
  expect(asked).toEqual(Array(2).fill("/jdk-21.0.10%2B7/OpenJDK21U-jdk_aarch64_mac_hotspot_21.0.10_7.tar.gz"));
});
