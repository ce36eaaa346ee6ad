import type { Diagnostic } from "./diagnostic.ts";
import { countOf } from "./wording.ts";

const MOST_UNFOLDED = 4;
const SHOWN_OF_MANY = 2;

/** For people: of many warnings or notes with one code, the first ones and a count of the rest. Errors all stay. */
export function foldDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const kindOf = ({ severity, code }: Diagnostic): string => `${severity} ${code}`;
  const totals = new Map<string, number>();
  for (const diagnostic of diagnostics) totals.set(kindOf(diagnostic), (totals.get(kindOf(diagnostic)) ?? 0) + 1);
  const seen = new Map<string, number>();
  return diagnostics.flatMap((diagnostic) => {
    const { severity, code } = diagnostic;
    const total = totals.get(kindOf(diagnostic)) ?? 0;
    const count = (seen.get(kindOf(diagnostic)) ?? 0) + 1;
    seen.set(kindOf(diagnostic), count);
    if (severity === "error" || total <= MOST_UNFOLDED || count < SHOWN_OF_MANY) return [diagnostic];
    if (count > SHOWN_OF_MANY) return [];
    const rest = countOf(total - SHOWN_OF_MANY, `more ${severity}`);
    return [diagnostic, { severity, code, message: `${rest} of this kind (${code}) are not shown.` }];
  });
}
