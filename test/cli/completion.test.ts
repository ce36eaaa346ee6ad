import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { execute } from "../support/targets.ts";
import { bin, hasTool, workspace } from "../support/workspace.ts";

const commands = workspace();
symlinkSync(bin, join(commands, "evemaker"));
const home = workspace({ "Sample.enf": "" });
const env = { ...process.env, PATH: `${commands}:${process.env.PATH}`, HOME: workspace(), TERM: "dumb" };

// bash and zsh complete only on a terminal, which zsh can provide. Tab is pressed, and the line is then echoed.
const TYPE_INTO = `
  zmodload zsh/zpty
  zpty shell "$1"
  zpty -w shell "$2; echo RE''ADY"
  zpty -r shell out '*READY*'
  zpty -w shell "evemaker $3"$'\\t\\C-e'"E''ND"$'\\C-a'"echo LI''NE "
  zpty -r shell out '*LINE *END*'
  print -r -- $out`;

function typed(shell, setUp, line) {
  const { stdout } = execute(home, ["timeout", "60", "zsh", "-fc", TYPE_INTO, "zsh", shell, setUp, line], { env });
  return /LINE evemaker .*?(\S+) ?END/.exec(stdout)?.[1];
}

const shells = {
  bash: (line) => typed("bash --norc -i", 'eval "$(evemaker completion bash)"', line),
  zsh: (line) =>
    typed("zsh -fi", 'bindkey -e; autoload compinit; compinit -uD; eval "$(evemaker completion zsh)"', line),
  fish: (line) => {
    const script = 'evemaker completion fish | source; complete -C "evemaker $argv"';
    return execute(home, ["fish", "--no-config", "-c", script, line], { env }).stdout.replace(/\t.*/g, "").trim();
  },
};

describe.each(Object.keys(shells))("%s", (shell) => {
  test.skipIf(!hasTool(shell) || !hasTool("zsh")).each([
    ["bui", "build"],
    ["icon tr", "transparent"],
    ["build --arch", "--archive-only"],
    ["build -s -t windows-c", "windows-console"],
    ["run --vm j", "java"],
    ["build Sam", "Sample.enf"],
  ])("completes %j (needs the shell, and zsh)", (line, word) => expect(shells[shell](line)).toBe(word));
});
