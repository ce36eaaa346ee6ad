import { parseClassFile } from "../../classfile/class-file.ts";
import { type ModuleInfo, readModuleInfo } from "../../classfile/module-info.ts";
import { sortByName } from "../../eveformat/writer.ts";
import type { ImageEntry } from "../../jdk/image.ts";

export interface ModuleDescriptor extends ModuleInfo {
  /** Also those that it keeps to itself, and those that hold only resources. */
  packages: string[];
}

export function descriptorsIn(image: readonly ImageEntry[]): ModuleDescriptor[] {
  const packages = new Map<string, Set<string>>();
  for (const { module, name } of image) {
    const folder = name.slice(0, Math.max(0, name.lastIndexOf("/")));
    if (/^(?!\d)\w+(\/(?!\d)\w+)*$/.test(folder))
      packages.set(module, (packages.get(module) ?? new Set<string>()).add(folder));
  }
  const declarations = image.filter(({ name }) => name === "module-info.class");
  return sortByName(
    declarations.map(({ module, name, read }) => ({
      ...readModuleInfo(parseClassFile(read(), `${module}/${name}`)),
      packages: [...(packages.get(module) ?? [])].sort(),
    })),
  );
}
