import { delimiter } from "node:path";
import { isJavaOption, isLongJavaOption, takesValue } from "../eveformat/command-line.ts";

/** The words after `run`. No option parser can sort them: Eve's switches start with a slash, and `-cp` has one dash. */
export interface RunWords {
  /** evemaker's own options, with their values. */
  options: string[];
  classPath: string[] | undefined;
  switches: string[];
  /** The file or class. */
  input: string | undefined;
  args: string[];
}

// Longer words that start with a slash are paths.
const EVE_SWITCH = /^[-/]([a-z][0-9]?|ea|enableassertions)$/;

function isSwitch(word: string): boolean {
  if (word.startsWith("--")) return isLongJavaOption(word.slice(1));
  return (EVE_SWITCH.test(word) && word !== "-h") || (word.startsWith("-") && isJavaOption(word.slice(1)));
}

/** `optionsWithValue` are the long options whose next word is their value. */
export function sortRunWords(words: readonly string[], optionsWithValue: readonly string[] = []): RunWords {
  const sorted: RunWords = { options: [], classPath: undefined, switches: [], input: undefined, args: [] };
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (/^(-cp|-classpath|--class-path)$/.test(word) && rest.length > 0) {
      sorted.classPath = [...(sorted.classPath ?? []), ...(rest.shift() as string).split(delimiter)];
    } else if (word === "-jar" && rest.length > 0) {
      return { ...sorted, input: rest.shift(), args: rest };
    } else if (isSwitch(word) && !/^-(cp|classpath|-class-path)$/.test(word)) {
      sorted.switches.push(word, ...rest.splice(0, takesValue(word.slice(1)) ? 1 : 0));
    } else if (word.startsWith("-") && word !== "--") {
      sorted.options.push(word, ...rest.splice(0, optionsWithValue.includes(word) ? 1 : 0));
    } else {
      return { ...sorted, input: word === "--" ? rest.shift() : word, args: rest };
    }
  }
  return sorted;
}
