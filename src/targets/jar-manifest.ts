import { byName, type PackedFile } from "../files/packed-file.ts";
import { versionsAmong } from "../jars/jar-source.ts";
import { attributeIn, MANIFEST_ENTRY, manifestSections } from "../jars/manifest.ts";
import { isClassFile, overlay, type Program, textFile } from "./program.ts";

const LINE_BYTES = 72;
// These belong to the jar that a packed manifest came from.
const DROPPED =
  /^(Manifest-Version|Main-Class|Multi-Release|Class-Path|Launcher-Agent-Class|[\w-]*-Digest[\w-]*|Magic):/i;
const OF_PACKAGE = [
  ...["Specification", "Implementation"].flatMap((kind) =>
    ["Title", "Version", "Vendor"].map((part) => `${kind}-${part}`),
  ),
  "Sealed",
];

/** The files, led by a manifest that has the `attributes` that are not empty and what still holds of the one among them. */
export function withManifest(
  files: readonly PackedFile[],
  program: Program,
  attributes: Record<string, string>,
): PackedFile[] {
  const isManifest = ({ name }: PackedFile): boolean => name.toUpperCase() === MANIFEST_ENTRY;
  const [inherited, ...sections] = manifestSections(files.findLast(isManifest)?.read()).map((lines) =>
    lines.filter((line) => line.includes(": ") && !DROPPED.test(line)),
  );
  const ownNames = new Set(program.own.map(({ name }) => name));
  const versioned = files.map(({ name }) => name).filter((name) => program.isMultiRelease || !ownNames.has(name));
  const own = Object.entries({
    "Manifest-Version": "1.0",
    ...attributes,
    "Multi-Release": versionsAmong(versioned).length > 0 ? "true" : "",
  }).filter(([, value]) => value);
  const main = [
    ...own.map(([name, value]) => `${name}: ${value.replace(/[\r\n\0]+/g, " ")}`),
    ...inherited.filter((line) => !own.some(([name]) => attributeIn([line], name))),
  ];
  const named = [...sections, ...packageSections(files, program, main)].filter(
    (lines) => lines.length > 1 && /^Name: /i.test(lines[0]),
  );
  const text = [main, ...named].map((lines) => `${lines.map(wrapped).join("")}\r\n`).join("");
  return [textFile(MANIFEST_ENTRY, text), ...overlay(files.filter((file) => !isManifest(file)))];
}

/** Gives each package of a library among `files` its own jar's title and version. */
function packageSections(
  files: readonly PackedFile[],
  { own, libraries }: Program,
  main: readonly string[],
): string[][] {
  const packagesOf = (all: readonly PackedFile[]): Set<string> =>
    new Set(all.filter(isClassFile).flatMap(({ name }) => /^(?!META-INF\/)[^\0\r\n]*\//.exec(name) ?? []));
  const left = packagesOf(files);
  for (const folder of packagesOf(own)) left.delete(folder);
  return libraries.flatMap((jar) => {
    const [whole, ...sections] = manifestSections(byName(jar.files).read(MANIFEST_ENTRY));
    return [...packagesOf(jar.files)]
      .filter((folder) => left.delete(folder))
      .map((folder) => {
        const section = sections.find(([first]) => first === `Name: ${folder}`);
        const lines = OF_PACKAGE.flatMap((name) => {
          const value = attributeIn(section, name) ?? attributeIn(whole, name);
          // An empty value is the one way to keep the application's from standing in for one that is absent.
          return value === attributeIn(main, name) ? [] : `${name}: ${value ?? ""}`;
        });
        return [`Name: ${folder}`, ...lines];
      });
  });
}

function wrapped(line: string): string {
  const lines = [""];
  for (const character of line) {
    if (Buffer.byteLength(lines[lines.length - 1] + character) > LINE_BYTES - 2) lines.push(" ");
    lines[lines.length - 1] += character;
  }
  return lines.map((each) => `${each}\r\n`).join("");
}
