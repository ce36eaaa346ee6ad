import { Access, type ClassFile, type MemberInfo } from "../../classfile/class-file.ts";
import { binaryName } from "../../classfile/descriptor.ts";
import type { Entry } from "./entry.ts";
import type { Loader } from "./loader.ts";
import { RuntimeField, RuntimeMethod } from "./members.ts";
import { stableKey } from "./stable-key.ts";
import type { ClassObject, JavaObject } from "./values.ts";

/** What a class declares. A class file is one; the VM makes others for arrays, lambdas and proxies. */
export interface ClassDeclaration {
  readonly name: string;
  readonly accessFlags: number;
  readonly fields: readonly MemberInfo[];
  readonly methods: readonly MemberInfo[];
}

export type InstanceConstructor = new () => JavaObject;
export type Copier = (original: JavaObject) => JavaObject;

const NOT_A_WORD = /\W/;

let classCount = 0;

/** A loaded class, interface, array class or primitive type. Everything in it is built on first use. */
export class RuntimeClass {
  /** An internal name, an array descriptor, or a primitive's keyword. */
  readonly name: string;
  readonly accessFlags: number;
  private readonly number = classCount++;
  /** Whether one of the VM's own loaders has it under its name. It then lives as long as the program. */
  isLasting = false;
  /** Whether it and all its supertypes are the same in every run of the program. */
  isPackaged = false;
  /** By index in the constant pool: what `linking/class-links.ts` has resolved. */
  links: unknown[] | undefined;
  classFile: ClassFile | undefined;
  /** Of an array class. */
  component: RuntimeClass | undefined;
  /** Of a primitive type: its descriptor. */
  primitive: string | undefined;
  /** Of a hidden class, whose class file has no say in it. */
  nestHost: RuntimeClass | undefined;
  arrayClass: RuntimeClass | undefined;
  initialized = false;
  mirror: ClassObject | undefined;
  Instance: InstanceConstructor | undefined;
  copy: Copier | undefined;
  allocator: Entry | undefined;
  dispatchTable: Record<string, unknown> | undefined;
  /** The methods that generated code calls through a dispatch table. */
  dispatched: RuntimeMethod[] | undefined;
  /** Of an interface: the dispatch tables that need a stub for each of those. */
  implementations: Record<string, unknown>[] | undefined;
  /** The method that a virtual call runs on an instance, by the method that the call names. */
  selections: Map<RuntimeMethod, RuntimeMethod> | undefined;
  /** By its number, so that it can be collected. */
  private lastSubtype = this.number;
  private knownSupertypes: Set<RuntimeClass> | undefined;
  private knownKey: string | undefined;
  private knownMarkerKey: string | undefined;
  private methodNames: string[] | undefined;
  private knownInstanceFields: RuntimeField[] | undefined;
  private knownFields: RuntimeField[] | undefined;
  private knownMethods: (RuntimeMethod | undefined)[] | undefined;

  constructor(
    readonly declaration: ClassDeclaration,
    readonly loader: Loader,
    readonly superclass: RuntimeClass | undefined,
    readonly interfaces: readonly RuntimeClass[],
  ) {
    this.name = declaration.name;
    this.accessFlags = declaration.accessFlags;
  }

  get isInterface(): boolean {
    return (this.accessFlags & Access.interface) !== 0;
  }

  /** As `Class.getName` gives it. */
  get javaName(): string {
    return binaryName(this.name);
  }

  get descriptor(): string {
    return this.primitive ?? (this.component ? this.name : `L${this.name};`);
  }

  /** Word characters that no other class has. Those of a lasting class are the same in every run. */
  get key(): string {
    this.knownKey ??= this.isLasting ? stableKey(this.name) : `${this.number}`;
    return this.knownKey;
  }

  /** A property that is true on exactly the objects that are instances of this class. */
  get markerKey(): string {
    this.knownMarkerKey ??= `is${this.key}`;
    return this.knownMarkerKey;
  }

  get packageName(): string {
    return this.name.slice(0, this.name.lastIndexOf("/") + 1);
  }

  /** This class, its superclasses and all their interfaces. */
  get supertypes(): ReadonlySet<RuntimeClass> {
    if (!this.knownSupertypes) {
      const all = new Set<RuntimeClass>(this.superclass?.supertypes).add(this);
      for (const direct of this.interfaces) for (const inherited of direct.supertypes) all.add(inherited);
      this.knownSupertypes = all;
    }
    return this.knownSupertypes;
  }

  get fields(): readonly RuntimeField[] {
    this.knownFields ??= this.layOutFields();
    return this.knownFields;
  }

  /** Inherited ones first. */
  get instanceFields(): readonly RuntimeField[] {
    this.knownInstanceFields ??= (this.superclass?.instanceFields ?? []).concat(
      this.fields.filter((field) => !field.isStatic),
    );
    return this.knownInstanceFields;
  }

  get methods(): RuntimeMethod[] {
    return this.declaration.methods.map((_, index) => this.methodAt(index));
  }

  methodsNamed(name: string): RuntimeMethod[] {
    const methods: RuntimeMethod[] = [];
    for (let at = this.nextNamed(name, 0); at >= 0; at = this.nextNamed(name, at + 1)) methods.push(this.methodAt(at));
    return methods;
  }

  declaredMethod(name: string, descriptor: string): RuntimeMethod | undefined {
    for (let at = this.nextNamed(name, 0); at >= 0; at = this.nextNamed(name, at + 1)) {
      if (this.declaration.methods[at].descriptor === descriptor) return this.methodAt(at);
    }
    return undefined;
  }

  /** The rules of `checkcast` (JVMS 6.5). */
  isAssignableFrom(other: RuntimeClass): boolean {
    if (other === this || other.number === this.lastSubtype) return true;
    const assignable =
      this.component && other.component ? this.component.isAssignableFrom(other.component) : other.supertypes.has(this);
    if (assignable) this.lastSubtype = other.number;
    return assignable;
  }

  isInPackageOf(other: RuntimeClass): boolean {
    return this.loader === other.loader && this.packageName === other.packageName;
  }

  // Most classes are asked for few methods, so the engine's own search costs less than building a table.
  private nextNamed(name: string, from: number): number {
    this.methodNames ??= this.declaration.methods.map((method) => method.name);
    return this.methodNames.indexOf(name, from);
  }

  private methodAt(index: number): RuntimeMethod {
    const { methods } = this.declaration;
    this.knownMethods ??= new Array(methods.length);
    this.knownMethods[index] ??= new RuntimeMethod(this, methods[index]);
    return this.knownMethods[index];
  }

  private layOutFields(): RuntimeField[] {
    const taken = this.superclass?.instanceFields.map((field) => field.key) ?? [];
    return this.declaration.fields.map((info) => {
      if (info.accessFlags & Access.static) return new RuntimeField(this, info, "");
      // The key is written into generated code, so nothing but word characters may reach it.
      let key = `$${NOT_A_WORD.test(info.name) ? info.name.replace(/\W/g, "_") : info.name}`;
      while (taken.includes(key)) key += "$";
      taken.push(key);
      return new RuntimeField(this, info, key);
    });
  }
}
