// What of the library a program can come to run through reflection and serialization.

import { Access } from "../../classfile/class-file.ts";
import type { ClassPath, LoadedClass } from "../../deps/class-path.ts";
import type { Reachability, ReachedClass } from "../../deps/reachability.ts";

const REFLECTION =
  /^(java\/lang\/reflect\/(Method|Constructor|Field)|java\/lang\/invoke\/MethodHandles\$Lookup|eve\/reflect\/.*)$/;

const isOwn = ({ loaded }: ReachedClass): boolean => loaded.place === "application";

export class ReflectionNeeds {
  private readonly reflecting = new Set<ReachedClass>();
  /** How much each class was known to use and name when it was last looked at. */
  private readonly extents = new Map<ReachedClass, number>();

  constructor(
    private readonly reachability: Reachability,
    private readonly classPath: ClassPath,
    private readonly literalsByClass: ReadonlyMap<ReachedClass, ReadonlySet<string>>,
  ) {}

  hasGuesses(): boolean {
    return [...this.reflecting].some(isOwn) || this.readsObjects();
  }

  /**
   * It is likely that a method's name and its class stand in the same code, and that a stream holds the classes that the
   * application names. The rest is a guess. Call again whenever more has been reached.
   */
  addRoots(isGuessing: boolean): void {
    const reached = [...this.reachability.classes.values()];
    for (const each of reached) {
      if (!this.reflecting.has(each) && reflects(each)) this.reflecting.add(each);
    }
    if (this.reflecting.size === 0) return;
    const own = reached.filter(isOwn);
    const everything = reached.map(({ loaded }) => loaded);
    const ofLibrary = [...this.reflecting].filter((each) => !isOwn(each));
    const askers = ofLibrary.length < this.reflecting.size ? [...ofLibrary, ...own] : ofLibrary;
    if (this.readsObjects()) this.keepSerializable(isGuessing ? everything : this.typesUsedBy(own));
    if (isGuessing) {
      this.keepMethods(everything, this.textsOf(askers), true);
      for (const { name } of this.hasGuesses() ? this.typesUsedBy(own) : []) {
        if (!REFLECTION.test(name)) this.reachability.keepClass(name, "open to reflection");
      }
      return;
    }
    // The library also looks for a method on any object that it is given, as serialization does.
    this.keepMethods(everything, this.textsOf(ofLibrary), false);
    for (const asker of askers) {
      const names = this.literalsByClass.get(asker);
      const extent = asker.uses.size + (names?.size ?? 0);
      if (names && this.extents.get(asker) !== extent) this.keepMethods(this.typesUsedBy([asker]), names, true);
      this.extents.set(asker, extent);
    }
  }

  private keepMethods(types: readonly LoadedClass[], names: ReadonlySet<string>, withStatic: boolean): void {
    for (const { name: owner, place, versions } of types) {
      if (place !== "platform") continue;
      for (const { name, descriptor, accessFlags } of versions[0]?.methods ?? []) {
        if (!names.has(name) || name === "<init>") continue;
        const isStatic = (accessFlags & Access.static) !== 0;
        const use = { owner, name, descriptor, isField: false, isStatic, isVirtual: !isStatic };
        if (!isStatic) this.reachability.keepIfInstantiated(use);
        else if (withStatic) this.reachability.keepMember(use, "named in reflecting code");
      }
    }
  }

  private keepSerializable(types: readonly LoadedClass[]): void {
    for (const type of types) {
      const isConcrete = !((type.versions[0]?.accessFlags ?? Access.abstract) & Access.abstract);
      if (isConcrete && this.classPath.hierarchy(type).some(({ name }) => name === "java/io/Serializable")) {
        this.reachability.keepInstance(type.name, "may be read from a stream");
      }
    }
  }

  private readsObjects(): boolean {
    return Boolean(this.reachability.classes.get("java/io/ObjectInputStream")?.liveMethods.size);
  }

  private typesUsedBy(users: readonly ReachedClass[]): LoadedClass[] {
    const used = new Set(users.flatMap(({ uses }) => [...uses]));
    return [...new Set([...used].flatMap(({ loaded }) => this.classPath.hierarchy(loaded)))];
  }

  private textsOf(users: readonly ReachedClass[]): Set<string> {
    return new Set(users.flatMap((user) => [...(this.literalsByClass.get(user) ?? [])]));
  }
}

function reflects({ uses }: ReachedClass): boolean {
  for (const { loaded } of uses) if (REFLECTION.test(loaded.name)) return true;
  return false;
}
