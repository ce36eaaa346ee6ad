import { Access } from "../../classfile/class-file.ts";
import { ClassPath, indexClasses } from "../../deps/class-path.ts";
import { Reachability, type ReachedClass } from "../../deps/reachability.ts";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import type { PackedFile } from "../../files/packed-file.ts";
import { isOfToolkit } from "../../jdk/desktop.ts";
import { LAUNCHER } from "../../vm/model/library-contract.ts";
import { isClassFile } from "../program.ts";
import { ReflectionNeeds } from "./reflection-needs.ts";

type LibraryFile = Omit<PackedFile, "size">;

export interface Findings {
  /** Whether the application loads a class by a computed name. */
  computesNames: boolean;
  /** The strings in the application's code. */
  ownTexts: ReadonlySet<string>;
  /** Whether all that is certain has been reached, and the trace is on to what reflection might do. */
  isGuessing: boolean;
}

export interface TraceRequest {
  application: readonly PackedFile[];
  library: readonly LibraryFile[];
  /**
   * Method by method is right only where the library is all there is. Where a JVM or native code can call back into
   * it unseen, classes are taken whole.
   */
  byMethod: boolean;
  /** Called again whenever more has been reached. */
  addRoots(reachability: Reachability, classPath: ClassPath, findings: Findings): void;
  /** Given what is certain, returns a test for the classes that are too dear to take on a guess. */
  tooDearToGuess?(reachability: Reachability, computesNames: boolean): (name: string) => boolean;
  isBuiltInBootstrap?(owner: string): boolean;
}

export interface Trace {
  classes: ReadonlyMap<string, ReachedClass>;
  /** The strings in the code that can run. */
  literals: ReadonlySet<string>;
  /** Without those of the code that only a guess leads to. */
  certainLiterals: ReadonlySet<string>;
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
      else if (isOfToolkit(`${name}.class`) && !ownClasses.has(user.loaded.name))
        keepMakers(reachability, classPath, name);
      else reachability.keepClass(name, "named in a string");
    },
  });
  for (const name of ownClasses.keys()) reachability.keepClass(name, "a class of the application");
  const reflection = byMethod ? new ReflectionNeeds(reachability, classPath, literalsByClass) : undefined;
  const settle = async (isGuessing: boolean): Promise<void> => {
    for (let before = -1; before !== extentOf(reachability); ) {
      before = extentOf(reachability);
      request.addRoots(reachability, classPath, { computesNames, ownTexts, isGuessing });
      if (reachability.classes.has("eve/ui/Form"))
        for (const name of forForms) reachability.keepClass(name, "starts forms");
      await reachability.run(task);
      reflection?.addRoots(isGuessing);
      await reachability.run(task);
    }
  };
  const allLiterals = (): Set<string> => new Set([...literalsByClass.values()].flatMap((set) => [...set]));
  await settle(false);
  const literalsBeforeGuessing = allLiterals();
  if (computesNames || reflection?.hasGuesses()) {
    if (request.tooDearToGuess) reachability.bar(request.tooDearToGuess(reachability, computesNames));
    await settle(true);
  }
  return {
    classes: reachability.classes,
    computesNames,
    literals: allLiterals(),
    certainLiterals: literalsBeforeGuessing,
  };
}

/** Swing makes its looks and their parts by name. Taken whole, Synth alone would bring an XML parser. */
function keepMakers(reachability: Reachability, classPath: ClassPath, owner: string): void {
  for (const { name, descriptor, accessFlags } of classPath.get(owner).versions[0]?.methods ?? []) {
    const isStatic = (accessFlags & Access.static) !== 0;
    if (!isStatic && name !== "<init>") continue;
    reachability.keepMember(
      { owner, name, descriptor, isField: false, isStatic, isVirtual: false },
      "named in a string",
    );
  }
}

function extentOf({ classes }: Reachability): number {
  return [...classes.values()].reduce((total, { liveMethods }) => total + 1 + liveMethods.size, 0);
}

/**
 * The reached classes, the resources that reached code names, and those beside a class that runs. A resource that
 * `isDear` must be named, by code that is more than a guess.
 */
export function tracedFiles<File extends LibraryFile>(
  library: readonly File[],
  { classes, literals, certainLiterals }: Trace,
  isDear: (resource: File) => boolean = () => false,
): File[] {
  const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);
  const classFolders = new Set(library.filter(isClassFile).map(({ name }) => folderOf(name)));
  const liveFolders = new Set(
    [...classes].flatMap(([name, { liveMethods }]) => (liveMethods.size ? folderOf(name) : [])),
  );
  const namedBy = (given: ReadonlySet<string>): ((name: string) => boolean) => {
    const texts = new Set([...given].map((text) => text.replace(/^\//, "")));
    const paths = [...texts].filter((text) => text.includes("/") && !classFolders.has(text));
    return (name) =>
      name.split("/").some((_, at, steps) => texts.has(steps.slice(at).join("/"))) ||
      paths.some((path) => name.startsWith(path));
  };
  const [isNamed, isCertainlyNamed] = [literals, certainLiterals].map(namedBy);
  const isNeeded = (resource: File): boolean => {
    const { name } = resource;
    if (isDear(resource)) return isCertainlyNamed(name);
    let home = folderOf(name);
    while (home && !classFolders.has(home)) home = folderOf(home.slice(0, -1));
    return (home !== "" && liveFolders.has(home)) || isNamed(name);
  };
  return library.filter((file) => (isClassFile(file) ? classes.has(file.name.slice(0, -6)) : isNeeded(file)));
}
