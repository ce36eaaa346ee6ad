import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { connect } from "node:net";
import { userInfo } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { sdk, WITH_LOOPBACK_ONLY } from "../support/applications.ts";
import { eveJar, userAt } from "../support/background.ts";
import { bin, hasTool, javac, repository, workspace, writeFiles } from "../support/workspace.ts";

// What the client prints when both ends run on the original.
const CALLS =
  "1099511697876\n8364 1.25\nheard news\njava.io.FileNotFoundException: no stock\n150000 210000 9\npassword 97\nkeys 97\n";
const NOTES = "Written on the desktop\nWritten on the device\n";
let classes = "";
let application = "";

beforeAll(() => {
  const sources = ["test/remote", "examples/remote"].flatMap((folder) =>
    readdirSync(join(repository, folder))
      .filter((name) => name.endsWith(".java"))
      .map((name) => [name, readFileSync(join(repository, folder, name))]),
  );
  const all = javac(Object.fromEntries(sources), "-nowarn", "--release", "8", "-cp", eveJar);
  classes = workspace();
  application = join(workspace({ "secret.txt": "", "app/text.txt": "hello", "app/.git/config": "" }), "app");
  for (const name of readdirSync(all)) {
    cpSync(join(all, name), join(name.startsWith("Served") ? application : classes, name));
  }
}, 60_000);

function newUser() {
  const home = workspace();
  const user = userAt(home);
  return { ...user, home, ours: (...words) => user.evemaker("run", "-cp", classes, ...words) };
}

/** Sends lines to a port, and gives all that comes back until the last is answered or the port closes. */
function exchange(port, lines) {
  return new Promise((resolve) => {
    let answer = "";
    const socket = connect(Number(port), "127.0.0.1", () => socket.write(lines.map((line) => `${line}\n`).join("")));
    socket.on("data", (text) => {
      answer += text;
      if (answer.split("\n").length > lines.length) socket.destroy();
    });
    socket.on("error", () => undefined).on("close", () => resolve(answer));
  });
}

describe("remote work", { timeout: 120_000 }, () => {
  test("calls carry values, callbacks, exceptions and streams between our VM and java", async () => {
    const { serve, finish, ours, java } = newUser();
    const [, port] = await serve(/port (\d+)\n/, ours("Calls"));
    for (const client of [ours("Calls", port), java(classes, "Calls", port)]) {
      expect(await finish(client)).toEqual({ status: 0, stdout: CALLS, stderr: "" });
    }
  });

  test("damaged bytes give only the declared exceptions", async () => {
    const { finish, java } = newUser();
    expect((await finish(java(classes, "Damage"))).stdout.split("\n")).toEqual([
      "[ClassNotFoundException, StreamCorruptedException, decoded]",
      "StreamCorruptedException decoded",
      "An object cannot be encoded: it is nested too deeply, or holds itself.",
      "java.io.StreamCorruptedException: A string was expected at byte 0.",
      "A block arrived without the encryption that this stream expects.",
      "",
    ]);
  });

  test("a served application runs with its command line, and nothing outside its folder is given", async () => {
    const { serve, finish, evemaker, java } = newUser();
    symlinkSync("../secret.txt", join(application, "link.txt"));
    symlinkSync("..", join(application, "up"));
    symlinkSync("text.txt", join(application, "inside.txt"));
    const words = ["--port", "0", "-Dcolour=dark red", "/r", "-cp", application, "Served", 'a "b"', "c"];
    const [, port] = await serve(/^Serving Served at 127\.0\.0\.1:(\d+)\n/, evemaker("remote", "serve", ...words));
    const loaded = await finish(evemaker("remote", "load", `localhost:${port}`));
    expect(loaded).toEqual({ status: 0, stdout: 'a "b"|c dark red 2 hello!\n', stderr: "" });
    const outside = [
      "../secret.txt",
      "..\\secret.txt",
      "up/secret.txt",
      "link.txt",
      join(application, "../secret.txt"),
    ];
    const names = [...outside, "x/../../secret.txt", ".git/config", "", "java/lang/Object.class", "inside.txt"];
    expect((await finish(java(classes, "Loading", "ask", port, ...names))).stdout).toBe(
      "inside.txt\nConnection to remote host closed.\n",
    );
    expect(await finish(evemaker("remote", "load", `localhost:${port}`, "Other"))).toEqual({
      status: 1,
      stdout: "",
      stderr: `error: Name one of the applications of localhost:${port}: Served\n`,
    });
  });

  test("a desktop starts its partner on a device and synchronises with it, only while it is paired", async () => {
    const [device, desktop] = [newUser(), newUser()];
    cpSync(classes, device.home, { recursive: true });
    const listening = await device.serve(
      /pair (127\.0\.0\.1:\d+) (\S+)\n/,
      device.evemaker("remote", "device", "--port", "0"),
    );
    const [, address, code] = listening;
    const wrong = await desktop.finish(desktop.evemaker("remote", "pair", address, "00000-00000-00000-00000"));
    expect(wrong.stderr).toMatch(/^error: The device refused the pairing code/);
    expect((await desktop.finish(desktop.java(classes, "Notes"))).stderr).toContain("Pair a device with");
    expect((await desktop.finish(desktop.evemaker("remote", "pair", address, code.toLowerCase()))).status).toBe(0);
    expect(statSync(join(desktop.home, ".eve-config/evemaker-PairedDevice.cfg")).mode & 0o077).toBe(0);
    const noted = { status: 0, stdout: NOTES, stderr: "" };
    expect(await desktop.finish(desktop.ours("Notes")), listening.output()).toEqual(noted);
    await expect.poll(listening.output, { timeout: 20_000 }).toContain(NOTES);
    writeFiles(device.home, { ".eve-config/evemaker-DeviceCode.cfg": "11111-11111-11111-11111" });
    expect((await desktop.finish(desktop.java(classes, "Notes"))).stderr).toContain("refused the pairing code");
  });

  test("the emulator starts programs for its user, and for no other client of its port", async () => {
    const { serve, finish, java, home } = newUser();
    await serve(/emulator true/, java(classes, "Partner", "emulate"));
    expect((await finish(java(classes, "Notes"))).stdout).toBe(NOTES);
    const [key, port] = readFileSync(join(home, ".eve-config/evemaker-DesktopAgent.cfg"), "utf8").trim().split(":");
    const touch = `command,2:runCommand:touch ${join(home, "started")};0`;
    const refusal = (id, name) =>
      `reply,${id}:Error:This program is not paired with the agent, so ${name} is refused.\n`;
    expect(await exchange(port, ["command,1:authorize:guess", touch])).toBe(
      refusal(1, "authorize") + refusal(2, "runCommand"),
    );
    expect(await exchange(port, ["POST / HTTP/1.1", `command,1:authorize:${key}`, touch])).toBe("");
    expect(existsSync(join(home, "started"))).toBe(false);
    expect(await exchange(port, [`command,1:authorize:${key}`, touch])).toBe("reply,1:OK:\nreply,2:OK:\n");
    await expect.poll(() => existsSync(join(home, "started"))).toBe(true);
  });

  test.skipIf(!existsSync("/usr/share/zoneinfo/Europe/Berlin"))(
    "users, zones and interfaces are the system's (needs tzdata)",
    async () => {
      const { finish, ours } = newUser();
      const { uid, gid, username } = userInfo();
      const { stdout, stderr } = await finish(ours("Host", "Europe/Berlin", "Australia/Sydney", "Asia/Kolkata"));
      expect(stdout, stderr).toBe(`${uid} ${gid} ${username} ${uid} -1\n1\nfreed\n`);
    },
  );

  const hasOriginal = sdk && process.env.JAVA8 && hasTool("xvfb-run");
  test.skipIf(!hasOriginal)(
    "calls, loading and links work with the original, both ways (needs EVE_SDK, JAVA8)",
    async () => {
      const { finish, home } = newUser();
      const script = `
      original() { exec "$JAVA8" -XX:-PrintWarnings -XX:TieredStopAtLevel=1 -Duser.home="$HOME" -cp "$EVE_SDK/eve.jar:$CLASSES" Eve "$@"; }
      ours() { exec "$NODE" "$BIN" run -cp "$CLASSES" "$@"; }
      begin() { : > said; "$@" > said & server=$!; until [ -s said ]; do sleep 0.1; done; read word port < said; }
      both() {
        begin $1 Calls; ($2 Calls $port); kill $server
        begin $1 Loading serve "$APPLICATION"; ($2 Loading load $port); kill $server
        begin $1 Partner emulate; $2 /r Partner & ($2 Partner); kill $server; wait
      }
      both original ours; both ours original`;
      const variables = [`CLASSES=${classes}`, `APPLICATION=${application}`, `NODE=${process.execPath}`, `BIN=${bin}`];
      writeFiles(home, { "both.sh": script });
      const { stdout, stderr } = await finish([
        ...WITH_LOOPBACK_ONLY,
        "env",
        ...variables,
        "timeout",
        "90",
        "xvfb-run",
        "-a",
        "sh",
        "both.sh",
      ]);
      expect(stdout, stderr).toBe(`${CALLS} red 0 hello!\ntrue a line\n`.repeat(2));
    },
  );
});
