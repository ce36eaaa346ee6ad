// The options of `java`'s command line, each as one word, and what our VM does with them.

import { EveMakerError } from "../../diagnostics/error.ts";

export const JAVA_8 = 52;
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
  return Object.fromEntries(
    options.flatMap((option) =>
      /^-D[^=]/.test(option) ? [(/^-D([^=]+)=?(.*)$/s.exec(option) as string[]).slice(1)] : [],
    ),
  );
}

/** The narrowest `-ea` or `-da` that covers the class decides, and of equal ones the last. */
export function assertsIn(className: string, options: readonly string[]): boolean {
  let [decision, width] = [false, 0];
  for (const option of options) {
    const [, choice, scope] = ASSERTIONS.exec(option) ?? [];
    if (choice === undefined) continue;
    const covers =
      scope === "..." ? !className.includes(".") : scope?.endsWith("...") && className.startsWith(scope.slice(0, -2));
    const narrowness = scope === undefined ? 0 : scope === className ? Infinity : covers ? scope.length : -1;
    if (narrowness >= width) [decision, width] = [choice[0] === "e", narrowness];
  }
  return decision;
}

/** Of files, standard output and standard error. Undefined if all three are UTF-8. */
export function encodingsGiven(properties: Readonly<Record<string, string>>, javaRelease = 17): string[] | undefined {
  const ofFiles = properties["file.encoding"] ?? "UTF-8";
  // Until Java 18 the standard streams follow the files.
  const ofStream = (name: string): string =>
    properties[`${name}.encoding`] ?? properties[`sun.${name}.encoding`] ?? (javaRelease < 18 ? ofFiles : "UTF-8");
  const names = [ofFiles, ofStream("stdout"), ofStream("stderr")];
  return names.every((name) => /^utf-?8$/i.test(name)) ? undefined : names;
}

/** Java 8 refuses the options of the module system, and without modules it needs none of them. */
export function forClassVersion(options: readonly string[], classVersion: () => number): readonly string[] {
  const isOfModules = (option: string): boolean => option.startsWith("--");
  return options.some(isOfModules) && classVersion() <= JAVA_8
    ? options.filter((option) => !isOfModules(option))
    : options;
}
