import { readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { parseClassFile } from "../../src/classfile/class-file.ts";
import { EveArchive } from "../../src/eveformat/reader.ts";
import { SEPARABLE } from "../../src/jdk/taken.ts";
import * as roots from "../../src/vm/model/library-contract.ts";
import { buildWell, command, execute } from "../support/targets.ts";
import { filesUnder, javac, repository, runsSlowTests, workspace } from "../support/workspace.ts";

const eveJar = join(repository, "dist/eve.jar");

function trimmed(name, source, targets, settings = {}, library = "referenced") {
  const classes = javac({ [`${name}.java`]: source }, "-nowarn", "-cp", eveJar);
  const project = { name: "T", startingClass: name, sources: [{ path: classes }], targets, ...settings };
  const folder = workspace({ "evemaker.json": { ...project, targetOptions: { library } } });
  buildWell(folder);
  return folder;
}

const PROGRAMS = process.env.TRIM_ALL
  ? filesUnder(join(repository, "test/programs")).filter((name) => name.endsWith(".java"))
  : ["vm/Failures", "vm/Blocking", "vm/Mirrors", "vm/Language", "io/IoSerialization"].map((name) => `${name}.java`);

test.each(PROGRAMS)("%s does the same with referenced classes only", (file) => {
  const name = /(\w+)\.java$/.exec(file)[1];
  const folder = trimmed(name, readFileSync(join(repository, "test/programs", file)), ["node"]);
  const whole = execute(workspace(), [...command, "run", join(folder, "T.eve")]);
  expect(whole.stdout).not.toBe("");
  expect(execute(workspace(), [process.execPath, join(folder, "T/Node/T.cjs")])).toEqual(whole);
});

test("classes and methods that are named only in strings are kept, as is the launcher", () => {
  const source = `public class R implements Runnable {
    static Object make(String name) throws Exception { return Class.forName(name).getConstructor().newInstance(); }
    public void run() {
      try {
        Object set = make("java.util.BitSet");
        set.getClass().getMethod("set", int.class).invoke(set, 70);
        System.out.print(set + " " + String.class.getMethod("matches", String.class).invoke("ab", "a."));
        System.out.print(" " + eve.sys.Convert.toInt("12"));
      } catch (Exception e) { throw new RuntimeException(e); }
    }
  }`;
  const folder = trimmed("R", source, ["node", "jar"], { command: { vmOptions: "/p5" } });
  for (const launch of [
    [process.execPath, "T/Node/T.cjs"],
    ["java", "-jar", "T/Jar/T.jar"],
  ]) {
    expect(execute(folder, launch)).toEqual({ status: 0, stdout: "{70} true 12", stderr: "" });
  }
  expect(statSync(join(folder, "T/Jar/T.jar")).size).toBeLessThan(statSync(eveJar).size);
});

test("every algorithm that a provider lists is kept, and so are the filters of HttpClient", {
  timeout: 120_000,
}, () => {
  const source = `import java.security.*;
  import java.net.http.*;
  public class S {
    public static void main(String[] args) throws Exception {
      int made = 0;
      for (Provider provider : Security.getProviders()) {
        for (Provider.Service service : provider.getServices()) {
          if (!service.getType().matches("CertStore|Policy|Configuration") && service.newInstance(null) != null) made++;
        }
      }
      var server = com.sun.net.httpserver.HttpServer.create(new java.net.InetSocketAddress("127.0.0.1", 0), 0);
      server.start();
      var request = HttpRequest.newBuilder(java.net.URI.create("http://127.0.0.1:" + server.getAddress().getPort()));
      var client = HttpClient.newBuilder().cookieHandler(new java.net.CookieManager()).build();
      System.out.print((made > 200) + " " + client.send(request.build(), HttpResponse.BodyHandlers.ofString()).statusCode());
      server.stop(0);
    }
  }`;
  const folder = trimmed("S", source, ["node"]);
  expect(execute(folder, [process.execPath, "T/Node/T.cjs"])).toEqual({ status: 0, stdout: "true 404", stderr: "" });
});

test.each(["all", "referenced"])(
  "with library %s, what a script does not carry gives Java's own answers",
  (library) => {
    const source = `import java.lang.reflect.*;
  import java.util.*;
  public class A {
    static void show(java.util.concurrent.Callable<Object> fact) {
      try { System.out.println(fact.call()); } catch (Exception e) { System.out.println(e); }
    }
    public static void main(String[] args) {
      show(() -> java.security.MessageDigest.getInstance("none"));
      show(() -> new java.net.URL("none://host"));
      show(() -> java.nio.charset.Charset.isSupported("none"));
      // The types of a signature, which nothing here loads.
      for (Method method : new Date().getClass().getMethods()) {
        if (method.getName().startsWith("toI")) show(() -> method.toString() + method.getAnnotations().length);
      }
    }
  }`;
    const folder = trimmed("A", source, ["node", "jar"], {}, library);
    const expected = execute(folder, ["java", "-jar", "T/Jar/T.jar"]);
    expect(expected.stdout).toContain("java.time.Instant");
    expect(execute(folder, [process.execPath, "T/Node/T.cjs"])).toEqual(expected);
  },
);

test.runIf(runsSlowTests)(
  "a script that loads a plug-in has what the plug-in commonly needs (needs SLOW_TESTS)",
  { timeout: 120_000 },
  () => {
    const source = `public class L {
    public static void main(String[] args) throws Exception {
      java.net.URL[] path = { new java.io.File(args[0]).toURI().toURL() };
      new java.net.URLClassLoader(path).loadClass(args[1]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }
  }`;
    const folder = trimmed("L", source, ["node"], {}, "all");
    const names = ["library/TimeBehaviour", "library/TextBehaviour", "io/IoArchives", "io/IoBuffersAndCharsets"];
    const read = (name) => [`${name}.java`, readFileSync(join(repository, "test/programs", `${name}.java`))];
    const plugIns = javac(Object.fromEntries(names.map(read)), "-nowarn");
    for (const name of names.map((each) => basename(each))) {
      const whole = execute(workspace(), [...command, "run", "-cp", plugIns, name]);
      expect(whole.stdout).not.toBe("");
      expect(execute(workspace(), [process.execPath, join(folder, "T/Node/T.cjs"), plugIns, name]), name).toEqual(
        whole,
      );
    }
  },
);

test("every class that the library may do without is listed as separable", () => {
  const folder = join(repository, "classlib");
  const code = filesUnder(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("");
  const named = [...code.matchAll(/Separable\.initialize\("(.+?)", "(\w+)"\)/g)];
  const files = named.map(([, inPackage, name]) => `${inPackage.replaceAll(".", "/")}/${name}.class`);
  expect(new Set(files)).toEqual(new Set(SEPARABLE));
});

test("Hello World's script and page are each under 400 kB gzipped", () => {
  const folder = trimmed("Hello", readFileSync(join(repository, "bench/programs/Hello.java")), ["node", "applet"]);
  for (const target of ["T/Node", "T/Applet"].map((name) => join(folder, name))) {
    const sizes = filesUnder(target).map((name) => gzipSync(readFileSync(join(target, name))).length);
    expect(sizes.reduce((total, size) => total + size)).toBeLessThan(400_000);
  }
});

// Names that the VM only compares with, or has natives for. It never loads these by itself.
const ONLY_RECOGNISED =
  /^java\/lang\/(Math|ref\/Reference|invoke\/(MethodHandle|VarHandle|LambdaMetafactory|StringConcatFactory)|runtime\/\w+)$/;

test("every class and method that the VM names is in src/vm/model/library-contract.ts", () => {
  const called = { ...roots.CALLED_BY_VM, ...roots.CALLED_ONCE_REACHED };
  const known = new Set([...roots.CREATED_BY_VM, ...Object.keys(called), roots.LAUNCHER, roots.LINKAGE]);
  const folder = join(repository, "src/vm");
  const code = filesUnder(folder)
    .filter((name) => name !== "model/library-contract.ts")
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("\n");
  // A name before a colon is the key of a table.
  const named = [...code.matchAll(/"((?:java|javax|eve|evemaker)\/[\w/$]*\w)"(?!:)/g)].map(([, name]) => name);
  expect(named.length).toBeGreaterThan(50);
  expect([...new Set(named)].filter((name) => !known.has(name) && !ONLY_RECOGNISED.test(name))).toEqual([]);
  // A name that is put together cannot be checked.
  expect(code.match(/`(java|javax|eve|evemaker)\/[\w/]*\$\{.*/g)).toBeNull();
  const calls = [...code.matchAll(/libraryMethod\(\s*"([^"]+)",\s*"([^"]+)"/g)];
  const isListed = ([, owner, name]) => called[owner]?.some((each) => each.split("(")[0] === name);
  expect(calls.filter((call) => !isListed(call)).map(([text]) => text)).toEqual([]);

  const library = new EveArchive(readFileSync(join(repository, "dist/classlib.eve")), "classlib.eve");
  expect([...known].filter((name) => !library.has(`${name}.class`))).toEqual([]);
  for (const [owner, wanted] of Object.entries(called)) {
    const methods = parseClassFile(library.read(`${owner}.class`), owner).methods;
    expect(methods.flatMap(({ name, descriptor }) => [name, name + descriptor])).toEqual(
      expect.arrayContaining(wanted),
    );
  }
});
