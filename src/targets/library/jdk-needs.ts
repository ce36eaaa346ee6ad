// Which of a JDK's files a program can come to use.

import type { Reachability, ReachedClass } from "../../deps/reachability.ts";
import type { JdkContents, JdkFile, Provider } from "../../jdk/contents.ts";
import {
  COMMONLY_NAMED,
  LOADED_BY_NAME,
  TAKEN_MODULES,
  WANTED_BY_APPLICATION,
  WANTED_IF_ROOMY,
} from "../../jdk/taken.ts";
import { JDK_HOME_FOLDER } from "../../vm/model/library-contract.ts";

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
  private readonly starts = new Set<string>();
  private readonly wholeModules = new Set<string>();
  private readonly byClassName = new Map<string, JdkFile>();
  private readonly providers: Provider[];

  /** `files` are those of `contents` that our library does not replace. `libraryClasses` are ours and theirs. */
  constructor(
    contents: JdkContents,
    private readonly files: readonly JdkFile[],
    private readonly wishes: JdkWishes,
    private readonly libraryClasses: readonly string[],
  ) {
    for (const file of files) if (file.name.endsWith(".class")) this.byClassName.set(file.name.slice(0, -6), file);
    this.providers = contents.providers();
  }

  /** Call again whenever more has been reached. */
  addRoots(reachability: Reachability, computesNames: boolean, ownTexts: ReadonlySet<string>): void {
    const { named, takesWholeModules, isRoomy } = this.wishes;
    const running = [...reachability.classes.values()].filter(({ liveMethods }) => liveMethods.size > 0);
    const runs = (name: string): boolean => Boolean(reachability.classes.get(name)?.liveMethods.size);
    const used = takesWholeModules ? running.map(({ loaded }) => this.byClassName.get(loaded.name)?.module) : [];
    for (const module of [
      ...named,
      ...new Set(used.filter((name) => name && name !== BASE && !TAKEN_MODULES[name].isAlwaysTrimmed)),
    ]) {
      if (module !== undefined) this.keepModule(reachability, module);
    }
    if (computesNames && takesWholeModules && isRoomy) this.keepModule(reachability, BASE);
    const own = running.filter(({ loaded }) => loaded.place === "application");
    const isWanted = (key: string): boolean => {
      const reached = reachability.classes.get(key);
      return ownTexts.has(key) || (reached !== undefined && own.some(({ uses }) => uses.has(reached)));
    };
    for (const [module, keys] of Object.entries(WANTED_IF_ROOMY)) {
      if (isRoomy && takesWholeModules && keys.some(isWanted)) this.keepModule(reachability, module);
    }
    const starts = [
      ...(computesNames && takesWholeModules ? COMMONLY_NAMED : []),
      ...Object.entries(LOADED_BY_NAME).flatMap(([loader, loaded]) => (loader.split(" ").every(runs) ? loaded : [])),
      ...Object.entries(WANTED_BY_APPLICATION).flatMap(([key, wanted]) => (isWanted(key) ? wanted : [])),
      ...Object.values(TAKEN_MODULES)
        .flatMap(({ homeFiles = {} }) => Object.entries(homeFiles))
        .flatMap(([path, reader]) => (runs(reader) || this.isInWholeModule(reader) ? JDK_HOME_FOLDER + path : [])),
    ];
    for (const start of starts.filter((each) => !this.starts.has(each))) {
      this.starts.add(start);
      for (const name of this.libraryClasses) {
        if (`${name}.class`.startsWith(start)) reachability.keepClass(name, "loaded by name");
      }
    }
    const askers = running.filter(({ uses }) => [...uses].some(({ loaded }) => loaded.name === SERVICE_LOADER));
    for (const { module, service, provider } of this.providers) {
      if (TAKEN_MODULES[module].isOptional && !isRoomy) continue;
      const isAskedFor = this.wholeModules.has(BASE) || asksFor(askers, reachability.classes.get(service));
      if (isAskedFor) reachability.keepClass(provider, "provides a service");
    }
  }

  /** Whether the file is needed whatever the trace says. */
  keeps({ name, module = "" }: JdkFile): boolean {
    return this.wholeModules.has(module) || [...this.starts].some((start) => name.startsWith(start));
  }

  private isInWholeModule(className: string): boolean {
    return this.wholeModules.has(this.byClassName.get(className)?.module ?? BASE);
  }

  private keepModule(reachability: Reachability, module: string): void {
    if (this.wholeModules.has(module)) return;
    this.wholeModules.add(module);
    // Nothing else is reached from java.base, so tracing all of it would only take time.
    if (module === BASE) return;
    for (const { name } of this.files.filter((file) => file.module === module && file.name.endsWith(".class"))) {
      reachability.keepClass(name.slice(0, -6), `in the module ${module}`);
    }
  }
}

function asksFor(askers: readonly ReachedClass[], service: ReachedClass | undefined): boolean {
  return service !== undefined && askers.some((asker) => asker === service || asker.uses.has(service));
}
