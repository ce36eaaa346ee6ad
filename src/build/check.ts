import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { binaryName } from "../classfile/descriptor.ts";
import { ClassPath, indexClasses, type Platform } from "../deps/class-path.ts";
import { classMatcher, internalName } from "../deps/class-patterns.ts";
import { EDITIONS, type Edition, type EditionReport, judgeEdition } from "../deps/editions.ts";
import { GapMarker } from "../deps/gap-marks.ts";
import { formatDot, formatPage } from "../deps/graph-formats.ts";
import { LetterCaseCheck } from "../deps/letter-case.ts";
import { noEffectWarnings } from "../deps/no-effect.ts";
import { PlatformApi } from "../deps/platform-api.ts";
import { Reachability, type ReachedClass } from "../deps/reachability.ts";
import type { MemberUse } from "../deps/references.ts";
import {
  type ChainLink,
  explain,
  graphOf,
  type MissingClass,
  type MissingMember,
  type MissingPackage,
  missingClassesOf,
  missingMembersOf,
  missingPackagesOf,
} from "../deps/report.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { countOf, didYouMean, someOf } from "../diagnostics/wording.ts";
import { isServiceList, serviceProviders } from "../eveformat/service-list.ts";
import { type PackedFile, readText } from "../files/packed-file.ts";
import { writeWhole } from "../files/staging.ts";
import { chooseModules, type JdkOptions } from "../jdk/modules.ts";
import { packagePath } from "../package/files.ts";
import { findTarget, unknownTargetHint } from "../project/target-names.ts";
import { type RunsOn, runsOnOfTarget } from "../targets/runs-on.ts";
import { missingClassHint } from "./app.ts";
import { type Input, type InputOptions, openContents } from "./contents.ts";
import { eweWarning } from "./gap-warnings.ts";
import { openLibraries } from "./libraries.ts";
import { isNestedClass, nestedApplication } from "./nested-jars.ts";
import { findSdk, openPlatform } from "./platform.ts";
import { platformGaps } from "./platform-gaps.ts";

export interface CheckOptions extends InputOptions, JdkOptions {
  /** The `programs` folder of an Eve SDK, whose library then stands in for ours. */
  sdk?: string;
  /** The target whose library counts. The default is that of our VM. */
  target?: string;
  /** Passes unless the program is likely to use what Java or Eve has and the target lacks. */
  platformOnly?: boolean;
  /** Also asks whether the original Eve VM has all that the program uses: in that edition or, with true, in any. */
  edition?: Edition | true;
  /** Replaces the starting class. */
  main?: string;
  /** Classes that count as used though nothing names them. `*` stands for any text: `plugins.*`. */
  keep?: readonly string[];
  /** Classes that may be missing or incomplete, such as optional ones. Patterns as for `keep`. */
  ignore?: readonly string[];
  /** A class to explain in the result's `why`. */
  why?: string;
  /** A file for the class graph: a page if its name ends in `.html`, else DOT. */
  graph?: string;
}

export interface CheckResult {
  missingClasses: MissingClass[];
  missingMembers: MissingMember[];
  /** The same, counted by package. */
  missingPackages: MissingPackage[];
  /** False if a class is damaged, or something is missing that counts. */
  passed: boolean;
  /** How many of the application's classes are reached. */
  reachedClasses: number;
  /** The application's classes that nothing reaches. */
  unusedClasses: string[];
  /** A shortest chain to the class asked about. Empty if nothing reaches it. */
  why?: ChainLink[];
  /** If it was asked for. */
  edition?: EditionReport;
  /** A damaged class is an error here. */
  diagnostics: Diagnostic[];
}

/** Finds the classes and members that are missing, following everything that the starting class can reach. */
export async function check(input: Input, options: CheckOptions = {}): Promise<CheckResult> {
  const diagnostics: Diagnostic[] = [];
  const askedEdition = editionNamed(options.edition);
  const contents = await openContents(input, options, diagnostics);
  const own = contents.project?.settings.check;
  const keep = [...(own?.keep ?? []), ...(options.keep ?? [])];
  const ignore = [...(own?.ignore ?? []), ...(options.ignore ?? [])];
  const platform = await openPlatform(runsOnOf(options), await chooseModules(options, diagnostics));
  const nested = await nestedApplication(contents.files);
  const archives = [contents.files, ...(await openLibraries(contents, options, diagnostics)), ...nested.archives];
  const files = archives.flat();
  const classes = indexClasses(archives);
  if (options.sdk === undefined) dropShadowedClasses(classes, platform, contents.path, diagnostics);
  const ownClasses = [...indexClasses([contents.files]).keys()].filter(
    (name) => classes.has(name) && !isNestedClass(name),
  );
  const letterCase = new LetterCaseCheck(files.map(({ name }) => name));
  const classPath = new ClassPath((name) => classes.get(name) ?? [], platform, diagnostics);
  const uses: { use: MemberUse; user: ReachedClass }[] = [];
  const reachability = new Reachability(classPath, {
    onUse: (use, user) => uses.push({ use, user }),
    isBuiltInBootstrap: platform.isBuiltInBootstrap,
    onLiteral: (text, user) => letterCase.literal(text, user),
  });

  // The starting class goes first and alone, so that whatever it reaches has a chain from it.
  const startingClass = options.main ?? contents.launch().startingClass;
  const startingClasses = startingClass ? [startingClass, ...nested.startingClasses] : [];
  for (const name of startingClasses) reachability.keepClass(internalName(name), "the starting class");
  if (!startingClass) for (const name of ownClasses) reachability.keepClass(name, "a class of the library");
  await reachability.run(options);
  keepServiceProviders(reachability, files);
  for (const pattern of keep) keepMatches(reachability, pattern, [...classes.keys()], diagnostics);
  await reachability.run(options);
  const gaps = await platformGaps({ archives, startingClasses, keep, ignore }, platform, options);
  const marker = new GapMarker(gaps, classPath, platform);
  await marker.reachLikelyGaps(reachability, options);

  const reached = [...reachability.classes.values()];
  for (const missing of reached.filter(({ loaded }) => loaded.place === "missing")) letterCase.missingClass(missing);
  diagnostics.push(...letterCase.warnings, ...[eweWarning(gaps, contents.path) ?? []].flat());
  const lacksStart = !!startingClass && classPath.get(internalName(startingClass)).place === "missing";
  if (lacksStart) {
    const message = `The starting class "${startingClass}" is missing, so nothing could be followed from it.`;
    const hint = missingClassHint(startingClass, contents.files);
    diagnostics.push({ severity: "warning", code: "missing-starting-class", file: contents.path, message, hint });
  } else if (ownClasses.length === 0) {
    diagnostics.push({
      severity: "warning",
      code: "no-classes",
      file: contents.path,
      message: "There are no classes to check.",
    });
  }
  const unused = ownClasses.filter((name) => !reachability.classes.has(name));
  const isIgnored = classMatcher(ignore);
  const missingClasses = marker.markClasses(missingClassesOf(reached).filter(({ name }) => !isIgnored(name)));
  const missingMembers = marker.markMembers(missingMembersOf(reachability), isIgnored);
  const missing = [...missingClasses, ...missingMembers];
  const platformOnly = options.platformOnly ?? own?.platformOnly;
  const fails = platformOnly ? lacksStart || missing.some(({ likely }) => likely) : missing.length > 0;
  if (options.sdk === undefined) {
    diagnostics.push(...noEffectWarnings(dataFile("eve-no-effect.tsv"), reached, uses, classPath));
  }
  const javaApi = new PlatformApi(() => dataFile("eve-java-api.tsv"));
  const facts = { classes: reached, uses, classPath, eveApi: platform.api, javaApi, isIgnored };
  const edition = options.edition ? judgeEdition(facts, askedEdition) : undefined;
  const result = {
    missingClasses,
    missingMembers,
    missingPackages: missingPackagesOf(missingClasses, missingMembers),
    passed: !fails && !hasErrors(diagnostics) && edition?.fits !== false,
    edition,
    reachedClasses: reached.filter(({ loaded }) => loaded.place === "application").length,
    unusedClasses: unused.map(binaryName).sort(),
    why: options.why === undefined ? undefined : explainClass(options.why, reachability, classPath, classes.keys()),
  };
  if (options.graph) await writeGraph(reachability, resolve(options.cwd ?? "", options.graph), contents.path);
  return { ...result, diagnostics: [...diagnostics, ...(await unusedClassNotes(reachability, unused, options))] };
}

function dataFile(name: string): string {
  return readFileSync(packagePath("data", name), "utf8");
}

function editionNamed(name: CheckOptions["edition"]): Edition | undefined {
  if (typeof name !== "string") return undefined;
  const edition = EDITIONS.find((each) => each === name.toLowerCase());
  if (edition) return edition;
  const hint = didYouMean(name, EDITIONS) ?? `Eve's editions are ${EDITIONS.join(", ")}.`;
  throw new EveMakerError("unknown-edition", { message: `There is no edition "${name}".`, hint });
}

function runsOnOf({ target, sdk: folder }: CheckOptions): RunsOn {
  const sdk = folder === undefined ? undefined : findSdk(folder);
  const kind = findTarget(target ?? "linux");
  if (kind) return runsOnOfTarget(kind.name, sdk);
  const hint = unknownTargetHint(target ?? "");
  throw new EveMakerError("unknown-target", { message: `There is no target "${target}".`, hint });
}

/** Our VM looks in its library first. The original's targets, for one, hold a copy of Eve's. */
function dropShadowedClasses(
  classes: Map<string, unknown>,
  platform: Platform,
  file: string,
  diagnostics: Diagnostic[],
): void {
  const shadowed = [...classes.keys()].filter((name) => platform.find(name).length > 0);
  if (shadowed.length === 0) return;
  for (const name of shadowed) classes.delete(name);
  const message = `evemaker's library is used in place of ${shadowed.length} of these classes, such as ${binaryName(shadowed[0])}.`;
  diagnostics.push({ severity: "note", code: "shadowed-classes", file, message });
}

function keepServiceProviders(reachability: Reachability, files: readonly PackedFile[]): void {
  for (const file of files.filter(({ name }) => isServiceList(name))) {
    for (const provider of serviceProviders(readText(file))) {
      reachability.keepClass(internalName(provider), `listed in ${file.name}`);
    }
  }
}

function keepMatches(reachability: Reachability, pattern: string, names: string[], diagnostics: Diagnostic[]): void {
  // A plain name is a promise that the class is there, and is checked like any other use.
  const matches = pattern.includes("*") ? names.filter(classMatcher([pattern])) : [internalName(pattern)];
  for (const name of matches) reachability.keepClass(name, `kept by "${pattern}"`);
  if (matches.length > 0) return;
  const hint = 'Write a dotted class name, with "*" for any text.';
  diagnostics.push({ severity: "warning", code: "unmatched-keep", message: `No class matches "${pattern}".`, hint });
}

function explainClass(
  name: string,
  reachability: Reachability,
  classPath: ClassPath,
  packed: Iterable<string>,
): ChainLink[] {
  const reached = reachability.classes.get(internalName(name));
  if (reached) return explain(reached);
  if (classPath.get(internalName(name)).place !== "missing") return [];
  const known = [...packed, ...reachability.classes.keys()].map(binaryName);
  const qualified = known.find((candidate) => candidate.endsWith(`.${name}`));
  throw new EveMakerError("unknown-class", {
    message: `The class "${name}" is not packed, and nothing refers to it.`,
    hint: didYouMean(qualified ?? name, known) ?? "Give the full dotted name.",
  });
}

async function writeGraph(reachability: Reachability, output: string, input: string): Promise<void> {
  const graph = graphOf(reachability);
  if (!/\.html?$/i.test(output)) return await writeWhole(output, formatDot(graph));
  const template = readFileSync(packagePath("templates", "graph.html"), "utf8");
  await writeWhole(output, formatPage(graph, basename(input), template));
}

/** Reflection may yet reach the unused classes, so what they lack is worth a word, though not a failure. */
async function unusedClassNotes(
  reachability: Reachability,
  unused: string[],
  options: CheckOptions,
): Promise<Diagnostic[]> {
  const seen = reachability.classes.size;
  for (const name of unused) reachability.keepClass(name, "unused");
  await reachability.run(options);
  const lacking = missingClassesOf([...reachability.classes.values()].slice(seen)).map(({ name }) => name);
  if (lacking.length === 0) return [];
  return [
    {
      severity: "note",
      code: "unused-classes-incomplete",
      message: `Classes that nothing reaches need ${countOf(lacking.length, "missing class", "missing classes")}: ${someOf(lacking)}.`,
      hint: "If the program loads them by reflection, check them too with --keep.",
    },
  ];
}
