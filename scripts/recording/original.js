import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { promisify } from "node:util";
import { javac } from "../javac.js";
import { root } from "../stale.js";
import { play } from "./real-input.js";

const LONGEST_RUN_MS = 120_000;

/** The SDK's library on Java 8, with a display of its own. */
export class Original {
  static async open({ EVE_SDK, JAVA8 }) {
    if (!EVE_SDK || !existsSync(join(EVE_SDK, "eve.jar"))) {
      throw new Error("Set EVE_SDK to the programs folder of Eve SDK 1.30, which holds eve.jar.");
    }
    if (!JAVA8 || !existsSync(JAVA8)) throw new Error("Set JAVA8 to the path of a Java 8's java command.");
    const options = ["-displayfd", "1", "-screen", "0", "1024x768x24", "-nolisten", "tcp", "-noreset"];
    const server = spawn("Xvfb", options, { stdio: ["ignore", "pipe", "ignore"] });
    const [number] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]).catch(() => []);
    if (!Buffer.isBuffer(number)) throw new Error("Xvfb did not start. Recording needs it, and xdotool.");
    return new Original(resolve(EVE_SDK), resolve(JAVA8), server, `:${`${number}`.trim()}`);
  }

  constructor(sdk, java, server, display) {
    Object.assign(this, { sdk, java, server });
    this.library = join(sdk, "eve.jar");
    this.scratch = mkdtempSync(join(tmpdir(), "evemaker-record-"));
    // Nothing of the user's own language or time zone may reach a recording.
    this.env = { PATH: process.env.PATH, DISPLAY: display, LC_ALL: "C.UTF-8", TZ: "UTC" };
  }

  close() {
    this.server.kill();
    rmSync(this.scratch, { recursive: true, force: true });
  }

  newFolder() {
    return mkdtempSync(join(this.scratch, "w"));
  }

  /** Compiles a program, with the sources beside it or in support/ that it uses. Returns the folder of classes. */
  async compile(folder, name) {
    const classes = this.newFolder();
    const paths = ["-cp", this.library, "-sourcepath", `.${delimiter}support`, "-d", classes];
    await javac(join(root, folder), ["-nowarn", "--release", "8", ...paths, `${name}.java`]);
    return classes;
  }

  /** Returns what the program printed by its end, or by the end of `input`. */
  async run(words, { classes, input, cwd = this.newFolder() }) {
    const classPath = [this.library, classes].filter(Boolean).join(delimiter);
    const options = { cwd, env: this.env, timeout: LONGEST_RUN_MS, killSignal: "SIGKILL" };
    const running = promisify(execFile)(this.java, ["-cp", classPath, "Eve", ...words], options);
    running.child.stdin.end();
    if (input === undefined) return (await running).stdout;
    const ended = running.catch((error) => error);
    try {
      await play(input, this.env, running.child);
    } finally {
      running.child.kill("SIGKILL");
    }
    const { code, message, stdout } = await ended;
    if (code) throw new Error(message);
    return stdout;
  }
}
