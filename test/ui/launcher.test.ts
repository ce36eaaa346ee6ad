import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { eveJar, userAt } from "../support/background.ts";
import { evemaker, hasTool, javac, tool, workspace, writeFiles } from "../support/workspace.ts";

const APPS = ".eve-config/Ewesoft-EveApps.cfg";
const OPTIONS = ".eve-config/Ewesoft-EveVM.cfg";
// One orange pixel.
const ICON = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4v5QBAARLAaVqE1cAAAAAAElFTkSuQmCC",
  "base64",
);
const SOURCES = {
  "Hi.java": `
    public class Hi {
      public static void main(String[] args) {
        System.out.println("Hi " + String.join("|", args) + " " + eve.sys.Vm.getVmFlags());
        System.exit(0);
      }
    }`,
  "Throws.java": `
    import eve.ui.*;
    public class Throws {
      public static void main(String[] args) {
        Application.startApplication(args);
        if (args.length > 0) new Form().exec();
        throw new IllegalStateException("boom");
      }
    }`,
};
let classes = "";
let archive = "";

/** A list as the original saved it, with one application. */
const originalList = (target) =>
  `apps=eve/ui/launcher/VMApp%3DstartClass%253DHi%2526name%253DHello%252BThere%2526args%253Dx%252By%2526target%253D${target}%2526programDir%253D%2526execWithEve%253Dtrue%2526install%253D0%2526vmArgs%253D/r%2526imageName%253Dicon0.png%2526classPaths%253D`;

beforeAll(() => {
  classes = javac(SOURCES, "--release", "8", "-cp", eveJar);
  writeFiles(classes, { "logo.png": ICON });
  const folder = workspace({
    "evemaker.json": {
      name: "Hi",
      startingClass: "Hi",
      output: "Hi.eve",
      sources: [{ path: classes, mask: "*.class;*.png" }],
      archive: { installFile: true, stringPool: true },
      install: { title: "Greeter", category: "Games", icon: "logo", arguments: 'one "two 2"', vmOptions: "/r" },
    },
  });
  expect(evemaker(folder, ["build"]).status).toBe(0);
  archive = join(folder, "Hi.eve");
}, 60_000);

/** What each `texts` step saw, and what the applications printed. */
async function play(home, steps, ...words) {
  const user = userAt(home);
  const { status, stdout, stderr } = await user.finish(user.evemaker("launcher", "--input", steps.join(";"), ...words));
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const lines = stdout.trim().split("\n");
  const screens = lines.filter((line) => line.startsWith("[")).map((line) => JSON.parse(line));
  return { screens, printed: lines.filter((line) => !line.startsWith("[")) };
}

describe("the Launcher", { timeout: 120_000 }, () => {
  test("adds, starts, edits and removes an application, and keeps its options", async () => {
    const home = workspace({ [OPTIONS]: "eveSyncState=2&useSIP=true" });
    const start = ['click "Start"', 'wait "Greeter has ended."'];
    const options = ['click "VM Options"', 'click "Keep to a single window"', 'click "Save"', 'wait "Saved."'];
    const first = await play(home, ['wait "Greeter"', "texts", 'screenshot "list.png"', ...start, ...options], archive);
    expect(first.screens[0]).toEqual(expect.arrayContaining(["Greeter", "Games"]));
    expect(first.printed).toEqual(["Hi one|two 2 2"]);
    expect(readFileSync(join(home, OPTIONS), "utf8")).toMatch(/^eveSyncState=2&.*singleWindowed=true/);
    if (hasTool("convert")) expect(tool(home, "convert", "list.png", "-unique-colors", "txt:-")).toContain("#FFA500");
    const edit = ['click "Greeter"', 'click "Edit"', 'type "A & B=ü"', 'click "OK"'];
    const again = ['doubleclick "A & B=ü"', 'wait "A & B=ü has ended."'];
    const second = await play(home, [...edit, ...again, 'click "Remove"', 'click "Yes"', "texts"]);
    expect(second.printed).toEqual(["Hi one|two 2 130"]);
    expect(second.screens[0]).toContain("No applications yet");
    expect(existsSync(archive)).toBe(true);
  });

  test("reads the original's list, and keeps a damaged one", async () => {
    const damaged = `${originalList(archive)}%26eve/ui/launcher/VMApp%3DstartCl`;
    const home = workspace({ [APPS]: damaged, [OPTIONS]: "useSIP=perhaps", "bad.eve": "no archive" });
    const notice = ['wait "OK"', "texts", 'click "OK"'];
    const change = ['click "Hello There"', 'click "Edit"', 'click "OK"', "texts"];
    const { screens } = await play(home, [...notice, ...notice, ...notice, ...change], "bad.eve");
    expect(screens[0].join(" ")).toMatch(/EveApps\.cfg\s+is\s+damaged/);
    expect(screens[1].join(" ")).toMatch(/useSIP\s+must\s+be\s+true\s+or\s+false/);
    expect(screens[2].join(" ")).toMatch(/bad\.eve\s+is\s+not\s+a\s+whole/);
    expect(screens[3]).toEqual(expect.arrayContaining(["Hello There", "Games"]));
    expect(readFileSync(join(home, `${APPS}.damaged`), "utf8")).toBe(damaged);
    expect(readFileSync(join(home, APPS), "utf8")).toBe(`${originalList(archive)}%2526category%253DGames\n`);
    expect(readFileSync(join(home, OPTIONS), "utf8")).toBe("useSIP=perhaps");
    expect(readdirSync(join(home, ".eve-config"))).toHaveLength(3);
  });

  test("serves its list to the loader's form", async () => {
    const home = workspace({ [APPS]: originalList(archive) });
    const { serve, finish, evemaker } = userAt(home);
    const port = (number) => `doubleclick "2000"; type "${number}"`;
    const start = `click "Tools"; click "Remote App Server"; wait "Port"; ${port(0)}; click "Start Server"; texts; wait 60000`;
    const [, number] = await serve(/Serving at 127\.0\.0\.1:(\d+)/, evemaker("launcher", "--input", start));
    const load = `${port(number)}; click "OK"; wait 60000`;
    const { stdout } = await finish(evemaker("run", "--input", load, "eve.ui.data.AppLoader"));
    expect(stdout).toBe("Hi x|y 2\n");
  });

  test("starts a pooled archive from eve.jar too", async () => {
    const { finish, java } = userAt(workspace());
    expect((await finish(java(".", "evemaker.launch.JavaVm", "/r", archive, "a b"))).stdout).toBe("Hi a b 2\n");
  });
});

describe("an error in main", { timeout: 60_000 }, () => {
  const run = (...words) => evemaker(workspace(), ["run", "-cp", classes, ...words]);
  const TRACE = /^Exception in thread "main" java.lang.IllegalStateException: boom\n/;

  test("is shown over a program's windows, and then ends it", () => {
    const { status, stdout, stderr } = run("--input", 'wait "OK"; texts; click "OK"; wait 9000', "Throws", "window");
    expect(JSON.parse(stdout)).toEqual(expect.arrayContaining(["java.lang.IllegalStateException: boom"]));
    expect(stderr).toMatch(TRACE);
    expect(status).toBe(1);
  });

  test("is only printed by a program with no window", () => {
    expect(run("Throws")).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(TRACE) });
  });
});
