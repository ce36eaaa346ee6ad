import type { Command } from "commander";
import { addExamples } from "../options.ts";
import { printLines } from "../terminal.ts";

export function addClasspathCommand(program: Command): void {
  const command = program
    .command("classpath")
    .description("print the path of the eve.* library, to compile against")
    .action(async () => printLines([(await import("../../run/class-sources.ts")).libraryJarPath()]));
  addExamples(command, { classpath: 'Use it as: javac -cp "$(evemaker classpath)" -d classes src/*.java' });
}
