import { START_CLASS_ENTRY } from "./container.ts";
import type { EveArchive } from "./reader.ts";

/** The settings that the stored command line is made from. Texts are command-line text, quoted by their author. */
export interface CommandSettings {
  vmOptions: string;
  width: number;
  height: number;
  locale: string;
  startingClass: string;
  extraArchives: string;
  arguments: string;
}

export interface VmSwitch {
  /** As written, without the leading `/` or `-`: `w`, `p5`, `Dname=value`. */
  name: string;
  /** The next word, for the switches that take one. */
  value: string | undefined;
}

export interface CommandLine {
  switches: VmSwitch[];
  /** Dotted. Undefined if the line names no class. */
  startingClass: string | undefined;
  extraArchives: string[];
  arguments: string[];
}

const LONG_JAVA_OPTIONS_WITH_VALUE =
  "add-opens add-exports add-reads add-modules enable-native-access class-path module-path patch-module limit-modules upgrade-module-path"
    .split(" ")
    .map((name) => `-${name}`);
const SWITCHES_WITH_VALUE = new Set([
  ..."w h l b d x Xmx Xms Xss Xmn cp classpath".split(" "),
  ...LONG_JAVA_OPTIONS_WITH_VALUE,
]);
// By their names without the first dash.
const JAVA_OPTION =
  /^([DX].|-[a-z]|(ea|da|esa|dsa|(en|dis)able(system)?assertions|verbose|javaagent|agent(lib|path)|splash|server|client|noverify|showversion|cp|classpath)(:|$))/s;
const EVE_ARCHIVE = /\.e[vw]e$/i;
const ANY_ARCHIVE = /\.(e[vw]e|jar|zip)$/i;
const END_OF_LIBRARIES = "/-";

/** Java's String.trim, which takes every control character and no Unicode space. */
export function trimLikeJava(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] <= " ") start++;
  while (end > start && text[end - 1] <= " ") end--;
  return text.slice(start, end);
}

/** The line as the original stores it: nothing is quoted, and the plainest ends in two spaces. */
export function composeCommandLine(command: CommandSettings): string {
  const vmOptions = trimLikeJava(command.vmOptions);
  return [
    ...(vmOptions ? [vmOptions] : []),
    ...(command.width > 0 ? [`/w ${command.width}`] : []),
    ...(command.height > 0 ? [`/h ${command.height}`] : []),
    ...(trimLikeJava(command.locale) ? [`/l ${command.locale}`] : []),
    command.startingClass,
    command.extraArchives + (needsEndMark(command) ? ` ${END_OF_LIBRARIES}` : ""),
    command.arguments,
  ].join(" ");
}

/** The original takes only archives of its own kind as libraries. Any others must be told from the arguments. */
function needsEndMark({ extraArchives, arguments: args }: CommandSettings): boolean {
  const libraries = splitCommandLine(extraArchives);
  return !libraries.every((word) => (args === "" ? ANY_ARCHIVE : EVE_ARCHIVE).test(word));
}

/** Also reads libraries that are jars or folders. One space after the class shows that `composeCommandLine` wrote some. */
export function parseStoredLine(line: string, knownClass: string): CommandLine {
  const words = splitCommandLine(line);
  const command = parseCommandLine(words, knownClass);
  const rest = words.slice(words.indexOf(knownClass) + 1);
  if (!words.includes(knownClass) || line.includes(`${knownClass}  `)) return command;
  const mark = rest.indexOf(END_OF_LIBRARIES);
  if (mark >= 0) return { ...command, extraArchives: rest.slice(0, mark), arguments: rest.slice(mark + 1) };
  const hasNoArguments = /^[^\r\n]* ([\r\n]|$)/.test(line) && rest.every((word) => ANY_ARCHIVE.test(word));
  return hasNoArguments ? { ...command, extraArchives: rest, arguments: [] } : command;
}

/** The words of the first line. A quote counts only at the start of a word, and there are no escapes. */
export function splitCommandLine(text: string): string[] {
  const [line] = text.split(/[\r\n]/, 1);
  return Array.from(line.matchAll(/"([^"]*)"?|[^ ]+/g), (match) => match[1] ?? match[0]);
}

/**
 * Sorts words into switches, the class, extra archives and arguments. Where the class is known, stray words before
 * it continue a `-D` switch, so that `-Dtitle=My App` needs no quotes.
 */
export function parseCommandLine(words: readonly string[], knownClass?: string): CommandLine {
  const switches: VmSwitch[] = [];
  let at = 0;
  while (at < words.length && isSwitch(words[at])) {
    let name = words[at++].slice(1);
    if (name.startsWith("D") && knownClass) {
      const classAt = words.indexOf(knownClass, at);
      while (at < classAt && !isSwitch(words[at])) name += ` ${words[at++]}`;
      name = name.replace(/^([^=]*=)"(.*)"$/, "$1$2");
    }
    switches.push({ name, value: takesValue(name) ? words[at++] : undefined });
  }
  const startingClass = words[at++]?.replaceAll("/", ".");
  const extraArchives: string[] = [];
  while (at < words.length && EVE_ARCHIVE.test(words[at])) extraArchives.push(words[at++]);
  if (words[at] === END_OF_LIBRARIES || words[at] === "--") at++;
  return { switches, startingClass, extraArchives, arguments: words.slice(at) };
}

/** The entry that holds the command line of the archive at `path`: `out/App.eve` gives `App.run`. */
export function runEntryName(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  const dot = name.lastIndexOf(".");
  return `${dot < 0 ? name : name.slice(0, dot)}.run`;
}

/** What an archive says about starting it. Unlike the original VM, this still finds it after a renaming. */
export function storedCommandLine(archive: EveArchive): CommandLine | undefined {
  const startClass = trimLikeJava(archive.readText(START_CLASS_ENTRY) ?? "");
  const line = archive.readText(runEntryName(archive.file)) ?? soleRunEntry(archive) ?? startClass;
  return line ? parseStoredLine(line, startClass) : undefined;
}

function soleRunEntry(archive: EveArchive): string | undefined {
  const names = archive.names().filter((name) => name.endsWith(".run") && !name.includes("/"));
  return names.length === 1 ? archive.readText(names[0]) : undefined;
}

function isSwitch(word: string): boolean {
  return word.startsWith("/") || word.startsWith("-");
}

/** Whether the switch of that name, without its `/` or `-`, is followed by a value. */
export function takesValue(name: string): boolean {
  return SWITCHES_WITH_VALUE.has(name);
}

/** Eve's switches are a letter, and perhaps a digit. */
export function isEveSwitch(name: string): boolean {
  return /^[a-z][0-9]?$/i.test(name);
}

/** Whether the switch is one of `java`'s and not of Eve's. */
export function isJavaOption(name: string): boolean {
  return JAVA_OPTION.test(name);
}

/** Of the options with two dashes, those that `java` has and evemaker has not. */
export function isLongJavaOption(name: string): boolean {
  return [...LONG_JAVA_OPTIONS_WITH_VALUE, "-enable-preview", "-illegal-access"].includes(name.split("=", 1)[0]);
}
