import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { javac, jdkTool } from "./javac.js";

// Beyond this, compiling everything is as quick, and javap's command line could outgrow Windows' limit.
const MOST_EDITED_FILES = 20;

/**
 * Brings the classes in `out` up to date with the source `folders`. Edited files are compiled alone if what they
 * declare stays the same; otherwise everything is, since any class may hold a constant or a signature of theirs.
 *
 * Returns a token that changes whenever a declaration may have. Pass it as `against` when compiling against `out`.
 */
export async function compileFolders({ folders, out, options, against }) {
  const recordPath = `${out}.json`;
  const sources = folders.flatMap(filesUnder).filter(({ name }) => name.endsWith(".java"));
  const times = Object.fromEntries(sources.map(({ path }) => [path, statSync(path).mtimeMs]));
  const inputs = JSON.stringify([options, against, process.env.JAVA_HOME, Object.keys(times).sort()]);
  const last = existsSync(recordPath) && existsSync(out) ? JSON.parse(readFileSync(recordPath, "utf8")) : {};
  const edited = last.inputs === inputs ? sources.filter(({ path }) => last.times[path] !== times[path]) : undefined;
  if (edited?.length === 0) return last.token;

  const compile = (files) => {
    const quoted = files.map(({ path }) => JSON.stringify(path));
    writeFileSync(`${out}.args`, quoted.join("\n"));
    return javac(out, [...options, "-cp", out, "-d", out, `@${out}.args`]);
  };
  // Without a record, the build after a failed or interrupted one starts afresh.
  rmSync(recordPath, { force: true });
  let { token } = last;
  if (!edited || edited.length > MOST_EDITED_FILES || !(await keepsDeclarations(edited, out, compile))) {
    rmSync(out, { recursive: true, force: true });
    mkdirSync(out, { recursive: true });
    await compile(sources);
    token = randomUUID();
  }
  writeFileSync(recordPath, JSON.stringify({ inputs, times, token }));
  return token;
}

/** Compiles `sources` in place of their old classes, and says whether other classes can see no difference. */
async function keepsDeclarations(sources, out, compile) {
  const stems = new Set(sources.map(({ name }) => name.slice(0, -".java".length)));
  const classes = () => filesUnder(out).filter(({ name }) => stems.has(name.replace(/(\$.*)?\.class$/, "")));
  const declarations = () => {
    const names = classes().map(({ name }) => name);
    return names.length > 0 ? jdkTool("javap", out, ["-package", "-constants", ...names.sort()]) : "";
  };
  const before = await declarations();
  for (const { path } of classes()) rmSync(path);
  await compile(sources);
  return before === (await declarations());
}

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ name: relative(folder, path).replaceAll(sep, "/"), path }));
}
