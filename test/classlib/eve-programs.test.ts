import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { onJava, onOurVm } from "../support/java.ts";
import { javac, repository, workspace } from "../support/workspace.ts";

// Each program's .out file is what it printed on the original Eve library.
const ownFolder = join(repository, "test/eve-programs");
const programs = [
  ...readdirSync(ownFolder)
    .filter((file) => file.endsWith(".java"))
    .map((file) => ({ name: file.slice(0, -".java".length), folder: ownFolder })),
  ...["FxBasics", "IoBasics", "SysBasics", "UiBasics", "UtilBasics"].map((name) => ({
    name,
    folder: join(repository, "test/conformance"),
  })),
];
const library = join(repository, "dist/eve.jar");
let classes = "";

const starter = `
public class Starter {
  public static void eveMain(String[] args) { System.out.println("eveMain"); }
  public static void main(String[] args) {
    if (args.length == 0) throw new IllegalStateException("no arguments");
    System.out.println(String.join("|", args) + " " + eve.sys.Vm.getVmFlags() + " " + eve.sys.Vm.getLocale());
  }
}
class Launch {
  public static void main(String[] words) { evemaker.launch.Launcher.main(words); }
}`;

beforeAll(() => {
  const sources = programs.map(({ name, folder }) => [`${name}.java`, readFileSync(join(folder, `${name}.java`))]);
  const support = { "Facts.java": readFileSync(join(ownFolder, "support/Facts.java")), "Starter.java": starter };
  classes = javac({ ...Object.fromEntries(sources), ...support }, "-nowarn", "--release", "8", "-cp", library);
}, 60_000);

describe.each([
  ["our VM", (...words) => onOurVm(workspace(), classes, ...words)],
  ["java", (...words) => onJava(workspace(), library + delimiter + classes, ...words)],
])("on %s", { timeout: 60_000 }, (_vm, run) => {
  test.each(programs)("$name prints what the original printed", async ({ name, folder }) => {
    const { stdout, stderr, status } = await run(name);
    expect(stdout, stderr).toBe(readFileSync(join(folder, `${name}.out`), "utf8"));
    expect(status).toBe(0);
  });

  const launch = (...words) => run("Launch", ...words);

  test("the launcher applies switches as the original does, and calls eveMain before main", async () => {
    const { stdout } = await launch("/p5", "/w", "320", "/b", "A title", "/l", "de", "Starter", "/p", "two words");
    expect(stdout).toBe("eveMain\n/p|two words 65968 German(de)\n");
  });

  test("the launcher lets the program's own exception through", async () => {
    const { stderr, status } = await launch("Starter");
    expect(stderr).toMatch(/^Exception in thread "main" java.lang.IllegalStateException: no arguments\n/);
    expect(status).toBe(1);
  });

  test("the launcher names a bad switch", async () => {
    expect(await launch("/w", "wide", "Starter")).toEqual({
      status: 1,
      stdout: "",
      stderr: 'The switch /w needs a number of pixels, not "wide".\n',
    });
  });
});
