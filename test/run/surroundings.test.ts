import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectSameAsJava } from "../support/java.ts";
import { executeAsync } from "../support/targets.ts";
import { bin, evemaker, javac, tool, workspace, writeFiles } from "../support/workspace.ts";

const classes = javac({
  "app/Resources.java": `package app;
    import java.net.*;
    public class Resources {
      public static void main(String[] args) throws Exception {
        URL url = new URL(Resources.class.getResource("a b#é.txt").toString());
        System.out.println(new String(url.openStream().readAllBytes()) + new URL(url, "other.txt").openStream().read());
        if (args.length > 0) return;
        System.out.println(url + " " + ((JarURLConnection) url.openConnection()).getEntryName());
        System.out.println(Resources.class.getResource("/app"));
        System.out.println(Resources.class.getProtectionDomain().getCodeSource().getLocation());
        Package own = Resources.class.getPackage();
        System.out.println(own.getImplementationVersion() + " " + own.getImplementationTitle());
      }
    }`,
  "Login.java": `public class Login {
      public static void main(String[] args) {
        String name = System.console().readLine("%s: ", "Name");
        System.out.println(name + " has " + new StringBuilder(new String(System.console().readPassword("Word: "))).reverse());
      }
    }`,
});
writeFiles(classes, { "app/a b#é.txt": "text ", "app/other.txt": "A" });

test("a jar's resources, place and version are what they are on java", async () => {
  const manifest = "Implementation-Version: 1.2\nImplementation-Title: All\n\nName: app/\nImplementation-Title: Own\n";
  const folder = workspace({ "manifest.txt": manifest });
  tool(folder, "jar", "--create", "--file", "my app.jar", "--manifest", "manifest.txt", "-C", classes, ".");
  await expectSameAsJava(join(folder, "my app.jar"), "app.Resources");
});

test("the URL of a resource in an archive can be made again from its text", () => {
  const project = { name: "A", startingClass: "app.Resources", output: "A.eve", sources: [{ path: classes }] };
  const folder = workspace({ "evemaker.json": project });
  evemaker(folder, ["build"]);
  expect(evemaker(folder, ["run", "A.eve", "brief"])).toEqual({ status: 0, stdout: "text 65\n", stderr: "" });
});

test.skipIf(!existsSync("/usr/bin/script"))("a terminal shows a name as it is typed, and not a password", async () => {
  const command = `"${process.execPath}" "${bin}" run Login`;
  const running = executeAsync(classes, ["script", "-qec", command, "/dev/null"], undefined, "pipe");
  for (const [prompt, keys] of [
    ["Name: ", "Ada\r"],
    ["Word: ", "sex\x7fcret\r"],
  ]) {
    await expect.poll(() => running.text.stdout, { timeout: 20_000 }).toContain(prompt);
    running.child.stdin.write(keys);
  }
  expect(await running).toMatchObject({ status: 0, stdout: "Name: Ada\r\nWord: \r\nAda has terces\r\n" });
});
