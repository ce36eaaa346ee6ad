import { EveMakerError } from "../../diagnostics/error.ts";
import { BlockArchive } from "../../eveformat/blocks.ts";
import type { VmSwitch } from "../../eveformat/command-line.ts";
import { type ByteSource, EveArchive } from "../../eveformat/reader.ts";
import { jarSource } from "../../jars/jar-source.ts";
import type { JarFiles } from "../../jars/stored-jar.ts";
import { jdkSource } from "../../jdk/archive.ts";
import { type Invocation, invocationOf, withAppDir, withGivenArguments } from "../../vm/invocation.ts";
import type { ClassSource } from "../../vm/model/loader.ts";
import type { RuntimeOptions } from "../../vm/runtime/runtime.ts";
import { APPLICATION_PART, JDK_PART, LIBRARY_BLOCKS_PART, LIBRARY_PART, type Payload } from "./format.ts";
import { ZipIndex } from "./zip-index.ts";

export function libraryOf(payload: Payload): Pick<RuntimeOptions, "library" | "javaRelease"> {
  const { file, inflate } = payload.access;
  const { parts, javaRelease } = payload.manifest;
  const open = (name: string): EveArchive => new EveArchive(payload.read(name), file, { isSorted: true });
  const blocks = parts[LIBRARY_BLOCKS_PART] ? [new BlockArchive(open(LIBRARY_BLOCKS_PART), inflate)] : [];
  const jdk = parts[JDK_PART] ? [jdkSource(file, () => payload.open(JDK_PART) as ByteSource, inflate)] : [];
  return { library: [open(LIBRARY_PART), ...blocks, ...jdk], javaRelease };
}

export interface ProgramPlace {
  /** Absolute. The program sees its own jar there, and its libraries around that. */
  jar: string;
  /** Puts a relative path, whose steps are joined by `/`, in the jar's folder. */
  beside(name: string): string;
}

/** `resources` are files of the application that are not in the payload. */
export function classPathOf(payload: Payload, { jar, beside }: ProgramPlace, resources?: JarFiles): ClassSource[] {
  const bytes = payload.open(APPLICATION_PART);
  if (!bytes) return [];
  const { releases, libraries = [] } = payload.manifest;
  const own = new ZipIndex(bytes, payload.access);
  const place = { path: jar, isVirtual: true, releases };
  return [
    resources ? jarSource(together(own, resources), place) : jarSource(own, { ...place, bytes }),
    ...libraries.map(({ name, releases }) => {
      const content = payload.openJar(name);
      return jarSource(new ZipIndex(content, payload.access), {
        path: beside(name),
        isVirtual: true,
        releases,
        bytes: content,
      });
    }),
  ];
}

function together(first: JarFiles, second: JarFiles): JarFiles {
  return {
    names: () => [...first.names(), ...second.names()],
    has: (name) => first.has(name) || second.has(name),
    read: (name) => first.read(name) ?? second.read(name),
  };
}

/** `added` are the switches that follow the stored ones. */
export function invocationWith(
  payload: Payload,
  args: readonly string[],
  classPath: ClassSource[],
  folder: string,
  added: readonly VmSwitch[] = [],
): Invocation {
  const stored = payload.manifest.command;
  const command = withGivenArguments(
    withAppDir({ ...stored, switches: [...stored.switches, ...added] }, folder),
    args,
    classPath,
  );
  if (command) return invocationOf(command);
  throw new EveMakerError("no-starting-class", {
    file: payload.access.file,
    message: "This program names no starting class.",
    hint: "Give the full name of one of its classes as the first argument.",
  });
}
