import type { Command } from "commander";
import type { InitOptions } from "../../build/init.ts";
import { addExamples } from "../options.ts";
import { printable, printDiagnostics, printLines, printWritten } from "../terminal.ts";

export function addInitCommand(program: Command): void {
  const command = program
    .command("init")
    .description("write a project, finding the class root, starting class and resources")
    .argument(
      "[class-file|jar|html|dir]",
      "the starting class, a jar, an applet's page, a Maven or Gradle project, or a folder with classes",
      ".",
    )
    .option("-o, --output <project>", "the .json or .enf file to write", "evemaker.json")
    .option("-f, --force", "replace an existing project file")
    .action(run);
  addExamples(command, {
    init: "Find what Maven, Gradle or javac built below the current directory",
    "init target/app.jar": "Pack a jar, and the jars on its Class-Path",
    "init game.html": "Take an applet, its files and its parameters from its old page",
    "init classes/app/Main.class -o App.enf": "Start from one class, and write the original's format",
  });
}

async function run(from: string, options: InitOptions): Promise<void> {
  const { initProject } = await import("../../build/init.ts");
  const { file, settings, diagnostics } = await initProject(from, options);
  printDiagnostics(diagnostics);
  printWritten(file);
  printLines([
    ...(settings.startingClass ? [`  starts ${printable(settings.startingClass)}`] : []),
    ...settings.sources.map(({ path, mask }) => `  packs  ${printable(path)} (${mask})`),
    ...(settings.command.extraArchives ? [`  uses   ${printable(settings.command.extraArchives)}`] : []),
    'Build it with "evemaker build".',
  ]);
}
