import { Access, type ClassFile, type MemberInfo, parseClassFile } from "../classfile/class-file.ts";
import type { MemberRef } from "../classfile/constant-pool.ts";
import { binaryName } from "../classfile/descriptor.ts";
import { type Diagnostic, toDiagnostic } from "../diagnostics/diagnostic.ts";
import type { MemberUse } from "./references.ts";

export interface ClassBytes {
  /** Names the file in messages. */
  readonly origin: string;
  read(): Uint8Array;
}

/** Finds a class by its internal name. A multi-release jar may hold several versions of it. */
export type ClassSource = (name: string) => readonly ClassBytes[];

export interface Platform {
  find: ClassSource;
  /** Whether a class counts as present though `find` does not have it. Its members are then not known. */
  assumes(name: string): boolean;
  /** Whether a class that is assumed is known not to supply the member. */
  rulesOut?(name: string, use: MemberRef): boolean;
}

export interface LoadedClass {
  readonly name: string;
  readonly place: "application" | "platform" | "assumed" | "missing";
  /** Empty if the class is assumed, missing or damaged. */
  readonly versions: readonly ClassFile[];
}

export interface DeclaredMember {
  owner: LoadedClass;
  classFile: ClassFile;
  info: MemberInfo;
}

// Every class extends Object, so without these no method could be called missing while Object is only assumed.
const OBJECT_METHODS = /^(clone|equals|finalize|getClass|hashCode|notify|notifyAll|toString|wait)$/;
const VERSIONED = /^META-INF\/versions\/\d+\//;

/** The classes among `files`, by internal name. The first list that has a class supplies it. */
export function indexClasses<File extends { name: string }>(lists: readonly (readonly File[])[]): Map<string, File[]> {
  const classes = new Map<string, File[]>();
  for (const files of lists.toReversed()) {
    const own = new Map<string, File[]>();
    for (const file of files) {
      const name = file.name.replace(VERSIONED, "");
      if (!name.endsWith(".class") || name === "module-info.class") continue;
      const versions = own.get(name) ?? [];
      if (name === file.name) versions.unshift(file);
      else versions.push(file);
      own.set(name, versions);
    }
    for (const [name, versions] of own) classes.set(name.slice(0, -".class".length), versions);
  }
  return classes;
}

/** Loads classes on demand, and resolves members as JVMS 5.4.3 does. */
export class ClassPath {
  private readonly classes = new Map<string, LoadedClass>();
  private readonly hierarchies = new Map<LoadedClass, LoadedClass[]>();
  private readonly members = new Map<LoadedClass, Map<string, DeclaredMember>>();

  constructor(
    private readonly application: ClassSource,
    private readonly platform: Platform,
    readonly diagnostics: Diagnostic[],
  ) {}

  get(name: string): LoadedClass {
    let loaded = this.classes.get(name);
    if (!loaded) {
      loaded = this.load(name);
      this.classes.set(name, loaded);
    }
    return loaded;
  }

  /** The class, its superclasses in order, and then all their interfaces. A cycle in a damaged input ends it. */
  hierarchy(loaded: LoadedClass): LoadedClass[] {
    const known = this.hierarchies.get(loaded);
    if (known) return known;
    const found = new Set([loaded]);
    for (const { versions } of found) if (versions[0]?.superName) found.add(this.get(versions[0].superName));
    for (const { versions } of found) for (const name of versions[0]?.interfaceNames ?? []) found.add(this.get(name));
    const hierarchy = [...found];
    this.hierarchies.set(loaded, hierarchy);
    return hierarchy;
  }

  /** `key` is a name followed by a descriptor. */
  declared(owner: LoadedClass, key: string): DeclaredMember | undefined {
    let members = this.members.get(owner);
    if (!members) {
      members = new Map();
      for (const classFile of owner.versions.toReversed()) {
        for (const info of [...classFile.fields, ...classFile.methods]) {
          members.set(memberKey(info), { owner, classFile, info });
        }
      }
      this.members.set(owner, members);
    }
    return members.get(key);
  }

  /** "unknown" where a class that might declare the member cannot be looked into. */
  resolve(use: MemberUse): DeclaredMember | "missing" | "unknown" {
    const owner = this.get(use.owner);
    const key = memberKey(use);
    const candidates = use.name === "<init>" ? [owner] : this.hierarchy(owner);
    for (const candidate of candidates) {
      const member = this.declared(candidate, key);
      if (!member) continue;
      const isStatic = (member.info.accessFlags & Access.static) !== 0;
      // An interface's static methods are not inherited.
      if (isStatic && !use.isField && candidate !== owner && member.classFile.accessFlags & Access.interface) continue;
      return isStatic === use.isStatic ? member : "missing";
    }
    const mayDeclare = ({ name, place, versions }: LoadedClass): boolean =>
      versions.length === 0 &&
      (name !== "java/lang/Object" || use.name === "<init>" || OBJECT_METHODS.test(use.name)) &&
      !(place === "assumed" && this.platform.rulesOut?.(name, use));
    return candidates.some(mayDeclare) || isSignaturePolymorphic(owner, use.name) ? "unknown" : "missing";
  }

  private load(name: string): LoadedClass {
    const own = this.application(name);
    const files = own.length > 0 ? own : this.platform.find(name);
    if (files.length === 0) return { name, place: this.platform.assumes(name) ? "assumed" : "missing", versions: [] };
    const place = own.length > 0 ? "application" : "platform";
    try {
      const versions = files.map((file) => parseClassFile(file.read(), file.origin));
      const stranger = versions.find((version) => version.name !== name);
      if (!stranger) return { name, place, versions };
      this.diagnostics.push({
        severity: "warning",
        code: "misplaced-class",
        file: stranger.file,
        message: `This file is packed as ${name}.class but holds the class ${binaryName(stranger.name)}, so it cannot load.`,
        hint: "Make the source the folder where the packages start, or correct its prefix.",
      });
      return { name, place: "missing", versions: [] };
    } catch (error) {
      this.diagnostics.push(toDiagnostic(error));
      return { name, place, versions: [] };
    }
  }
}

export function memberKey({ name, descriptor }: { name: string; descriptor: string }): string {
  return `${name}:${descriptor}`;
}

// JVMS 2.9.3: MethodHandle.invoke and its kin accept any descriptor.
function isSignaturePolymorphic({ name, versions }: LoadedClass, methodName: string): boolean {
  const flags = Access.native | Access.varargs;
  return (
    /^java\/lang\/invoke\/(MethodHandle|VarHandle)$/.test(name) &&
    versions[0].methods.some((method) => method.name === methodName && (method.accessFlags & flags) === flags)
  );
}
