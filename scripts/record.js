// Records the expected files in test/ again on the original SDK: all of them, or those that are named.
//
//   EVE_SDK=path/to/programs JAVA8=path/to/java npm run record -- [NAME...]

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Original } from "./recording/original.js";
import { recordings } from "./recording/recordings.js";
import { root } from "./stale.js";

async function record(names) {
  const all = recordings();
  const isNamed = ({ name, path }, word) => [name, path, basename(path)].includes(word);
  const unknown = names.find((word) => !all.some((each) => isNamed(each, word)));
  if (unknown) {
    throw new Error(
      `There is no recording "${unknown}". There are: ${[...new Set(all.map(({ name }) => name))].join(", ")}.`,
    );
  }
  const chosen = all.filter((each) => names.length === 0 || names.some((word) => isNamed(each, word)));
  const original = await Original.open(process.env);
  try {
    for (const recording of chosen) console.log(`${await update(recording, original)} ${recording.path}`);
  } finally {
    original.close();
  }
}

async function update({ path, make }, original) {
  try {
    const content = Buffer.from(await make(original));
    const before = existsSync(join(root, path)) ? readFileSync(join(root, path)) : undefined;
    if (before?.equals(content)) return "same   ";
    writeFileSync(join(root, path), content);
    return before ? "changed" : "new    ";
  } catch (error) {
    console.error(error.message.trimEnd());
    process.exitCode = 1;
    return "failed ";
  }
}

try {
  await record(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
