import type { Command } from "commander";
import type { CheckOptions, CheckResult } from "../../build/check.ts";
import type { EditionReport } from "../../deps/editions.ts";
import type { ChainLink, GapMarks, MissingClass, MissingPackage } from "../../deps/report.ts";
import { countOf } from "../../diagnostics/wording.ts";
import { addExamples, jdkOption, jsonOption, mapOption, repeatable, sdkOption } from "../options.ts";
import { report, resultOf } from "../task.ts";
import { paint, printable, printLines } from "../terminal.ts";

/** How many reasons are shown for needing an edition, where nothing fails. */
const EXAMPLE_NEEDS = 3;

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("find missing classes and members, and say what needs them")
    .argument("[file]", "a project, archive, jar or folder (default: the project in the current directory)")
    .option("--why <class>", "show how this class is reached")
    .option("--keep <pattern>", 'count these classes as used, such as "plugins.*" (repeatable)', repeatable)
    .option("--ignore <pattern>", "let these classes be missing, such as optional ones (repeatable)", repeatable)
    .option("--platform-only", "fail only for what Java or Eve has, the target lacks and the program is likely to use")
    .option("-t, --target <name>", "check against this target's library, and not our VM's")
    .option("--edition [name]", "say which edition of Eve's own VM it fits, or require embedded, mobile or desktop")
    .option("--main <class>", "start from this class")
    .option("--graph <file>", "write the class graph: a page if the name ends in .html, else DOT")
    .addOption(jdkOption())
    .addOption(sdkOption())
    .addOption(mapOption())
    .addOption(jsonOption())
    .action(run);
  addExamples(command, {
    "check App.eve": "Exit with 1 if anything is missing",
    "check --platform-only": "Exit with 1 only where build warns, and let optional libraries be missing",
    "check App.eve --edition mobile": "Exit with 1 if Eve's Mobile edition lacks something",
    "check App.enf --why com.example.Huge": "See what pulls a class in",
    "check app.jar --keep 'plugins.*' --graph deps.html": "Include classes loaded by reflection, and draw the graph",
  });
}

type Flags = CheckOptions & { json?: boolean; jdk?: string[] };

async function run(file: string | undefined, flags: Flags): Promise<void> {
  // In "check --edition App.eve" the option has taken the file for its value.
  if (file === undefined && typeof flags.edition === "string" && /[./\\]/.test(flags.edition)) {
    return await run(flags.edition, { ...flags, edition: true });
  }
  const { check } = await import("../../build/check.ts");
  const { findProjectFile } = await import("../../project/project.ts");
  const result = await resultOf(
    (task) => check(file ?? findProjectFile(process.cwd()), { ...flags, jdks: flags.jdk, ...task }),
    {
      missingClasses: [],
      missingMembers: [],
      missingPackages: [],
      passed: false,
      reachedClasses: 0,
      unusedClasses: [],
    },
  );
  if (!result.passed) process.exitCode = 1;
  // What does not fail the check is only counted.
  const isListed = ({ likely }: GapMarks): boolean => !result.passed && (likely || !flags.platformOnly);
  report(result, flags.json, () => {
    printLines([
      ...(result.why ? whyLines(flags.why ?? "", result.why) : []),
      ...result.missingClasses
        .filter(isListed)
        .flatMap((missing) => problemLines(`class ${missing.name}`, classReason(missing))),
      ...result.missingMembers
        .filter(isListed)
        .flatMap(({ kind, signature, neededBy }) =>
          problemLines(`${kind} ${signature}`, `needed by ${neededBy.join(" -> ")}`),
        ),
      ...summary(result),
      ...(result.edition ? editionLines(result.edition, flags.edition) : []),
    ]);
  });
}

function problemLines(what: string, why: string): string[] {
  return [`${paint("red", "missing")} ${printable(what)}`, `  ${printable(why)}`];
}

function classReason({ neededBy, how }: MissingClass): string {
  return neededBy.length > 0 ? `needed by ${neededBy.join(" -> ")}, which ${how} it` : `it is ${how}`;
}

function whyLines(name: string, chain: ChainLink[]): string[] {
  if (chain.length === 0) return [`Nothing reaches ${printable(name)}.`, ""];
  const [root, ...links] = chain;
  return [`${root.name} (${root.how})`, ...links.map((link) => `  ${link.how} ${link.name}`), ""].map(printable);
}

function summary(result: CheckResult): string[] {
  const { missingClasses, missingMembers, missingPackages, reachedClasses, unusedClasses, passed } = result;
  const unused = unusedClasses.length > 0 ? `, ${unusedClasses.length} unused` : "";
  const scope = `${classes(reachedClasses)} reached${unused}`;
  if (missingPackages.length === 0) return passed ? [`${paint("green", "Nothing is missing")} (${scope}).`] : [];
  const total = `Missing: ${classes(missingClasses.length)} and ${countOf(missingMembers.length, "member")} (${scope}).`;
  const table = packageTable(missingPackages);
  return passed
    ? [...table, total, paint("green", "No gap of the platform is likely to be met.")]
    : ["", ...table, total];
}

function editionLines({ smallest, fits, needs }: EditionReport, asked: Flags["edition"]): string[] {
  const titled = (edition: string): string => `${edition[0].toUpperCase()}${edition.slice(1).toLowerCase()}`;
  const lines = needs
    .slice(0, fits ? EXAMPLE_NEEDS : undefined)
    .flatMap(({ name, edition, neededBy }) => [
      `${printable(name)} is ${edition ? `in the ${titled(edition)} edition` : "in no edition"}`,
      `  needed by ${printable(neededBy.join(" -> "))}`,
    ]);
  const least = smallest
    ? `The smallest edition of Eve that it fits is ${titled(smallest)}.`
    : "It fits no edition of Eve.";
  if (typeof asked !== "string") return [...lines, paint(fits ? "green" : "red", least)];
  return [
    ...lines,
    `${paint(fits ? "green" : "red", `It ${fits ? "fits" : "does not fit"} the ${titled(asked)} edition.`)} ${least}`,
  ];
}

function classes(count: number): string {
  return countOf(count, "class", "classes");
}

function packageTable(packages: MissingPackage[]): string[] {
  const rows = packages.map(({ name, classes: classCount, members, platform, likely }) => [
    printable(name) || "(no package)",
    [...(classCount ? [classes(classCount)] : []), ...(members ? [countOf(members, "member")] : [])].join(", "),
    likely ? "the target lacks it, and it is likely to be used" : platform ? "the target lacks it" : "not packed",
  ]);
  const [first, second] = [0, 1].map((column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  return rows.map(([name, counts, cause]) => `${name.padEnd(first)}  ${counts.padEnd(second)}  ${cause}`);
}
