// The text file beside a launcher in which its user sets options. `evemaker.launch.OptionsFile` reads it for a jar.

import { readFileSync } from "node:fs";
import { EveMakerError } from "../../src/diagnostics/error.ts";
import { takesValue, type VmSwitch } from "../../src/eveformat/command-line.ts";
import { reading, statIfThere } from "../../src/files/system-error.ts";

export function optionsFileOf(launcher: string): string {
  return `${launcher.replace(/\.(exe|cjs)$/i, "")}.vmoptions`;
}

export function switchesBeside(launcher: string): VmSwitch[] {
  const file = optionsFileOf(launcher);
  if (!statIfThere(file)) return [];
  const lines = textOf(reading(file, () => readFileSync(file))).split(/\r\n?|\n/);
  return lines.flatMap((written, index) => {
    const line = written.trim();
    if (line === "" || line.startsWith("#")) return [];
    const [, name, value] = /^[-/](\S+)\s*(.*)$/.exec(line) ?? [];
    if (name === undefined || (takesValue(name) && value === "")) {
      const message = `Line ${index + 1} is not a whole option: ${line}`;
      throw new EveMakerError("unsupported-option", {
        file,
        message,
        hint: 'Write one on each line, such as "-Xmx512m" or "-Dname=value".',
      });
    }
    return takesValue(name) ? { name, value } : { name: line.slice(1), value: undefined };
  });
}

/** In any encoding that Notepad saves. */
function textOf(bytes: Buffer): string {
  const pairs = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return pairs.toString("utf16le");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return pairs.swap16().toString("utf16le");
  const text = bytes.toString();
  return text.includes("\ufffd") ? bytes.toString("latin1") : text;
}
