import { isUtf8 } from "node:buffer";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";

const BYTE_ORDER_MARKS = /^\ufeff+/;

/** A project's text, however an editor saved it: UTF-8 or UTF-16, with or without a byte order mark. */
export function decodeProjectText(bytes: Uint8Array, file: string, diagnostics: Diagnostic[]): string {
  const [first, second] = bytes;
  // A project starts with ASCII, so a zero byte shows UTF-16 that has no mark.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return decode(bytes, "utf-16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return decode(bytes, "utf-16be");
  if (isUtf8(bytes)) return Buffer.from(bytes).toString().replace(BYTE_ORDER_MARKS, "");
  const encoding = declaredEncoding(bytes) ?? "windows-1252";
  diagnostics.push({
    severity: "warning",
    code: "project-encoding",
    file,
    message: `This file is not UTF-8, so it was read as ${encoding}.`,
    hint: "Check its non-ASCII names, and save it as UTF-8.",
  });
  return decode(bytes, encoding);
}

/** The one line of an .enf. Spaces are escaped there, so those at its ends are an editor's. */
export function projectLine(text: string, file: string, diagnostics: Diagnostic[]): string {
  const [, line, rest] = /^\s*([^\r\n]*)\s*(\S?)/.exec(text) ?? [];
  if (rest > " ") {
    diagnostics.push({
      severity: "warning",
      code: "project-extra-lines",
      file,
      message: "A project is one line, and the text after that line was ignored.",
      hint: "If an editor wrapped the line, join it again.",
    });
  }
  return line.trimEnd();
}

function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes).replace(BYTE_ORDER_MARKS, "");
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /(?:&textEncoderName=|<meta\b[^>]*charset=["']?)([\w-]+)/i.exec(
    Buffer.from(bytes).toString("latin1"),
  )?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-") ? undefined : encoding;
  } catch {
    return undefined;
  }
}
