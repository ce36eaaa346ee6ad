import { binaryName } from "../classfile/descriptor.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ReachedClass } from "./reachability.ts";

/** Finds names that work in a folder on Windows or macOS and fail in an archive, where letter case counts. */
export class LetterCaseCheck {
  readonly warnings: Diagnostic[] = [];
  private readonly exact: Set<string>;
  private readonly folded: Map<string, string>;
  private readonly reported = new Set<string>();

  constructor(packedNames: readonly string[]) {
    this.exact = new Set(packedNames);
    this.folded = new Map(packedNames.map((name) => [name.toLowerCase(), name]));
  }

  /** A string in the code. It may name a resource from the root, or from the class's own package. */
  literal(text: string, user: ReachedClass): void {
    // A bare word is far more often a message than a file.
    if (!/[./\\]/.test(text)) return;
    const { name } = user.loaded;
    const path = text.replaceAll("\\", "/");
    const folder = name.slice(0, name.lastIndexOf("/") + 1);
    this.compare(path.startsWith("/") ? [path.slice(1)] : [path, folder + path], text, user);
  }

  missingClass(missing: ReachedClass): void {
    this.compare([`${missing.loaded.name}.class`], binaryName(missing.loaded.name), missing.from);
  }

  private compare(candidates: string[], written: string, user: ReachedClass | undefined): void {
    if (candidates.some((name) => this.exact.has(name))) return;
    const packed = candidates.map((name) => this.folded.get(name.toLowerCase())).find(Boolean);
    if (packed === undefined || this.reported.has(written)) return;
    this.reported.add(written);
    this.warnings.push({
      severity: "warning",
      code: "letter-case",
      file: user?.loaded.versions[0]?.file,
      message: `${user ? binaryName(user.loaded.name) : "The project"} asks for "${written}", but the packed file is "${packed}".`,
      hint: "Names in an archive are case-sensitive. Rename the file, or change the code.",
    });
  }
}
