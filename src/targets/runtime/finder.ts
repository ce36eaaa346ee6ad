import { dirname, join, resolve } from "node:path";
import { EveMakerError } from "../../diagnostics/error.ts";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import { cachePath } from "../../files/cache-folder.ts";
import { writeWhole } from "../../files/staging.ts";
import { readChecked, writeChecked } from "../cache.ts";
import type { ExecutableShape, System } from "../target.ts";
import { LICENCE_NAME } from "./licence.ts";
import { NODE_RELEASE } from "./pins.ts";
import { openRuntime, type Runtime, systemOf } from "./runtime.ts";

const PLATFORMS = { linux: "linux", windows: "win32" };

/** Finds each system's runtime once for a build. */
export class RuntimeFinder {
  private readonly found = new Map<System, Promise<Runtime>>();

  constructor(
    private readonly given: readonly string[],
    private readonly task: TaskOptions,
  ) {}

  async find({ system, stub }: ExecutableShape): Promise<Runtime> {
    if (stub !== undefined) return openRuntime(stub);
    const runtime = this.found.get(system) ?? this.search(system);
    this.found.set(system, runtime);
    return await runtime;
  }

  private async search(system: System): Promise<Runtime> {
    const given = this.given.map((path) => resolve(path)).find((path) => systemOf(path) === system);
    if (given) return openRuntime(given);
    const running = process.platform === PLATFORMS[system] ? runningNode() : undefined;
    if (running) return running;
    const architecture =
      system === "linux" && process.platform === "linux" && process.arch === "arm64" ? "arm64" : "x64";
    const path = cachePath(
      "runtimes",
      `${NODE_RELEASE}-${system}-${architecture}`,
      system === "linux" ? "node" : "node.exe",
    );
    if (readChecked(path)) return openRuntime(path, `from the cache (${path})`);
    return await this.fetch(system, architecture, path);
  }

  private async fetch(system: System, architecture: string, path: string): Promise<Runtime> {
    const { fromConda } = await import("./conda.ts");
    const { fromNodeRelease } = await import("./release.ts");
    const failures: string[] = [];
    for (const source of system === "windows" ? [fromConda, fromNodeRelease] : [fromNodeRelease]) {
      try {
        const fetched = await source({ system, architecture }, this.task);
        if (!fetched) continue;
        if (fetched.licence) await writeWhole(join(dirname(path), LICENCE_NAME), fetched.licence);
        return await writeChecked(path, fetched.bytes, (file) => openRuntime(file, fetched.origin));
      } catch (error) {
        this.task.signal?.throwIfAborted();
        if (!(error instanceof EveMakerError)) throw error;
        // Another source would meet the same cache.
        if (error.file?.startsWith(dirname(path)) && error.code !== "bad-runtime") {
          const hint = "Set EVEMAKER_CACHE to a folder that can hold the runtime, or pass --runtime.";
          throw new EveMakerError(error.code, { file: error.file, message: error.message, hint, cause: error });
        }
        failures.push(error.code === "fetch-failed" ? error.message : `${error.file}: ${error.message}`);
      }
    }
    const program = system === "linux" ? "the bin/node of a Linux" : "the node.exe of a Windows";
    throw new EveMakerError("runtime-not-found", {
      message: [`No Node runtime for ${system === "linux" ? "Linux" : "Windows"} could be had.`, ...failures].join(
        "\n",
      ),
      hint: `Pass --runtime with ${program} release of Node 22, or set EVEMAKER_NODE_MIRROR to a mirror that you can reach.`,
    });
  }
}

function runningNode(): Runtime | undefined {
  try {
    const runtime = openRuntime(process.execPath, `the running one (${process.execPath})`);
    // A distribution's build may take V8's neighbours from shared libraries, which other machines lack.
    const variables: Record<string, unknown> = process.config.variables;
    const isShared = Object.entries(variables).some(
      ([name, value]) => name.startsWith("node_shared") && value === true,
    );
    return isShared ? undefined : runtime;
  } catch (error) {
    if (error instanceof EveMakerError) return undefined;
    throw error;
  }
}
