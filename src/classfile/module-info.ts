import { findAttribute } from "./attributes.ts";
import type { ClassFile } from "./class-file.ts";
import { damagedClassFile } from "./reader.ts";

/** Packages and classes have their internal names. */
export interface ModuleInfo {
  /** Those that it exports to everyone. */
  exports: string[];
  /** The classes that provide each service. */
  provides: [service: string, providers: string[]][];
}

/** JVMS 4.7.25. */
export function readModuleInfo(classFile: ClassFile): ModuleInfo {
  const { pool } = classFile;
  const reader = findAttribute(classFile, classFile, "Module");
  if (!reader) throw damagedClassFile(classFile.file, "it declares no module");
  const readPackage = (): string[] => {
    const name = pool.packageName(reader.u2());
    reader.skip(2);
    const friends = reader.table(() => reader.u2());
    return friends.length === 0 ? [name] : [];
  };
  const readClass = (): string => pool.className(reader.u2());
  // Its name, flags and version, and then the same for each module that it requires.
  reader.skip(6);
  reader.table(() => reader.skip(6));
  const exports = reader.table(readPackage).flat();
  // What it opens, and the services that it uses.
  reader.table(readPackage);
  reader.table(readClass);
  return { exports, provides: reader.table(() => [readClass(), reader.table(readClass)]) };
}
