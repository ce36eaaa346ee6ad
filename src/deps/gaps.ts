// Judges which of a platform's gaps a program is likely to fall into. `docs/checking.md` gives the rules in words.

import type { TaskOptions } from "../diagnostics/progress.ts";
import { type ClassBytes, ClassPath } from "./class-path.ts";
import { classMatcher, packageOf } from "./class-patterns.ts";
import { Distances, type Visit } from "./distances.ts";
import { findSites, GapTest, type JudgedPlatform, type Lack, lackKey, type Site } from "./gap-sites.ts";
import type { MemberUse } from "./references.ts";

export interface Gap extends Lack {
  isLikely: boolean;
  /** The conditions on the way to its nearest use. Infinite if no way was found. */
  distance: number;
  /** The class of that use. */
  user: string;
  use: MemberUse | undefined;
}

export interface GapRequest {
  /** The application's, by internal name. */
  classes: ReadonlyMap<string, ClassBytes>;
  platform: JudgedPlatform;
  /** A launcher, say, and the class that it starts. With none, any class may be used in any way. */
  startingClasses: readonly string[];
  providersOf(service: string): readonly string[];
  keep: readonly string[];
  ignore: readonly string[];
}

const NEAR = 3;
// A jar that leans on what is missing rarely gets by without it, so more conditions are allowed for.
const LEANING_SHARE = 0.05;
const NEAR_IF_LEANING = 5;
const NEAR_FOR_PLUG_INS = 2;

/** The likely ones first, then by distance. What the program is prepared to find missing is left out. */
export async function findGaps(request: GapRequest, options: TaskOptions): Promise<Gap[]> {
  const { classes, platform } = request;
  const ownClass = (name: string): ClassBytes[] => [classes.get(name) ?? []].flat();
  // Damaged classes are for `check` to report.
  const classPath = new ClassPath(ownClass, platform, []);
  const isIgnored = classMatcher(request.ignore);
  const found = await findSites([...classes.keys()], classPath, new GapTest(classPath, platform), options);
  const sites = found.filter(({ lack }) => ![lack.className, lack.member?.owner ?? lack.className].some(isIgnored));
  if (sites.length === 0) return [];

  const distances = new Distances(classPath, request.providersOf);
  const isKept = request.startingClasses.length > 0 ? classMatcher(request.keep) : () => true;
  for (const name of request.startingClasses) distances.addRoot(name, false);
  for (const name of classes.keys()) if (isKept(name)) distances.addRoot(name, true);
  await distances.run(options);

  const judge = new Judge(request, sites, distances);
  const gaps = sites.flatMap((site) => judge.gapAt(site) ?? []);
  gaps.sort(
    (a, b) => Number(b.isLikely) - Number(a.isLikely) || (a.distance === b.distance ? 0 : a.distance - b.distance),
  );
  const seen = new Set<string>();
  return gaps.filter((gap) => !seen.has(lackKey(gap)) && seen.add(lackKey(gap)));
}

class Judge {
  /** By family: the classes that look whether it is there. */
  private readonly probers = new Map<string, Set<string>>();
  /** By family and jar. */
  private readonly users = new Map<string, Set<string>>();
  private readonly jarSizes = new Map<string, number>();
  private readonly loadsPlugIns: boolean;

  constructor(
    private readonly request: GapRequest,
    sites: readonly Site[],
    private readonly distances: Distances,
  ) {
    for (const name of request.classes.keys()) {
      this.jarSizes.set(this.jarOf(name), (this.jarSizes.get(this.jarOf(name)) ?? 0) + 1);
    }
    for (const { lack, user, place } of sites) {
      const family = this.familyOf(lack);
      const isProbe = typeof place === "object" && place.step.kind === "lookUp" && place.step.guard;
      if (isProbe) addTo(this.probers, family, user);
      else addTo(this.users, `${family} ${this.jarOf(user)}`, user);
    }
    const home = packageOf(request.startingClasses.at(-1) ?? "");
    this.loadsPlugIns = distances.unknownLoads.some(
      ({ className, distance }) => packageOf(className) === home && distance <= NEAR_FOR_PLUG_INS,
    );
  }

  gapAt(site: Site): Gap | undefined {
    const { lack, user, place } = site;
    const visit = this.visitOf(site);
    const loading = this.distances.classes.get(user);
    const distance = visit?.distance ?? Infinity;
    // Only reflection resolves a type that is merely declared.
    if (place === "declaration" && !visit) return undefined;
    if ((typeof place === "object" && place.step.guard) || (visit ?? loading)?.isGuarded) return undefined;
    if (distance > 0 && this.followsProbe(site, visit ?? loading)) return undefined;
    const jar = this.jarOf(user);
    const share = (this.users.get(`${this.familyOf(lack)} ${jar}`)?.size ?? 0) / (this.jarSizes.get(jar) ?? 1);
    const mayBePlugIn = this.loadsPlugIns && !loading;
    const isLikely = distance <= NEAR || (share >= LEANING_SHARE && (distance <= NEAR_IF_LEANING || mayBePlugIn));
    return { ...lack, isLikely, distance, user, use: typeof place === "object" ? place.step.use : undefined };
  }

  private visitOf({ user, place }: Site): Visit | undefined {
    const { classes, inspected, methods } = this.distances;
    if (typeof place === "string") return (place === "supertype" ? classes : inspected).get(user);
    const visit = methods.get(place.method);
    return visit && { ...visit, distance: visit.distance + place.step.depth };
  }

  /** A probe sets a flag. The code under that flag is taken to be what the prober calls, and its package. */
  private followsProbe({ lack, user }: Site, visit: Visit | undefined): boolean {
    const probers = this.probers.get(this.familyOf(lack));
    if (!probers) return false;
    for (let link = visit; link; link = link.from) if (probers.has(link.className)) return true;
    return [...probers].some((prober) => packageOf(prober) === packageOf(user));
  }

  /** What tends to be there or missing as one: a module, or a package of those that every platform has a part of. */
  private familyOf({ className, facility }: Lack): string {
    const module = this.request.platform.api.moduleOf(className);
    return (
      facility ?? (module === undefined || module === "java.base" || module === "eve" ? packageOf(className) : module)
    );
  }

  /** Empty for a class that lies in a folder. */
  private jarOf(name: string): string {
    const origin = this.request.classes.get(name)?.origin ?? "";
    return origin.slice(0, Math.max(0, origin.lastIndexOf("!/")));
  }
}

function addTo(sets: Map<string, Set<string>>, key: string, value: string): void {
  sets.set(key, (sets.get(key) ?? new Set<string>()).add(value));
}
