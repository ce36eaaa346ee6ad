import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { build, check, list, loadProject } from "../../src/index.ts";
import { onJava, onOurVm } from "../support/java.ts";
import { survivesDamage } from "../support/mutations.ts";
import { codesOf, evemaker, filesUnder, javac, repository, tool, workspace, writeFiles } from "../support/workspace.ts";

const USE_CARDS = 'System.out.print(new javax.smartcardio.CardException("none").getMessage());';
const main = (body) => `public static void main(String[] args) throws Exception { ${body} }`;

/** By package: the members of its class `Main`, and then other classes. */
const CRASHING = {
  direct: [main(USE_CARDS)],
  supertype: [
    main("new Heir();"),
    "class Heir extends javax.smartcardio.CardException { Heir() { super((String) null); }}",
  ],
  lambda: [main(`Runnable r = () -> { ${USE_CARDS} }; r.run();`)],
  callback: [
    main("new Thread(new Job()).run();"),
    `class Job implements Runnable { public void run() { ${USE_CARDS} } }`,
  ],
  literalname: [main('Class.forName("literalname.Plugin");'), `class Plugin { static { ${USE_CARDS} } }`],
  computedname: [
    main('Class.forName(Main.class.getName().replace("Main", "Plugin"));'),
    `class Plugin { static { ${USE_CARDS} } }`,
  ],
  lookup: [main('Class.forName("javax.smartcardio.CardException");')],
  reported: [
    main("try { Work.run(); } catch (Throwable t) { t.printStackTrace(); System.exit(1); }"),
    `class Work { static void run() { ${USE_CARDS} } }`,
  ],
  resource: [main(`try (java.io.Reader r = new java.io.StringReader("")) { ${USE_CARDS} }`)],
  wrongcatch: [main(`try { ${USE_CARDS} } catch (Exception e) {}`)],
  reflected: [
    main("Bean.class.getDeclaredFields()[0].getType();"),
    "class Bean { javax.smartcardio.CardException point; }",
  ],
};
const PREPARED = {
  caught: [main(`try { ${USE_CARDS} } catch (NoClassDefFoundError e) {}`)],
  caughtabove: [
    main("try { new Heir().show(); } catch (LinkageError e) {}"),
    `class Heir extends javax.smartcardio.CardException { Heir() { super((String) null); } void show() { ${USE_CARDS} } }`,
  ],
  flag: [
    `static boolean has() { try { Class.forName("javax.smartcardio.Card"); return true; } catch (ClassNotFoundException e) { return false; } } ${main("if (has()) Work.run();")}`,
    `class Work { static void run() { ${USE_CARDS} } }`,
  ],
  fallback: [
    `static Object made; static { try { made = new Heir(); } catch (Throwable t) { made = t; } } ${main("")}`,
    "class Heir extends javax.smartcardio.CardException { Heir() { super((String) null); }}",
  ],
  optional: [main("if (args.length > 0) new gone.Library();")],
};
const OTHERS = {
  unused: [main(""), `class Spare { void show() { ${USE_CARDS} new jdk.jfr.Recording(); } }`],
  member: [main('"".isEmpty();')],
  inherited: [
    main("new Heir().trimToSize(); new Heir().ownMethod();"),
    "class Heir extends java.util.ArrayList<String> { void ownMethod() {} }",
  ],
  socket: [main('new java.net.ServerSocket(0); new ProcessBuilder("a").start();')],
  old: [main("new ewe.ui.Form();")],
  reflecting: [
    main('System.out.print(System.class.getMethod("nanoTime")); new java.util.Properties().load(System.in);'),
  ],
};

let compiled = "";
let absentEveClass = "";
beforeAll(async () => {
  const ours = new Set((await list(join(repository, "dist/eve.jar"))).files.map(({ name }) => name));
  const eves = readFileSync(join(repository, "data/eve-api.tsv"), "utf8").match(/^eve[\w/]+(?=\t)/gm);
  absentEveClass = eves.find((name) => !ours.has(`${name}.class`)).replaceAll("/", ".");
  const programs = {
    ...CRASHING,
    ...PREPARED,
    ...OTHERS,
    eveclass: [main(`new ${absentEveClass}(); new eve.Invented();`)],
  };
  const empty = (name) => {
    const [, home, simple] = /(.*)\.(.*)/.exec(name);
    return [`${name.replaceAll(".", "/")}.java`, `package ${home}; public class ${simple} {}`];
  };
  compiled = javac(
    Object.fromEntries([
      ...Object.entries(programs).map(([name, [members, others = ""]]) => [
        `${name}/Main.java`,
        `package ${name}; public class Main { ${members} } ${others}`,
      ]),
      ...["gone.Library", "ewe.ui.Form", "eve.Invented", absentEveClass].map(empty),
    ]),
  );
}, 60_000);

function projectOf(name, settings = {}) {
  const folder = workspace({
    "evemaker.json": { startingClass: `${name}.Main`, sources: [{ path: "classes" }], ...settings },
  });
  cpSync(join(compiled, name), join(folder, "classes", name), { recursive: true });
  return folder;
}

/** Gives a method another name of the same length, as if the class had been compiled against a later library. */
function rename(file, from, to) {
  writeFileSync(file, readFileSync(file, "latin1").replace(from, to), "latin1");
}

const diagnosticsOf = async (folder, ...targets) =>
  (await build(await loadProject(folder), { targets: targets.length > 0 ? targets : ["node"] })).diagnostics;
const kindsOf = (diagnostics) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

test.each(Object.keys(CRASHING))(
  "a program that only Java runs gets a warning, and fails the gate: %s",
  async (name) => {
    const folder = projectOf(name);
    const runs = await Promise.all([onJava, onOurVm].map((run) => run(folder, "classes", `${name}.Main`)));
    expect(runs.map(({ status }) => status)).toEqual([0, 1]);
    const diagnostics = await diagnosticsOf(folder);
    expect(kindsOf(diagnostics)).toEqual(["warning missing-platform-class"]);
    expect(diagnostics[0].message).toContain("\njavax.smartcardio: CardException (in ");
    expect(await check(folder, { platformOnly: true })).toMatchObject({
      passed: false,
      missingClasses: [{ name: "javax.smartcardio.CardException", platform: true, likely: true }],
    });
  },
);

test.each(Object.keys(PREPARED))(
  "a program that expects the gap gets no word, and passes the gate: %s",
  async (name) => {
    const folder = projectOf(name);
    expect((await onOurVm(folder, "classes", `${name}.Main`)).status).toBe(0);
    expect(await diagnosticsOf(folder)).toEqual([]);
    expect([(await check(folder, { platformOnly: true })).passed, (await check(folder)).passed]).toEqual([true, false]);
  },
);

test("a class that nothing reaches gets one line, until the project keeps or ignores it", async () => {
  expect(evemaker(projectOf("unused"), ["build", "-t", "node"]).stderr).toBe(
    'note: evemaker.json: The target "node" lacks what some packed code uses, though the program may never run it: javax.smartcardio, jdk.jfr.\n',
  );
  const kept = projectOf("unused", { check: { keep: ["*.Spare"], ignore: ["javax.smartcardio.*"] } });
  expect((await diagnosticsOf(kept)).map(({ message }) => message)).toEqual([
    'The target "node" lacks classes that the program is likely to use:\njdk.jfr: Recording (in unused.Spare)',
  ]);
  expect((await check(kept)).missingPackages).toEqual([
    { name: "jdk.jfr", classes: 1, members: 0, platform: true, likely: true },
  ]);
  expect((await check(kept, { ignore: ["jdk.*"] })).passed).toBe(true);
});

test("what is reached comes before what is not", async () => {
  const folder = projectOf("direct", {
    sources: [{ path: join(compiled, "unused"), prefix: "unused/" }, { path: "classes" }],
  });
  expect((await diagnosticsOf(folder))[0].message.split("\n").slice(1)).toEqual([
    "javax.smartcardio: CardException (in direct.Main)",
    "jdk.jfr: Recording (in unused.Spare, less likely)",
  ]);
});

test("the classes and jars that Spring Boot nests are looked into", async () => {
  const folder = projectOf("unused");
  writeFiles(folder, {
    "classes/META-INF/MANIFEST.MF": "Start-Class: supertype.Main\n",
    "classes/BOOT-INF/lib/bad.jar": "?",
  });
  cpSync(join(compiled, "supertype/Main.class"), join(folder, "classes/BOOT-INF/classes/supertype/Main.class"));
  tool(folder, "jar", "cf", "classes/BOOT-INF/lib/heir.jar", "-C", compiled, "supertype/Heir.class");
  expect((await diagnosticsOf(folder))[0].message).toContain("\njavax.smartcardio: CardException (in supertype.Heir)");
  expect((await check(folder)).missingClasses).toMatchObject([
    { name: "javax.smartcardio.CardException", neededBy: ["supertype.Main", "supertype.Heir"], likely: true },
  ]);
});

describe("each target is judged by its own library", () => {
  test("Java has smart cards, and targets that lack the same share a warning", async () => {
    const diagnostics = await diagnosticsOf(projectOf("direct"), "node", "jar", "applet");
    expect(diagnostics.map(({ message }) => message.split("\n")[0])).toEqual([
      'The targets "node", "applet" lack classes that the program is likely to use:',
    ]);
    expect((await check(projectOf("direct"), { target: "jar" })).passed).toBe(true);
  });

  test("only a page lacks sockets and processes", async () => {
    const folder = projectOf("socket");
    expect(await diagnosticsOf(folder, "node", "applet", "jar")).toMatchObject([
      {
        code: "missing-platform-member",
        message: expect.stringMatching(
          /^The target "applet".*\nsockets: new ServerSocket.*\nprocesses: ProcessBuilder.start/,
        ),
      },
    ]);
    expect([(await check(folder)).passed, (await check(folder, { target: "applet" })).passed]).toEqual([true, false]);
  });

  test("a jar lacks what our Eve library lacks", async () => {
    const folder = projectOf("eveclass");
    const [warning, ...others] = await diagnosticsOf(folder, "jar");
    expect([warning.message.split("\n").length, warning.hint, others]).toEqual([
      2,
      expect.stringContaining("--sdk"),
      [],
    ]);
    expect(warning.message).toContain(absentEveClass.split(".").at(-1));
    const { missingClasses } = await check(folder);
    expect(Object.fromEntries(missingClasses.map(({ name, platform }) => [name, platform]))).toEqual({
      [absentEveClass]: true,
      "eve.Invented": undefined,
    });
  });

  test("the archive alone is not judged", async () => {
    expect((await build(await loadProject(projectOf("direct")))).diagnostics).toEqual([]);
  });
});

test("a method of a later Java is the platform's, whichever JDK built evemaker", async () => {
  const folder = projectOf("member");
  rename(join(folder, "classes/member/Main.class"), "isEmpty", "isLater");
  expect(await diagnosticsOf(folder, "node", "jar")).toMatchObject([
    { code: "missing-platform-member", message: expect.stringMatching(/"node" lacks.*\njava.lang: String.isLater/) },
  ]);
  expect((await check(folder)).missingMembers).toMatchObject([{ name: "isLater", platform: true }]);
});

test("a method that the application's own class lacks is not the platform's", async () => {
  const folder = projectOf("inherited");
  rename(join(folder, "classes/inherited/Main.class"), "ownMethod", "oldMethod");
  expect(await diagnosticsOf(folder)).toEqual([]);
  expect((await check(folder)).missingMembers.map(({ name, platform }) => [name, platform])).toEqual([
    ["oldMethod", undefined],
  ]);
});

test("an Ewe application is named as one, once", async () => {
  const folder = projectOf("old");
  expect(kindsOf(await diagnosticsOf(folder, "node", "jar"))).toEqual(["warning ewe-application"]);
  expect(codesOf(await check(folder))).toEqual(["ewe-application"]);
});

test("check sums up by package, and --platform-only decides the status", () => {
  const lines = (folder, ...options) => {
    const { status, stdout } = evemaker(folder, ["check", ...options]);
    return [status, ...stdout.trimEnd().split("\n")];
  };
  expect(lines(projectOf("optional"), "--platform-only")).toEqual([
    0,
    "gone  1 class  not packed",
    "Missing: 1 class and 0 members (1 class reached).",
    "No gap of the platform is likely to be met.",
  ]);
  expect(lines(projectOf("direct"), "--platform-only")).toEqual([
    1,
    "missing class javax.smartcardio.CardException",
    "  needed by direct.Main, which creates it",
    "",
    "javax.smartcardio  1 class  the target lacks it, and it is likely to be used",
    "Missing: 1 class and 0 members (1 class reached).",
  ]);
  expect(lines(projectOf("direct"), "--platform-only", "--main", "direct.Mian")[0]).toBe(1);
});

test("alwaysCheck heeds the project's gate", async () => {
  const settings = { targetOptions: { alwaysCheck: true }, check: { platformOnly: true } };
  expect(await diagnosticsOf(projectOf("optional", settings))).toEqual([]);
  expect(kindsOf(await diagnosticsOf(projectOf("direct", settings)))).toEqual(["error missing-dependencies"]);
});

test("reflection on System is no reason to ask for koffi", async () => {
  const folder = projectOf("reflecting");
  expect(await diagnosticsOf(folder)).toEqual([]);
  expect(filesUnder(join(folder, "Program"))).toEqual(["Node/Program.cjs"]);
});

test("a damaged class with gaps gives only diagnostics", async () => {
  const folder = projectOf("flag");
  const file = join(folder, "classes/flag/Main.class");
  const damage = (bytes) => {
    writeFileSync(file, bytes);
    return check(folder);
  };
  await survivesDamage(readFileSync(file), damage, 100);
});

test("a pattern switch on enum constants lacks nothing, since the VM reads its labels itself", async () => {
  const classes = join(repository, "test/fixtures/switch");
  expect((await onOurVm(classes, ".", "Suits")).stdout).toBe("black");
  expect(await check(classes, { main: "Suits" })).toMatchObject({ passed: true, missingPackages: [] });
});
