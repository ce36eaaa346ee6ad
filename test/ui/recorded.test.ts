import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { onOurVm } from "../support/java.ts";
import { compileWithEve, drive } from "../support/screen.ts";
import { repository, workspace } from "../support/workspace.ts";

// In a transcript, "$" gives a command line and ">" the input. The other lines are what the original library printed
// when it got that input from a real pointer and keyboard.
const folder = "test/ui/recorded";
const files = readdirSync(join(repository, folder));
const runs = files
  .filter((file) => file.endsWith(".txt"))
  .flatMap((file) =>
    readFileSync(join(repository, folder, file), "utf8")
      .split(/^\$ /m)
      .slice(1),
  )
  .map((run) => {
    const [command = "", ...lines] = run.trimEnd().split("\n");
    const input = lines[0]?.startsWith("> ") ? lines.shift()?.slice(2) : undefined;
    return { command, input, printed: lines };
  });
let classes = "";

beforeAll(() => {
  classes = compileWithEve(...files.filter((file) => file.endsWith(".java")).map((file) => `${folder}/${file}`));
}, 60_000);

async function linesOf(words: string[], input: string | undefined) {
  if (input !== undefined) return (await drive(classes, words, input)).lines;
  const { stdout, stderr, status } = await onOurVm(workspace(), classes, ...words);
  expect(status, stderr).toBe(0);
  return stdout.trimEnd().split("\n");
}

test.each(runs)("$command behaves as on the original", { timeout: 60_000 }, async ({ command, input, printed }) => {
  expect(await linesOf(command.split(" "), input)).toEqual(printed);
});
