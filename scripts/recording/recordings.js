import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { jdkTool } from "../javac.js";
import { root } from "../stale.js";

const namesIn = (folder, ending) =>
  readdirSync(join(root, folder))
    .filter((file) => file.endsWith(ending))
    .map((file) => basename(file, ending));

/** Each file that the original wrote: its `name` on the command line, its `path`, and how to `make` its content. */
export function recordings() {
  return [...outputs("test/eve-programs"), ...outputs("test/conformance"), ...transcripts(), ...archives()];
}

function outputs(folder) {
  return namesIn(folder, ".java").map((name) => ({
    name,
    path: `${folder}/${name}.out`,
    make: async (original) => original.run([name], { classes: await original.compile(folder, name) }),
  }));
}

/** A transcript keeps its "$" and ">" lines, and gets anew what each run printed. */
function transcripts(folder = "test/ui/recorded") {
  return namesIn(folder, ".txt").map((name) => ({
    name,
    path: `${folder}/${name}.txt`,
    async make(original) {
      const classes = await original.compile(folder, name);
      const before = readFileSync(join(root, folder, `${name}.txt`), "utf8");
      const runs = [];
      for (const [heading, command, input] of before.matchAll(/^\$ (.*)(?:\n> (.*))?/gm)) {
        runs.push(`${heading}\n${await original.run(command.split(" "), { classes, input })}`);
      }
      return runs.join("\n");
    },
  }));
}

function archives(folder = "test/golden") {
  const cases = readdirSync(join(root, folder)).filter((name) => !name.includes("."));
  return cases.flatMap((name) => [
    {
      name,
      path: `${folder}/${name}/expected.eve`,
      make: async (original) => readFileSync(await buildCase(original, join(folder, name))),
    },
    ...namesIn(join(folder, name), "expected.zip").map(() => ({
      name,
      path: `${folder}/${name}/expected.zip`,
      async make(original) {
        const fresh = (await buildCase(original, join(folder, name))).replace(/\.eve$/, ".zip");
        const kept = join(root, folder, name, "expected.zip");
        // A zip holds the time at which it was made, which alone is no reason to replace it.
        const isSame = (await contentOfZip(fresh, original)) === (await contentOfZip(kept, original));
        return readFileSync(isSame ? kept : fresh);
      },
    })),
  ]);
}

/** Returns the path of the archive. */
async function buildCase(original, folder) {
  const cwd = original.newFolder();
  cpSync(join(root, folder), cwd, { recursive: true });
  const printed = await original.run([join(original.sdk, "EveMaker.eve"), "-c", "-e", "project.enf"], { cwd });
  const [, archive] = /^project\.enf=>(.*)$/m.exec(printed) ?? [];
  if (!archive) throw new Error(`The original built no archive:\n${printed}`);
  return join(cwd, basename(archive));
}

async function contentOfZip(path, original) {
  const folder = original.newFolder();
  await jdkTool("jar", folder, ["xf", path]);
  const names = (await jdkTool("jar", dirname(path), ["tf", path])).trimEnd().split("\n");
  return names.map((name) => (name.endsWith("/") ? name : `${name} ${readFileSync(join(folder, name), "hex")}`)).join();
}
