// What takes a second process, a tool or a built target to judge. The rest is in test/programs/io/.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildWell, execute } from "../support/targets.ts";
import { bin, evemaker, hasTool, javac, repository, tool, workspace, writeFiles } from "../support/workspace.ts";

const compiled = (body) =>
  javac({
    "Main.java": `import java.io.*; import java.nio.*; import java.nio.channels.*; import java.nio.charset.*; import java.util.*; import java.util.jar.*;
      public class Main { public static void main(String[] args) throws Exception { ${body} } }`,
  });

function sameAsJava(folder, classes, ...args) {
  const expected = tool(folder, "java", "-cp", classes, "Main", ...args);
  expect(evemaker(folder, ["run", "-cp", classes, "Main", ...args])).toEqual({
    status: 0,
    stdout: expected,
    stderr: "",
  });
  return expected;
}

test("a file lock keeps Java out, and Java's keeps us out", async () => {
  const classes = compiled(`FileChannel file = new RandomAccessFile("locked", "rw").getChannel();
    System.out.println((file.tryLock(0, 10, false) != null) + " " + (file.tryLock(10, 10, true) != null));
    if (args.length > 0) System.in.read();`);
  const folder = workspace();
  const vms = [["java"], [process.execPath, bin, "run"]].map((vm) => [...vm, "-cp", classes, "Main"]);
  for (const [[program, ...args], other] of [vms, vms.toReversed()]) {
    const holder = spawn(program, [...args, "wait"], { cwd: folder });
    try {
      expect(`${await once(holder.stdout, "data")}`.trim()).toBe("true true");
      expect(execute(folder, other).stdout.trim()).toBe("false true");
    } finally {
      holder.stdin.end();
      await once(holder, "exit");
    }
  }
});

test("changes to a mapped file reach the disk even if the program halts without forcing them", () => {
  const classes = compiled(`MappedByteBuffer mapped;
    try (RandomAccessFile file = new RandomAccessFile("mapped", "rw")) { mapped = file.getChannel().map(FileChannel.MapMode.READ_WRITE, 0, 4); }
    mapped.put("text".getBytes());
    Runtime.getRuntime().halt(0);`);
  const folder = workspace();
  evemaker(folder, ["run", "-cp", classes, "Main"]);
  expect(readFileSync(join(folder, "mapped"), "utf8")).toBe("text");
});

test("a signed jar names its signer, and an entry that was changed is refused", () => {
  const classes =
    compiled(`try (JarFile jar = new JarFile("signed.jar"); JarInputStream in = new JarInputStream(new FileInputStream("signed.jar"))) {
      for (JarEntry next; (next = in.getNextJarEntry()) != null; ) {
        if (next.getName().startsWith("META-INF/")) continue;
        JarEntry entry = jar.getJarEntry(next.getName());
        for (JarEntry each : List.of(entry, next)) {
          try {
            (each == next ? in : jar.getInputStream(entry)).readAllBytes();
            Object signer = each.getCodeSigners() == null ? null : ((java.security.cert.X509Certificate) each.getCertificates()[0]).getSubjectX500Principal();
            System.out.println(each + " " + signer);
          } catch (SecurityException e) {
            System.out.println(e);
            if (each == next) return;
          }
        }
      }
    }`);
  const folder = workspace({ a: "kept", b: "changed" });
  const store = ["-keystore", "keys.p12", "-storepass", "for-a-test"];
  tool(folder, "keytool", "-genkeypair", ...store, "-alias", "k", "-keyalg", "RSA", "-dname", "CN=Signer");
  tool(folder, "jar", "cf", "signed.jar", "a", "b");
  tool(folder, "jarsigner", ...store, "signed.jar", "k");
  writeFiles(folder, { b: "since" });
  tool(folder, "jar", "uf", "signed.jar", "b");
  expect(sameAsJava(folder, classes)).toMatch(/a CN=Signer.*digest error for b/s);
});

test("the JDK's charsets are there under run, and in a script that names their module", () => {
  const classes =
    compiled(`for (String name : "Shift_JIS EUC-KR GB18030 Big5 ISO-2022-JP IBM037 windows-1255 x-MacCyrillic".split(" ")) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStreamWriter out = new OutputStreamWriter(bytes, name)) {
        out.write("a\\u65e5\\u672c \\u05d0\\u0416\\u65e5");
        System.out.print(out.getEncoding() + " ");
      }
      System.out.println(Arrays.toString(bytes.toByteArray()) + Arrays.toString(bytes.toString(name).chars().toArray()));
    }
    System.out.println(Charset.isSupported("x-none") + " " + Charset.availableCharsets().size());`);
  const expected = sameAsJava(workspace(), classes);
  const project = { name: "T", startingClass: "Main", sources: [{ path: classes }], modules: ["jdk.charsets"] };
  const folder = workspace({ "evemaker.json": { ...project, targetOptions: { library: "referenced" } } });
  buildWell(folder, "-t", "node");
  expect(execute(folder, [process.execPath, "T/Node/T.cjs"])).toEqual({ status: 0, stdout: expected, stderr: "" });
});

test.runIf(hasTool("g++"))(
  "machine code shares the memory of direct buffers, in a trimmed script too (needs g++)",
  () => {
    const classes = javac({
      "Main.java": `import java.nio.ByteBuffer;
      public class Main {
        static native ByteBuffer swap(ByteBuffer given);
        public static void main(String[] args) {
          System.load(new java.io.File("libswap.so").getAbsolutePath());
          ByteBuffer whole = ByteBuffer.allocateDirect(8).put(3, (byte) 7);
          ByteBuffer made = swap(whole.slice(3, 4));
          System.out.println(whole.get(4) + " " + made.get(0) + " " + made.capacity() + " " + swap(ByteBuffer.allocate(1)));
        }
      }`,
    });
    const folder = workspace({
      "evemaker.json": {
        name: "T",
        startingClass: "Main",
        sources: [{ path: classes }],
        targetOptions: { library: "referenced" },
      },
      // 229 to 231 are the places of NewDirectByteBuffer, GetDirectBufferAddress and GetDirectBufferCapacity.
      "swap.cpp": `static char own[5];
      extern "C" void* Java_Main_swap(void*** env, void*, void* given) {
        char* bytes = ((char* (*)(void*, void*)) (*env)[230])(env, given);
        if (!bytes) return 0;
        own[0] = bytes[0];
        bytes[1] = ((long (*)(void*, void*)) (*env)[231])(env, given);
        return ((void* (*)(void*, void*, long)) (*env)[229])(env, own, sizeof own);
      }`,
    });
    tool(folder, "g++", "-shared", "-fPIC", "-o", "libswap.so", "swap.cpp");
    const expected = sameAsJava(folder, classes);
    buildWell(folder, "-t", "node");
    const env = { NODE_PATH: join(repository, "node_modules") };
    expect(execute(folder, [process.execPath, "T/Node/T.cjs"], { env }).stdout).toBe(expected);
  },
);
