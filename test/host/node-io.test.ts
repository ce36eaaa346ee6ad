import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { openSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { bin, javac, workspace } from "../support/workspace.ts";

const sources = {
  "Shout.java": `
    public class Shout {
      public static void main(String[] args) throws Exception {
        var in = new java.io.BufferedReader(new java.io.InputStreamReader(System.in));
        for (String line; (line = in.readLine()) != null; ) System.out.println(line.toUpperCase());
      }
    }`,
  "Leaves.java": `
    public class Leaves {
      public static void main(String[] args) throws Exception {
        var server = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress());
        Thread reader = new Thread(() -> new java.util.Scanner(System.in).nextLine());
        reader.setDaemon(true);
        reader.start();
        Thread.sleep(50);
        System.out.println("done");
      }
    }`,
  "Floods.java": `
    public class Floods {
      public static void main(String[] args) {
        while (!System.out.checkError()) System.out.println("more");
        System.exit(7);
      }
    }`,
};
let classes = "";
const command = (name) => [process.execPath, [bin, "run", "-cp", classes, name]];

beforeAll(() => {
  classes = javac(sources);
}, 60_000);

test("standard input arrives whole from a pipe and from a file", () => {
  const input = "é line\n".repeat(30_000);
  const file = openSync(join(workspace({ input }), "input"), "r");
  for (const options of [{ input }, { stdio: [file, "pipe", "pipe"] }]) {
    expect(spawnSync(...command("Shout"), { encoding: "utf8", ...options }).stdout).toBe(input.toUpperCase());
  }
}, 30_000);

test("a line is answered before the next one is typed", async () => {
  const child = spawn(...command("Shout"));
  child.stdin.write("one\n");
  expect(String(await once(child.stdout, "data"))).toBe("ONE\n");
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("a pending read and an open socket do not keep the process alive", async () => {
  expect(await once(spawn(...command("Leaves")), "exit")).toEqual([0, null]);
});

test("a closed pipe is an error that the program can see", async () => {
  const child = spawn(...command("Floods"));
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([7, null]);
});
