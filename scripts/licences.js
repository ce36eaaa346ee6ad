import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./stale.js";

export const FONT_PACKAGE = "node_modules/@expo-google-fonts/arimo";

const read = (...path) => readFileSync(join(root, ...path), "utf8");

/** A comment with our licence and that of each package among a bundle's `inputs`, for code that users pass on. */
export function licenceComment(inputs) {
  const text = [".", ...packagesAmong(inputs)].map(noticeOf).join("\n\n").replaceAll("*/", "* /").replaceAll("\r", "");
  // In ASCII, since V8 holds a script with any wider character at twice the size.
  return `/*!\n${text.replace(/[^\n -~]/g, (character) => (character === "©" ? "(c)" : " "))}\n*/\n`;
}

/** The licences of all that dist/ holds and we did not write. */
export function thirdPartyLicences(inputs) {
  const font = `The Arimo font, in classlib.eve and eve.jar\n\n${read(FONT_PACKAGE, "LICENSE_FONT").trim()}`;
  const jdk =
    "OpenJDK's classes, in jdk.eve (GPL-2.0 with the Classpath Exception)\n\nThe text is in that archive, and in each target that carries any of them.";
  return `${[font, jdk, ...packagesAmong(inputs).map(noticeOf)].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

function packagesAmong(inputs) {
  return [...new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []).sort())];
}

function noticeOf(folder) {
  const { name, license } = JSON.parse(read(folder, "package.json"));
  const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
  return `${name} (${license})\n\n${file ? read(folder, file).trim() : ""}`;
}
