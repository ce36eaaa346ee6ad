// Which of a JDK's files a program can come to use.

import type { Reachability, ReachedClass } from "../../deps/reachability.ts";
import type { JdkContents, JdkFile, Provider } from "../../jdk/contents.ts";
import { isOfToolkit } from "../../jdk/desktop.ts";
import {
  COMMONLY_NAMED,
  LOADED_BY_NAME,
  SECURITY_PROVIDERS,
  SEPARABLE,
  TAKEN_MODULES,
  WANTED_BY_APPLICATION,
  WANTED_IF_ROOMY,
} from "../../jdk/taken.ts";
import { JDK_HOME_FOLDER, NATIVES_SUFFIX } from "../../vm/model/library-contract.ts";
import type { Findings } from "./trace.ts";

const BASE = "java.base";
const SERVICE_LOADER = "java/util/ServiceLoader";

export interface JdkWishes {
  /** The modules that the project names. */
  named: readonly string[];
  /** Whether a module that is used at all is taken whole. `java.base` never is, since every program uses it. */
  takesWholeModules: boolean;
  /** Whether a few megabytes more go unnoticed. */
  isRoomy: boolean;
}

/** Adds to a trace what the JDK's code reaches in ways that its bytecode does not show. */
export class JdkNeeds {
  private readonly seenStarts = new Set<string>();
  private readonly starts: string[] = [];
  private readonly tracedModules = new Set<string>();
  private readonly wholeModules = new Set<string>();
  private readonly byClassName = new Map<string, JdkFile>();
  private readonly providers: Provider[];
  private readonly nativeBodies: string[];

  /** `files` are those of `contents` that our library does not replace. `libraryClasses` are ours and theirs. */
  constructor(
    contents: JdkContents,
    private readonly files: readonly JdkFile[],
    private readonly wishes: JdkWishes,
    private readonly libraryClasses: readonly string[],
  ) {
    for (const file of files) if (file.name.endsWith(".class")) this.byClassName.set(file.name.slice(0, -6), file);
    this.providers = contents.providers();
    this.nativeBodies = libraryClasses.filter((name) => name.endsWith(NATIVES_SUFFIX) && isOfToolkit(name));
  }

  /** Call again whenever more has been reached. */
  addRoots(reachability: Reachability, { computesNames, ownTexts, isGuessing }: Findings): void {
    const { named, takesWholeModules, isRoomy } = this.wishes;
    const guessesNames = isGuessing && computesNames && takesWholeModules;
    const running = [...reachability.classes.values()].filter(({ liveMethods }) => liveMethods.size > 0);
    const runs = (name: string): boolean => Boolean(reachability.classes.get(name)?.liveMethods.size);
    const ownUses = namesUsedByApplication(reachability);
    const isWanted = (key: string): boolean => ownTexts.has(key) || ownUses.has(key);
    for (const module of named) this.keepModule(reachability, module, true);
    if (takesWholeModules) {
      for (const name of ownUses) {
        const module = this.byClassName.get(name)?.module ?? BASE;
        if (module !== BASE && !TAKEN_MODULES[module].isAlwaysTrimmed)
          this.keepModule(reachability, module, guessesNames);
      }
    }
    if (takesWholeModules && isRoomy) {
      if (computesNames) this.keepModule(reachability, BASE, false);
      for (const [module, keys] of Object.entries(WANTED_IF_ROOMY)) {
        if (keys.some(isWanted)) this.keepModule(reachability, module, true);
      }
    }
    const starts = [
      ...(guessesNames ? COMMONLY_NAMED : []),
      ...Object.entries(LOADED_BY_NAME).flatMap(([loader, loaded]) => (loader.split(" ").every(runs) ? loaded : [])),
      ...Object.entries(WANTED_BY_APPLICATION).flatMap(([key, wanted]) => (isWanted(key) ? wanted : [])),
      ...Object.values(TAKEN_MODULES)
        .flatMap(({ homeFiles = {} }) => Object.entries(homeFiles))
        .flatMap(([path, reader]) => (runs(reader) || this.isInWholeModule(reader) ? JDK_HOME_FOLDER + path : [])),
    ];
    for (const start of starts.filter((each) => !this.seenStarts.has(each))) {
      this.seenStarts.add(start);
      if (!isGuessing || guessesNames || start.startsWith(JDK_HOME_FOLDER)) this.starts.push(start);
      for (const name of this.libraryClasses) {
        if (`${name}.class`.startsWith(start)) reachability.keepClass(name, "loaded by name");
      }
    }
    for (const bodies of this.nativeBodies) {
      const owner = bodies.slice(0, -NATIVES_SUFFIX.length);
      // The bodies call back into their class, as native code does.
      if (runs(owner)) for (const name of [owner, bodies]) reachability.keepClass(name, "has native methods");
    }
    if (guessesNames && !this.wholeModules.has(BASE)) {
      for (const name of this.libraryClasses) {
        if (name.startsWith("java") && !this.byClassName.has(name)) reachability.keepClass(name, "may be named");
      }
    }
    const serviceLoader = reachability.classes.get(SERVICE_LOADER);
    const askers = serviceLoader ? running.filter(({ uses }) => uses.has(serviceLoader)) : [];
    for (const { module, service, provider } of this.providers) {
      if (TAKEN_MODULES[module].isOptional && !isRoomy) continue;
      const isAskedFor = this.wholeModules.has(BASE) || asksFor(askers, reachability.classes.get(service));
      if (isAskedFor) reachability.keepClass(provider, "provides a service");
    }
  }

  /**
   * One class of a JDK soon leads to megabytes of them. So guesses go only into the common packages that the application
   * names or, if it may name any, only as far as the security providers and the modules that it does not use.
   */
  tooDearToGuess(reachability: Reachability, computesNames: boolean): (name: string) => boolean {
    const isDear = this.dearClassesOfJdk(reachability, computesNames);
    return (name) => isDear(name) || this.mustLack(`${name}.class`);
  }

  /** Of a file of our library that the trace has not reached. */
  mustLack(name: string): boolean {
    return SEPARABLE.includes(name) && !this.wholeModules.has(BASE);
  }

  private dearClassesOfJdk(reachability: Reachability, computesNames: boolean): (name: string) => boolean {
    if (computesNames && this.wishes.takesWholeModules) {
      const isOfProviders = (name: string): boolean => SECURITY_PROVIDERS.some((start) => name.startsWith(start));
      return (name) => {
        const module = this.byClassName.get(name)?.module;
        if (module === undefined || this.keeps({ name: `${name}.class`, module })) return false;
        return module === BASE ? isOfProviders(name) : !TAKEN_MODULES[module].isAlwaysTrimmed;
      };
    }
    const used = [...namesUsedByApplication(reachability)].filter((name) => this.byClassName.has(name));
    const open = COMMONLY_NAMED.filter((start) => used.some((name) => name.startsWith(start)));
    return (name) => this.byClassName.has(name) && !open.some((start) => name.startsWith(start));
  }

  /** Whether the file is needed whatever the trace says. */
  keeps({ name, module = "" }: Pick<JdkFile, "name" | "module">): boolean {
    return this.wholeModules.has(module) || this.starts.some((start) => name.startsWith(start));
  }

  private isInWholeModule(className: string): boolean {
    return this.wholeModules.has(this.byClassName.get(className)?.module ?? BASE);
  }

  /** `mayRunAnyClass`: code can get to the module's classes unseen, so they all need what they use. */
  private keepModule(reachability: Reachability, module: string, mayRunAnyClass: boolean): void {
    this.wholeModules.add(module);
    // Nothing else is reached from java.base, so tracing all of it would only take time.
    if (!mayRunAnyClass || module === BASE || this.tracedModules.has(module)) return;
    this.tracedModules.add(module);
    for (const { name } of this.files.filter((file) => file.module === module && file.name.endsWith(".class"))) {
      reachability.keepClass(name.slice(0, -6), `in the module ${module}`);
    }
  }
}

function namesUsedByApplication({ classes }: Reachability): Set<string> {
  const names = new Set<string>();
  for (const { loaded, uses } of classes.values()) {
    if (loaded.place === "application") for (const used of uses) names.add(used.loaded.name);
  }
  return names;
}

function asksFor(askers: readonly ReachedClass[], service: ReachedClass | undefined): boolean {
  return service !== undefined && askers.some((asker) => asker === service || asker.uses.has(service));
}
