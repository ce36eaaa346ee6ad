import { findAttribute } from "./attributes.ts";
import type { ClassFile } from "./class-file.ts";
import { damagedClassFile } from "./reader.ts";

export const Requirement = { TRANSITIVE: 0x20, STATIC: 0x40, SYNTHETIC: 0x1000, MANDATED: 0x8000 } as const;
const OPEN = 0x20;

/** Packages and classes have their internal names. */
export interface ModuleInfo {
  name: string;
  version: string | undefined;
  isOpen: boolean;
  requires: { name: string; flags: number }[];
  /** Those that it exports to everyone. */
  exports: string[];
  grants: Record<"exports" | "opens", PackageGrant[]>;
  uses: string[];
  /** The classes that provide each service. */
  provides: [service: string, providers: string[]][];
}

export interface PackageGrant {
  name: string;
  /** Empty for every module. */
  to: string[];
}

/** JVMS 4.7.25. */
export function readModuleInfo(classFile: ClassFile): ModuleInfo {
  const { pool } = classFile;
  const reader = findAttribute(classFile, classFile, "Module");
  if (!reader) throw damagedClassFile(classFile.file, "it declares no module");
  const readModule = (): string => pool.moduleName(reader.u2());
  const readClass = (): string => pool.className(reader.u2());
  const readGrant = (): PackageGrant => {
    const name = pool.packageName(reader.u2());
    reader.skip(2);
    return { name, to: reader.table(readModule) };
  };
  const [name, flags, versionIndex] = [readModule(), reader.u2(), reader.u2()];
  // After a requirement's flags comes the version that it was compiled against.
  const requires = reader.table(() => ({ name: readModule(), flags: reader.u4() >>> 16 }));
  const grants = { exports: reader.table(readGrant), opens: reader.table(readGrant) };
  return {
    name,
    version: versionIndex === 0 ? undefined : pool.utf8(versionIndex),
    isOpen: (flags & OPEN) !== 0,
    requires,
    exports: grants.exports.flatMap((grant) => (grant.to.length === 0 ? grant.name : [])),
    grants,
    uses: reader.table(readClass),
    provides: reader.table(() => [readClass(), reader.table(readClass)]),
  };
}
