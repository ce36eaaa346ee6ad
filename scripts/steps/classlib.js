import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import yazl from "yazl";
import { javac } from "../javac.js";
import { FONT_PACKAGE } from "../licences.js";
import { root } from "../stale.js";

const sourceFolder = join(root, "classlib");
const workFolder = join(root, ".cache/classlib");

// Arimo has Arial's widths, which Eve applications were laid out for.
const fonts = Object.entries({
  "regular.ttf": "400Regular/Arimo_400Regular.ttf",
  "bold.ttf": "700Bold/Arimo_700Bold.ttf",
  "LICENSE.txt": "LICENSE_FONT",
}).map(([name, file]) => ({
  name: `evemaker/screen/fonts/${name}`,
  path: join(root, FONT_PACKAGE, file),
}));

const isForOurVmOnly = (name) => /^(java|javax|evemaker\/internal)\//.test(name);
const isForStandardJvmOnly = (name) => name.startsWith("evemaker/awt/");

// java.* is compiled against nothing but itself. The rest is compiled against Java 8, where it must run as well.
const parts = [
  { name: "core", holds: isForOurVmOnly, options: (out) => ["-source", "8", "-target", "8", "-bootclasspath", out] },
  { name: "eve", holds: (name) => !isForOurVmOnly(name), options: () => ["--release", "8"] },
];

/** Compiles classlib/ into dist/classlib.eve, for our VM, and dist/eve.jar, for a standard one. */
export async function buildClassLibrary() {
  const sources = filesUnder(sourceFolder);
  const changed = await Promise.all(parts.map((part) => compile(part, sources)));
  const archivePath = join(root, "dist/classlib.eve");
  const builtAt = existsSync(archivePath) ? statSync(archivePath).mtimeMs : 0;
  const resources = [...sources.filter(({ name }) => !name.endsWith(".java")), ...fonts];
  if (!changed.includes(true) && builtAt > 0 && resources.every(({ path }) => statSync(path).mtimeMs < builtAt)) return;
  const files = [...resources, ...parts.flatMap(({ name }) => filesUnder(join(workFolder, name)))]
    .map(({ name, path }) => ({ name, data: withoutVoidSuffix(name, readFileSync(path)) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const { writeEve } = await import(pathToFileURL(join(root, "dist/lib/index.js")));
  writeFileSync(join(root, "dist/eve.jar"), await zip(files.filter(({ name }) => !isForOurVmOnly(name))));
  writeFileSync(archivePath, writeEve(files.filter(({ name }) => !isForStandardJvmOnly(name))));
}

/** Eve's `mVector.set` differs from `Vector.set` only in returning nothing. A class file can say so; Java cannot. */
function withoutVoidSuffix(name, data) {
  if (name !== "eve/util/mVector.class") return data;
  const utf8Constant = (text) => Buffer.from([1, 0, text.length, ...Buffer.from(text)]);
  const suffixed = utf8Constant("set$void");
  const at = data.indexOf(suffixed);
  if (at < 0) throw new Error(`${name} has no method set$void`);
  return Buffer.concat([data.subarray(0, at), utf8Constant("set"), data.subarray(at + suffixed.length)]);
}

/** Compiles the sources that have changed, or all if one has gone. Returns whether there were any. */
async function compile({ name: partName, holds, options }, allSources) {
  const out = join(workFolder, partName);
  const recordPath = `${out}.json`;
  const sources = allSources.filter(({ name }) => name.endsWith(".java") && holds(name));
  const times = Object.fromEntries(sources.map(({ name, path }) => [name, statSync(path).mtimeMs]));
  let compiled = existsSync(recordPath) ? JSON.parse(readFileSync(recordPath, "utf8")) : {};
  if (Object.keys(compiled).some((name) => !(name in times))) {
    rmSync(out, { recursive: true, force: true });
    rmSync(recordPath);
    compiled = {};
  }
  mkdirSync(out, { recursive: true });
  const stale = sources.filter(({ name }) => compiled[name] !== times[name]);
  if (stale.length === 0) return false;
  removeClassesOf(stale, out);
  writeFileSync(`${out}.args`, stale.map(({ name }) => name).join("\n"));
  await javac(sourceFolder, [...options(out), "-cp", out, "-d", out, `@${out}.args`]);
  writeFileSync(recordPath, JSON.stringify(times));
  return true;
}

function removeClassesOf(sources, out) {
  const stems = new Set(sources.map(({ name }) => name.slice(0, -".java".length)));
  for (const { name, path } of filesUnder(out)) if (stems.has(name.replace(/(\$.*)?\.class$/, ""))) rmSync(path);
}

function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ name: relative(folder, path).replaceAll(sep, "/"), path }));
}

async function zip(files) {
  const archive = new yazl.ZipFile();
  const mtime = new Date(2000, 0, 1);
  for (const { name, data } of files) archive.addBuffer(data, name, { mtime, forceDosTimestamp: true });
  archive.end();
  return Buffer.concat(await archive.outputStream.toArray());
}
