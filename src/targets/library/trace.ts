import { readText } from "../../classfile/attributes.ts";
import { Access } from "../../classfile/class-file.ts";
import { ClassPath, indexClasses } from "../../deps/class-path.ts";
import { Reachability, type ReachedClass } from "../../deps/reachability.ts";
import { classesIn } from "../../deps/references.ts";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import type { PackedFile } from "../../files/packed-file.ts";
import { LAUNCHER } from "../../vm/model/library-contract.ts";
import { isClassFile } from "../program.ts";

const REFLECTION =
  /^(java\/lang\/reflect\/(Method|Constructor|Field)|java\/lang\/invoke\/MethodHandles\$Lookup|eve\/reflect\/.*)$/;

const SERIAL_HOOK = /^(writeReplace|readResolve|(read|write)Object|readObjectNoData)$/;

type LibraryFile = Omit<PackedFile, "size">;

export interface TraceRequest {
  application: readonly PackedFile[];
  library: readonly LibraryFile[];
  /**
   * Method by method is right only where the library is all there is. Where a JVM or native code can call back into
   * it unseen, classes are taken whole.
   */
  byMethod: boolean;
  /**
   * Called again whenever more has been reached. `computesNames`: the application loads a class by a computed name.
   * `ownTexts`: the strings in its code.
   */
  addRoots(
    reachability: Reachability,
    classPath: ClassPath,
    computesNames: boolean,
    ownTexts: ReadonlySet<string>,
  ): void;
  isBuiltInBootstrap?(owner: string): boolean;
}

export interface Trace {
  classes: ReadonlyMap<string, ReachedClass>;
  /** The strings in the code that can run. */
  literals: ReadonlySet<string>;
  /** Whether the application loads a class by a computed name. */
  computesNames: boolean;
}

/** What every class of the application can reach in the library, including by names that stand in the code as text. */
export async function traceLibrary(request: TraceRequest, task: TaskOptions): Promise<Trace> {
  const { application, library, byMethod, isBuiltInBootstrap } = request;
  const libraryClasses = indexClasses([library]);
  const ownClasses = new Map([...indexClasses([application])].filter(([name]) => !libraryClasses.has(name)));
  const classPath = new ClassPath(
    (name) => ownClasses.get(name) ?? (byMethod ? undefined : libraryClasses.get(name)) ?? [],
    { find: (name) => libraryClasses.get(name) ?? [], assumes: () => true },
    // Damaged classes are for `check` to report.
    [],
  );
  const literalsByClass = new Map<ReachedClass, Set<string>>();
  // The launcher names the user interface only as text, so that a console program can do without it.
  const forForms = new Set<string>();
  const ownTexts = new Set<string>();
  let computesNames = false;
  const reachability: Reachability = new Reachability(classPath, {
    followPlatform: byMethod,
    isBuiltInBootstrap,
    onComputedName(user) {
      computesNames ||= ownClasses.has(user.loaded.name);
    },
    onLiteral(text, user) {
      literalsByClass.set(user, (literalsByClass.get(user) ?? new Set()).add(text));
      if (ownClasses.has(user.loaded.name)) ownTexts.add(text);
      const name = text.replace(/^\[+L(.*);$/, "$1").replaceAll(".", "/");
      // The library also names its own classes in messages and descriptors, which load nothing.
      const mayLoad = ownClasses.has(user.loaded.name) || !name.startsWith("java/");
      if (!mayLoad || !libraryClasses.has(name)) return;
      if (user.loaded.name === LAUNCHER && name.startsWith("eve/ui/")) forForms.add(name);
      else reachability.keepClass(name, "named in a string");
    },
  });
  for (const name of ownClasses.keys()) reachability.keepClass(name, "a class of the application");
  for (let before = -1; before !== extentOf(reachability); ) {
    before = extentOf(reachability);
    request.addRoots(reachability, classPath, computesNames, ownTexts);
    if (reachability.classes.has("eve/ui/Form"))
      for (const name of forForms) reachability.keepClass(name, "starts forms");
    await reachability.run(task);
    if (byMethod) keepForReflection(reachability, classPath, literalsByClass);
    await reachability.run(task);
  }
  return {
    classes: reachability.classes,
    computesNames,
    literals: new Set([...literalsByClass.values()].flatMap((set) => [...set])),
  };
}

function extentOf({ classes }: Reachability): number {
  return [...classes.values()].reduce((total, { liveMethods }) => total + 1 + liveMethods.size, 0);
}

/** Keeps the methods that reflecting code names, and all of each class that a reflecting application uses. */
function keepForReflection(
  reachability: Reachability,
  classPath: ClassPath,
  literalsByClass: ReadonlyMap<ReachedClass, Set<string>>,
): void {
  const reached = [...reachability.classes.values()];
  const reflects = ({ uses }: ReachedClass): boolean => [...uses].some(({ loaded }) => REFLECTION.test(loaded.name));
  const own = reached.filter(({ loaded }) => loaded.place === "application");
  const applicationReflects = own.some(reflects);
  const askers = [...reached.filter(reflects), ...(applicationReflects ? own : [])];
  if (askers.length === 0) return;
  const names = new Set(askers.flatMap((asker) => [...(literalsByClass.get(asker) ?? [])]));
  // Looking for one member resolves the signatures of its neighbours.
  const inUse = reached.filter(({ liveMethods }) => applicationReflects || liveMethods.size > 0);
  const inspected = new Set(inUse.flatMap(({ loaded }) => classPath.hierarchy(loaded)));
  const named = new Set(applicationReflects ? own.flatMap(({ uses }) => [...uses].map(({ loaded }) => loaded)) : []);
  const readsGenerics = Boolean(reachability.classes.get("java/beans/Introspector")?.liveMethods.size);
  const mentioned = new Set(reached.flatMap(({ uses }) => [...uses].map(({ loaded }) => loaded)));
  const ownTypes = own.flatMap(({ uses }) => [...uses].flatMap(({ loaded }) => classPath.hierarchy(loaded)));
  const mayBeSerialized = new Set([...inspected, ...ownTypes]);
  for (const { loaded } of reached) {
    const [classFile] = loaded.versions;
    if (loaded.place !== "platform" || !classFile) continue;
    for (const { name, descriptor, accessFlags } of classFile.methods) {
      const isStatic = (accessFlags & Access.static) !== 0;
      const use = { owner: loaded.name, name, descriptor, isField: false, isStatic, isVirtual: !isStatic };
      // A class that only stands in a signature is never looked into.
      const isOpen = SERIAL_HOOK.test(name)
        ? mayBeSerialized.has(loaded)
        : inspected.has(loaded) || mentioned.has(loaded);
      if (isOpen && names.has(name) && name !== "<init>") reachability.keepMember(use, "named in reflecting code");
    }
    if (!inspected.has(loaded)) continue;
    for (const member of [...classFile.methods, ...classFile.fields]) {
      const generic = (readsGenerics && readText(classFile, member, "Signature")) || "";
      const typeArguments = Array.from(generic.matchAll(/L(java\/[\w/$]+)/g), ([, type]) => type);
      for (const type of [...classesIn(member.descriptor), ...typeArguments])
        reachability.keepType(type, "in a signature");
    }
  }
  for (const type of [...named].flatMap((loaded) => classPath.hierarchy(loaded))) {
    if (!REFLECTION.test(type.name)) reachability.keepClass(type.name, "open to reflection");
  }
}

/** The reached classes, the resources that reached code names, and those beside a class that `followsNeighbours`. */
export function tracedFiles<File extends LibraryFile>(
  library: readonly File[],
  { classes, literals }: Trace,
  followsNeighbours: (resource: File) => boolean = () => true,
): File[] {
  const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);
  const classFolders = new Set(library.filter(isClassFile).map(({ name }) => folderOf(name)));
  const liveFolders = new Set(
    [...classes].flatMap(([name, { liveMethods }]) => (liveMethods.size ? folderOf(name) : [])),
  );
  const texts = [...literals].map((text) => text.replace(/^\//, ""));
  const paths = texts.filter((text) => text.includes("/") && !classFolders.has(text));
  const endings = new Set(texts);
  const isNeeded = (resource: File): boolean => {
    const { name } = resource;
    let home = folderOf(name);
    while (home && !classFolders.has(home)) home = folderOf(home.slice(0, -1));
    return (
      (home !== "" && liveFolders.has(home) && followsNeighbours(resource)) ||
      name.split("/").some((_, at, steps) => endings.has(steps.slice(at).join("/"))) ||
      paths.some((path) => name.startsWith(path))
    );
  };
  return library.filter((file) => (isClassFile(file) ? classes.has(file.name.slice(0, -6)) : isNeeded(file)));
}
