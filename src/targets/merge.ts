// An application and its libraries as one set of files, for a target that is a single jar and for analysis.

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { someOf } from "../diagnostics/wording.ts";
import { INFO_ENTRY, INSTALL_ENTRY, START_CLASS_ENTRY } from "../eveformat/container.ts";
import { isServiceList } from "../eveformat/service-list.ts";
import { sortByName } from "../eveformat/writer.ts";
import { byName, memoryFile, type PackedFile } from "../files/packed-file.ts";
import { isMultiRelease } from "../jars/jar-source.ts";
import { MANIFEST_ENTRY } from "../jars/manifest.ts";

/** The names that several jars have with different content. */
export interface Merging {
  /** Those of a kind that has a rule. */
  merged: string[];
  /** Those of which only the first is kept. */
  dropped: string[];
}

/** The texts are in the order of the class path, and each byte is a character. */
type Rule = (texts: string[]) => string;

const SIGNATURE_OR_INDEX = /^META-INF\/([^/]+\.(SF|RSA|DSA|EC)|SIG-[^/]*|INDEX\.LIST)$/i;
const MODULE_DESCRIPTOR = /^(META-INF\/versions\/\d+\/)?module-info\.class$/;
const LEGAL_TEXT = /^(META-INF\/)?((LICEN[CS]E|NOTICE|COPYING|COPYRIGHT|DEPENDENCIES|AL2|LGPL2)[^/]*|about\.html)$/i;
/** No program looks for a second one of these. */
const FIRST_IS_ALL = /\.class$|^META-INF\/maven\//;

const appended: Rule = (texts) => texts.map((text) => (text.endsWith("\n") ? text : `${text}\n`)).join("");
/** Within one file the last setting of a key counts, and on a class path the first file's. */
const firstLast: Rule = (texts) => appended(texts.toReversed());

const RULES: [RegExp, Rule][] = [
  [LEGAL_TEXT, appended],
  [/^(reference|application)\.conf$/, firstLast],
  [
    /^META-INF\/spring(\.(handlers|schemas|tooling|components)|-autoconfigure-metadata\.properties|\/[^/]*\.imports)$/,
    appended,
  ],
  [/^META-INF\/spring(\/[^/]*)?\.factories$/, listsByKey],
];

/** Signatures, indexes and module descriptors describe the jar that they came from, and would stop a merged one. */
export function survivesMerging({ name }: PackedFile): boolean {
  return !SIGNATURE_OR_INDEX.test(name) && !MODULE_DESCRIPTOR.test(name);
}

/** The first jar that has a name supplies it, as on a class path, unless its kind has a rule. */
export function mergeJars(
  own: readonly PackedFile[],
  libraries: readonly { files: PackedFile[] }[],
): Merging & { files: PackedFile[] } {
  const namesakes = new Map(own.map((file) => [file.name, [file]]));
  for (const file of libraries.flatMap(({ files }) => contributionOf(files))) {
    const earlier = namesakes.get(file.name) ?? [];
    if (earlier.length > 0 && (FIRST_IS_ALL.test(file.name) || earlier.some((each) => isSame(each, file)))) continue;
    namesakes.set(file.name, [...earlier, file]);
  }
  const merging: Merging = { merged: [], dropped: [] };
  const files = Array.from(namesakes, ([name, all]) => {
    if (all.length === 1) return all[0];
    const rule = isServiceList(name) ? appended : RULES.find(([kind]) => kind.test(name))?.[1];
    if (!isServiceList(name) && !LEGAL_TEXT.test(name)) (rule ? merging.merged : merging.dropped).push(name);
    return rule
      ? memoryFile(name, Buffer.from(rule(all.map((file) => Buffer.from(file.read()).toString("latin1"))), "latin1"))
      : all[0];
  });
  return { files: sortByName(files), ...merging };
}

export function mergingDiagnostics({ merged, dropped }: Merging, target: string): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  if (merged.length > 0) {
    const message = `${target} holds one file of each name, so it joins those that several jars have: ${someOf(merged)}.`;
    diagnostics.push({ severity: "note", code: "resource-merged", message });
  }
  if (dropped.length > 0) {
    const message = `${target} holds one file of each name, so it has only the first jar's ${someOf(dropped)}.`;
    const hint = "That matters only if the program reads them all. The other targets keep the jars apart.";
    diagnostics.push({ severity: "warning", code: "resource-not-merged", message, hint });
  }
  return diagnostics;
}

function contributionOf(files: readonly PackedFile[]): PackedFile[] {
  const hasVersions = isMultiRelease(byName(files).read(MANIFEST_ENTRY));
  const describesItsJar = (name: string): boolean =>
    [MANIFEST_ENTRY, INFO_ENTRY, INSTALL_ENTRY, START_CLASS_ENTRY].includes(name) || /^[^/]*\.run$/.test(name);
  return files.filter(
    (file) =>
      survivesMerging(file) &&
      !describesItsJar(file.name) &&
      (hasVersions || !file.name.startsWith("META-INF/versions/")),
  );
}

function isSame(one: PackedFile, other: PackedFile): boolean {
  return one.size === other.size && Buffer.compare(one.read(), other.read()) === 0;
}

/** Properties whose values are lists, joined by commas. */
function listsByKey(texts: string[]): string {
  const lists = new Map<string, string[]>();
  for (const line of texts
    .join("\n")
    .replace(/^\s*[#!].*/gm, "")
    .replace(/\\\r?\n[ \t]*/g, "")
    .split(/\r?\n/)) {
    const [, key, value] = /^\s*([^\s=:]+)\s*[=:]?\s*(\S.*)$/.exec(line) ?? [];
    if (key !== undefined) lists.set(key, [...(lists.get(key) ?? []), value]);
  }
  return Array.from(lists, ([key, values]) => `${key}=${values.join(",")}\n`).join("");
}
