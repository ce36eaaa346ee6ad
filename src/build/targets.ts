import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { findTarget, unknownTargetHint } from "../project/target-names.ts";
import type { App } from "./app.ts";
import type { BuildOutput } from "./archive.ts";
import type { BuildOptions } from "./build.ts";

/** Builds the chosen targets. One that fails adds a diagnostic, and does not stop the others. */
export async function buildTargets(app: App, options: BuildOptions, diagnostics: Diagnostic[]): Promise<BuildOutput[]> {
  const { settings, file, format } = app.project;
  const chosen = [...new Set(options.targets ?? settings.targets)];
  for (const name of chosen.filter((candidate) => !findTarget(candidate))) {
    diagnostics.push({
      // Jewel built for devices that Eve never ran on.
      severity: format === "jnf" && !options.targets ? "warning" : "error",
      code: "unknown-target",
      file,
      message: `There is no target "${name}".`,
      hint: unknownTargetHint(name),
    });
  }
  const advanced = options.targets ? [] : settings.advancedTargets.map(({ name }) => name);
  for (const name of [...chosen.filter(findTarget), ...advanced]) {
    const label = findTarget(name)?.label ?? name;
    diagnostics.push({
      severity: "warning",
      code: "target-not-built",
      file,
      message: `The target "${name}"${label === name ? "" : ` (${label})`} was not built: this version builds only archives.`,
      hint: "Pass --archive-only to leave targets out.",
    });
  }
  return [];
}
