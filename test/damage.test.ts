// Each parser on damaged input, in memory, so that a long run is quick: see FUZZ_RUNS in docs/architecture.md.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { readBootstrapMethods, readCode, readInnerClasses, readLineNumbers } from "../src/classfile/attributes.ts";
import { parseClassFile } from "../src/classfile/class-file.ts";
import { decodeInstructions } from "../src/classfile/instructions.ts";
import { storedCommandLine } from "../src/eveformat/command-line.ts";
import { POOL_ENTRY } from "../src/eveformat/container.ts";
import { EveArchive } from "../src/eveformat/reader.ts";
import { StringPoolWriter } from "../src/eveformat/string-pool.ts";
import { namedBytes } from "../src/files/file-bytes.ts";
import { readEve, writeEve } from "../src/index.ts";
import { formatEnf } from "../src/project/enf.ts";
import { formatJsonProject } from "../src/project/json-writer.ts";
import { parseProject } from "../src/project/project.ts";
import { withElfNote } from "../src/targets/sea/elf.ts";
import { readZip } from "../src/zip/reader.ts";
import { survivesDamage } from "./support/mutations.ts";
import { goldenFolder } from "./support/workspace.ts";

const golden = (path) => readFileSync(join(goldenFolder, path));
const enf = golden("splash/project.enf");
const json = Buffer.from(formatJsonProject((await parseProject(enf, "p", [])).settings));
const classFile = golden("pooled/classes/shapes/Main.class");
const strings = new StringPoolWriter();
const pooledClass = strings.pool(classFile, "A.class");
const pool = strings.toBytes();

async function convertProject(bytes) {
  const { settings } = await parseProject(bytes, "p", []);
  return [formatEnf(settings), formatJsonProject(settings)];
}

function readArchive(bytes) {
  return [readEve(bytes), storedCommandLine(new EveArchive(bytes, "a.eve"))];
}

function expand(poolBytes, classBytes) {
  return readEve(
    writeEve([
      { name: POOL_ENTRY, data: poolBytes },
      { name: "A.class", data: classBytes },
    ]),
  );
}

function readClass(bytes) {
  const parsed = parseClassFile(bytes, "A.class");
  const codes = parsed.methods.flatMap((method) => readCode(parsed, method) ?? []);
  const bodies = codes.map((code) => [decodeInstructions(code.bytecode, "A.class"), readLineNumbers(parsed, code)]);
  return [bodies, readBootstrapMethods(parsed), readInnerClasses(parsed)];
}

async function readWholeZip(bytes) {
  return (await readZip(namedBytes(bytes, "a.zip"))).map((file) => file.read());
}

test.each([
  [".enf", enf, convertProject],
  ["JSON project", json, convertProject],
  [".eve", golden("command-line/expected.eve"), readArchive],
  ["string pool", pool, (bytes) => expand(bytes, pooledClass)],
  ["pooled class", pooledClass, (bytes) => expand(pool, bytes)],
  ["class file", classFile, readClass],
  ["class file to pool", classFile, (bytes) => new StringPoolWriter().pool(bytes, "A.class")],
  ["zip", golden("zip-also/expected.zip"), readWholeZip],
  ["ELF file", readFileSync("/bin/true"), (bytes) => withElfNote(Buffer.from(bytes), Buffer.from("x"), "stub")],
])("a damaged %s gives only EveMakerErrors", async (_, sample, read) => {
  await read(sample);
  await survivesDamage(sample, read, 500);
});
