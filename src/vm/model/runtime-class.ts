import { Access, type ClassFile, type MemberInfo } from "../../classfile/class-file.ts";
import { binaryName } from "../../classfile/descriptor.ts";
import type { Entry } from "./entry.ts";
import type { Loader } from "./loader.ts";
import { RuntimeField, RuntimeMethod } from "./members.ts";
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

let classCount = 0;

/** A loaded class, interface, array class or primitive type. Everything in it is built on first use. */
export class RuntimeClass {
  /** An internal name, an array descriptor, or a primitive's keyword. */
  readonly name: string;
  readonly accessFlags: number;
  private readonly number = classCount++;
  /** A property that is true on exactly the objects that are instances of this class. */
  readonly markerKey = `is${this.number}`;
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
  dispatchTable: object | undefined;
  /** The method that a virtual call runs on an instance, by the method that the call names. */
  readonly selections = new Map<RuntimeMethod, RuntimeMethod>();
  /** By its number, so that it can be collected. */
  private lastSubtype = this.number;
  private knownSupertypes: Set<RuntimeClass> | undefined;
  private methodIndexes: Map<string, number[]> | undefined;
  private knownFields: RuntimeField[] | undefined;
  private readonly knownMethods: (RuntimeMethod | undefined)[] = [];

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
  get instanceFields(): RuntimeField[] {
    return [...(this.superclass?.instanceFields ?? []), ...this.fields.filter((field) => !field.isStatic)];
  }

  get methods(): RuntimeMethod[] {
    return this.declaration.methods.map((_, index) => this.methodAt(index));
  }

  methodsNamed(name: string): RuntimeMethod[] {
    return this.indexesOf(name)?.map((index) => this.methodAt(index)) ?? [];
  }

  declaredMethod(name: string, descriptor: string): RuntimeMethod | undefined {
    const indexes = this.indexesOf(name);
    for (let at = 0; indexes && at < indexes.length; at++) {
      if (this.declaration.methods[indexes[at]].descriptor === descriptor) return this.methodAt(indexes[at]);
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

  private indexesOf(name: string): number[] | undefined {
    if (!this.methodIndexes) {
      const { methods } = this.declaration;
      this.methodIndexes = new Map();
      for (let index = 0; index < methods.length; index++) {
        const others = this.methodIndexes.get(methods[index].name);
        if (others) others.push(index);
        else this.methodIndexes.set(methods[index].name, [index]);
      }
    }
    return this.methodIndexes.get(name);
  }

  private methodAt(index: number): RuntimeMethod {
    this.knownMethods[index] ??= new RuntimeMethod(this, this.declaration.methods[index]);
    return this.knownMethods[index];
  }

  private layOutFields(): RuntimeField[] {
    const taken = new Set(this.superclass?.instanceFields.map((field) => field.key));
    return this.declaration.fields.map((info) => {
      if (info.accessFlags & Access.static) return new RuntimeField(this, info, "");
      // The key is written into generated code, so nothing but word characters may reach it.
      let key = `$${info.name.replace(/\W/g, "_")}`;
      while (taken.has(key)) key += "$";
      taken.add(key);
      return new RuntimeField(this, info, key);
    });
  }
}
