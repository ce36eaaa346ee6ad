// The samples are captured where they leave the program: by ALSA's own `file` device, or from Web Audio's nodes.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CHROMIUM, visit } from "../support/places.ts";
import { compileWithEve } from "../support/screen.ts";
import { buildWell, command, environment, executeAsync, windowsNode } from "../support/targets.ts";
import { winePrefix } from "../support/wine.ts";
import { hasTool, repository, workspace } from "../support/workspace.ts";

const classes = compileWithEve("examples/ui/Tune.java");
const tone = Array.from(
  { length: 4800 },
  (_, frame) => Math.trunc(8000 * Math.sin((2 * Math.PI * 440 * frame) / 8000)) + 0,
);
const PLAYED = "Played 4800 frames\nPlayed 3 frames\n";
// Three stereo frames of 8 bits, with a chunk of odd length before them and another after.
const WAV = Buffer.from(
  "52494646 3e000000 57415645 666d7420 10000000 0100 0200 401f0000 803e0000 0200 0800 4c495354 01000000 0000 64617461 06000000 c0c0 4040 8080 4c495354 02000000 ffff".replaceAll(
    " ",
    "",
  ),
  "hex",
);
const HEARD_CLIP = [0xc0, 0x9f, 0x40, 0x60, 0x80, 0x80];
const project = () =>
  workspace({
    "evemaker.json": { name: "T", startingClass: "Tune", sources: [{ path: classes }, { path: "res", mask: "*.wav" }] },
    "res/clip.wav": WAV,
    "clip.wav": WAV,
    "capture.conf": 'pcm.default { type file slave.pcm { type null } file "heard-%r-%c-%f" format raw }',
    "silent.conf": "",
  });
const withAlsa = (folder, name, env = environment) => ({ ...env, ALSA_CONFIG_PATH: join(folder, name) });
const hasAlsa = process.platform === "linux" && existsSync("/usr/share/alsa");

describe.runIf(hasAlsa).each([
  ["our VM", [...command, "run", "-cp", classes]],
  ["java", ["java", "-cp", join(repository, "dist/eve.jar") + delimiter + classes]],
])("on %s (needs libasound2)", { timeout: 60_000 }, (_, launch) => {
  test("a stream and a clip reach the device", async () => {
    const folder = project();
    const played = await executeAsync(folder, [...launch, "Tune", "clip.wav"], withAlsa(folder, "capture.conf"));
    expect(played).toEqual({ status: 0, stdout: PLAYED, stderr: "" });
    expect([...new Int16Array(new Uint8Array(readFileSync(join(folder, "heard-8000-1-S16_LE"))).buffer)]).toEqual(tone);
    // Java gives the device signed bytes.
    const clip = readdirSync(folder).find((name) => /^heard-8000-2-[US]8$/.test(name));
    expect([...readFileSync(join(folder, clip))].map((byte) => (clip.endsWith("S8") ? byte ^ 0x80 : byte))).toEqual(
      HEARD_CLIP,
    );
  });

  test("with no device, the exception says so", async () => {
    const folder = project();
    const { stdout, stderr } = await executeAsync(folder, [...launch, "Tune"], withAlsa(folder, "silent.conf"));
    expect(stdout + stderr).toMatch(/^There is no sound device: .+\n$/);
  });
});

test.runIf(existsSync(CHROMIUM))(
  "a page plays once its visitor has clicked (needs Chromium)",
  { timeout: 120_000 },
  async () => {
    const folder = project();
    buildWell(folder, "-t", "applet");
    const page = await visit(
      `${join(folder, "T/Applet/T.html")}`,
      () => {
        const { start } = AudioBufferSourceNode.prototype;
        window.heard = [];
        AudioBufferSourceNode.prototype.start = function (when) {
          const channels = Array.from({ length: this.buffer.numberOfChannels }, (_, at) => [
            ...this.buffer.getChannelData(at),
          ]);
          window.heard.push({ frame: Math.round(when * this.buffer.sampleRate), channels });
          start.call(this, when);
        };
      },
      "?arg=clip.wav",
    );
    await expect.poll(() => page.evaluate(() => window.heard.length), { timeout: 30_000 }).toBeGreaterThan(0);
    await page.mouse.click(5, 5);
    await expect.poll(() => page.locator("#output").textContent(), { timeout: 30_000 }).toBe(PLAYED);
    const heard = await page.evaluate(() => window.heard);
    const stream = heard.slice(0, -1);
    expect(stream.flatMap(({ channels }) => channels[0].map((value) => value * 32768))).toEqual(tone);
    expect(stream[1].frame - stream[0].frame).toBe(stream[0].channels[0].length);
    const [left, right] = heard.at(-1).channels;
    expect(left.flatMap((value, at) => [value, right[at]]).map((value) => 128 + value * 128)).toEqual(HEARD_CLIP);
  },
);

test.runIf(hasAlsa && windowsNode && hasTool("wine"))(
  "on Windows, the tone reaches the device (needs Wine and WINDOWS_TOOLS)",
  { timeout: 240_000 },
  async () => {
    const folder = project();
    buildWell(folder, "-t", "windows-console", "--runtime", windowsNode);
    const wine = winePrefix("wine-sound");
    wine.start();
    onTestFinished(() => void wine.stop());
    const { stdout } = await executeAsync(
      folder,
      ["wine", "T/ExeConsole/T.exe"],
      withAlsa(folder, "capture.conf", wine.env),
    );
    expect(stdout).toBe("Played 4800 frames\r\n");
    const heard = readdirSync(folder)
      .filter((name) => name.startsWith("heard-8000-1-S16_LE"))
      .map((name) => readFileSync(join(folder, name)));
    expect(Buffer.concat(heard).includes(Buffer.from(Int16Array.from(tone.slice(0, 3000)).buffer))).toBe(true);
  },
);
