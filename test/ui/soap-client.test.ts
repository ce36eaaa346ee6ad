import { createDecipheriv, pbkdf2Sync } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { PLACES } from "../support/places.ts";
import { command, executeAsync } from "../support/targets.ts";
import { repository, tool, workspace } from "../support/workspace.ts";

const folder = workspace();
const FIELDS = {
  passphrase: [180, 13],
  url: [500, 38],
  password: [500, 84],
  keyStore: [180, 107],
  storePassword: [500, 107],
  proxy: [180, 131],
  quantity: [300, 180],
};
const BUTTONS = { unlock: [327, 13], save: [598, 13], load: [348, 132], send: [508, 132] };
let server: ReturnType<typeof executeAsync>;
let ports: Record<string, string>;

beforeAll(async () => {
  const filter = (path) => !/soap-client\/(node_modules|build|definitions)/.test(path);
  cpSync(join(repository, "examples/soap-client"), folder, { recursive: true, filter });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(repository, join(folder, "node_modules/evemaker"));
  for (const script of ["compile", "keys"]) tool(folder, "npm", "run", "--silent", script);
  server = executeAsync(folder, ["java", "demo/DemoServer.java", "0", "0", "0"]);
  await vi.waitFor(() => expect(server.text.stdout, server.text.stderr).toContain("\n"), 60_000);
  ports = Object.fromEntries(
    server.text.stdout
      .trim()
      .split(", ")
      .map((pair) => pair.split(" ")),
  );
}, 120_000);
afterAll(() => void server.child.kill());

function decrypted(passphrase) {
  const sealed = readFileSync(join(folder, "definitions.bin"));
  const key = pbkdf2Sync(passphrase, sealed.subarray(0, 16), 600_000, 32, "sha256");
  const cipher = createDecipheriv("aes-256-gcm", key, sealed.subarray(16, 28)).setAuthTag(sealed.subarray(-16));
  return `${cipher.update(sealed.subarray(28, -16))}${cipher.final()}`;
}

test("the reply shows as a tree, a table and text", async () => {
  const steps = `click "http://localhost:8080/quote"; key Control+a; type "http://localhost:${ports.http}/quote"; click "Load";
    wait "Quantity"; click "Send"; wait "Reply"; texts; click "Table"; texts; click "Text"; texts`;
  const { stdout, stderr } = await executeAsync(folder, [
    ...command,
    "run",
    "--input",
    steps,
    "--screenshot",
    "s.png",
    "evemaker.json",
  ]);
  expect(stderr).toBe("");
  const [tree, table, text] = stdout.match(/^\[.*/gm).map((line) => JSON.parse(line).join("|"));
  expect(tree).toContain("Envelope|Body|Quote|Customer: demo|Article: Teapot|Total: 12");
  expect(table).toContain("Element|Value|Customer|demo|Article|Teapot|Total|12");
  expect(text).toContain("<Total>12</Total>");
});

const places = PLACES.filter(({ place }) => place === "linux" || place === "jar");

test.each(places)(
  "examples/soap-client is worked with real input: $place",
  { timeout: 240_000 },
  async ({ place, open }) => {
    rmSync(join(folder, "definitions.bin"), { force: true });
    const heardBefore = server.text.stdout.length;
    const window = await open(folder, "SoapClient", { build: ["--out-dir", "SoapClient"] });
    await expect.poll(window.output, { timeout: 90_000 }).toContain("Ready at");
    const [left, top] = /\((\d+),(\d+)/.exec(window.output()).slice(1).map(Number);
    const click = ([x, y]) => window.click(left + x, top + y);
    const fill = (values) => {
      for (const [name, text] of Object.entries(values)) {
        click(FIELDS[name]);
        window.key("Control+a");
        window.type(text);
      }
    };
    const press = async (button, outcome) => {
      const before = window.output().length;
      click(BUTTONS[button]);
      await expect.poll(() => window.output().slice(before), { timeout: 60_000 }).toMatch(/\n$/);
      expect(window.output().slice(before)).toMatch(outcome);
    };
    await new Promise((resolve) => setTimeout(resolve, 1000));

    await press("load", "Loaded 2 values");
    fill({ url: `http://localhost:${ports.http}/quote`, quantity: "3" });
    await press("send", "Reply: demo, Teapot, 36");
    fill({ proxy: `localhost:${ports.proxy}`, password: "guess" });
    await press("send", "Failed: The server says 401");
    fill({ url: `https://localhost:${ports.https}/quote` });
    await press("send", /^Failed: .*certifica/);
    fill({ keyStore: "build/client.p12", storePassword: "changeit" });
    await press("send", "Reply: CN=client, Teapot, 36");
    window.screenshot(`soap-client-${place}`);
    expect(server.text.stdout.slice(heardBefore).trim().split("\n")).toEqual([
      "demo asks for 3 of Teapot",
      "proxy: POST",
      "proxy: CONNECT",
      "proxy: CONNECT",
      "CN=client asks for 3 of Teapot",
    ]);

    fill({ passphrase: "open" });
    await press("save", "Saved Quote");
    expect(decrypted("open")).toContain("changeit");
    fill({ passphrase: "shut", keyStore: "absent" });
    await press("save", "Failed: The passphrase is wrong");
    fill({ passphrase: "open" });
    await press("unlock", "Opened Quote");
    await press("send", "Reply: CN=client, Teapot, 12");
  },
);
