import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { EveMakerError } from "../../diagnostics/error.ts";
import { Stage, type TaskOptions } from "../../diagnostics/progress.ts";
import { reading, writing } from "../../files/system-error.ts";
import type { Project } from "../../project/project.ts";
import { isSigned } from "../payload/locate.ts";
import { platformsOf } from "../platform.ts";
import { runTool, withScratchFolder } from "../tools.ts";

/** The file as the project's command signs it. One that is not for Windows, or that its maker has signed, stays as it is. */
export async function signed(name: string, bytes: Buffer, project: Project, task: TaskOptions): Promise<Buffer> {
  const [program, ...words] = project.settings.release.sign;
  if (program === undefined || platformsOf(bytes)[0]?.system !== "windows" || isSigned(bytes)) return bytes;
  const failure = (cause: string, hint: string): EveMakerError =>
    new EveMakerError("signing-failed", { file: project.file, message: `${name} was not signed: ${cause}`, hint });
  new Stage(task, `Signing ${name}`);
  return await withScratchFolder(async (scratch) => {
    const [input, output] = [join(scratch, basename(name)), join(scratch, `signed-${basename(name)}`)];
    writing(input, () => writeFileSync(input, bytes));
    const args = (words.some((word) => word.includes("$FILE")) ? words : [...words, "$FILE"]).map((word) =>
      word.replace(/\$(FILE|OUTPUT)/g, (_, which) => (which === "FILE" ? input : output)),
    );
    const outcome = await runTool(program, args, project.paths.base, task);
    if (outcome === "absent")
      throw failure(`there is no program "${program}".`, 'Install it, or correct "release.sign".');
    if (outcome !== "done") throw failure(`${program} failed: ${outcome.failure}`, 'Check "release.sign".');
    const path = existsSync(output) ? output : input;
    const result = reading(path, () => readFileSync(path));
    if (isSigned(result)) return result;
    throw failure(
      `${program} left no signature.`,
      "It must sign $FILE in its place, or write the signed file to $OUTPUT.",
    );
  });
}
