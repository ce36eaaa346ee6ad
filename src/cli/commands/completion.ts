import { readFileSync } from "node:fs";
import { Argument, type Command } from "commander";
import { packagePath } from "../../package/files.ts";
import { addExamples } from "../options.ts";
import { printLines } from "../terminal.ts";

export function addCompletionCommand(program: Command): void {
  const command = program
    .command("completion")
    .description("print a script that completes commands and options in your shell")
    .addArgument(new Argument("<shell>", "the shell").choices(["bash", "zsh", "fish"]))
    .action((shell: string) => {
      printLines([readFileSync(packagePath("templates", "completion", `evemaker.${shell}`), "utf8").trimEnd()]);
    });
  addExamples(command, {
    "completion bash >> ~/.bashrc": "Set it up for bash",
    "completion zsh >> ~/.zshrc": "For zsh, after compinit",
    "completion fish > ~/.config/fish/completions/evemaker.fish": "For fish",
  });
}
