import { Access, type ClassFile, parseClassFile } from "../../classfile/class-file.ts";
import { binaryName, isFieldDescriptor, sourceTypeName } from "../../classfile/descriptor.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import type { ByteSource } from "../../eveformat/reader.ts";
import { requireHeadroom } from "./headroom.ts";
import { incompatible, JavaError } from "./java-error.ts";
import { type ClassDeclaration, RuntimeClass } from "./runtime-class.ts";
import type { JavaObject } from "./values.ts";

/** Somewhere that classes and resources come from: an archive, a jar, a folder. */
export interface ClassSource {
  /** The content of the file with that name (`a/B.class`), if there is one. */
  read(name: string): Uint8Array | undefined;
  /** Whether there is a file or a folder of that name. Without this, only files count. */
  holds?(name: string): boolean;
  /** The `file:` URL of a folder or a jar, which Java code can open by itself. */
  location?(): string | undefined;
  /** Whether it may hold something else in the next run that shares a `ClassCache`. Such sources come last. */
  mayChange?: boolean;
  /** Of a jar that is not on the disk: the absolute path at which the program finds it all the same. */
  virtualJar?: { path: string; open(): ByteSource };
}

/** Keeps packaged classes from one run to the next, which spares finding and inflating them. */
export interface ClassCache {
  read(name: string): Uint8Array | undefined;
  keep(name: string, bytes: Uint8Array): void;
}

/** Thrown where only a class loader written in Java can go on. `Calls.withClasses` asks it and tries again. */
export class ClassNeeded {
  constructor(
    readonly loader: Loader,
    readonly name: string,
  ) {}
}

/** A name space of classes (JVMS 5.3). With sources it is one of the VM's own; without, Java code backs it. */
export class Loader {
  /** The `ClassLoader`. The VM's own loaders have none until Java code asks. */
  object: JavaObject | null = null;
  readonly classes = new Map<string, RuntimeClass>();
  /** What a loader written in Java threw for a name. */
  readonly failures = new Map<string, unknown>();
  readonly boot: Loader;
  private readonly beingDefined = new Set<string>();

  constructor(
    readonly sources: readonly ClassSource[] | undefined,
    boot?: Loader,
    private readonly cache?: ClassCache,
  ) {
    this.boot = boot ?? this;
  }

  /** Takes an internal name or an array descriptor, and throws a LinkageError if the class cannot be had. */
  load(name: string): RuntimeClass {
    const type = this.find(name);
    if (!type) throw new JavaError("java/lang/NoClassDefFoundError", name);
    return type;
  }

  find(name: string): RuntimeClass | undefined {
    const known = this.classes.get(name);
    if (known) return known;
    if (name[0] === "[") return isFieldDescriptor(name) ? this.findArray(name) : undefined;
    const kept = this.cache?.read(name);
    if (kept) return this.definePackaged(kept, name);
    if (this.sources) return (this.boot === this ? undefined : this.boot.find(name)) ?? this.defineFromSources(name);
    if (name.startsWith("java/")) return this.boot.find(name);
    throw this.failures.get(name) ?? new ClassNeeded(this, name);
  }

  /** The class that a field descriptor, or `V`, names. */
  loadType(descriptor: string): RuntimeClass {
    if (descriptor.length === 1) return this.boot.primitiveType(descriptor);
    return this.load(descriptor[0] === "L" ? descriptor.slice(1, -1) : descriptor);
  }

  /**
   * As `loadType`, for reflection. A target carries no library class that only stands in the signatures of others. It can
   * hold no object of such a class either, so an empty class of that name describes the member as well.
   */
  signatureType(descriptor: string): RuntimeClass {
    if (this.boot !== this || descriptor.length === 1) return this.loadType(descriptor);
    if (descriptor[0] === "[") return this.arrayOf(this.signatureType(descriptor.slice(1)));
    const name = descriptor.slice(1, -1);
    let type = this.find(name) ?? this.classes.get(descriptor);
    if (!type) {
      const declaration = emptyClass(name, Access.public | Access.abstract | Access.synthetic);
      type = new RuntimeClass(declaration, this, this.load("java/lang/Object"), []);
      // Under its descriptor, where no search by name finds it.
      this.classes.set(descriptor, type);
    }
    return type;
  }

  arrayOf(component: RuntimeClass): RuntimeClass {
    if (!component.arrayClass) {
      const visibility = component.accessFlags & Access.public;
      const accessFlags = visibility | Access.final | Access.abstract;
      const array = new RuntimeClass(
        emptyClass(`[${component.descriptor}`, accessFlags),
        component.loader,
        this.boot.load("java/lang/Object"),
        [this.boot.load("java/lang/Cloneable"), this.boot.load("java/io/Serializable")],
      );
      array.component = component;
      array.initialized = true;
      array.isPackaged = component.isPackaged;
      component.arrayClass = array;
    }
    return component.arrayClass;
  }

  define(bytes: Uint8Array, expectedName: string | undefined): RuntimeClass {
    requireHeadroom();
    const classFile = parse(bytes, expectedName ?? "<Unknown>");
    const { name } = classFile;
    if (expectedName !== undefined && name !== expectedName) {
      throw new JavaError("java/lang/NoClassDefFoundError", `${expectedName} (wrong name: ${name})`);
    }
    if (this.classes.has(name)) {
      throw new JavaError("java/lang/LinkageError", `attempted duplicate class definition for ${binaryName(name)}`);
    }
    if (this.beingDefined.has(name)) throw new JavaError("java/lang/ClassCircularityError", name);
    this.beingDefined.add(name);
    try {
      const type = new RuntimeClass(classFile, this, this.loadSuperclass(classFile), this.loadInterfaces(classFile));
      type.classFile = classFile;
      type.isLasting = this.sources !== undefined;
      this.classes.set(name, type);
      return type;
    } finally {
      this.beingDefined.delete(name);
    }
  }

  /** From the first of the loader's own sources that has it. */
  readResource(name: string): Uint8Array | undefined {
    for (const source of this.sources ?? []) {
      const bytes = source.read(name);
      if (bytes) return bytes;
    }
    return undefined;
  }

  private defineFromSources(name: string): RuntimeClass | undefined {
    const file = `${name}.class`;
    for (const source of this.sources ?? []) {
      const bytes = source.read(file);
      if (!bytes) continue;
      if (!this.cache || source.mayChange) return this.define(bytes, name);
      this.cache.keep(name, bytes);
      return this.definePackaged(bytes, name);
    }
    return undefined;
  }

  private definePackaged(bytes: Uint8Array, name: string): RuntimeClass {
    const type = this.define(bytes, name);
    type.isPackaged = type.superclass?.isPackaged !== false && type.interfaces.every((each) => each.isPackaged);
    return type;
  }

  private findArray(name: string): RuntimeClass | undefined {
    const inner = name.slice(1);
    const component =
      inner.length === 1 ? this.loadType(inner) : this.find(inner[0] === "L" ? inner.slice(1, -1) : inner);
    if (component) this.classes.set(name, this.arrayOf(component));
    return component?.arrayClass;
  }

  private primitiveType(descriptor: string): RuntimeClass {
    // No class name holds a semicolon, so the key cannot collide.
    const key = `${descriptor};`;
    let type = this.classes.get(key);
    if (!type) {
      const name = sourceTypeName(descriptor);
      if (!name) throw new JavaError("java/lang/ClassFormatError", `Illegal descriptor ${descriptor}`);
      const accessFlags = Access.public | Access.final | Access.abstract;
      type = new RuntimeClass(emptyClass(name, accessFlags), this, undefined, []);
      type.primitive = descriptor;
      type.initialized = true;
      type.isPackaged = true;
      this.classes.set(key, type);
    }
    return type;
  }

  private loadSuperclass({ name, superName }: ClassFile): RuntimeClass | undefined {
    if (superName === undefined) {
      if (name === "java/lang/Object") return undefined;
      throw new JavaError("java/lang/ClassFormatError", `${name} has no superclass`);
    }
    const superclass = this.load(superName);
    if (superclass.isInterface) {
      throw incompatible(`class ${binaryName(name)} has interface ${superclass.javaName} as super class`);
    }
    if (superclass.accessFlags & Access.final) {
      throw incompatible(`class ${binaryName(name)} cannot inherit from final class ${superclass.javaName}`);
    }
    return superclass;
  }

  private loadInterfaces({ name, interfaceNames }: ClassFile): RuntimeClass[] {
    return interfaceNames.map((interfaceName) => {
      const type = this.load(interfaceName);
      if (type.isInterface) return type;
      throw incompatible(
        `class ${binaryName(name)} can not implement ${type.javaName}, because it is not an interface`,
      );
    });
  }
}

function emptyClass(name: string, accessFlags: number): ClassDeclaration {
  return { name, accessFlags, fields: [], methods: [] };
}

/** The parser's complaint as Java's error; anything else as it is. */
export function asFormatError(thrown: unknown): unknown {
  if (!(thrown instanceof EveMakerError)) return thrown;
  return new JavaError("java/lang/ClassFormatError", `${thrown.file}: ${thrown.message}`);
}

function parse(bytes: Uint8Array, name: string): ClassFile {
  try {
    return parseClassFile(bytes, name);
  } catch (thrown) {
    throw asFormatError(thrown);
  }
}
