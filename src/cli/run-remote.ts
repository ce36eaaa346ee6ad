import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { readableByJava } from "../run/installed-java.ts";
import { type LaunchOptions, prepareLaunch, toolLaunch } from "../run/launch.ts";
import { runToExit } from "./run-program.ts";
import { printDiagnostics } from "./terminal.ts";

export function runRemoteCommand(words: string[]): Promise<void> {
  return runToExit(toolLaunch("evemaker.remote.RemoteCommands", words), {});
}

/** Folders are served as they are at each request. A project or an archive is served as it is now. */
export async function serveApplication(
  input: string,
  options: LaunchOptions & { host: string; port: number; name?: string },
): Promise<void> {
  const diagnostics: Diagnostic[] = [];
  const { startingClass, switches, args, classPath, properties } = await prepareLaunch(input, options, diagnostics);
  printDiagnostics(diagnostics);
  const scratch = mkdtempSync(join(tmpdir(), "evemaker-serve-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(0));
  const places = await Promise.all(
    classPath.map((place, index) => readableByJava(place, join(scratch, `${index}.jar`))),
  );
  const { "evemaker.program.directory": _, ...given } = properties;
  const { host, port, name = startingClass } = options;
  const application = [name, startingClass, `${new URLSearchParams(given)}`, places.join("\n")];
  await runRemoteCommand(["serve", host, `${port}`, ...application, ...switches, startingClass, ...args]);
}

export async function firstInputLine(): Promise<string> {
  for await (const line of createInterface({ input: process.stdin })) return line;
  return "";
}
