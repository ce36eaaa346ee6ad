import { EveMakerError } from "./error.ts";

/** Something that the user should know. `code` is stable across releases; the wording is not. */
export interface Diagnostic {
  severity: "error" | "warning" | "note";
  code: string;
  message: string;
  /** The file that it is about, where there is one. */
  file?: string;
  /** What the user can do about it. */
  hint?: string;
}

/** Rethrows anything but an EveMakerError, since that is a fault of ours or a cancellation. */
export function toDiagnostic(error: unknown): Diagnostic {
  if (!(error instanceof EveMakerError)) throw error;
  return { severity: "error", code: error.code, message: error.message, file: error.file, hint: error.hint };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
