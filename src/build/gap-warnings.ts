// What `build` says of the classes and members that its targets lack.

import { binaryName } from "../classfile/descriptor.ts";
import { packageOf } from "../deps/class-patterns.ts";
import { onlyPageLacks } from "../deps/facilities.ts";
import { isEweClass } from "../deps/gap-sites.ts";
import type { Gap } from "../deps/gaps.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { countOf, someOf } from "../diagnostics/wording.ts";
import type { JdkModules } from "../jdk/modules.ts";
import { isGuiClass } from "../targets/library/select.ts";
import type { PlannedTarget } from "../targets/plan.ts";
import type { Program } from "../targets/program.ts";
import type { RunsOn } from "../targets/runs-on.ts";
import { openPlatform } from "./platform.ts";
import { platformGaps, subjectOf } from "./platform-gaps.ts";

const PACKAGES_SHOWN = 5;

/** Targets that lack the same share their diagnostics. */
export async function gapWarnings(
  program: Program,
  targets: readonly PlannedTarget[],
  jdk: JdkModules,
  options: TaskOptions,
): Promise<Diagnostic[]> {
  const { file } = program.project;
  const subject = await subjectOf(program);
  const hasPage = targets.some((target) => target.runsOn().vm === "page");
  const analyses = new Map<string, Gap[]>();
  const groups = new Map<string, { names: Set<string>; gaps: Gap[]; runsOn: RunsOn }>();
  for (const target of targets) {
    const runsOn = target.runsOn();
    // A page lacks all that our VM lacks elsewhere, so one analysis serves both.
    const analysed = { ...runsOn, vm: hasPage && runsOn.vm === "ours" ? "page" : runsOn.vm } as const;
    const key = [analysed.vm, analysed.sdk, analysed.commandLineVersion === true].join();
    const all = analyses.get(key) ?? (await platformGaps(subject, await openPlatform(analysed, jdk), options));
    analyses.set(key, all);
    const gaps = all.filter(({ facility }) => !facility || !onlyPageLacks(facility) || runsOn.vm === "page");
    const same = gaps.every(({ className }) => isEweClass(className)) ? "" : `${key} ${gaps.length}`;
    if (gaps.length === 0) continue;
    const group = groups.get(same) ?? { names: new Set(), gaps, runsOn };
    groups.set(same, group);
    group.names.add(target.name);
  }
  const ewe = [...groups.values()].map(({ gaps }) => eweWarning(gaps, file)).find(Boolean);
  if (ewe) return [ewe];
  return [...groups.values()].flatMap(({ names, gaps, runsOn }) => describe([...names], gaps, runsOn, file));
}

export function eweWarning(gaps: readonly Gap[], file: string): Diagnostic | undefined {
  const gap = gaps.find(({ className, isLikely }) => isLikely && isEweClass(className));
  if (!gap) return undefined;
  return {
    severity: "warning",
    code: "ewe-application",
    file,
    message: `This is an application for Ewe, the VM before Eve: ${binaryName(gap.user)} uses ${binaryName(gap.className)}. No target has the ewe.* library.`,
    hint: 'Port it to eve.*, or add Ewe\'s own ewe.jar as a source and build the "jar" target.',
  };
}

function describe(targets: string[], gaps: Gap[], runsOn: RunsOn, file: string): Diagnostic[] {
  const names = targets.map((name) => `"${name}"`).join(", ");
  const subject = targets.length === 1 ? `The target ${names} lacks` : `The targets ${names} lack`;
  const [classes, members] = [gaps.filter(({ member }) => !member), gaps.filter(({ member }) => member)];
  const codeOf = ([{ member }]: Gap[]): string => (member ? "missing-platform-member" : "missing-platform-class");
  if (!gaps[0].isLikely) {
    const what = someOf([...byPackage(gaps).keys()]);
    const message = `${subject} what some packed code uses, though the program may never run it: ${what}.`;
    return [{ severity: "note", code: codeOf(gaps), file, message }];
  }
  const parts = classes[0]?.isLikely && members[0]?.isLikely ? [classes, members] : [gaps];
  return parts.map((part) => {
    const heading = `${subject} ${part[0].member ? "methods or fields" : "classes"} that the program is likely to use:`;
    const message = [heading, ...packageLines(part)].join("\n");
    const hint = part === parts.at(-1) ? wayOut(gaps, runsOn) : undefined;
    return { severity: "warning", code: codeOf(part), file, message, hint };
  });
}

/** The groups keep the order of their first gaps. */
function byPackage(gaps: readonly Gap[]): Map<string, Gap[]> {
  const groups = new Map<string, Gap[]>();
  for (const gap of gaps) {
    const name = gap.facility ?? binaryName(packageOf(gap.className));
    const group = groups.get(name) ?? [];
    groups.set(name, group);
    group.push(gap);
  }
  return groups;
}

function packageLines(gaps: readonly Gap[]): string[] {
  const groups = [...byPackage(gaps)];
  const lines = groups.slice(0, PACKAGES_SHOWN).map(([name, group]) => {
    const { user, isLikely, distance } = group[0];
    const place = isLikely && distance === Infinity ? ", which may be loaded by name" : isLikely ? "" : ", less likely";
    return `${name}: ${someOf([...new Set(group.map(shortName))])} (in ${binaryName(user)}${place})`;
  });
  const others = groups.slice(PACKAGES_SHOWN).map(([name]) => name);
  return others.length === 0 ? lines : [...lines, `${countOf(others.length, "more package")}: ${someOf(others)}`];
}

function shortName({ className, member }: Gap): string {
  const simple = className.slice(className.lastIndexOf("/") + 1);
  if (!member) return simple;
  return member.name === "<init>" ? `new ${simple}` : `${simple}.${member.name}`;
}

function wayOut(gaps: readonly Gap[], { commandLineVersion }: RunsOn): string {
  const wayRound = ({ className, facility }: Gap): string => {
    if (facility && onlyPageLacks(facility)) return `Only a page has no ${facility}.`;
    if (!className.startsWith("eve/"))
      return 'Build "windows-app", "linux-app" or "macos-app", which hold a Java runtime, or "jar" or "exe-jar" for an installed one.';
    return commandLineVersion && isGuiClass(className)
      ? "Turn off commandLineVersion."
      : "Build with --sdk, for Eve's own library.";
  };
  const ways = new Set(gaps.filter(({ isLikely }) => isLikely).map(wayRound));
  return [...ways, 'See "evemaker check" for more, and accept a gap with "check.ignore" in the project.'].join(" ");
}
