import { binaryName } from "../../classfile/descriptor.ts";
import { PACKAGES_ENTRY, SERVICES_FOLDER } from "../../jdk/archive.ts";
import { type JdkContents, type JdkFile, modulesOf } from "../../jdk/contents.ts";

/** What a target carries of a JDK. */
export interface CarriedJdk {
  /** In the form of `src/jdk/archive.ts`. */
  archive: Uint8Array;
  licence: string;
}

/** The files, with what describes their modules. Undefined if there are none. A provider may be one of `ours`. */
export function carriedJdk(
  contents: JdkContents,
  files: readonly JdkFile[],
  ours: readonly { name: string }[],
): CarriedJdk | undefined {
  if (files.length === 0) return undefined;
  const names = new Set([...files, ...ours].map(({ name }) => name));
  const modules = modulesOf(files);
  const services = new Map<string, string>();
  for (const { module, service, provider } of contents.providers()) {
    const entry = SERVICES_FOLDER + binaryName(service);
    if (names.has(`${provider}.class`))
      services.set(entry, `${services.get(entry) ?? ""}${module} ${binaryName(provider)}\n`);
  }
  const packages = new TextDecoder()
    .decode(contents.files.find(({ name }) => name === PACKAGES_ENTRY)?.read())
    .replace(/^\S+ (\S+).*\n/gm, (line, module) => (modules.includes(module) ? line : ""));
  const described = [...services, [PACKAGES_ENTRY, packages]].map(([name, text]) => ({
    name,
    data: Buffer.from(text),
  }));
  const archive = contents.archiveOf(new Set(files.map(({ name }) => name)), described);
  return { archive, licence: contents.licenceOf(files) };
}
