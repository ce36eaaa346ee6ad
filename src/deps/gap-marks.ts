import type { TaskOptions } from "../diagnostics/progress.ts";
import type { ClassPath } from "./class-path.ts";
import { internalName } from "./class-patterns.ts";
import { onlyPageLacks } from "./facilities.ts";
import { GapTest, type JudgedPlatform, type Lack, lackKey } from "./gap-sites.ts";
import type { Gap } from "./gaps.ts";
import type { Reachability } from "./reachability.ts";
import type { GapMarks, MissingClass, MissingMember } from "./report.ts";

/** Joins what `Reachability` finds missing with what `findGaps` makes of it. */
export class GapMarker {
  private readonly test: GapTest;
  private readonly likely: ReadonlyMap<string, Gap>;
  /** What the toolkit refuses is listed wherever it is reached, as a missing method is. */
  private readonly refused: readonly Gap[];

  constructor(gaps: readonly Gap[], classPath: ClassPath, platform: JudgedPlatform) {
    this.test = new GapTest(classPath, platform);
    this.likely = new Map(gaps.filter(({ isLikely }) => isLikely).map((gap) => [lackKey(gap), gap]));
    this.refused = gaps.filter(({ isLikely, facility }) => !isLikely && facility && !onlyPageLacks(facility));
  }

  /** Some lie in classes that only a name leads to, and some link though they cannot work. */
  async reachLikelyGaps(reachability: Reachability, options: TaskOptions): Promise<void> {
    for (const { user, use, facility } of this.likely.values()) {
      reachability.keepClass(user, "perhaps loaded by name");
      const from = reachability.classes.get(user);
      if (from && use && facility) reachability.missingMembers.push({ use, from });
    }
    await reachability.run(options);
    for (const { user, use } of this.refused) {
      const from = reachability.classes.get(user);
      if (from && use) reachability.missingMembers.push({ use, from });
    }
  }

  markClasses(classes: MissingClass[]): MissingClass[] {
    return classes.map((missing) => ({ ...missing, ...this.marksOf(this.test.ofClass(internalName(missing.name))) }));
  }

  /** A member is ignored with the class that it is looked for in, or with the one that should supply it. */
  markMembers(members: MissingMember[], isIgnored: (name: string) => boolean): MissingMember[] {
    return members.flatMap((missing) => {
      const lack = this.test.ofMember({ ...missing, owner: internalName(missing.owner) });
      return isIgnored(missing.owner) || (lack && isIgnored(lack.className))
        ? []
        : { ...missing, ...this.marksOf(lack) };
    });
  }

  private marksOf(lack: Lack | undefined): GapMarks {
    if (!lack) return {};
    return this.likely.has(lackKey(lack)) ? { platform: true, likely: true } : { platform: true };
  }
}
