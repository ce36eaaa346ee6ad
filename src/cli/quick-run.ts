import { surviveDeletedWorkingFolder } from "../files/user-folders.ts";
import { sortRunWords } from "../run/words.ts";
import { runToExit } from "./run-program.ts";

/** `run` without loading the command-line parser. Anything with an option of ours goes to `runFullCommandLine`. */
export function quickRun(words: string[], runFullCommandLine: () => unknown): unknown {
  surviveDeletedWorkingFolder();
  const { options, input, ...launch } = sortRunWords(words);
  return options.length > 0 || input === undefined ? runFullCommandLine() : runToExit(input, launch);
}
