import { binaryName } from "../classfile/descriptor.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type ClassPath, memberKey } from "./class-path.ts";
import type { ReachedClass } from "./reachability.ts";
import type { MemberUse } from "./references.ts";

/**
 * Warns of each member that our library has only so that programs link, and that the application uses or overrides.
 * `table` has a line for each: its class, name, descriptor and the reason, separated by tabs.
 */
export function noEffectWarnings(
  table: string,
  classes: readonly ReachedClass[],
  uses: readonly { use: MemberUse; user: ReachedClass }[],
  classPath: ClassPath,
): Diagnostic[] {
  const rows = table.split(/\r?\n/).map((line) => line.split("\t"));
  const reasons = new Map(
    rows.map(([owner, name, descriptor, reason]) => [`${owner}.${memberKey({ name, descriptor })}`, reason]),
  );
  const warnings = new Map<string, Diagnostic>();
  const note = (owner: string, member: { name: string; descriptor: string }, user: string, how: string): void => {
    const key = `${owner}.${memberKey(member)}`;
    const reason = reasons.get(key);
    if (reason === undefined || warnings.has(key)) return;
    const message = `${binaryName(user)} ${how} ${binaryName(owner)}.${member.name}, which has no effect here: ${reason}.`;
    warnings.set(key, { severity: "warning", code: "member-without-effect", message });
  };
  for (const { use, user } of uses) {
    const member = classPath.resolve(use);
    if (typeof member !== "string") note(member.owner.name, use, user.loaded.name, "uses");
  }
  for (const { loaded } of classes.filter((each) => each.loaded.place === "application")) {
    for (const { name } of classPath.hierarchy(loaded).filter((type) => type.name.startsWith("eve/"))) {
      for (const method of loaded.versions[0]?.methods ?? []) note(name, method, loaded.name, "overrides");
    }
  }
  return [...warnings.values()];
}
