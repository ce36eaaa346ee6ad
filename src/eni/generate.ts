import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { ClassFile } from "../classfile/class-file.ts";
import { binaryName } from "../classfile/descriptor.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { readClassFile } from "../files/class-files.ts";
import { withStaging } from "../files/staging.ts";
import { reading, statIfThere } from "../files/system-error.ts";
import { packagePath } from "../package/files.ts";
import { FileNames } from "./file-names.ts";
import { cppIdentifier, isNative, type NativeClass, nativeClassOf } from "./native-class.ts";
import { exportsSource, GENERATED_MARK, headerSource, missingBodies } from "./sources.ts";

export interface EniOptions {
  /** The library's name, as `System.loadLibrary` takes it. The default is the simple name of the first class. */
  name?: string;
}

export interface EniResult {
  /** The files that were written or changed. */
  outputs: { path: string; bytes: number }[];
  diagnostics: Diagnostic[];
}

/**
 * Writes a C++ project for the native methods of the classes. The files that hold the bodies, and `CMakeLists.txt`,
 * belong to the user: a later call only adds skeletons for new methods at the end.
 */
export async function generateEni(
  classFiles: string | readonly string[],
  folder: string,
  options: EniOptions = {},
): Promise<EniResult> {
  const diagnostics: Diagnostic[] = [];
  const classes = readNativeClasses([classFiles].flat(), new FileNames(folder), diagnostics);
  if (classes.length === 0) return { outputs: [], diagnostics };
  const changes = new Map<string, Buffer>();
  const update = (name: string, content: (existing: Buffer | undefined, path: string) => Buffer): void => {
    const path = resolve(folder, name);
    const existing = statIfThere(path) && reading(path, () => readFileSync(path));
    const wanted = content(existing, path);
    if (!existing?.equals(wanted)) changes.set(path, wanted);
  };
  update("eni.h", replacing(template("eni.h")));
  const library = libraryName(options.name, classes[0]);
  update(
    "CMakeLists.txt",
    (existing) => existing ?? Buffer.from(template("CMakeLists.txt").replaceAll("@NAME@", library)),
  );
  for (const type of classes) {
    update(`${type.identifier}.h`, replacing(headerSource(type)));
    update(`${type.identifier}.jni.cpp`, replacing(exportsSource(type)));
    update(`${type.identifier}.cpp`, (existing, path) => appendingBodies(type, existing, path));
  }
  await withStaging(async (staging) => {
    for (const [path, content] of changes) await staging.write(path, [content]);
  });
  return { outputs: Array.from(changes, ([path, content]) => ({ path, bytes: content.length })), diagnostics };
}

function readNativeClasses(paths: readonly string[], names: FileNames, diagnostics: Diagnostic[]): NativeClass[] {
  const byName = new Map<string, ClassFile>();
  for (const path of paths) {
    const classFile = readClassFile(path);
    byName.set(classFile.name, classFile);
  }
  return [...byName.values()].flatMap((classFile) => {
    if (classFile.methods.some(isNative)) return [nativeClassOf(classFile, names.claim(classFile.name))];
    const message = `${binaryName(classFile.name)} has no native methods, so there is nothing to generate for it.`;
    diagnostics.push({ severity: "note", code: "no-native-methods", file: classFile.file, message });
    return [];
  });
}

function libraryName(given: string | undefined, first: NativeClass): string {
  if (given === undefined) return cppIdentifier(first.javaName.slice(first.javaName.lastIndexOf(".") + 1));
  if (/^\w[\w.+-]*$/.test(given)) return given;
  throw new EveMakerError("bad-library-name", {
    message: `"${given}" cannot name a library.`,
    hint: "Use letters, digits, and _ . + - after the first character.",
  });
}

function template(name: string): string {
  return readFileSync(join(packagePath("templates", "eni"), name), "utf8");
}

function replacing(text: string): (existing: Buffer | undefined, path: string) => Buffer {
  return (existing, path) => {
    if (!existing || existing.includes(GENERATED_MARK)) return Buffer.from(text);
    throw new EveMakerError("not-generated", {
      file: path,
      message: "This file would be replaced, but it was not generated.",
      hint: "Rename it, or choose another folder.",
    });
  };
}

/** Works on bytes, so that what the user wrote stays as it is in any encoding that ASCII is part of. */
function appendingBodies(type: NativeClass, existing: Buffer | undefined, path: string): Buffer {
  if (existing?.includes(0)) {
    const message = "This file seems to be UTF-16, which cannot be added to safely.";
    throw new EveMakerError("source-encoding", { file: path, message, hint: "Save it as UTF-8." });
  }
  const isBlank = !existing?.toString("latin1").trim();
  const addition = missingBodies(type, isBlank ? undefined : existing?.toString("latin1"));
  const text = existing?.includes("\r\n") ? addition.replaceAll("\n", "\r\n") : addition;
  return Buffer.concat([existing ?? Buffer.alloc(0), Buffer.from(text)]);
}
