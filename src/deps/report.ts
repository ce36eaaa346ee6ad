import { binaryName, isFieldDescriptor, parseMethodDescriptor, sourceTypeName } from "../classfile/descriptor.ts";
import { chainTo, type Reachability, type ReachedClass } from "./reachability.ts";
import type { MemberUse } from "./references.ts";

export interface GapMarks {
  /** Java or Eve has it, and the target's library does not. */
  platform?: true;
  /** It is of the platform, and the program is likely to use it: `build` warns of it. */
  likely?: true;
}

export interface MissingPackage extends GapMarks {
  /** Dotted. Empty for the unnamed package. */
  name: string;
  /** How many are missing. */
  classes: number;
  members: number;
}

export interface MissingClass extends GapMarks {
  name: string;
  /** From the starting class, or another root, to the class that names it. Empty if it is a root itself. */
  neededBy: string[];
  /** What the last of `neededBy` does with it, as in "extends"; or why it is a root. */
  how: string;
}

export interface MissingMember extends GapMarks {
  /** The class that should have it. */
  owner: string;
  name: string;
  descriptor: string;
  kind: "field" | "method";
  /** As Java source would put it: `static int a.B.size(java.lang.String)`. */
  signature: string;
  neededBy: string[];
}

/** One step of a chain. */
export interface ChainLink {
  name: string;
  /** What the class before does with this one; for the first, why it is a root. */
  how: string;
}

export interface GraphClass {
  name: string;
  missing: boolean;
  /** The class that it was first reached from. Absent for a root. */
  from?: string;
  how: string;
  uses: string[];
}

export function missingClassesOf(classes: Iterable<ReachedClass>): MissingClass[] {
  return [...classes]
    .filter(({ loaded }) => loaded.place === "missing")
    .map((missing) => ({
      name: nameOf(missing),
      neededBy: chainTo(missing).slice(0, -1).map(nameOf),
      how: missing.how,
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function missingMembersOf({ missingMembers }: Reachability): MissingMember[] {
  const members = missingMembers.map(
    ({ use, from }): MissingMember => ({
      owner: binaryName(use.owner),
      name: use.name,
      descriptor: use.descriptor,
      kind: use.isField ? "field" : "method",
      signature: signatureOf(use),
      neededBy: chainTo(from).map(nameOf),
    }),
  );
  const unique = new Map(
    members.reverse().map((member) => [`${member.owner} ${member.name} ${member.signature}`, member]),
  );
  return [...unique].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, member]) => member);
}

/** The likely ones first, then the platform's, then by name. A package has each mark that one of its items has. */
export function missingPackagesOf(
  classes: readonly MissingClass[],
  members: readonly MissingMember[],
): MissingPackage[] {
  const packages = new Map<string, MissingPackage>();
  const count = (className: string, kind: "classes" | "members", { platform, likely }: GapMarks): void => {
    const name = className.slice(0, Math.max(0, className.lastIndexOf(".")));
    const entry = packages.get(name) ?? { name, classes: 0, members: 0 };
    packages.set(name, { ...entry, [kind]: entry[kind] + 1, ...(platform && { platform }), ...(likely && { likely }) });
  };
  for (const missing of classes) count(missing.name, "classes", missing);
  for (const missing of members) count(missing.owner, "members", missing);
  const rank = ({ platform, likely }: GapMarks): number => (likely ? 0 : platform ? 1 : 2);
  return [...packages.values()].sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}

export function explain(reached: ReachedClass): ChainLink[] {
  return chainTo(reached).map((link) => ({ name: nameOf(link), how: link.how }));
}

/** The application's classes and the missing ones. The platform is left out: everything uses it. */
export function graphOf({ classes }: Reachability): GraphClass[] {
  const isShown = ({ loaded: { place } }: ReachedClass): boolean => place === "application" || place === "missing";
  return [...classes.values()].filter(isShown).map((reached) => ({
    name: nameOf(reached),
    missing: reached.loaded.place === "missing",
    from: reached.from && nameOf(reached.from),
    how: reached.how,
    uses: [...reached.uses].filter(isShown).map(nameOf).sort(),
  }));
}

function nameOf({ loaded }: ReachedClass): string {
  return binaryName(loaded.name);
}

export function signatureOf({ owner, name, descriptor, isStatic }: MemberUse): string {
  const modifier = isStatic ? "static " : "";
  const qualified = `${binaryName(owner)}.${name}`;
  if (isFieldDescriptor(descriptor)) return `${modifier}${sourceTypeName(descriptor)} ${qualified}`;
  const method = parseMethodDescriptor(descriptor);
  if (!method) return `${qualified} ${descriptor}`;
  const parameters = method.parameters.map(sourceTypeName).join(", ");
  if (name === "<init>") return `new ${binaryName(owner)}(${parameters})`;
  return `${modifier}${sourceTypeName(method.result)} ${qualified}(${parameters})`;
}
