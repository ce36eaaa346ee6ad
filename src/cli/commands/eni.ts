import type { Command } from "commander";
import { addExamples } from "../options.ts";
import { printDiagnostics, printWritten } from "../terminal.ts";

export function addEniCommand(program: Command): void {
  const generate = program
    .command("eni")
    .description("write native methods in C++, for Java and for our VM")
    .command("gen")
    .description("write a C++ skeleton, its header and a CMake file; bodies that you wrote are kept")
    .argument("<class-file...>", "compiled classes that declare native methods")
    .requiredOption("-o, --output <dir>", "the folder to write into")
    .option("--name <library>", "the name for System.loadLibrary (default: the first class's)")
    .action(run);
  addExamples(generate, {
    "eni gen classes/demo/Io.class -o cpp --name io": "Then: cmake -S cpp -B out && cmake --build out",
  });
}

async function run(classFiles: string[], { output, name }: { output: string; name?: string }): Promise<void> {
  const { generateEni } = await import("../../eni/generate.ts");
  const { outputs, diagnostics } = await generateEni(classFiles, output, { name });
  printDiagnostics(diagnostics);
  for (const { path, bytes } of outputs) printWritten(path, bytes);
}
