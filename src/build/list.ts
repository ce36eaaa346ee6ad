import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type Input, type InputOptions, openContents } from "./contents.ts";

export interface ListResult {
  /** A pooled class has the size that it has when extracted. */
  files: { name: string; bytes: number }[];
  diagnostics: Diagnostic[];
}

/** The files of an archive or jar, or those that a project's archive would hold. */
export async function list(input: Input, options: InputOptions = {}): Promise<ListResult> {
  const diagnostics: Diagnostic[] = [];
  const { files } = await openContents(input, options, diagnostics);
  return { files: files.map(({ name, size }) => ({ name, bytes: size })), diagnostics };
}
