// A Windows program without a console would end in silence, so why it could not start is shown in a message box.

import { fstatSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { temporaryCachePath } from "../../src/files/cache-folder.ts";
import { FileBytes } from "../../src/files/file-bytes.ts";
import { openCLibrary } from "../../src/host/node/c-library.ts";
import type { OutputTarget } from "../../src/host/node/io.ts";
import { viewOf } from "../../src/targets/payload/format.ts";

const NEW_HEADER_POINTER = 0x3c;
const SUBSYSTEM_OFFSET = 92;
const WINDOW_SUBSYSTEM = 2;
const KEPT_BYTES = 64 * 1024;
const SHOWN_LINES = 16;
const SHOWN_COLUMNS = 200;
const MB_ICONERROR = 0x10;
const MB_SETFOREGROUND = 0x10000;
const START_UP_SECONDS = 5;
// How the report begins of a `main` that could not be called, or that threw.
const START_UP_ERROR = /^(Error: |Error occurred during |The class \S+ |Exception in thread "main" )/m;

let written = Buffer.alloc(0);

/** Stands in for standard error where that leads nowhere. Undefined where someone may be reading it. */
export const unseenErrors: OutputTarget | undefined = isUnseen()
  ? {
      write(bytes) {
        written = Buffer.concat([written, bytes]).subarray(-KEPT_BYTES);
      },
    }
  : undefined;

/** Shows such a report, or whatever a program wrote that has failed at once. */
export function showUnseenFailure(status: number): void {
  const text = written.toString();
  const start = text.search(START_UP_ERROR);
  const hasFailedToStart = start >= 0 || (text.trim() !== "" && process.uptime() < START_UP_SECONDS);
  if (status !== 0 && hasFailedToStart) showIfUnseen(text.slice(Math.max(start, 0)));
}

export function showIfUnseen(report: string): void {
  if (!unseenErrors) return;
  const lines = report.replaceAll("\0", " ").trim().split(/\r?\n/);
  const shown = lines.filter((line, index) => index < SHOWN_LINES / 2 || line.startsWith("Caused by: "));
  const text = shown
    .slice(0, SHOWN_LINES)
    .map((line) => line.slice(0, SHOWN_COLUMNS))
    .join("\n");
  const title = basename(process.execPath).replace(/\.exe$/i, "");
  try {
    openCLibrary("user32.dll", { MessageBoxW: "ihwwi" }).MessageBoxW(0, text, title, MB_ICONERROR | MB_SETFOREGROUND);
  } catch {
    // The program carries no koffi, or that is what is damaged.
    showByScriptHost(title, text);
  }
}

function showByScriptHost(title: string, text: string): void {
  const literal = (words: string): string =>
    `"${words.replace(/\W/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;
  const script = temporaryCachePath("message.js");
  const popup = `Popup(${literal(text)}, 0, ${literal(title)}, ${MB_ICONERROR})`;
  writeFileSync(script, `new ActiveXObject("WScript.Shell").${popup};`);
  const host = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "wscript.exe");
  process.getBuiltinModule("node:child_process").spawnSync(host, [script], { stdio: "ignore" });
}

function isUnseen(): boolean {
  if (process.platform !== "win32") return false;
  try {
    // Node opens NUL for a stream that it was not given.
    if (!fstatSync(2).isCharacterDevice() || process.getBuiltinModule("node:tty").isatty(2)) return false;
    // Not from the payload, which may be what is damaged.
    const own = new FileBytes(process.execPath);
    const header = viewOf(own, NEW_HEADER_POINTER, 4).getUint32(0, true);
    return viewOf(own, header + SUBSYSTEM_OFFSET, 2).getUint16(0, true) === WINDOW_SUBSYSTEM;
  } catch {
    // Wine cannot describe a Unix pipe.
    return false;
  }
}
