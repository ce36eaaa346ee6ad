import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { EveArchive } from "../eveformat/reader.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { builtFile } from "../package/files.ts";
import type { ClassSource } from "../vm/model/loader.ts";

const RELEASE = 17;
const OLDEST_VERSIONED_RELEASE = 9;

/** Our class library. */
export function openClassLibrary(): ClassSource {
  const path = builtFile("classlib.eve");
  return new EveArchive(readFileSync(path), path, { isSorted: true });
}

/** The jar of `eve.*`, to compile against and to run on a standard JVM. */
export function libraryJarPath(): string {
  return builtFile("eve.jar");
}

export function folderSource(folder: string): ClassSource {
  const isInside = (name: string): boolean => !name.split(/[/\\]/).includes("..") && !name.includes("\0");
  return {
    holds: (name) => isInside(name) && existsSync(join(folder, name)),
    location: () => javaFileUrl(join(folder, "/")),
    read(name) {
      if (!isInside(name)) return undefined;
      try {
        const path = join(folder, name);
        return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
      } catch {
        // As for Java, a file that cannot be read is not there.
        return undefined;
      }
    },
  };
}

function javaFileUrl(path: string): string {
  return pathToFileURL(path).href.replace("file:///", "file:/");
}

/** The last file of each name wins. In a multi-release jar, so does the newest version that applies. */
export function filesSource(path: string, files: readonly PackedFile[]): ClassSource {
  const byName = new Map(files.map((file) => [file.name, file]));
  const manifest = byName.get("META-INF/MANIFEST.MF");
  if (manifest && /^Multi-Release: *true/im.test(new TextDecoder().decode(manifest.read()))) {
    for (let release = OLDEST_VERSIONED_RELEASE; release <= RELEASE; release++) {
      const prefix = `META-INF/versions/${release}/`;
      for (const file of files) if (file.name.startsWith(prefix)) byName.set(file.name.slice(prefix.length), file);
    }
  }
  const location = (): string | undefined => (/\.(jar|zip)$/i.test(path) ? javaFileUrl(path) : undefined);
  const holdsFolder = (name: string): boolean => {
    const prefix = name.endsWith("/") ? name : `${name}/`;
    return !name.endsWith(".class") && files.some((file) => file.name.startsWith(prefix));
  };
  return {
    read: (name) => byName.get(name)?.read(),
    holds: (name) => byName.has(name) || holdsFolder(name),
    location,
  };
}

/** A folder, or an archive of any kind. */
export async function openSource(path: string): Promise<ClassSource> {
  if (statSync(path).isDirectory()) return folderSource(path);
  const { files } = await (await import("../build/open-archive.ts")).openArchive(path);
  return filesSource(path, files);
}

/** As for Java, `lib/*` is every jar in that folder, and an entry that does not exist is left out. */
export function expandClassPathEntry(path: string): string[] {
  const folder = basename(path) === "*" ? dirname(path) : undefined;
  if (!statSync(folder ?? path, { throwIfNoEntry: false })) return [];
  if (folder === undefined) return [path];
  const names = readdirSync(folder).filter((name) => /\.(jar|eve)$/i.test(name));
  return names.sort().map((name) => join(folder, name));
}
