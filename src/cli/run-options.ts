import { type Command, InvalidArgumentError } from "commander";
import { type RunWords, sortRunWords } from "../run/words.ts";

export function addOffscreenOptions(command: Command): Command {
  return command
    .option("--screenshot <png>", "draw the windows off screen, save them and exit")
    .option("--after <ms>", "let the program run this long before the screenshot", parseMilliseconds)
    .option("--input <steps>", 'click and type off screen, then exit: click "OK"; type "abc"; key Enter; texts');
}

/**
 * Commander gets only its own options, so that it neither refuses Eve's switches nor takes the program's arguments.
 * The result gives the other words, once the command line has been parsed.
 */
export function takeRunWords(command: Command): () => RunWords {
  let sorted: RunWords;
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (words) => {
    sorted = sortRunWords(
      words,
      command.options.flatMap(({ long, required }) => (required && long ? [long] : [])),
    );
    return parseOptions(sorted.options);
  };
  return () => sorted;
}

function parseMilliseconds(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number of milliseconds.");
}
