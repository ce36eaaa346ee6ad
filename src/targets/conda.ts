import type { TaskOptions } from "../diagnostics/progress.ts";
import { fetchFailed, runFetcher } from "./fetching.ts";

export interface CondaRequest {
  /** Such as `nodejs=22.22.2`. */
  spec: string;
  prefix: string;
  /** A folder to run the client in. */
  scratch: string;
  /** Another system's, such as `win-64`. The package then comes without its dependencies. */
  platform?: string;
}

/** Installs a package of conda-forge, and returns the name of the client that did. Undefined if none is installed. */
export async function installFromConda(
  { spec, prefix, scratch, platform }: CondaRequest,
  task: TaskOptions,
): Promise<string | undefined> {
  const args = [
    "create",
    "-y",
    "-q",
    "-p",
    prefix,
    "--override-channels",
    "-c",
    "conda-forge",
    ...(platform ? ["--no-deps"] : []),
    spec,
  ];
  for (const client of ["micromamba", "mamba", "conda"]) {
    const choice = platform && client === "micromamba" ? ["--platform", platform] : [];
    const outcome = await runFetcher(
      client,
      [...args, ...choice],
      scratch,
      task,
      platform ? { CONDA_SUBDIR: platform } : {},
    );
    if (outcome === "absent") continue;
    if (outcome !== "done") throw fetchFailed(`${client} failed: ${outcome.failure}`);
    return client;
  }
  return undefined;
}
