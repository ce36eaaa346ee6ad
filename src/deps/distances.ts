import { Access, type ClassFile, type MemberInfo } from "../classfile/class-file.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { type ClassPath, type LoadedClass, memberKey } from "./class-path.ts";
import { loadsByName, type MemberUse } from "./references.ts";
import { type Step, stepsOf } from "./steps.ts";

/** How a class or method is first come to. */
export interface Visit {
  /** The fewest conditions that lie between it and the program's start. */
  distance: number;
  /** On the way, a caller is prepared for a missing class. */
  isGuarded: boolean;
  className: string;
  from: Visit | undefined;
}

/** Nothing is followed further than this. */
const HORIZON = 6;
// What each kind of guess counts for, in conditions.
const CALLBACK = 1;
const BY_NAME = 1;
const REFLECTION = 2;

/**
 * Estimates how surely each of an application's methods runs, nearest first. Unlike `Reachability` it may miss code,
 * and it takes no class whole. A virtual call goes only to classes that are created.
 */
export class Distances {
  readonly methods = new Map<MemberInfo, Visit>();
  /** The classes that are loaded. */
  readonly classes = new Map<string, Visit>();
  /** The classes whose declarations reflection may read. */
  readonly inspected = new Map<string, Visit>();
  /** The places where a class is loaded by a name that the code does not show. */
  readonly unknownLoads: Visit[] = [];
  // A queue for each distance, and then the same again for what is guarded.
  private readonly queues: (() => void)[][] = Array.from({ length: 2 * (HORIZON + 1) }, () => []);
  private readonly initialized = new Set<LoadedClass>();
  private readonly instantiated = new Set<LoadedClass>();
  private readonly dispatches = new Map<LoadedClass, { instances: LoadedClass[]; calls: Map<string, Visit> }>();

  /** `providersOf` gives the classes that a service's list names. */
  constructor(
    private readonly classPath: ClassPath,
    private readonly providersOf: (service: string) => readonly string[],
  ) {}

  /** Starts the class as a launcher would, or with `whole` takes it that all of its methods run. */
  addRoot(name: string, whole: boolean): void {
    const visit = { distance: 0, isGuarded: false, className: name, from: undefined };
    const loaded = this.classPath.get(name);
    const types = this.classPath.hierarchy(loaded);
    const isMain = (method: MemberInfo): boolean => /^(main|eveMain)$/.test(method.name);
    const isStaticMain = (method: MemberInfo): boolean => isMain(method) && (method.accessFlags & Access.static) !== 0;
    const hasMain = types.some(
      ({ place, versions }) => place === "application" && versions[0]?.methods.some(isStaticMain),
    );
    this.initialize(loaded, visit);
    if (whole || !hasMain) this.construct(loaded, visit);
    for (const type of whole ? [loaded] : types) this.runEach(type, visit, (method) => whole || isMain(method));
  }

  async run(options: TaskOptions): Promise<void> {
    const stage = new Stage(options, "Checking");
    for (const queue of this.queues) {
      for (let index = 0; index < queue.length; index++) {
        queue[index]();
        if (index % 256 === 255) await stage.advance(256);
      }
      queue.length = 0;
    }
  }

  private later(from: Visit, by: number, action: (visit: Visit) => void, isGuarded = from.isGuarded): void {
    const distance = from.distance + by;
    if (distance > HORIZON) return;
    const visit = { distance, isGuarded, className: from.className, from: from.from };
    this.queues[distance + (isGuarded ? HORIZON + 1 : 0)].push(() => action(visit));
  }

  private runMethod({ name, place }: LoadedClass, classFile: ClassFile, method: MemberInfo, caller: Visit): void {
    if (place !== "application" || this.methods.has(method)) return;
    const visit = inClass(name, caller);
    this.methods.set(method, visit);
    this.later(visit, 0, () => this.follow(stepsOf(classFile, method), visit));
  }

  private follow(steps: Step[], visit: Visit): void {
    steps.forEach((step, index) => {
      if (step.use && step.use.name !== "class$" && loadsByName(step.use) && steps[index + 1]?.kind !== "lookUp") {
        this.later(visit, step.depth, (at) => this.unknownLoads.push(at));
      }
      const loaded = step.kind === "text" && !step.name.includes("/") ? undefined : this.classPath.get(step.name);
      const providers = step.kind === "classLiteral" ? this.providersOf(step.name) : [];
      const isOwn = loaded?.place === "application";
      if (!loaded || !(isOwn || step.use?.isVirtual || providers.length > 0)) return;
      const isGuarded = visit.isGuarded || step.guard === "call";
      this.later(visit, step.depth, (at) => this.take(step, loaded, providers, at), isGuarded);
    });
  }

  private take({ kind, use }: Step, loaded: LoadedClass, providers: readonly string[], visit: Visit): void {
    for (const name of providers) this.later(visit, BY_NAME, (at) => this.construct(this.classPath.get(name), at));
    if (kind !== "text") this.load(loaded, visit);
    if (use) this.useMember(use, loaded, visit);
    else if (kind === "create") this.instantiate(loaded, visit);
    else if (kind === "lookUp") this.later(visit, BY_NAME, (at) => this.construct(loaded, at));
    else if (kind !== "test") this.later(visit, REFLECTION, (at) => this.reflectOn(loaded, at));
  }

  private useMember(use: MemberUse, owner: LoadedClass, visit: Visit): void {
    const key = memberKey(use);
    if (use.isVirtual) {
      const { instances, calls } = this.dispatchOf(owner);
      if (calls.has(key)) return;
      calls.set(key, visit);
      for (const instance of instances) this.select(instance, key, owner, visit);
    }
    if (owner.place !== "application") return;
    const member = this.classPath.resolve(use);
    if (typeof member === "string") return;
    if (use.isStatic) this.initialize(member.owner, visit);
    const isPrivate = (member.info.accessFlags & Access.private) !== 0;
    if (!use.isField && (!use.isVirtual || isPrivate))
      this.runMethod(member.owner, member.classFile, member.info, visit);
  }

  private select(instance: LoadedClass, key: string, calledOn: LoadedClass, visit: Visit): void {
    for (const type of this.classPath.hierarchy(instance)) {
      const member = this.classPath.declared(type, key);
      if (!member || member.info.accessFlags & (Access.static | Access.abstract)) continue;
      if (this.methods.has(member.info)) return;
      const { length } = this.dispatchOf(calledOn).instances;
      // Choosing one receiver among many is like passing a `switch`.
      const choice = type === calledOn ? 0 : Math.ceil(Math.log2(length));
      this.later(visit, choice, (at) => this.runMethod(type, member.classFile, member.info, at));
      return;
    }
  }

  private load(loaded: LoadedClass, visit: Visit): void {
    if (loaded.place !== "application" || this.classes.has(loaded.name)) return;
    for (const { name } of this.classPath.hierarchy(loaded)) {
      if (!this.classes.has(name)) this.classes.set(name, inClass(name, visit));
    }
  }

  private initialize(loaded: LoadedClass, visit: Visit): void {
    if (this.initialized.has(loaded)) return;
    this.initialized.add(loaded);
    this.load(loaded, visit);
    for (const type of this.classPath.hierarchy(loaded)) this.runEach(type, visit, ({ name }) => name === "<clinit>");
  }

  private instantiate(loaded: LoadedClass, visit: Visit): void {
    if (loaded.place !== "application" || this.instantiated.has(loaded)) return;
    this.instantiated.add(loaded);
    this.initialize(loaded, visit);
    const types = this.classPath.hierarchy(loaded);
    for (const type of types) {
      const { instances, calls } = this.dispatchOf(type);
      instances.push(loaded);
      for (const [key, call] of calls)
        this.select(loaded, key, type, { ...visit, className: call.className, from: call.from });
    }
    // The platform's code is not followed, so whatever overrides a method of it may be called back.
    const platformTypes = types.filter(({ name, place }) => place === "platform" && name !== "java/lang/Object");
    const isCallback = (method: MemberInfo): boolean =>
      method.name !== "<init>" && platformTypes.some((type) => this.classPath.declared(type, memberKey(method)));
    if (platformTypes.length === 0) return;
    this.later(visit, CALLBACK, (at) => {
      for (const type of types) this.runEach(type, at, isCallback);
    });
  }

  private construct(loaded: LoadedClass, visit: Visit): void {
    this.instantiate(loaded, visit);
    this.runEach(loaded, visit, ({ name, descriptor }) => name === "<init>" && descriptor === "()V");
  }

  private reflectOn(loaded: LoadedClass, visit: Visit): void {
    if (loaded.place !== "application" || this.inspected.has(loaded.name)) return;
    this.inspected.set(loaded.name, inClass(loaded.name, visit));
    this.construct(loaded, visit);
  }

  private runEach(loaded: LoadedClass, visit: Visit, isChosen: (method: MemberInfo) => boolean): void {
    const [classFile] = loaded.versions;
    if (loaded.place !== "application" || !classFile) return;
    for (const method of classFile.methods) if (isChosen(method)) this.runMethod(loaded, classFile, method, visit);
  }

  private dispatchOf(type: LoadedClass): { instances: LoadedClass[]; calls: Map<string, Visit> } {
    const dispatch = this.dispatches.get(type) ?? { instances: [], calls: new Map() };
    this.dispatches.set(type, dispatch);
    return dispatch;
  }
}

function inClass(className: string, caller: Visit): Visit {
  return caller.className === className ? caller : { ...caller, className, from: caller };
}
