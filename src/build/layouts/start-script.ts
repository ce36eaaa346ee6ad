// Gradle's `installDist` writes bin/NAME, a shell script that holds the class path, the main class and Java's options.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { FileBytes } from "../../files/file-bytes.ts";
import { reading, statIfThere } from "../../files/system-error.ts";

export interface StartScript {
  name: string;
  /** Absolute, and never empty. */
  classPath: string[];
  /** Undefined where it starts a jar, or a module by its name alone. */
  mainClass: string | undefined;
  javaOptions: string[];
}

const LONGEST_SCRIPT = 1 << 20;

export function startScriptIn(home: string): StartScript | undefined {
  const bin = join(home, "bin");
  if (!statIfThere(bin)?.isDirectory() || !statIfThere(join(home, "lib"))?.isDirectory()) return undefined;
  for (const name of reading(bin, () => readdirSync(bin)).sort()) {
    if (!statIfThere(join(bin, name))?.isFile()) continue;
    const text = new TextDecoder().decode(new FileBytes(join(bin, name)).subarray(0, LONGEST_SCRIPT));
    const script = text.startsWith("#!") ? parseScript(text.replace(/^\s*#.*|\r/gm, ""), home) : undefined;
    if (script) return { name, ...script };
  }
  return undefined;
}

function parseScript(text: string, home: string): Omit<StartScript, "name"> | undefined {
  const variable = (name: string): string => new RegExp(`^${name}=(.*)$`, "m").exec(text)?.[1] ?? "";
  const command = text.replaceAll("\\\n", " ");
  const jar = /\s-jar\s+"(\$APP_HOME\/[^"]*)"/.exec(command)?.[1] ?? "";
  const entries = [jar, variable("MODULE_PATH"), variable("CLASSPATH")].flatMap((path) =>
    path.replaceAll('"', "").split(":"),
  );
  const classPath = entries
    .flatMap((entry) => /^\$APP_HOME\/(.*)$/.exec(entry)?.[1] ?? [])
    .map((path) => join(home, path));
  if (classPath.length === 0) return undefined;
  const main =
    /-classpath\s+\S*\$CLASSPATH\S*\s+(?:--module-path\s+\S+\s+--module\s+[^\s/]+\/)?([\p{L}_][\p{L}\p{N}_.$]*)\s/u;
  // Each option is in double quotes, and the whole in single ones.
  const options = variable("DEFAULT_JVM_OPTS")
    .replace(/^'(.*)'$/, "$1")
    .replaceAll(`'"'"'`, "'");
  const javaOptions = Array.from(options.matchAll(/"((?:[^"\\]|\\.)+)"/g), ([, word]) => word.replace(/\\(.)/g, "$1"));
  return { classPath, mainClass: main.exec(command)?.[1], javaOptions };
}
