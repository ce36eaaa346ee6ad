// Which of the jars that a build leaves is the program, and which are its libraries.

import { statSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { PackedFile } from "../../files/packed-file.ts";
import { jarsIn } from "../../project/wildcards.ts";
import { openContents } from "../contents.ts";
import { findLibraries, surrounds } from "../libraries.ts";
import { manifestAttribute } from "../manifest-attribute.ts";
import { openArchive } from "../open-archive.ts";
import { firstOf, type Identity } from "./layout.ts";
import { packedPom } from "./pom.ts";

export interface ProgramJar {
  path: string;
  files: PackedFile[];
  startingClass: string | undefined;
  /** The jars that its `Class-Path` leads to and that exist. */
  classPath: string[];
  /** The warnings about those that do not. */
  notFound: Diagnostic[];
  /** From its manifest. */
  identity: Identity;
  /** From the POM inside it. */
  packedIdentity: Identity | undefined;
}

const SIDE_JAR = /^original-|-(sources|javadoc|groovydoc|tests|test-sources|test-javadoc|test-fixtures)\.jar$/i;
const CLASSIFIER = /-(all|plain|boot|shaded|fat|uber|standalone|exec|jar-with-dependencies)$/;

export async function openProgramJar(path: string, diagnostics: Diagnostic[]): Promise<ProgramJar> {
  const contents = await openContents(path, {}, diagnostics);
  const { files } = contents;
  const { startingClass } = contents.launch();
  const notFound: Diagnostic[] = [];
  const libraries = await findLibraries(contents, notFound);
  const classPath = libraries.filter((library) => !surrounds(library, path)).map((library) => library.path);
  // Ant's guide puts the values in quotes, and Gradle writes "unspecified" for a project without a version.
  const attribute = (name: string): string | undefined =>
    manifestAttribute(files, name)?.replace(/^"(.*)"$|^unspecified$/, "$1");
  const identityBy = (prefix: string, title: string): Identity => ({
    name: attribute(`${prefix}-${title}`),
    version: attribute(`${prefix}-Version`),
    company: attribute(`${prefix}-Vendor`),
  });
  // A shaded jar holds its libraries' POMs too.
  const pom = files.find(
    ({ name }) => /^META-INF\/maven\/[^/]+\/([^/]+)\/pom\.xml$/.exec(name)?.[1] === nameAndVersion(path).name,
  );
  return {
    path,
    files,
    startingClass,
    classPath,
    notFound,
    identity: firstOf(identityBy("Implementation", "Title"), identityBy("Bundle", "Name")),
    packedIdentity: pom && packedPom(pom.read(), pom.origin, diagnostics),
  };
}

/** `shop-1.2-all.jar` gives `shop` and `1.2`. */
export function nameAndVersion(path: string): Identity {
  const [, name, version] = /^(.*?)(?:-(\d.*))?$/s.exec(parse(path).name.replace(CLASSIFIER, "")) ?? [];
  return { name, version };
}

/** The fullest jar of the current version comes first: a shaded one before the one that it was made from. */
export function programJarsIn(folder: string, version: string | undefined): string[] {
  const jars = jarsIn(folder)
    .filter((name) => !SIDE_JAR.test(name))
    .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)), ...nameAndVersion(name) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  // A classifier that is not known here ends up in the version.
  const isOf = (wanted: string | undefined) => (jar: Identity) =>
    jar.version === wanted || jar.version?.replace(/-(?!SNAPSHOT)\D+$/, "") === wanted;
  // Jars of earlier versions stay until the next clean build.
  const current = version && jars.some(isOf(version)) ? version : jars.find((jar) => jar.version)?.version;
  const kept = jars.filter((jar) => jar.version === undefined || isOf(current)(jar));
  return kept.sort((a, b) => b.stats.size - a.stats.size).map(({ path }) => path);
}

/**
 * The jars in `folders`, but for those whose classes the program or an earlier one has, and Eve's own, which the VM
 * has. A folder that is taken whole is given as `folder/*`, which outlasts a change of dependencies.
 */
export async function librariesIn(folders: readonly string[], packed: readonly string[]): Promise<string[]> {
  const known = new Set(packed);
  const libraries: string[] = [];
  for (const folder of folders) {
    const all = jarsIn(folder).map((name) => join(folder, name));
    const taken: string[] = [];
    for (const path of all.filter((each) => !SIDE_JAR.test(basename(each)))) {
      const names = (await openArchive(path)).files.map(({ name }) => name);
      const own = names.filter((name) => !/^META-INF\/(?!resources\/)|module-info\.class$/.test(name));
      const classes = own.filter((name) => name.endsWith(".class"));
      const content = classes.length > 0 ? classes : own;
      if (names.includes("eve/sys/Vm.class") || (content.length > 0 && content.every((name) => known.has(name))))
        continue;
      taken.push(path);
      for (const name of content) known.add(name);
    }
    libraries.push(...(taken.length > 0 && taken.length === all.length ? [join(folder, "*")] : taken));
  }
  return libraries;
}

/** Whether a build has put the dependencies inside, perhaps under other names. */
export function isSelfContained({ path, files }: ProgramJar): boolean {
  const hasOriginal = jarsIn(dirname(path)).includes(`original-${basename(path)}`);
  const isNamedSo = CLASSIFIER.test(parse(path).name) && !/-plain\.jar$/.test(path);
  return hasOriginal || isNamedSo || files.some(({ name }) => name.startsWith("BOOT-INF/lib/"));
}
