import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { toDiagnostic } from "../../diagnostics/diagnostic.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import { cachePath } from "../../files/cache-folder.ts";
import { memoryFile } from "../../files/packed-file.ts";
import type { Addons } from "../../host/node/addons.ts";
import { packagePath } from "../../package/files.ts";
import { zipChunks } from "../../zip/writer.ts";
import { readChecked, writeChecked } from "../cache.ts";
import { fetchFailed, runFetcher } from "../fetching.ts";
import { PACKAGE_PART_PREFIX } from "../payload/format.ts";
import { joinChunks, type NewPart } from "../payload/writer.ts";
import { overlay } from "../program.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { readTarball } from "../tarball.ts";
import { withScratchFolder } from "../tools.ts";
import { PINNED } from "./pins.ts";

export type AddonName = keyof Addons;
type Platform = Pick<Runtime, "system" | "architecture">;

// Code, data and licences. The rest is sources, documentation and builds for other C libraries.
const NEEDED_FILE = /^(?!(doc|vendor|lib|musl_\w+)\/)(.*\.(c?js|node|dat)|package\.json|LICEN[CS]E.*)$/;

export function wrapperVersions(addons: readonly AddonName[]): Record<string, string | undefined> {
  return Object.fromEntries(addons.map((name) => [name, PINNED[name]?.version]));
}

/** For each addon, its JavaScript package and the package of its build for the platform. */
export async function addonParts(
  addons: readonly AddonName[],
  platform: Platform,
  task: TaskOptions,
): Promise<NewPart[]> {
  const parts: NewPart[] = [];
  for (const name of addons.flatMap((addon) => [addon, buildOf(addon, platform)])) {
    parts.push({ name: PACKAGE_PART_PREFIX + name, content: [await packageZip(name, task)] });
  }
  return parts;
}

function buildOf(addon: AddonName, { system, architecture }: Platform): string {
  const platform = `${system === "windows" ? "win32" : "linux"}-${architecture}`;
  if (addon === "koffi") return `@koromix/koffi-${platform}`;
  return `@napi-rs/canvas-${platform}-${system === "windows" ? "msvc" : "gnu"}`;
}

/** From the cache, else from our own installation, else from the user's npm registry. */
async function packageZip(name: string, task: TaskOptions): Promise<Buffer> {
  const pin = PINNED[name];
  if (!pin) {
    const message = `The program needs the native package ${name}, and there is none for this runtime.`;
    throw new EveMakerError("addon-missing", { message, hint: "Use a runtime for x64 or arm64." });
  }
  const path = cachePath("packages", `${name.replace("/", "+")}@${pin.version}.zip`);
  const cached = readChecked(path);
  if (cached) return cached;
  const files =
    installedFiles(name, pin.version) ?? (await registryFiles(`${name}@${pin.version}`, pin.integrity, task));
  const zip = await joinChunks(zipChunks(overlay([...files].map(([file, bytes]) => memoryFile(file, bytes))), task));
  // A cache that cannot be written only costs the next build time.
  await writeChecked(path, zip, () => undefined).catch(toDiagnostic);
  return zip;
}

function installedFiles(name: string, version: string): Map<string, Buffer> | undefined {
  const folders = createRequire(packagePath("package.json")).resolve.paths(name) ?? [];
  for (const folder of folders.map((modules) => join(modules, name))) {
    try {
      if (JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version !== version) continue;
    } catch {
      // It is not installed here.
      continue;
    }
    const names = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
      .filter((file) => NEEDED_FILE.test(file) && !file.startsWith("node_modules/"));
    return new Map(names.map((file) => [file, readFileSync(join(folder, file))]));
  }
  return undefined;
}

async function registryFiles(spec: string, integrity: string, task: TaskOptions): Promise<Map<string, Buffer>> {
  const hint = `Build once with access to npm's registry, or copy ${cachePath("packages")} from a machine that has.`;
  const tarball = await withScratchFolder(async (scratch) => {
    const outcome = await runFetcher("npm", ["pack", spec, "--ignore-scripts", "--loglevel=error"], scratch, task);
    const [file] = readdirSync(scratch).filter((name) => name.endsWith(".tgz"));
    if (outcome === "done" && file) return readFileSync(join(scratch, file));
    const cause = typeof outcome === "string" ? "npm is not installed, or wrote no file." : outcome.failure;
    throw fetchFailed(`The program needs ${spec}, which could not be fetched: ${cause}`, hint);
  });
  if (`sha512-${createHash("sha512").update(tarball).digest("base64")}` !== integrity) {
    throw fetchFailed(`The registry's ${spec} does not match its checksum.`, hint);
  }
  const files = [...(await readTarball(tarball, spec))].map(
    ([name, bytes]) => [name.replace(/^[^/]*\//, ""), bytes] as const,
  );
  return new Map(files.filter(([name]) => NEEDED_FILE.test(name)));
}
