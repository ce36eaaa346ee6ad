// Windows gives a program one line of text, and each program splits it by rules of its own. So the line must be Java's.

/** As Java quotes by default: a word is left alone unless it is empty, or has a blank and no quotes around it. */
export function windowsWords([program, ...args]: readonly string[]): string[] {
  const path = program.replaceAll("/", "\\");
  return [
    needsQuotes(path) ? `"${path}"` : path,
    // Backslashes before the closing quote would escape it.
    ...args.map((word) => (needsQuotes(word) ? `"${word.replace(/\\+$/, "$&$&")}"` : word)),
  ];
}

function needsQuotes(word: string): boolean {
  return word === "" || (/[ \t]/.test(word) && !/^".*"$/s.test(word));
}

export function isBatchFile(program: string): boolean {
  return /\.(bat|cmd)"?$/i.test(program);
}
