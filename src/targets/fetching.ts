import { EveMakerError } from "../diagnostics/error.ts";
import { Stage } from "../diagnostics/progress.ts";
import { runTool } from "./tools.ts";

export function fetchFailed(message: string, hint?: string): EveMakerError {
  return new EveMakerError("fetch-failed", { message, hint });
}

/** Runs a package manager, which knows the user's mirrors, proxies and credentials. */
export const runFetcher: typeof runTool = (program, args, cwd, task, variables) => {
  new Stage(task, `Fetching with ${program}`);
  return runTool(program, args, cwd, task, variables);
};
