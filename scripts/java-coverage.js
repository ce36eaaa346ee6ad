// Writes docs/java-coverage.md: how much of each of Java's packages links on our VM.
//
//   node scripts/java-coverage.js JDK                     the JDK whose API is counted, usually 21
//   node scripts/java-coverage.js JDK --missing java/nio/ lists what does not link under that name instead
//   node scripts/java-coverage.js JDK --broken sun/net/   lists what the JDK's classes there ask for and do not get
//
// With --modules, the JDK's own modules are counted in place of those in dist/.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { importSource } from "./import-source.js";
import { root } from "./stale.js";

const source = await importSource(`
  export * from "./src/classfile/class-file.ts";
  export * from "./src/classfile/module-info.ts";
  export * from "./src/deps/class-path.ts";
  export * from "./src/deps/references.ts";
  export * from "./src/eveformat/reader.ts";
  export * from "./src/jdk/contents.ts";
  export * from "./src/jdk/extract.ts";
  export * from "./src/jdk/image.ts";
  export * from "./src/jdk/installation.ts";
  export * from "./src/jdk/taken.ts";
  export { isBuiltInBootstrap, NATIVES_SUFFIX } from "./src/vm/model/library-contract.ts";
  export { looksUpIds } from "./src/vm/natives/java-desktop/bodies.ts";
  export * as natives from "./src/vm/natives/tables.ts";`);
const { Access, parseClassFile, memberKey } = source;

const { values, positionals } = parseArgs({
  options: { missing: { type: "string" }, broken: { type: "string" }, modules: { type: "boolean" } },
  allowPositionals: true,
});
const jdk = source.jdkIn(positionals[0] ?? ".");
const withReader = ({ name, data }) => ({ name, origin: name, read: () => data });
const taken = values.modules ? undefined : new source.JdkContents(join(root, "dist/jdk.eve"));
const ours = source.indexClasses([source.readEve(readFileSync(join(root, "dist/classlib.eve"))).map(withReader)]);
const theirs = source.indexClasses([taken?.files ?? source.takeFiles(jdk).map(withReader)]);
const find = (name) => ours.get(name) ?? theirs.get(name) ?? [];
const classPath = new source.ClassPath(() => [], { find, assumes: () => false }, []);
const hasNatives = (name) => Object.values(source.natives).some((table) => name in table);
const hasBodyInToolkit = (owner, { name }) =>
  source.looksUpIds(owner.name, name) ||
  classPath.get(owner.name + source.NATIVES_SUFFIX).versions[0]?.methods.some((body) => body.name === name);
const exists = (name) => classPath.hierarchy(classPath.get(name)).every(({ place }) => place !== "missing");

/** What the method's own code needs and the library lacks. */
function lacksOf(classFile, method) {
  const lacks = new Set();
  const type = (name, how) =>
    /^(has a method|passes|declares|uses a field of the)/.test(how) || exists(name) || lacks.add(name);
  const member = (use) => {
    if (!exists(use.owner)) lacks.add(use.owner);
    else if (classPath.resolve(use) === "missing") lacks.add(`${use.owner}.${memberKey(use)}`);
  };
  const bootstrap = (use) => source.isBuiltInBootstrap(use.owner) || member(use);
  const visitor = new Proxy(
    { type, instance: type, member, bootstrap },
    { get: (known, key) => known[key] ?? (() => {}) },
  );
  new source.ClassScan(classFile, visitor).method(method);
  if (method.accessFlags & Access.native && !hasNatives(classFile.name) && !hasBodyInToolkit(classFile, method))
    lacks.add(`native ${classFile.name}.${method.name}`);
  return [...lacks];
}

/** Why the member does not link, or nothing. */
function faultsOf(owner, info) {
  if (!exists(owner)) return ["no class"];
  const [isField, isStatic] = [!info.descriptor.startsWith("("), (info.accessFlags & Access.static) !== 0];
  const found = classPath.resolve({ owner, name: info.name, descriptor: info.descriptor, isField, isStatic });
  if (found === "missing") return ["absent"];
  if (found === "unknown" || ours.has(found.owner.name)) return [];
  const initializer = found.classFile.methods.filter(({ name }) => name === "<clinit>");
  return [...initializer, ...(isField ? [] : [found.info])].flatMap((method) => lacksOf(found.classFile, method));
}

function printBroken(start) {
  const users = new Map();
  for (const name of [...theirs.keys()].filter((each) => each.startsWith(start) && !ours.has(each))) {
    const [classFile] = classPath.get(name).versions;
    // A class nested in one that ours replaces is seldom loaded.
    if (!classFile || (ours.has(name.split("$")[0]) && !(classFile.accessFlags & Access.public))) continue;
    const supertypes = [classFile.superName, ...classFile.interfaceNames].filter((each) => !exists(each));
    for (const lack of [...supertypes, ...classFile.methods.flatMap((method) => lacksOf(classFile, method))]) {
      users.set(lack, (users.get(lack) ?? new Set()).add(name.slice(name.lastIndexOf("/") + 1)));
    }
  }
  for (const [lack, names] of [...users].sort()) console.log(`${lack} <- ${[...names].slice(0, 3).join(" ")}`);
}

/** The public classes of the exported packages of the modules that are taken. */
function* apiClasses() {
  const image = source.readImage(join(jdk.home, "lib", "modules"));
  const entries = image.filter(
    ({ module, name }) => Object.hasOwn(source.TAKEN_MODULES, module) && name.endsWith(".class"),
  );
  const infos = entries.filter(({ name }) => name === "module-info.class");
  const exported = new Set(
    infos.flatMap(({ name, read }) => source.readModuleInfo(parseClassFile(read(), name)).exports),
  );
  for (const { module, name, read } of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const packageName = name.slice(0, name.lastIndexOf("/"));
    const isPartOfModule = source.TAKEN_MODULES[module].only?.some((start) => name.startsWith(start)) ?? true;
    const classFile = exported.has(packageName) && isPartOfModule ? parseClassFile(read(), name) : undefined;
    if (!classFile || !(classFile.accessFlags & Access.public)) continue;
    const outer = name.includes("$") && entries.find((entry) => entry.name === `${name.split("$")[0]}.class`);
    if (!outer || parseClassFile(outer.read(), name).accessFlags & Access.public)
      yield { module, packageName, classFile };
  }
}

function countMembers(onFault) {
  const packages = new Map();
  for (const { module, packageName, classFile } of apiClasses()) {
    if (values.missing && !classFile.name.startsWith(values.missing)) continue;
    const counts = packages.get(packageName) ?? { module, members: 0, linking: 0, ours: 0, classes: 0 };
    packages.set(packageName, counts);
    counts.classes++;
    if (ours.has(classFile.name)) counts.ours++;
    for (const info of [...classFile.fields, ...classFile.methods]) {
      if (!(info.accessFlags & (Access.public | Access.protected)) || info.accessFlags & Access.synthetic) continue;
      const faults = faultsOf(classFile.name, info);
      counts.members++;
      if (faults.length === 0) counts.linking++;
      else onFault(classFile.name, info, faults);
    }
  }
  return packages;
}

function printMissing() {
  const absentClasses = new Set();
  countMembers((owner, info, faults) => {
    if (exists(owner)) console.log(`${owner}.${memberKey(info)} ${faults.slice(0, 3).join(" ")}`);
    else absentClasses.add(owner);
  });
  for (const name of absentClasses) console.log(`${name} no class`);
}

function writePage() {
  const packages = [...countMembers(() => {})].filter(([, { members }]) => members > 0);
  const share = ({ linking, members }) => `${Math.floor((100 * linking) / members)}%`;
  const rows = packages
    .sort(([a, x], [b, y]) => (`${x.module} ${a}` < `${y.module} ${b}` ? -1 : 1))
    .map(([name, counts]) => {
      const from = counts.ours === 0 ? "JDK" : counts.ours === counts.classes ? "Ours" : "Both";
      return `| \`${counts.module}\` | \`${name.replaceAll("/", ".")}\` | ${from} | ${counts.linking} of ${counts.members} | ${share(counts)} |`;
    });
  const inBase = packages.map(([, counts]) => counts).filter(({ module }) => module === "java.base");
  const total = (key) => inBase.reduce((sum, counts) => sum + counts[key], 0);
  writeFileSync(
    join(root, "docs/java-coverage.md"),
    `# Coverage of Java's API

The public and protected members of Java ${jdk.release} that link on our VM, with the modules of JDK ${taken?.index.version ?? jdk.version}: ${share({ linking: total("linking"), members: total("members") })} of
\`java.base\`. A member that comes from the JDK counts only if all that its own code and its class's initialiser refer to
is there too. Linking does not prove that it works; [the programs that run](java-platform.md) are the better guide.
\`scripts/java-coverage.js\` writes this page.

| Module | Package | Classes from | Members | Share |
|---|---|---|---|---|
${rows.join("\n")}
`,
  );
}

if (values.broken) printBroken(values.broken);
else if (values.missing) printMissing();
else writePage();
