import { readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import yazl from "yazl";
import { compileFolders, filesUnder } from "../incremental-javac.js";
import { FONT_PACKAGE } from "../licences.js";
import { withoutStackMaps } from "../stack-maps.js";
import { isStale, root } from "../stale.js";
import { JDK_CLASSES } from "./jdk.js";

const WORK_FOLDER = ".cache/classlib";
const classesOf = (part) => join(root, WORK_FOLDER, part);

// Arimo has Arial's widths, which Eve applications were laid out for.
const fonts = Object.entries({
  "regular.ttf": "400Regular/Arimo_400Regular.ttf",
  "bold.ttf": "700Bold/Arimo_700Bold.ttf",
  "LICENSE.txt": "LICENSE_FONT",
}).map(([name, file]) => ({
  name: `evemaker/screen/fonts/${name}`,
  path: join(root, FONT_PACKAGE, file),
}));

// Each is named, so that a later JDK's new warning cannot break a build from source. These are left out:
// - rawtypes, unchecked, overloads: Eve's API is older than generics, Java's is fixed, and collections cast by design.
// - serial: declaring serialVersionUID now would change what stored objects hold, or repeat the computed value.
// - this-escape: Eve's controls and Java's collections are specified to call overridable methods as they are built.
// - try: a resource that is there only to be closed is Java 8's way to close one after another failure.
// - options: Java 8 is the target on purpose.
const WARNINGS = "cast,classfile,dep-ann,deprecation,divzero,empty,fallthrough,finally,overrides,path,static,varargs";
const strict = [`-Xlint:${WARNINGS},-options`, "-Werror", "-encoding", "UTF-8"];

const against = (...boot) => ["-source", "8", "-target", "8", "-bootclasspath", [...boot, JDK_CLASSES].join(delimiter)];
const againstBase = against(classesOf("base"));
// Its own classes come first, since some replace the JDK's and an edited file is compiled alone.
const againstVm = against(...["desktop", "base", "vm"].map(classesOf));

// portable is compiled once for each VM, so javac refuses whatever either of them lacks.
const parts = {
  base: { roots: ["base", "jdk-support"], options: againstBase },
  vm: { roots: ["portable", "on-vm"], options: againstBase },
  desktop: { roots: ["desktop"], options: againstVm },
  jvm: { roots: ["portable", "on-jvm"], options: ["--release", "8"] },
};
const sourcesOf = (part) => parts[part].roots.map((name) => join(root, "classlib", name));

/** Compiles classlib/ into dist/classlib.eve, for our VM, and dist/eve.jar, for a standard one. */
export async function buildClassLibrary() {
  await Promise.all([
    compile("base", statSync(JDK_CLASSES).mtimeMs)
      .then((base) => compile("vm", base))
      .then((vm) => compile("desktop", vm)),
    compile("jvm"),
  ]);
  const inputs = ["classlib", WORK_FOLDER, FONT_PACKAGE, "scripts/steps/classlib.js"];
  if (isStale("dist/eve.jar", inputs)) writeFileSync(join(root, "dist/eve.jar"), await zip(filesOf("jvm")));
  if (isStale("dist/classlib.eve", inputs)) {
    const { writeEve } = await import(pathToFileURL(join(root, "dist/lib/index.js")));
    writeFileSync(join(root, "dist/classlib.eve"), writeEve(filesOf("base", "vm", "desktop").map(withoutStackMaps)));
  }
}

function compile(part, token) {
  const options = [...parts[part].options, ...strict];
  return compileFolders({ folders: sourcesOf(part), out: classesOf(part), options, against: token });
}

function filesOf(...chosen) {
  const inRoots = chosen.flatMap(sourcesOf).flatMap(filesUnder);
  const resources = inRoots.filter(({ name }) => !name.endsWith(".java"));
  return [...resources, ...fonts, ...chosen.map(classesOf).flatMap(filesUnder)]
    .map(({ name, path }) => ({ name, data: withoutVoidSuffix(name, readFileSync(path)) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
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

async function zip(files) {
  const archive = new yazl.ZipFile();
  // The time that our own zips give a file, so that a jar which takes these in has one throughout.
  const mtime = new Date(1980, 1, 1, 12);
  for (const { name, data } of files) archive.addBuffer(data, name, { mtime, forceDosTimestamp: true });
  archive.end();
  return Buffer.concat(await archive.outputStream.toArray());
}
