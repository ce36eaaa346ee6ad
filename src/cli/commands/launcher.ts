import type { Command } from "commander";
import type { RunOptions } from "../../run/run.ts";
import type { RunWords } from "../../run/words.ts";
import { addExamples } from "../options.ts";
import { addOffscreenOptions, takeRunWords } from "../run-options.ts";

export function addLauncherCommand(program: Command): void {
  const command = program
    .command("launcher")
    .description("open the Eve Launcher, which keeps a list of applications and starts them")
    .usage("[options] [switch...] [file...]");
  const sorted = takeRunWords(addOffscreenOptions(command));
  command.action(() => open(sorted(), command.opts()));
  addExamples(command, { launcher: "Open it", "launcher App.eve": "Add an application to its list" });
}

async function open({ input, args, switches }: RunWords, flags: RunOptions): Promise<void> {
  const [{ LAUNCHER_CLASS, toolLaunch }, { runToExit }] = await Promise.all([
    import("../../run/launch.ts"),
    import("../run-program.ts"),
  ]);
  await runToExit(toolLaunch(LAUNCHER_CLASS, input === undefined ? [] : [input, ...args], switches), flags);
}
