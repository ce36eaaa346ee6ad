import { EveMakerError } from "../../diagnostics/error.ts";
import { type ByteSource, EveArchive } from "../../eveformat/reader.ts";
import { jdkSource } from "../../jdk/archive.ts";
import { type Invocation, invocationOf, withGivenArguments } from "../../vm/invocation.ts";
import type { ClassSource } from "../../vm/model/loader.ts";
import type { RuntimeOptions } from "../../vm/runtime/runtime.ts";
import { APPLICATION_PART, JDK_PART, LIBRARY_PART, type Payload } from "./format.ts";
import { ZipIndex } from "./zip-index.ts";

export function libraryOf(payload: Payload): Pick<RuntimeOptions, "library" | "javaRelease"> {
  const { file, inflate } = payload.access;
  const { parts, javaRelease } = payload.manifest;
  const ours = new EveArchive(payload.read(LIBRARY_PART), file, { isSorted: true });
  const jdk = parts[JDK_PART] ? [jdkSource(file, () => payload.open(JDK_PART) as ByteSource, inflate)] : [];
  return { library: [ours, ...jdk], javaRelease };
}

/** The application's files, and after them `more`. */
export function classPathOf(payload: Payload, more: readonly ClassSource[] = []): ClassSource[] {
  const part = payload.open(APPLICATION_PART);
  const sources = [...(part ? [new ZipIndex(part, payload.access)] : []), ...more];
  const { releases } = payload.manifest;
  if (releases.length === 0) return sources;
  const prefixes = [...releases.map((release) => `META-INF/versions/${release}/`), ""];
  return sources.map((source) => ({
    read: (name) => prefixes.reduce<Uint8Array | undefined>((found, at) => found ?? source.read(at + name), undefined),
  }));
}

export function invocationWith(payload: Payload, args: readonly string[], classPath: ClassSource[]): Invocation {
  const command = withGivenArguments(payload.manifest.command, args, classPath);
  if (command) return invocationOf(command);
  throw new EveMakerError("no-starting-class", {
    file: payload.access.file,
    message: "This program names no starting class.",
    hint: "Give the full name of one of its classes as the first argument.",
  });
}
