import { cpSync, existsSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { generateEni } from "../../src/index.ts";
import { onJava, onOurVm } from "../support/java.ts";
import { survivesDamage } from "../support/mutations.ts";
import { evemaker, hasTool, javac, repository, tool, workspace, writeFiles } from "../support/workspace.ts";

const MINGW = "x86_64-w64-mingw32-g++";
const STRICT = ["-std=c++17", "-Wall", "-Werror"];
const SLOW = { timeout: 120_000 };
const read = (...parts) => readFileSync(join(...parts), "utf8");
const cppFiles = (folder) => readdirSync(folder).filter((name) => name.endsWith(".cpp"));

async function expectSameOutput(folder, classes, main) {
  const words = [`-Djava.library.path=${folder}`, main];
  const [ours, theirs] = await Promise.all([
    onOurVm(folder, classes, ...words),
    onJava(folder, classes, "-Xcheck:jni", ...words),
  ]);
  expect(theirs.status, theirs.stderr).toBe(0);
  expect(ours).toEqual(theirs);
  return ours.stdout;
}

describe("the example", () => {
  const classes = javac({ "demo/Kinds.java": read(repository, "examples/native/src/demo/Kinds.java") }, "-parameters");
  const folder = workspace();
  cpSync(join(repository, "examples/native/cpp/demo_Kinds.cpp"), join(folder, "demo_Kinds.cpp"));
  const generated = evemaker(folder, ["eni", "gen", join(classes, "demo/Kinds.class"), "-o", "."]);

  test("keeps its bodies as they are", () => {
    expect(generated.status, generated.stderr).toBe(0);
    expect(read(folder, "demo_Kinds.cpp")).toBe(read(repository, "examples/native/cpp/demo_Kinds.cpp"));
  });

  test("builds with CMake and g++, and prints the same on java and on our VM", SLOW, async () => {
    tool(
      folder,
      "cmake",
      "-S",
      ".",
      "-B",
      "out",
      "-DCMAKE_CXX_COMPILER=g++",
      "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror",
    );
    tool(folder, "cmake", "--build", "out", "-j2");
    const output = await expectSameOutput(join(folder, "out"), classes, "demo.Kinds");
    expect(output).toContain("1099511627776 new+ 8100000000\n");
    expect(output).toContain("java.io.FileNotFoundException: missing.txt is not there\n");
  });

  test.skipIf(!hasTool(MINGW))("builds with mingw-w64", SLOW, () => {
    const options = ["-DCMAKE_SYSTEM_NAME=Windows", `-DCMAKE_CXX_COMPILER=${MINGW}`, "-DCMAKE_CXX_FLAGS=-Wall -Werror"];
    tool(folder, "cmake", "-S", ".", "-B", "windows", ...options);
    tool(folder, "cmake", "--build", "windows", "-j2");
    const headers = tool(folder, "x86_64-w64-mingw32-objdump", "-p", "windows/Kinds.dll");
    expect(headers).toContain("Java_demo_Kinds_twice__J");
    expect(headers).not.toMatch(/DLL Name: lib/);
  });
});

test("exports the names of javac -h, and the skeleton compiles and throws", SLOW, async () => {
  const source = `package my_app;
    public class Io {
      native void put(int v);
      native void put(String[] v);
      native int größe();
      static native long get_all();
      native void delete(java.util.List<?> errno);
      native void delete(java.util.Map<?, ?> self);
      native Class<?>[][] and$(char linux);
      static class Port { native boolean open(); }
      public static void main(String[] args) {
        System.loadLibrary("Io");
        try { new Io().größe(); } catch (UnsupportedOperationException e) { System.out.println(e.getMessage()); }
      }
    }`;
  const classes = javac({ "Io.java": source }, "-parameters", "-h", "headers");
  const folder = workspace();
  await generateEni(
    ["Io", "Io$Port"].map((name) => join(classes, `my_app/${name}.class`)),
    folder,
  );
  tool(folder, "g++", ...STRICT, "-shared", "-fPIC", "-o", "libIo.so", ...cppFiles(folder));
  const symbolsIn = (text) => text.match(/\bJava_\w+/g).sort();
  const headers = join(classes, "../headers");
  const exported = symbolsIn(tool(folder, "nm", "-D", "--defined-only", "libIo.so"));
  expect(exported).toEqual(
    symbolsIn(
      readdirSync(headers)
        .map((name) => read(headers, name))
        .join(),
    ),
  );
  for (const name of ["put__I", "put___3Ljava_lang_String_2", "gr_000f6_000dfe", "get_1all", "00024Port_open"]) {
    expect(exported).toContain(`Java_my_1app_Io_${name}`);
  }
  expect(read(folder, "my_app_Io.h")).toContain("int64_t get_all(eni::Class self);");
  expect(await expectSameOutput(folder, classes, "my_app.Io")).toBe("int größe() is not written yet\n");
});

test("generating again keeps every byte that the user wrote, and adds new methods", SLOW, async () => {
  const classOf = (members) => join(javac({ "A.java": `class A { ${members} }` }), "A.class");
  const folder = workspace();
  await generateEni(classOf("native int size(int[] v); native void gone();"), folder);
  const bodies = Buffer.from(
    '#include "A.h"\r\n// caf\xe9: void size(eni::Object, double) {\r\nusing namespace eni;\r\nnamespace natives::A { void gone(Object) {} }\r\n' +
      "int natives::A::size(const Object me,\r\n  Array<int> values)\r\n{ return values.length(); } // no line end",
    "latin1",
  );
  writeFiles(folder, { "A.cpp": bodies, "CMakeLists.txt": "# mine" });
  const changed = classOf("native int size(int[] v); native void size(double d);");
  await generateEni(changed, folder);
  const after = readFileSync(join(folder, "A.cpp"));
  expect(after.subarray(0, bodies.length)).toEqual(bodies);
  expect(read(folder, "CMakeLists.txt")).toBe("# mine");
  tool(folder, "g++", ...STRICT, "-shared", "-fPIC", "-Wl,--no-undefined", ...cppFiles(folder));
  expect((await generateEni(changed, folder)).outputs).toEqual([]);

  writeFiles(folder, { "A.h": "// written by hand" });
  await expect(generateEni(changed, folder)).rejects.toMatchObject({ code: "not-generated" });
  expect(read(folder, "A.h")).toBe("// written by hand");
});

test("classes whose files would share a name keep their own, in any order of calls", SLOW, async () => {
  const source = `public class A {
      static class B { static native int f(); }
      public static void main(String[] args) { System.loadLibrary("all"); System.out.print(B.f() + " " + A_B.f()); }
    }
    class A_B { static native int f(); }
    class a_b { static native int f(); }
    class a_B { static native int f(); }
    class A$b { static native int f(); }
    class eni { static native int f(); }
    class Eni { static native int f(); }`;
  const classes = javac({ "A.java": source });
  const names = ["A$B", "A_B", "a_b", "a_B", "A$b", "eni", "Eni"];
  const files = names.map((name) => join(classes, `${name}.class`));
  const folder = workspace();
  for (const [index, file] of files.entries()) {
    const { outputs } = await generateEni(file, folder);
    const { path } = outputs.find((each) => /(?<!\.jni)\.cpp$/.test(each.path));
    writeFiles(folder, { [basename(path)]: read(path).replace(/throw .*/, `return ${index};`) });
  }
  expect((await generateEni(files.toReversed(), folder)).outputs).toEqual([]);
  expect(new Set(readdirSync(folder).map((name) => name.toLowerCase())).size).toBe(2 + 3 * names.length);
  tool(folder, "g++", ...STRICT, "-shared", "-fPIC", "-Wl,--no-undefined", "-o", "liball.so", ...cppFiles(folder));
  expect(await expectSameOutput(folder, classes, "A")).toBe("0 1");

  // Generated files are often left out of version control.
  for (const name of readdirSync(folder).filter((each) => /\.(h|jni\.cpp)$/.test(each))) rmSync(join(folder, name));
  const { outputs } = await generateEni(files[1], folder);
  expect(outputs.map(({ path }) => basename(path))).toEqual(["eni.h", "_A_1B.h", "_A_1B.jni.cpp"]);
});

test("a class without native methods gets a plain message, and a damaged one an error", async () => {
  const classes = javac({ "A.java": "class A {} class B { native void f(int[] x); }" });
  const { status, stderr } = evemaker(classes, ["eni", "gen", "A.class", "-o", "cpp"]);
  expect([status, existsSync(join(classes, "cpp"))]).toEqual([0, false]);
  expect(stderr).toContain("A has no native methods");
  await survivesDamage(
    readFileSync(join(classes, "B.class")),
    (bytes) => {
      const folder = workspace({ "B.class": bytes });
      return generateEni(join(folder, "B.class"), folder);
    },
    100,
  );
});

test("a library written against jni.h runs on our VM", SLOW, async () => {
  const fixtures = join(repository, "test/fixtures/jni");
  const include = join(dirname(realpathSync(tool(".", "which", "javac").trim())), "../include");
  const folder = workspace();
  tool(
    folder,
    "gcc",
    "-shared",
    "-fPIC",
    `-I${include}`,
    `-I${include}/linux`,
    "-o",
    "libplain.so",
    join(fixtures, "plain.c"),
  );
  const classes = javac({ "Plain.java": read(fixtures, "Plain.java") });
  const words = [`-Djava.library.path=${folder}`, "Plain"];
  const theirs = await onJava(folder, classes, ...words);
  expect(theirs.status, theirs.stderr).toBe(0);
  expect(await onOurVm(folder, classes, ...words)).toEqual(theirs);
});
