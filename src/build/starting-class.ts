// Guesses which class starts a program.

import { readdirSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { Access, type ClassFile, parseClassFile } from "../classfile/class-file.ts";
import { binaryName } from "../classfile/descriptor.ts";
import { type Diagnostic, toDiagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { COMPILE_FIRST, someOf } from "../diagnostics/wording.ts";
import { readClassFile } from "../files/class-files.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { reading } from "../files/system-error.ts";

interface FoundClass {
  /** The folder where its package path starts. */
  root: string;
  /** Dotted. */
  name: string;
  /** 2 with a main method, 1 for an Eve window or an applet, which start without one, and else 0. */
  startability: number;
}

const TEST_FOLDER = /(^|[\\/])(tests?|test-classes)([\\/]|$)/;

export function chooseInFolder(folder: string, diagnostics: Diagnostic[]): FoundClass {
  const paths = filesBelow(folder).filter(isClassName);
  return chooseAmong(paths.flatMap(orWarning(examine, diagnostics)), folder, diagnostics);
}

/** Empty for a library. */
export function chooseInArchive(files: readonly PackedFile[], path: string, diagnostics: Diagnostic[]): string {
  const examinePacked = (file: PackedFile): FoundClass => described(parseClassFile(file.read(), file.origin), path);
  const classes = files.filter(({ name }) => isClassName(name)).flatMap(orWarning(examinePacked, diagnostics));
  const { name, startability } = chooseAmong(classes, path, diagnostics);
  return startability > 0 ? name : "";
}

function isClassName(path: string): boolean {
  return path.endsWith(".class") && !path.endsWith("module-info.class");
}

function orWarning<From>(read: (from: From) => FoundClass, diagnostics: Diagnostic[]): (from: From) => FoundClass[] {
  return (from) => {
    try {
      return [read(from)];
    } catch (error) {
      diagnostics.push({ ...toDiagnostic(error), severity: "warning" });
      return [];
    }
  };
}

function chooseAmong(classes: FoundClass[], folder: string, diagnostics: Diagnostic[]): FoundClass {
  const score = ({ root, name, startability }: FoundClass): number =>
    (TEST_FOLDER.test(relative(folder, root)) ? 0 : 8) + 2 * startability + (/(^|\.)(Main|App)$/.test(name) ? 1 : 0);
  const [best, ...others] = classes.sort((a, b) => score(b) - score(a) || a.name.length - b.name.length);
  if (!best) {
    throw new EveMakerError("no-classes", {
      file: folder,
      message: "There are no usable class files here.",
      hint: COMPILE_FIRST,
    });
  }
  const rivals = others.filter(({ startability }) => startability === best.startability).map(({ name }) => name);
  if (best.startability === 0 || rivals.length > 0) {
    diagnostics.push({
      severity: "note",
      code: "starting-class-guessed",
      message:
        best.startability === 0
          ? "No class has a main method, so the project is a library."
          : `${best.name} was chosen as the starting class, over ${someOf(rivals)}.`,
      hint: "To choose, pass the starting class's file to init.",
    });
  }
  return best;
}

export function examine(path: string): FoundClass {
  if (/\.java$/i.test(path)) {
    throw new EveMakerError("no-classes", { file: path, message: "This is source code.", hint: COMPILE_FIRST });
  }
  const classFile = readClassFile(path);
  const ending = `${sep}${classFile.name.replaceAll("/", sep)}.class`;
  if (!path.normalize().endsWith(ending.normalize())) {
    throw new EveMakerError("misplaced-class", {
      file: path,
      message: `This file holds the class ${binaryName(classFile.name)}, so its path must end in ${classFile.name}.class.`,
      hint: 'Compile with "javac -d classes", which makes the folders.',
    });
  }
  return described(classFile, resolve(path, ...classFile.name.split("/").map(() => "..")));
}

function described(classFile: ClassFile, root: string): FoundClass {
  return { root, name: binaryName(classFile.name), startability: startabilityOf(classFile) };
}

const STARTS_WITHOUT_MAIN = /^(eve\/ui\/(Form|Application)|java\/applet\/Applet|javax\/swing\/JApplet)$/;

function startabilityOf({ methods, superName, name }: ClassFile): number {
  const hasMain = methods.some(
    (method) =>
      method.name === "main" && method.descriptor === "([Ljava/lang/String;)V" && method.accessFlags & Access.static,
  );
  if (hasMain) return 2;
  return STARTS_WITHOUT_MAIN.test(superName ?? "") && !name.includes("$") ? 1 : 0;
}

/** Without hidden files, links and node_modules: a guess should not wander. */
export function filesBelow(folder: string): string[] {
  return reading(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesBelow(path) : entry.isFile() ? [path] : [];
    });
}
