import type { Command } from "commander";
import type { LoadOptions } from "../../project/project.ts";
import { addExamples, mapOption } from "../options.ts";
import { printDiagnostics, printWritten } from "../terminal.ts";

export function addConvertCommand(program: Command): void {
  const command = program
    .command("convert")
    .description("convert a project between .enf and .json, or from .jnf, losing nothing")
    .argument("<in>", "an .enf, .jnf or .json project")
    .argument("<out>", "the .enf or .json file to write")
    .addOption(mapOption())
    .action(async (input: string, output: string, flags: LoadOptions) => {
      if (!/\.(enf|json)$/i.test(output)) command.error(`error: the output "${output}" must end in .enf or .json`);
      await run(input, output, flags);
    });
  addExamples(command, {
    "convert App.enf evemaker.json": "Make a project that people can read and edit",
    "convert App.enf evemaker.json --map d:/work/App=.": "Also make its author's paths relative",
  });
}

async function run(input: string, output: string, { map }: LoadOptions): Promise<void> {
  const { loadProject } = await import("../../project/project.ts");
  const { saveProject } = await import("../../project/save.ts");
  const project = await loadProject(input, { map });
  const { diagnostics } = await saveProject(project, output);
  printDiagnostics([...project.diagnostics, ...diagnostics]);
  printWritten(output);
}
