// The options of `java`'s command line, each as one word, and what our VM does with them.

import { EveMakerError } from "../diagnostics/error.ts";

const JAVA_8 = 52;
const SIZE = /^-X(?:mx|ms|ss)(\d+)([kmgt]?)$/i;
const ASSERTIONS = /^-(ea|da|enableassertions|disableassertions)(?::(.+))?$/s;
/** Every package is open on our VM, and nothing is verified beyond need or kept for previews. */
const ALREADY_SO =
  /^(--(add-(opens|exports|reads|modules)|enable-native-access|illegal-access)=.+|--enable-preview|-dsa|-disablesystemassertions)$/s;
/** They tune HotSpot, and change nothing that a correct program computes. */
const TUNING =
  /^-(XX:.+|X(mn\d+[kmg]?|int|comp|mixed|batch|rs|noclassgc|share:\w+|verify:\w+)|server|client|noverify|esa|enablesystemassertions)$/is;

export function isTuning(option: string): boolean {
  return TUNING.test(option) || (option.startsWith("-Xms") && SIZE.test(option));
}

export function refuseUnsupported(options: readonly string[], file?: string): void {
  const acts = (option: string): boolean =>
    /^-D[^=]/.test(option) || [SIZE, ASSERTIONS, ALREADY_SO].some((kind) => kind.test(option));
  const refused = options.find((option) => !acts(option) && !isTuning(option));
  if (refused === undefined) return;
  const hint = /^-X(mx|ms|ss)/.test(refused)
    ? "Give a size such as 512m."
    : /^-(cp|classpath|-class-path)/.test(refused)
      ? 'Name libraries in the project\'s "command.extraArchives".'
      : 'Remove it, or use an installed Java: the "jar" and "exe-jar" targets, or "run --vm java".';
  throw new EveMakerError("unsupported-option", {
    file,
    message: `Our VM does not have the option "${refused}".`,
    hint,
  });
}

/** In bytes. The last one counts. */
export function sizeGiven(options: readonly string[], start: "-Xmx" | "-Xss"): number | undefined {
  const [, count, unit] = SIZE.exec(options.findLast((option) => option.startsWith(start)) ?? "") ?? [];
  return count === undefined ? undefined : Number(count) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0);
}

export function propertiesGiven(options: readonly string[]): Record<string, string> {
  const properties: Record<string, string> = Object.create(null);
  const assertions: string[] = [];
  for (const option of options) {
    const [, name, value] = /^-D([^=]+)=?(.*)$/s.exec(option) ?? [];
    const [, choice, scope = ""] = ASSERTIONS.exec(option) ?? [];
    if (name !== undefined) properties[name] = value;
    else if (choice !== undefined) assertions.push(`${choice[0] === "e" ? "+" : "-"}${scope}`);
  }
  // `Class.desiredAssertionStatus` reads this.
  if (assertions.length > 0) properties["evemaker.assertions"] = assertions.join(" ");
  return properties;
}

/** Java 8 refuses the options of the module system, and without modules it needs none of them. */
export function forClassVersion(options: readonly string[], classVersion: () => number): readonly string[] {
  const isOfModules = (option: string): boolean => option.startsWith("--");
  return options.some(isOfModules) && classVersion() <= JAVA_8
    ? options.filter((option) => !isOfModules(option))
    : options;
}
