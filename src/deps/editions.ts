// Which edition of the original Eve VM has all that an application uses.

import { binaryName } from "../classfile/descriptor.ts";
import { type ClassPath, memberKey } from "./class-path.ts";
import type { PlatformApi } from "./platform-api.ts";
import { chainTo, type ReachedClass } from "./reachability.ts";
import type { MemberUse } from "./references.ts";
import { signatureOf } from "./report.ts";

/** Each has all of the one before. */
export const EDITIONS = ["embedded", "mobile", "desktop"] as const;
export type Edition = (typeof EDITIONS)[number];

// The guide's lists. The SDK's eve.eve, which is the Mobile edition, bears out the first.
const OF_DESKTOP =
  /^eve\/(database|fx\/(points|print)|net\/rapi|ui\/(advanced|formatted|print|table\/data\/registry))\//;
const OF_MOBILE = /^eve\/(fx|ui|security|server|io\/block)\//;

export interface EditionNeed {
  /** A dotted class name, or a member as Java source would put it. */
  name: string;
  /** The smallest that has it. Absent if none does. */
  edition?: Edition;
  neededBy: string[];
}

export interface EditionReport {
  /** The smallest edition that has everything. Absent if none does. */
  smallest?: Edition;
  /** Whether the edition that was asked about has everything, or with none named, whether any has. */
  fits: boolean;
  /** What that edition lacks. With none named, what the application would have to do without to fit a smaller one. */
  needs: EditionNeed[];
}

export interface EditionFacts {
  classes: readonly ReachedClass[];
  uses: readonly { use: MemberUse; user: ReachedClass }[];
  classPath: ClassPath;
  /** What Eve has of `eve.*`, and what it has of `java.*`. */
  eveApi: PlatformApi;
  javaApi: PlatformApi;
  isIgnored(name: string): boolean;
}

export function judgeEdition(facts: EditionFacts, asked: Edition | undefined): EditionReport {
  const all = needsOf(facts);
  const rankOf = (edition: Edition | undefined): number => (edition ? EDITIONS.indexOf(edition) : EDITIONS.length);
  const highest = all.reduce((rank, { edition }) => Math.max(rank, rankOf(edition)), 0);
  const allowed = asked ? rankOf(asked) : Math.max(highest - 1, 0);
  return {
    smallest: EDITIONS.at(highest),
    fits: highest <= rankOf(asked ?? "desktop"),
    needs: all.filter(({ edition }) => rankOf(edition) > allowed).sort((a, b) => (a.name < b.name ? -1 : 1)),
  };
}

function needsOf({ classes, uses, classPath, eveApi, javaApi, isIgnored }: EditionFacts): EditionNeed[] {
  const chainOf = (user: ReachedClass): string[] => chainTo(user).map(({ loaded }) => binaryName(loaded.name));
  const isOfJava = (name: string): boolean => javaApi.moduleOf(name) !== undefined;
  const needs = new Map<string, EditionNeed>();
  const needClass = (name: string, user: ReachedClass): void => {
    if (isOfJava(name) || isIgnored(binaryName(name)) || needs.has(name)) return;
    const edition = eveApi.moduleOf(name) === "eve" ? editionOf(name) : undefined;
    needs.set(name, { name: binaryName(name), edition, neededBy: chainOf(user) });
  };
  for (const { loaded, from } of classes) {
    const isOfPlatform = loaded.place !== "application" && (loaded.place !== "missing" || eveApi.hasClass(loaded.name));
    if (from?.loaded.place === "application" && isOfPlatform) needClass(loaded.name, from);
  }
  for (const { use, user } of uses) {
    // The VM carries out a lambda without reaching the class of its bootstrap method.
    if (use.owner.startsWith("java/")) needClass(use.owner, user);
    const member = classPath.resolve(use);
    if (typeof member === "string" || !member.owner.name.startsWith("java/")) continue;
    if (needs.has(use.owner) && !needs.get(use.owner)?.edition) continue;
    const key = memberKey(use);
    const isInEve = classPath.hierarchy(classPath.get(use.owner)).some(({ name }) => javaApi.hasMember(name, key));
    if (isInEve || isIgnored(binaryName(use.owner))) continue;
    needs.set(use.owner + key, { name: signatureOf(use), neededBy: chainOf(user) });
  }
  return [...needs.values()];
}

function editionOf(name: string): Edition {
  return OF_DESKTOP.test(name) ? "desktop" : OF_MOBILE.test(name) ? "mobile" : "embedded";
}
