import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseClassFile } from "../classfile/class-file.ts";
import { binaryName } from "../classfile/descriptor.ts";
import { readModuleInfo } from "../classfile/module-info.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { cutIntoBlocks } from "../eveformat/blocks.ts";
import type { EveFile } from "../eveformat/container.ts";
import { sortByName, writeEve } from "../eveformat/writer.ts";
import { deflatedBlock } from "../files/deflated-blocks.ts";
import { JDK_HOME_FOLDER } from "../vm/model/library-contract.ts";
import { INDEX_ENTRY, type JdkIndex, MODULES_FOLDER, mayBeInJdk, PACKAGES_ENTRY, SERVICES_FOLDER } from "./archive.ts";
import { readImage } from "./image.ts";
import type { Jdk } from "./installation.ts";
import { isTaken, TAKEN_MODULES } from "./taken.ts";

const MODULE_INFO = "module-info.class";
/** Debian moves the licence out of the JDK's own folder. */
const DEBIAN_LICENCE = "/usr/share/common-licenses/GPL-2";

export interface TakenFile extends EveFile {
  module?: string;
}

const textFile = (name: string, text: string): EveFile => ({ name, data: Buffer.from(text) });
const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/"));

/** The JDK's files, unchanged, with their licences and what `archive.ts` lists. */
export function takeFiles(jdk: Jdk): TakenFile[] {
  const image = readImage(join(jdk.home, "lib", "modules"));
  const taken = image.filter(({ module, name }) => mayBeInJdk(name) && isTaken(module, name));
  const names = new Set(taken.map(({ name }) => name));
  const folders = new Map(taken.map(({ name, module }) => [folderOf(name), module]));
  const files: TakenFile[] = taken.map(({ name, module, read }) => ({ name, module, data: read() }));
  const services = new Map<string, string>();
  const exported = new Set<string>();
  for (const [module, { homeFiles = {} }] of Object.entries(TAKEN_MODULES)) {
    const data = image.find((entry) => entry.module === module && entry.name === MODULE_INFO)?.read();
    if (!data) throw incomplete(jdk, `the module ${module}`);
    const { exports, provides } = readModuleInfo(parseClassFile(data, `${module}/${MODULE_INFO}`));
    for (const name of exports) exported.add(name);
    for (const [service, providers] of provides) {
      const lines = providers
        .filter((name) => names.has(`${name}.class`))
        .map((name) => `${module} ${binaryName(name)}\n`);
      if (lines.length > 0) services.set(service, (services.get(service) ?? "") + lines.join(""));
    }
    files.push(...noticesOf(jdk, module).map(([name, text]) => textFile(`${MODULES_FOLDER}${module}/${name}`, text)));
    for (const path of Object.keys(homeFiles).filter((each) => existsSync(join(jdk.home, each)))) {
      files.push({ name: JDK_HOME_FOLDER + path, data: readFileSync(join(jdk.home, path)) });
    }
  }
  const packages = [...folders].map(
    ([folder, module]) => `${binaryName(folder)} ${module}${exported.has(folder) ? " exported" : ""}\n`,
  );
  return [
    ...files,
    ...[...services].map(([service, text]) => textFile(SERVICES_FOLDER + binaryName(service), text)),
    textFile(PACKAGES_ENTRY, packages.sort().join("")),
  ];
}

/** No block mixes modules, so that a target which takes a whole one need not deflate it again. */
export function jdkArchiveOf({ version, maker }: Jdk, files: readonly TakenFile[]): Uint8Array {
  const blocks = cutIntoBlocks(sortByName(files), ({ module }) => module);
  const listed = blocks.map((block) => ({ module: block[0].module, names: block.map(({ name }) => name) }));
  const index = textFile(INDEX_ENTRY, JSON.stringify({ version, maker, blocks: listed } satisfies JdkIndex));
  return writeEve([...blocks, [index]].map(deflatedBlock));
}

/** The module's notices of others' code, by file name. Those of `java.base` begin with the licence of the whole JDK. */
function noticesOf(jdk: Jdk, module: string): [string, string][] {
  const folder = join(jdk.home, "legal", module);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".md")) : [];
  const notices = names.map((name): [string, string] => [name, readFileSync(join(folder, name), "utf8")]);
  return module === "java.base" ? [["LICENSE.txt", licenceOf(jdk).join("\n\n")], ...notices] : notices;
}

export function licenceOf(jdk: Jdk): string[] {
  const read = (path: string): string[] => (existsSync(path) ? [readFileSync(path, "utf8")] : []);
  const own = (name: string): string[] => read(join(jdk.home, "legal", "java.base", name));
  const inDebian = (): string[] => {
    const [copyright = ""] = read(join(jdk.home, "docs", "copyright"));
    const exception = /^\s*"CLASSPATH" EXCEPTION TO THE GPL[\s\S]*?exception statement from your version\./m.exec(
      copyright,
    );
    return exception && existsSync(DEBIAN_LICENCE)
      ? [...read(DEBIAN_LICENCE), exception[0].replace(/^ *\.$/gm, "")]
      : [];
  };
  const licence = own("LICENSE").length > 0 ? own("LICENSE") : inDebian();
  if (!licence.join("").includes("CLASSPATH"))
    throw incomplete(jdk, "OpenJDK's licence, which allows passing its modules on");
  return [...licence, ...own("ASSEMBLY_EXCEPTION")];
}

export function incomplete({ home }: Jdk, what: string): EveMakerError {
  return new EveMakerError("bad-jdk", {
    file: home,
    message: `This JDK lacks ${what}.`,
    hint: "Name a whole OpenJDK.",
  });
}
