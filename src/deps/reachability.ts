import { Access, type ClassFile, type MemberInfo } from "../classfile/class-file.ts";
import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { type ClassPath, type DeclaredMember, type LoadedClass, memberKey } from "./class-path.ts";
import { ClassScan, type MemberUse, type ReferenceVisitor } from "./references.ts";

export interface ReachedClass {
  readonly loaded: LoadedClass;
  /** The class that it was first reached from, which lies on a shortest chain. Undefined for a root. */
  readonly from: ReachedClass | undefined;
  /** What `from` does with it, as in "calls"; for a root, why it is one. */
  readonly how: string;
  readonly uses: Set<ReachedClass>;
  /** The methods that can run: all those of an application class. */
  readonly liveMethods: Set<MemberInfo>;
}

export interface ReachabilityOptions {
  /**
   * Also follows calls through the platform, method by method, to find the part of it that is needed. Otherwise
   * the platform is only looked into to see that members exist.
   */
  followPlatform?: boolean;
  /** Bootstrap methods that the VM carries out itself, by class. They need no class file. */
  isBuiltInBootstrap?(owner: string): boolean;
  /** Once for each member that is used, with the first class that uses it. */
  onUse?(use: MemberUse, user: ReachedClass): void;
  onComputedName?(user: ReachedClass): void;
  onLiteral?(text: string, user: ReachedClass): void;
}

interface Dispatch {
  /** The instantiated classes that are, extend or implement this one. */
  instances: ReachedClass[];
  /** The methods called on this type, as member keys. */
  calls: Set<string>;
}

const BARRED: ReachedClass = {
  loaded: { name: "", place: "missing", versions: [] },
  from: undefined,
  how: "",
  uses: new Set(),
  liveMethods: new Set(),
};

/**
 * Finds what a program can reach. An application class is taken whole, since reflection may call any part of it.
 * In the platform a virtual call reaches only the classes that are instantiated (rapid type analysis).
 */
export class Reachability {
  /** By internal name, in the order reached. */
  readonly classes = new Map<string, ReachedClass>();
  readonly missingMembers: { use: MemberUse; from: ReachedClass }[] = [];
  private pending: (() => void)[] = [];
  private readonly seenUses = new Set<string>();
  private readonly whole = new Set<ReachedClass>();
  private readonly initialized = new Set<ReachedClass>();
  private readonly instantiated = new Set<ReachedClass>();
  private readonly dispatches = new Map<LoadedClass, Dispatch>();
  private readonly scans = new Map<ClassFile, ClassScan>();
  private readonly damaged = new Set<ClassFile>();
  private isBarred: ((name: string) => boolean) | undefined;

  constructor(
    private readonly classPath: ClassPath,
    private readonly options: ReachabilityOptions = {},
  ) {}

  /** Makes a root of a whole class. */
  keepClass(name: string, why: string): void {
    this.takeWhole(this.reach(name, undefined, why));
  }

  /** Makes a root of a class whose instances come from outside the code, as the VM's own exceptions do. */
  keepInstance(name: string, why: string): void {
    this.instantiate(this.reach(name, undefined, why));
  }

  /** Makes a root of one member, such as a method that the VM calls. Unless it is static, its class has instances. */
  keepMember(use: MemberUse, why: string): void {
    const owner = this.reach(use.owner, undefined, why);
    if (!use.isStatic) this.instantiate(owner);
    this.useMember(use, owner);
  }

  /** Makes a root of a method of a class that has been reached, if an object can come to run it. */
  keepIfInstantiated(use: MemberUse): void {
    const owner = this.classes.get(use.owner);
    if (owner) this.dispatch(owner, memberKey(use));
  }

  /** From now on, such a class is reached only if it has been already, or as the supertype of one that is. */
  bar(isBarred: (name: string) => boolean): void {
    this.isBarred = isBarred;
  }

  /** Follows the roots given so far, breadth first. More may be added afterwards. */
  async run(options: TaskOptions = {}): Promise<void> {
    const stage = new Stage(options, "Checking");
    while (this.pending.length > 0) {
      const round = this.pending;
      this.pending = [];
      for (let index = 0; index < round.length; index++) {
        round[index]();
        if (index % 64 === 63) await stage.advance(64);
      }
    }
  }

  private reach(name: string, from: ReachedClass | undefined, how: string): ReachedClass {
    return this.isBarred?.(name) && !this.classes.has(name) ? BARRED : this.admit(name, from, how);
  }

  private admit(name: string, from: ReachedClass | undefined, how: string): ReachedClass {
    const known = this.classes.get(name);
    const reached = known ?? { loaded: this.classPath.get(name), from, how, uses: new Set(), liveMethods: new Set() };
    if (from !== reached) from?.uses.add(reached);
    if (known) return known;
    this.classes.set(name, reached);
    if (!this.follows(reached)) return reached;
    this.pending.push(() => this.reachSupertypes(reached));
    if (reached.loaded.place === "application") this.takeWhole(reached);
    return reached;
  }

  private follows({ loaded: { place } }: ReachedClass): boolean {
    return place === "application" || (place === "platform" && this.options.followPlatform === true);
  }

  private reachSupertypes(reached: ReachedClass): void {
    for (const classFile of reached.loaded.versions) {
      if (classFile.superName) this.admit(classFile.superName, reached, "extends");
      for (const name of classFile.interfaceNames) this.admit(name, reached, "implements");
      // Enum.valueOf and EnumSet call values() by reflection.
      const values = classFile.accessFlags & Access.enum && classFile.methods.find(({ name }) => name === "values");
      if (!values) continue;
      this.enliven(reached, classFile, values);
      this.initialize(reached);
    }
  }

  private takeWhole(reached: ReachedClass): void {
    if (this.whole.has(reached) || !this.follows(reached)) return;
    this.whole.add(reached);
    for (const classFile of reached.loaded.versions) {
      for (const method of classFile.methods) this.enliven(reached, classFile, method);
      this.scan(reached, classFile, (scan) => scan.declarations());
    }
    // Queued, so that the supertypes are reached first, by their own relations.
    this.pending.push(() => this.instantiate(reached));
  }

  private enliven(reached: ReachedClass, classFile: ClassFile, method: MemberInfo): void {
    if (reached.liveMethods.has(method) || !this.follows(reached)) return;
    reached.liveMethods.add(method);
    this.scan(reached, classFile, (scan) => scan.method(method));
  }

  private scan(user: ReachedClass, classFile: ClassFile, visit: (scan: ClassScan) => void): void {
    const scan =
      this.scans.get(classFile) ?? new ClassScan(classFile, this.visitorFor(user), user.loaded.place === "platform");
    this.scans.set(classFile, scan);
    this.pending.push(() => {
      try {
        visit(scan);
      } catch (error) {
        const diagnostic = toDiagnostic(error);
        if (!this.damaged.has(classFile)) this.classPath.diagnostics.push(diagnostic);
        this.damaged.add(classFile);
      }
    });
  }

  private visitorFor(user: ReachedClass): ReferenceVisitor {
    return {
      type: (name, how) => this.reach(name, user, how),
      instance: (name) => this.instantiate(this.reach(name, user, "creates")),
      classLiteral: (name) => this.useClassObject(this.reach(name, user, "names"), user),
      member: (use) => this.useMember(use, user),
      reflected: (name) => this.takeWhole(this.reach(name, user, "asks a class loader for")),
      bootstrap: (use) => {
        const isBuiltIn = this.options.isBuiltInBootstrap?.(use.owner) === true;
        if (isBuiltIn) this.options.onUse?.(use, user);
        else this.useMember(use, user);
        return isBuiltIn;
      },
      computedName: () => this.options.onComputedName?.(user),
      literal: (text) => this.options.onLiteral?.(text, user),
    };
  }

  /** Factories and pools make an object from a `Class`. A class names itself or its nest only for other reasons. */
  private useClassObject(type: ReachedClass, user: ReachedClass): void {
    if (!this.options.followPlatform || `${user.loaded.name}$`.startsWith(`${type.loaded.name}$`)) return;
    const plainConstructor = this.classPath.declared(type.loaded, "<init>:()V");
    if (!plainConstructor || plainConstructor.classFile.accessFlags & Access.abstract) return;
    this.instantiate(type);
    this.enlivenMember(plainConstructor, type);
  }

  private useMember(use: MemberUse, user: ReachedClass): void {
    const owner = this.reach(use.owner, user, use.isField ? "uses a field of" : "calls");
    if (owner === BARRED) return;
    // The application's objects may also come from a stream, from reflection or from native code.
    if (use.isVirtual && user.loaded.place === "application") this.instantiate(owner);
    const key = memberKey(use);
    const useKey = `${use.owner}.${key}${use.isStatic ? "s" : use.isVirtual ? "v" : ""}`;
    if (this.seenUses.has(useKey)) return;
    this.seenUses.add(useKey);
    this.options.onUse?.(use, user);
    const member = this.classPath.resolve(use);
    if (member === "missing") this.missingMembers.push({ use, from: user });
    if (typeof member === "string" || !this.options.followPlatform) return;
    if (use.isStatic) this.initialize(this.admit(member.owner.name, owner, "inherits from"));
    if (use.isField) return;
    if (use.isVirtual && !(member.info.accessFlags & Access.private)) this.dispatch(owner, key);
    else this.enlivenMember(member, owner);
  }

  private dispatch(owner: ReachedClass, key: string): void {
    const { calls, instances } = this.dispatchOf(owner.loaded);
    if (calls.has(key)) return;
    calls.add(key);
    for (const instance of instances) this.select(instance, key);
  }

  private instantiate(reached: ReachedClass): void {
    if (!this.options.followPlatform || this.instantiated.has(reached)) return;
    this.instantiated.add(reached);
    this.initialize(reached);
    for (const type of this.classPath.hierarchy(reached.loaded)) {
      const { calls, instances } = this.dispatchOf(type);
      instances.push(reached);
      for (const key of calls) this.select(reached, key);
    }
  }

  private initialize(reached: ReachedClass): void {
    if (this.initialized.has(reached)) return;
    this.initialized.add(reached);
    for (const type of this.classPath.hierarchy(reached.loaded)) {
      const initializer = this.classPath.declared(type, "<clinit>:()V");
      if (initializer) this.enlivenMember(initializer, reached);
    }
  }

  /** JVMS 5.4.6, erring towards more: every default method counts, and so does all above a package-private one. */
  private select(instance: ReachedClass, key: string): void {
    for (const type of this.classPath.hierarchy(instance.loaded)) {
      const member = this.classPath.declared(type, key);
      if (!member || member.info.accessFlags & Access.static) continue;
      this.enlivenMember(member, instance);
      const isFinalChoice = member.info.accessFlags & (Access.public | Access.protected);
      if (isFinalChoice && !(member.classFile.accessFlags & Access.interface)) return;
    }
  }

  private enlivenMember({ owner, classFile, info }: DeclaredMember, heir: ReachedClass): void {
    this.enliven(this.classes.get(owner.name) ?? this.admit(owner.name, heir, "inherits from"), classFile, info);
  }

  private dispatchOf(type: LoadedClass): Dispatch {
    const dispatch = this.dispatches.get(type) ?? { instances: [], calls: new Set() };
    this.dispatches.set(type, dispatch);
    return dispatch;
  }
}

/** From a root down to `reached`. */
export function chainTo(reached: ReachedClass): ReachedClass[] {
  const chain: ReachedClass[] = [];
  for (let link: ReachedClass | undefined = reached; link; link = link.from) chain.push(link);
  return chain.reverse();
}
