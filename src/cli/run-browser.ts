import { spawn } from "node:child_process";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { chooseModules, type JdkOptions } from "../jdk/modules.ts";
import { type LaunchOptions, prepareLaunch } from "../run/launch.ts";
import { serveLaunch } from "../run/page-server.ts";
import { interruptSignal } from "./task.ts";
import { printDiagnostics } from "./terminal.ts";

const OPENERS: Record<string, string[] | undefined> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Runs the program in a page, shows its output here too, and exits as it does. */
export async function runInBrowser(input: string, options: LaunchOptions & JdkOptions): Promise<void> {
  const diagnostics: Diagnostic[] = [];
  const launch = await prepareLaunch(input, options, diagnostics);
  const jdk = await chooseModules(options, diagnostics);
  printDiagnostics(diagnostics);
  const { stdout, stderr } = process;
  const { url, exited } = await serveLaunch(launch, { stdout, stderr, jdk, signal: interruptSignal() });
  stderr.write(`Serving ${url} until the program ends. Press Ctrl-C to stop.\n`);
  openBrowser(url);
  process.exitCode = await exited;
}

function openBrowser(url: string): void {
  const { BROWSER } = process.env;
  if (BROWSER === "none") return;
  const [program, ...args] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? ["xdg-open"]);
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => process.stderr.write("No browser could be started. Open that address yourself.\n"))
    .unref();
}
