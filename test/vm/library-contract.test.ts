import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseClassFile } from "../../src/classfile/class-file.ts";
import { EveArchive } from "../../src/eveformat/reader.ts";
import { FIELDS_USED_BY_VM } from "../../src/vm/model/library-contract.ts";
import { filesUnder, repository } from "../support/workspace.ts";

test("every field that the VM names is listed", () => {
  const folder = join(repository, "src/vm");
  const code = filesUnder(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  const withoutComments = code.join("\n").replace(/\/\*\*.*\*\/|\/\/ .*/g, "");
  const named = new Set([...withoutComments.matchAll(/\$([a-z]\w*)/g)].map(([, name]) => name));
  expect([...named].sort()).toEqual([...new Set(Object.values(FIELDS_USED_BY_VM).flat())].sort());
});

test.each(Object.entries(FIELDS_USED_BY_VM))("the library's %s has the fields that the VM uses", (owner, wanted) => {
  const library = new EveArchive(readFileSync(join(repository, "dist/classlib.eve")), "classlib.eve");
  const { fields } = parseClassFile(library.read(`${owner}.class`), owner);
  expect(fields.map(({ name }) => name)).toEqual(expect.arrayContaining(wanted));
});
