import { relative, sep } from "node:path";
import type { BuildOutput } from "../build/archive.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { foldDiagnostics } from "../diagnostics/folding.ts";
import { countOf, someOf } from "../diagnostics/wording.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const SEVERITY_STYLES = { error: "red", warning: "yellow", note: "cyan" } as const;

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

export function paint(style: keyof typeof STYLES, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return isTerminal(stream) && !process.env.NO_COLOR ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** Text from an input file, with the control characters that could drive a terminal spelt out. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** Relative if it lies under the current directory. */
export function shortPath(path: string): string {
  return printable(path.startsWith(process.cwd() + sep) ? relative("", path) : path);
}

function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  const power = bytes < 999_950 ? 1 : bytes < 999_950_000 ? 2 : 3;
  return `${(bytes / 1000 ** power).toFixed(1)} ${" kMG"[power]}B`;
}

/** Results go to standard output. */
export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join("\n")}\n`);
}

export function printWritten(path: string, bytes?: number): void {
  printLines([`${paint("green", "Wrote")} ${shortPath(path)}${bytes === undefined ? "" : ` (${formatBytes(bytes)})`}`]);
}

export function printOutputs(outputs: readonly BuildOutput[]): void {
  for (const { target, path, bytes, runtime, launcher, modules } of outputs.filter(({ isCopy }) => !isCopy)) {
    printWritten(path, bytes);
    if (runtime) printLines([paint("dim", `  on ${printable(runtime)}`)]);
    if (modules) printLines([paint("dim", `  with ${someOf(modules, 6)}`)]);
    if (launcher) printLines([paint("dim", `  start it with ${shortPath(launcher)}`)]);
    const copies = outputs.filter((each) => each.isCopy && each.target === target);
    const isLauncher = outputs.find((each) => each.target === target)?.path === path;
    if (isLauncher && copies.length > 0)
      printLines([paint("dim", `  and ${countOf(copies.length, "file")} beside it`)]);
  }
}

export function printJson(value: object): void {
  printLines([JSON.stringify(value, undefined, 2)]);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const { severity, message, file, hint } of foldDiagnostics(diagnostics)) {
    const { stderr } = process;
    const label = paint(SEVERITY_STYLES[severity], `${severity}:`, stderr);
    const place = file === undefined ? "" : `${paint("bold", shortPath(file), stderr)}: `;
    const lines = message.split("\n").map(printable);
    if (hint) lines.push(paint("dim", printable(hint), stderr));
    stderr.write(`${label} ${place}${lines.join("\n  ")}\n`);
  }
}
