// Writes docs/coverage.md: how much of Eve's API the class library has.
//
//   node scripts/coverage.js API_FOLDER [--missing PACKAGE]
//
// The folder holds classes.tsv and members.tsv, which list the API of Eve SDK 1.30.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "./import-source.js";
import { root } from "./stale.js";

const [folder, , packageToList] = process.argv.slice(2);
const { readEve, parseClassFile } = await importSource(`
  export { readEve } from "./src/eveformat/reader.ts";
  export { parseClassFile } from "./src/classfile/class-file.ts";`);

const classes = new Map(
  readEve(readFileSync(join(root, "dist/classlib.eve")))
    .filter(({ name }) => name.endsWith(".class"))
    .map(({ name, data }) => [name.slice(0, -".class".length), parseClassFile(data, name)]),
);

/** Whether a reference to the member would link. */
function has(className, name, descriptor) {
  const type = classes.get(className);
  if (!type) return false;
  if ([...type.fields, ...type.methods].some((member) => member.name === name && member.descriptor === descriptor))
    return true;
  return name !== "<init>" && [type.superName, ...type.interfaceNames].some((each) => has(each, name, descriptor));
}

const packages = new Map();
const usedAndMissing = [];
for (const line of readFileSync(join(folder, "members.tsv"), "utf8").split("\n").slice(1).filter(Boolean)) {
  const [className, name, descriptor, , , , usedBy] = line.split("\t");
  const packageName = className.slice(0, className.lastIndexOf("/")).replaceAll("/", ".");
  const counts = packages.get(packageName) ?? { members: 0, present: 0, used: 0, usedPresent: 0 };
  const isPresent = has(className, name, descriptor);
  packages.set(packageName, counts);
  counts.members++;
  if (isPresent) counts.present++;
  if (usedBy) counts.used++;
  if (usedBy && isPresent) counts.usedPresent++;
  if (usedBy && !isPresent) usedAndMissing.push(`${className.replaceAll("/", ".")}.${name}`);
  if (!isPresent && packageName === packageToList) console.log(className, name, descriptor, usedBy);
}

const rows = [...packages]
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([name, { members, present, used, usedPresent }]) => {
    const share = Math.floor((100 * present) / members);
    return `| \`${name}\` | ${present} of ${members} | ${share}% | ${used > 0 ? `${usedPresent} of ${used}` : ""} |`;
  });
const missing = [...new Set(usedAndMissing)].map((name) => `\`${name}\``).join(", ");
const page = `# Coverage of Eve's API

The public and protected members of Eve SDK 1.30 that link against our class library. "Used" counts those that
VDSLTester, CacheWolf or the original EveMaker refer to. \`evemaker check\` names what your own program lacks.
\`scripts/coverage.js\` writes this page.

| Package | Members | Share | Used |
|---|---|---|---|
${rows.join("\n")}
${missing && `\nUsed and missing: ${missing}.\n`}`;
if (!packageToList) writeFileSync(join(root, "docs/coverage.md"), page);
