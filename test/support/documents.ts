import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./workspace.ts";

/** The fenced blocks of a page of the manual, each with the last `file.name` that the text before it mentions. */
export function codeBlocks(page) {
  const blocks = readFileSync(join(repository, page), "utf8").matchAll(/(.*?)^```(\w*)\n(.*?)^```$/gms);
  return Array.from(blocks, ([, before, language, text]) => ({
    language,
    text,
    file: before.match(/(?<=`)[\w/]+\.\w+(?=`)/g)?.at(-1),
  }));
}
