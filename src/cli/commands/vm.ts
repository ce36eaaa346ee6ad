import type { Command } from "commander";
import { addExamples, jdkOption, runtimeOption, sdkOption } from "../options.ts";
import { report, resultOf } from "../task.ts";
import { printOutputs } from "../terminal.ts";

interface Flags {
  output: string;
  commandLine?: boolean;
  runtime?: string[];
  sdk?: string;
  jdk?: string[];
}

export function addVmCommand(program: Command): void {
  const make = program
    .command("vm")
    .description("make a stand-alone VM")
    .command("make")
    .description("write one executable that runs archives, jars and classes")
    .argument("[stub]", "linux, windows, windows-console or an executable (default: by the output's name)")
    .requiredOption("-o, --output <file>", "the executable to write")
    .option("--command-line", "leave out the user interface")
    .addOption(runtimeOption())
    .addOption(jdkOption())
    .addOption(sdkOption())
    .action(run);
  addExamples(make, {
    "vm make -o eve": "Make a VM for Linux, to be used as in: ./eve App.eve",
    "vm make -o eve.exe": "Make one for Windows",
  });
}

async function run(stub: string | undefined, { output, commandLine, runtime, jdk, sdk }: Flags): Promise<void> {
  const { makeVm } = await import("../../build/make-vm.ts");
  const options = { stub, commandLineVersion: commandLine, runtimes: runtime, jdks: jdk, sdk };
  const result = await resultOf((task) => makeVm(output, { ...options, ...task }), { outputs: [] });
  report(result, false, () => printOutputs(result.outputs));
}
