// Finds a program where Maven and Gradle leave one.

import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { someOf } from "../../diagnostics/wording.ts";
import { reading, statIfThere } from "../../files/system-error.ts";
import { withSlashes } from "../../project/paths.ts";
import { filesBelow } from "../starting-class.ts";
import { isSelfContained, librariesIn, nameAndVersion, openProgramJar, programJarsIn } from "./jars.ts";
import { firstOf, type Identity, type Layout } from "./layout.ts";
import { pomIn } from "./pom.ts";
import { startScriptIn } from "./start-script.ts";

/** What a build file says, and where its tool puts things. */
interface Build {
  jarFolder: string;
  classFolders: string[];
  libraryFolders: string[];
  identity: Identity;
  mainClass: string | undefined;
  /** Set if the program has dependencies: how to make the tool copy them. */
  advice: string | undefined;
}

const GRADLE_FILES = ["build.gradle.kts", "build.gradle"];
const DEEPEST_MODULE = 2;

/** For a project's folder, its output folder or an installed distribution. Of several modules, one that can start. */
export async function findLayout(start: string, diagnostics: Diagnostic[]): Promise<Layout | undefined> {
  const own = (await distributionIn(start, diagnostics)) ?? (await layoutOfModule(moduleOf(start), diagnostics));
  if (own?.startingClass) return own;
  const layouts = own ? [own] : [];
  for (const module of modulesBelow(start, DEEPEST_MODULE))
    layouts.push(...[(await layoutOfModule(module, diagnostics)) ?? []].flat());
  const [chosen, ...others] = layouts.filter(({ startingClass }) => startingClass);
  if (others.length > 0) {
    const names = someOf(others.map(({ sources }) => relative(start, sources[0])));
    const message = `${relative(start, chosen.sources[0])} was chosen, over ${names}.`;
    diagnostics.push({
      severity: "note",
      code: "module-guessed",
      message,
      hint: "To choose, pass a module's folder to init.",
    });
  }
  return chosen ?? (layouts.length === 1 ? layouts[0] : own);
}

/** One in a build's output folder comes with what that build says. */
export async function layoutOfJar(path: string, diagnostics: Diagnostic[]): Promise<Layout> {
  const module = moduleOf(dirname(path));
  const builds = [mavenBuild(module, diagnostics), gradleBuild(module)];
  return await layoutOfJars(
    [path],
    builds.find((build) => build?.jarFolder === dirname(path)),
    diagnostics,
  );
}

function moduleOf(folder: string): string {
  const output = /\/(target|build|build\/(libs|install))$/.exec(withSlashes(folder));
  return output ? folder.slice(0, output.index + 1) : folder;
}

function modulesBelow(folder: string, depth: number): string[] {
  const hasBuildFile = (path: string): boolean =>
    ["pom.xml", ...GRADLE_FILES].some((name) => statIfThere(join(path, name))?.isFile());
  const folders = foldersIn(folder).filter(
    (path) => !/^(buildSrc|build-logic|src|target|build|node_modules)$/.test(basename(path)),
  );
  return folders.flatMap((path) => [
    ...(hasBuildFile(path) ? [path] : []),
    ...(depth > 1 ? modulesBelow(path, depth - 1) : []),
  ]);
}

function foldersIn(folder: string): string[] {
  if (!statIfThere(folder)?.isDirectory()) return [];
  const entries = reading(folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .flatMap((entry) => (entry.isDirectory() && entry.name[0] !== "." ? join(folder, entry.name) : []))
    .sort();
}

async function layoutOfModule(module: string, diagnostics: Diagnostic[]): Promise<Layout | undefined> {
  for (const home of foldersIn(join(module, "build/install"))) {
    const layout = await distributionIn(home, diagnostics);
    if (layout) return layout;
  }
  for (const build of [mavenBuild(module, diagnostics) ?? [], gradleBuild(module) ?? []].flat()) {
    const jars = programJarsIn(build.jarFolder, build.identity.version);
    const layout = await (jars.length > 0 ? layoutOfJars(jars, build, diagnostics) : layoutOfClasses(build, module));
    if (layout) return layout;
  }
  return undefined;
}

function mavenBuild(module: string, diagnostics: Diagnostic[]): Build | undefined {
  const target = join(module, "target");
  if (!statIfThere(target)?.isDirectory()) return undefined;
  const pom = pomIn(module, diagnostics);
  return {
    jarFolder: target,
    // Maven copies the resources there too.
    classFolders: pom ? [join(target, "classes")] : [],
    libraryFolders: ["lib", "libs", "dependency", "dependency-jars"].map((name) => join(target, name)),
    identity: pom ?? {},
    mainClass: pom?.mainClass,
    advice: pom?.hasDependencies ? "mvn package dependency:copy-dependencies -DincludeScope=runtime" : undefined,
  };
}

/** A build script is a program, so only its plainest statements are read. */
function gradleBuild(module: string): Build | undefined {
  const build = join(module, "build");
  if (!statIfThere(build)?.isDirectory()) return undefined;
  const file = GRADLE_FILES.map((name) => join(module, name)).find((path) => statIfThere(path)?.isFile());
  const script = file ? reading(file, () => readFileSync(file, "utf8")).replace(/^\s*\/\/.*/gm, "") : "";
  const languages = foldersIn(join(build, "classes"));
  return {
    jarFolder: join(build, "libs"),
    classFolders: file ? [...languages, join(build, "resources")].map((folder) => join(folder, "main")) : [],
    libraryFolders: ["libs/lib", "libs/libs", "lib", "dependencies"].map((name) => join(build, name)),
    identity: { version: /^version\s*=?\s*["']([^"'$]+)["']/m.exec(script)?.[1] },
    mainClass: /\bmainClass(?:Name)?\s*(?:=|\.set\()\s*["']([^"'$]+)["']/.exec(script)?.[1],
    advice: /\b(implementation|api|runtimeOnly|compile)[ (]+\S/.test(script) ? "gradle installDist" : undefined,
  };
}

async function distributionIn(home: string, diagnostics: Diagnostic[]): Promise<Layout | undefined> {
  const script = startScriptIn(home);
  const path = script?.classPath.find((entry) => statIfThere(entry)?.isFile());
  if (!script || path === undefined) return undefined;
  const jar = await openProgramJar(path, diagnostics);
  return {
    sources: [path],
    libraries: script.classPath.filter((entry) => entry !== path && statIfThere(entry)),
    startingClass: script.mainClass ?? jar.startingClass,
    identity: firstOf(jar.identity, { name: script.name }, nameAndVersion(path)),
    javaOptions: script.javaOptions,
  };
}

/** The first jar is the program. The others, which it may have been made from, can still name its main class. */
async function layoutOfJars(
  [path, ...others]: string[],
  build: Build | undefined,
  diagnostics: Diagnostic[],
): Promise<Layout> {
  const jar = await openProgramJar(path, diagnostics);
  const names = jar.files.map(({ name }) => name);
  let startingClass = jar.startingClass ?? ifAmong(names, build?.mainClass);
  for (const other of others) startingClass ??= ifAmong(names, (await openProgramJar(other, [])).startingClass);
  const needsNothing = (jar.classPath.length > 0 && jar.notFound.length === 0) || isSelfContained(jar);
  const found = needsNothing || !build ? [] : await librariesIn(build.libraryFolders, names);
  if (found.length === 0) diagnostics.push(...jar.notFound);
  const hasLibraryFolder = build?.libraryFolders.some((folder) => statIfThere(folder));
  return {
    sources: [path],
    libraries: found.length > 0 ? found : jar.classPath,
    startingClass,
    identity: firstOf(jar.identity, build?.identity, jar.packedIdentity, build && nameAndVersion(path)),
    javaOptions: [],
    advice: needsNothing || hasLibraryFolder ? undefined : build?.advice,
  };
}

async function layoutOfClasses(build: Build, module: string): Promise<Layout | undefined> {
  const sources = build.classFolders.filter((folder) => statIfThere(folder)?.isDirectory());
  const names = sources.flatMap((folder) => filesBelow(folder).map((path) => withSlashes(relative(folder, path))));
  if (!names.some((name) => name.endsWith(".class"))) return undefined;
  const libraries = await librariesIn([...build.libraryFolders, join(module, "lib"), join(module, "libs")], names);
  return {
    sources,
    libraries,
    startingClass: ifAmong(names, build.mainClass),
    identity: build.identity,
    javaOptions: [],
    advice: libraries.length === 0 ? build.advice : undefined,
  };
}

function ifAmong(fileNames: readonly string[], className: string | undefined): string | undefined {
  return className && fileNames.includes(`${className.replaceAll(".", "/")}.class`) ? className : undefined;
}
