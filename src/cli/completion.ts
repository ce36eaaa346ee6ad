import type { Command, Option } from "commander";
import { TARGET_NAMES } from "../project/target-names.ts";

/**
 * What may stand for the last of `words`, each as the word, a tab and its description. Where there is nothing, the
 * shell offers files.
 */
export function completions(program: Command, words: readonly string[]): string[] {
  let command = program;
  let awaitingValue: Option | undefined;
  let hasOperand = false;
  for (const word of words.slice(0, -1)) {
    if (awaitingValue) {
      awaitingValue = undefined;
    } else if (word.startsWith("-")) {
      awaitingValue = command.options.find(({ required, short, long }) => required && [short, long].includes(word));
    } else {
      const inner = command.commands.find((each) => each.name() === word);
      hasOperand ||= !inner && word !== "help";
      command = inner ?? command;
    }
  }
  const typed = words.at(-1) ?? "";
  const offers = awaitingValue
    ? valuesOf(awaitingValue)
    : typed.startsWith("-")
      ? optionsOf(command)
      : hasOperand
        ? []
        : operandsOf(command);
  return offers.filter((offer) => offer.startsWith(typed));
}

function valuesOf({ long, argChoices = [] }: Option): readonly string[] {
  return long === "--target" ? TARGET_NAMES : argChoices;
}

function optionsOf(command: Command): string[] {
  const options = command.createHelp().visibleOptions(command);
  return options.map(({ long, short, description }) => `${long ?? short}\t${description.split(/ \(|: /)[0]}`);
}

function operandsOf({ commands, registeredArguments }: Command): string[] {
  return [
    ...commands.map((inner) => `${inner.name()}\t${inner.description()}`),
    ...(registeredArguments[0]?.argChoices ?? []),
  ];
}
