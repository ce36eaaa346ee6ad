import { existsSync, type Stats } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { EveMakerError } from "../diagnostics/error.ts";
import { isStagingName } from "../files/staging.ts";
import { explainSystemError } from "../files/system-error.ts";
import { compileMask } from "../project/mask.ts";
import { placeOfSource, resolveInput, wildcardFolder } from "../project/paths.ts";
import { type LoadOptions, loadProject, type Project } from "../project/project.ts";
import { type OutputOptions, outputPaths } from "./outputs.ts";

export interface WatchOptions extends LoadOptions, OutputOptions {
  /** Ends the watch. */
  signal: AbortSignal;
}

// A compiler writes many files in a burst, and one build after the burst is enough.
const QUIET_MS = 100;

/** Calls `action` now, and again whenever the project file or a file that it packs has changed. */
export async function watchProject(file: string, options: WatchOptions, action: () => Promise<void>): Promise<void> {
  const choose = async (): Promise<Watched> => {
    const project = await loadIfValid(file, options);
    const inputs = [resolve(file), ...(project ? inputsOf(project) : [])];
    return { inputs, ignored: project && ignoreTest(project, inputs, options) };
  };
  await watchPaths(choose, options.signal, action);
}

interface Watched {
  inputs: string[];
  ignored: ((path: string, stats?: Stats) => boolean) | undefined;
}

/** Calls `action` now, and again after each change to the paths that `choose` gives. */
export async function watchPaths(
  choose: () => Promise<Watched>,
  signal: AbortSignal,
  action: () => Promise<void>,
): Promise<void> {
  const { watch } = await import("chokidar");
  while (!signal.aborted) {
    // What to watch may have changed too, so each round has its own watcher.
    const { inputs, ignored } = await choose();
    const present = inputs.filter((path) => existsSync(path));
    const watcher = watch(present, { ignoreInitial: true, ignored });
    let lastChange: number | undefined;
    let failure: unknown;
    watcher.on("all", (event) => {
      if (event !== "addDir") lastChange = Date.now();
    });
    watcher.on("error", (error) => {
      failure = error;
    });
    try {
      if (present.length > 0) await new Promise<void>((ready) => watcher.once("ready", ready));
      await action();
      while (!signal.aborted && (lastChange === undefined || Date.now() - lastChange < QUIET_MS)) {
        if (failure) throw explainSystemError(failure, "read", inputs[0]);
        // A clean build removes a source folder whole, and a watcher does not see it come back.
        if (inputs.some((path) => existsSync(path) !== present.includes(path))) lastChange ??= Date.now();
        await sleep(QUIET_MS / 2);
      }
    } finally {
      await watcher.close();
    }
  }
}

// The action loads the project itself, and reports what is wrong with it.
async function loadIfValid(file: string, options: LoadOptions): Promise<Project | undefined> {
  try {
    return await loadProject(file, options);
  } catch (error) {
    if (error instanceof EveMakerError) return undefined;
    throw error;
  }
}

function inputsOf({ settings, paths }: Project): string[] {
  const images = [settings.targetOptions.icon, ...settings.splash.screens.map(({ image }) => image)];
  return [
    ...[...settings.sources, ...settings.files, ...settings.nativeLibraries].map(placeOfSource),
    ...images.filter(Boolean),
  ].map((path) => resolveInput(paths, path));
}

function ignoreTest(
  project: Project,
  inputs: string[],
  options: OutputOptions,
): (path: string, stats?: Stats) => boolean {
  const { sources, files, nativeLibraries } = project.settings;
  const masks = [...sources, ...files, ...nativeLibraries].flatMap(({ path, mask }) =>
    compileMask(wildcardFolder(path) === undefined ? mask : "*.jar"),
  );
  const outputs = outputPaths(project, options);
  return (watched, stats) => {
    const path = resolve(watched);
    const name = basename(path);
    if (inputs.includes(path)) return false;
    if (isStagingName(name) || outputs.some((output) => path === output || path.startsWith(output + sep))) return true;
    return stats?.isFile() === true && !masks.some((matches) => matches(name));
  };
}
