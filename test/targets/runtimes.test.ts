import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, readFileSync, truncateSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { PINNED } from "../../src/targets/addons/pins.ts";
import { RuntimeFinder } from "../../src/targets/runtime/finder.ts";
import { licenceNear } from "../../src/targets/runtime/licence.ts";
import { NODE_HASHES, NODE_RELEASE } from "../../src/targets/runtime/pins.ts";
import { fromNodeRelease } from "../../src/targets/runtime/release.ts";
import { endOfLifeWarning, openRuntime } from "../../src/targets/runtime/runtime.ts";
import { prepareSea } from "../../src/targets/sea/blob.ts";
import { linuxNode, windowsNode } from "../support/targets.ts";
import { filesUnder, repository, tool, workspace } from "../support/workspace.ts";

const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:";
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const windows = { system: "windows" };

/** Just what is looked at in a runtime. */
function fakeNode(version, fuse = `${FUSE}0`) {
  const header = Buffer.alloc(0x48);
  header.write("MZ");
  header.writeUInt32LE(0x40, 0x3c);
  header.write("PE", 0x40);
  header.writeUInt16LE(0x8664, 0x44);
  return Buffer.concat([header, Buffer.from(`\0node.js/v${version}\0${fuse}\0`)]);
}

/** An empty cache, no conda client, and a mirror on loopback that has `files`. Those `pinned` count as the release. */
async function mirror(files, pinned = files) {
  const real = { ...NODE_HASHES };
  for (const [name, bytes] of Object.entries(pinned)) NODE_HASHES[name] = sha256(bytes);
  const sums = Object.entries(files).map(([name, bytes]) => `${sha256(bytes)}  ${name}\n`);
  const served = { ...files, "SHASUMS256.txt": sums.join("") };
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    const body = served[request.url.replace(`/dist/v${NODE_RELEASE}/`, "")];
    response.writeHead(body === undefined ? 404 : 200).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const cache = workspace();
  vi.stubEnv("EVEMAKER_NODE_MIRROR", `http://127.0.0.1:${server.address().port}/dist/`);
  vi.stubEnv("EVEMAKER_CACHE", cache);
  vi.stubEnv("PATH", workspace());
  vi.stubEnv("no_proxy", "127.0.0.1");
  const stop = () => server.close().closeAllConnections();
  onTestFinished(() => {
    stop();
    Object.assign(NODE_HASHES, real);
    vi.unstubAllEnvs();
  });
  return { cache, requests, stop };
}

const find = (shape, given = []) => new RuntimeFinder(given, {}).find(shape);

test("a runtime is downloaded once, and again if the cached copy is damaged", async () => {
  const { cache, requests } = await mirror({ "win-x64/node.exe": fakeNode(NODE_RELEASE) });
  expect((await find(windows)).description).toMatch(/^Node 22[\d.]+ for x64, from http:/);
  expect((await find(windows)).description).toContain("from the cache");
  expect(requests).toHaveLength(2);
  truncateSync(join(cache, filesUnder(cache)[0]), 10);
  expect((await find(windows)).description).toContain("from http:");
});

test.runIf(windowsNode)("the real node.exe has the pinned hash (needs the tools that .ci/run fetches)", async () => {
  await mirror({ "win-x64/node.exe": readFileSync(windowsNode) }, {});
  expect((await find(windows)).description).toContain(`Node ${NODE_RELEASE} for x64, from http:`);
});

test("a download that is not the release is refused and not cached, whatever its server's list says", async () => {
  const { cache } = await mirror({ "win-x64/node.exe": fakeNode("22.99.0") }, {});
  await expect(find(windows)).rejects.toThrow("does not match its checksum");
  expect(filesUnder(cache)).toEqual([]);
});

test("a cache that cannot be written is named as the cause", async () => {
  await mirror({ "win-x64/node.exe": fakeNode(NODE_RELEASE) });
  vi.stubEnv("EVEMAKER_CACHE", join(workspace({ file: "" }), "file"));
  await expect(find(windows)).rejects.toMatchObject({ hint: expect.stringContaining("EVEMAKER_CACHE") });
});

test("offline, the error says what to pass", async () => {
  (await mirror({})).stop();
  await expect(find(windows)).rejects.toMatchObject({
    code: "runtime-not-found",
    hint: expect.stringContaining("--runtime"),
  });
});

test("the Linux runtime comes out of the release's tarball", async () => {
  const stem = `node-v${NODE_RELEASE}-linux-x64`;
  const folder = workspace({ [`${stem}/a/${"long/".repeat(40)}x`]: "first", [`${stem}/bin/node`]: "the runtime" });
  tool(folder, "tar", "czf", "node.tgz", "--sort=name", stem);
  await mirror({ [`${stem}.tar.gz`]: readFileSync(join(folder, "node.tgz")) });
  expect(`${(await fromNodeRelease({ system: "linux", architecture: "x64" }, {})).bytes}`).toBe("the runtime");
});

test("the Windows runtime comes out of the release's zip, with its licence", async () => {
  const stem = `node-v${NODE_RELEASE}-win-x64`;
  const licence = "Node.js is licensed for use as follows";
  const folder = workspace({ [`${stem}/node.exe`]: fakeNode(NODE_RELEASE), [`${stem}/LICENSE`]: licence });
  tool(folder, "jar", "cfM", "node.zip", stem);
  await mirror({ [`${stem}.zip`]: readFileSync(join(folder, "node.zip")) });
  expect(`${licenceNear((await find(windows)).path)}`).toBe(licence);
});

test("a licence near a runtime is not Node's just for its name", () => {
  expect(licenceNear(join(workspace({ LICENSE: "Our own terms" }), "tools/node"))).toBeUndefined();
});

test("a conda client comes before the download, and the download follows if it fails", async () => {
  const { requests } = await mirror({ "win-x64/node.exe": fakeNode(NODE_RELEASE) });
  const client = (script, exe = fakeNode(NODE_RELEASE)) => {
    const folder = workspace({ mamba: `#!/bin/sh\nPATH=/bin:/usr/bin\n${script}\n`, "node.exe": exe });
    chmodSync(join(folder, "mamba"), 0o755);
    vi.stubEnv("PATH", folder);
    vi.stubEnv("EVEMAKER_CACHE", workspace());
  };
  const installs = '[ "$CONDA_SUBDIR $4" = "win-64 -p" ] && mkdir "$5" && cp "$(dirname "$0")/node.exe" "$5"';
  client(installs);
  expect((await find(windows)).description).toBe(`Node ${NODE_RELEASE} for x64, from conda-forge, by mamba`);
  expect(requests).toEqual([]);
  client(installs, fakeNode("22.20.0"));
  expect((await find(windows)).description).toContain("from http:");
  client("exit 1");
  expect((await find(windows)).description).toContain("from http:");
});

test("given runtimes are matched by their format", async () => {
  const exe = join(workspace({ "a.exe": fakeNode("24.1.0") }), "a.exe");
  const given = [exe, linuxNode];
  expect([(await find(windows, given)).path, (await find({ system: "linux" }, given)).path]).toEqual(given);
});

test.each([
  ["a script", "#!/bin/sh\n", "neither a Windows nor a Linux executable"],
  ["a program over libnode", fakeNode("22.20.0", ""), "not a whole Node runtime"],
  ["a built program", fakeNode("22.20.0", `${FUSE}1`), "already holds an application"],
  ["an old Node", fakeNode("20.11.0"), "Node 20.11.0, which cannot be a stub"],
  ["an unknown Node", fakeNode("40.0.0"), "Node 40.0.0, which cannot be a stub"],
])("%s is no runtime", (_, content, message) => {
  expect(() => openRuntime(join(workspace({ node: content }), "node"))).toThrow(message);
});

test("a Node for musl is refused", () => {
  const folder = workspace({ "node.cpp": `const char* marks[] = {"node.js/v22.22.2", "${FUSE}0"}; int main() {}` });
  tool(folder, "g++", "-o", "glibc", "node.cpp");
  tool(folder, "g++", "-o", "musl", "-Wl,--dynamic-linker=/lib/ld-musl-x86_64.so.1", "node.cpp");
  expect(openRuntime(join(folder, "glibc")).system).toBe("linux");
  expect(() => openRuntime(join(folder, "musl"))).toThrow("built for musl");
});

test("Node 20 gets a warning, and the pinned release none", () => {
  const warningFor = (version) => endOfLifeWarning(openRuntime(join(workspace({ node: fakeNode(version) }), "node")));
  expect(warningFor("20.20.2")).toMatchObject({ severity: "warning", code: "runtime-end-of-life" });
  expect(warningFor(NODE_RELEASE)).toBeUndefined();
});

test("the pinned native packages are those of package-lock.json", () => {
  const { packages } = JSON.parse(readFileSync(join(repository, "package-lock.json"), "utf8"));
  const { optionalDependencies } = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
  for (const [name, version] of Object.entries(optionalDependencies)) expect(version).toBe(PINNED[name].version);
  for (const [name, pin] of Object.entries(PINNED)) expect(packages[`node_modules/${name}`]).toMatchObject(pin);
});

test("the blob is the one that Node would write", () => {
  const settings = { main: "evemaker", output: "blob", disableExperimentalSEAWarning: true, execArgvExtension: "none" };
  const folder = workspace({ evemaker: "code()", "sea.json": settings });
  tool(folder, linuxNode, "--experimental-sea-config", "sea.json");
  const { blob } = prepareSea(openRuntime(linuxNode), Buffer.from("code()"));
  expect(blob).toEqual(readFileSync(join(folder, "blob")));
});
