import type { Command } from "commander";
import { countOf } from "../../diagnostics/wording.ts";
import type { PathMapping } from "../../project/paths.ts";
import { addExamples, jsonOption, mapOption } from "../options.ts";
import { report, resultOf } from "../task.ts";
import { paint, printLines, shortPath } from "../terminal.ts";

export function addExtractCommand(program: Command): void {
  const command = program
    .command("extract")
    .description("unpack an archive, jar or project; pooled classes become ordinary class files")
    .argument("<file>", "what to unpack")
    .requiredOption("-o, --output <dir>", "the folder to unpack into")
    .addOption(mapOption())
    .addOption(jsonOption())
    .action(run);
  addExamples(command, { "extract App.eve -o classes": "Get the classes and resources back" });
}

async function run(file: string, flags: { output: string; map?: PathMapping[]; json?: boolean }): Promise<void> {
  const { extract } = await import("../../build/extract.ts");
  const result = await resultOf((task) => extract(file, flags.output, { map: flags.map, ...task }), { files: [] });
  report(result, flags.json, () => {
    if (process.exitCode && result.files.length === 0) return;
    printLines([
      `${paint("green", "Extracted")} ${countOf(result.files.length, "file")} to ${shortPath(flags.output)}`,
    ]);
  });
}
