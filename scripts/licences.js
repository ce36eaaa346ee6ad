import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./stale.js";

/** A comment with our licence and that of each package among a bundle's `inputs`, for code that users pass on. */
export function licenceComment(inputs) {
  const packages = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [".", ...new Set(packages.sort())].map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), "utf8");
    const { name, license } = JSON.parse(read("package.json"));
    const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
    return `${name} (${license})\n\n${file ? read(file).trim() : ""}`;
  });
  const text = notices.join("\n\n").replaceAll("*/", "* /").replaceAll("\r", "");
  // In ASCII, since V8 holds a script with any wider character at twice the size.
  return `/*!\n${text.replace(/[^\n -~]/g, (character) => (character === "©" ? "(c)" : " "))}\n*/\n`;
}
