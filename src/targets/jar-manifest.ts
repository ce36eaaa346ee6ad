import { type PackedFile, readText } from "../files/packed-file.ts";
import { overlay, releasesOf, textFile } from "./program.ts";

const MANIFEST_ENTRY = "META-INF/MANIFEST.MF";
const LINE_BYTES = 72;
// These belong to the jar that a packed manifest came from.
const DROPPED =
  /^(Manifest-Version|Main-Class|Multi-Release|Class-Path|Launcher-Agent-Class|[\w-]*-Digest[\w-]*|Magic):/i;

/** The files, led by a manifest that has `attributes` and what still holds of the one among them. */
export function withManifest(files: readonly PackedFile[], attributes: Record<string, string>): PackedFile[] {
  const isManifest = ({ name }: PackedFile): boolean => name.toUpperCase() === MANIFEST_ENTRY;
  const packed = files.findLast(isManifest);
  const [main, ...sections] = (packed ? readText(packed) : "")
    .replace(/\r\n?/g, "\n")
    .replaceAll("\n ", "")
    .split(/\n\n+/)
    .map((section) => section.split("\n").filter((line) => /^\w[\w-]{0,69}: /.test(line) && !DROPPED.test(line)));
  const own = {
    "Manifest-Version": "1.0",
    ...attributes,
    ...(releasesOf(files).length > 0 ? { "Multi-Release": "true" } : {}),
  };
  const ownLines = Object.entries(own).map(([name, value]) => `${name}: ${value.replace(/[\r\n\0]+/g, " ")}`);
  const inherited = main.filter((line) => !Object.keys(own).some((name) => line.startsWith(`${name}:`)));
  const named = sections.filter((lines) => lines.length > 1 && /^Name: /i.test(lines[0]));
  const text = [[...ownLines, ...inherited], ...named].map((lines) => `${lines.map(wrapped).join("")}\r\n`).join("");
  return [textFile(MANIFEST_ENTRY, text), ...overlay(files.filter((file) => !isManifest(file)))];
}

function wrapped(line: string): string {
  const lines = [""];
  for (const character of line) {
    if (Buffer.byteLength(lines[lines.length - 1] + character) > LINE_BYTES - 2) lines.push(" ");
    lines[lines.length - 1] += character;
  }
  return lines.map((each) => `${each}\r\n`).join("");
}
