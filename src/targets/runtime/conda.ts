import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import { installFromConda } from "../conda.ts";
import { withScratchFolder } from "../tools.ts";
import { LICENCE_NAME, readLicence } from "./licence.ts";
import { checkPinned, NODE_RELEASE } from "./pins.ts";
import type { FetchedRuntime } from "./release.ts";
import { readStub } from "./runtime.ts";

/** conda-forge's copy of the Windows release, if a conda client is installed. Its Linux build needs libnode. */
export async function fromConda(_wanted: unknown, task: TaskOptions): Promise<FetchedRuntime | undefined> {
  return await withScratchFolder(async (scratch) => {
    const prefix = join(scratch, "node");
    const client = await installFromConda(
      { spec: `nodejs=${NODE_RELEASE}`, prefix, scratch, platform: "win-64" },
      task,
    );
    if (client === undefined) return undefined;
    return {
      bytes: checkPinned(readStub(join(prefix, "node.exe")), "win-x64/node.exe", `The node.exe from ${client}`),
      origin: `from conda-forge, by ${client}`,
      licence: licenceOf(prefix),
    };
  });
}

/** conda leaves a package's licence in its own cache, and records where. */
function licenceOf(prefix: string): Buffer | undefined {
  try {
    const records = join(prefix, "conda-meta");
    const name = readdirSync(records).find((each) => each.startsWith("nodejs-")) ?? "";
    const { extracted_package_dir: folder } = JSON.parse(readFileSync(join(records, name), "utf8"));
    return readLicence(join(folder, "info", "licenses", LICENCE_NAME));
  } catch {
    return undefined;
  }
}
