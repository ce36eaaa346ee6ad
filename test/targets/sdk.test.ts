import { cpSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NtExecutable, NtExecutableResource } from "pe-library";
import { describe, expect, test } from "vitest";
import { buildWell, command, execute, listed } from "../support/targets.ts";
import { filesUnder, hasTool, javac, tool, workspace } from "../support/workspace.ts";

const { EVE_SDK, JAVA8 } = process.env;
const HELLO = `public class Hello {
  public static void main(String[] a) {
    try { a[9].length(); } catch (RuntimeException e) { System.out.println("Hello ".concat(String.valueOf(a.length))); }
    System.exit(3);
  }
}`;

function project(settings) {
  const classes = javac({ "Hello.java": HELLO }, "--release", "8", "-Xlint:-options");
  // The native VM knows no newer class files, and this one uses nothing that they brought.
  const bytes = readFileSync(join(classes, "Hello.class"));
  bytes.writeUInt16BE(48, 6);
  writeFileSync(join(classes, "Hello.class"), bytes);
  const usual = { name: "N", startingClass: "Hello", sources: [{ path: classes }], command: { arguments: "one two" } };
  return workspace({ "evemaker.json": { ...usual, ...settings } });
}

describe.runIf(EVE_SDK)("with an SDK (needs EVE_SDK)", () => {
  test.runIf(existsSync("/lib/ld-linux.so.2"))("command-line executables run (needs 32-bit libraries)", () => {
    // The native VM complains of a locale that it does not know.
    const env = { LANG: "en_US" };
    const stub = "Linux x86 Command Line";
    const own = join(EVE_SDK, "resources/linux-x86-cl_stub");
    const advancedTargets = [
      { name: "Whole", stub },
      { name: "Small", stub: own, commandLineVersion: true, referencedOnly: true },
      { name: "Beside", stub, externalResources: true },
    ];
    const folder = project({ advancedTargets });
    buildWell(folder, "--sdk", EVE_SDK);
    for (const { name } of advancedTargets) {
      expect(execute(join(folder, "N", name), ["./N"], { env })).toMatchObject({
        status: 3,
        stdout: expect.stringMatching(/^Hello 2\r?\n$/),
      });
      expect(listed(folder, `N/${name}/N`)).toContain("Hello.class");
    }
    expect(statSync(join(folder, "N/Small/N")).size).toBeLessThan(statSync(join(folder, "N/Whole/N")).size - 200_000);
    expect(
      execute(folder, [...command, "vm", "make", own, "--command-line", "--sdk", EVE_SDK, "-o", "eve"]).status,
    ).toBe(0);
    expect(execute(folder, ["./eve", "N.eve"], { env })).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/^Hello 2\r?\n$/),
    });
  });

  test.runIf(JAVA8 && hasTool("xvfb-run"))("targets hold what the original's do (needs JAVA8 and xvfb-run)", () => {
    const art = workspace();
    tool(art, "convert", "-size", "8x4", "gradient:red-blue", "-depth", "8", "PNG24:splash.png");
    const mobile = ["pocketpc", "smartphone"].flatMap((device) =>
      ["2003se", "wm5", "wm6"].map((os) => `${device}-${os}`),
    );
    const folder = project({
      output: join(art, "N.eve"),
      targets: ["windows", "windows-console", "exe-jar", "jar", "applet", "Linux-x86-GTK2", ...mobile],
      splash: { screens: [{ image: join(art, "splash.png") }] },
    });
    execute(folder, [...command, "convert", "evemaker.json", "N.enf"]);
    // The original's window records each picture's size, and its command mode does not.
    const enf = readFileSync(join(folder, "N.enf"), "utf8");
    writeFileSync(join(folder, "N.enf"), enf.replace(/(trueWidth%25253D)0(%252526trueHeight%25253D)0/, "$18$24"));
    const sdk = workspace();
    cpSync(EVE_SDK, sdk, { recursive: true });
    tool(sdk, "xvfb-run", "-a", JAVA8, "-cp", "eve.jar", "Eve", "EveMaker.eve", "-c", join(folder, "N.enf"));
    buildWell(folder, "N.enf", "--sdk", EVE_SDK, "--out-dir", "ours");

    const files = filesUnder(join(folder, "N"));
    expect(filesUnder(join(folder, "ours"))).toEqual(files);
    // Zips hold dates, so they are compared by their files.
    const resourcesOf = (file) =>
      NtExecutableResource.from(NtExecutable.from(readFileSync(join(folder, file))))
        .entries.map(
          ({ type, id, lang, bin }) =>
            `${type}/${id}/${lang} ${type === "ZIPFILE" ? "" : Buffer.from(bin).toString("hex")}`,
        )
        .sort();
    for (const file of files.filter((name) => !name.endsWith(".html"))) {
      if (file.endsWith(".exe")) expect(resourcesOf(`ours/${file}`), file).toEqual(resourcesOf(`N/${file}`));
      expect(listed(folder, `ours/${file}`).sort(), file).toEqual(listed(folder, `N/${file}`).sort());
    }
    expect(execute(folder, ["xvfb-run", "-a", JAVA8, "-jar", "ours/Jar/N.jar"])).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/^Hello 2\r?\n$/),
    });
  });
});
